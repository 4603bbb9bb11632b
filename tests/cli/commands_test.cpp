#include "tests/cli/command_line.h"
#include "tests/support/cohorts.h"
#include "tests/support/system.h"

#include <QFile>

// The keys and exit codes here are promised to users' scripts.

namespace aurium::test {
namespace {

void expectKeys(const Json& object, std::initializer_list<const char*> keys) {
    for (const char* key : keys) {
        EXPECT_TRUE(object.contains(key)) << key;
    }
}

TEST_F(CommandLine, GoesFromSimulationToReport) {
    EXPECT_EQ(answer({"simulate", "abr", "-o", scratch.path("sim"), "--patients", "10", "--seed", "3"})["patients"],
              10);
    const Json imported = answer({"import", scratch.path("sim/cohort.csv"), "--cohort", "c"});
    EXPECT_EQ(imported, Json({{"imported", 10}, {"skipped", 0}, {"warnings", Json::array()}}));
    const Json patient = answer({"patients"})["patients"][0];
    EXPECT_EQ(patient["recordings"], 1);

    const Json trained = answer({"train", "--cohort", "c", "--model", "sae", "--set", "epochs=2", "--name", "m"});
    expectKeys(trained, {"auc_interval", "better_than_chance"});
    expectKeys(trained["auc"], {"sample", "recording"});
    expectKeys(trained["folds"][4], {"train", "validation", "test", "train_samples"});
    expectKeys(trained["predictions"][119], {"patient", "file", "label", "score"});
    EXPECT_EQ(trained["folds"][0]["epochs"], 2);

    const Json results = answer({"diagnose", patient["id"].get<QString>(), "--model", "m"})["results"];
    EXPECT_EQ(results[1]["ear"], "left");
    expectKeys(results[0], {"verdict", "probability", "reasons"});
    answer({"report", patient["id"].get<QString>(), "-o", scratch.path("r.pdf")});
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")),
                testing::AllOf(testing::SizeIs(2), testing::Each(says("Simulated data"))));
    const Json newest = answer({"audit-trail"})["entries"].back();
    expectKeys(newest, {"time", "account", "row"});
    EXPECT_EQ(newest["action"], "visit.report");
}

TEST_F(CommandLine, InspectsWithoutMakingADatabase) {
    const Json file = answer({"inspect", scratch.write("a.csv", zigzagTable("80", 1))});
    expectKeys(file, {"format", "warnings"});
    EXPECT_EQ(file["kind"], "abr");
    const Json& trace = file["traces"][0];
    EXPECT_EQ(Json({trace["name"], trace["ear"], trace["level_db"], trace["samples"], trace["sd_uv"]}),
              Json({"80", nullptr, 80, 20, 1}));
    EXPECT_NEAR(trace["sample_rate_hz"], 10'000, 1e-6);
    EXPECT_NEAR(trace["start_ms"], 1, 1e-9);
    EXPECT_FALSE(QFile::exists(scratch.path("a.db")));
}

TEST_F(CommandLine, EvaluatesWithoutSavingAndMovesModelsByFile) {
    answer({"import", writeEasyCohort(scratch.path("easy"), 8)});
    EXPECT_EQ(answer({"evaluate", "--cohort", "easy", "--model", "svm", "--folds", "pairs"})["folds"].size(), 4U);
    EXPECT_TRUE(answer({"model", "list"})["models"].empty());
    answer({"train", "--cohort", "easy", "--model", "svm", "--name", "m"});
    answer({"model", "export", "m", "-o", scratch.path("m.safetensors")});
    answer({"model", "delete", "m"});
    answer({"model", "import", scratch.path("m.safetensors")});
    EXPECT_EQ(answer({"model", "list"})["models"][0]["name"], "m");
}

TEST_F(CommandLine, TellsRefusalFromWrongUsage) {
    for (const QString usage : {"", "dance", "import", "patients --colour", "evaluate --cohort c --model forest",
                                "evaluate --cohort c --folds one", "evaluate --cohort c --set epochs"}) {
        EXPECT_EQ(run(usage.split(' ', Qt::SkipEmptyParts)).status, 2) << usage.toStdString();
    }
    for (const QString refused : {"inspect gone.csv", "diagnose gone --model m", "evaluate --cohort gone"}) {
        const Outcome outcome = run(QStringList{"--json"} + refused.split(' '));
        EXPECT_EQ(outcome.status, 1);
        EXPECT_THAT(outcome.errors, says("gone"));
        EXPECT_TRUE(outcome.json().contains("error"));
    }
}

TEST_F(CommandLine, ExplainsItselfAndIsOtherwiseQuiet) {
    EXPECT_THAT(run({"train", "--help"}).output, says("--positive", "trend-svm", "patience"));
    EXPECT_EQ(run({"patients"}).errors, "");
}

TEST(Programs, DoNotLinkLibTorch) {
    SKIP_ON_WINDOWS("LibTorch");
    for (const char* name : {"aurium", "aurium-cli"}) {
        const QString libraries = runProgram("ldd", {builtProgram(name)}).output;
        EXPECT_THAT(libraries, says("libQt6Core"));
        EXPECT_FALSE(libraries.contains("libtorch") || libraries.contains("libc10")) << name;
    }
}

} // namespace
} // namespace aurium::test
