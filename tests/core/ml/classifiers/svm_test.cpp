#include "core/ml/classifiers/kinds.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

TEST(Svm, EqualsScikitLearn) {
    const Json sklearn = reference("nu_svm");
    const Samples train{Inputs(toMatrix(sklearn["train"])), sklearn["positive"],
                        std::vector<int>(sklearn["train"].size())};
    const ModelKind& kind = modelKind("svm");
    const auto svm = kind.make(kind.settings({{"nu", "0.5"}, {"gamma", "2"}}), train.inputs.shape());
    Random random = makeRandom(1);
    svm->fit(train, train.rows({}), random, {});
    // libsvm stops at a tolerance of 0.001.
    EXPECT_LT(largestError(svm->apply(Inputs(toMatrix(sklearn["test"]))).scores, toVector(sklearn["scores"])), 0.005);
}

TEST(Svm, ScoresZeroWhereSamplesCannotBeToldApart) {
    const Samples same{Inputs(Matrix::Ones(4, 3)), {true, false, true, false}, {0, 1, 2, 3}};
    const ModelKind& kind = modelKind("svm");
    const auto svm = kind.make(kind.settings(), same.inputs.shape());
    Random random = makeRandom(1);
    svm->fit(same, same, random, {});
    EXPECT_EQ(svm->apply(same.inputs).scores, Eigen::VectorXd::Zero(4));
}

TEST(Settings, RefuseWhatIsUnknownOrOutOfRange) {
    const auto refusalFor = [](const char* key, const char* value) {
        return refusalOf([&] { return modelKind("sae").settings({{key, value}}); });
    };
    EXPECT_THAT(refusalFor("epoch", "3"), says("no setting", "epochs"));
    EXPECT_THAT(refusalFor("epochs", "0"), says("whole number from 1"));
    EXPECT_THAT(refusalFor("nu", "nan"), says("nu"));
    EXPECT_THAT(refusalFor("window", "8..1"), says("span"));
    EXPECT_THAT(refusalOf([] { modelKind("forest"); }), says("forest", "trend-svm"));
}

} // namespace
} // namespace aurium::test
