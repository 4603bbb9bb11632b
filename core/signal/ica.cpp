#include "core/signal/ica.h"

#include "core/base/linear_algebra.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <vector>

namespace aurium {
namespace {

using Square = Eigen::MatrixXd;

double inner(const Square& first, const Square& second) {
    return first.cwiseProduct(second).sum();
}

/// L-BFGS: turns a gradient into a direction, by what the last steps have shown of the curvature.
class StepMemory {
public:
    void forget() { m_steps.clear(); }

    void remember(const Square& step, const Square& gradientChange) {
        constexpr std::size_t longest = 7;
        if (const double product = inner(step, gradientChange); product > 0) {
            m_steps.push_front({step, gradientChange, 1 / product});
        }
        if (m_steps.size() > longest) {
            m_steps.pop_back();
        }
    }

    [[nodiscard]] Square direction(Square gradient, const Square& curvature) const {
        std::vector<double> shares;
        for (const auto& past : m_steps) {
            shares.push_back(past.weight * inner(past.step, gradient));
            gradient -= shares.back() * past.gradientChange;
        }
        Square uphill = gradient.cwiseQuotient(curvature);
        for (auto past = m_steps.rbegin(); past != m_steps.rend(); ++past, shares.pop_back()) {
            uphill += (shares.back() - past->weight * inner(past->gradientChange, uphill)) * past->step;
        }
        return -uphill;
    }

private:
    struct Past {
        Square step;
        Square gradientChange;
        double weight;
    };
    std::deque<Past> m_steps;
};

/// How independent the sources of one rotation are, and how that changes with it.
struct Contrast {
    Square rotation;
    /// Per source, the mean of log cosh, up to a constant.
    Eigen::VectorXd losses;
    /// The mean of tanh(source i) × source j.
    Square moments;
    /// Positive for a source with heavier tails than a Gaussian, negative for one with lighter.
    Eigen::VectorXd tails;

    Contrast(Square turn, const Matrix& white) : rotation(std::move(turn)) {
        // In blocks that stay in the cache, and are summed in double precision.
        constexpr Eigen::Index blockLength = 512;
        const Eigen::Index size = white.rows();
        const Matrix rotate = rotation.cast<float>();
        losses.setZero(size);
        moments.setZero(size, size);
        tails.setZero(size);
        for (Eigen::Index first = 0; first < white.cols(); first += blockLength) {
            const Matrix sources = rotate * white.middleCols(first, std::min(blockLength, white.cols() - first));
            const Matrix scores = sources.array().tanh();
            // log cosh y = |y| − log(1 + |tanh y|)
            losses +=
                (sources.array().abs() - (1 + scores.array().abs()).log()).rowwise().sum().matrix().cast<double>();
            moments += (scores * sources.transpose()).cast<double>();
            tails -= scores.rowwise().squaredNorm().cast<double>();
        }
        const auto count = static_cast<double>(white.cols());
        losses /= count;
        moments /= count;
        tails = (1 + tails.array() / count).matrix() - moments.diagonal();
    }

    [[nodiscard]] Eigen::VectorXd signs() const { return tails.cwiseSign(); }

    [[nodiscard]] Square gradient() const {
        const Square signedMoments = signs().asDiagonal() * moments;
        return (signedMoments - signedMoments.transpose()) / 2;
    }

    [[nodiscard]] Square curvature() const {
        constexpr double flattest = 0.01;
        const Square own = tails.cwiseAbs().replicate(1, tails.size());
        return ((own + own.transpose()) / 2).cwiseMax(flattest);
    }

    /// By Cayley's transform, which keeps the rotation orthogonal.
    [[nodiscard]] Contrast turnedBy(const Square& step, const Matrix& white) const {
        const Square identity = Square::Identity(step.rows(), step.cols());
        return {solveLinear(identity - step / 2, (identity + step / 2) * rotation), white};
    }
};

Square independentRotation(const Matrix& white, const Progress& progress) {
    // Sources that are nearly Gaussian never settle, and do not matter. The others have by then.
    constexpr int mostEvaluations = 200;
    constexpr double tolerance = 1e-5;
    constexpr double smallestStep = 1e-5;
    Contrast here(Square::Identity(white.rows(), white.rows()), white);
    StepMemory memory;
    Square step = memory.direction(here.gradient(), here.curvature());
    for (int evaluation = 0; evaluation < mostEvaluations; ++evaluation) {
        progress.set(static_cast<double>(evaluation) / mostEvaluations);
        if (here.gradient().cwiseAbs().maxCoeff() < tolerance || step.norm() < smallestStep) {
            break;
        }
        Contrast there = here.turnedBy(step, white);
        if (here.signs().dot(there.losses - here.losses) >= 0) {
            step /= 2;
            continue;
        }
        if (there.signs() == here.signs()) {
            memory.remember(step, there.gradient() - here.gradient());
        } else {
            memory.forget();
        }
        here = std::move(there);
        step = memory.direction(here.gradient(), here.curvature());
    }
    return here.rotation;
}

Ica inOrder(const Square& unmixing, const Square& patterns) {
    std::vector<int> order(patterns.cols());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(),
              [&](int a, int b) { return patterns.col(a).norm() > patterns.col(b).norm(); });
    Ica ica{unmixing(order, Eigen::all).cast<float>(), patterns(Eigen::all, order).cast<float>()};
    for (Eigen::Index component = 0; component < ica.patterns.cols(); ++component) {
        if (ica.patterns.col(component).maxCoeff() < -ica.patterns.col(component).minCoeff()) {
            ica.patterns.col(component) *= -1;
            ica.unmixing.row(component) *= -1;
        }
    }
    return ica;
}

} // namespace

Ica fitIca(const Matrix& mixtures, Eigen::Index mostComponents, const Progress& progress) {
    Square centred = mixtures.cast<double>();
    centred.colwise() -= Eigen::VectorXd(centred.rowwise().mean());
    const Eigenpairs principal = eigenpairsOf(centred * centred.transpose() / centred.cols());
    // What is weaker than this is rounding, as after an average reference.
    const double weakest = 1e-7 * principal.values.maxCoeff();
    const Eigen::Index count = std::min(mostComponents, (principal.values.array() > weakest).count());
    if (count == 0) {
        return {};
    }
    const Eigen::VectorXd sizes = principal.values.tail(count).cwiseSqrt();
    const Square axes = principal.vectors.rightCols(count);
    const Square whitening = sizes.cwiseInverse().asDiagonal() * axes.transpose();
    const Square rotation = independentRotation((whitening * centred).cast<float>(), progress);
    return inOrder(rotation * whitening, axes * sizes.asDiagonal() * rotation.transpose());
}

} // namespace aurium
