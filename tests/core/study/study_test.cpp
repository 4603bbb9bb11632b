#include "core/base/language.h"
#include "core/store/cohorts.h"
#include "core/study/cluster.h"
#include "core/study/presets.h"
#include "core/study/study_tables.h"
#include "core/workflows/import/import_commit.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"
#include "tests/support/properties.h"

#include <QDirIterator>

namespace aurium::test {
namespace {

constexpr const char* gridStudy =
    R"({"cohorts": ["easy"], "models": ["svm", "power"], "grid": {"window": ["0..9", "6.5..9.5"], "folds": [3, 4]}, "repeats": 2})";

class StudyBench : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};

    void SetUp() override { commitImport(database, planImport({writeEasyCohort(scratch.path("easy"), 12)}, {})); }

    PreparedStudy prepared(const QByteArray& text = gridStudy) {
        return prepareStudy(database, parseStudy(text, "s.json"));
    }
    StudyOutcome run(const QString& folder, const QByteArray& text = gridStudy, const Progress& progress = {}) {
        return runStudy(prepared(text), scratch.path(folder), progress);
    }
};

TEST_F(StudyBench, KeepsAFailureInEnglishBesideTheLanguageOfItsRun) {
    const QByteArray text = R"({"cohorts": ["easy"], "models": ["svm"], "settings": {"nu": 7}})";
    const StudyOutcome original = run("english", text);
    const QString cause = original.results.at(0).error;
    ASSERT_THAT(cause, says("nu", "Give a number"));

    const LanguageScope german("de");
    const StudyOutcome outcome = run("german", text);
    EXPECT_EQ(studyCsv(outcome), studyCsv(original));
    EXPECT_THAT(partsOf(outcome).at(0).notes().back(), says("Zahl"));
    EXPECT_THAT(partsOf(original).at(0).notes().back(), says(cause));
}

TEST(StudyPresets, HaveTheirTitlesTranslatedUnlikeTheUsersOwn) {
    const LanguageScope german("de");
    EXPECT_THAT(QString(presetStudy({"liu", "tinnitus", {}, {}}, easyCohort(2))), says("Learning rate"));
    EXPECT_EQ(partTitleText("Learning rate"), "Lernrate");
    EXPECT_EQ(partTitleText("Recordings"), "Recordings");
}

TEST_F(StudyBench, ResumesToTheSameNumbers) {
    const StudyOutcome whole = run("whole");
    EXPECT_EQ(whole.reused, 0);
    CancelAt cancel(0.55);
    EXPECT_THROW(run("broken", gridStudy, Progress(cancel)), Cancelled);
    const StudyOutcome resumed = run("broken");
    EXPECT_EQ(resumed.reused, 4);
    EXPECT_EQ(studyCsv(resumed), studyCsv(whole));
    EXPECT_EQ(run("broken").reused, 8);
}

TEST_F(StudyBench, ComputesADamagedCellAgain) {
    run("broken");
    scratch.write("broken/cells/" + prepared().cells[0].key + ".json", "{\"runs\": [");
    EXPECT_EQ(run("broken").reused, 7);
}

TEST_F(StudyBench, ComputesAChangedCohortAgain) {
    run("changed");
    setLabel(database, "easy", {listCohort(database, "easy").members[0].recording}, "control");
    EXPECT_EQ(run("changed").reused, 0);
}

TEST_F(StudyBench, GivesWhatEvaluateGives) {
    const StudyOutcome outcome = run("out");
    TrainingPlan plan = quickPlan("svm");
    plan.settings = {{"window", "6.5..9.5"}};
    plan.seed = 2;
    EXPECT_EQ(outcome.results[2].runs.at(1).metrics["sample"].auc,
              evaluate(loadCohort(database, "easy"), nullptr, plan).model.card.performance.sample.auc);
}

TEST_F(StudyBench, ComparesOnlyCellsWithTheSameFolds) {
    const StudyOutcome outcome = run("out");
    EXPECT_LT(compareCells(outcome.results[2], outcome.results[0]).value().difference, -0.2);
    EXPECT_FALSE(compareCells(outcome.results[1], outcome.results[0]));
}

TEST_F(StudyBench, StarsTheBestCellWithACaution) {
    const StudyOutcome outcome = run("out");
    const PartOutcome part = partsOf(outcome).at(0);
    EXPECT_THAT(part.table().at(1).join('|'), says("svm, 0..9, 3 ★", "1.000 (0.000)"));
    EXPECT_THAT(part.notes().front(), says("best of 8", "optimistic"));
}

TEST_F(StudyBench, SharesPreprocessingBetweenCells) {
    const PreparedStudy study = prepared();
    DatasetCache datasets;
    for (const KeyedCell& one : study.workList()) {
        computeCell(one.cell, study.cohorts, datasets, {});
    }
    EXPECT_EQ(datasets.made(), 2);
}

TEST_F(StudyBench, ReportsAFailedCellBesideTheRest) {
    const StudyOutcome outcome =
        run("out", R"({"cohorts": "easy", "models": ["svm", "dense"], "grid": {"level": [80, 55]}})");
    EXPECT_EQ(outcome.results[0].spread("recording")->mean, 1);
    EXPECT_THAT(partsOf(outcome)[0].notes().join(' '), says("Failed (svm, 55)", "No trace at 55 dB", "holds ABR"));
}

TEST_F(StudyBench, GivesTheSameNumbersFromAPseudonymisedCopyInGroupedTasks) {
    const QString folder = scratch.path("it's $(a) study");
    const ClusterJob job = prepareClusterJob(database, prepared(), folder, 3);
    EXPECT_EQ(std::pair(job.tasks, job.cells), std::pair(3, 8));
    EXPECT_THAT(QString(contentOf(job.script)), says("--array=0-2", R"(it'\''s $(a) study/cluster')"));
    QString plan;
    for (QDirIterator files(folder + "/cluster", QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString path = files.next();
        plan = path.contains("/plan-") ? path : plan;
        if (path.endsWith(".json")) {
            EXPECT_THAT(QString(contentOf(path)),
                        testing::Not(testing::AnyOf(says("E11"), says("easy"), says("2024-"))));
        }
    }
    for (const int task : {2, 0}) {
        EXPECT_THAT(runClusterTask(plan, task), testing::IsEmpty());
    }
    EXPECT_EQ(prepareClusterJob(database, prepared(), folder).cells, 3);
    runClusterTask(plan, 1);
    EXPECT_THAT(refusalOf([&] { gatherStudy(prepared(), folder + "-other"); }), says("-other", "no finished cell"));
    EXPECT_EQ(studyCsv(gatherStudy(prepared(), folder)), studyCsv(run("local")));
}

TEST(StudyFile, NamesWhatIsWrongWithIt) {
    const auto refusal = [](const QByteArray& text) { return refusalOf([&] { parseStudy(text, "s.json"); }); };
    EXPECT_THAT(refusal("{\n\"cohorts\" [\"a\"]}"), says("s.json", "not valid JSON", "line 2"));
    EXPECT_THAT(refusal(R"({"cohort": ["a"]})"), says("no key", "cohorts"));
    EXPECT_THAT(refusal(R"({"cohorts": ["a"]})"), says("models", "missing"));
    EXPECT_THAT(refusal(R"({"cohorts": ["a"], "models": ["forest"]})"), says("s.json", "forest", "svm"));
    EXPECT_THAT(refusal(R"({"cohorts": ["a"], "models": ["svm"], "grid": {"speed": [1]}})"), says("speed", "epochs"));
    EXPECT_THAT(refusal(R"({"cohorts": ["a"], "models": ["svm"], "repeats": 0})"), says("repeats", "1 to 100"));
    EXPECT_THAT(refusal(QByteArray(100'000, '[')), says("nested"));
    QByteArray huge = R"({"cohorts": ["a"], "models": ["svm"], "grid": {)";
    for (const char* key : {"epochs", "patience", "tasks", "trees", "depth"}) {
        huge += '"' + QByteArray(key) + "\": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],";
    }
    EXPECT_THAT(refusal(huge.chopped(1) + "}}"), says("more than"));
}

RC_GTEST_PROP(StudyFile, IsReadOrRefusedWhateverItsDamage, ()) {
    std::size_t cells = 1;
    refusalOf([&] { cells = parseStudy(anyDamageTo(gridStudy), "s.json").cells().size(); });
    RC_ASSERT(cells > 0U);
}

TEST(StudyPresets, HoldThePapersGrids) {
    Cohort cohort = easyCohortOf(Modality::Eeg, 2);
    cohort.recordings[0].recording.eeg->paradigm.task = Task::Active;
    cohort.recordings[1].recording.eeg->paradigm.task = Task::Passive;
    const auto sizesOf = [](const QString& preset, const Cohort& chosen) {
        std::vector<std::size_t> sizes;
        for (const StudyPart& part : parseStudy(presetStudy({preset, "tinnitus", "b", {}}, chosen), preset).parts) {
            sizes.push_back(part.cells.size());
        }
        return sizes;
    };
    EXPECT_THAT(sizesOf("hong", cohort), testing::ElementsAre(792 / 11, 4, 4, 4));
    EXPECT_THAT(sizesOf("allgaier", cohort), testing::ElementsAre(4));
    EXPECT_THAT(sizesOf("liu", easyCohort(2)), testing::ElementsAre(8, 3, 10, 7, 8));
    EXPECT_THAT(sizesOf("li", cohort), testing::ElementsAre(13, 8, 10, 10, 10));
}

} // namespace
} // namespace aurium::test
