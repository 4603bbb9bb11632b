#include "core/store/database.h"
#include "tests/cli/command_line.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

class RecordingCommands : public CommandLine {
public:
    [[nodiscard]] Json listOf(const QString& id) const {
        return answer({"recording", "list", "--patient", id})["recordings"];
    }

protected:
    void SetUp() override {
        answer(
            {"import", scratch.write("t.csv", zigzagTable("R 80 dB", 0.2)), "--patient", "A", "--date", "2024-01-02"});
    }
};

TEST_F(RecordingCommands, ListWhatThePatientHas) {
    const Json only = listOf("A").at(0);
    EXPECT_EQ(Json::array({only["key"], only["file"], only["kind"], only["visit"]}),
              Json::array({1, "t.csv", "abr", "2024-01-02"}));
}

TEST_F(RecordingCommands, SetTheEar) {
    answer({"recording", "set", "1", "--ear", "left"});
    EXPECT_EQ(answer({"waves", "--patient", "A"})["traces"].at(0)["ear"], "left");
    EXPECT_EQ(run({"recording", "set", "1"}).status, 2);
    EXPECT_THAT(run({"recording", "set", "9", "--ear", "left"}).errors, says("no recording 9"));
}

TEST_F(RecordingCommands, MoveOnlyToAPatientWhoIsThereOrAskedFor) {
    const Outcome refused = run({"recording", "move", "1", "--to", "B"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.errors, says("no patient", "--new-patient"));
    answer({"recording", "move", "1", "--to", "B", "--new-patient"});
    EXPECT_EQ(listOf("B").at(0)["visit"], "2024-01-02");
    answer({"recording", "move", "1", "--to", "A"});
    EXPECT_EQ(std::pair(listOf("A").size(), listOf("B").size()), std::pair(std::size_t{1}, std::size_t{0}));
}

TEST_F(RecordingCommands, DeleteOnlyWhenConfirmed) {
    EXPECT_EQ(run({"recording", "delete", "1"}).status, 1);
    EXPECT_EQ(listOf("A").size(), 1U);
    answer({"recording", "delete", "1", "--yes"});
    EXPECT_EQ(listOf("A").size(), 0U);
}

TEST_F(RecordingCommands, AReportReplacesNoBackup) {
    answer({"backup", scratch.path("copy.db")});
    EXPECT_THAT(run({"report", "A", "-o", scratch.path("copy.db")}).errors, says("left as it is"));
    answer({"restore", scratch.path("copy.db")});
}

TEST_F(RecordingCommands, AReportWithoutItsEegIsNoSuccess) {
    answer({"import", BrainVisionFiles().writeTo(scratch), "--patient", "E"});
    Database(scratch.path("a.db")).run("DELETE FROM eeg_chunks");
    const Outcome outcome = run({"report", "E", "-o", scratch.path("r.pdf")});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.output, testing::Not(says("Wrote")));
}

} // namespace
} // namespace aurium::test
