#include "core/ml/classifiers/classifier.h"

#include <stdexcept>

namespace aurium {

Samples Samples::rows(const std::vector<int>& chosen) const {
    Samples subset{inputs.rows(chosen), {}, {}};
    for (const int row : chosen) {
        subset.positive.push_back(positive[row]);
        subset.patient.push_back(patient[row]);
    }
    return subset;
}

Samples Samples::followedBy(const Samples& more) const {
    Samples joined = *this;
    joined.inputs = inputs.followedBy(more.inputs);
    joined.positive.insert(joined.positive.end(), more.positive.begin(), more.positive.end());
    joined.patient.insert(joined.patient.end(), more.patient.begin(), more.patient.end());
    return joined;
}

std::array<std::vector<int>, 2> Samples::rowsByLabel() const {
    std::array<std::vector<int>, 2> groups;
    for (int row = 0; row < size(); ++row) {
        groups[positive[row] ? 1 : 0].push_back(row);
    }
    return groups;
}

std::map<int, std::vector<int>> Samples::rowsByPatient() const {
    std::map<int, std::vector<int>> groups;
    for (int row = 0; row < size(); ++row) {
        groups[patient[row]].push_back(row);
    }
    return groups;
}

Outputs Classifier::applyToEach(const Samples& samples, const Progress& progress) const {
    Outputs all{Eigen::VectorXd(samples.size()), {}};
    for (const auto& [patient, rows] : samples.rowsByPatient()) {
        progress.checkCancelled();
        const Outputs own = apply(samples.inputs.rows(rows));
        all.features.resize(samples.size(), own.features.cols());
        all.features(rows, Eigen::all) = own.features;
        all.scores(rows) = own.scores;
    }
    return all;
}

Matrix takeTensor(Tensors& tensors, const std::string& name, Eigen::Index rows, Eigen::Index columns) {
    const auto found = tensors.find(name);
    if (found == tensors.end() || (rows >= 0 && found->second.rows() != rows) || found->second.cols() != columns ||
        !found->second.allFinite()) {
        throw std::invalid_argument("tensor " + name + " is missing or malformed");
    }
    return std::move(found->second);
}

Tensors takeUnder(const std::string& prefix, Tensors& all) {
    Tensors taken;
    for (auto entry = all.lower_bound(prefix); entry != all.end() && entry->first.rfind(prefix, 0) == 0; ++entry) {
        taken.emplace(entry->first.substr(prefix.size()), std::move(entry->second));
    }
    return taken;
}

void putUnder(const std::string& prefix, Tensors some, Tensors& all) {
    for (auto& [name, matrix] : some) {
        all.emplace(prefix + name, std::move(matrix));
    }
}

Standardiser Standardiser::fittedTo(const Matrix& features) {
    Eigen::RowVectorXd mean = Eigen::RowVectorXd::Zero(features.cols());
    Eigen::RowVectorXd sd = mean;
    const auto count = static_cast<double>(features.rows());
    for (const auto& row : features.rowwise()) {
        mean += row.cast<double>() / count;
    }
    for (const auto& row : features.rowwise()) {
        sd += (row.cast<double>() - mean).cwiseAbs2() / count;
    }
    sd = sd.cwiseSqrt();
    const auto varies = sd.array() > 1e-6 * mean.array().abs() + 1e-30;
    return {mean.cast<float>(), varies.select(sd.array().inverse(), 0.0).cast<float>()};
}

Standardiser Standardiser::loadedFrom(Tensors& tensors, const std::string& prefix, Eigen::Index columns) {
    return {takeTensor(tensors, prefix + ".mean", 1, columns), takeTensor(tensors, prefix + ".scale", 1, columns)};
}

Matrix Standardiser::operator()(Matrix features) const {
    features = (features.rowwise() - mean).array().rowwise() * scale.array();
    return features;
}

void Standardiser::saveTo(Tensors& tensors, const std::string& prefix) const {
    tensors[prefix + ".mean"] = mean;
    tensors[prefix + ".scale"] = scale;
}

} // namespace aurium
