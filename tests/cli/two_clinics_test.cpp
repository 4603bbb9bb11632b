#include "tests/cli/command_line.h"

namespace aurium::test {
namespace {

/// Simulated cohorts "a" and "b", from two devices.
class TwoClinics : public CommandLine {
protected:
    void SetUp() override {
        for (const QString site : {"a", "b"}) {
            answer({"simulate", "abr", "--site", site, "-o", scratch.path(site), "--patients", "12"});
            answer({"import", scratch.path(site + "/cohort.csv"), "--cohort", site});
        }
    }
};

TEST_F(TwoClinics, FineTunesFromOneSiteToTheOtherAndReportsByEar) {
    const Json trained = answer({"train", "--cohort", "a", "--test-cohort", "b", "--model", "smeta-ae", "--name", "m",
                                 "--set", "epochs=3", "pretrain_epochs=3"});
    EXPECT_EQ(trained["folds"][0]["test"].size(), 12U);
    EXPECT_EQ(trained["card"]["data"]["window"]["points"], 131);
    EXPECT_EQ(trained["warnings"], Json::array());
    for (const char* ears : {"left", "right", "both"}) {
        EXPECT_TRUE(trained["auc"][ears].is_number()) << ears;
    }
    EXPECT_TRUE(answer({"diagnose", "SIM-B1-001", "--model", "m"})["results"][1]["probability"].is_number());
}

TEST_F(TwoClinics, RefusesAPatientOfBothByName) {
    answer({"import", scratch.write("b/more.csv", "patient,file,label\nSIM-A1-003,SIM-B1-001.csv,control\n"),
            "--cohort", "b"});
    const Outcome outcome = run({"evaluate", "--cohort", "a", "--test-cohort", "b", "--model", "svm"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, says("SIM-A1-003"));
}

TEST_F(TwoClinics, PutsACheckOnTheCardAndInTheFile) {
    const Json trained = answer({"train", "--cohort", "a", "--name", "m", "--set", "window=0..7.9"});
    EXPECT_EQ(trained["card"]["kind"], "auto");
    EXPECT_TRUE(trained["audit"]["warnings"].is_array());
    EXPECT_THAT(run({"model", "check", "m", "--cohort", "a"}).errors, says("trained on the patient", "SIM-A1-001"));

    const Json check = answer({"model", "check", "m", "--cohort", "b"})["check"];
    EXPECT_EQ(Json({check["patients"], check["results"], check["simulated"]}), Json({12, 24, true}));
    answer({"model", "export", "m", "-o", scratch.path("m.safetensors")});
    answer({"model", "import", scratch.path("m.safetensors"), "--name", "sent"});
    EXPECT_EQ(answer({"model", "show", "sent"})["card"]["checks"], Json::array({check}));
    EXPECT_THAT(run({"model", "show", "sent"}).output, says("Checked", "trend-svm"));
}

} // namespace
} // namespace aurium::test
