#include "core/statistics/calibration.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

/// A case per patient. The labels' means lie `gap` apart, so the true log of the likelihood ratio is gap × score.
std::vector<Scored> binormalScores(int count, double gap, Random& random) {
    const Eigen::VectorXf noise = whiteNoise(count, random);
    std::vector<Scored> scores(count);
    for (int patient = 0; patient < count; ++patient) {
        const bool positive = patient % 2 == 0;
        scores[patient] = {noise[patient] + (positive ? gap : -gap) / 2, positive, patient};
    }
    return scores;
}

/// Five folds of a nearest-mean classifier on 50 features of noise, where folds' errors are most alike.
std::vector<Scored> crossValidatedNoise(int count, Random& random) {
    constexpr Eigen::Index features = 50;
    const Eigen::MatrixXf noise = whiteNoise(features * count, random).reshaped(features, count);
    const Eigen::MatrixXf likeness = noise.transpose() * noise;
    std::vector<Scored> scores(count);
    for (int patient = 0; patient < count; ++patient) {
        scores[patient] = {0, patient % 2 == 0, patient};
        for (int other = 0; other < count; ++other) {
            const double sign = other % 2 == 0 ? 1 : -1;
            scores[patient].score += other % 5 == patient % 5 ? 0 : sign * likeness(patient, other);
        }
    }
    return scores;
}

TEST(AucInterval, SeldomClearsChanceOnCrossValidatedNoise) {
    Random random = makeRandom(1);
    for (const int patients : {10, 20, 40}) {
        int cleared = 0;
        for (int cohort = 0; cohort < 200; ++cohort) {
            const auto scores = crossValidatedNoise(patients, random);
            // The interval holds the AUC, so the lower ones need no bootstrap.
            const bool clears = areaUnderRoc(scores) > 0.6 &&
                                aucInterval(scores, random, {}, ScoreSource::CrossValidation).value()[0] > 0.5;
            cleared += clears ? 1 : 0;
        }
        // At 2.5%, 5 are expected, and 9 is that count's 95th percentile.
        EXPECT_LE(cleared, 9) << patients;
    }
}

TEST(AucInterval, HasWidthAtAPerfectOrder) {
    Random random = makeRandom(1);
    const Interval interval =
        aucInterval(binormalScores(10, 99, random), random, {}, ScoreSource::CrossValidation).value();
    EXPECT_THAT(interval, testing::ElementsAre(testing::AllOf(testing::Gt(0.5), testing::Lt(0.7)), 1));
}

TEST(SensitivityInterval, IsWilsonsOverPatients) {
    // 81 of 263 is the first example of Newcombe (1998), Statistics in Medicine 17:857.
    std::vector<CalibratedCase> cases;
    for (int patient = 0; patient < 263; ++patient) {
        cases.insert(cases.end(), 3, {{0, true, patient}, patient < 81 ? 0.9 : 0.1});
    }
    const Metrics metrics = computeMetrics(cases);
    EXPECT_THAT(metrics.sensitivityInterval.value(),
                testing::ElementsAre(testing::DoubleNear(0.2553, 1e-4), testing::DoubleNear(0.3662, 1e-4)));
    EXPECT_FALSE(metrics.specificityInterval);
}

TEST(CalibrationInterval, CoversTheTrueProbability) {
    constexpr double gap = 2;
    Random random = makeRandom(1);
    for (const int patients : {12, 40}) {
        int covered = 0;
        for (int cohort = 0; cohort < 1000; ++cohort) {
            const double score = binormalScores(1, gap, random).front().score;
            const double truth = 1 / (1 + std::exp(-gap * score));
            const auto interval = fitCalibration(binormalScores(patients, gap, random)).interval(score);
            covered += interval && interval->front() <= truth && truth <= interval->back() ? 1 : 0;
        }
        // 950 are expected, with an SD of 7.
        EXPECT_GE(covered, 936) << patients;
    }
}

TEST(CalibrationInterval, IsNoNarrowerForMoreEarsOfTheSamePatients) {
    Random random = makeRandom(1);
    const auto once = binormalScores(60, 1, random);
    auto twice = once;
    twice.insert(twice.end(), once.begin(), once.end());
    EXPECT_NEAR(fitCalibration(twice).interval(0).value()[0], fitCalibration(once).interval(0).value()[0], 0.005);
}

} // namespace
} // namespace aurium::test
