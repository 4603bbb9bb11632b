#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"
#include "tests/support/eeg_files.h"
#include "tests/support/programs.h"
#include "ui/plots/plot.h"

#include <QListWidget>
#include <QScrollBar>
#include <QTest>

namespace aurium::test {
namespace {

void setMeaning(QTableWidget& events, int row, Qt::Key firstLetter) {
    QTest::keyClick(events.cellWidget(row, 2), firstLetter);
}

TEST_F(Window, GoesFromDroppedEegRunsToErpsMapsCleaningAndReport) {
    window->importPaths({writeOddballRun(scratch.path("a"), 1), writeOddballRun(scratch.path("b"), 2)});
    EXPECT_THAT(textIn("signalPlot"), says("30 EEG channels at 125 Hz"));
    EXPECT_EQ(find<QTableWidget>("events").item(1, 1)->text(), "10");
    type("importPatient", "A");
    choose("task", "Active oddball");
    setMeaning(find<QTableWidget>("events"), 0, Qt::Key_S);
    setMeaning(find<QTableWidget>("events"), 1, Qt::Key_T);
    click("confirmImport");
    settle();

    EXPECT_THAT(textIn("eegStatus"), says("Kept 20 of 20 targets and 80 of 80 standards"));
    auto& erps = find<Plot>("erpPlot");
    EXPECT_EQ(erps.figure().errorBands.size(), 2U);
    EXPECT_THAT(erps.figure().captions.at(0).second, says("P300"));
    auto* canvas = erps.findChild<QWidget*>("canvas");
    const QString atPeak = find<Plot>("erpScalp").figure().title;
    QTest::mousePress(canvas, Qt::LeftButton, {}, canvas->rect().center());
    QTest::mouseMove(canvas, canvas->rect().center() - QPoint(1, 0));
    QTest::mouseRelease(canvas, Qt::LeftButton);
    EXPECT_NE(find<Plot>("erpScalp").figure().title, atPeak);

    showTab("eegViews", "Time-frequency");
    EXPECT_EQ(find<Plot>("firstMap").figure().map->label, "Against the baseline (dB)");
    choose("site", "Pz");
    choose("mapKind", "Inter-trial coherence");
    EXPECT_EQ(find<Plot>("firstMap").figure().title, "Inter-trial coherence, Pz");
    EXPECT_EQ(find<Plot>("firstMap").figure().veils.size(), 2U);

    // With the blinks put back, the limits drop trials, and the browser shades them.
    showTab("eegViews", "Cleaning");
    EXPECT_THAT(find<QListWidget>("components").item(0)->text(), says("eyes"));
    find<QListWidget>("components").item(0)->setCheckState(Qt::Unchecked);
    click("applyComponents");
    settle();
    auto& log = find<QTableWidget>("dropLog");
    EXPECT_THAT(log.item(0, 2)->text(), says("µV at Fp"));
    log.setCurrentCell(log.rowCount() - 1, 0);
    QTest::keyClick(&log, Qt::Key_Enter);
    settle();
    const Figure traces = find<Plot>("signalPlot").figure();
    EXPECT_GT(traces.x.from, 30);
    EXPECT_FALSE(traces.bands.empty() || traces.verticalLines.empty());
    QTest::keyClick(&find<QScrollBar>("signalTime"), Qt::Key_Home);
    EXPECT_EQ(find<Plot>("signalPlot").figure().x.from, 0);

    const QString kept = textIn("eegStatus").section('.', 0, 0);
    showTab("patientTabs", "Summary");
    click("exportReport");
    giveFile(scratch.path("r.pdf"));
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).at(0), says(kept, "MMN amplitude"));
}

TEST_F(Window, LetsEventsAndSettingsBeChangedAfterTheImport) {
    import(writeOddballRun(scratch.path("a"), 1));
    EXPECT_THAT(textIn("eegNotes"), says("which code is the target"));
    EXPECT_EQ(find<QTableWidget>("measures").item(2, 0)->text(), "Alpha power");
    click("editEvents");
    setMeaning(find<QTableWidget>("events"), 1, Qt::Key_T);
    click("saveForm");
    settle();
    EXPECT_EQ(find<QTableWidget>("peaks").horizontalHeaderItem(2)->text(), "P300: present");

    click("editEegSettings");
    choose("reference", "M1,M2");
    click("saveForm");
    settle();
    EXPECT_THAT(textIn("eegWaiting"), says("M1,M2", "not among"));
    showTab("eegViews", "Traces");
    EXPECT_EQ(find<Plot>("signalPlot").figure().series.size(), 31U);

    click("editEegSettings");
    choose("reference", "Average");
    choose("cleaning", "Autoreject");
    click("saveForm");
    settle();
    EXPECT_THAT(textIn("eegStatus"), says("reference: average", "Autoreject chose"));
}

TEST_F(Window, ShowsWhomAHeaderNamesAndCanForgetIt) {
    EdfFile file;
    file.patient = "0042 F 03-FEB-1980 Code_Name";
    window->importPaths({scratch.write("a.edf", file.bytes())});
    EXPECT_THAT(textIn("headerDetails"), says("Code Name", "1980"));
    click("forgetDetails");
    click("confirmImport");
    settle();
    EXPECT_EQ(textIn("patientTitle"), "0042");
}

TEST_F(Window, ComparesTheDemonstrationClinicsGroups) {
    click("demonstration");
    settle();
    showTab("patientTabs", "EEG");
    showTab("eegViews", "Groups");
    click("compareGroups");
    settle();
    EXPECT_THAT(textIn("groupStatus"), says("6 “control” and 6 “tinnitus”", "Simulated data"));
    EXPECT_THAT(find<Plot>("dotPlot").figure().captions.at(0).second, says("U = ", "p = "));
    choose("groupAspect", "Grand averages");
    EXPECT_EQ(find<Plot>("erpPlot").figure().series.back().name, "tinnitus − control");
    EXPECT_THAT(find<Plot>("erpPlot").figure().captions.at(0).second, says("p = "));
    choose("groupAspect", "Cluster tests");
    EXPECT_GE(find<QTableWidget>("clusterTests").rowCount(), 7);
    choose("groupAspect", "Time-frequency");
    EXPECT_THAT(find<Plot>("differenceMap").figure().captions.at(0).second, says("p = "));
    for (const char* format : {"png", "pdf", "csv"}) {
        find<Plot>("differenceMap").save(scratch.path(format), format);
    }
    EXPECT_EQ(contentOf(scratch.path("csv")).count('\n'), 1 + 49 * 188);
    click("exportGroups");
    giveFile(scratch.path("measures.csv"));
    EXPECT_EQ(contentOf(scratch.path("measures.csv")).count('\n'), 1 + 12);
}

TEST_F(Window, TrainsOnEegAndReportsHowThePatientsTrialsSpread) {
    click("demonstration");
    settle();
    click("modelsPage");
    choose("cohort", "Demonstration EEG");
    choose("kind", "waveform");
    type("modelName", "trials");
    click("train");
    settle();
    if (QWidget* warnings = shown("message")) {
        warnings->close();
    }
    choose("rocView", "Mean of folds");
    EXPECT_EQ(find<Plot>("modelRoc").figure().errorBands.size(), 1U);

    click("patientsPage");
    choose("diagnosisModel", "trials");
    click("diagnose");
    EXPECT_FALSE(find<Plot>("trialSpread").figure().series.empty());
    click("exportReport");
    giveFile(scratch.path("r.pdf"));
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).join(' '), says("Model output for the EEG", "trials lean to"));
}

} // namespace
} // namespace aurium::test
