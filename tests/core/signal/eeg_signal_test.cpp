#include "core/signal/envelope.h"
#include "core/signal/fir.h"
#include "core/signal/ica.h"
#include "core/signal/morlet.h"
#include "core/signal/spectrum.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

Eigen::RowVectorXf filtered(Eigen::RowVectorXf signal, const Eigen::VectorXd& taps) {
    FirFilter(taps, signal.size()).applyTo(signal);
    return signal;
}

TEST(Fir, EqualsMneUpToTheEdges) {
    const Json mne = reference("filters");
    const auto expectEqual = [&](const Eigen::VectorXd& taps, const Json& theirs) {
        const Eigen::VectorXf ours = filtered(toVector(mne["signal"]), taps)(Eigen::seq(0, Eigen::last, 3));
        EXPECT_LT(largestError(ours, toVector(theirs)), 1e-4 * ours.cwiseAbs().maxCoeff());
    };
    for (const Json& band : mne["bands"]) {
        expectEqual(bandPassTaps(band["low"], band["high"], mne["rate"]), band["filtered"]);
    }
    expectEqual(notchTaps(50, mne["rate"]), mne["notch_50"]);
}

RC_GTEST_PROP(Fir, EqualsPlainConvolutionWhateverTheBlocks, ()) {
    const Eigen::VectorXd taps = bandPassTaps(anyWhole(0, 8), anyWhole(10, 45), 100);
    const Eigen::Index reach = taps.size() / 2;
    const Eigen::VectorXf signal = anyNoise(400, 1500);
    Eigen::RowVectorXf ours = signal;
    FirFilter(taps, anyWhole(1, 2000)).applyTo(ours);
    const int sample = anyWhole(static_cast<int>(reach), static_cast<int>(signal.size() - reach - 1));
    RC_ASSERT(std::abs(ours[sample] - signal.segment(sample - reach, taps.size()).cast<double>().dot(taps)) < 1e-5);
}

RC_GTEST_PROP(Fir, TakesAnOffsetOutOfASignalOfAnyLength, ()) {
    const Eigen::RowVectorXf offset = Eigen::RowVectorXf::Constant(anyWhole(1, 300), 4096);
    RC_ASSERT(filtered(offset, bandPassTaps(0.5, 30, 256)).cwiseAbs().maxCoeff() < 1e-3);
}

MorletMaps mapsOf(const Matrix& trials, const MorletGrid& grid) {
    MorletTransform transform(grid);
    MorletSums sums;
    for (const auto& trial : trials.rowwise()) {
        transform.add(trial, sums);
    }
    return sums.maps();
}

TEST(Morlet, EqualsMneToATenthOfAPercent) {
    const Json mne = reference("morlet");
    for (const Json& one : mne["cases"]) {
        const Matrix trials = toMatrix(one["trials"]);
        const MorletMaps maps = mapsOf(trials, {one["rate"], trials.cols(), one["before"]});
        const auto thinned = [&](const Matrix& map) -> Eigen::ArrayXXf {
            return map(Eigen::seq(0, Eigen::last, mne["every_nth_frequency"].get<int>()),
                       Eigen::seq(0, Eigen::last, mne["every_nth_time"].get<int>()));
        };
        // Every cell is held against its own total power, the faint ones too.
        const Eigen::ArrayXXf total = toMatrix(one["total"]);
        EXPECT_LT(largestError(thinned(maps.total) / total, Eigen::ArrayXXf::Ones(total.rows(), total.cols())), 1e-3);
        EXPECT_LT(largestError(thinned(maps.evoked) / total, toMatrix(one["evoked"]).array() / total), 1e-3);
        EXPECT_LT(largestError(thinned(maps.coherence), toMatrix(one["coherence"])), 2e-3);
    }
}

RC_GTEST_PROP(Morlet, GivesASineItsAmplitudeSquared, ()) {
    const int rateHz = anyWhole(128, 1100);
    const int hz = anyWhole(6, 50);
    const Eigen::ArrayXf phases = Eigen::ArrayXf::LinSpaced(rateHz + 1, 0, static_cast<float>(2 * M_PI * hz));
    const MorletGrid grid(rateHz, phases.size(), anyWhole(0, 100));
    const MorletMaps maps = mapsOf(3 * phases.sin().transpose(), grid);
    RC_ASSERT(std::abs(maps.total(hz - MorletGrid::lowestHz, grid.times / 2) - 9) < 0.009);
}

TEST(Periodogram, EqualsSciPy) {
    const Json scipy = reference("spectra_and_ranks");
    EXPECT_LT(largestError(Periodogram(64, 32).of(toVector(scipy["signal"])), toVector(scipy["density_at_32"])), 1e-6);
}

TEST(Ica, SeparatesSourcesOfEitherKurtosis) {
    constexpr int samples = 5000;
    Random random = makeRandom(1);
    Matrix sources(4, samples);
    sources.row(0) = whiteNoise(samples, random).array().cube();
    sources.row(1) = whiteNoise(samples, random).cwiseProduct(whiteNoise(samples, random));
    sources.row(2) = Eigen::ArrayXf::LinSpaced(samples, 0, 900).sin();
    sources.row(3) = whiteNoise(samples, random).cwiseSign();
    // Six channels, but only four dimensions.
    const Matrix mixing = whiteNoise(24, random).reshaped(6, 4);
    const Ica ica = fitIca(mixing * sources, 6);

    ASSERT_EQ(ica.unmixing.rows(), 4);
    const Matrix recovery =
        (ica.unmixing * mixing * sources.rowwise().norm().asDiagonal()).rowwise().normalized().cwiseAbs();
    EXPECT_GT(recovery.colwise().maxCoeff().minCoeff(), 0.995);
    EXPECT_LT(largestError(ica.unmixing * ica.patterns, Matrix::Identity(4, 4)), 1e-4);
}

RC_GTEST_PROP(EnvelopePyramid, FindsTheExtremesOfAnyStretch, ()) {
    const Matrix signal = anyNoise(1, 6000).transpose();
    const int first = anyWhole(0, static_cast<int>(signal.cols()) - 1);
    const int count = anyWhole(1, static_cast<int>(signal.cols()) - first);
    const auto stretch = signal.middleCols(first, count);
    RC_ASSERT(EnvelopePyramid(signal).range(0, first, first + count) ==
              std::pair(stretch.minCoeff(), stretch.maxCoeff()));
}

} // namespace
} // namespace aurium::test
