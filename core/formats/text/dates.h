#pragma once

#include <QDate>
#include <QStringList>

namespace aurium {

/// How to read a date such as 03/04/2021.
enum class DateOrder { Unknown, DayFirst, MonthFirst };

/// The order that these dates prove between them, as 31/01/2024 does.
DateOrder provenDateOrder(const QStringList& cells);

/// Whether the cell is a different date in each order.
bool isAmbiguousDate(const QString& cell);

/// Reads ISO, dotted, slashed and spelled-out dates and spreadsheets' day numbers, and drops a time of day.
/// Invalid for any other text, and for an ambiguous date of unknown order.
QDate parseDate(const QString& cell, DateOrder order);

} // namespace aurium
