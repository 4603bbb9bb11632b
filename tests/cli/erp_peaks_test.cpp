#include "core/workflows/patient_file.h"
#include "tests/cli/command_line.h"
#include "tests/support/eeg_files.h"

#include <QDir>

namespace aurium::test {
namespace {

class StoredErp : public CommandLine {
public:
    void SetUp() override {
        answer({"import", writeOddballRun(scratch.path("a"), 1), "--patient", "A", "--target", "2", "--standard", "1"});
    }

    void markP300(const QString& value) const {
        Database database(scratch.path("a.db"));
        const Visit visit = loadPatientFile(database, "A").visits.at(0);
        addReviewEdits(database, visit.key, {{visit.eegSets.at(0).markItem(ErpComponent::P300), value}});
    }

    [[nodiscard]] Json erp() const { return answer({"erp", "--patient", "A"}); }
};

TEST_F(StoredErp, IsMeasuredAsItsFileIs) {
    const Json ofFile = answer({"erp", scratch.path("a.vhdr"), "--target", "2", "--standard", "1"});
    EXPECT_EQ(ofFile["p300"]["call"], "present");
    for (const char* pass : {"computed", "from the cache"}) {
        const Json stored = erp();
        for (const char* key : {"n1", "p2", "mmn", "p300"}) {
            EXPECT_EQ(stored.at(key), ofFile.at(key)) << pass;
        }
    }
}

TEST_F(StoredErp, HasTheCliniciansMarkInItsAnswerAndReport) {
    markP300("400");
    const Json p300 = erp()["p300"];
    EXPECT_EQ(Json({p300["latency_ms"], p300["edited"]}), Json({400, true}));
    answer({"report", "A", "-o", scratch.path("r.pdf")});
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).at(0), says("P300: present (set by hand)", "400 ms"));
}

TEST_F(StoredErp, AwaitsAnAmendmentOnceASignedMarkIsChanged) {
    answer({"sign", "A", "--clinician", "Dr Ash"});
    markP300(editedToNone);
    EXPECT_THAT(erp()["warnings"].at(0).get<QString>(), says("the EEG's peaks"));
    markP300({});
    EXPECT_THAT(erp()["warnings"], testing::IsEmpty());
}

TEST_F(StoredErp, LaysNoMarkOnAnotherAverage) {
    markP300("400");
    answer({"import", writeOddballRun(scratch.path("b"), 2), "--patient", "A"});
    EXPECT_EQ(erp()["p300"]["edited"], false);
}

TEST_F(StoredErp, KeepsItsMarksWhenItMovesToAnotherDay) {
    markP300("400");
    answer({"recording", "move", "1", "--date", "2020-02-03"});
    EXPECT_EQ(erp()["p300"]["edited"], true);
}

TEST_F(StoredErp, RefusesOptionsThatItWouldIgnore) {
    EXPECT_EQ(run({"erp", "--patient", "A", "--clean", "none"}).status, 2);
    EXPECT_EQ(run({"erp", scratch.path("a.vhdr")}).status, 2);
    EXPECT_THAT(run({"erp", "--patient", "A", "--task", "passive"}).errors, says("no such oddball"));
}

TEST_F(CommandLine, FindsThePlantedP300DifferenceAsACluster) {
    answer({"simulate", "oddball", "-o", scratch.path("sim"), "--patients", "16", "--stimuli", "20"});
    answer({"import", scratch.path("sim/cohort.csv"), "--cohort", "c"});
    const Json tests = answer({"groups", "--cohort", "c", "--clean", "none", "--resample", "125"})["cluster_tests"];
    ASSERT_EQ(tests.size(), 7U);
    const Json& clusters = tests[0]["clusters"];
    const auto atP300 = std::find_if(clusters.begin(), clusters.end(),
                                     [](const Json& one) { return one["from_ms"] < 335 && one["to_ms"] > 335; });
    ASSERT_NE(atP300, clusters.end());
    EXPECT_LT(atP300->at("cohens_d"), -0.8);
    EXPECT_EQ(Json({tests[3]["map"], tests[3]["baseline"]}), Json({"total", "db"}));
}

TEST_F(CommandLine, CallsTheP300PresentInSixRealRuns) {
    SKIP_WITHOUT_REAL_DATA();
    QStringList command{"erp", "--target", "2", "--standard", "1"};
    for (const QFileInfo& file : QDir(realData("oddball-auditory")).entryInfoList({"*.csv"})) {
        command.append(file.filePath());
    }
    const Json erp = answer(command);
    EXPECT_EQ(erp["p300"]["call"], "present");
    EXPECT_NE(erp["mmn"]["call"], "present");
}

TEST_F(CommandLine, FindsARealP300BeyondHongsWindow) {
    SKIP_WITHOUT_REAL_DATA();
    const QStringList command{"erp", realData("oddball-p300/Dod_2015_03.vhdr"), "--target", "8"};
    EXPECT_NEAR(answer(command)["p300"]["latency_ms"], 435, 5);
    const Json hong = answer(command + QStringList{"--window", "200-400"});
    EXPECT_EQ(hong["p300"]["latency_ms"], 400);
    EXPECT_THAT(hong["warnings"].back().get<QString>(), says("edge"));
}

} // namespace
} // namespace aurium::test
