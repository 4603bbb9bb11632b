#pragma once

#include "core/formats/eeg/markers.h"
#include "core/formats/text/numbers.h"

namespace aurium {

/// Gathers the markers of a table's column, row by row.
class MarkerColumn {
public:
    /// `index` counts from 0. The title may be empty.
    MarkerColumn(qsizetype index, QString title) : m_index(index), m_title(std::move(title)) {}

    /// Takes the cell of a row that holds this sample. A marker that is held for some rows is one.
    void add(const TableRow& row, Eigen::Index sample, const NumberReader& numbers);
    /// Takes the cell of a row that holds no signal, and stands before this sample.
    void addBetweenSamples(const TableRow& row, Eigen::Index sample, const NumberReader& numbers);

    /// Returns the markers, with the column's title as their type. `eeg` has its rate and segments.
    [[nodiscard]] std::vector<TypedMarker> markers(const EegHeader& eeg, Messages& warnings) const;

private:
    /// Empty for a cell that says "no marker".
    [[nodiscard]] QString codeIn(const TableRow& row, const NumberReader& numbers) const;
    [[nodiscard]] QString name() const;
    [[nodiscard]] bool namesTrials(const EegHeader& eeg) const;
    [[nodiscard]] std::vector<TypedMarker> markersOfTrials(const EegHeader& eeg) const;
    [[nodiscard]] std::vector<TypedMarker> heldMarkers(const EegHeader& eeg, Messages& warnings) const;

    qsizetype m_index;
    QString m_title;
    std::vector<TypedMarker> m_held;
    std::vector<TypedMarker> m_between;
};

} // namespace aurium
