#include "core/formats/text/dates.h"

#include <QLocale>
#include <QRegularExpression>

namespace aurium {
namespace {

QString withoutTimeOfDay(const QString& cell) {
    static const QRegularExpression timeOfDay(R"([T ,]+\d{1,2}:\d{2}.*$)");
    return cell.normalized(QString::NormalizationForm_KC).remove(timeOfDay).simplified();
}

struct BothReadings {
    QDate dayFirst;
    QDate monthFirst;
};

BothReadings readSlashedDate(const QString& cell) {
    static const QRegularExpression slashed(R"(^(\d{1,2})[/-](\d{1,2})[/-](\d{4})$)");
    const auto parts = slashed.match(withoutTimeOfDay(cell));
    const int first = parts.captured(1).toInt();
    const int second = parts.captured(2).toInt();
    const int year = parts.captured(3).toInt();
    return {QDate(year, second, first), QDate(year, first, second)};
}

QDate readUnambiguousDate(const QString& text) {
    static const QRegularExpression yearFirst(R"(^(\d{4})[-/.年년] ?(\d{1,2})[-/.月월] ?(\d{1,2})[.日일]?$)");
    if (const auto parts = yearFirst.match(text); parts.hasMatch()) {
        return {parts.captured(1).toInt(), parts.captured(2).toInt(), parts.captured(3).toInt()};
    }
    // Five digits, so that a bare year is not taken for a day in 1905.
    static const QRegularExpression dayNumber(R"(^(\d{5})([.,]\d+)?$)");
    if (const auto parts = dayNumber.match(text); parts.hasMatch()) {
        return QDate(1899, 12, 30).addDays(parts.captured(1).toInt());
    }
    for (const char* format : {"d.M.yyyy", "d. M. yyyy", "yyyyMMdd", "d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy",
                               "MMM d, yyyy", "MMMM d, yyyy"}) {
        if (const QDate date = QLocale::c().toDate(text, format); date.isValid()) {
            return date;
        }
    }
    return {};
}

} // namespace

DateOrder provenDateOrder(const QStringList& cells) {
    bool dayFirst = false;
    bool monthFirst = false;
    for (const QString& cell : cells) {
        const BothReadings readings = readSlashedDate(cell);
        dayFirst |= readings.dayFirst.isValid() && !readings.monthFirst.isValid();
        monthFirst |= readings.monthFirst.isValid() && !readings.dayFirst.isValid();
    }
    if (dayFirst == monthFirst) {
        return DateOrder::Unknown;
    }
    return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

bool isAmbiguousDate(const QString& cell) {
    const BothReadings readings = readSlashedDate(cell);
    return readings.dayFirst.isValid() && readings.monthFirst.isValid() && readings.dayFirst != readings.monthFirst;
}

QDate parseDate(const QString& cell, DateOrder order) {
    const BothReadings readings = readSlashedDate(cell);
    if (!readings.dayFirst.isValid() && !readings.monthFirst.isValid()) {
        return readUnambiguousDate(withoutTimeOfDay(cell));
    }
    if (!isAmbiguousDate(cell)) {
        return readings.dayFirst.isValid() ? readings.dayFirst : readings.monthFirst;
    }
    if (order == DateOrder::Unknown) {
        return {};
    }
    return order == DateOrder::DayFirst ? readings.dayFirst : readings.monthFirst;
}

} // namespace aurium
