#include "core/eeg/filtering.h"
#include "core/formats/eeg/brainvision_writer.h"
#include "core/simulation/eeg_signal.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"
#include "ui/plots/plot.h"

#include <QCheckBox>
#include <QMenu>
#include <QTest>

namespace aurium::test {
namespace {

/// A window on an oddball run with too few channels for a scalp map.
class EegMarks : public Window {
public:
    void drag(const char* plotName, QPointF from, double toX) const {
        const auto& plot = find<Plot>(plotName);
        auto* canvas = plot.findChild<QWidget*>("canvas");
        const QPoint end = plot.pixelOf({toX, from.y()}).toPoint() - canvas->pos();
        QTest::mousePress(canvas, Qt::LeftButton, {}, plot.pixelOf(from).toPoint() - canvas->pos());
        QTest::mouseMove(canvas, end);
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, end);
        settle();
    }

    [[nodiscard]] std::optional<QPointF> markOfP300() const {
        const auto& all = find<Plot>("erpPlot").figure().series;
        const auto mark = std::find_if(all.begin(), all.end(), [](const Series& one) { return one.name == "P300"; });
        return mark == all.end() ? std::nullopt : std::optional(QPointF(mark->x.at(0), mark->y.at(0)));
    }

    [[nodiscard]] Visit visit() { return loadPatientFile(database, "A").visits.at(0); }
    [[nodiscard]] ErpMarks storedMarks() { return visit().eegSets.at(0).marksIn(visit().edits); }
    [[nodiscard]] Eeg storedEeg() { return visit().eegSets.at(0).runs.at(0).eeg.value(); }

protected:
    void SetUp() override {
        Random random = makeRandom(1);
        Eeg eeg = simulateOddball({}, {125, 50}, random);
        keepChannels(eeg, {12, 13, 14, 24, 25});
        writeBrainVision(eeg, scratch.path("a"), SampleStorage::Tenths, /*simulated=*/true);
        ImportOptions options;
        options.patient = "A";
        options.paradigm = eeg.paradigm;
        commitImport(database, planImportInto(database, {scratch.path("a.vhdr")}, options));
        open();
        settle();
        showTab("patientTabs", "EEG");
        settle();
    }
};

TEST_F(EegMarks, AreDraggedAndStored) {
    drag("erpPlot", markOfP300().value(), 400);
    EXPECT_NEAR(markOfP300().value().x(), 400, 8);
    EXPECT_NEAR(storedMarks().at(ErpComponent::P300).value(), 400, 8);
    EXPECT_EQ(find<QTableWidget>("peaks").item(3, 3)->text(), "set by hand");
}

TEST_F(EegMarks, AreRemovedUndoneAndHandedBack) {
    const QPointF picked = markOfP300().value();
    click("laterErpPeak");
    const QPointF later = markOfP300().value();
    EXPECT_GT(later.x(), picked.x());
    click("noPeak");
    settle();
    EXPECT_FALSE(markOfP300());
    EXPECT_FALSE(storedMarks().at(ErpComponent::P300));
    click("undoEdit");
    EXPECT_EQ(markOfP300(), later);
    click("automaticPeak");
    settle();
    EXPECT_EQ(markOfP300(), picked);
    EXPECT_THAT(storedMarks(), testing::IsEmpty());
}

TEST_F(EegMarks, ShowAtTheSelectedComponentsOwnSite) {
    find<QTableWidget>("peaks").setCurrentCell(0, 0);
    EXPECT_THAT(find<Plot>("erpPlot").figure().title, says("Fronto-central"));
    EXPECT_EQ(shown("erpScalp"), nullptr);
}

TEST_F(EegMarks, OnAStretchDropItsTrialsUntilItIsCleared) {
    const QString kept = textIn("eegStatus");
    showTab("eegViews", "Traces");
    settle();
    find<QCheckBox>("markBadStretches").click();
    drag("signalPlot", {6, 0}, 3);
    ASSERT_EQ(storedEeg().badStretches.size(), 1U);
    EXPECT_NEAR(static_cast<double>(storedEeg().badStretches[0].length), 3 * 125, 5);
    EXPECT_THAT(textIn("eegNotes"), says("marked as bad"));
    EXPECT_EQ(find<Plot>("signalPlot").figure().veils.size(), 1U);

    drag("signalPlot", {4, 0}, 4);
    EXPECT_THAT(storedEeg().badStretches, testing::IsEmpty());
    EXPECT_EQ(textIn("eegStatus"), kept);
}

TEST_F(EegMarks, OnAChannelHaveItRepaired) {
    showTab("eegViews", "Traces");
    settle();
    QMenu* channels = find<QPushButton>("badChannels").menu();
    channels->popup({});
    channels->actions().at(1)->trigger();
    channels->close();
    settle();
    EXPECT_TRUE(storedEeg().channels.at(1).markedBad);
    EXPECT_THAT(textIn("eegNotes"), says("Cz is marked as bad", "repaired"));
}

} // namespace
} // namespace aurium::test
