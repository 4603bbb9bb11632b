#include "core/ml/insight/embedding.h"
#include "core/ml/insight/repulsion.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/properties.h"

#include <numeric>

namespace aurium::test {
namespace {

/// The other rows, from the nearest on.
std::vector<int> neighboursOf(const Matrix& rows, int row) {
    const Eigen::VectorXf squared = (rows.rowwise() - rows.row(row)).rowwise().squaredNorm();
    std::vector<int> order(rows.rows());
    std::iota(order.begin(), order.end(), 0);
    order.erase(order.begin() + row);
    std::sort(order.begin(), order.end(), [&](int a, int b) { return squared[a] < squared[b]; });
    return order;
}

/// Venna and Kaski's, for 10 neighbours.
double trustworthiness(const Matrix& rows, const Matrix& map) {
    constexpr int neighbours = 10;
    const auto count = static_cast<double>(rows.rows());
    double intrusions = 0;
    for (int row = 0; row < rows.rows(); ++row) {
        const std::vector<int> truly = neighboursOf(rows, row);
        const std::vector<int> shown = neighboursOf(map, row);
        for (int place = 0; place < neighbours; ++place) {
            const auto rank = std::find(truly.begin(), truly.end(), shown[place]) - truly.begin() + 1;
            intrusions += std::max(static_cast<double>(rank - neighbours), 0.0);
        }
    }
    return 1 - 2 * intrusions / (count * neighbours * (2 * count - 3 * neighbours - 1));
}

TEST(Embedding, EqualsScikitLearnsPca) {
    const Json sklearn = reference("embeddings");
    const Matrix rows = toMatrix(sklearn["rows"]);
    const Matrix components = embed(rows, Embedding::Pca);
    EXPECT_LT(largestError(components.cwiseAbs(), toMatrix(sklearn["pca"]).cwiseAbs()), 2e-3);
    EXPECT_NEAR(trustworthiness(rows, components), sklearn["trustworthiness"]["pca"], 1e-4);
}

TEST(Embedding, FindsNoSecondAxisInRowsOnALine) {
    const Eigen::VectorXf places = Eigen::VectorXf::LinSpaced(21, -10, 10);
    const Matrix plane = embed(places * Eigen::RowVectorXf::Constant(25, 0.2F), Embedding::Pca);
    EXPECT_LT((plane.col(0).cwiseAbs() - places.cwiseAbs()).norm(), 1e-3);
    EXPECT_LT(plane.col(1).norm(), 1e-3);
}

TEST(Embedding, IsAsTrustworthyAsScikitLearnsTsne) {
    const Json sklearn = reference("embeddings");
    const Matrix rows = toMatrix(sklearn["rows"]);
    EXPECT_NEAR(trustworthiness(rows, embed(rows, Embedding::Tsne)), sklearn["trustworthiness"]["tsne"], 0.005);
}

RC_GTEST_PROP(RepulsionTree, ComesNearTheSumOverAllPairs, ()) {
    Random random = anyRandom();
    const Eigen::Index count = anyWhole(1, 200);
    const Matrix points = (5 * whiteNoise(2 * count, random)).array().round().reshaped(count, 2);
    const Eigen::ArrayXf weights = 1 / (1 + (points.rowwise() - points.row(0)).rowwise().squaredNorm().array());
    RC_ASSERT(std::abs(RepulsionTree(points).forceOn(points(0, 0), points(0, 1))[2] / weights.sum() - 1) < 0.1);
}

TEST(Embedding, StaysFiniteOnDegenerateRows) {
    for (const int rows : {1, 2, 4, 40}) {
        for (const Matrix& values : {Matrix(Matrix::Ones(rows, 3)), Matrix(Matrix::Identity(rows, 1))}) {
            const Matrix map = embed(values, Embedding::Tsne);
            EXPECT_TRUE(map.rows() == rows && map.cols() == 2 && map.allFinite()) << rows;
        }
    }
}

} // namespace
} // namespace aurium::test
