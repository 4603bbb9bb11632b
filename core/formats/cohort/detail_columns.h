#pragma once

#include "core/base/message.h"
#include "core/formats/text/numbers.h"
#include "core/recording/visit_details.h"

#include <functional>

namespace aurium {

/// The columns of a cohort sheet that describe the visit: tinnitus_side, thi, site, and an audiogram's r_500 to
/// l_16000. A sheet of an earlier release may use these titles in its own way, so a bad cell draws a warning and no
/// refusal.
class DetailColumns {
public:
    DetailColumns(const TableRow& titles, const NumberReader& numbers);

    /// Returns what the row states, and notes each cell that it has to leave out.
    VisitDetails read(const TableRow& row);
    /// Returns a warning for each column of which anything was left out.
    [[nodiscard]] Messages warnings() const;

private:
    /// Takes a cell that is not empty into the details. Returns false if it is not understood.
    using Taker = std::function<bool(const QString&, VisitDetails&)>;

    struct Column {
        qsizetype place = 0;
        QString title;
        Taker take;
        Message remedy;
        /// The lines of the cells that were left out.
        std::vector<int> badLines = {};
        QString firstBadCell = {};
    };

    std::vector<Column> m_columns;
};

} // namespace aurium
