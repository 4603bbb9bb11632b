#include "core/formats/abr/abr_table.h"

#include "core/formats/abr/abr_table_reader.h"
#include "core/formats/abr/table_heading.h"
#include "core/formats/abr/trace_fields.h"
#include "core/formats/text/csv_writer.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

class ColumnPerTraceReader : AbrTableReader {
public:
    ColumnPerTraceReader(const TextTable& source, const ReadOptions& readOptions)
        : AbrTableReader(source, readOptions) {}

    Recording read() {
        findHeaderAndData();
        const auto timeColumn = findTimeColumn();
        const TimeAxis axis = timeColumn ? readTimes(*timeColumn) : axisFromGivenRate();
        std::vector<qsizetype> columns;
        for (qsizetype column = 0; column < m_width; ++column) {
            if (column != timeColumn && holdsTrace(column)) {
                columns.push_back(column);
            }
        }
        if (columns.empty()) {
            throw noTraces();
        }
        const TableHeading heading = readTableHeading(m_heading, timeColumn, columns, recording.warnings);
        qsizetype index = 0;
        for (TraceTitle& title : describeTraces(heading.titles, heading.attributes, recording.warnings)) {
            title.name = heading.names[index];
            readTrace(columns[index++], std::move(title), axis);
        }
        for (const QString& caption : heading.captions) {
            applyCaption(caption, recording);
        }
        return finish();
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
                   !isDetail(rows[row]) && !isHeaderOfNumbers(rows[row]);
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
        if (above > 0 && holdsTitles(rows[above - 1])) {
            m_heading.assign(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(above));
        } else if (isRowOfLevels(rows[m_first]) && !isRowOfLevels(rows[m_first + 1])) {
            m_heading.assign(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(++m_first));
        }
        m_titles = m_heading.empty() ? TableRow() : m_heading.back();
        m_width = m_titles.cells.size();
        for (std::size_t row = m_first; row < m_end; ++row) {
            m_width = std::max(m_width, rows[row].cells.size());
        }
    }

    /// Merged cells leave most of a row of titles empty.
    [[nodiscard]] bool holdsTitles(const TableRow& row) const {
        const bool namesTimes = isTimeTitle(row.cell(0)) && !isDetail(row);
        return 2 * row.filledCells() > table.rows[m_first].filledCells() ||
               (row.filledCells() > 1 ? namesTimes || row.cell(0).isEmpty()
                                      : namesTimes && &row != &table.rows.front());
    }

    /// "Rate, 11.1, 57.7" and ", 80, 60" have no time where the data has one.
    [[nodiscard]] bool isHeaderOfNumbers(const TableRow& row) const {
        const auto isAllWhole = [&](const TableRow& one) {
            return std::all_of(one.cells.begin(), one.cells.end(), [&](const QString& cell) {
                const double number = numbers.number(cell).value_or(0);
                return number == std::round(number);
            });
        };
        const TableRow& middle = table.rows[table.rows.size() / 2];
        const auto first =
            std::find_if(middle.cells.begin(), middle.cells.end(), [](const QString& cell) { return !cell.isEmpty(); });
        const QString label = row.cell(first - middle.cells.begin());
        return first != middle.cells.end() && numbers.quantity(*first) && !numbers.quantity(label) &&
               (fieldTitled(label) || (isAllWhole(row) && !isAllWhole(middle)));
    }

    /// A name and its value.
    [[nodiscard]] bool isDetail(const TableRow& row) const {
        const TableRow& middle = table.rows[table.rows.size() / 2];
        return row.filledCells() == 2 && !numbers.quantity(row.cell(0)) && numbers.quantity(middle.cell(0));
    }

    [[nodiscard]] qsizetype sampleCount() const { return static_cast<qsizetype>(m_end - m_first); }
    [[nodiscard]] const TableRow& dataRow(qsizetype sample) const { return table.rows[m_first + sample]; }

    /// Returns the column's title if it names the time, in the last header row or, merged downwards, in one above.
    [[nodiscard]] QString timeTitleOf(qsizetype column) const {
        const bool isStacked = m_titles.cell(column).isEmpty() || fieldTitled(m_titles.cell(column));
        const auto end = isStacked || m_heading.empty() ? m_heading.rend() : m_heading.rbegin() + 1;
        const auto row =
            std::find_if(m_heading.rbegin(), end, [&](const TableRow& one) { return isTimeTitle(one.cell(column)); });
        return row == end ? QString() : row->cell(column);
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
            if (!timeTitleOf(column).isEmpty() || millisecondsPer(m_units.cell(column))) {
                return column;
            }
        }
        // No signal rises at every sample, so a first column that does is the time under a title we do not know.
        const auto first = plainNumbersIn(0);
        const bool rises = std::adjacent_find(first.begin(), first.end(), std::greater_equal<>()) == first.end();
        return rises && !countsRows(first) ? std::optional<qsizetype>(0) : std::nullopt;
    }

    TimeAxis readTimes(qsizetype column) {
        auto unit = timeUnitOf(timeTitleOf(column) + ' ' + m_titles.cell(column) + ' ' + m_units.cell(column));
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
        if (title.isEmpty() && m_titles.filledCells() > (m_heading.size() > 1 ? 1 : 0) &&
            column >= m_titles.cells.size()) {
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

    void readTrace(qsizetype column, TraceTitle title, TimeAxis axis) {
        if (const auto unit = microvoltsPer(m_units.cell(column))) {
            title.microvoltsPerUnit = unit;
        }
        std::vector<Place> cells;
        cells.reserve(sampleCount());
        for (qsizetype sample = 0; sample < sampleCount(); ++sample) {
            cells.push_back({&dataRow(sample), column});
        }
        addTrace(std::move(title), axis, std::move(cells));
    }

    /// The rows above the data, down to the titles.
    std::vector<TableRow> m_heading;
    TableRow m_titles;
    TableRow m_units;
    std::size_t m_first = 0;
    std::size_t m_end = 0;
    qsizetype m_width = 0;
};

} // namespace

Recording readAbrTable(const TextTable& table, const ReadOptions& options) {
    if (auto recording = readRowPerTrace(table, options)) {
        return std::move(*recording);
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
