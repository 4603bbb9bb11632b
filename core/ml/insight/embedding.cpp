#include "core/ml/insight/embedding.h"

#include "core/base/linear_algebra.h"
#include "core/base/random.h"
#include "core/ml/insight/tsne.h"
#include "core/ml/neural/kernels/dispatch.h"

namespace aurium {
namespace {

/// By Gram and Schmidt, twice over, as once leaves too much rounding. A row that the others span becomes zero.
Matrix orthonormalRows(Matrix rows) {
    for (Eigen::Index row = 0; row < rows.rows(); ++row) {
        float left = 0;
        for (int pass = 0; pass < 2; ++pass) {
            for (Eigen::Index earlier = 0; earlier < row; ++earlier) {
                rows.row(row) -= rows.row(row).dot(rows.row(earlier)) * rows.row(earlier);
            }
            left = rows.row(row).norm();
            rows.row(row) /= left + 1e-30F;
        }
        // Of a row of length 1, the second pass should have taken next to nothing.
        if (left < 0.5F) {
            rows.row(row).setZero();
        }
    }
    return rows;
}

} // namespace

Matrix principalComponents(Matrix rows, Eigen::Index count, const Progress& progress) {
    // Subspace iteration from a random start (Halko et al. 2011), because a trial can have 45,000 values.
    constexpr int rounds = 5;
    constexpr Eigen::Index spare = 10;
    rows.rowwise() -= rows.colwise().mean();
    const Eigen::Index width = std::min({count + spare, rows.rows(), rows.cols()});
    Random random = makeRandom(1);
    std::normal_distribution<float> normal;
    Matrix axes = Matrix::NullaryExpr(rows.cols(), width, [&] { return normal(random); });
    for (int round = 0; round < rounds; ++round) {
        progress.set(static_cast<double>(round) / rounds);
        Matrix projected = productOf(rows, axes);
        projected /= projected.norm() + 1e-30F;
        axes = orthonormalRows(productOf(projected.transpose(), rows)).transpose();
    }
    const Matrix projected = productOf(rows, axes);
    const Eigenpairs principal = eigenpairsOf(productOf(projected.transpose(), projected).cast<double>());
    const Matrix strongest = principal.vectors.rowwise().reverse().leftCols(std::min(count, width)).cast<float>();
    return productOf(projected, strongest);
}

Matrix embed(const Matrix& rows, Embedding method, const Progress& progress) {
    constexpr Eigen::Index axesForNeighbours = 50;
    const Matrix components =
        principalComponents(rows, method == Embedding::Tsne ? axesForNeighbours : 2, progress.slice(0, 0.1));
    Matrix plane = Matrix::Zero(rows.rows(), 2);
    plane.leftCols(std::min<Eigen::Index>(components.cols(), 2)) =
        components.leftCols(std::min<Eigen::Index>(components.cols(), 2));
    return method == Embedding::Tsne && rows.rows() > 3 ? tsne(components, plane, progress.slice(0.1, 1)) : plane;
}

} // namespace aurium
