#include "core/base/text.h"
#include "core/formats/abr/abr_table_reader.h"
#include "core/formats/abr/trace_fields.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <set>

namespace aurium {
namespace {

/// The title row of a table with a row per trace.
struct RowTableTitles {
    explicit RowTableTitles(const TableRow& row) {
        static const QRegularExpression prefix(R"(^\p{L}+[ _=]*)");
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            // The samples stand under titles such as "0.05", "0.05 ms", "t_0.05" or, with no times, "s1". Titles are
            // text, so they may keep a decimal point in a file of decimal commas.
            QString title = row.cell(column).remove(prefix).replace('_', ' ');
            if (const auto time = NumberReader().quantity(title.replace(',', '.'))) {
                samples.push_back(column);
                times.push_back({time->value, row.line});
                timeUnit = time->unit;
            } else {
                addOther(row.cell(column), column);
            }
        }
    }

    void addOther(const QString& title, qsizetype column) {
        const QString key = titleKey(title);
        const auto field = fieldTitled(title);
        if (name < 0 && QStringList{"name", "trace", "title", "tracename"}.contains(key)) {
            name = column;
        } else if (key == "unit" || key == "units") {
            unit = column;
        } else {
            others.push_back(column);
        }
        level = field == TraceField::Level && level < 0 ? column : level;
        hasEar |= field == TraceField::Ear;
    }

    /// The header row "Level, 90, 85, 80" of a table with a column per trace looks much the same.
    [[nodiscard]] bool areOfRows() const {
        const auto isLevel = [](const StatedTime& time) {
            return isPlausibleLevel(time.value) && std::fmod(time.value, 5) == 0;
        };
        std::set<double> distinct;
        for (const StatedTime& time : times) {
            distinct.insert(time.value);
        }
        return (hasEar || level >= 0 || name >= 0) &&
               static_cast<qsizetype>(times.size()) >= AbrTableReader::fewestSamples &&
               2 * distinct.size() > times.size() && !std::all_of(times.begin(), times.end(), isLevel);
    }

    std::vector<qsizetype> samples;
    std::vector<StatedTime> times;
    QString timeUnit;
    qsizetype name = -1;
    qsizetype unit = -1;
    /// All but those above; the level's is among them.
    std::vector<qsizetype> others;
    qsizetype level = -1;
    bool hasEar = false;
};

class RowPerTraceReader : AbrTableReader {
public:
    RowPerTraceReader(const TextTable& source, const ReadOptions& readOptions, std::size_t header,
                      RowTableTitles titles)
        : AbrTableReader(source, readOptions), m_header(header), m_columns(std::move(titles)) {}

    Recording read() {
        const TimeAxis axis = readTimes();
        std::vector<TraceAttribute> attributes;
        attributes.reserve(m_columns.others.size());
        for (const qsizetype column : m_columns.others) {
            attributes.push_back({table.rows[m_header].cell(column), cellsIn(column)});
        }
        std::size_t row = m_header;
        for (TraceTitle& title : describeTraces(cellsIn(m_columns.name), attributes, recording.warnings)) {
            readTrace(table.rows[++row], std::move(title), axis);
        }
        for (std::size_t above = 0; above < m_header; ++above) {
            if (table.rows[above].filledCells() == 1) {
                applyCaption(table.rows[above].cell(0), recording);
            }
        }
        return finish();
    }

private:
    [[nodiscard]] QStringList cellsIn(qsizetype column) const {
        QStringList cells;
        for (std::size_t row = m_header + 1; row < table.rows.size(); ++row) {
            cells.append(table.rows[row].cell(column));
        }
        return cells;
    }

    TimeAxis readTimes() {
        auto& times = m_columns.times;
        if (times.front().value > times.back().value) {
            std::reverse(times.begin(), times.end());
            std::reverse(m_columns.samples.begin(), m_columns.samples.end());
        }
        const auto unit = timeUnitOf(m_columns.timeUnit);
        const bool numbered =
            !unit && times.back().value - times.front().value == static_cast<double>(times.size() - 1);
        return numbered ? axisFromGivenRate() : fitTimeAxis(times, unit, table.path, recording.warnings);
    }

    void readTrace(const TableRow& row, TraceTitle title, TimeAxis axis) {
        if (const QString level = row.cell(m_columns.level); !isMissingValue(level) && !title.levelDb) {
            const auto found = numbers.quantity(level);
            if (!found || !isPlausibleLevel(found->value)) {
                throw notANumber(table, row, m_columns.level);
            }
            title.levelDb = found->value;
        }
        if (const QString unit = row.cell(m_columns.unit); !unit.isEmpty()) {
            title.microvoltsPerUnit = microvoltsPer(unit);
            if (!title.microvoltsPerUnit) {
                throw FileError(table.path, row.line, Tr::tr("%1 is no unit of voltage.").arg(quoted(unit)),
                                Tr::tr("Use V, mV, µV or nV."));
            }
        }
        title.name = m_columns.name >= 0 ? title.name : defaultTraceName(title);
        std::vector<Place> cells;
        cells.reserve(m_columns.samples.size());
        for (const qsizetype column : m_columns.samples) {
            cells.push_back({&row, column});
        }
        addTrace(std::move(title), axis, std::move(cells));
    }

    std::size_t m_header;
    RowTableTitles m_columns;
};

} // namespace

std::optional<Recording> readRowPerTrace(const TextTable& table, const ReadOptions& options) {
    const auto isWord = [](const QString& cell) {
        return !cell.isEmpty() && cell.front().isLetter() && !cell.back().isDigit();
    };
    const auto end =
        table.rows.begin() + static_cast<std::ptrdiff_t>(std::min(table.rows.size(), AbrTableReader::deepestHeader));
    for (auto row = table.rows.begin(); row != end; ++row) {
        if (row->filledCells() <= AbrTableReader::fewestSamples ||
            std::none_of(row->cells.begin(), row->cells.end(), isWord)) {
            continue;
        }
        RowTableTitles titles(*row);
        // "Trace, 1, 2, 3" above a column of times numbers the columns.
        const bool headsTimes =
            titles.level < 0 && !titles.hasEar && NumberReader(table).number(table.rows.back().cell(titles.name));
        if (titles.areOfRows() && !headsTimes) {
            return RowPerTraceReader(table, options, row - table.rows.begin(), std::move(titles)).read();
        }
    }
    return std::nullopt;
}

} // namespace aurium
