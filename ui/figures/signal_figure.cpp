#include "ui/figures/signal_figure.h"

#include "core/base/tr.h"

#include <algorithm>

namespace aurium {

double BrowsedSignal::usualSpacingMicrovolts() const {
    return roundStep(std::max(14 * m_eeg.typicalMicrovolts, 1e-9));
}

Series BrowsedSignal::channelLine(int row, Eigen::Index first, Eigen::Index end, int columns) const {
    Series line;
    line.name = m_eeg.channels[row].name;
    line.ink = m_eeg.channels[row].kind == ChannelKind::Eeg ? Ink::Text : Ink::Olive;
    line.ink = m_eeg.channels[row].markedBad ? Ink::Caution : line.ink;
    line.width = 1;
    line.x.reserve(2 * qsizetype{columns} + 4);
    line.y.reserve(2 * qsizetype{columns} + 4);
    const auto add = [&](Eigen::Index sample, float value) {
        line.x.append(static_cast<double>(sample) / m_eeg.sampleRateHz);
        line.y.append(value);
    };
    const Eigen::Index step = (end - first - 1) / columns + 1;
    if (step <= 2) {
        for (Eigen::Index sample = first; sample < end; ++sample) {
            add(sample, m_eeg.microvolts(row, sample));
        }
        return line;
    }
    // Columns start at multiples of the step, so that the picture does not shimmer as it scrolls.
    for (Eigen::Index start = first - first % step; start < end; start += step) {
        const auto [lowest, highest] = m_envelopes.range(row, start, std::min(start + step, end));
        const bool fromAbove = !line.y.isEmpty() && line.y.back() > (lowest + highest) / 2;
        add(start, fromAbove ? highest : lowest);
        add(start, fromAbove ? lowest : highest);
    }
    return line;
}

void BrowsedSignal::addEvents(Figure& figure, Eigen::Index first, Eigen::Index end, int columns) const {
    constexpr int pixelsPerLetter = 7;
    constexpr int pixelsPerLine = 4;
    const auto isBefore = [](const Event& event, Eigen::Index sample) { return event.sample < sample; };
    const auto from = std::lower_bound(m_eeg.events.begin(), m_eeg.events.end(), first, isBefore);
    const auto to = std::lower_bound(from, m_eeg.events.end(), end, isBefore);
    // Any closer, and they would hide the signal.
    Eigen::Index nextFreeForText = 0;
    for (auto event = from; event != to && (to - from) * pixelsPerLine < columns; ++event) {
        const Ink other = m_eeg.paradigm.standards.contains(event->code) ? Ink::Violet : Ink::Muted;
        VerticalLine& mark = figure.verticalLines.emplace_back(
            VerticalLine{static_cast<double>(event->sample) / m_eeg.sampleRateHz,
                         m_eeg.paradigm.targets.contains(event->code) ? Ink::Accent : other,
                         {}});
        if (event->sample >= nextFreeForText) {
            mark.text = event->code.simplified().left(16);
            nextFreeForText = event->sample + (mark.text.size() + 1) * pixelsPerLetter * (end - first) / columns;
        }
    }
    const auto& starts = m_eeg.segmentStarts;
    const auto firstBreak = std::upper_bound(starts.begin(), starts.end(), first);
    const auto endBreak = std::upper_bound(firstBreak, starts.end(), end);
    for (auto start = firstBreak; start != endBreak && (endBreak - firstBreak) * pixelsPerLine < columns; ++start) {
        figure.verticalLines.push_back({static_cast<double>(*start) / m_eeg.sampleRateHz, Ink::Text, {}});
    }
}

void BrowsedSignal::addBadStretches(Figure& figure, Eigen::Index first, Eigen::Index end) const {
    for (const Segment& bad : m_eeg.badStretches) {
        if (bad.end() > first && bad.start < end) {
            const double from = static_cast<double>(std::max(bad.start, first)) / m_eeg.sampleRateHz;
            const double to = static_cast<double>(std::min(bad.end(), end)) / m_eeg.sampleRateHz;
            figure.veils.push_back({from, to});
            figure.series.push_back(
                {{}, Ink::Caution, Series::Style::Line, 8, 1, false, 0, {from, to}, QList<double>(2, figure.y.from)});
        }
    }
}

Figure BrowsedSignal::figure(const View& view) const {
    const Eigen::Index held = m_eeg.microvolts.cols();
    const Eigen::Index first = std::clamp<Eigen::Index>(m_eeg.samplesIn(view.seconds.from), 0, held - 1);
    const Eigen::Index end = std::clamp(m_eeg.samplesIn(view.seconds.to) + 1, first + 1, held);
    const int count = std::min(view.channels, static_cast<int>(m_eeg.channels.size()) - view.firstChannel);
    const double spacing = view.spacingMicrovolts;

    Figure figure;
    figure.isDense = true;
    figure.bandInk = Ink::CautionWash;
    figure.x = {Tr::tr("Time (s)"), view.seconds.from, view.seconds.to, {}};
    figure.y = {{}, -spacing * (count + 0.3 + count / 24.0), spacing * (0.6 + count / 24.0), {}};
    figure.scaleBarMicrovolts = spacing;
    constexpr int mostNames = 34;
    for (int place = 0; place < count; ++place) {
        const int row = view.firstChannel + place;
        Series& line = figure.series.emplace_back(channelLine(row, first, end, view.columns));
        auto values = Eigen::ArrayXd::Map(line.y.data(), line.y.size());
        if (const double swing = values.maxCoeff() - values.minCoeff(); !m_eeg.channels[row].isVoltage() && swing > 0) {
            // It has no microvolts to read out, and is fitted into its row.
            values *= 0.8 * spacing / swing;
            line.name.clear();
        }
        line.offset = -spacing * place - values.mean();
        if (place % ((count - 1) / mostNames + 1) == 0) {
            figure.y.names.insert(-spacing * place, m_eeg.channels[row].name.left(16));
        }
    }
    addEvents(figure, first, end, view.columns);
    addBadStretches(figure, first, end);
    return figure;
}

} // namespace aurium
