#include "core/eeg/components.h"

#include "core/eeg/electrodes.h"
#include "core/eeg/filtering.h"

#include <algorithm>

namespace aurium {
namespace {

/// These two bound the time of a fit, whatever the recording's size.
constexpr Eigen::Index mostSamplesForIca = 40'000;
constexpr Eigen::Index mostComponents = 40;

/// Returns evenly spaced samples, less those in bad stretches.
std::vector<Eigen::Index> samplesForIca(const EegHeader& screened) {
    const Eigen::Index stride = (screened.samples - 1) / mostSamplesForIca + 1;
    std::vector<Eigen::Index> samples;
    for (Eigen::Index sample = 0; sample < screened.samples; sample += stride) {
        if (!screened.touchesBadStretch({sample, 1})) {
            samples.push_back(sample);
        }
    }
    return samples;
}

/// Rows of weights over the screening copy's channels: the eye channels, or else frontal ones that stand in for them.
std::vector<Eigen::RowVectorXf> eyeSigns(const Eeg& screened, const std::vector<int>& bad) {
    const auto unit = [&](int row) { return Eigen::RowVectorXf::Unit(screened.microvolts.rows(), row); };
    std::vector<Eigen::RowVectorXf> signs;
    for (const int row : screened.rowsOf(ChannelKind::Eye)) {
        signs.emplace_back(unit(row));
    }
    if (!signs.empty()) {
        return signs;
    }
    QStringList names = screened.namesOf(ChannelKind::Eeg);
    for (const int row : bad) {
        names[row].clear();
    }
    for (const int row : findElectrodes(names, {"Fp1", "Fp2", "Fpz"})) {
        signs.emplace_back(unit(row));
    }
    if (const auto sides = findElectrodes(names, {"F7", "F8"}); sides.size() == 2) {
        signs.emplace_back(unit(sides[0]) - unit(sides[1]));
    }
    return signs;
}

double correlationSize(const Eigen::RowVectorXf& first, const Eigen::RowVectorXf& second) {
    const auto unitOf = [](const Eigen::RowVectorXf& values) {
        return Eigen::RowVectorXf((values.array() - values.mean()).matrix().normalized());
    };
    return std::abs(unitOf(first).dot(unitOf(second)));
}

/// Brain activity reaches the eye and frontal channels too. So a loose match counts only for a component that is
/// strongest near the eyes and comes in bursts, as blinks and glances do.
bool isOcular(double correlation, bool withEyeChannel, const Position& strongestAt, const Eigen::RowVectorXf& source) {
    const bool nearEyes = strongestAt && strongestAt->y() > 0.5 && strongestAt->z() < 0.45;
    // The kurtosis, which is 3 for a Gaussian.
    const bool inBursts = (source.array() - source.mean()).square().square().mean() > 4;
    return (correlation > 0.8 && (withEyeChannel || nearEyes)) || (correlation > 0.4 && nearEyes && inBursts);
}

} // namespace

std::vector<int> Decomposition::droppedComponents() const {
    std::vector<int> dropped;
    for (int index = 0; index < static_cast<int>(components.size()); ++index) {
        if (components[index].dropped) {
            dropped.push_back(index);
        }
    }
    return dropped;
}

Decomposition decompose(const Eeg& recorded, const Progress& progress) {
    const Eeg screened = screeningCopy(recorded, progress.slice(0, 0.1));
    Decomposition found;
    found.badChannels = findBadChannels(screened);
    const std::vector<int> bad = channelsOf(found.badChannels);
    const std::vector<int> all = screened.rowsOf(ChannelKind::Eeg);
    std::vector<int> good;
    std::set_difference(all.begin(), all.end(), bad.begin(), bad.end(), std::back_inserter(good));

    const Matrix sample = screened.microvolts(Eigen::all, samplesForIca(screened));
    // Each weight of the unmixing needs some samples of its own.
    const auto affordable = static_cast<Eigen::Index>(std::sqrt(static_cast<double>(sample.cols()) / 10));
    if (good.size() < fewestChannelsForIca || affordable < fewestChannelsForIca) {
        return found;
    }
    const Matrix fitted = sample(good, Eigen::all);
    const Ica ica = fitIca(fitted, std::min(mostComponents, affordable), progress.slice(0.1, 1));
    const Eigen::Index count = ica.unmixing.rows();
    if (count == 0) {
        return found;
    }
    const auto channels = static_cast<Eigen::Index>(all.size());
    found.ica = {Matrix::Zero(count, channels), Matrix::Zero(channels, count)};
    found.ica.unmixing(Eigen::all, good) = ica.unmixing;
    found.ica.patterns(good, Eigen::all) = ica.patterns;
    found.excerptRateHz = screened.sampleRateHz;
    found.excerpt = found.ica.unmixing *
                    screened.microvolts.topLeftCorner(channels, std::min(screened.samples, screened.samplesIn(20)));

    const auto signs = eyeSigns(screened, bad);
    const auto positions = positionsOf(screened.namesOf(ChannelKind::Eeg));
    const Matrix sources = ica.unmixing * fitted;
    const double variance = fitted.cast<double>().squaredNorm() / static_cast<double>(fitted.cols());
    found.hasEyeChannels = !signs.empty();
    found.components.resize(count);
    for (const auto& weights : signs) {
        const Eigen::RowVectorXf sign = weights * sample;
        for (Eigen::Index index = 0; index < count; ++index) {
            double& largest = found.components[index].eyeCorrelation;
            largest = std::max(largest, correlationSize(sources.row(index), sign));
        }
    }
    for (Eigen::Index index = 0; index < count; ++index) {
        Component& component = found.components[index];
        Eigen::Index strongest = 0;
        found.ica.patterns.col(index).maxCoeff(&strongest);
        component.share = ica.patterns.col(index).squaredNorm() / variance;
        component.isOcular =
            isOcular(component.eyeCorrelation, sample.rows() > channels, positions[strongest], sources.row(index));
        component.dropped = component.isOcular;
    }
    return found;
}

} // namespace aurium
