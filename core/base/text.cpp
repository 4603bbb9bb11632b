#include "core/base/text.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/tr.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

bool isControl(QChar letter) {
    return letter.category() == QChar::Other_Control;
}

} // namespace

QString fixedText(std::optional<double> value, int decimals) {
    if (!value || !std::isfinite(*value)) {
        return QStringLiteral("–");
    }
    // Else it would be "-0.00".
    const bool roundsToZero = std::abs(*value) < 0.5 * std::pow(10, -decimals);
    return localeInUse().toString(roundsToZero ? 0 : *value, 'f', decimals);
}

QString numberText(double value, int digits) {
    return localeInUse().toString(value, 'g', digits);
}

QString percentText(std::optional<double> share) {
    return share && std::isfinite(*share) ? Tr::tr("%1%").arg(fixedText(*share * 100, 0)) : fixedText({}, 0);
}

QString dateText(QDate date) {
    //: The pattern of a date, in the letters of QDate::toString().
    return localeInUse().toString(date, Tr::tr("d MMM yyyy"));
}

QString shortLine(const QString& text) {
    constexpr int longest = 80;
    QString line = text.left(longest).simplified();
    line.removeIf(isControl);
    return text.size() > longest ? line + "…" : line;
}

QString quoted(const QString& text) {
    return Tr::tr("“%1”").arg(shortLine(text));
}

QString timeLeftText(qint64 elapsedMs, double fractionDone) {
    if (elapsedMs < 1000 || fractionDone < 0.03) {
        return {};
    }
    const double seconds = static_cast<double>(elapsedMs) / 1000 * (1 - fractionDone) / fractionDone;
    return seconds < 90 ? Tr::tr("about %1 s left").arg(std::ceil(seconds))
                        : Tr::tr("about %1 min left").arg(std::round(seconds / 60));
}

bool isOneShortLine(const QString& text) {
    return text.size() <= longestName && std::none_of(text.begin(), text.end(), isControl);
}

QString tidyName(const QString& name) {
    return name.normalized(QString::NormalizationForm_C).simplified();
}

QString checkedName(const QString& name) {
    QString tidy = tidyName(name);
    if (tidy.isEmpty() || !isOneShortLine(tidy)) {
        throw Error(Tr::tr("%1 cannot be used as a name or an id.").arg(quoted(name)),
                    Tr::tr("Use from 1 to %1 ordinary characters.").arg(longestName));
    }
    return tidy;
}

} // namespace aurium
