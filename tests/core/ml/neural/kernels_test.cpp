#include "core/ml/neural/kernels/dispatch.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

Matrix noiseMatrix(Eigen::Index rows, Eigen::Index columns, Random& random) {
    return whiteNoise(rows * columns, random).reshaped(rows, columns);
}

RC_GTEST_PROP(Kernels, MultiplyAsEigenDoesInAnyShapeAndLayout, ()) {
    Random random = anyRandom();
    const Matrix left = noiseMatrix(anyWhole(1, 30), anyWhole(1, 140), random);
    const Matrix right = noiseMatrix(left.cols(), anyWhole(1, 120), random);
    const Eigen::MatrixXf leftByColumns = left;
    const Eigen::MatrixXf rightByColumns = right;
    const Matrix expected = left * right;
    for (const Kernels* kernels : usableKernels()) {
        Matrix framed = Matrix::Ones(expected.rows() + 1, expected.cols() + 1);
        auto result = framed.topLeftCorner(expected.rows(), expected.cols());
        multiplyInto(result, left, right, Into::Overwrite, *kernels);
        multiplyInto(result, leftByColumns, rightByColumns, Into::Add, *kernels);
        RC_ASSERT(largestError(result, 2 * expected) < 2e-4);
        RC_ASSERT(framed.bottomRows(1).isOnes() && framed.rightCols(1).isOnes());
    }
}

/// The real parts fill the first half of the rows.
Matrix complexProduct(const Matrix& first, const Matrix& second) {
    const auto real = [](const Matrix& values) { return values.topRows(values.rows() / 2).array(); };
    const auto imaginary = [](const Matrix& values) { return values.bottomRows(values.rows() / 2).array(); };
    Matrix product(first.rows(), first.cols());
    product.topRows(first.rows() / 2) = real(first) * real(second) - imaginary(first) * imaginary(second);
    product.bottomRows(first.rows() / 2) = real(first) * imaginary(second) + imaginary(first) * real(second);
    return product;
}

RC_GTEST_PROP(Kernels, SpectraTurnAProductIntoANegacyclicConvolution, ()) {
    Random random = anyRandom();
    const Lanes lanes{Count{1} << anyWhole(2, 9), Lanes::multiple * anyWhole(1, 2)};
    const Matrix signal = noiseMatrix(lanes.rows, lanes.width, random);
    const Count delay = anyWhole(0, static_cast<int>(lanes.rows) - 1);
    Matrix expected(lanes.rows, lanes.width);
    expected.bottomRows(lanes.rows - delay) = signal.topRows(lanes.rows - delay);
    expected.topRows(delay) = -signal.bottomRows(delay);
    const std::vector<float> roots = fftRoots(lanes.rows);
    for (const Kernels* kernels : usableKernels()) {
        Matrix values = signal;
        Matrix filter = Matrix::Zero(lanes.rows, lanes.width);
        filter.row(delay).setConstant(2 / static_cast<float>(lanes.rows));
        kernels->toSpectra(values.data(), lanes, roots.data());
        kernels->toSpectra(filter.data(), lanes, roots.data());
        values = complexProduct(values, filter);
        kernels->fromSpectra(values.data(), lanes, roots.data());
        RC_ASSERT(largestError(values, expected) < 1e-5);
    }
}

TEST(Kernels, TanhEqualsTheStandardLibrarys) {
    const Eigen::ArrayXf inputs = Eigen::ArrayXf::LinSpaced(1001, -7, 7).cube();
    for (const Kernels* kernels : usableKernels()) {
        Eigen::ArrayXf values = inputs;
        kernels->tanh(values.data(), values.size());
        EXPECT_LT(largestError(values, inputs.cast<double>().tanh()), 1e-6) << kernels->name;
    }
}

Eigen::ArrayXf dropoutMask(const Kernels& kernels, std::uint32_t seed) {
    Eigen::ArrayXf values = Eigen::ArrayXf::Ones(100'003);
    kernels.dropOut(values.data(), values.size(), 0.25F, seed);
    return values;
}

TEST(Kernels, DropoutKeepsTheMean) {
    const Eigen::ArrayXf first = dropoutMask(fastestKernels(), 1);
    EXPECT_NEAR(static_cast<double>((first == 0).count()), 25'000, 400);
    EXPECT_NEAR(first.mean(), 1, 0.01);
    EXPECT_NEAR((first * dropoutMask(fastestKernels(), 2)).mean(), 1, 0.01) << "another seed is independent";
}

TEST(Kernels, DropoutPicksAlikeAtEveryWidth) {
    EXPECT_EQ(largestError(dropoutMask(fastestKernels(), 1), dropoutMask(portableKernels(), 1)), 0);
}

} // namespace
} // namespace aurium::test
