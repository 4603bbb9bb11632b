#include "core/formats/text/number_format.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <utility>

namespace aurium {
namespace {

/// As many as spreadsheets keep.
constexpr int shownDigits = 15;

} // namespace

NumberFormat::NumberFormat(const QString& code) {
    // Literal text; then colours, locales and padding, which show nothing; then any other sign.
    static const QRegularExpression token(R"re("([^"]*)"|\\(.)|\[[^\]<>=]*\]|[_*].|((?i:general)|.))re");
    constexpr qsizetype longestCode = 255;
    NumberFormat parsed = *this;
    bool hasDigits = false;
    bool isFraction = false;
    QString literal;
    // The later sections, for negative numbers and zero, may hide the sign or the number.
    for (auto found = token.globalMatch(code.left(longestCode)); found.hasNext();) {
        const auto match = found.next();
        const QString sign = match.captured(3);
        if (sign == ";") {
            break;
        }
        if (sign == "0" || sign == "#" || sign == "?" || sign.size() > 1) {
            if (!hasDigits) {
                parsed.m_prefix = std::exchange(literal, {});
            }
            hasDigits = true;
            parsed.addPlaceholder(sign.front(), std::exchange(literal, {}), isFraction);
        } else if (sign == "." && !isFraction) {
            isFraction = true;
        } else if (sign == ",") {
            parsed.m_groupsThousands = true;
        } else if (sign.isEmpty() || !QString("%/@[.EeHhMmSs").contains(sign)) {
            literal += match.captured(1) + match.captured(2) + sign;
        } else {
            return;
        }
    }
    if (hasDigits) {
        parsed.m_suffix = literal;
        *this = parsed;
    }
}

void NumberFormat::addPlaceholder(QChar sign, const QString& textBefore, bool isDecimal) {
    if (isDecimal) {
        m_fewestDecimals += sign == '0' ? 1 : 0;
    } else {
        m_places.append({textBefore, sign == '0'});
    }
}

QString NumberFormat::wholePart(QString digits) const {
    const auto firstPadded = std::find_if(m_places.begin(), m_places.end(), [](const Place& one) { return one.pads; });
    digits = digits.rightJustified(m_places.end() - firstPadded, '0');
    QString text;
    for (qsizetype fromRight = 0; fromRight < std::max(digits.size(), m_places.size()); ++fromRight) {
        if (fromRight < digits.size()) {
            text.prepend(m_groupsThousands && fromRight > 0 && fromRight % 3 == 0 ? "," : "");
            text.prepend(digits[digits.size() - 1 - fromRight]);
        }
        text.prepend(m_places.value(m_places.size() - 1 - fromRight).textBefore);
    }
    return text;
}

QString NumberFormat::show(double value) const {
    const QString digits = QString::number(std::abs(value), 'g', shownDigits);
    const QString sign = value < 0 ? "-" : "";
    if (digits.contains('e') || (m_places.isEmpty() && m_fewestDecimals == 0)) {
        return (m_prefix + sign + digits + m_suffix).trimmed();
    }
    const QString decimals = digits.section('.', 1).leftJustified(m_fewestDecimals, '0');
    return (m_prefix + sign + wholePart(digits.section('.', 0, 0)) + (decimals.isEmpty() ? "" : ".") + decimals +
            m_suffix)
        .trimmed();
}

} // namespace aurium
