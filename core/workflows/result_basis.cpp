#include "core/workflows/result_basis.h"

#include "core/base/json.h"

#include <QCryptographicHash>

#include <algorithm>

namespace aurium {

// Stored results are held against this, so a new field must leave the hash as it is wherever it is not stated.
QString basisOf(const std::vector<const StoredRecording*>& recordings) {
    QByteArrayList parts;
    for (const StoredRecording* recording : recordings) {
        for (const AbrTrace& trace : recording->traces) {
            parts.append(fingerprint(trace) + toBytes(Json::array({seriesKey(trace), trace.polarity, trace.isControl,
                                                                   trace.levelDb, trace.sampleRateHz, trace.startMs})));
        }
        if (const auto& eeg = recording->eeg) {
            parts.append(
                eeg->fingerprint +
                toBytes(Json::array({eeg->unitFactor, eeg->rowsOf(ChannelKind::Eeg), eeg->rowsOf(ChannelKind::Eye),
                                     eeg->rowsOf(ChannelKind::Heart), eeg->paradigm.targets, eeg->paradigm.standards,
                                     eeg->paradigm.task, recording->droppedComponents})));
        }
    }
    std::sort(parts.begin(), parts.end());
    return QCryptographicHash::hash(parts.join(), QCryptographicHash::Sha256).toHex();
}

} // namespace aurium
