#include "core/formats/eeg/marker_column.h"

#include "core/formats/eeg/triggers.h"

#include <algorithm>

namespace aurium {

QString MarkerColumn::codeIn(const TableRow& row, const NumberReader& numbers) const {
    static const QStringList nothing{"", "0", "-", "nan", "na", "n/a", "none", "null"};
    QString cell = row.cell(m_index);
    if (nothing.contains(cell, Qt::CaseInsensitive)) {
        return {};
    }
    const auto number = numbers.number(cell);
    if (!number) {
        return cell;
    }
    return *number == 0 ? QString() : QString::number(*number, 'g', 12);
}

QString MarkerColumn::name() const {
    return m_title.isEmpty() ? QString::number(m_index + 1) : m_title;
}

void MarkerColumn::add(const TableRow& row, Eigen::Index sample, const NumberReader& numbers) {
    const QString code = codeIn(row, numbers);
    if (!m_held.empty() && m_held.back().place.end() == sample && m_held.back().text == code) {
        ++m_held.back().place.length;
    } else if (!code.isEmpty()) {
        m_held.push_back({{sample, 1}, name(), code});
    }
}

void MarkerColumn::addBetweenSamples(const TableRow& row, Eigen::Index sample, const NumberReader& numbers) {
    if (const QString code = codeIn(row, numbers); !code.isEmpty()) {
        m_between.push_back({{sample, 1}, name(), code});
    }
}

/// In a table of trials, a column such as "condition" has one value throughout each.
bool MarkerColumn::namesTrials(const EegHeader& eeg) const {
    return eeg.samplesBeforeStimulus && std::all_of(m_held.begin(), m_held.end(), [&](const TypedMarker& one) {
               return eeg.segmentAt(one.place.start).start == one.place.start &&
                      eeg.segmentAt(one.place.end() - 1).end() == one.place.end();
           });
}

std::vector<TypedMarker> MarkerColumn::markersOfTrials(const EegHeader& eeg) const {
    std::vector<TypedMarker> found;
    for (const auto& [place, type, text] : m_held) {
        for (Eigen::Index start = place.start; start < place.end(); start = eeg.segmentAt(start).end()) {
            found.push_back({{start + eeg.samplesBeforeStimulus.value_or(0), 1}, type, text});
        }
    }
    return found;
}

std::vector<TypedMarker> MarkerColumn::heldMarkers(const EegHeader& eeg, Messages& warnings) const {
    constexpr double mostPerSecond = 20;
    if (std::any_of(m_held.begin(), m_held.end(), [](const TypedMarker& one) { return one.text.toInt() == 0; })) {
        if (static_cast<double>(m_held.size()) > mostPerSecond * std::max(eeg.seconds(), 1.0)) {
            warnings.append(Message("trigger_is_waveform", Message::quote(name())));
            return {};
        }
        return m_held;
    }
    // With a zero in front, a code in the first row is an event too.
    std::vector<int> values(eeg.samples + 1);
    for (const auto& [place, type, text] : m_held) {
        std::fill_n(values.begin() + place.start + 1, place.length, text.toInt());
    }
    const std::vector<Event> events = triggerEvents(values, eeg.sampleRateHz, name(), warnings);
    std::vector<TypedMarker> found;
    found.reserve(events.size());
    for (const auto& [sample, code] : events) {
        found.push_back({{sample - 1, 1}, name(), code});
    }
    return found;
}

std::vector<TypedMarker> MarkerColumn::markers(const EegHeader& eeg, Messages& warnings) const {
    std::vector<TypedMarker> found = namesTrials(eeg) ? markersOfTrials(eeg) : heldMarkers(eeg, warnings);
    found.insert(found.end(), m_between.begin(), m_between.end());
    if (m_title.isEmpty() && !found.empty()) {
        warnings.append(Message("untitled_markers", m_index + 1));
    }
    return found;
}

} // namespace aurium
