#include "core/statistics/t_statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace aurium {
namespace {

/// Returns P(|T| < t) for the angle atan(t / √degrees), by Abramowitz and Stegun 26.7.3 and 26.7.4.
double studentWithin(double angle, int degrees) {
    const bool isOdd = degrees % 2 == 1;
    const double cosine = std::cos(angle);
    double term = isOdd ? cosine : 1;
    double sum = 0;
    for (int power = degrees % 2; power <= degrees - 2; power += 2) {
        sum += term;
        term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return isOdd ? 2 / M_PI * (angle + std::sin(angle) * sum) : std::sin(angle) * sum;
}

MeanEstimates meansFromSums(const Eigen::ArrayXd& sums, const Eigen::ArrayXd& squares, double count) {
    return {sums / count, ((squares - sums.square() / count).max(0) / (count * (count - 1))).sqrt()};
}

bool hasFewSubsets(int count, int size, int most) {
    double subsets = 1;
    for (int step = 1; step <= std::min(size, count - size) && subsets <= most; ++step) {
        subsets = subsets * (count - step + 1) / step;
    }
    return subsets <= most;
}

/// Turns the first `size` places of `order` into the next ascending subset of its places. Returns false after the last.
bool nextSubset(std::vector<int>& order, int size) {
    const int spare = static_cast<int>(order.size()) - size;
    for (int place = size - 1; place >= 0; --place) {
        if (order[place] < spare + place) {
            std::iota(order.begin() + place, order.begin() + size, order[place] + 1);
            return true;
        }
    }
    return false;
}

} // namespace

double criticalT(double alpha, int degreesOfFreedom) {
    constexpr int halvings = 52;
    double low = 0;
    double high = M_PI / 2;
    for (int step = 0; step < halvings; ++step) {
        const double middle = (low + high) / 2;
        (studentWithin(middle, degreesOfFreedom) < 1 - alpha ? low : high) = middle;
    }
    return std::sqrt(degreesOfFreedom) * std::tan(low);
}

Eigen::ArrayXd MeanEstimates::t() const {
    constexpr double leastError = 1e-12;
    return mean / standardError.max(leastError);
}

MeanEstimates meansOf(const Matrix& sample) {
    const Eigen::ArrayXXd values = sample.transpose().cast<double>();
    return meansFromSums(values.rowwise().sum(), values.square().rowwise().sum(), static_cast<double>(values.cols()));
}

TwoSamples::TwoSamples(const Matrix& first, const Matrix& second, Variance variance)
    : m_firstCount(static_cast<int>(first.rows())), m_variance(variance),
      m_centred(first.cols(), first.rows() + second.rows()) {
    m_centred.leftCols(first.rows()) = first.transpose().cast<double>();
    m_centred.rightCols(second.rows()) = second.transpose().cast<double>();
    m_centred.colwise() -= Eigen::ArrayXd(m_centred.rowwise().mean());
    m_squares = m_centred.square().rowwise().sum();
}

MeanEstimates TwoSamples::difference() const {
    std::vector<int> order(m_firstCount);
    std::iota(order.begin(), order.end(), 0);
    return differenceOf(order);
}

MeanEstimates TwoSamples::differenceOf(const std::vector<int>& order) const {
    const double firsts = m_firstCount;
    const double seconds = static_cast<double>(m_centred.cols()) - firsts;
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(m_centred.rows());
    for (int place = 0; place < m_firstCount; ++place) {
        sums += m_centred.col(order[place]);
    }
    // The second sample's sums are the opposite of the first's, because the values are centred.
    const double weight = 1 / firsts + 1 / seconds;
    if (m_variance == Variance::Pooled) {
        return {sums * weight, ((m_squares - sums.square() * weight).max(0) * weight / (firsts + seconds - 2)).sqrt()};
    }
    Eigen::ArrayXd squares = Eigen::ArrayXd::Zero(m_centred.rows());
    for (int place = 0; place < m_firstCount; ++place) {
        squares += m_centred.col(order[place]).square();
    }
    return {sums * weight, (meansFromSums(sums, squares, firsts).standardError.square() +
                            meansFromSums(-sums, m_squares - squares, seconds).standardError.square())
                               .sqrt()};
}

void TwoSamples::forEachPermutation(int most, Random& random,
                                    const std::function<void(const Eigen::ArrayXd&)>& visit) const {
    const auto count = static_cast<int>(m_centred.cols());
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    if (hasFewSubsets(count, m_firstCount, most)) {
        do {
            visit(differenceOf(order).t());
        } while (nextSubset(order, m_firstCount));
        return;
    }
    for (int drawn = 0; drawn < most; ++drawn) {
        visit(differenceOf(order).t());
        for (int place = 0; place < m_firstCount; ++place) {
            std::swap(order[place], order[std::uniform_int_distribution(place, count - 1)(random)]);
        }
    }
}

void forEachSignFlip(const Matrix& sample, int most, Random& random,
                     const std::function<void(const Eigen::ArrayXd&)>& visit) {
    constexpr Eigen::Index bitsPerDraw = 64;
    const Eigen::MatrixXd values = sample.transpose().cast<double>();
    const Eigen::ArrayXd squares = values.rowwise().squaredNorm();
    const auto count = static_cast<double>(values.cols());
    const bool isExact = std::exp2(count) <= most;
    const auto flips = static_cast<std::uint64_t>(isExact ? std::exp2(count) : most);
    Eigen::VectorXd signs(values.cols());
    for (std::uint64_t flip = 0; flip < flips; ++flip) {
        std::uint64_t bits = 0;
        for (Eigen::Index place = 0; place < signs.size(); ++place, bits >>= 1U) {
            if (place % bitsPerDraw == 0) {
                bits = isExact || flip == 0 ? flip : random();
            }
            signs[place] = (bits & 1U) == 0 ? 1 : -1;
        }
        visit(meansFromSums(values * signs, squares, count).t());
    }
}

double permutationP(const std::vector<double>& statistics, double observed) {
    // A permutation that gives the observed statistic again may round differently.
    const double least = observed - 1e-6 * std::abs(observed);
    const auto reaching = std::count_if(statistics.begin(), statistics.end(), [&](double one) { return one >= least; });
    return static_cast<double>(std::max<std::ptrdiff_t>(reaching, 1)) / static_cast<double>(statistics.size());
}

} // namespace aurium
