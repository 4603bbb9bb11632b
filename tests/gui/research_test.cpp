#include "core/workflows/training.h"
#include "tests/gui/window.h"
#include "tests/support/cohorts.h"
#include "tests/support/programs.h"
#include "ui/plots/plot.h"

#include "core/ml/neural/network_module.h"
#include "core/store/patients.h"
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>

namespace aurium::test {
namespace {

TEST_F(Window, OffersToTrainOnlyTheKindsThatTheBuildHas) {
    import(writeEasyCohort(scratch.path("easy"), 12));
    click("modelsPage");
    settle();
    choose("kind", "cram");
    EXPECT_EQ(find<QPushButton>("train").isEnabled(), hasLibTorch());
    choose("kind", "svm");
    EXPECT_TRUE(find<QPushButton>("train").isEnabled());
}

TEST_F(Window, GoesFromADotOnTheMapToItsPatientsExplanation) {
    import(writeEasyCohort(scratch.path("easy"), 12));
    trainModel(database, {"easy", {}, quickPlan("sae")}, "m");
    click("featuresPage");
    click("inspect");
    EXPECT_THAT(textIn("featureStatus"), says("48 traces of 12 patients", "proves no cause"));
    choose("fold", "Fold 2");
    settle();
    EXPECT_THAT(find<Plot>("learnedMap").figure().title, says("fold 2"));
    showTab("featureTabs", "Autoencoder");
    EXPECT_EQ(find<Plot>("traversal").figure().series.size(), 5U);
    showTab("featureTabs", "Trend descriptor");
    EXPECT_EQ(find<Plot>("trendMap").figure().map->values.cols(), 12);
    click("exportFeatures");
    giveFile(scratch.path("f.csv"));
    EXPECT_EQ(contentOf(scratch.path("f.csv")).count('\n'), 1 + 48);

    showTab("featureTabs", "Maps");
    choose("colouring", "Patient");
    auto& map = find<Plot>("rawMap");
    const auto& series = map.figure().series;
    const Series dots = *std::find_if(series.begin(), series.end(),
                                      [](const Series& one) { return one.name == "E7" && !one.x.isEmpty(); });
    auto* canvas = map.findChild<QWidget*>("canvas");
    QTest::qWait(20);
    const QPoint place = map.pixelOf({dots.x[0], dots.y[0]}).toPoint() - canvas->pos();
    QTest::mousePress(canvas, Qt::LeftButton, {}, place + QPoint(1, 0));
    QTest::mouseMove(canvas, place);
    EXPECT_THAT(find<Plot>("pointedSample").figure().title, says("E7"));
    QTest::mouseRelease(canvas, Qt::LeftButton, {}, place);
    waitFor("the patient", [this] { return textIn("patientTitle") == "E7"; });

    click("diagnose");
    EXPECT_THAT(textIn("explanationNotes"), says("moved the score most", "proves no cause"));
    EXPECT_TRUE(find<Plot>("secondExplanation").figure().map);

    deletePatient(database, requirePatient(database, "E3").key);
    click("featuresPage");
    settle();
    EXPECT_EQ(shown("exportFeatures"), nullptr) << "It would export a patient who is deleted";
}

TEST_F(Window, ComparesTheWavesOfACohortsGroups) {
    import(writeEasyCohort(scratch.path("easy"), 12));
    click("modelsPage");
    click("compareAbrGroups");
    EXPECT_EQ(find<QTableWidget>("abrGroupTable").rowCount(), 10);
    EXPECT_THAT(textIn("abrGroups"),
                says("6 “tinnitus” at 80 dB", "Wave I is marked in 6 of 6 and 0 of 6", "Too few audiograms"));
    click("exportAbrGroups");
    giveFile(scratch.path("g.csv"));
    EXPECT_EQ(contentOf(scratch.path("g.csv")).count('\n'), 1 + 12);
}

TEST_F(Window, RunsAStudyFromTheFormAlone) {
    import(writeEasyCohort(scratch.path("easy"), 12));
    click("studiesPage");
    auto& kinds = find<QListWidget>("studyKinds");
    settle();
    kinds.findItems("auto", Qt::MatchExactly).at(0)->setCheckState(Qt::Unchecked);
    kinds.findItems("svm", Qt::MatchExactly).at(0)->setCheckState(Qt::Checked);
    choose("studySetting1", "nu");
    type("studyValues1", "0,3; 7");
    settle();
    EXPECT_THAT(textIn("studyVerdict"), says("4 cells", "“7” is not a valid value"));
    type("studyValues1", "0,3 0.6");
    click("runStudy");
    EXPECT_EQ(find<QTableWidget>("studyTable").rowCount(), 4);
    EXPECT_THAT(QString(contentOf(scratch.path("studies/easy/study.csv"))), says("waves", "svm", "0.3", "0.6"));
}

TEST_F(Window, SaysInTheFormWhatAPresetLacks) {
    import(writeEasyCohort(scratch.path("easy"), 12));
    click("studiesPage");
    choose("preset", "Li 2022: ABR across cohorts");
    settle();
    EXPECT_THAT(textIn("studyVerdict"), says("Name a test cohort"));
    EXPECT_FALSE(find<QPushButton>("runStudy").isEnabled());
}

TEST_F(Window, FillsInEditsAndRunsAStudy) {
    import(writeEasyCohort(scratch.path("easy"), 12));
    click("studiesPage");
    choose("preset", "Liu 2021: ABR models by level");
    settle();
    EXPECT_THAT(textIn("studyVerdict"), says("36 cells"));
    showTab("studyTabs", "Study file");
    find<QPlainTextEdit>("studyText").setPlainText(R"({"cohorts": ["easy"], "models": ["forest"]})");
    EXPECT_THAT(textIn("studyVerdict"), says("forest"));
    EXPECT_FALSE(find<QPushButton>("runStudy").isEnabled());

    find<QPlainTextEdit>("studyText")
        .setPlainText(
            R"({"name": "../mine", "cohorts": ["easy"], "models": ["svm", "power"], "grid": {"folds": [3, 4]}})");
    click("runStudy");
    EXPECT_EQ(find<QTableWidget>("studyTable").rowCount(), 4);
    EXPECT_THAT(textIn("studyNotes"), says("optimistic"));
    EXPECT_EQ(find<Plot>("studyGrid").figure().map->values.size(), 4);
    EXPECT_EQ(find<Plot>("studyRoc").figure().series.size(), 1U + 4);
    EXPECT_THAT(pagesOf(scratch.path("studies/_mine/study.pdf")).at(0), says("../mine"));
}

} // namespace
} // namespace aurium::test
