#include "tests/cli/command_line.h"
#include "tests/support/cohorts.h"
#include "tests/support/system.h"

#include <QDir>
#include <QProcess>

namespace aurium::test {
namespace {

TEST_F(CommandLine, ResumesAKilledStudyToTheSameNumbersAndThenReusesEveryCell) {
    answer({"simulate", "abr", "-o", scratch.path("a"), "--patients", "12"});
    answer({"import", scratch.path("a/cohort.csv")});
    const QString file = scratch.write("s.json", R"({"cohorts": ["a"], "models": ["svm", "sae"], "positive": "tinnitus",
        "settings": {"epochs": 6}, "grid": {"folds": [3, 4, 5]}, "repeats": 1})");
    const Json whole = answer({"study", file, "-o", scratch.path("whole")});
    EXPECT_EQ(whole["reused"], 0);
    const Json& cell = whole["cells"][1];
    EXPECT_EQ(Json({cell["cohort"], cell["model"], cell["settings"]["folds"], cell["auc"].is_number()}),
              Json({"a", "svm", 4, true}));
    EXPECT_THAT(pagesOf(scratch.path("whole/study.pdf")).at(0),
                says("Simulated data", "optimistic", "Mean AUC", "Sensitivity"));

    QProcess doomed;
    doomed.start(builtProgram("aurium-cli"),
                 {"--db", scratch.path("a.db"), "study", file, "-o", scratch.path("killed")});
    while (QDir(scratch.path("killed/cells")).entryList({"*.json"}).size() < 3 && !doomed.waitForFinished(2)) {
    }
    doomed.kill();
    doomed.waitForFinished();
    const Json resumed = answer({"study", file, "-o", scratch.path("killed")});
    EXPECT_GE(resumed["reused"], 3);
    EXPECT_EQ(resumed["cells"], whole["cells"]);
    EXPECT_EQ(answer({"study", file, "-o", scratch.path("killed")})["reused"], 6);
}

TEST_F(CommandLine, RunsAPresetOnEegHereAndThroughItsJobScriptAlike) {
    SKIP_ON_WINDOWS("Slurm, nor a shell for its job script");
    answer({"simulate", "oddball", "-o", scratch.path("o"), "--patients", "4", "--stimuli", "40"});
    answer({"import", scratch.path("o/cohort.csv")});
    const QStringList study{"study",    "--preset",      "allgaier", "--cohort", "o", "--set",
                            "epochs=2", "hidden_size=8", "rate=64",  "folds=2",  "-o"};
    const Json job = answer(study + QStringList{scratch.path("far"), "--prepare", "--most-tasks", "1"});
    EXPECT_EQ(runProgram("env", {"SLURM_ARRAY_TASK_ID=0", "sh", job["script"].get<QString>()}).status, 0);
    const Json gathered = answer(study + QStringList{scratch.path("far"), "--gather"});
    EXPECT_EQ(Json({gathered["reused"], gathered["missing"], gathered["failed"]}), Json({4, 0, 0}));
    EXPECT_EQ(gathered["cells"], answer(study + QStringList{scratch.path("near")})["cells"]);
}

TEST_F(CommandLine, ExportsFeaturesAndExplainsAResult) {
    answer({"import", writeEasyCohort(scratch.path("easy"), 12)});
    answer({"train", "--cohort", "easy", "--model", "trend-svm", "--name", "m"});
    const Json written =
        answer({"features", "--model", "m", "-o", scratch.path("f.csv"), "--predictions", scratch.path("p.csv")});
    EXPECT_EQ(Json({written["samples"], written["features"]}), Json({48, 48}));
    EXPECT_EQ(contentOf(scratch.path("p.csv")).count('\n'), 1 + 48);
    EXPECT_EQ(run({"features", "--model", "m", "--fold", "6", "-o", scratch.path("f.csv")}).status, 1);

    EXPECT_EQ(answer({"diagnose", "E1", "--model", "m"})["results"][0]["explanation"]["parts"].size(), 20U);
    answer({"report", "E1", "-o", scratch.path("r.pdf")});
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).join(' '),
                says("Effect by time", "moved the score most", "proves no cause"));
}

} // namespace
} // namespace aurium::test
