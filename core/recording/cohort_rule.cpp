#include "core/recording/cohort_rule.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/recording/recording.h"

namespace aurium {
namespace {

std::optional<bool> hasTinnitusIn(Ear ear, TinnitusSide side) {
    if (side == TinnitusSide::None || side == TinnitusSide::Both) {
        return side == TinnitusSide::Both;
    }
    if (ear == Ear::Unknown || (side != TinnitusSide::Right && side != TinnitusSide::Left)) {
        return std::nullopt;
    }
    return (ear == Ear::Right) == (side == TinnitusSide::Right);
}

std::optional<bool> reachesThi(int thiFrom, const VisitDetails& details) {
    const bool reaches = details.thi >= thiFrom;
    if (details.side == TinnitusSide::None) {
        // A handicap with no tinnitus is a slip in one of the two.
        return reaches ? std::nullopt : std::optional(false);
    }
    return details.thi ? std::optional(reaches) : std::nullopt;
}

template <class Value, class Word>
void addBounds(QStringList& parts, const QString& title, const Bounds<Value>& bounds, Word word) {
    if (bounds.lowest && bounds.highest) {
        parts.append(title + ' ' + Tr::tr("%1 to %2").arg(word(*bounds.lowest), word(*bounds.highest)));
    } else if (bounds.lowest) {
        parts.append(title + " ≥ " + word(*bounds.lowest));
    } else if (bounds.highest) {
        parts.append(title + " ≤ " + word(*bounds.highest));
    }
}

} // namespace

LabelRule LabelRule::fromKey(const QString& key) {
    if (key == "tinnitus" || key == "tinnitus-ear") {
        return {key == "tinnitus" ? Kind::Tinnitus : Kind::TinnitusEar};
    }
    if (const int from = key.mid(4).toInt(); key.startsWith("thi:") && from >= 1 && from <= 100) {
        return {Kind::Thi, from};
    }
    throw UsageError(Tr::tr("%1 is no rule for labels.").arg(quoted(key)),
                     Tr::tr("Give tinnitus, tinnitus-ear, or a THI from 1 to 100 such as thi:38."));
}

QString LabelRule::key() const {
    return QStringList{"tinnitus", "tinnitus-ear", "thi:" + QString::number(thiFrom)}.at(static_cast<int>(kind));
}

QString LabelRule::text() const {
    return QStringList{Tr::tr("Tinnitus at all"), Tr::tr("Tinnitus in this ear"),
                       Tr::tr("THI of %1 or more").arg(thiFrom)}
        .at(static_cast<int>(kind));
}

QString LabelRule::labelOf(const VisitDetails& details, Ear ear) const {
    std::optional<bool> isCase;
    if (kind == Kind::Thi) {
        isCase = reachesThi(thiFrom, details);
    } else if (kind == Kind::TinnitusEar) {
        isCase = hasTinnitusIn(ear, details.side);
    } else if (details.side != TinnitusSide::NotStated) {
        isCase = details.side != TinnitusSide::None;
    }
    if (!isCase) {
        return {};
    }
    return *isCase ? "tinnitus" : "control";
}

bool TraceFilter::admits(Ear traceEar, const Stimulus& traceStimulus, std::optional<double> traceLevelDb) const {
    return (ear == Ear::Unknown || ear == traceEar) && (!stimulus.isStated() || stimulus == traceStimulus) &&
           (!levelDb || levelDb == traceLevelDb);
}

QString CohortRule::text() const {
    QStringList parts{label.text()};
    addBounds(parts, Tr::tr("Date"), dates,
              [](const QString& day) { return dateText(QDate::fromString(day, Qt::ISODate)); });
    addBounds(parts, Tr::tr("Age"), ageYears, [](int years) { return QString::number(years); });
    addBounds(parts, Tr::tr("Hearing (dB HL)"), hearingDb, [](double db) { return numberText(db); });
    const auto addIf = [&](bool applies, const QString& part) { parts += applies ? QStringList{part} : QStringList(); };
    addIf(!site.isEmpty(), Tr::tr("Site: %1").arg(site));
    addIf(!signal.isEmpty(), modalityName(signal == "eeg" ? Modality::Eeg : Modality::Abr));
    addIf(stimulus.isStated(), stimulus.message().text());
    addIf(levelDb.has_value(), levelText(levelDb));
    addIf(onlyPatients || !excludedPatients.empty(), Tr::tr("Chosen by hand"));
    addIf(!match.empty(), Tr::tr("Matched on %1").arg(covariateNames(match)));
    return parts.join(" · ");
}

} // namespace aurium
