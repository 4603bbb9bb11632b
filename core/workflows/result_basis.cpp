#include "core/workflows/result_basis.h"

#include "core/base/json.h"

#include <QCryptographicHash>

#include <algorithm>

namespace aurium {
namespace {

/// Returns nothing where nothing is marked.
QByteArray badMarksOf(const EegHeader& eeg) {
    QByteArray marks = eeg.badStretches.empty() ? QByteArray() : toBytes(eeg.badStretches);
    for (std::size_t row = 0; row < eeg.channels.size(); ++row) {
        marks += eeg.channels[row].markedBad ? ',' + QByteArray::number(row) : QByteArray();
    }
    return marks;
}

} // namespace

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
                                     eeg->paradigm.task, recording->droppedComponents})) +
                badMarksOf(*eeg));
        }
    }
    std::sort(parts.begin(), parts.end());
    return QCryptographicHash::hash(parts.join(), QCryptographicHash::Sha256).toHex();
}

bool isOverruled(const EarResult& result, const AbrReview& review) {
    const auto wasScored = [&](const AbrTrace& trace) { return result.traces.contains(trace.name); };
    bool isFound = false;
    bool isClear = false;
    bool isClearByHand = false;
    for (const AbrSeries& series : review) {
        for (const AbrLevel& level : series.levels) {
            if (series.ear == result.ear && std::any_of(level.replicates.begin(), level.replicates.end(), wasScored)) {
                const bool responds = level.response == Presence::Clear;
                isFound = true;
                isClear = isClear || responds;
                isClearByHand = isClearByHand || (responds && level[series.leadingWave()].isEdited);
            }
        }
    }
    const bool lackedResponse = std::any_of(result.reasons.begin(), result.reasons.end(),
                                            [](const Message& reason) { return reason.code() == "no_clear_response"; });
    return lackedResponse ? isClearByHand : result.showsProbability() && isFound && !isClear;
}

} // namespace aurium
