#include "core/abr/edit_transfer.h"

#include "core/base/json.h"

#include <map>
#include <set>

namespace aurium {
namespace {

/// The traces that an edit is made on, known by their samples and times.
using Basis = std::multiset<QByteArray>;

/// An item that can be edited, by what it is (such as the peak of wave V) and by its traces.
using ItemsByBasis = std::map<std::pair<QString, Basis>, QString>;

ItemsByBasis itemsOf(const std::vector<AbrTrace>& traces) {
    std::map<QString, std::pair<QString, Basis>> items;
    for (const AbrTrace& trace : traces) {
        if (trace.isControl) {
            continue;
        }
        AbrSeries series;
        static_cast<AbrConditions&>(series) = trace;
        const QByteArray signal = fingerprint(trace) + toBytes(trace.startMs);
        const auto add = [&](const QString& item, const QString& role, const QByteArray& part) {
            items[item].first = role;
            items[item].second.insert(part);
        };
        // A threshold is a number of dB, so it does not outlast a change of levels.
        add(thresholdItem(series), "threshold", signal + toBytes(trace.levelDb));
        add(responseItem(series, trace.levelDb), "response", signal);
        for (const Wave wave : allWaves) {
            add(markItem(series, trace.levelDb, wave), "peak " + waveName(wave), signal);
            add(markItem(series, trace.levelDb, wave, true), "trough " + waveName(wave), signal);
        }
    }
    ItemsByBasis byBasis;
    for (const auto& [item, basis] : items) {
        byBasis.emplace(basis, item);
    }
    return byBasis;
}

} // namespace

CarriedEdits carriedEdits(const std::vector<AbrTrace>& before, const std::vector<AbrTrace>& after,
                          const ReviewEdits& edits) {
    CarriedEdits carried;
    if (edits.isEmpty()) {
        return carried;
    }
    const ItemsByBasis now = itemsOf(after);
    ReviewEdits moved;
    for (const auto& [basis, item] : itemsOf(before)) {
        const auto same = now.find(basis);
        if (!edits.contains(item) || (same != now.end() && same->second == item)) {
            continue;
        }
        carried.changes.insert(item, {});
        if (same == now.end()) {
            ++carried.dropped;
        } else {
            moved.insert(same->second, edits[item]);
        }
    }
    carried.changes.insert(moved);
    return carried;
}

} // namespace aurium
