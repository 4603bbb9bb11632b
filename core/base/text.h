#pragma once

#include <QDate>
#include <QStringList>

#include <optional>

namespace aurium {

/// A number with a fixed count of decimals, or a dash where it is undefined.
QString fixedText(std::optional<double> value, int decimals);

/// With up to that many significant digits, and no trailing zeros.
QString numberText(double value, int digits = 6);

/// A share from 0 to 1 as a whole percentage, or a dash where it is undefined.
QString percentText(std::optional<double> share);

/// "31 Jan 2024", which no reader can take for another day; empty for an invalid date.
QString dateText(QDate date);

/// Users' text on one line and of bounded length.
QString shortLine(const QString& text);
/// Users' text as it stands inside a message: a short line in quotation marks.
QString quoted(const QString& text);

/// "about 2 min left"; empty until enough is done to tell.
QString timeLeftText(qint64 elapsedMs, double fractionDone);

constexpr int longestName = 200;

/// Whether the text can serve as an id, a label or a name: bounded, and free of control characters.
bool isOneShortLine(const QString& text);

/// With its spaces tidied and its accents composed, so that names that look alike are alike.
QString tidyName(const QString& name);

/// The tidy name. Throws Error if it is empty or not one short line.
QString checkedName(const QString& name);

/// Orders "P2" before "P10".
bool naturalLess(const QString& first, const QString& second);

} // namespace aurium
