#include "core/simulation/conductive_loss.h"
#include "core/store/norm_tables.h"
#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"
#include "tests/support/abr_series.h"
#include "tests/support/programs.h"
#include "ui/plots/plot.h"

#include <QTest>

namespace aurium::test {
namespace {

class SeriesWindow : public Window {
public:
    void showVisitOf(const std::vector<AbrTrace>& traces, const VisitDetails& details = {}) {
        Patient patient;
        patient.id = "P1";
        const Key key = addPatient(database, patient);
        StoredRecording recording;
        recording.format = "abr-table";
        recording.file = "a.csv";
        recording.traces = traces;
        saveVisit(database, key, {0, {2024, 1, 31}, true, details});
        addRecording(database, key, {2024, 1, 31}, recording);
        open();
    }

    void showConductiveLoss() {
        Random random = makeRandom(2);
        showVisitOf(simulateConductiveLoss(random).traces, conductiveLossDetails());
    }

    [[nodiscard]] AbrReview storedReview() { return loadPatientFile(database, "P1").visits.at(0).review; }

    [[nodiscard]] QStringList namesIn(const QString& plot) const {
        QStringList names;
        for (const Series& series : find<Plot>(plot).figure().series) {
            names.append(series.name);
        }
        return names;
    }
};

TEST_F(SeriesWindow, SummaryOpensWithEachEarsThresholds) {
    showConductiveLoss();
    EXPECT_THAT(textIn("findings_left"), says("0.5 kHz tone", "60 dB nHL", "20 dB nHL (masked)", "40 dB"));
    EXPECT_THAT(textIn("findings_right"), testing::Not(says("Bone")));
}

TEST_F(SeriesWindow, EachSeriesHasItsOwnThreshold) {
    showConductiveLoss();
    showTab("patientTabs", "ABR");
    choose("series", "1 kHz tone, bone conduction, masked · L 20 dB nHL");
    choose("firstThreshold", "25 dB nHL*");
    settle();
    for (const AbrSeries& series : storedReview()) {
        EXPECT_EQ(series.threshold.isEdited, series.isBone() && series.stimulus == Stimulus::tone(1000));
    }
}

TEST_F(SeriesWindow, CorrectsTheAudiogramOnlyOnceTheClinicAsks) {
    showConductiveLoss();
    showTab("patientTabs", "ABR");
    showTab("abrViews", "Audiogram");
    EXPECT_EQ(find<Plot>("abrAudiogram").figure().y.label, "Level (dB nHL)");
    EXPECT_EQ(find<Plot>("abrAudiogram").figure().errorBands.size(), 4U) << "a gap at each frequency";
    EXPECT_THAT(namesIn("pureToneAudiogram"), testing::Contains("L bone conduction"));
    click("hearingCorrections");
    click("exampleCorrections");
    click("saveForm");
    settle();
    EXPECT_EQ(find<Plot>("abrAudiogram").figure().y.label, "Level (dB eHL)");
    EXPECT_THAT(textIn("findings_left"), says("60 dB nHL (40 dB eHL, masked)"));
}

TEST_F(SeriesWindow, ReportNamesTheRuleThatTheClinicChose) {
    showConductiveLoss();
    showTab("patientTabs", "ABR");
    showTab("abrViews", "Measures");
    choose("detectionRule", "UK rule");
    settle();
    showTab("patientTabs", "Summary");
    click("exportReport");
    giveFile(scratch.path("r.pdf"));
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).join(' '),
                says("Findings", "UK rule", "insert earphones", "21.1/s", "V/I ratio", "Further series"));
}

TEST_F(SeriesWindow, DrawsTheFarChannelTheMicrophonicAndControlRuns) {
    using Of = AbrConditions;
    AbrVisit visit;
    visit.add(with(rightClicks(), &Of::polarity, Polarity::Rarefaction), {80})
        .add(with(rightClicks(), &Of::polarity, Polarity::Condensation), {80})
        .add(with(rightClicks(), &Of::channel, RecordingChannel::fromKey("contralateral")), {80})
        .add(with(rightClicks(), &Of::isControl, true), {80}, {200});
    showVisitOf(visit.traces);
    showTab("patientTabs", "ABR");
    EXPECT_THAT(namesIn("firstStack"),
                testing::IsSupersetOf({"contralateral", "Difference of the polarities", "Control run"}));
}

TEST_F(SeriesWindow, JoinsTracesThatWereKeptApart) {
    AbrVisit visit;
    visit.add(rightClicks(), {80}).traces.back().otherSettings = {{AbrConditions::titleWords, "asleep"}};
    showVisitOf(visit.traces);
    showTab("patientTabs", "ABR");
    EXPECT_THAT(textIn("recordingWarnings"), says("kept apart", "asleep"));
    click("joinSeries");
    click("confirm");
    settle();
    EXPECT_EQ(storedReview().size(), 1U);
}

TEST_F(SeriesWindow, TurnsAnUpsideDownSeriesOver) {
    AbrVisit visit;
    for (AbrTrace& trace : visit.add(rightClicks(), {80, 60, 40}).traces) {
        trace.microvolts *= -1;
    }
    showVisitOf(visit.traces);
    showTab("patientTabs", "ABR");
    EXPECT_THAT(textIn("recordingWarnings"), says("upside down"));
    click("turnSeries");
    click("confirm");
    settle();
    EXPECT_NEAR(storedReview().at(0).levels[0][WaveMeasure::V].value(), 5.47, 0.1);
}

TEST_F(SeriesWindow, AdoptsTheDevicesMarks) {
    AbrVisit visit;
    visit.add(rightClicks(), {80}).traces[0].deviceMarks = {{"V", 5.7}};
    showVisitOf(visit.traces);
    showTab("patientTabs", "ABR");
    EXPECT_THAT(namesIn("firstStack"), testing::Contains("Device's marks"));
    click("adoptDeviceMarks");
    settle();
    EXPECT_EQ(storedReview().at(0).levels[0][WaveMeasure::V], 5.7);
}

TEST_F(SeriesWindow, AcceptsASuggestionWithOneKey) {
    AbrVisit visit;
    visit.add(rightClicks(), {80});
    // Noise that the two runs do not share, as large as the response.
    const Eigen::VectorXf noise = 0.2F * (Eigen::ArrayXf::LinSpaced(300, 0, 40)).sin();
    visit.traces[0].microvolts += noise;
    visit.traces[1].microvolts -= noise;
    useDetectionRule(database, DetectionRule::Uk);
    showVisitOf(visit.traces);
    ASSERT_FALSE(storedReview().at(0).threshold.db);
    showTab("patientTabs", "ABR");
    EXPECT_THAT(namesIn("firstStack"), testing::Contains("Suggestion, 80 dB"));
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    find<Plot>("firstStack").setFocus();
    QTest::keyClick(&find<Plot>("firstStack"), Qt::Key_S);
    settle();
    EXPECT_EQ(storedReview().at(0).threshold.db, 80);
}

} // namespace
} // namespace aurium::test
