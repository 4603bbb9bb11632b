#include "core/recording/recording.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <QCryptographicHash>

#include <algorithm>

namespace aurium {

QString modalityName(Modality modality) {
    return modality == Modality::Abr ? Tr::tr("ABR") : Tr::tr("EEG");
}

double standardDeviation(const Eigen::VectorXf& values) {
    if (values.size() == 0) {
        return 0;
    }
    const Eigen::ArrayXd precise = values.cast<double>();
    return std::sqrt((precise - precise.mean()).square().mean());
}

QByteArray fingerprint(const AbrTrace& trace) {
    // A spreadsheet saves -0.000 as 0, and adding zero does the same.
    const Eigen::VectorXf samples = trace.microvolts.array() + 0.0F;
    const QByteArrayView bytes(reinterpret_cast<const char*>(samples.data()),
                               samples.size() * static_cast<qsizetype>(sizeof(float)));
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

QByteArray fingerprint(const Recording& recording) {
    if (recording.eeg) {
        return recording.eeg->fingerprint;
    }
    QByteArrayList parts;
    for (const auto& trace : recording.traces) {
        parts.append(fingerprint(trace));
    }
    std::sort(parts.begin(), parts.end());
    return QCryptographicHash::hash(parts.join(), QCryptographicHash::Sha256);
}

} // namespace aurium
