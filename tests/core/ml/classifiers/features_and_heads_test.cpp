#include "core/ml/classifiers/features/tangent_space.h"
#include "core/ml/classifiers/heads/boosted_trees.h"
#include "core/ml/classifiers/heads/discriminant.h"
#include "core/ml/classifiers/heads/logistic.h"
#include "core/ml/classifiers/kinds.h"
#include "core/ml/classifiers/network_classifier.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <set>

namespace aurium::test {
namespace {

TEST(Logistic, EqualsScikitLearn) {
    const Json sklearn = reference("logistic_and_signed_ranks");
    const Matrix features = toMatrix(sklearn["features"]);
    Logistic logistic(modelKind("power").settings());
    Random random = makeRandom(1);
    logistic.fit(features, sklearn["positive"], 0.5 * static_cast<double>(features.cols()), random, {});
    EXPECT_LT(largestError(logistic.score(features), toVector(sklearn["logits"])), 0.005);
}

TEST(Discriminant, EqualsScikitLearnsWithItsLedoitWolfEstimate) {
    const Json sklearn = reference("discriminant");
    const Matrix features = toMatrix(sklearn["features"]);
    Discriminant discriminant(modelKind("ncsp").settings());
    Random random = makeRandom(1);
    discriminant.fit(features, sklearn["positive"], 0, random, {});
    EXPECT_LT(largestError(discriminant.score(features), toVector(sklearn["logits"])), 1e-4);
}

TEST(BoostedTrees, AreWalkedAsXgboostWalksThem) {
    const Json data = reference("discriminant");
    const Matrix features = toMatrix(data["features"]);
    BoostedTrees trees(modelKind("xgboost").settings());
    Random random = makeRandom(1);
    trees.fit(features, data["positive"], 0, random, {});
    EXPECT_GT(trees.fittedScores().maxCoeff(), 1);
    EXPECT_LT(largestError(trees.score(features), trees.fittedScores()), 1e-4);
}

TEST(TangentSpace, EqualsSciPysMatrixLogarithm) {
    const Json scipy = reference("tangent_space");
    const Samples trials{{toMatrix(scipy["trials"]), {7, 32, 32}}, {}, {}};
    TangentSpace space(modelKind("covariance").settings({{"band", "0.5-8"}}), trials.inputs.shape());
    Random random = makeRandom(1);
    space.fit(trials, random, {});
    EXPECT_LT(largestError(space.of(trials.inputs, {}), toMatrix(scipy["vectors"])), 1e-4);
}

TEST(BalancedRows, RepeatTheRarerLabelOrDrawFromTheCommoner) {
    const Samples samples{{}, {true, false, false, false, false, false, true}, {}};
    Random random = makeRandom(1);
    for (const auto& [up, size, distinct] : {std::tuple{true, 10U, 7U}, {false, 4U, 4U}}) {
        const std::vector<int> rows = balancedRows(samples, up, random);
        EXPECT_EQ(rows.size(), size);
        EXPECT_EQ(std::set(rows.begin(), rows.end()).size(), distinct);
        EXPECT_EQ(std::count_if(rows.begin(), rows.end(), [&](int row) { return samples.positive[row]; }), size / 2);
    }
}

} // namespace
} // namespace aurium::test
