#include "core/ml/evaluation/trained_model.h"

#include "core/abr/quality.h"

#include <QSet>

#include <algorithm>

namespace aurium {

Eigen::VectorXd FoldModel::strangeness(const Matrix& features) const {
    return amplitudes(Inputs(familiar(features)));
}

std::vector<const FoldModel*> TrainedModel::foldsBlindTo(const QStringList& marks) const {
    const QSet<QString> wanted(marks.begin(), marks.end());
    std::vector<bool> matches;
    matches.reserve(patientMarks.size());
    for (const auto& known : patientMarks) {
        matches.push_back(
            std::any_of(known.begin(), known.end(), [&](const QString& mark) { return wanted.contains(mark); }));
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

QStringList marksOf(const QByteArray& patientToken, const Recording& recording) {
    constexpr int markBytes = 8;
    QStringList marks;
    if (!patientToken.isEmpty()) {
        marks.append(patientToken.left(markBytes).toHex());
    }
    if (recording.eeg && !recording.eeg->fingerprint.isEmpty()) {
        marks.append(recording.eeg->fingerprint.left(markBytes).toHex());
    }
    for (const auto& trace : recording.traces) {
        // Flat traces are alike for everyone.
        if (!checkQuality(trace).flat) {
            marks.append(fingerprint(trace).left(markBytes).toHex());
        }
    }
    return marks;
}

} // namespace aurium
