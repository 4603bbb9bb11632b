#include "core/ml/insight/tsne.h"

#include "core/base/parallel.h"
#include "core/ml/insight/repulsion.h"
#include "core/ml/neural/kernels/dispatch.h"

#include <Eigen/SparseCore>

#include <numeric>

namespace aurium {
namespace {

using Affinities = Eigen::SparseMatrix<float, Eigen::RowMajor>;

/// Shares that fall with the squared distances just so fast that they have this perplexity.
Eigen::ArrayXd sharesOf(Eigen::ArrayXd squared, double perplexity) {
    squared -= squared.minCoeff();
    squared /= squared.mean() + 1e-30;
    Eigen::ArrayXd shares;
    double low = -20;
    double high = 20;
    for (int round = 0; round < 25; ++round) {
        const double middle = (low + high) / 2;
        shares = (-std::exp(middle) * squared).max(-80).exp();
        shares /= shares.sum();
        (-(shares * shares.log()).sum() > std::log(perplexity) ? low : high) = middle;
    }
    return shares;
}

Affinities affinitiesOf(const Matrix& rows, const Progress& progress) {
    constexpr Eigen::Index block = 128;
    const Eigen::Index count = rows.rows();
    const double perplexity = std::min(30.0, static_cast<double>(count - 1) / 3);
    const Eigen::Index neighbours = std::lround(3 * perplexity);
    const Eigen::RowVectorXf norms = rows.rowwise().squaredNorm();
    const Matrix columns = rows.transpose();
    std::vector<Eigen::Triplet<float>> entries(count * neighbours);
    runInParallel(static_cast<int>((count - 1) / block + 1), progress, [&](int index, const Progress&) {
        const Eigen::Index first = index * block;
        const Matrix products = productOf(rows.middleRows(first, std::min(block, count - first)), columns);
        std::vector<int> order(count);
        for (Eigen::Index row = first; row < first + products.rows(); ++row) {
            Eigen::RowVectorXf squared = norms - 2 * products.row(row - first);
            squared[row] = std::numeric_limits<float>::max();
            std::iota(order.begin(), order.end(), 0);
            std::nth_element(order.begin(), order.begin() + neighbours, order.end(),
                             [&](int a, int b) { return squared[a] < squared[b]; });
            const std::vector<int> nearest(order.begin(), order.begin() + neighbours);
            const Eigen::ArrayXd shares = sharesOf(squared(nearest).cast<double>(), perplexity);
            for (Eigen::Index place = 0; place < neighbours; ++place) {
                entries[row * neighbours + place] = {static_cast<int>(row), nearest[place],
                                                     static_cast<float>(shares[place])};
            }
        }
    });
    Affinities oneWay(count, count);
    oneWay.setFromTriplets(entries.begin(), entries.end());
    return (oneWay + Affinities(oneWay.transpose())) / static_cast<float>(2 * count);
}

/// A quarter of the gradient of the Kullback-Leibler divergence.
Matrix tsneGradient(const Affinities& affinities, const Matrix& map, float exaggeration) {
    const RepulsionTree tree(map);
    Matrix pulls(map.rows(), 2);
    Matrix pushes(map.rows(), 3);
    const int parts = map.rows() > 1000 ? usableCores() : 1;
    runOnThreads(parts, parts, {}, [&](int part, const Progress&) {
        for (Eigen::Index row = part * map.rows() / parts; row < (part + 1) * map.rows() / parts; ++row) {
            const Eigen::Array2f point(map(row, 0), map(row, 1));
            Eigen::Array2f pull = Eigen::Array2f::Zero();
            for (Affinities::InnerIterator other(affinities, row); other; ++other) {
                const Eigen::Array2f gap = point - Eigen::Array2f::Map(&map(other.col(), 0));
                pull += other.value() / (1 + gap.square().sum()) * gap;
            }
            const Eigen::Array3f push = tree.forceOn(point[0], point[1]);
            pulls.row(row) << pull[0], pull[1];
            pushes.row(row) << push[0], push[1], push[2];
        }
    });
    // Each point has counted itself.
    const double total = (pushes.col(2).cast<double>().array() - 1).sum();
    return exaggeration * pulls - pushes.leftCols(2) / std::max(total, 1e-12);
}

} // namespace

Matrix tsne(const Matrix& rows, Matrix map, const Progress& progress) {
    // The schedule is scikit-learn's.
    constexpr int steps = 1000;
    constexpr int earlySteps = 250;
    constexpr float earlyExaggeration = 12;
    const Affinities affinities = affinitiesOf(rows, progress.slice(0, 0.1));
    const float rate = std::max(static_cast<float>(rows.rows()) / earlyExaggeration, 200.0F);
    map *= 1e-4F * std::sqrt(static_cast<float>(map.rows())) / (map.col(0).norm() + 1e-30F);
    Matrix velocity = Matrix::Zero(map.rows(), 2);
    Matrix gains = Matrix::Ones(map.rows(), 2);
    for (int step = 0; step < steps; ++step) {
        progress.slice(0.1, 1).set(static_cast<double>(step) / steps);
        const Matrix gradient = tsneGradient(affinities, map, step < earlySteps ? earlyExaggeration : 1);
        gains = (velocity.array() * gradient.array() < 0).select(gains.array() + 0.2F, gains.array() * 0.8F).max(0.01F);
        velocity = (step < earlySteps ? 0.5F : 0.8F) * velocity - rate * gains.cwiseProduct(gradient);
        map += velocity;
    }
    return map;
}

} // namespace aurium
