#include "core/abr/findings.h"

#include "core/abr/microphonic.h"
#include "core/abr/threshold.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace aurium {
namespace {

using ThresholdKind = ThresholdFinding::Kind;

bool hasLevelThatIs(const AbrSeries& series, Presence response) {
    return std::any_of(series.levels.begin(), series.levels.end(),
                       [&](const AbrLevel& level) { return level.response == response; });
}

/// Puts the series' title before the text, where the visit has others to mistake it for.
QString aboutSeries(const AbrSeries& series, const AbrReview& review, const QString& text) {
    const auto ofEar =
        std::count_if(review.begin(), review.end(), [&](const auto& one) { return one.ear == series.ear; });
    const QString title = ofEar > 1 ? seriesTitle(series, review) : QString();
    return title.isEmpty() ? text : Tr::tr("%1: %2").arg(title, text);
}

QString thresholdCell(const AbrSeries* series, const ReviewStandards& standards) {
    if (series == nullptr) {
        return fixedText({}, 0);
    }
    const auto [kind, db] = thresholdFinding(*series);
    QStringList remarks{series->isMasked() ? maskingName(true) : QString()};
    if (const auto correction = standards.correctionFor(*series); correction && series->threshold.db) {
        remarks.prepend(QString(kind == ThresholdKind::AtOrBelow ? "≤ " : "") +
                        Tr::tr("%1 dB eHL").arg(numberText(db - *correction)));
    }
    remarks.removeAll(QString());
    const QString text = thresholdText(*series) + (series->threshold.isEdited ? "*" : "");
    return remarks.isEmpty() ? text : Tr::tr("%1 (%2)").arg(text, remarks.join(", "));
}

std::vector<QStringList> thresholdRows(const std::vector<AirAndBone>& entries, const ReviewStandards& standards) {
    const bool hasBone =
        std::any_of(entries.begin(), entries.end(), [](const auto& one) { return one.bone != nullptr; });
    std::vector<QStringList> rows{{Tr::tr("Stimulus"), hasBone ? Tr::tr("Air") : Tr::tr("Threshold")}};
    if (hasBone) {
        rows.front() += {Tr::tr("Bone"), Tr::tr("Gap")};
    }
    for (const AirAndBone& entry : entries) {
        rows.push_back({entry.stimulus.message().text(), thresholdCell(entry.air, standards)});
        if (hasBone) {
            const QString gap = entry.gapText(standards);
            rows.back() += {thresholdCell(entry.bone, standards), gap.isEmpty() ? fixedText({}, 0) : gap};
        }
    }
    return rows;
}

/// Names each flagged measure once, with the levels at which it is flagged.
QString flaggedText(const AbrSeries& series, const Norms& norms) {
    const auto specs = waveMeasureSpecs();
    QStringList parts;
    for (std::size_t measure = 0; measure < waveMeasureCount; ++measure) {
        for (const Flag flag : {Flag::Above, Flag::Below}) {
            QStringList levels;
            for (const AbrLevel& level : series.levels) {
                if (norms.flagOf(level, static_cast<WaveMeasure>(measure)) == flag) {
                    levels.append(level.db ? numberText(*level.db) : "?");
                }
            }
            if (!levels.isEmpty()) {
                parts.append(Tr::tr("%1 at %2 dB")
                                 .arg(specs.at(measure).title + (flag == Flag::Above ? "↑" : "↓"), levels.join(", ")));
            }
        }
    }
    return parts.isEmpty() ? QString() : Tr::tr("Outside the norms: %1.").arg(parts.join("; "));
}

/// Returns whether the other ear may be the one that responds to an unmasked stimulus at the threshold.
bool mayHaveCrossedOver(const AbrSeries& series, const AbrReview& review) {
    // The least that the head attenuates sound from an earphone, and a hearing ear's threshold, in dB. Bone loses none.
    const double attenuationDb = series.isBone() ? 0 : 40;
    constexpr double normalThresholdDb = 20;
    if (series.isMasked() || !series.threshold.db || series.isAnimal() || series.ear == Ear::Unknown) {
        return false;
    }
    const Ear otherEar = series.ear == Ear::Right ? Ear::Left : Ear::Right;
    // Sound that crosses the head reaches the other cochlea by bone.
    const AbrSeries* other = principalSeries(review, otherEar, series.stimulus, Conduction::Bone);
    other = other != nullptr ? other : principalSeries(review, otherEar, series.stimulus, Conduction::Air);
    const ThresholdFinding others = other == nullptr ? ThresholdFinding() : thresholdFinding(*other);
    if (others.kind == ThresholdKind::NoResponse) {
        return false;
    }
    const double otherDb = others.kind == ThresholdKind::Found ? others.db : normalThresholdDb;
    // A series that was not taken down to its threshold says nothing yet of which ear hears.
    return (series.isBone() || thresholdFinding(series).kind == ThresholdKind::Found) &&
           *series.threshold.db - attenuationDb >= otherDb;
}

/// The shift of wave V at each faster rate, at the highest level that has the wave at both.
QStringList rateShiftTexts(const AbrSeries& slowest, const AbrReview& review) {
    QStringList texts;
    for (const AbrSeries* faster : variantsOf(review, slowest, &AbrConditions::rateHz)) {
        const auto shared = std::find_if(slowest.levels.begin(), slowest.levels.end(), [&](const AbrLevel& level) {
            const AbrLevel* same = faster->levelAt(level.db);
            return same != nullptr && level[WaveMeasure::V] && (*same)[WaveMeasure::V];
        });
        if (shared != slowest.levels.end()) {
            const double shiftMs = *(*faster->levelAt(shared->db))[WaveMeasure::V] - *(*shared)[WaveMeasure::V];
            const auto shown = [](std::optional<double> hz) { return hz ? rateText(hz) : Tr::tr("the unstated rate"); };
            texts.append(Tr::tr("From %1 to %2, wave V at %3 shifts by %4 ms.")
                             .arg(shown(slowest.rateHz), shown(faster->rateHz), levelText(shared->db),
                                  (shiftMs > 0 ? "+" : "") + fixedText(shiftMs, 2)));
        }
    }
    return texts;
}

/// The two measures that tinnitus work turns on.
QString waveIText(const AbrSeries& series) {
    QStringList sentences;
    const auto loudest = std::find_if(series.levels.begin(), series.levels.end(),
                                      [](const AbrLevel& level) { return level[WaveMeasure::Ratio].has_value(); });
    if (loudest != series.levels.end() && !series.isAnimal()) {
        sentences.append(
            Tr::tr("V/I ratio %1 at %2.").arg(fixedText((*loudest)[WaveMeasure::Ratio], 2), levelText(loudest->db)));
    }
    if (const auto growth = waveIGrowth(series)) {
        sentences.append(Tr::tr("Wave I grows by %1 nV/dB.").arg(fixedText(1000 * *growth, 1)));
    }
    return sentences.join(' ');
}

void addFindingsOf(const AbrSeries& series, const AbrReview& review, const ReviewStandards& standards,
                   EarFindings& findings) {
    const auto add = [&](QStringList& lines, const QString& text) {
        if (!text.isEmpty()) {
            lines.append(aboutSeries(series, review, text));
        }
    };
    if (const Norms* norms = standards.normsFor(series)) {
        add(findings.cautions, flaggedText(series, *norms));
    }
    if (series.seemsInverted) {
        add(findings.cautions, Tr::tr("The traces look upside down."));
    }
    if (hasMicrophonicOnly(series)) {
        add(findings.cautions,
            Tr::tr("There is a cochlear microphonic but no neural response, which suggests auditory neuropathy."));
    }
    const Conduction conduction = series.isBone() ? Conduction::Bone : Conduction::Air;
    const AbrSeries* principal = principalSeries(review, series.ear, series.stimulus, conduction);
    if (series.isMainChannel && mayHaveCrossedOver(series, review)) {
        if (!series.isBone()) {
            add(findings.cautions, Tr::tr("Without masking, the response at %1 may be the other ear's.")
                                       .arg(levelText(series.threshold.db)));
        } else if (&series == principal) {
            findings.notes.append(Tr::tr("Without masking, a response by bone may be the other ear's."));
        }
    }
    if (&series == principal) {
        if (const auto advice = thresholdAdvice(series)) {
            add(findings.advice, adviceText(*advice) + '.');
        }
        for (const QString& shift : rateShiftTexts(series, review)) {
            findings.notes.append(
                series.stimulus.isStated() ? Tr::tr("%1: %2").arg(series.stimulus.message().text(), shift) : shift);
        }
    } else if (series.isMainChannel && series.levels.size() > 1) {
        add(findings.notes, Tr::tr("Threshold %1.").arg(thresholdText(series)));
    }
}

} // namespace

ThresholdFinding thresholdFinding(const AbrSeries& series) {
    const auto [db, isEdited] = series.threshold;
    if (db) {
        return {isEdited || hasLevelThatIs(series, Presence::Absent) ? ThresholdKind::Found : ThresholdKind::AtOrBelow,
                *db};
    }
    const AbrLevel& loudest = series.levels.front();
    const bool isAbsent =
        isEdited || (loudest.response == Presence::Absent && !hasLevelThatIs(series, Presence::Clear));
    return {isAbsent ? ThresholdKind::NoResponse : ThresholdKind::Open, loudest.db.value_or(0)};
}

QString thresholdText(const AbrSeries& series) {
    const auto [kind, db] = thresholdFinding(series);
    QString level = numberText(db) + ' ' + levelUnit(series);
    switch (kind) {
    case ThresholdKind::Found:
        return level;
    case ThresholdKind::AtOrBelow:
        return Tr::tr("%1 or lower").arg(level);
    case ThresholdKind::NoResponse:
        return series.levels.front().db ? Tr::tr("No response at %1").arg(level) : Tr::tr("No response");
    case ThresholdKind::Open:
        break;
    }
    return Tr::tr("Not determined");
}

std::optional<double> AirAndBone::gapDb(const ReviewStandards& standards) const {
    if (air == nullptr || bone == nullptr || !bone->threshold.db ||
        thresholdFinding(*air).kind == ThresholdKind::Open || air->reference != bone->reference) {
        return std::nullopt;
    }
    const auto ofAir = standards.correctionFor(*air);
    const auto ofBone = standards.correctionFor(*bone);
    return thresholdFinding(*air).db - *bone->threshold.db - (ofAir && ofBone ? *ofAir - *ofBone : 0);
}

QString AirAndBone::gapText(const ReviewStandards& standards) const {
    const auto gap = gapDb(standards);
    if (!gap) {
        return {};
    }
    const ThresholdKind ofAir = thresholdFinding(*air).kind;
    const bool mayBeLarger =
        ofAir == ThresholdKind::NoResponse || thresholdFinding(*bone).kind == ThresholdKind::AtOrBelow;
    const bool mayBeSmaller = ofAir == ThresholdKind::AtOrBelow;
    if (mayBeLarger && mayBeSmaller) {
        return {};
    }
    return QString(mayBeLarger ? "≥ " : "") + (mayBeSmaller ? "≤ " : "") + levelText(gap);
}

std::vector<AirAndBone> thresholdsByStimulus(const AbrReview& review, Ear ear) {
    std::vector<AirAndBone> entries;
    for (const AbrSeries& series : review) {
        if (series.ear == ear && series.isMainChannel &&
            (entries.empty() || entries.back().stimulus != series.stimulus)) {
            entries.push_back({series.stimulus, principalSeries(review, ear, series.stimulus, Conduction::Air),
                               principalSeries(review, ear, series.stimulus, Conduction::Bone)});
        }
    }
    return entries;
}

std::vector<EarFindings> findingsOf(const AbrReview& review, const ReviewStandards& standards) {
    std::vector<EarFindings> all;
    for (const AbrSeries& series : review) {
        auto own = std::find_if(all.begin(), all.end(), [&](const EarFindings& one) { return one.ear >= series.ear; });
        if (own == all.end() || own->ear != series.ear) {
            own = all.insert(
                own, {series.ear, thresholdRows(thresholdsByStimulus(review, series.ear), standards), {}, {}, {}});
        }
        addFindingsOf(series, review, standards, *own);
    }
    for (EarFindings& findings : all) {
        for (const AbrSeries* series : leadingSeries(review)) {
            if (const QString text = waveIText(*series); series->ear == findings.ear && !text.isEmpty()) {
                findings.notes.prepend(aboutSeries(*series, review, text));
            }
        }
        findings.notes.removeDuplicates();
    }
    return all;
}

std::optional<double> waveIGrowth(const AbrSeries& series) {
    constexpr std::size_t fewestLevels = 3;
    std::vector<double> levels;
    std::vector<double> amplitudes;
    for (const AbrLevel& level : series.levels) {
        if (level.db && level[WaveMeasure::AmplitudeI]) {
            levels.push_back(*level.db);
            amplitudes.push_back(*level[WaveMeasure::AmplitudeI]);
        }
    }
    if (levels.size() < fewestLevels) {
        return std::nullopt;
    }
    const auto count = static_cast<Eigen::Index>(levels.size());
    const Eigen::ArrayXd centred = Eigen::ArrayXd::Map(levels.data(), count) - spreadOf(levels).mean;
    return (centred * Eigen::ArrayXd::Map(amplitudes.data(), count)).sum() / centred.square().sum();
}

} // namespace aurium
