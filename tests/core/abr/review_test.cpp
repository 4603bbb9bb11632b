#include "core/abr/review.h"
#include "core/abr/review_text.h"
#include "core/simulation/abr_waveform.h"
#include "core/statistics/ranks.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

constexpr AbrDevice clinicalDevice{20'000, 300, 1, 100, 3000};

std::vector<AbrTrace> tracesOf(const SimulatedEar& ear, const std::vector<int>& levelsDb, Random& random,
                               Ear side = Ear::Right, int replicates = 2) {
    std::vector<AbrTrace> traces;
    for (const int db : levelsDb) {
        for (int replicate = 0; replicate < replicates; ++replicate) {
            AbrTrace& trace = traces.emplace_back();
            trace.ear = side;
            trace.levelDb = db;
            trace.stimulus = Stimulus::click();
            trace.sampleRateHz = clinicalDevice.sampleRateHz;
            trace.microvolts = simulateResponse(ear, db, clinicalDevice, random);
        }
    }
    return traces;
}

AbrSeries reviewed(const std::vector<AbrTrace>& traces, const ReviewEdits& edits = {}) {
    return withEdits(pickAllWaves(traces), edits).at(0);
}

SimulatedEar quietEar() {
    SimulatedEar ear;
    ear.noiseMicrovolts = 0.008;
    return ear;
}

SimulatedEar deafEar(double noiseMicrovolts) {
    return {{0, 0, 0, 0, 0}, 0, 0, noiseMicrovolts};
}

/// Of one wave over many ears.
struct Tally {
    int absent = 0;
    int invented = 0;
    int present = 0;
    std::vector<double> errorsMs;

    void add(std::optional<double> trueMs, std::optional<double> markedMs) {
        ++(trueMs ? present : absent);
        invented += !trueMs && markedMs ? 1 : 0;
        if (trueMs && markedMs) {
            errorsMs.push_back(std::abs(*markedMs - *trueMs));
        }
    }
};

/// A quarter each: normal, delayed as a whole, delayed between the waves, and with waves missing.
SimulatedEar anyKindOfEar(int number, Random& random) {
    std::uniform_real_distribution uniform(0.0, 1.0);
    SimulatedEar ear = drawEarOf(drawPerson(false, random), random);
    ear.noiseMicrovolts *= 1 + 1.5 * uniform(random);
    ear.delayMs += number % 4 == 1 ? 0.3 + 1.2 * uniform(random) : 0;
    ear.conductionMs += number % 4 == 2 ? 0.3 + 1.2 * uniform(random) : 0;
    if (number % 4 == 3) {
        const std::array<std::pair<int, int>, 4> missing{{{0, 2}, {2, 5}, {3, 5}, {0, 5}}};
        const auto [first, end] = missing.at(number / 4 % 4);
        std::fill(ear.amplitudeFactors.begin() + first, ear.amplitudeFactors.begin() + end, 0);
    }
    return ear;
}

// The figures in docs/measurements.md are those that this test prints.
TEST(WavePicker, FindsKnownLatenciesAndSeldomInventsAWave) {
    std::array<Tally, 3> tallies;
    for (int number = 0; number < 400; ++number) {
        Random random = makeRandom(7, number);
        const SimulatedEar ear = anyKindOfEar(number, random);
        for (const AbrLevel& level : reviewed(tracesOf(ear, {80, 60, 40, 20}, random)).levels) {
            for (std::size_t wave = 0; wave < tallies.size(); ++wave) {
                const double ms = latenciesMsOf(ear, *level.db).at(2 * wave);
                tallies.at(wave).add(ear.amplitudeFactors.at(2 * wave) > 0 ? std::optional(ms) : std::nullopt,
                                     level.marks.at(wave).peakMs);
            }
        }
    }
    for (const Wave wave : clinicalWaves) {
        const auto& [absent, invented, present, errorsMs] = tallies.at(static_cast<std::size_t>(wave));
        const auto marked = static_cast<double>(errorsMs.size());
        const auto gross =
            static_cast<double>(std::count_if(errorsMs.begin(), errorsMs.end(), [](double ms) { return ms > 0.3; }));
        std::cout << "Wave " << waveName(wave).toStdString() << ": marked " << marked / present << ", median error "
                  << median(errorsMs) << " ms, over 0.3 ms " << gross / marked << ", false " << invented << " of "
                  << absent << '\n';
        EXPECT_GT(marked / present, wave == Wave::V ? 0.85 : 0.5);
        EXPECT_LT(median(errorsMs), 0.08);
        EXPECT_LT(gross / marked, 0.05);
        EXPECT_LT(invented, 0.06 * absent);
    }
}

TEST(WavePicker, TakesTheLastShoulderWhereWaveFourIsTheTaller) {
    Random random = makeRandom(1);
    SimulatedEar ear = quietEar();
    ear.amplitudeFactors[3] = 3;
    EXPECT_NEAR(reviewed(tracesOf(ear, {90}, random)).levels[0][Wave::V].peakMs.value(), 5.37, 0.15);
}

TEST(WavePicker, IsNotMisledByOneWildRun) {
    Random random = makeRandom(2);
    auto traces = tracesOf(quietEar(), {60}, random, Ear::Right, 4);
    traces[1].microvolts += tracesOf(deafEar(1), {60}, random)[0].microvolts;
    EXPECT_NEAR(reviewed(traces).levels[0][Wave::V].peakMs.value(), 5.88, 0.1);
}

TEST(WavePicker, TakesNoLateWaveThreeForFiveAndCallsNoCutOffWaveAbsent) {
    Random random = makeRandom(8);
    SimulatedEar ear = quietEar();
    ear.delayMs = 1.8;
    ear.amplitudeFactors[2] = 1.5;
    auto traces = tracesOf(ear, {80, 60, 40}, random);
    for (AbrTrace& trace : traces) {
        trace.microvolts.conservativeResize(std::lround((8 - trace.startMs) / trace.stepMs()));
    }
    const AbrSeries series = reviewed(traces);
    EXPECT_NEAR(series.levels[0][Wave::V].peakMs.value(), latenciesMsOf(ear, 80)[4], 0.15);
    EXPECT_EQ(series.levels[2].response, Presence::Inconclusive);
    EXPECT_THAT(reviewTable({&series}, {}).notes, testing::Contains(says("end before 10 ms")));
}

TEST(WavePicker, TakesNoCopyForAReplicate) {
    Random random = makeRandom(9);
    auto traces = tracesOf(deafEar(0.08), {80}, random, Ear::Right, 1);
    const double noise = reviewed(traces).levels[0][WaveMeasure::Noise].value();
    traces.push_back(traces[0]);
    const AbrSeries series = reviewed(traces);
    EXPECT_EQ(series.levels[0][WaveMeasure::Noise], noise);
    EXPECT_THAT(reviewTable({&series}, {}).notes, testing::Contains(says("copies")));
}

TEST(WavePicker, CallsNoEarWithEarlyWavesSilentAndYieldsToEdits) {
    Random random = makeRandom(10);
    const auto traces = tracesOf(quietEar(), {80}, random);
    const AbrSeries plain = reviewed(traces);
    EXPECT_EQ(thresholdText(reviewed(traces, {{markItem(plain, 80, Wave::V), editedToNone}})), "Not determined");
    const AbrLevel moved = reviewed(traces, {{markItem(plain, 80, Wave::V), "3.2"}}).levels[0];
    EXPECT_TRUE(plain.levels[0][Wave::III].peakMs && moved[Wave::I].peakMs);
    EXPECT_FALSE(moved[Wave::III].peakMs);
}

RC_GTEST_PROP(WavePicker, BearsAnyTraceAndKeepsItsMarksInOrder, ()) {
    std::vector<AbrTrace> traces(anyWhole(1, 4));
    for (AbrTrace& trace : traces) {
        trace.levelDb = anyWhole(0, 3) == 0 ? std::nullopt : std::optional(40 * anyWhole(0, 2));
        trace.sampleRateHz = anyWhole(2000, 50'000);
        trace.startMs = anyWhole(-2, 9);
        trace.microvolts = anyNoise(16, 400) * anyWhole(0, 2);
    }
    for (const AbrLevel& level : reviewed(traces).levels) {
        double lastMs = 0;
        for (const WaveMark& mark : level.marks) {
            RC_ASSERT(!mark.peakMs ||
                      (mark.peakMs > std::exchange(lastMs, *mark.peakMs) && mark.troughMs > mark.peakMs));
        }
        RC_ASSERT(std::isfinite(level[WaveMeasure::Noise].value()));
    }
}

TEST(LevelAverage, GivesTheMeanGapBetweenHalvesAsItsNoise) {
    Random random = makeRandom(3);
    auto traces = tracesOf(quietEar(), {80}, random);
    const Eigen::VectorXf sine = (Eigen::ArrayXf::LinSpaced(300, 0, 14.95F) * M_PI).sin();
    traces[1].microvolts = traces[0].microvolts + 0.1F * sine;
    EXPECT_NEAR(LevelAverage(traces).noise({}), 0.1 * 2 / M_PI, 0.002);

    traces[0].halvesMicrovolts.resize(300, 2);
    traces[0].halvesMicrovolts << traces[0].microvolts + 0.05F * sine, traces[0].microvolts - 0.05F * sine;
    EXPECT_NEAR(LevelAverage({traces[0]}).noise({}), 0.1 * 2 / M_PI, 0.002);

    // Of 16 runs with an SD of 0.2, each half's mean has 0.2 / √8.
    const double expected = std::sqrt(2 / M_PI) * std::sqrt(2) * 0.2 / std::sqrt(8);
    EXPECT_NEAR(LevelAverage(tracesOf(deafEar(0.2), {80}, random, Ear::Right, 16)).noise({}), expected,
                0.15 * expected);
}

TEST(Threshold, IsTheLowestClearLevelWithNoAbsentOneAbove) {
    Random random = makeRandom(4);
    const auto seriesWith = [&](const SimulatedEar& atSixty, const ReviewEdits& edits = {}) {
        auto traces = tracesOf(quietEar(), {80, 40}, random);
        for (const auto& more : {tracesOf(atSixty, {60}, random), tracesOf(deafEar(0.008), {20}, random)}) {
            traces.insert(traces.end(), more.begin(), more.end());
        }
        return reviewed(traces, edits);
    };
    const AbrSeries plain = seriesWith(quietEar());
    EXPECT_EQ(thresholdText(plain), "40 dB");
    EXPECT_EQ(plain.levels.back().response, Presence::Absent);
    const AbrSeries noisy = seriesWith(deafEar(0.2));
    EXPECT_EQ(noisy.levels[1].response, Presence::Inconclusive);
    EXPECT_EQ(noisy.threshold.db, 40);
    EXPECT_EQ(seriesWith(deafEar(0.008)).threshold.db, 80);
    EXPECT_EQ(seriesWith(quietEar(), {{markItem(plain, 40, Wave::V), editedToNone}}).threshold.db, 60);
    EXPECT_EQ(seriesWith(quietEar(), {{thresholdItem(plain), "25"}}).threshold.db, 25);
    EXPECT_EQ(thresholdText(reviewed(tracesOf(quietEar(), {80}, random))), "80 dB or lower");
    EXPECT_EQ(thresholdText(reviewed(tracesOf(deafEar(0.008), {80}, random))), "No response");
}

TEST(Norms, FlagADelayedEarBySignAndOnlyWhereTheyFit) {
    Random random = makeRandom(5);
    SimulatedEar delayed = quietEar();
    delayed.conductionMs = 0.8;
    auto traces = tracesOf(quietEar(), {75}, random);
    const auto left = tracesOf(delayed, {75}, random, Ear::Left);
    traces.insert(traces.end(), left.begin(), left.end());
    const auto textFor = [&](std::optional<int> age, int row) {
        const AbrReview review = withEdits(pickAllWaves(traces), {});
        const ReviewTable table = reviewTable(seriesFor(review, traces[0].stimulus.key()), {exampleNorms(), age});
        return table.cells.at(row).join(' ') + '\n' + table.notes.join(' ');
    };
    EXPECT_NEAR(exampleNorms().at(75, WaveMeasure::V)->mean, (5.47 + 5.64) / 2, 1e-9);
    EXPECT_FALSE(exampleNorms().at(95, WaveMeasure::V) || exampleNorms().at(35, WaveMeasure::I));
    EXPECT_EQ(textFor(40, 1).section('\n', 0, 0).count("↑"), 0);
    EXPECT_EQ(textFor(40, 2).section('\n', 0, 0).count("↑"), 7) << "III, V, three intervals and two ear differences";
    EXPECT_THAT(textFor(40, 2), says("Hood", "assumed to be in dB nHL"));
    EXPECT_THAT(textFor(0, 2), says("not applied", "age of 3"));
    for (AbrTrace& trace : traces) {
        trace.name = "75 dB SPL";
    }
    EXPECT_THAT(textFor(40, 2), says("not applied", "dB SPL"));
    for (AbrTrace& trace : traces) {
        trace.stimulus = Stimulus::tone(4000);
    }
    EXPECT_THAT(textFor(40, 2), says("not applied", "click"));
    EXPECT_FALSE(textFor(40, 2).contains("↑"));
}

} // namespace
} // namespace aurium::test
