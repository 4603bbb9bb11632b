#pragma once

#include "core/base/tr.h"
#include "core/formats/abr/abr_table.h"
#include "core/formats/abr/table_conditions.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/time_axis.h"

namespace aurium {

/// What both layouts of an ABR table need: the table, its numbers, and the recording that grows.
class AbrTableReader {
public:
    static constexpr qsizetype fewestSamples = 16;
    static constexpr std::size_t deepestHeader = 100;

protected:
    /// A cell of the table.
    struct Place {
        const TableRow* row;
        qsizetype column;
    };

    AbrTableReader(const TextTable& source, const ReadOptions& readOptions)
        : table(source), options(readOptions), numbers(source) {}

    /// Returns a cell in its own unit where one is typed beside the number, else in `usualUnit`.
    template <class UnitLookup>
    [[nodiscard]] double valueAt(const TableRow& row, qsizetype column, double usualUnit, UnitLookup unitOf) const {
        if (const auto found = numbers.quantity(row.cell(column))) {
            if (const auto unit = found->unit.isEmpty() ? std::optional(usualUnit) : unitOf(found->unit)) {
                return found->value * *unit;
            }
        }
        throw notANumber(table, row, column);
    }

    [[nodiscard]] TimeAxis axisFromGivenRate();
    /// Reads the trace as far as its cells are filled, and leaves it out if that is too short to hold a response.
    void addTrace(TraceTitle title, TimeAxis axis, std::vector<Place> cells);
    /// Throws NoTraces if there are none.
    Recording finish();
    [[nodiscard]] NoTraces noTraces() const;

    const TextTable& table;
    const ReadOptions& options;
    NumberReader numbers;
    Recording recording;

private:
    std::vector<TraceTitle> m_described;
};

/// Returns the recording of a table with a row per trace, or nothing if the table has another layout.
std::optional<Recording> readRowPerTrace(const TextTable& table, const ReadOptions& options);

} // namespace aurium
