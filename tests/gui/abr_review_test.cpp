#include "core/simulation/abr_cohort.h"
#include "core/store/norm_tables.h"
#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"
#include "tests/support/programs.h"
#include "ui/plots/plot.h"

#include <QDialog>
#include <QTest>

namespace aurium::test {
namespace {

class ReviewWindow : public Window {
public:
    void SetUp() override {
        Window::SetUp();
        import(writeSimulatedAbr({10}, scratch.path("c")));
        showTab("patientTabs", "ABR");
    }

    /// At 90 dB in the right ear.
    [[nodiscard]] QString waveFive() const { return find<QTableWidget>("levelMeasures").item(2, 1)->text(); }

    void drag(QPointF from, double toMs) const {
        auto& plot = find<Plot>("firstStack");
        auto* canvas = plot.findChild<QWidget*>("canvas");
        canvas->repaint();
        const QPoint start = plot.pixelOf(from).toPoint() - canvas->pos();
        const QPoint end = plot.pixelOf({toMs, from.y()}).toPoint() - canvas->pos();
        QTest::mousePress(canvas, Qt::LeftButton, {}, start);
        QTest::mouseMove(canvas, end);
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, end);
        settle();
    }

    [[nodiscard]] Series markOfFive() const {
        const auto& all = find<Plot>("firstStack").figure().series;
        return *std::find_if(all.begin(), all.end(), [](const Series& one) { return one.name == "Wave V, 90 dB"; });
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const {
        window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
        find<Plot>("firstStack").setFocus();
        QTest::keyClick(&find<Plot>("firstStack"), key, modifiers);
        settle();
    }

    [[nodiscard]] QStringList report() const {
        showTab("patientTabs", "Summary");
        click("exportReport");
        giveFile(scratch.path("r.pdf"));
        return pagesOf(scratch.path("r.pdf"));
    }
};

TEST_F(ReviewWindow, KeepsADraggedMarkThroughUndoRedoAndARestart) {
    const QString automatic = waveFive();
    const Series mark = markOfFive();
    EXPECT_TRUE(mark.isHollow);
    drag({mark.x[0], mark.y[0] + mark.offset}, 6.5);
    const QString edited = waveFive();
    EXPECT_NEAR(edited.left(4).toDouble(), 6.5, 0.04);
    EXPECT_THAT(edited, says("*↑"));
    EXPECT_FALSE(markOfFive().isHollow);

    click("undoEdit");
    EXPECT_EQ(waveFive(), automatic);
    click("redoEdit");
    EXPECT_EQ(waveFive(), edited);

    open();
    showTab("patientTabs", "ABR");
    showTab("abrViews", "Measures");
    EXPECT_EQ(find<QTableWidget>("waveMeasures").item(0, 5)->text(), edited);
    EXPECT_THAT(report().at(0), says(edited, "Hood", "R threshold: 70 dB or lower (proposed)"));
}

TEST_F(ReviewWindow, EditsByKeyboardAndMeasuresBetweenCursors) {
    const QString automatic = waveFive();
    press(Qt::Key_Left);
    EXPECT_LT(waveFive().left(4).toDouble(), automatic.left(4).toDouble() - 0.2);
    press(Qt::Key_Right);
    EXPECT_NEAR(waveFive().left(4).toDouble(), automatic.left(4).toDouble(), 0.03);
    press(Qt::Key_Delete);
    EXPECT_EQ(waveFive(), "–*");
    press(Qt::Key_A);
    EXPECT_EQ(waveFive(), automatic);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(waveFive(), "–*");
    press(Qt::Key_Z, Qt::ControlModifier);
    press(Qt::Key_Down);
    press(Qt::Key_1);
    EXPECT_EQ(find<QComboBox>("markLevel").currentText() + find<QComboBox>("markWave").currentText(), "R 80 dBWave I");

    click("cursors");
    drag({6, find<Plot>("firstStack").figure().y.from * 0.9}, 8);
    EXPECT_THAT(textIn("cursorDifference").toStdString(), testing::ContainsRegex(R"((5\.9|6\.0)[0-9] ms)"));
    const QList<double> unfiltered = markOfFive().y;
    choose("displayFilter", "300–3000 Hz");
    EXPECT_NE(markOfFive().y, unfiltered);
}

TEST_F(ReviewWindow, LeavesATraceOutOverrulesAThresholdAndChangesTheNorms) {
    click("leaveTracesOut");
    click("leaveOut");
    click("saveForm");
    choose("firstThreshold", "10 dB*");
    settle();
    EXPECT_THAT(textIn("recordingWarnings"), says("1 trace left out", "Too noisy"));

    showTab("abrViews", "Measures");
    click("norms");
    click("computeNorms");
    choose("normsGroup", "c: control");
    find<QDialog>("normsCohortForm").findChild<QPushButton*>("saveForm")->click();
    settle();
    find<QTableWidget>("normsCells").item(0, 3)->setText("4,0 (0,1)");
    type("normsName", "Ours");
    click("saveForm");
    settle();
    EXPECT_EQ(normsInUse(database).at(90, WaveMeasure::V)->mean, 4);
    EXPECT_THAT(find<QTableWidget>("waveMeasures").item(0, 5)->text(), says("↑"));
    EXPECT_THAT(report().at(0),
                says("Ours", "5 patients of the cohort", "Too noisy", "R threshold: 10 dB (set by the clinician)"));

    showTab("patientTabs", "ABR");
    click("norms");
    type("normsStimulus", "chirp");
    click("importNorms");
    giveFile(scratch.write("Ours.csv", "dB,V\n90,5 (0.2)\n"));
    click("saveForm");
    click("confirm");
    settle();
    EXPECT_EQ(normsInUse(database).at(90, WaveMeasure::V)->mean, 5);
    EXPECT_EQ(normsInUse(database).stimulus, "chirp");
}

TEST_F(ReviewWindow, FollowsAPatientOverVisitsAndPreviewsTheReport) {
    const PatientFile file = loadPatientFile(database, "SIM-A1-001");
    addRecording(database, file.patient.key, file.visits[0].date.addMonths(-3),
                 loadPatientFile(database, "SIM-A1-003").visits[0].recordings[0]);
    emit workspace->dataChanged();
    settle();
    find<QComboBox>("otherVisit").setCurrentIndex(1);
    EXPECT_THAT(find<Plot>("firstStack").figure().series,
                testing::Contains(testing::Field(&Series::style, Series::Style::Dashed)).Times(3));

    showTab("patientTabs", "Summary");
    for (const auto& [visit, thi] : {std::pair{1, "62"}, {0, "38"}}) {
        find<QComboBox>("visit").setCurrentIndex(visit);
        click("visitDetails");
        type("thi", thi);
        type("right4000", "45");
        type("therapy", "<b>Sound</b>");
        click("saveForm");
        settle();
    }
    EXPECT_THAT(textIn("visitSummary"), says("THI 38", "<b>Sound</b>"));
    choose("course", "THI");
    EXPECT_EQ(find<Plot>("coursePlot").figure().series.at(0).y, (QList<double>{62, 38}));

    click("previewReport");
    EXPECT_FALSE(find<QLabel>("previewPage").pixmap().isNull());
    click("anonymous");
    click("exportPreviewed");
    giveFile(scratch.path("r.pdf"));
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).join(' '), says("Pure-tone audiogram", "History", "62", "<b>Sound</b>"));
}

} // namespace
} // namespace aurium::test
