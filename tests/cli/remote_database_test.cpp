#include "tests/cli/command_line.h"

namespace aurium::test {
namespace {

TEST_F(CommandLine, WarnsOfASynchronisedFolderOnStandardErrorAlone) {
    const Outcome local = run({"patients", "--json"});
    scratch.write(".stfolder/a", "1");
    const Outcome synchronised = run({"patients", "--json"});
    EXPECT_EQ(local.errors, "");
    EXPECT_THAT(synchronised.errors, says("Warning", "Syncthing", "a.db", "--db"));
    EXPECT_EQ(synchronised.status, 0);
    EXPECT_EQ(synchronised.json(), local.json());
}

} // namespace
} // namespace aurium::test
