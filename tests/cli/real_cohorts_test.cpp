#include "tests/cli/command_line.h"

namespace aurium::test {
namespace {

TEST_F(CommandLine, TellsLoudFromSoftInRealPatientsAndReportsOnAnotherDevice) {
    SKIP_WITHOUT_REAL_DATA();
    answer({"import", realData("abr-levels/cohort.csv"), "--cohort", "levels"});
    const Json trained = answer({"train", "--cohort", "levels", "--model", "sae", "--positive", "loud", "--name", "m"});
    EXPECT_GE(trained["auc"]["sample"], 0.90);
    EXPECT_EQ(trained["predictions"].size(), 295U);

    answer({"import", realData("abr-clicks/cohort.csv"), "--cohort", "clicks"});
    const Json result = answer({"diagnose", "P3", "--model", "m"})["results"][0];
    EXPECT_EQ(result["ear"], "right");
    EXPECT_TRUE(result["probability"].is_number());
    answer({"report", "P3", "-o", scratch.path("r.pdf")});
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).join(' '), says("P3", "Right ear", "ROC"));
}

TEST_F(CommandLine, FindsNothingInRealRecordingsWithRandomLabels) {
    SKIP_WITHOUT_REAL_DATA();
    answer({"import", realData("abr-coin-toss/cohort.csv"), "--cohort", "coin"});
    const Json trained = answer({"train", "--cohort", "coin", "--model", "sae", "--positive", "heads", "--name", "m"});
    EXPECT_EQ(trained["better_than_chance"], false);
    EXPECT_EQ(answer({"evaluate", "--cohort", "coin", "--positive", "heads"})["better_than_chance"], false);
    const Json patients = answer({"patients"})["patients"];
    EXPECT_EQ(patients.size(), 43U);
    for (const Json& patient : patients) {
        const Json results = answer({"diagnose", patient["id"].get<QString>(), "--model", "m"})["results"];
        EXPECT_EQ(results.at(0)["verdict"], "inconclusive");
    }
}

TEST_F(CommandLine, CarriesAutoFromOneRealDeviceToAnother) {
    SKIP_WITHOUT_REAL_DATA();
    answer({"import", realData("abr-levels/cohort.csv"), "--cohort", "levels"});
    answer({"import", realData("abr-clicks/cohort.csv"), "--cohort", "clicks"});
    const QStringList evaluation{"evaluate", "--cohort", "levels", "--positive", "loud"};
    EXPECT_GE(answer(evaluation)["auc"]["sample"], 0.95);
    EXPECT_GE(answer(evaluation + QStringList{"--test-cohort", "clicks"})["auc"]["sample"], 0.93);
}

TEST_F(CommandLine, CarriesMetaLearningFromOneRealDeviceToAnother) {
    SKIP_WITHOUT_REAL_DATA();
    answer({"import", realData("abr-levels/cohort.csv"), "--cohort", "levels"});
    answer({"import", realData("abr-clicks/cohort.csv"), "--cohort", "clicks"});
    const Json tested = answer(
        {"evaluate", "--cohort", "levels", "--test-cohort", "clicks", "--model", "smeta-ae", "--positive", "loud"});
    // Seeds 1 to 6 give 0.71 to 0.86, with a mean of 0.81 and an SD of 0.055. The limit is three SDs below that mean.
    EXPECT_GE(tested["auc"]["sample"], 0.64);
}

TEST_F(CommandLine, TellsRealEegCohortsApartByTheirCovariances) {
    SKIP_WITHOUT_REAL_DATA();
    for (const auto& [cohort, least] : {std::pair{"eeg-resting", 0.94}, {"eeg-evoked", 0.85}}) {
        answer({"import", realData(QString(cohort) + "/cohort.csv"), "--cohort", cohort});
        const Json tested = answer({"evaluate", "--cohort", cohort, "--model", "covariance", "--positive", "case"});
        EXPECT_GE(tested["auc"]["recording"], least) << cohort;
    }
}

} // namespace
} // namespace aurium::test
