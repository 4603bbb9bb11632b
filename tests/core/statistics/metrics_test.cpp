#include "core/statistics/calibration.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

std::vector<CalibratedCase> referenceCases() {
    const Json sklearn = reference("classification");
    std::vector<CalibratedCase> cases;
    cases.reserve(sklearn["score"].size());
    for (int index = 0; index < static_cast<int>(sklearn["score"].size()); ++index) {
        cases.push_back({{sklearn["score"][index], sklearn["positive"][index], index}, sklearn["probability"][index]});
    }
    return cases;
}

/// A case per patient, with ties.
std::vector<Scored> noisyScores(int count, double gap, Random& random) {
    const Eigen::VectorXf noise = whiteNoise(count, random);
    std::vector<Scored> scores(count);
    for (int patient = 0; patient < count; ++patient) {
        const bool positive = patient % 2 == 0;
        scores[patient] = {std::round(4 * (noise[patient] + (positive ? gap : 0))), positive, patient};
    }
    return scores;
}

TEST(Metrics, EqualScikitLearn) {
    const Json ours = computeMetrics(referenceCases());
    const Json theirs = reference("classification")["metrics"];
    ASSERT_EQ(theirs.size(), 11U);
    for (const auto& figure : theirs.items()) {
        EXPECT_NEAR(ours[figure.key()], figure.value(), 1e-12) << figure.key();
    }
}

TEST(Metrics, AreEmptyWhereUndefined) {
    const Metrics metrics = computeMetrics({{{1, false, 0}, 0.2}});
    EXPECT_EQ(metrics.specificity, 1);
    EXPECT_FALSE(metrics.auc || metrics.sensitivity || metrics.ppv);
}

RC_GTEST_PROP(Roc, AreaIsTheShareOfPairsInOrderAndLiesUnderTheCurve, ()) {
    Random random = anyRandom();
    const auto scores = noisyScores(anyWhole(2, 40), 1, random);
    double inOrder = 0;
    double pairs = 0;
    for (const auto& high : scores) {
        for (const auto& low : scores) {
            if (high.positive && !low.positive) {
                inOrder += (high.score > low.score ? 0.5 : 0) + (high.score >= low.score ? 0.5 : 0);
                ++pairs;
            }
        }
    }
    const auto [x, y] = rocCurve(scores);
    double area = 0;
    for (std::size_t corner = 1; corner < x.size(); ++corner) {
        area += (x[corner] - x[corner - 1]) * (y[corner] + y[corner - 1]) / 2;
    }
    RC_ASSERT(std::abs(areaUnderRoc(scores).value() - inOrder / pairs) < 1e-12);
    RC_ASSERT(std::abs(area - inOrder / pairs) < 1e-12);
}

TEST(AucInterval, SeldomClearsChanceOnNoise) {
    Random random = makeRandom(1);
    int cleared = 0;
    for (int cohort = 0; cohort < 200; ++cohort) {
        cleared += aucInterval(noisyScores(40, 0, random), random).value()[0] > 0.5 ? 1 : 0;
    }
    // 5 are expected, and 11 is that count's 99th percentile.
    EXPECT_LE(cleared, 11);
}

TEST(AucInterval, IsNoNarrowerForMoreRecordingsOfTheSamePatients) {
    Random random = makeRandom(1);
    const auto once = noisyScores(20, 1, random);
    std::vector<Scored> tenTimes;
    for (const auto& scored : once) {
        tenTimes.insert(tenTimes.end(), 10, scored);
    }
    EXPECT_NEAR(aucInterval(once, random).value()[0], aucInterval(tenTimes, random).value()[0], 0.03);
}

TEST(AucInterval, NeedsEnoughPatients) {
    Random random = makeRandom(1);
    EXPECT_FALSE(aucInterval(noisyScores(2 * fewestPatientsForInterval - 1, 9, random), random));
    EXPECT_TRUE(aucInterval(noisyScores(2 * fewestPatientsForInterval, 9, random), random));
}

TEST(Calibration, EqualsScikitLearn) {
    const auto cases = referenceCases();
    const Calibration calibration = fitCalibration({cases.begin(), cases.end()});
    EXPECT_NEAR(calibration.slope, reference("classification")["platt"][0], 1e-5);
    EXPECT_NEAR(calibration.intercept, reference("classification")["platt"][1], 1e-5);
}

TEST(Calibration, NeverTurnsWrongScoresRound) {
    Random random = makeRandom(1);
    EXPECT_EQ(fitCalibration(noisyScores(40, -3, random)).probability(7), 0.5);
}

TEST(MeanRoc, AveragesHeightsWithTheirStandardError) {
    const MeanRoc mean = meanRoc({{{0, 0, 1}, {0, 1, 1}}, {{0, 1}, {0, 1}}});
    EXPECT_DOUBLE_EQ(mean.curve.falsePositiveRate.at(21), 0.2);
    EXPECT_DOUBLE_EQ(mean.curve.truePositiveRate.at(21), 0.6);
    EXPECT_DOUBLE_EQ(mean.standardError.at(21), 0.4);
}

} // namespace
} // namespace aurium::test
