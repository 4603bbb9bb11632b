#include "core/formats/abr/abr_table.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/text/csv_writer.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/time_axis.h"

#include <QRegularExpression>

#include <algorithm>

namespace aurium {
namespace {

constexpr qsizetype fewestSamples = 16;
constexpr std::size_t deepestHeader = 100;

/// What both layouts need: the table, its numbers, and the recording that grows.
class AbrTableReader {
protected:
    AbrTableReader(const TextTable& source, const ReadOptions& readOptions)
        : table(source), options(readOptions), numbers(source) {}

    /// A cell in its own unit where one is typed beside the number, else in `usualUnit`.
    template <class UnitLookup>
    [[nodiscard]] double valueAt(const TableRow& row, qsizetype column, double usualUnit, UnitLookup unitOf) const {
        if (const auto found = numbers.quantity(row.cell(column))) {
            if (const auto unit = found->unit.isEmpty() ? std::optional(usualUnit) : unitOf(found->unit)) {
                return found->value * *unit;
            }
        }
        throw notANumber(table, row, column);
    }

    [[nodiscard]] TimeAxis axisFromGivenRate() {
        if (!options.sampleRateHz) {
            throw FileError(table.path, Tr::tr("The table has no times."),
                            Tr::tr("Add a column titled time_ms, or give the sample rate (--rate)."));
        }
        recording.warnings.append(Message("no_times", *options.sampleRateHz));
        return {0, *options.sampleRateHz};
    }

    AbrTrace& addTrace(const QString& name, const TraceTitle& title, TimeAxis axis, Eigen::Index samples) {
        AbrTrace& trace = recording.traces.emplace_back(title);
        trace.name = name.isEmpty() ? Tr::tr("Trace %1").arg(recording.traces.size()) : name;
        trace.startMs = axis.startMs;
        trace.sampleRateHz = axis.sampleRateHz;
        trace.microvolts.resize(samples);
        recording.simulated |= title.simulated;
        return trace;
    }

    [[nodiscard]] NoTraces noTraces() const {
        return {table.path,
                Tr::tr("No ABR traces were found: this is not an ABR table, a cohort sheet or a device's export that "
                       "Aurium reads."),
                Tr::tr("A table needs a time column and a column per trace, with %1 samples or more. A sheet needs "
                       "the columns patient and file.")
                    .arg(fewestSamples)};
    }

    const TextTable& table;
    const ReadOptions& options;
    NumberReader numbers;
    Recording recording;
};

class ColumnPerTraceReader : AbrTableReader {
public:
    ColumnPerTraceReader(const TextTable& source, const ReadOptions& readOptions)
        : AbrTableReader(source, readOptions) {}

    Recording read() {
        findHeaderAndData();
        const auto timeColumn = findTimeColumn();
        const TimeAxis axis = timeColumn ? readTimes(*timeColumn) : axisFromGivenRate();
        for (qsizetype column = 0; column < m_width; ++column) {
            if (column != timeColumn && holdsTrace(column)) {
                readTrace(column, axis);
            }
        }
        if (recording.traces.empty()) {
            throw noTraces();
        }
        return std::move(recording);
    }

private:
    [[nodiscard]] bool isData(const TableRow& row) const {
        const auto numeric = std::count_if(row.cells.begin(), row.cells.end(), [&](const QString& cell) {
            const auto found = numbers.quantity(cell);
            return found && (found->unit.isEmpty() || microvoltsPer(found->unit) || millisecondsPer(found->unit));
        });
        return numeric > 0 && 2 * numeric >= row.filledCells() &&
               std::none_of(row.cells.begin(), row.cells.end(), isTimeTitle);
    }

    /// Titles such as 80, 70, 60 are whole numbers above rows that are not.
    [[nodiscard]] bool isRowOfLevels(const TableRow& row) const {
        const auto isLevel = [&](const QString& cell) {
            const auto level = numbers.number(cell);
            return !level || (isPlausibleLevel(*level) && !cell.contains('.') && !cell.contains(','));
        };
        const bool anyAboveZero =
            std::any_of(row.cells.begin(), row.cells.end(), [](const QString& cell) { return cell.toInt() >= 5; });
        return anyAboveZero && std::all_of(row.cells.begin(), row.cells.end(), isLevel);
    }

    static bool isRowOfUnits(const TableRow& row) {
        return std::all_of(row.cells.begin(), row.cells.end(), [](const QString& cell) {
            return titleKey(cell).isEmpty() || microvoltsPer(cell) || millisecondsPer(cell);
        });
    }

    void findHeaderAndData() {
        const auto& rows = table.rows;
        // Export details such as "Sweeps, 2000" look like data, but not three rows running.
        const auto startsData = [&](std::size_t row) {
            return row + 2 < rows.size() && isData(rows[row]) && isData(rows[row + 1]) && isData(rows[row + 2]) &&
                   !isDetail(rows[row]);
        };
        while (m_first < deepestHeader && !startsData(m_first)) {
            ++m_first;
        }
        m_end = rows.size();
        while (m_end > m_first && rows[m_end - 1].filledCells() == 1 && !isData(rows[m_end - 1])) {
            recording.warnings.append(Message("row_without_numbers", rows[--m_end].line));
        }
        if (m_first == deepestHeader || m_end < m_first + fewestSamples) {
            throw noTraces();
        }

        std::size_t above = m_first;
        if (above > 1 && isRowOfUnits(rows[above - 1])) {
            m_units = rows[--above];
        }
        const bool titled = above > 0 && 2 * rows[above - 1].filledCells() > rows[m_first].filledCells();
        if (titled) {
            m_titles = rows[above - 1];
        } else if (isRowOfLevels(rows[m_first]) && !isRowOfLevels(rows[m_first + 1])) {
            m_titles = rows[m_first++];
        }
        for (std::size_t row = m_first; row < m_end; ++row) {
            m_width = std::max(m_width, rows[row].cells.size());
        }
    }

    /// A name and its value.
    [[nodiscard]] bool isDetail(const TableRow& row) const {
        const TableRow& middle = table.rows[table.rows.size() / 2];
        return row.filledCells() == 2 && !numbers.quantity(row.cell(0)) && numbers.quantity(middle.cell(0));
    }

    [[nodiscard]] qsizetype sampleCount() const { return static_cast<qsizetype>(m_end - m_first); }
    [[nodiscard]] const TableRow& dataRow(qsizetype sample) const { return table.rows[m_first + sample]; }
    [[nodiscard]] QString titleWithUnit(qsizetype column) const {
        return m_titles.cell(column) + ' ' + m_units.cell(column);
    }

    [[nodiscard]] std::vector<double> plainNumbersIn(qsizetype column) const {
        std::vector<double> values;
        for (qsizetype sample = 0; sample < sampleCount(); ++sample) {
            if (const auto found = numbers.quantity(dataRow(sample).cell(column))) {
                values.push_back(found->value);
            }
        }
        return values;
    }

    static bool countsRows(const std::vector<double>& values) {
        return std::adjacent_find(values.begin(), values.end(), [](double a, double b) { return b != a + 1; }) ==
               values.end();
    }

    [[nodiscard]] std::optional<qsizetype> findTimeColumn() const {
        for (qsizetype column = 0; column < m_width; ++column) {
            if (isTimeTitle(m_titles.cell(column)) || millisecondsPer(m_units.cell(column))) {
                return column;
            }
        }
        // No signal rises at every sample, so a first column that does is the time under a title we do not know.
        const auto first = plainNumbersIn(0);
        const bool rises = std::adjacent_find(first.begin(), first.end(), std::greater_equal<>()) == first.end();
        return rises && !countsRows(first) ? std::optional<qsizetype>(0) : std::nullopt;
    }

    TimeAxis readTimes(qsizetype column) {
        auto unit = timeUnitOf(titleWithUnit(column));
        if (const auto typed = numbers.quantity(dataRow(0).cell(column)); typed && !unit) {
            unit = millisecondsPer(typed->unit);
        }
        std::vector<StatedTime> times;
        times.reserve(sampleCount());
        for (qsizetype sample = 0; sample < sampleCount(); ++sample) {
            times.push_back(
                {valueAt(dataRow(sample), column, unit.value_or(1), millisecondsPer), dataRow(sample).line});
        }
        return fitTimeAxis(times, unit ? std::optional(1.0) : std::nullopt, table.path, recording.warnings);
    }

    /// A column with a trace's title must be one. Any other may be notes, row numbers or a constant.
    bool holdsTrace(qsizetype column) {
        const QString title = m_titles.cell(column);
        const TraceTitle parsed = parseTraceTitle(title);
        if (parsed.levelDb || parsed.ear != Ear::Unknown) {
            return true;
        }
        const auto values = plainNumbersIn(column);
        const bool mostlyNumbers = 2 * static_cast<qsizetype>(values.size()) > sampleCount();
        if (title.isEmpty() && m_titles.filledCells() > 0 && column >= m_titles.cells.size()) {
            refuseCellsPastTheTitles(column);
        }
        const bool constant = std::adjacent_find(values.begin(), values.end(), std::not_equal_to<>()) == values.end();
        if (mostlyNumbers && !countsRows(values) && !constant) {
            return true;
        }
        if (!title.isEmpty() || !values.empty()) {
            recording.warnings.append(
                Message("column_without_trace", QString::number(column + 1), Message::quote(title)));
        }
        return false;
    }

    /// Such a cell has pushed its neighbours out of their columns.
    void refuseCellsPastTheTitles(qsizetype column) const {
        for (qsizetype sample = 0; sample < sampleCount(); ++sample) {
            if (numbers.quantity(dataRow(sample).cell(column))) {
                throw FileError(
                    table.path, dataRow(sample).line, Tr::tr("The row has more cells than there are titles."),
                    Tr::tr("Remove the extra cell. With decimal commas, separate the cells by semicolons."));
            }
        }
    }

    void readTrace(qsizetype column, TimeAxis axis) {
        const TraceTitle title = parseTraceTitle(titleWithUnit(column));
        AbrTrace& trace = addTrace(m_titles.cell(column), title, axis, sampleCount());
        for (qsizetype sample = 0; sample < sampleCount(); ++sample) {
            trace.microvolts[sample] = static_cast<float>(
                valueAt(dataRow(sample), column, title.microvoltsPerUnit.value_or(1), microvoltsPer));
        }
    }

    TableRow m_titles;
    TableRow m_units;
    std::size_t m_first = 0;
    std::size_t m_end = 0;
    qsizetype m_width = 0;
};

qsizetype columnTitled(const TableRow& row, const QString& pattern) {
    const QRegularExpression title(QRegularExpression::anchoredPattern(pattern));
    const auto found = std::find_if(row.cells.begin(), row.cells.end(),
                                    [&](const QString& cell) { return title.match(titleKey(cell)).hasMatch(); });
    return found == row.cells.end() ? -1 : found - row.cells.begin();
}

constexpr const char* earTitles = "ear|side";
constexpr const char* levelTitles = "(level|intensity)(db.*)?|db";

class RowPerTraceReader : AbrTableReader {
public:
    RowPerTraceReader(const TextTable& source, const ReadOptions& readOptions, std::size_t header)
        : AbrTableReader(source, readOptions), m_header(header), m_titles(source.rows[header]),
          m_ear(columnTitled(m_titles, earTitles)), m_level(columnTitled(m_titles, levelTitles)),
          m_stimulus(columnTitled(m_titles, "stimulus")), m_name(columnTitled(m_titles, "name|trace")),
          m_unit(columnTitled(m_titles, "units?")) {}

    Recording read() {
        const TimeAxis axis = findSampleColumns();
        for (std::size_t row = m_header + 1; row < table.rows.size(); ++row) {
            readTrace(table.rows[row], axis);
        }
        if (recording.traces.empty()) {
            throw noTraces();
        }
        return std::move(recording);
    }

private:
    /// The samples stand under titles such as "0.05", "0.05 ms", "t_0.05" or, with no times, "s1".
    TimeAxis findSampleColumns() {
        static const QRegularExpression prefix(R"(^\p{L}+[ _=]*)");
        std::vector<StatedTime> times;
        std::optional<double> unit;
        for (qsizetype column = 0; column < m_titles.cells.size(); ++column) {
            QString title = m_titles.cell(column).remove(prefix).replace('_', ' ');
            // Titles are text, so they may keep a decimal point in a file of decimal commas.
            if (const auto time = NumberReader().quantity(title.replace(',', '.'))) {
                m_samples.push_back(column);
                times.push_back({time->value, m_titles.line});
                unit = timeUnitOf(time->unit);
            }
        }
        if (times.size() < fewestSamples) {
            throw noTraces();
        }
        if (times.front().value > times.back().value) {
            std::reverse(times.begin(), times.end());
            std::reverse(m_samples.begin(), m_samples.end());
        }
        const bool numbered =
            !unit && times.back().value - times.front().value == static_cast<double>(times.size() - 1);
        return numbered ? axisFromGivenRate() : fitTimeAxis(times, unit, table.path, recording.warnings);
    }

    void readTrace(const TableRow& row, TimeAxis axis) {
        TraceTitle title = parseTraceTitle(row.cell(m_name));
        title.ear = parseEar(row.cell(m_ear));
        title.stimulus = parseStimulus(row.cell(m_stimulus));
        if (const QString level = row.cell(m_level); !level.isEmpty()) {
            const auto found = numbers.quantity(level);
            if (!found || !isPlausibleLevel(found->value)) {
                throw notANumber(table, row, m_level);
            }
            title.levelDb = found->value;
        }
        const auto unit = row.cell(m_unit).isEmpty() ? std::optional(1.0) : microvoltsPer(row.cell(m_unit));
        if (!unit) {
            throw FileError(table.path, row.line, Tr::tr("%1 is no unit of voltage.").arg(quoted(row.cell(m_unit))),
                            Tr::tr("Use V, mV, µV or nV."));
        }
        AbrTrace& trace = addTrace(row.cell(m_name), title, axis, static_cast<Eigen::Index>(m_samples.size()));
        trace.name = m_name >= 0 ? trace.name : defaultTraceName(trace);
        for (Eigen::Index sample = 0; sample < trace.microvolts.size(); ++sample) {
            trace.microvolts[sample] = static_cast<float>(valueAt(row, m_samples[sample], *unit, microvoltsPer));
        }
    }

    std::size_t m_header;
    const TableRow& m_titles;
    qsizetype m_ear;
    qsizetype m_level;
    qsizetype m_stimulus;
    qsizetype m_name;
    qsizetype m_unit;
    std::vector<qsizetype> m_samples;
};

} // namespace

Recording readAbrTable(const TextTable& table, const ReadOptions& options) {
    for (std::size_t row = 0; row < std::min(table.rows.size(), deepestHeader); ++row) {
        const TableRow& titles = table.rows[row];
        if (titles.filledCells() > fewestSamples && columnTitled(titles, QString(earTitles) + '|' + levelTitles) >= 0) {
            return RowPerTraceReader(table, options, row).read();
        }
    }
    return ColumnPerTraceReader(table, options).read();
}

QByteArray writeAbrTable(const std::vector<AbrTrace>& traces) {
    CsvWriter csv;
    csv.text("time_ms");
    for (const auto& trace : traces) {
        csv.text(trace.name);
    }
    csv.endRow();
    for (Eigen::Index sample = 0; sample < traces.front().microvolts.size(); ++sample) {
        csv.number(traces.front().timeMs(sample));
        for (const auto& trace : traces) {
            csv.number(trace.microvolts[sample]);
        }
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace aurium
