#pragma once

#include <QDate>
#include <QStringList>

#include <optional>

namespace aurium {

/// Returns a number with a fixed count of decimals, or a dash where it is undefined.
QString fixedText(std::optional<double> value, int decimals);

/// Returns a number with up to `digits` significant digits, and no trailing zeros.
QString numberText(double value, int digits = 6);

/// Returns a share from 0 to 1 as a whole percentage, or a dash where it is undefined.
QString percentText(std::optional<double> share);

/// Returns a date in an unambiguous form, such as "31 Jan 2024"; empty for an invalid date.
QString dateText(QDate date);

/// Returns users' text on one line and of bounded length.
QString shortLine(const QString& text);
/// Returns users' text as it stands inside a message: a short line in quotation marks.
QString quoted(const QString& text);

/// Returns an estimate such as "about 2 min left"; empty until enough is done to tell.
QString timeLeftText(qint64 elapsedMs, double fractionDone);

constexpr int longestName = 200;

/// Returns whether the text can serve as an id, a label or a name: bounded, and free of control characters.
bool isOneShortLine(const QString& text);

/// Returns the name with single spaces and composed accents (NFC), so that names that look alike are equal.
QString tidyName(const QString& name);

/// Returns the tidy name. Throws Error if it is empty or not one short line.
QString checkedName(const QString& name);

/// Compares in natural order, in which "P2" comes before "P10".
bool naturalLess(const QString& first, const QString& second);

} // namespace aurium
