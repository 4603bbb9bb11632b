#include "core/ml/evaluation/trained_model.h"

#include "core/abr/quality.h"

#include <QSet>

#include <algorithm>

namespace aurium {

Eigen::VectorXd FoldModel::outOfDistributionScore(const Matrix& features) const {
    return amplitudes(Inputs(featureScaler(features)));
}

std::vector<const FoldModel*> TrainedModel::foldsThatNeverSaw(const QStringList& hashes) const {
    const QSet<QString> wanted(hashes.begin(), hashes.end());
    std::vector<bool> matches;
    matches.reserve(patientHashes.size());
    for (const auto& known : patientHashes) {
        matches.push_back(
            std::any_of(known.begin(), known.end(), [&](const QString& hash) { return wanted.contains(hash); }));
    }
    std::vector<const FoldModel*> blind;
    for (const auto& fold : folds) {
        if (std::none_of(fold.seenPatients.begin(), fold.seenPatients.end(),
                         [&](int patient) { return matches[patient]; })) {
            blind.push_back(&fold);
        }
    }
    return blind;
}

QStringList patientHashesOf(const QByteArray& patientToken, const Recording& recording) {
    constexpr int hashBytes = 8;
    QStringList hashes;
    if (!patientToken.isEmpty()) {
        hashes.append(patientToken.left(hashBytes).toHex());
    }
    if (recording.eeg && !recording.eeg->fingerprint.isEmpty()) {
        hashes.append(recording.eeg->fingerprint.left(hashBytes).toHex());
    }
    for (const auto& trace : recording.traces) {
        // Flat traces are alike for everyone.
        if (!checkQuality(trace).flat) {
            hashes.append(fingerprint(trace).left(hashBytes).toHex());
        }
    }
    return hashes;
}

} // namespace aurium
