#include "core/formats/abr/table_heading.h"

#include "core/formats/abr/trace_fields.h"

#include <algorithm>

namespace aurium {
namespace {

struct HeaderRow {
    int line = 0;
    /// Empty for a row of titles.
    QString label;
    /// One for each trace.
    QStringList cells;

    [[nodiscard]] QStringList filled() const {
        QStringList values = cells;
        values.removeAll(QString());
        return values;
    }
};

bool saysSomethingKnown(const QString& text) {
    const TraceTitle title = parseTraceTitle(text);
    return title.isUnderstood() && !title.isDoubtful &&
           std::any_of(allTraceFields.begin(), allTraceFields.end(),
                       [&](TraceField field) { return isStated(field, title); });
}

HeaderRow headerRowOf(const TableRow& row, std::optional<qsizetype> timeColumn,
                      const std::vector<qsizetype>& traceColumns) {
    HeaderRow header{row.line, row.cell(timeColumn.value_or(-1)), {}};
    QString merged;
    qsizetype next = timeColumn.value_or(-1) + 1;
    for (const qsizetype column : traceColumns) {
        // A merged cell may start above a column that is left out.
        for (; next < column; ++next) {
            merged = row.cell(next).isEmpty() || !saysSomethingKnown(row.cell(next)) ? merged : row.cell(next);
        }
        header.cells.append(row.cell(column).isEmpty() ? merged : row.cell(column));
        merged.clear();
        next = std::max(next, column + 1);
    }
    if (isTimeTitle(header.label)) {
        header.label.clear();
    } else if (header.cells.front().isEmpty() && !header.filled().isEmpty() && !fieldTitled(header.label) &&
               saysSomethingKnown(header.label)) {
        // Or above the times.
        header.cells.front() = std::exchange(header.label, {});
    }
    return header;
}

/// Whether the cells are all filled, or stand alone as merged ones do. "Sweeps, 2000, Gain, 100" is neither.
bool spansColumns(const HeaderRow& row) {
    const auto areNeighbours = [](const QString& one, const QString& next) {
        return !one.isEmpty() && !next.isEmpty() && one != next;
    };
    const QStringList values = row.filled();
    return values.size() > 1 &&
           std::none_of(values.begin(), values.end(), [](const QString& cell) { return cell.endsWith(':'); }) &&
           (row.label.isEmpty() || values.size() == row.cells.size() ||
            std::adjacent_find(row.cells.begin(), row.cells.end(), areNeighbours) == row.cells.end());
}

bool describesTraces(const HeaderRow& row, bool touchesTitles) {
    QStringList values = row.filled();
    values.removeDuplicates();
    const auto field = fieldTitled(row.label);
    const bool allKnown = std::all_of(values.begin(), values.end(), [&](const QString& value) {
        return field ? parseField(*field, value, row.label).has_value()
                     : row.label.isEmpty() && saysSomethingKnown(value);
    });
    // A lone note above some of the traces sets them apart.
    const bool marksSome = values.size() == 1 && row.cells.front().isEmpty();
    const bool isDetail = field == TraceField::Stimulus && values.size() > 1 && !spansColumns(row);
    return !values.isEmpty() && ((allKnown && !isDetail) || (touchesTitles && (spansColumns(row) || marksSome)));
}

/// Fills the empty cells from their left, but never across the start of a cell above. Returns whether it filled any.
bool spreadMergedCells(QStringList& cells, std::vector<bool>& startsGroup) {
    bool anySpread = false;
    for (qsizetype column = 1; column < cells.size(); ++column) {
        if (cells[column].isEmpty() && !startsGroup[column] && !cells[column - 1].isEmpty()) {
            cells[column] = cells[column - 1];
            anySpread = true;
        }
        startsGroup[column] = startsGroup[column] || cells[column] != cells[column - 1];
    }
    return anySpread;
}

void appendPart(QString& text, const QString& part, const char* separator) {
    text += (text.isEmpty() || part.isEmpty() ? "" : separator) + part;
}

} // namespace

TableHeading readTableHeading(const std::vector<TableRow>& rows, std::optional<qsizetype> timeColumn,
                              const std::vector<qsizetype>& traceColumns, Messages& warnings) {
    TableHeading heading;
    std::vector<HeaderRow> stacked;
    bool touchesTitles = true;
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
        HeaderRow header = headerRowOf(*row, timeColumn, traceColumns);
        const bool isCaption = row->filledCells() == 1 && !row->cell(0).isEmpty();
        if (stacked.empty() || (!isCaption && describesTraces(header, touchesTitles))) {
            stacked.insert(stacked.begin(), std::move(header));
            continue;
        }
        touchesTitles = false;
        if (isCaption) {
            heading.captions.append(row->cell(0));
        }
    }
    heading.names = heading.titles = QStringList(static_cast<qsizetype>(traceColumns.size()));
    std::vector<bool> startsGroup(traceColumns.size());
    for (HeaderRow& row : stacked) {
        const bool isLast = &row == &stacked.back();
        // Above the last row's times may stand their title in words that we do not know.
        const bool isLabelled = isLast ? fieldTitled(row.label).has_value() : !row.label.isEmpty();
        const bool hasGaps = row.cells.front().isEmpty();
        if (!(hasGaps && (isLabelled || isLast)) && spreadMergedCells(row.cells, startsGroup) && (isLast || hasGaps)) {
            warnings.append(Message("titles_spread", row.line));
        }
        for (qsizetype trace = 0; trace < row.cells.size(); ++trace) {
            appendPart(heading.names[trace], row.cells[trace], " ");
            appendPart(heading.titles[trace], isLabelled ? QString() : row.cells[trace], ", ");
        }
        if (isLabelled) {
            heading.attributes.push_back({row.label, row.cells});
        }
    }
    return heading;
}

} // namespace aurium
