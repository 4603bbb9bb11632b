#include "core/formats/cohort/detail_columns.h"

#include "core/base/text.h"
#include "core/formats/abr/table_conditions.h"
#include "core/formats/text/csv_writer.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// Stores the value, unless another column of the row has stated another.
template <class Value>
bool stateOnce(Value& detail, const Value& value) {
    if (detail == Value()) {
        detail = value;
    }
    return detail == value;
}

bool takeSide(const QString& cell, VisitDetails& details) {
    static const QMap<QString, TinnitusSide> words{{"none", TinnitusSide::None},      {"no", TinnitusSide::None},
                                                   {"both", TinnitusSide::Both},      {"bothears", TinnitusSide::Both},
                                                   {"bilateral", TinnitusSide::Both}, {"head", TinnitusSide::Head},
                                                   {"inthehead", TinnitusSide::Head}};
    if (const Ear ear = parseEar(cell); ear != Ear::Unknown) {
        return stateOnce(details.side, ear == Ear::Right ? TinnitusSide::Right : TinnitusSide::Left);
    }
    return words.contains(titleKey(cell)) && stateOnce(details.side, words[titleKey(cell)]);
}

bool takeSite(const QString& cell, VisitDetails& details) {
    return isOneShortLine(cell) && stateOnce(details.site, cell);
}

struct AudiogramTitle {
    Ear ear = Ear::Unknown;
    int hz = 0;
};

/// Reads titles such as "r_500", "L 8000 Hz" and "right 12.5k".
std::optional<AudiogramTitle> audiogramTitle(const QString& title) {
    static const QRegularExpression pattern(
        R"(\A(r|l|right|left)[ _-]*(\d{1,5}(?:[.,]\d+)?)[ _]*(k?)(?:hz)?(?:[ _]*\(?db(?: ?hl)?\)?)?\z)");
    const auto found = pattern.match(tidyName(title).normalized(QString::NormalizationForm_KC).toLower());
    const double hz = found.captured(2).replace(',', '.').toDouble() * (found.captured(3).isEmpty() ? 1 : 1000);
    if (hz < 125 || hz > 20'000) {
        return std::nullopt;
    }
    return AudiogramTitle{parseEar(found.captured(1)), static_cast<int>(std::lround(hz))};
}

bool takeThreshold(AudiogramTitle title, const std::optional<Quantity>& level, VisitDetails& details) {
    const auto tone = std::find(audiogramHz.begin(), audiogramHz.end(), title.hz) - audiogramHz.begin();
    if (!level || level->value < -20 || level->value > 120 ||
        !(level->unit.isEmpty() || QStringList{"db", "dbhl"}.contains(titleKey(level->unit)))) {
        return false;
    }
    return stateOnce(details.audiogram.at(static_cast<std::size_t>(title.ear)).at(tone),
                     std::optional(static_cast<int>(std::lround(level->value))));
}

} // namespace

DetailColumns::DetailColumns(const TableRow& titles, const NumberReader& numbers) {
    const auto takeThi = [numbers](const QString& cell, VisitDetails& details) {
        const auto score = numbers.number(cell);
        return score && *score >= 0 && *score <= 100 && stateOnce(details.thi, std::optional(static_cast<int>(*score)));
    };
    for (qsizetype place = 0; place < titles.cells.size(); ++place) {
        const QString title = titles.cell(place);
        const QString key = titleKey(title);
        const auto tone = audiogramTitle(title);
        if (key == "tinnitusside") {
            m_columns.push_back({place, title, takeSide, Message("give_side")});
        } else if (key == "thi" || key == "thiscore") {
            m_columns.push_back({place, title, takeThi, Message("give_thi")});
        } else if (key == "site") {
            m_columns.push_back({place, title, takeSite, Message("give_site", longestName)});
        } else if (tone && std::count(audiogramHz.begin(), audiogramHz.end(), tone->hz) == 0) {
            const auto refuse = [](const QString&, VisitDetails&) { return false; };
            m_columns.push_back({place, title, refuse, Message("no_such_tone", tone->hz)});
        } else if (tone) {
            const auto take = [numbers, tone = *tone](const QString& cell, VisitDetails& details) {
                return takeThreshold(tone, numbers.quantity(cell), details);
            };
            m_columns.push_back({place, title, take, Message("give_threshold")});
        }
    }
}

VisitDetails DetailColumns::read(const TableRow& row) {
    VisitDetails details;
    for (Column& column : m_columns) {
        const QString cell = tidyName(withoutFormulaGuard(row.cell(column.place)));
        if (isMissingValue(cell) || column.take(cell, details)) {
            continue;
        }
        column.firstBadCell = column.badLines.empty() ? cell : column.firstBadCell;
        column.badLines.push_back(row.line);
    }
    return details;
}

Messages DetailColumns::warnings() const {
    Messages warnings;
    for (const Column& column : m_columns) {
        if (!column.badLines.empty()) {
            warnings.append(Message("detail_cells_left_out", Message::quote(column.title),
                                    Message::quote(column.firstBadCell), column.badLines.front(), column.remedy,
                                    column.badLines.size()));
        }
    }
    return warnings;
}

} // namespace aurium
