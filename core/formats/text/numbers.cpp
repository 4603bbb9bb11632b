#include "core/formats/text/numbers.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/workbook.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace aurium {
namespace {

/// Plain digits and signs in place of their typographic and full-width forms.
QString plainCharacters(const QString& cell) {
    static const QRegularExpression dashes("[\u2010-\u2015\u2212]");
    return cell.normalized(QString::NormalizationForm_KC).replace(dashes, "-").trimmed();
}

/// The decimal sign that a cell proves. "1,234" proves none.
std::optional<QChar> provenDecimalSign(const QString& cell) {
    static const QRegularExpression digits(R"(^\D?(\d[\d.,]*|[.,]\d+))");
    static const QRegularExpression couldBeThousands(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
    const QString number = digits.match(plainCharacters(cell)).captured(1);
    const qsizetype last = std::max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0 || number.count(number[last]) > 1 || couldBeThousands.match(number).hasMatch()) {
        return std::nullopt;
    }
    return number[last];
}

/// For a cell such as -0.123, as nearly all are. Up to 15 digits and their power of ten are exact as doubles, so the
/// quotient is rounded correctly.
std::optional<double> shortDecimal(QStringView cell, QChar decimalSign) {
    constexpr qsizetype mostDigits = 15;
    const bool negative = cell.startsWith('-');
    cell = cell.sliced(negative ? 1 : 0);
    if (cell.isEmpty() || cell.size() > mostDigits || cell.back() == decimalSign) {
        return std::nullopt;
    }
    qint64 digits = 0;
    qint64 divisor = 0;
    for (const QChar letter : cell) {
        if (letter >= '0' && letter <= '9') {
            digits = 10 * digits + (letter.unicode() - '0');
            divisor *= 10;
        } else if (letter == decimalSign && divisor == 0) {
            divisor = 1;
        } else {
            return std::nullopt;
        }
    }
    const double size = static_cast<double>(digits) / static_cast<double>(std::max<qint64>(divisor, 1));
    return negative ? -size : size;
}

/// For any cell that is a bare number. It is several times as fast as QString::toDouble().
std::optional<double> bareNumber(const QString& cell, QChar decimalSign) {
    if (const auto value = shortDecimal(cell, decimalSign)) {
        return value;
    }
    std::array<char, 40> letters{};
    if (cell.size() > static_cast<qsizetype>(letters.size()) || (decimalSign != '.' && cell.contains('.'))) {
        return std::nullopt;
    }
    const char* end = std::transform(cell.begin(), cell.end(), letters.data(),
                                     [&](QChar letter) { return letter == decimalSign ? '.' : letter.toLatin1(); });
    const bool hasPlus = letters[0] == '+' && letters[1] != '-';
    double value = 0;
    const auto [stop, error] = std::from_chars(letters.data() + (hasPlus ? 1 : 0), end, value);
    return stop == end && error == std::errc() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString unitKey(const QString& unit) {
    return titleKey(unit).replace(QChar(0x03BC), 'u');
}

std::optional<double> lookUpUnit(const std::vector<std::pair<double, QStringList>>& units, const QString& unit) {
    const QString key = unitKey(unit);
    for (const auto& [factor, names] : units) {
        if (names.contains(key)) {
            return factor;
        }
    }
    return std::nullopt;
}

} // namespace

NumberReader::NumberReader(const TextTable& table) : m_decimalSign('.') {
    constexpr std::size_t rowsAsked = 200;
    constexpr qsizetype columnsAsked = 24;
    std::vector<const QString*> asked;
    for (std::size_t row = 0; row < table.rows.size(); row += table.rows.size() / rowsAsked + 1) {
        const QStringList& cells = table.rows[row].cells;
        for (qsizetype column = 0; column < cells.size(); column += cells.size() / columnsAsked + 1) {
            asked.push_back(&cells[column]);
        }
    }
    const bool anyComma = std::any_of(asked.cbegin(), asked.cend(), [](const QString* cell) {
        return std::any_of(cell->begin(), cell->end(), [](QChar letter) { return letter == ',' || letter == u'，'; });
    });
    int commas = 0;
    int points = 0;
    // With no comma to vote against it, the first point decides.
    for (auto cell = asked.cbegin(); cell != asked.cend() && (anyComma || points == 0); ++cell) {
        const auto sign = provenDecimalSign(**cell);
        commas += sign == ',' ? 1 : 0;
        points += sign == '.' ? 1 : 0;
    }
    // Semicolons are what spreadsheets use where the comma is taken.
    if (commas > points || (commas == points && table.delimiter == ';')) {
        m_decimalSign = ',';
    }
    constexpr int moreThanSlips = 8;
    m_hasBothSigns = std::min(commas, points) >= moreThanSlips;
}

std::optional<Quantity> NumberReader::quantity(const QString& cell) const {
    if (m_hasBothSigns && cell.count(',') + cell.count('.') == 1) {
        return NumberReader(cell.contains(',') ? ',' : '.').quantity(cell);
    }
    if (const auto value = bareNumber(cell, m_decimalSign)) {
        return Quantity{*value, {}};
    }

    const auto patternFor = [](const QString& decimal, const QString& thousands) {
        return QRegularExpression(
            QString(R"(^(?<sign>[-+(]?) ?(?<whole>[1-9]\d{0,2}(?:[%2 '’]\d{3})+|\d*)(?:[%1](?<fraction>\d*))?)"
                    R"((?<exponent>[eE][-+]?\d+)?(?<after>[-)]?) ?(?<unit>\p{L}[\p{L} ]*)?$)")
                .arg(decimal, thousands));
    };
    static const QRegularExpression withPoint = patternFor(".", ",");
    static const QRegularExpression withComma = patternFor(",", ".");
    const auto parts = (m_decimalSign == '.' ? withPoint : withComma).match(plainCharacters(cell));
    const QString sign = parts.captured(u"sign");
    const QString after = parts.captured(u"after");
    QString whole = parts.captured(u"whole");
    whole.removeIf([](QChar letter) { return !letter.isDigit(); });
    const QString fraction = parts.captured(u"fraction");
    if ((whole + fraction).isEmpty() || (sign == "(") != (after == ")")) {
        return std::nullopt;
    }
    bool valid = false;
    const double size = QString('0' + whole + '.' + fraction + '0' + parts.captured(u"exponent")).toDouble(&valid);
    if (!valid || !std::isfinite(size)) {
        return std::nullopt;
    }
    return Quantity{sign == "-" || !after.isEmpty() ? -size : size, parts.captured(u"unit")};
}

std::optional<double> NumberReader::number(const QString& cell) const {
    const auto found = quantity(cell);
    return found && found->unit.isEmpty() ? std::optional(found->value) : std::nullopt;
}

FileError notANumber(const TextTable& table, const TableRow& row, qsizetype column) {
    const QString cell = row.cell(column);
    if (isErrorCell(cell)) {
        return errorCellRefusal(table.path, row.line, cell);
    }
    const QString place = QString::number(column + 1);
    return {table.path, row.line,
            cell.isEmpty() ? Tr::tr("The cell in column %1 is empty.").arg(place)
                           : Tr::tr("%1 in column %2 is not a number that fits there.").arg(quoted(cell), place),
            Tr::tr("Put the right value there, or export the file again.")};
}

std::optional<double> microvoltsPer(const QString& unit) {
    static const std::vector<std::pair<double, QStringList>> units{{1e6, {"v", "volt", "volts"}},
                                                                   {1e3, {"mv", "millivolt", "millivolts"}},
                                                                   {1, {"uv", "microv", "microvolt", "microvolts"}},
                                                                   {1e-3, {"nv", "nanovolt", "nanovolts"}}};
    return lookUpUnit(units, unit);
}

std::optional<double> millisecondsPer(const QString& unit) {
    static const std::vector<std::pair<double, QStringList>> units{{1e3, {"s", "sec", "secs", "seconds"}},
                                                                   {1, {"ms", "msec", "milliseconds"}},
                                                                   {1e-3, {"us", "usec", "microseconds"}}};
    return lookUpUnit(units, unit);
}

} // namespace aurium
