#include "core/abr/microphonic.h"
#include "core/abr/noise.h"
#include "core/abr/peaks.h"
#include "tests/core/abr/simulated_series.h"
#include "tests/support/checks.h"

namespace aurium::test {
namespace {

Eigen::VectorXf halfKilohertzSine() {
    return (Eigen::ArrayXf::LinSpaced(300, 0, 14.95F) * M_PI).sin();
}

SimulatedSession sessionWithMicrophonic(std::vector<Polarity> runs) {
    SimulatedSession session = sessionAt({90, 80});
    session.runs = std::move(runs);
    session.interference = Interference::Microphonic;
    return session;
}

constexpr Polarity rarefied = Polarity::Rarefaction;
constexpr Polarity condensed = Polarity::Condensation;

TEST(LevelAverage, GivesTheMeanGapBetweenTwoRunsAsItsNoise) {
    Random random = makeRandom(3);
    auto traces = hearingTraces(sessionAt({80}), random);
    traces[1].microvolts = traces[0].microvolts + 0.1F * halfKilohertzSine();
    EXPECT_NEAR(LevelAverage(traces).noise({}), 0.1 * 2 / M_PI, 0.002);
}

TEST(LevelAverage, TakesADevicesHalvesForReplicates) {
    Random random = makeRandom(3);
    AbrTrace trace = hearingTraces(sessionAt({80}), random).front();
    trace.halvesMicrovolts.resize(300, 2);
    trace.halvesMicrovolts << trace.microvolts + 0.05F * halfKilohertzSine(),
        trace.microvolts - 0.05F * halfKilohertzSine();
    EXPECT_NEAR(LevelAverage({trace}).noise({}), 0.1 * 2 / M_PI, 0.002);
}

TEST(LevelAverage, GivesTheGapOverAllHalvingsOfManyRuns) {
    Random random = makeRandom(3);
    // Of 16 runs with an SD of 0.2, each half's mean has 0.2 / √8.
    const double expected = std::sqrt(2 / M_PI) * std::sqrt(2) * 0.2 / std::sqrt(8);
    EXPECT_NEAR(LevelAverage(deafTraces(sessionAt({80}, 16, 0.2), random)).noise({}), expected, 0.15 * expected);
}

TEST(LevelAverage, TakesNoCopyForAReplicate) {
    Random random = makeRandom(9);
    const AbrTrace trace = deafTraces(sessionAt({80}), random).front();
    const LevelAverage average({trace, trace});
    EXPECT_FALSE(average.isReplicated());
    EXPECT_TRUE(average.hasCopies());
}

TEST(LevelAverage, KeepsALowTonesLongWindow) {
    Random random = makeRandom(1);
    SimulatedSession session = sessionAt({80});
    session.windowMs = 30;
    session.stimulus = Stimulus::tone(500);
    EXPECT_NEAR(LevelAverage(deafTraces(session, random)).endMs(), 25, 0.1);
}

TEST(LevelAverage, EndsWhereADeviceBeganToFillTheWindow) {
    Random random = makeRandom(1);
    auto traces = deafTraces(sessionAt({80}, 1), random);
    traces[0].microvolts.tail(60).setZero();
    EXPECT_NEAR(LevelAverage(traces).endMs(), 12, 0.11);
}

TEST(Polarities, CancelTheMicrophonicHoweverManyRunsEachHas) {
    Random random = makeRandom(2);
    auto traces = deafTraces(sessionWithMicrophonic({rarefied, rarefied, rarefied, condensed}), random);
    traces.resize(4);
    const LevelAverage average(traces);
    EXPECT_LT(average.curve().cwiseAbs().maxCoeff(), 0.03);
    EXPECT_GT(average.polarityDifference().value().cwiseAbs().maxCoeff(), 0.15);
}

TEST(Polarities, DifferByNoNoise) {
    for (const auto& runs : {std::vector{rarefied, condensed}, {rarefied, condensed, rarefied, condensed}}) {
        for (int seed = 0; seed < 5; ++seed) {
            Random random = makeRandom(seed);
            const AbrLevel level = pickedSeries(hearingTraces(sessionWithMicrophonic(runs), random)).levels[0];
            EXPECT_EQ(level.response, Presence::Clear);
            EXPECT_LT(level[WaveMeasure::Noise].value(), 0.02);
            EXPECT_GT(level[WaveMeasure::Correlation].value(), 0.9);
        }
    }
}

TEST(Polarities, ShowAMicrophonicWithNoNeuralResponse) {
    for (int seed = 0; seed < 5; ++seed) {
        Random random = makeRandom(seed);
        const SimulatedSession session = sessionWithMicrophonic({rarefied, condensed});
        EXPECT_TRUE(hasMicrophonicOnly(pickedSeries(deafTraces(session, random))));
        const AbrSeries normal = pickedSeries(hearingTraces(session, random));
        EXPECT_TRUE(showsMicrophonic(normal, normal.levels[0]));
        EXPECT_FALSE(hasMicrophonicOnly(normal));
    }
}

TEST(Polarities, ShowNoMicrophonicInNoise) {
    SimulatedSession session = sessionWithMicrophonic({rarefied, condensed});
    session.interference = Interference::None;
    session.noiseMicrovolts = 0.05;
    for (int seed = 0; seed < 30; ++seed) {
        Random random = makeRandom(seed);
        EXPECT_FALSE(hasMicrophonicOnly(pickedSeries(deafTraces(session, random))));
    }
}

TEST(Polarities, TakeRipplesThatStayWithTheTubeClampedForAnArtefact) {
    Random random = makeRandom(4);
    auto traces = deafTraces(sessionWithMicrophonic({rarefied, condensed}), random);
    AbrTrace clamped = traces.front();
    clamped.isControl = true;
    traces.push_back(clamped);
    EXPECT_FALSE(hasMicrophonicOnly(pickedSeries(traces)));
}

TEST(ResidualNoise, OfALoneTraceLeavesOutItsSlowWave) {
    Random random = makeRandom(5);
    SimulatedEar ear;
    ear.slowWaveMicrovolts = 0.4;
    EXPECT_LT(residualNoises(pickedSeries(hearingTraces(sessionAt({80}, 1), random, ear)), broadWaves)[0], 0.025);
}

TEST(ResidualNoise, OfALoneTraceIsTheDevicesFigure) {
    Random random = makeRandom(5);
    auto traces = deafTraces(sessionAt({80}, 1), random);
    traces[0].deviceNoiseMicrovolts = 0.05;
    EXPECT_DOUBLE_EQ(residualNoises(pickedSeries(traces), broadWaves)[0], gapPerStandardError * 0.05);
}

TEST(ResidualNoise, OfALoneTraceHeedsWhatCameBeforeTheStimulus) {
    Random random = makeRandom(5);
    auto traces = deafTraces(sessionAt({80}, 1), random);
    traces[0].startMs = -4;
    traces[0].microvolts.head(70) *= 10;
    EXPECT_GT(residualNoises(pickedSeries(traces), broadWaves)[0], 0.04);
}

TEST(ResidualNoise, OfALoneTraceHeedsTheControlRuns) {
    Random random = makeRandom(5);
    auto controls = deafTraces(sessionAt({80}, 2, 0.1), random);
    for (AbrTrace& control : controls) {
        control.isControl = true;
    }
    const AbrSeries series = pickedSeries(joinedTraces({deafTraces(sessionAt({80}, 1), random), controls}));
    EXPECT_GT(residualNoises(series, broadWaves)[0], 0.05);
}

} // namespace
} // namespace aurium::test
