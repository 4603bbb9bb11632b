#include "core/formats/eeg/eeg_table.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/growing_signal.h"
#include "core/formats/text/numbers.h"
#include "core/statistics/ranks.h"

#include <QRegularExpression>

namespace aurium {
namespace {

/// "Cz (µV)" is the channel Cz in µV.
std::pair<Channel, double> channelTitled(const QString& title) {
    static const QRegularExpression withUnit(R"(^(.+?)\s*[(\[](.*)[)\]]$)");
    const auto parts = withUnit.match(title);
    return parts.hasMatch() ? channelWithUnit(parts.captured(1), parts.captured(2)) : channelWithUnit(title, {});
}

struct EegColumns {
    std::size_t titleRow = 0;
    std::optional<qsizetype> time;
    std::vector<qsizetype> markers;
    std::vector<qsizetype> channels;
    int electrodes = 0;
};

EegColumns columnsTitledIn(const TextTable& table, std::size_t row) {
    EegColumns columns;
    columns.titleRow = row;
    const QStringList& titles = table.rows[row].cells;
    for (qsizetype column = 0; column < std::min<qsizetype>(titles.size(), 2 * qsizetype{mostChannels}); ++column) {
        const Channel channel = channelTitled(titles[column]).first;
        if (channel.kind == ChannelKind::Trigger) {
            columns.markers.push_back(column);
        } else if (!columns.time && isTimeTitle(titles[column]) && !standardPosition(channel.name)) {
            columns.time = column;
        } else if (!channel.name.isEmpty() &&
                   !QStringList{"index", "sample", "row", "unnamed0"}.contains(titleKey(channel.name))) {
            columns.channels.push_back(column);
            columns.electrodes += standardPosition(channel.name) ? 1 : 0;
        }
    }
    return columns;
}

/// The first rows' times. The last row may have been cut, and is left out.
std::vector<double> firstTimes(const TextTable& start, const EegColumns& columns) {
    const NumberReader numbers(start);
    std::vector<double> times;
    for (std::size_t row = columns.titleRow + 1; columns.time && row + 1 < start.rows.size(); ++row) {
        if (const auto time = numbers.quantity(start.rows[row].cell(*columns.time))) {
            times.push_back(time->value);
        }
    }
    return times;
}

std::optional<EegColumns> findEegColumns(const TextTable& start) {
    constexpr std::size_t deepestTitles = 60;
    constexpr double longestAbrMs = 600;
    const NumberReader numbers(start);
    for (std::size_t row = 0; row + 1 < std::min(start.rows.size(), deepestTitles); ++row) {
        // Titles stand right above numbers, or above a row of units.
        if (start.rows[row].filledCells() < 2 || numbers.number(start.rows[row].cells.back())) {
            continue;
        }
        EegColumns columns = columnsTitledIn(start, row);
        const auto times = firstTimes(start, columns);
        const auto unit = columns.time ? timeUnitOf(start.rows[row].cell(*columns.time)) : std::nullopt;
        const bool named = columns.electrodes > 1 || (columns.time && !columns.markers.empty());
        if (times.size() > 1 && unit) {
            // An ABR can be titled by electrodes too, but it is short and sampled fast.
            const double spanMs = (times.back() - times.front()) * *unit;
            const bool slow = spanMs / static_cast<double>(times.size() - 1) > 0.5;
            return (named && (slow || !columns.markers.empty())) || spanMs > longestAbrMs ? std::optional(columns)
                                                                                          : std::nullopt;
        }
        if (named) {
            return columns;
        }
    }
    return std::nullopt;
}

/// A row of units below the titles becomes part of them.
TableRow titlesWithUnits(const TextTable& start, const EegColumns& columns) {
    TableRow titles = start.rows.at(columns.titleRow);
    const TableRow below = columns.titleRow + 1 < start.rows.size() ? start.rows[columns.titleRow + 1] : titles;
    const NumberReader numbers(start);
    if (std::any_of(below.cells.begin(), below.cells.end(),
                    [&](const QString& cell) { return numbers.quantity(cell); })) {
        return titles;
    }
    titles.line = below.line;
    for (qsizetype column = 0; column < titles.cells.size(); ++column) {
        if (microvoltsPer(below.cell(column)) || millisecondsPer(below.cell(column))) {
            titles.cells[column] += " (" + below.cell(column).remove(QRegularExpression(R"([()[\]])")) + ')';
        }
    }
    return titles;
}

/// Leaves out columns of notes, with a warning. An electrode's column must hold numbers, and stays.
EegColumns withoutNotes(EegColumns columns, const TextTable& start, Messages& warnings) {
    const NumberReader numbers(start);
    const auto holdsNotes = [&](qsizetype column) {
        const QString title = start.rows[columns.titleRow].cell(column);
        const bool notes =
            !standardPosition(channelTitled(title).first.name) &&
            std::none_of(start.rows.begin() + static_cast<std::ptrdiff_t>(columns.titleRow) + 1, start.rows.end(),
                         [&](const TableRow& row) { return numbers.number(row.cell(column)); });
        if (notes) {
            warnings.append(Message("column_without_numbers", Message::quote(title)));
        }
        return notes;
    };
    columns.channels.erase(std::remove_if(columns.channels.begin(), columns.channels.end(), holdsNotes),
                           columns.channels.end());
    return columns;
}

/// A long jump is a pause. A short one is lost rows if the stamps stay ahead after it and are otherwise steady.
std::vector<Eigen::Index> segmentStartsOf(const Eigen::ArrayXd& seconds, double usualStep) {
    constexpr double pauseSeconds = 1.5;
    constexpr double shortestLossSeconds = 0.1;
    constexpr Eigen::Index reach = 32;
    const Eigen::Index count = seconds.size();
    const Eigen::ArrayXd jumps = seconds.tail(count - 1) - seconds.head(count - 1) - usualStep;
    const bool steady = (jumps.abs() > shortestLossSeconds / 4).count() < count / 100;
    std::vector<Eigen::Index> starts{0};
    for (Eigen::Index sample = 1; sample < count; ++sample) {
        const Eigen::Index from = std::max<Eigen::Index>(sample - reach, 0);
        const Eigen::Index to = std::min(sample + reach, count - 1);
        const double jump = jumps[sample - 1];
        const double lasting = seconds[to] - seconds[from] - static_cast<double>(to - from) * usualStep;
        if (std::abs(jump) > pauseSeconds || (steady && jump > shortestLossSeconds && lasting > jump / 2)) {
            starts.push_back(sample);
        }
    }
    return starts;
}

class EegTableReader {
public:
    EegTableReader(const TextTable& start, EegColumns columns, Messages warnings)
        : m_path(start.path), m_numbers(start), m_columns(std::move(columns)),
          m_titles(titlesWithUnits(start, m_columns)), m_signal(static_cast<Eigen::Index>(m_columns.channels.size())),
          m_lastMarkers(m_columns.markers.size()) {
        m_recording.warnings = std::move(warnings);
        m_recording.eeg.emplace();
        for (const qsizetype column : m_columns.channels) {
            const auto [channel, factor] = channelTitled(m_titles.cell(column));
            m_recording.eeg->channels.push_back(channel);
            m_factors.push_back(factor);
        }
        requireEegSize(m_path, static_cast<double>(m_factors.size()), 100, 2);
    }

    void add(const TextTable& piece) {
        for (const TableRow& row : piece.rows) {
            if (m_cutRow) {
                std::rethrow_exception(m_cutRow);
            }
            // A short row is forgiven if it turns out to be the last.
            try {
                if (row.line > m_titles.line) {
                    addRow(piece, row);
                }
            } catch (const FileError&) {
                if (row.filledCells() >= m_titles.filledCells() || m_samples == 0) {
                    throw;
                }
                m_cutRow = std::current_exception();
            }
        }
    }

    Recording finish(const ReadOptions& options) {
        Eeg& eeg = *m_recording.eeg;
        if (m_cutRow) {
            m_recording.warnings.append(endsEarlyWarning(m_samples, m_samples + 1));
        }
        requireEegSize(m_path, 1, 100, std::min(static_cast<double>(m_samples), 2.0));
        if (!m_columns.time && !options.sampleRateHz) {
            throw FileError(m_path, Tr::tr("The table has no times."),
                            Tr::tr("Add a column titled time_s, or give the sample rate (--rate)."));
        }
        eeg.sampleRateHz = m_columns.time ? rateFromTimes() : *options.sampleRateHz;
        requireEegSize(m_path, 1, eeg.sampleRateHz, static_cast<double>(m_samples));
        eeg.microvolts = m_signal.take();
        return std::move(m_recording);
    }

private:
    void addRow(const TextTable& piece, const TableRow& row) {
        const auto numberAt = [&](qsizetype column) {
            const auto found = m_numbers.number(row.cell(column));
            if (!found) {
                throw notANumber(piece, row, column);
            }
            return *found;
        };
        m_values.clear();
        for (const qsizetype column : m_columns.channels) {
            m_values.push_back(static_cast<float>(numberAt(column) * m_factors[m_values.size()]));
        }
        if (m_columns.time) {
            m_times.push_back(numberAt(*m_columns.time));
        }
        for (std::size_t index = 0; index < m_columns.markers.size(); ++index) {
            QString code = row.cell(m_columns.markers[index]);
            if (const auto number = m_numbers.number(code)) {
                code = *number == 0 ? QString() : QString::number(*number, 'g', 12);
            }
            // A marker that is held for some rows is one event.
            if (std::exchange(m_lastMarkers[index], code) != code && !code.isEmpty()) {
                m_recording.eeg->events.push_back({m_samples, code});
            }
        }
        m_signal.append(m_values);
        ++m_samples;
    }

    /// Stamps jitter, repeat and step back, so the rate is their overall slope.
    double rateFromTimes() {
        Eeg& eeg = *m_recording.eeg;
        const auto times = Eigen::ArrayXd::Map(m_times.data(), m_samples);
        const Eigen::Index lag = std::clamp<Eigen::Index>(m_samples / 8, 1, 256);
        const Eigen::ArrayXd strides = times.tail(m_samples - lag) - times.head(m_samples - lag);
        const double usualStep = median({strides.begin(), strides.end()}) / static_cast<double>(lag);
        const auto statedUnit = timeUnitOf(m_titles.cell(*m_columns.time));
        // No EEG is sampled more slowly than ten times a second.
        const double secondsPerUnit = statedUnit.value_or(usualStep > 0.1 ? 1 : 1000) / 1000;
        if (!statedUnit) {
            m_recording.warnings.append(Message("times_without_unit", secondsPerUnit == 1 ? "s" : "ms"));
        }

        if (usualStep <= 0) {
            throw FileError(m_path, Tr::tr("The times do not advance."),
                            Tr::tr("Export them with more decimals, or remove the column and give the rate (--rate)."));
        }
        eeg.segmentStarts = segmentStartsOf((times - times[0]) * secondsPerUnit, usualStep * secondsPerUnit);
        warnOfGaps(eeg, m_recording.warnings);
        eeg.samples = m_samples;
        double covariance = 0;
        double variance = 0;
        for (const auto& [start, length] : eeg.segments()) {
            const double middle = static_cast<double>(length - 1) / 2;
            const Eigen::ArrayXd places = Eigen::ArrayXd::LinSpaced(length, -middle, middle);
            covariance += (places * (times.segment(start, length) - times[start])).sum();
            variance += places.square().sum();
        }
        // A clock that is off by a few parts in ten thousand still means 256 Hz, and its runs can then be pooled as
        // they are.
        const double rateHz = variance / covariance / secondsPerUnit;
        return std::abs(rateHz - std::round(rateHz)) < 5e-4 * rateHz ? std::round(rateHz) : rateHz;
    }

    QString m_path;
    NumberReader m_numbers;
    EegColumns m_columns;
    TableRow m_titles;
    Recording m_recording;
    std::vector<double> m_factors;
    GrowingSignal m_signal;
    Eigen::Index m_samples = 0;
    std::vector<float> m_values;
    std::vector<double> m_times;
    std::vector<QString> m_lastMarkers;
    std::exception_ptr m_cutRow;
};

} // namespace

bool isEegTable(const TextTable& start) {
    return findEegColumns(start).has_value();
}

Recording readEegTable(const QString& path, const ReadOptions& options, const Progress& progress) {
    TableStream stream(path, largestEegFileBytes);
    const TextTable start = stream.next();
    Messages warnings = start.warnings;
    EegColumns columns = withoutNotes(findEegColumns(start).value(), start, warnings);
    EegTableReader reader(start, std::move(columns), std::move(warnings));
    reader.add(start);
    while (!stream.atEnd()) {
        progress.set(stream.fractionRead());
        reader.add(stream.next());
    }
    return reader.finish(options);
}

} // namespace aurium
