#include "core/ml/evaluation/traits.h"

#include "core/base/linear_algebra.h"
#include "core/ml/dataset/dataset.h"
#include "core/ml/evaluation/typical_signal.h"
#include "core/signal/spectrum.h"
#include "core/statistics/metrics.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace aurium {
namespace {

Matrix centredRows(const Matrix& rows) {
    return rows.colwise() - rows.rowwise().mean();
}

/// A row of zeros stays as it is.
Matrix unitRows(Matrix rows) {
    for (auto row : rows.rowwise()) {
        row.normalize();
    }
    return rows;
}

Eigen::RowVectorXf waveformTrait(const Inputs& traces) {
    constexpr Eigen::Index mostPoints = 128;
    const Eigen::RowVectorXf mean = signalOf(traces).waveform.row(0);
    const Eigen::Index points = std::min(mean.size(), mostPoints);
    Eigen::RowVectorXf coarse(points);
    for (Eigen::Index point = 0; point < points; ++point) {
        const Eigen::Index first = point * mean.size() / points;
        coarse[point] = mean.segment(first, (point + 1) * mean.size() / points - first).mean();
    }
    const Eigen::RowVectorXf ramp = Eigen::RowVectorXf::LinSpaced(points, -1, 1).normalized();
    coarse.array() -= coarse.mean();
    return (coarse - coarse.dot(ramp) * ramp).normalized();
}

/// Returns an ear's mean trace, or some of an EEG's trials. Each channel has a mean of 0 and a length of 1, so that no
/// artefact outweighs the rest.
std::vector<Matrix> epochsOf(const Inputs& inputs) {
    constexpr int enoughTrials = 60;
    if (!inputs.shape().isEeg()) {
        return {Matrix(waveformTrait(inputs))};
    }
    std::vector<Matrix> epochs;
    for (const int index : evenlyFrom(inputs.size(), enoughTrials)) {
        epochs.push_back(unitRows(centredRows(inputs[index])));
    }
    return epochs;
}

Eigen::RowVectorXf spectrumTrait(const std::vector<Matrix>& epochs) {
    const Eigen::Index points = epochs.front().cols();
    Periodogram periodogram(points, 1);
    Eigen::ArrayXf power = Eigen::ArrayXf::Zero(points / 2 + 1);
    for (const Matrix& epoch : epochs) {
        for (const auto& channel : epoch.rowwise()) {
            power += periodogram.of(channel);
        }
    }
    std::vector<float> octaves;
    for (Eigen::Index first = 0, end = 2; first < power.size(); first = end, end *= 2) {
        octaves.push_back(std::sqrt(power.segment(first, std::min(end, power.size()) - first).sum()));
    }
    return Eigen::RowVectorXf::Map(octaves.data(), static_cast<Eigen::Index>(octaves.size())).normalized();
}

/// Scaled so that a distance is the root mean square over the pairs.
Eigen::RowVectorXf correlationsTrait(const std::vector<Matrix>& epochs) {
    const Eigen::Index channels = epochs.front().rows();
    Matrix sum = Matrix::Zero(channels, channels);
    for (const Matrix& epoch : epochs) {
        sum += epoch * epoch.transpose();
    }
    Eigen::RowVectorXf pairs(channels * (channels - 1) / 2);
    for (Eigen::Index row = 1; row < channels; ++row) {
        pairs.segment(row * (row - 1) / 2, row) = sum.row(row).head(row);
    }
    return pairs / (static_cast<float>(epochs.size()) * std::sqrt(static_cast<float>(pairs.size())));
}

/// Returns the mean and axes of the rows, with no limit yet.
TraitDistribution distributionOf(const Matrix& rows) {
    constexpr Eigen::Index mostAxes = 12;
    /// An axis with this share of the variance counts half.
    constexpr double shrinkage = 0.02;
    TraitDistribution distribution;
    distribution.mean = rows.colwise().mean();
    const Eigen::MatrixXd centred = (rows.rowwise() - distribution.mean.row(0)).cast<double>();
    const Eigenpairs gram = eigenpairsOf(centred * centred.transpose());
    const Eigen::Index count = std::min(rows.rows(), mostAxes);
    const double ridge = shrinkage * centred.squaredNorm() + 1e-9;
    const Eigen::VectorXd lengths = (gram.values.tail(count).array().max(0.0) + ridge).rsqrt();
    distribution.axes = (lengths.asDiagonal() * gram.vectors.rightCols(count).transpose() * centred).cast<float>();
    return distribution;
}

/// Returns a bound that about one new patient in 200 exceeds, if the distances are log-normal.
double limitFor(Trait trait, const std::vector<double>& distances, int patients) {
    constexpr double standardDeviations = 2.6;
    // So that a very uniform cohort does not turn away differences that are too small to matter.
    const double least = trait == Trait::Correlations ? 0.1 : 0.3;
    // So that a few broken recordings in the cohort do not open the limit to everything.
    const double most = quantile(distances, 0.95);
    std::vector<double> logs(distances.size());
    std::transform(distances.begin(), distances.end(), logs.begin(),
                   [&](double distance) { return std::log(std::min(distance, most) + 1e-3); });
    const Spread spread = spreadOf(logs);
    // The root is close to what Student's t adds to a prediction interval.
    return std::max(std::exp(spread.mean + standardDeviations * std::sqrt(1 + 6.0 / patients) * spread.sd), least);
}

/// One ear's traces or one EEG's trials.
struct Example {
    int patient = 0;
    Inputs inputs;
};

TraitDistribution fitTrait(Trait trait, const std::vector<Example>& examples, const Progress& progress) {
    constexpr int mostGroups = 10;
    Matrix rows;
    std::map<int, int> placeOfPatient;
    std::vector<int> groupOf;
    for (const Example& example : examples) {
        progress.checkCancelled();
        const Eigen::RowVectorXf values = traitOf(trait, example.inputs);
        rows.resize(static_cast<Eigen::Index>(examples.size()), values.size());
        rows.row(static_cast<Eigen::Index>(groupOf.size())) = values;
        groupOf.push_back(placeOfPatient.emplace(example.patient, placeOfPatient.size()).first->second % mostGroups);
    }
    const auto patients = static_cast<int>(placeOfPatient.size());
    std::vector<double> distances;
    for (int group = 0; group < std::min(patients, mostGroups); ++group) {
        std::vector<int> kept;
        std::vector<int> leftOut;
        for (int row = 0; row < rows.rows(); ++row) {
            (groupOf[row] == group ? leftOut : kept).push_back(row);
        }
        const TraitDistribution others = distributionOf(kept.empty() ? rows : Matrix(rows(kept, Eigen::all)));
        for (const int row : leftOut) {
            distances.push_back(others.distanceTo(rows.row(row)));
        }
    }
    TraitDistribution distribution = distributionOf(rows);
    distribution.trait = trait;
    distribution.limit = limitFor(trait, distances, patients);
    return distribution;
}

/// Returns the training cohort's examples by stimulus, and all of them under an empty key.
std::map<QString, std::vector<Example>> examplesOf(const Dataset& dataset) {
    std::map<std::tuple<int, Ear, QString>, std::vector<int>> groups;
    for (int row = 0; row < dataset.samples.size(); ++row) {
        const SampleOrigin& origin = dataset.origins[row];
        if (origin.recording < static_cast<int>(dataset.firstTestRecording)) {
            const QString stimulus = origin.trace == nullptr ? QString() : origin.trace->stimulus.key();
            groups[{origin.recording, dataset.samples.inputs.ear(row), stimulus}].push_back(row);
        }
    }
    std::map<QString, std::vector<Example>> examples;
    for (const auto& [key, rows] : groups) {
        const Example example{dataset.samples.patient[rows.front()], dataset.samples.inputs.rows(rows)};
        examples[QString()].push_back(example);
        if (const auto& stimulus = std::get<QString>(key);
            !stimulus.isEmpty() && dataset.description.stimuli.size() > 1) {
            examples[stimulus].push_back(example);
        }
    }
    return examples;
}

} // namespace

std::vector<Trait> traitsFor(const InputShape& shape) {
    if (!shape.isEeg()) {
        return {Trait::Waveform, Trait::Spectrum};
    }
    return shape.channels > 1 ? std::vector{Trait::Correlations, Trait::Spectrum} : std::vector{Trait::Spectrum};
}

Eigen::RowVectorXf traitOf(Trait trait, const Inputs& inputs) {
    if (trait == Trait::Waveform) {
        return waveformTrait(inputs);
    }
    return trait == Trait::Spectrum ? spectrumTrait(epochsOf(inputs)) : correlationsTrait(epochsOf(inputs));
}

double TraitDistribution::distanceTo(const Eigen::RowVectorXf& values) const {
    const Eigen::VectorXf departure = (values - mean.row(0)).transpose();
    return std::sqrt(std::max(departure.squaredNorm() - (axes * departure).squaredNorm(), 0.0F));
}

bool TraitDistribution::prefersMirrored(const Eigen::RowVectorXf& values) const {
    constexpr double clearly = 1.05;
    const Eigen::RowVectorXf backwards = values.reverse();
    return distanceTo(values) >
           clearly * std::min({distanceTo(-values), distanceTo(backwards), distanceTo(-backwards)});
}

std::vector<TraitDistribution> fitTraits(const Dataset& dataset, const Progress& progress) {
    constexpr int enoughExamples = 200;
    constexpr std::size_t fewestPatientsOfStimulus = 5;
    std::vector<TraitDistribution> distributions;
    for (const auto& [stimulus, all] : examplesOf(dataset)) {
        std::vector<Example> examples;
        std::set<int> patients;
        for (const int index : evenlyFrom(static_cast<int>(all.size()), enoughExamples)) {
            examples.push_back(all[index]);
            patients.insert(all[index].patient);
        }
        if (stimulus.isEmpty() || patients.size() >= fewestPatientsOfStimulus) {
            for (const Trait trait : traitsFor(dataset.samples.inputs.shape())) {
                distributions.emplace_back(fitTrait(trait, examples, progress)).stimulus = stimulus;
            }
        }
    }
    return distributions;
}

} // namespace aurium
