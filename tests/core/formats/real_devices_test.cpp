#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QSet>

namespace aurium::test {
namespace {

qsizetype seriesIn(const std::vector<AbrTrace>& traces) {
    QSet<QString> keys;
    for (const AbrTrace& trace : traces) {
        keys.insert(seriesKey(trace));
    }
    return keys.size();
}

/// Returns the time of the highest sample within `reachMs` of `nearMs`.
double highestNear(const AbrTrace& trace, double nearMs, double reachMs) {
    const auto first = static_cast<Eigen::Index>((nearMs - reachMs - trace.startMs) / trace.stepMs());
    Eigen::Index highest = 0;
    trace.microvolts.segment(first, static_cast<Eigen::Index>(2 * reachMs / trace.stepMs())).maxCoeff(&highest);
    return trace.timeMs(first + highest);
}

TEST(RealDevices, SmartEpLevelsAreOneSeries) {
    SKIP_WITHOUT_REAL_DATA();
    // The file at 55 dB has another low-pass corner, and other sampling periods.
    std::vector<AbrTrace> traces = readRecording(realData("abr-clicks/P6/TEMP-06-55db.TXT")).traces;
    traces.push_back(readRecording(realData("abr-clicks/P6/TEMP-06-60db.TXT")).traces.at(0));
    EXPECT_EQ(seriesIn(traces), 1);
    EXPECT_EQ(traces.front().rateHz, 37.1);
}

TEST(RealDevices, EclipseExportIsReadWhole) {
    SKIP_WITHOUT_REAL_DATA();
    const Recording recording = readRecording(realData("abr-labelled/eclipse-marked/237.xml"));
    ASSERT_EQ(recording.traces.size(), 2U);
    const AbrTrace& trace = recording.traces[0];
    EXPECT_THAT(std::tuple(recording.statedDate, trace.transducer, trace.masked, trace.rateHz, trace.sweeps),
                testing::FieldsAre(QDate(2018, 3, 14), Transducer::Insert, false, 11, 4000));
    EXPECT_THAT(trace.displayFilter, testing::Optional(testing::FieldsAre(100, 1500)));
    EXPECT_THAT(trace.deviceNoiseMicrovolts, testing::Optional(testing::DoubleEq(0.07523)));
    EXPECT_THAT(trace.otherSettings, testing::IsEmpty());
    EXPECT_THAT(recording.warnings, testing::IsEmpty());
    EXPECT_EQ(trace.microvolts.size(), 450);
    ASSERT_EQ(trace.deviceMarks.size(), 3U);
    EXPECT_NEAR(trace.deviceMarks[2].peakMs, 5.2, 1e-9);
}

TEST(RealDevices, ArfHoldsTwoMice) {
    SKIP_WITHOUT_REAL_DATA();
    const Recordings recordings = readRecordings(realData("more-formats/Example ABR.arf"));
    EXPECT_EQ(recordings.size(), 2U);
    QMap<QString, std::vector<AbrTrace>> traces;
    for (const Recording& recording : recordings) {
        auto& own = traces[recording.statedPatient.id];
        own.insert(own.end(), recording.traces.begin(), recording.traces.end());
    }
    EXPECT_EQ(traces["Mouse 1"].size(), 131U);
    EXPECT_EQ(traces["Mouse 2"].size(), 130U);
    // Five tones in each ear.
    EXPECT_EQ(seriesIn(traces["Mouse 1"]), 10);
}

TEST(RealDevices, TdtExportsAreOneSeriesOfClicks) {
    SKIP_WITHOUT_REAL_DATA();
    for (const char* name : {"more-formats/hearing.txt", "formats/abr/sample_TDT_RZ.csv"}) {
        const auto traces = readRecording(realData(name)).traces;
        EXPECT_EQ(seriesIn(traces), 1) << name;
        EXPECT_EQ(std::tuple(traces.at(0).stimulus.key(), traces[0].levelDb), std::tuple("click", 90)) << name;
        EXPECT_NEAR(traces[0].sampleRateHz, 24'414, 1) << name;
    }
    EXPECT_EQ(readRecording(realData("more-formats/hearing.txt")).traces.at(9).microvolts.size(), 292);
}

TEST(RealDevices, CftsHasFiveSilentRuns) {
    SKIP_WITHOUT_REAL_DATA();
    const auto traces = readRecording(realData("more-formats/ABR-142-10")).traces;
    EXPECT_EQ(traces.size(), 24U);
    EXPECT_EQ(std::count_if(traces.begin(), traces.end(), [](const AbrTrace& one) { return one.isControl; }), 5);
}

TEST(RealDevices, Cfts3HasATraceForEachLevel) {
    SKIP_WITHOUT_REAL_DATA();
    const auto traces = readRecording(realData("more-formats/XYZ999-ABR-15-1000.tsv")).traces;
    ASSERT_EQ(traces.size(), 13U);
    EXPECT_THAT(std::tuple(traces[12].ear, traces[12].stimulus.key(), traces[12].levelDb, traces[12].sampleRateHz),
                testing::FieldsAre(Ear::Right, "1 kHz tone", 80, 25'000));
}

TEST(RealDevices, Cfts3FromSmartEpHasItsResponseAfterTheStimulus) {
    SKIP_WITHOUT_REAL_DATA();
    const AbrTrace loudest = readRecording(realData("more-formats/1-6-2-1-WT_ABR1 CLICK IHS.tsv")).traces.at(15);
    EXPECT_NEAR(highestNear(loudest, 0, 15), 2, 1);
}

TEST(RealDevices, BioLogicFirstMarkStandsOnAPeak) {
    SKIP_WITHOUT_REAL_DATA();
    for (const char* name : {"more-formats/bio-logic-1.txt", "more-formats/bio-logic-2.txt"}) {
        const AbrTrace trace = readRecording(realData(name)).traces.at(0);
        ASSERT_EQ(trace.deviceMarks.size(), 7U);
        EXPECT_NEAR(highestNear(trace, trace.deviceMarks[0].peakMs, 1), trace.deviceMarks[0].peakMs, 0.2) << name;
    }
}

} // namespace
} // namespace aurium::test
