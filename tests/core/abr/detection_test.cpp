#include "core/abr/detection.h"
#include "tests/core/abr/simulated_series.h"
#include "tests/support/checks.h"

// waves-bench measures the rates of error over thousands of ears.

namespace aurium::test {
namespace {

SimulatedEar infantEar() {
    SimulatedEar ear;
    ear.conductionMs = 1.2;
    ear.delayMs = 0.5;
    ear.slowWaveMicrovolts = 0.3;
    return ear;
}

TEST(Detection, SeldomCallsADeafEarHearing) {
    int hearing = 0;
    for (const Interference interference : allInterferences) {
        Random random = makeRandom(11, static_cast<std::uint64_t>(interference));
        for (int ear = 0; ear < 20; ++ear) {
            hearing += pickedSeries(deafTraces(drawSession(interference, random), random)).threshold.db ? 1 : 0;
        }
    }
    EXPECT_LE(hearing, 3) << "of 160";
}

TEST(Detection, FollowsLoneTracesDownUnevenSteps) {
    for (const double windowMs : {12, 15, 25}) {
        Random random = makeRandom(1);
        SimulatedSession session = sessionAt({90, 60, 50, 35, 30, 20, 10}, 1);
        session.windowMs = windowMs;
        EXPECT_EQ(pickedSeries(hearingTraces(session, random, infantEar(), 30)).threshold.db, 30) << windowMs;
    }
}

TEST(Detection, FindsALoneTraceOfEightMillisecondsByItsNeighbours) {
    Random random = makeRandom(2);
    SimulatedSession session = sessionAt({90, 80, 70}, 1, 0.03);
    session.windowMs = 8;
    EXPECT_EQ(classesOf(pickedSeries(hearingTraces(session, random))), "CCC");
}

TEST(Detection, PassesOverANoisyLevel) {
    int right = 0;
    for (int seed = 0; seed < 20; ++seed) {
        Random random = makeRandom(seed);
        const AbrSeries series =
            pickedSeries(joinedTraces({hearingTraces(sessionAt({80, 60, 40, 30, 20}, 1), random, {}, 30),
                                       hearingTraces(sessionAt({50}, 1, 0.6), random)}));
        EXPECT_NE(series.levelAt(50)->response, Presence::Absent);
        right += series.threshold.db == 30 ? 1 : 0;
    }
    EXPECT_GE(right, 18);
}

TEST(Detection, DoesNotDependOnTheScale) {
    Random random = makeRandom(4);
    auto traces = hearingTraces(sessionAt({80, 60, 40, 20}, 1, 0.04), random, {}, 40);
    const auto plain = detectResponses(pickedSeries(traces));
    for (AbrTrace& trace : traces) {
        trace.microvolts *= 0.01F;
    }
    const auto scaled = detectResponses(pickedSeries(traces));
    for (std::size_t level = 0; level < plain.size(); ++level) {
        EXPECT_NEAR(scaled[level].confidence, plain[level].confidence, 1e-3);
    }
}

TEST(Detection, FollowsNoWaveThatJumpsTwoMillisecondsInTenDecibels) {
    Random random = makeRandom(5);
    SimulatedEar late;
    late.delayMs = 2.1;
    late.amplitudeFactors = {0, 0, 0, 1, 1};
    const auto traces =
        joinedTraces({hearingTraces(sessionAt({80, 70, 60}), random), hearingTraces(sessionAt({50}), random, late)});
    EXPECT_EQ(classesOf(pickedSeries(traces)), "CCC?");
}

TEST(Detection, TakesWavesOneToThreeForNoResponse) {
    SimulatedEar ear;
    ear.amplitudeFactors = {1, 1, 1, 0, 0};
    for (int seed = 0; seed < 5; ++seed) {
        Random random = makeRandom(seed);
        const AbrSeries series = pickedSeries(hearingTraces(sessionAt({90, 80, 70}), random, ear));
        EXPECT_EQ(classesOf(series), "???");
        EXPECT_TRUE(series.levels[0][Wave::I].peakMs);
    }
}

TEST(Detection, CallsNoWaveAbsentThatIsDueAfterTheTraceEnds) {
    Random random = makeRandom(8);
    SimulatedEar ear;
    ear.delayMs = 1.8;
    SimulatedSession session = sessionAt({80, 60, 20});
    session.windowMs = 8;
    EXPECT_EQ(pickedSeries(hearingTraces(session, random, ear)).levels[2].response, Presence::Inconclusive);
}

TEST(Detection, CallsNoFlatLineAbsent) {
    Random random = makeRandom(8);
    auto traces = deafTraces(sessionAt({80}, 1), random);
    traces[0].microvolts.setConstant(0.3F);
    EXPECT_EQ(classesOf(pickedSeries(traces)), "?");
}

TEST(Detection, LetsAControlRunChangeNoMark) {
    Random random = makeRandom(6);
    auto traces = hearingTraces(sessionAt({80}), random);
    const AbrLevel plain = pickedSeries(traces).levels[0];
    traces.push_back(deafTraces(sessionAt({80}, 1), random).front());
    traces.back().isControl = true;
    const AbrLevel controlled = pickedSeries(traces).levels[0];
    EXPECT_EQ(controlled[WaveMeasure::V].value(), plain[WaveMeasure::V]);
    EXPECT_EQ(controlled[WaveMeasure::AmplitudeV], plain[WaveMeasure::AmplitudeV]);
}

TEST(UkRule, AsksForReplicates) {
    Random random = makeRandom(7);
    const auto traces = joinedTraces(
        {hearingTraces(sessionAt({80}, 1), random), hearingTraces(sessionAt({60, 40, 20}), random, {}, 40)});
    const AbrSeries series = pickedSeries(traces, {}, DetectionRule::Uk);
    EXPECT_EQ(classesOf(series), "?CC-");
    EXPECT_FALSE(series.levels[1].confidence);
}

TEST(UkRule, AsksForFortyNanovolts) {
    Random random = makeRandom(7);
    SimulatedEar ear;
    ear.amplitudeFactors.fill(0.05);
    const auto traces = hearingTraces(sessionAt({80}, 2, 0.001), random, ear);
    EXPECT_EQ(classesOf(pickedSeries(traces)), "C");
    EXPECT_EQ(classesOf(pickedSeries(traces, {}, DetectionRule::Uk)), "?");
}

TEST(Inversion, IsSeenOnlyWhereTheLeadsAreSwapped) {
    for (int seed = 0; seed < 6; ++seed) {
        Random random = makeRandom(seed);
        auto traces =
            hearingTraces(sessionAt({80, 60, 40}, 1 + seed % 2), random, seed < 3 ? infantEar() : SimulatedEar{});
        EXPECT_FALSE(looksUpsideDown(pickedSeries(traces)));
        for (AbrTrace& trace : traces) {
            trace.microvolts *= -1;
        }
        EXPECT_TRUE(looksUpsideDown(pickedSeries(traces))) << seed;
        EXPECT_FALSE(looksUpsideDown(pickedSeries(deafTraces(sessionAt({80, 60, 40}), random))));
    }
}

} // namespace
} // namespace aurium::test
