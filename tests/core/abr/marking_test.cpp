#include "core/abr/review_warnings.h"
#include "core/abr/species.h"
#include "core/statistics/ranks.h"
#include "tests/core/abr/simulated_series.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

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

/// Returns a mouse's lone traces: a small summating potential, then five waves 0.95 ms apart, of which II is the
/// largest.
std::vector<AbrTrace> mouseTraces(double oneMs, double microvolts, Random& random) {
    SimulatedSession session = sessionAt({80, 70, 60, 50, 40, 30, 20}, 1, 0.04 * microvolts);
    session.stimulus = Stimulus::tone(16'000);
    session.windowMs = 10;
    session.noiseCornerHz = 1500;
    std::vector<AbrTrace> traces = deafTraces(session, random);
    for (AbrTrace& trace : traces) {
        const double db = trace.levelDb.value();
        const Eigen::ArrayXd ms = Eigen::ArrayXd::LinSpaced(200, 0, 9.95) - oneMs - 0.01 * (80 - db);
        const auto bell = [&](double centreMs) -> Eigen::ArrayXd {
            return (-((ms - centreMs) / 0.16).square() / 2).exp();
        };
        Eigen::ArrayXd response = 0.1 * bell(-0.55);
        double peakMs = 0;
        for (const double size : {0.5, 1.0, 0.6, 0.6, 0.3}) {
            response += size * (bell(peakMs) - bell(peakMs + 0.45));
            peakMs += 0.95;
        }
        trace.microvolts += (microvolts * std::max(db - 30, 0.0) / 50 * response).cast<float>().matrix();
    }
    return traces;
}

std::vector<AbrTrace> mouseTracesThatStateNothing(Random& random) {
    std::vector<AbrTrace> traces = mouseTraces(2.2, 0.2, random);
    for (AbrTrace& trace : traces) {
        static_cast<AbrConditions&>(trace) = {};
    }
    return traces;
}

TEST(Species, OfAMouseIsToldByItsWavesWithAWarning) {
    Random random = makeRandom(1, 0);
    const std::vector<AbrTrace> traces = mouseTracesThatStateNothing(random);
    const AbrReview review = pickAllWaves(traces);
    EXPECT_NEAR(review.at(0).levels[0][Wave::I].peakMs.value(), 2.2, 0.1);
    EXPECT_THAT(reviewWarnings(traces, review).texts(), testing::ElementsAre(says("rodent", "--species human")));
}

TEST(Species, IsNotGuessedAgainstAClinicsConditions) {
    Random random = makeRandom(1, 0);
    std::vector<AbrTrace> traces = mouseTracesThatStateNothing(random);
    for (AbrTrace& trace : traces) {
        trace.ear = Ear::Left;
    }
    EXPECT_FALSE(pickedSeries(traces).isAnimal());
}

TEST(Species, OfADeafEarWithAMicrophonicIsNeverAnAnimals) {
    for (int number = 0; number < 300; ++number) {
        Random random = makeRandom(8, number);
        AbrSeries series;
        SimulatedSession session = drawSession(Interference::Microphonic, random);
        session.runs = {Polarity::Rarefaction};
        for (const AbrTrace& trace : deafTraces(session, random)) {
            series.levels.emplace_back(trace.levelDb, std::vector{trace});
        }
        EXPECT_FALSE(looksLikeAnimal(series)) << number;
    }
}

TEST(Marking, FindsKnownLatenciesButSeldomInventsAWave) {
    std::array<Tally, clinicalWaves.size()> tallies;
    for (int number = 0; number < 160; ++number) {
        Random random = makeRandom(7, number);
        const SimulatedEar ear = anyKindOfEar(number, random);
        SimulatedSession session = sessionAt({80, 60, 40, 20}, 2, ear.noiseMicrovolts);
        session.highPassHz = 100;
        session.noiseCornerHz = 1500;
        for (const AbrLevel& level : pickedSeries(hearingTraces(session, random, ear)).levels) {
            for (std::size_t wave = 0; wave < tallies.size(); ++wave) {
                const double ms = latenciesMsOf(ear, *level.db).at(2 * wave);
                tallies.at(wave).add(ear.amplitudeFactors.at(2 * wave) > 0 ? std::optional(ms) : std::nullopt,
                                     level[clinicalWaves.at(wave)].peakMs);
            }
        }
    }
    for (std::size_t wave = 0; wave < tallies.size(); ++wave) {
        const auto& [absent, invented, present, errorsMs] = tallies.at(wave);
        const auto marked = static_cast<double>(errorsMs.size());
        const auto gross =
            static_cast<double>(std::count_if(errorsMs.begin(), errorsMs.end(), [](double ms) { return ms > 0.3; }));
        std::cout << "Wave " << waveName(clinicalWaves.at(wave)).toStdString() << ": marked " << marked / present
                  << ", median error " << median(errorsMs) << " ms, over 0.3 ms " << gross / marked << ", false "
                  << invented << " of " << absent << '\n';
        EXPECT_GT(marked / present, clinicalWaves.at(wave) == Wave::V ? 0.85 : 0.5);
        EXPECT_LT(median(errorsMs), 0.08);
        EXPECT_LT(gross / marked, 0.05);
        EXPECT_LT(invented, 0.06 * absent);
    }
}

TEST(Marking, TakesTheLastShoulderWhereWaveFourIsTheTaller) {
    Random random = makeRandom(1);
    SimulatedEar ear;
    ear.amplitudeFactors[3] = 3;
    EXPECT_NEAR(pickedSeries(hearingTraces(sessionAt({90}), random, ear)).levels[0][Wave::V].peakMs.value(), 5.37,
                0.15);
}

TEST(Marking, IsNotMisledByOneWildRun) {
    Random random = makeRandom(2);
    auto traces = hearingTraces(sessionAt({60}, 4), random);
    traces[1].microvolts += deafTraces(sessionAt({60}, 1, 1), random)[0].microvolts;
    EXPECT_NEAR(pickedSeries(traces).levels[0][Wave::V].peakMs.value(), 5.88, 0.1);
}

TEST(Marking, TakesNoLateWaveThreeForFiveInAShortTrace) {
    Random random = makeRandom(8);
    SimulatedEar ear;
    ear.delayMs = 1.8;
    ear.amplitudeFactors[2] = 1.5;
    SimulatedSession session = sessionAt({80, 60, 40});
    session.windowMs = 8;
    EXPECT_NEAR(pickedSeries(hearingTraces(session, random, ear)).levels[0][Wave::V].peakMs.value(),
                latenciesMsOf(ear, 80).back(), 0.15);
}

TEST(Marking, FindsWaveFiveFromAChirpsTimeToALowTonesInAnInfant) {
    for (const auto& [stimulus, delayMs] : {std::pair{Stimulus::chirp(), -1.4},
                                            {Stimulus{}, -1.1},
                                            {Stimulus::click(), 3.0},
                                            {Stimulus::tone(500), 5.0}}) {
        Random random = makeRandom(3);
        SimulatedEar ear;
        ear.delayMs = delayMs;
        SimulatedSession session = sessionAt({80, 60, 40}, 1);
        session.stimulus = stimulus;
        session.windowMs = 25;
        for (const AbrLevel& level : pickedSeries(hearingTraces(session, random, ear)).levels) {
            EXPECT_NEAR(level[Wave::V].peakMs.value_or(0), latenciesMsOf(ear, *level.db).back(), 0.15) << delayMs;
        }
    }
}

TEST(Marking, FindsAMousesFiveWavesAtAnyDelayOrScale) {
    for (const auto& [oneMs, microvolts] : {std::pair{1.3, 3.0}, {2.3, 0.05}}) {
        Random random = makeRandom(4);
        const AbrSeries series = pickedSeries(mouseTraces(oneMs, microvolts, random));
        EXPECT_EQ(series.threshold.db, 40);
        for (const Wave wave : allWaves) {
            EXPECT_NEAR(series.levelAt(60)->marks.at(static_cast<std::size_t>(wave)).peakMs.value_or(0),
                        oneMs + 0.2 + 0.95 * static_cast<int>(wave), 0.1);
        }
    }
}

TEST(Marking, OnlySuggestsAWaveWhereTheLevelIsInconclusive) {
    Random random = makeRandom(5);
    const AbrSeries series = pickedSeries(hearingTraces(sessionAt({80}, 1), random), {}, DetectionRule::Uk);
    EXPECT_NEAR(series.levels[0].suggestion.peakMs.value(), 5.47, 0.1);
    EXPECT_FALSE(series.levels[0][WaveMeasure::V]);
    EXPECT_FALSE(series.threshold.db);
}

TEST(Marking, YieldsToAnEditThatItIsOutOfOrderWith) {
    Random random = makeRandom(10);
    const auto traces = hearingTraces(sessionAt({80}), random);
    const AbrSeries plain = pickedSeries(traces);
    const AbrLevel moved = pickedSeries(traces, {{markItem(plain, 80, Wave::V), "3.2"}}).levels[0];
    EXPECT_TRUE(plain.levels[0][Wave::III].peakMs && moved[Wave::I].peakMs);
    EXPECT_FALSE(moved[Wave::III].peakMs);
}

RC_GTEST_PROP(Marking, KeepsItsMarksInOrderOnAnyTraces, ()) {
    std::vector<AbrTrace> traces(anyWhole(1, 4));
    const Stimulus stimulus = Stimulus::tone(250 * anyWhole(0, 2) * anyWhole(1, 30));
    for (AbrTrace& trace : traces) {
        trace.stimulus = stimulus;
        trace.polarity = static_cast<Polarity>(anyWhole(0, 3));
        trace.levelDb = anyWhole(0, 3) == 0 ? std::nullopt : std::optional(40 * anyWhole(0, 2));
        trace.sampleRateHz = anyWhole(2000, 50'000);
        trace.startMs = anyWhole(-2, 9);
        trace.microvolts = anyNoise(16, 400) * anyWhole(0, 2);
    }
    for (const AbrLevel& level : pickedSeries(traces).levels) {
        double lastMs = 0;
        for (const WaveMark& mark : level.marks) {
            if (mark.peakMs) {
                RC_ASSERT(*mark.peakMs > lastMs);
                RC_ASSERT(mark.troughMs.value() > *mark.peakMs);
                lastMs = *mark.peakMs;
            }
        }
        RC_ASSERT(std::isfinite(level[WaveMeasure::Noise].value()));
        RC_ASSERT(level.confidence >= 0 && level.confidence <= 1);
    }
}

} // namespace
} // namespace aurium::test
