#include "core/formats/eeg/eeg_table.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/growing_signal.h"
#include "core/formats/eeg/marker_column.h"
#include "core/formats/eeg/time_stamps.h"
#include "core/formats/text/dates.h"
#include "core/formats/text/memo.h"
#include "core/formats/text/numbers.h"

#include <QRegularExpression>

#include <algorithm>

namespace aurium {
namespace {

/// "Cz (µV)" is the channel Cz in µV.
std::pair<Channel, double> channelTitled(const QString& title) {
    static const QRegularExpression withUnit(R"(^(.+?)\s*[(\[](.*)[)\]]$)");
    static Memo<std::pair<Channel, double>> memo;
    return memo.of(title, [](const QString& whole) {
        const auto parts = withUnit.match(whole);
        return parts.hasMatch() ? channelWithUnit(parts.captured(1), parts.captured(2)) : channelWithUnit(whole, {});
    });
}

struct EegColumns {
    std::size_t titleRow = 0;
    std::optional<qsizetype> time;
    /// The columns titled as triggers, and those that may hold markers but occur in tables of ABRs too.
    std::vector<qsizetype> markers;
    std::vector<qsizetype> labels;
    std::vector<qsizetype> channels;
    int electrodes = 0;
};

bool isStampTitle(const QString& title) {
    static const QRegularExpression stamp("timestamps?$|^datetime|^clock|^(unix|lsl|elapsed)time");
    return isTimeTitle(title) || titleKey(title).contains(stamp);
}

EegColumns columnsTitledIn(const TextTable& table, std::size_t row) {
    static const QRegularExpression label("^(labels?|class|conditions?|annotations?|elements|trialtype)$");
    static const QRegularExpression rowNumber("^(|index|sample|row|unnamed0)$");
    static const QRegularExpression numbered(R"(^(eeg|exgchannel)\d+$)");
    EegColumns columns;
    columns.titleRow = row;
    const QStringList& titles = table.rows[row].cells;
    for (qsizetype column = 0; column < std::min<qsizetype>(titles.size(), 2 * qsizetype{mostChannels}); ++column) {
        const Channel channel = channelTitled(titles[column]).first;
        const QString key = titleKey(channel.name);
        if (channel.kind == ChannelKind::Trigger) {
            columns.markers.push_back(column);
        } else if (!columns.time && isStampTitle(titles[column]) && !standardPosition(channel.name)) {
            columns.time = column;
        } else if (key.contains(label) || (key.isEmpty() && !columns.channels.empty())) {
            columns.labels.push_back(column);
        } else if (!key.contains(rowNumber)) {
            columns.channels.push_back(column);
            columns.electrodes += standardPosition(channel.name) || key.contains(numbered) ? 1 : 0;
        }
    }
    // muse-lsl adds its markers to the rows, and no title for them.
    columns.labels.push_back(titles.size());
    return columns;
}

/// Returns the number in a line of the heading, such as "%Sample Rate = 250 Hz" or "sampling rate:eeg_128".
std::optional<double> headingNumber(const TextTable& start, std::size_t rows, const QString& name) {
    const QRegularExpression line(name + R"( *[:=] *(?:eeg_)?(\d+(?:\.\d+)?))",
                                  QRegularExpression::CaseInsensitiveOption);
    for (std::size_t row = 0; row < std::min(rows, start.rows.size()); ++row) {
        if (const double number = line.match(start.rows[row].cells.join(' ')).captured(1).toDouble(); number > 0) {
            return number;
        }
    }
    return std::nullopt;
}

/// Until version 5, OpenBCI's program described its columns in a heading and gave them no titles. Returns the table
/// with titles after that heading.
TextTable withOpenBciTitles(TextTable start) {
    const auto first = std::find_if(start.rows.begin(), start.rows.end(),
                                    [](const TableRow& row) { return !row.cell(0).startsWith('%'); });
    if (first == start.rows.end() || !start.rows.front().cell(0).startsWith("%OpenBCI") ||
        !NumberReader().number(first->cell(0))) {
        return start;
    }
    const double channels = headingNumber(start, first - start.rows.begin(), "number of channels").value_or(8);
    TableRow titles{first->line - 1, {"Sample Index"}};
    for (int column = 1; column < first->cells.size(); ++column) {
        titles.cells.append(column <= channels ? QString("EXG Channel %1").arg(column - 1)
                                               : QString("Other %1").arg(column + 1));
    }
    // The stamps, if there are any, come last.
    if (const QString last = first->cells.back(); secondsOnClock(last) || last.toDouble() > 1e9) {
        titles.cells.back() = "Timestamp";
    }
    start.rows.insert(first, titles);
    return start;
}

/// The first rows' times. The last row may have been cut, and is left out.
std::vector<double> firstTimes(const TextTable& start, const EegColumns& columns, const NumberReader& numbers) {
    std::vector<double> times;
    for (std::size_t row = columns.titleRow + 1; columns.time && row + 1 < start.rows.size(); ++row) {
        if (const auto time = numbers.quantity(start.rows[row].cell(*columns.time))) {
            times.push_back(time->value);
        }
    }
    return times;
}

/// Returns whether the first rows are stamped by a clock, many times a second.
bool isStampedFast(const TextTable& start, const EegColumns& columns) {
    constexpr std::size_t rowsAsked = 100;
    constexpr double longestSeconds = 10;
    if (!columns.time || columns.titleRow + 1 + rowsAsked >= start.rows.size()) {
        return false;
    }
    const auto first = secondsOnClock(start.rows[columns.titleRow + 1].cell(*columns.time));
    const auto last = secondsOnClock(start.rows[columns.titleRow + 1 + rowsAsked].cell(*columns.time));
    return first && last && *last > *first && *last - *first <= longestSeconds;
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
        const auto times = firstTimes(start, columns, numbers);
        const auto unit = columns.time ? timeUnitOf(start.rows[row].cell(*columns.time)) : std::nullopt;
        const bool named = columns.electrodes > 1 || (columns.time && !columns.markers.empty());
        if (times.size() > 1 && unit) {
            // An ABR can be titled by electrodes too, but it is short and sampled fast.
            const double spanMs = (times.back() - times.front()) * *unit;
            const bool slow = spanMs / static_cast<double>(times.size() - 1) > 0.5;
            return (named && (slow || !columns.markers.empty())) || spanMs > longestAbrMs ? std::optional(columns)
                                                                                          : std::nullopt;
        }
        if (named || isStampedFast(start, columns)) {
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
                    [&](const QString& cell) { return numbers.quantity(cell) || secondsOnClock(cell); })) {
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

/// Leaves out columns of notes, with a warning unless they are known to be no EEG. An electrode's column must hold
/// numbers, and stays.
EegColumns withoutNotes(EegColumns columns, const TextTable& start, Messages& warnings) {
    const NumberReader numbers(start);
    const auto holdsNotes = [&](qsizetype column) {
        const QString title = start.rows[columns.titleRow].cell(column);
        const Channel channel = channelTitled(title).first;
        const bool notes =
            !standardPosition(channel.name) &&
            std::none_of(start.rows.begin() + static_cast<std::ptrdiff_t>(columns.titleRow) + 1, start.rows.end(),
                         [&](const TableRow& row) { return numbers.number(row.cell(column)); });
        if (notes && channel.isVoltage()) {
            warnings.append(Message("column_without_numbers", Message::quote(title)));
        }
        return notes;
    };
    columns.channels.erase(std::remove_if(columns.channels.begin(), columns.channels.end(), holdsNotes),
                           columns.channels.end());
    return columns;
}

class EegTableReader {
public:
    EegTableReader(const TextTable& start, EegColumns columns, Messages warnings)
        : m_path(start.path), m_numbers(start), m_columns(std::move(columns)),
          m_titles(titlesWithUnits(start, m_columns)), m_signal(static_cast<Eigen::Index>(m_columns.channels.size())),
          m_values(m_columns.channels.size()) {
        m_recording.warnings = std::move(warnings);
        m_recording.eeg.emplace();
        for (const qsizetype column : m_columns.channels) {
            const auto [channel, factor] = channelTitled(m_titles.cell(column));
            m_recording.eeg->channels.push_back(channel);
            m_factors.push_back(factor);
        }
        requireEegSize(m_path, static_cast<double>(m_factors.size()), 100, 2);
        for (const auto& some : {m_columns.markers, m_columns.labels}) {
            for (const qsizetype column : some) {
                m_markers.emplace_back(column, m_titles.cell(column));
            }
        }
        m_stamps.statedRateHz = headingNumber(start, m_columns.titleRow, "sampl(?:e|ing)[ _]?(?:rate|frequency)");
        if (const auto unitMs = timeUnitOf(m_titles.cell(m_columns.time.value_or(-1)))) {
            m_stamps.secondsPerUnit = *unitMs / 1000;
        }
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
        m_stamps.givenRateHz = options.sampleRateHz;
        if (m_columns.time) {
            takeTiming(m_stamps, eeg, m_path, m_recording.warnings);
        } else if (const auto rateHz = options.sampleRateHz ? options.sampleRateHz : m_stamps.statedRateHz) {
            eeg.sampleRateHz = *rateHz;
            eeg.samples = m_samples;
        } else {
            throw FileError(m_path, Tr::tr("The table has no times."),
                            Tr::tr("Add a column titled time_s, or give the sample rate (--rate)."));
        }
        requireEegSize(m_path, 1, eeg.sampleRateHz, static_cast<double>(m_samples));
        eeg.microvolts = m_signal.take();
        setAsideHousekeeping(eeg, m_recording.warnings);

        std::vector<TypedMarker> markers;
        for (const MarkerColumn& column : m_markers) {
            const auto own = column.markers(eeg, m_recording.warnings);
            markers.insert(markers.end(), own.begin(), own.end());
        }
        addTypedMarkers(eeg, markers, markers.empty() ? QString() : markers.front().type);
        return std::move(m_recording);
    }

private:
    /// Mind Monitor and Emotiv give markers and slower sensors rows of their own.
    [[nodiscard]] bool standsBetweenSamples(const TableRow& row) const {
        for (std::size_t index = 0; index < m_values.size(); ++index) {
            if (m_recording.eeg->channels[index].isVoltage() && !row.cell(m_columns.channels[index]).isEmpty()) {
                return false;
            }
        }
        return row.filledCells() > 1 && row.cells.size() >= m_titles.cells.size();
    }

    void addRow(const TextTable& piece, const TableRow& row) {
        if (standsBetweenSamples(row)) {
            for (MarkerColumn& column : m_markers) {
                column.addBetweenSamples(row, m_samples, m_numbers);
            }
            return;
        }
        for (std::size_t index = 0; index < m_values.size(); ++index) {
            // A sensor that is no voltage may have a value only now and then, and keeps its last.
            if (const auto number = m_numbers.number(row.cell(m_columns.channels[index]))) {
                m_values[index] = static_cast<float>(*number * m_factors[index]);
            } else if (m_recording.eeg->channels[index].isVoltage()) {
                throw notANumber(piece, row, m_columns.channels[index]);
            }
        }
        if (m_columns.time) {
            addStamp(piece, row, *m_columns.time);
        }
        for (MarkerColumn& column : m_markers) {
            column.add(row, m_samples, m_numbers);
        }
        m_signal.append(m_values);
        ++m_samples;
    }

    /// The first row says whether the stamps are numbers or clock times.
    void addStamp(const TextTable& piece, const TableRow& row, qsizetype column) {
        constexpr double daySeconds = 86'400;
        const QString cell = row.cell(column);
        std::vector<double>& stamps = m_stamps.values;
        if (stamps.empty() && secondsOnClock(cell)) {
            m_hasClock = true;
            m_stamps.secondsPerUnit = 1;
            m_recording.statedDate = parseDate(cell, DateOrder::Unknown);
        }
        const auto stamp = m_hasClock ? secondsOnClock(cell) : m_numbers.number(cell);
        if (!stamp) {
            throw notANumber(piece, row, column);
        }
        const double midnights = m_hasClock && !stamps.empty() ? std::round((stamps.back() - *stamp) / daySeconds) : 0;
        stamps.push_back(*stamp + midnights * daySeconds);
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
    TimeStamps m_stamps;
    bool m_hasClock = false;
    std::vector<MarkerColumn> m_markers;
    std::exception_ptr m_cutRow;
};

} // namespace

bool isEegTable(const TextTable& start) {
    return findEegColumns(withOpenBciTitles(start)).has_value();
}

Recording readEegTable(const QString& path, const ReadOptions& options, const Progress& progress) {
    TableStream stream(path, largestEegFileBytes, options.codePage);
    const TextTable start = withOpenBciTitles(stream.next());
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
