#include "tests/cli/command_line.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

TEST_F(CommandLine, DoubtsSwappedCodesOnImportAndInTheAnalysis) {
    const QString run = writeOddballRun(scratch.path("a"), 1);
    for (const QStringList& command : {QStringList{"import", run}, QStringList{"erp", run, "--clean", "none"}}) {
        const Json given = answer(command + QStringList{"--target", "1", "--standard", "2"});
        EXPECT_THAT(given["warnings"].dump(), testing::HasSubstr("targets are the rare ones"));
    }
}

TEST_F(CommandLine, ExportsADateThatMneCanSave) {
    answer({"import", BrainVisionFiles().writeTo(scratch), "--cohort", "c"});
    answer({"export", "--cohort", "c", "-o", scratch.path("out")});
    EXPECT_THAT(QString(contentOf(scratch.path("out/sub-001/ses-1/sub-001_ses-1_scans.tsv"))), says("1920-01-01T"));
}

} // namespace
} // namespace aurium::test
