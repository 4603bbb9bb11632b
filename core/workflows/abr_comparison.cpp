#include "core/workflows/abr_comparison.h"

#include "core/abr/review_text.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/csv_writer.h"
#include "core/recording/covariates.h"
#include "core/statistics/metrics.h"
#include "core/store/cohorts.h"
#include "core/workflows/abr_groups.h"

#include <map>
#include <set>

namespace aurium {
namespace {

struct EarLevel {
    const MemberSeries* member;
    const AbrLevel* level;
};

using EarsByPatient = std::map<QString, std::vector<EarLevel>>;
/// The loudest level first, then by label.
using EarsByLevel = std::map<std::optional<double>, std::array<EarsByPatient, 2>, std::greater<>>;

/// Returns the two labels, with the one that names controls last.
std::array<QString, 2> twoLabelsOf(const std::vector<MemberSeries>& all, const CohortListing& cohort) {
    QStringList labels;
    const auto known = cohort.labelCounts();
    for (const MemberSeries& member : all) {
        // A level that was pooled from recordings of both labels has neither.
        std::copy_if(member.labels.begin(), member.labels.end(), std::back_inserter(labels),
                     [&](const QString& label) { return known.contains(label) && !labels.contains(label); });
    }
    if (labels.size() != 2) {
        throw Error(Tr::tr("The ABR of the cohort %1 has %n label(s).", nullptr, static_cast<int>(labels.size()))
                        .arg(quoted(cohort.name)),
                    Tr::tr("Groups are compared in twos. Edit the labels on the Models page."));
    }
    labels.sort();
    if (labels[0] == "control" || labels[1] == "tinnitus") {
        labels.swapItemsAt(0, 1);
    }
    return {labels[0], labels[1]};
}

/// Sorts the ears by what shapes their waves. Masking and a device's other settings do not keep patients apart.
std::map<QString, EarsByLevel> earsByConditions(const std::vector<MemberSeries>& all,
                                                const std::array<QString, 2>& labels) {
    std::map<QString, EarsByLevel> sorted;
    for (const MemberSeries& member : all) {
        AbrConditions conditions = member.series;
        conditions.masked.reset();
        conditions.channel = {};
        conditions.otherSettings.clear();
        for (qsizetype level = 0; member.series.isMainChannel && level < member.labels.size(); ++level) {
            if (const QString& label = member.labels[level]; label == labels[0] || label == labels[1]) {
                const AbrLevel& own = member.series.levels[level];
                sorted[keyWithoutEar(conditions)][own.db].at(label == labels[0] ? 0 : 1)[member.patient].push_back(
                    {&member, &own});
            }
        }
    }
    return sorted;
}

struct LevelChoice {
    const EarsByLevel* series = nullptr;
    std::array<std::optional<double>, 2> levelsDb = {};
};

/// Prefers one level for both labels, then the larger smaller group, then air conduction, then the louder levels.
LevelChoice chooseLevels(const std::map<QString, EarsByLevel>& sorted, std::optional<double> askedDb) {
    LevelChoice best;
    std::tuple<bool, std::size_t, bool, std::optional<double>> bestRank;
    for (const auto& [key, series] : sorted) {
        for (const auto& [firstDb, first] : series) {
            for (const auto& [secondDb, second] : series) {
                const std::size_t smaller = std::min(first[0].size(), second[1].size());
                if (smaller == 0 || (askedDb && (firstDb != askedDb || secondDb != askedDb))) {
                    continue;
                }
                const bool isAir = !first[0].begin()->second.front().member->series.isBone();
                if (const std::tuple rank(firstDb == secondDb, smaller, isAir, firstDb); rank > bestRank) {
                    best = {&series, {firstDb, secondDb}};
                    bestRank = rank;
                }
            }
        }
    }
    return best;
}

GroupPerson personOf(const QString& patient, const std::vector<EarLevel>& ears) {
    const auto meanOf = [&](const auto& valueOf) {
        std::vector<std::optional<double>> values(ears.size());
        std::transform(ears.begin(), ears.end(), values.begin(), valueOf);
        return meanOfKnown(values);
    };
    const auto hearing = [](const EarLevel& ear) {
        return hearingOf(ear.member->visit.details, ear.member->series.ear);
    };
    GroupPerson person{patient};
    std::transform(comparedMeasures.begin(), comparedMeasures.end(), person.measures.begin(), [&](WaveMeasure measure) {
        return meanOf([&](const EarLevel& ear) { return (*ear.level)[measure]; });
    });
    person.covariates = {meanOf([](const EarLevel& ear) { return ear.member->ageYears; }),
                         meanOf([&](const EarLevel& ear) { return meanHearingDb(hearing(ear)); }),
                         meanOf([&](const EarLevel& ear) { return hearing(ear).back(); })};
    return person;
}

bool isAdjustedFor(const WaveContrasts& contrasts, GroupCovariate covariate) {
    return std::count(contrasts.adjustedFor.begin(), contrasts.adjustedFor.end(), covariate) > 0;
}

bool isKnownForAll(const WaveContrasts& contrasts, GroupCovariate covariate) {
    return std::all_of(contrasts.people.begin(), contrasts.people.end(), [&](const auto& group) {
        return std::all_of(group.begin(), group.end(), [&](const GroupPerson& one) {
            return one.covariates.at(static_cast<std::size_t>(covariate)).has_value();
        });
    });
}

QString effectText(const std::optional<Effect>& effect, int decimals) {
    return effect ? Tr::tr("%1 (%2 to %3)")
                        .arg(fixedText(effect->value, decimals), fixedText(effect->interval[0], decimals),
                             fixedText(effect->interval[1], decimals))
                  : fixedText({}, 0);
}

QString groupText(const std::vector<double>& values, int decimals) {
    if (values.empty()) {
        return fixedText({}, 0);
    }
    const Spread spread = spreadOf(values);
    return Tr::tr("%1 (%2)").arg(fixedText(spread.mean, decimals),
                                 fixedText(values.size() > 1 ? std::optional(spread.sd) : std::nullopt, decimals));
}

/// Returns a sentence for each wave that some patients lack. A wave that one group lacks leaves nothing to test.
QStringList missingWavesText(const AbrComparison& comparison) {
    const GroupPeople& people = comparison.contrasts.people;
    QStringList sentences;
    for (const Wave wave : clinicalWaves) {
        const auto place =
            static_cast<std::size_t>(std::find(comparedMeasures.begin(), comparedMeasures.end(), latencyMeasure(wave)) -
                                     comparedMeasures.begin());
        QString sentence = Tr::tr("Wave %1 is marked in %2 of %3 and %4 of %5 patients.").arg(waveName(wave));
        bool isLacking = false;
        for (const auto& group : people) {
            const auto marked = std::count_if(
                group.begin(), group.end(), [&](const GroupPerson& one) { return one.measures.at(place).has_value(); });
            isLacking = isLacking || static_cast<std::size_t>(marked) < group.size();
            sentence = sentence.arg(marked).arg(group.size());
        }
        if (isLacking) {
            sentences.append(sentence);
        }
    }
    return sentences;
}

QString probabilityCell(std::optional<double> p) {
    constexpr double smallestShown = 0.001;
    return p && *p < smallestShown ? "< " + fixedText(smallestShown, 3) : fixedText(p, 3);
}

} // namespace

QString AbrComparison::finding() const {
    constexpr double significance = 0.05;
    QStringList differing;
    int tested = 0;
    for (const MeasureContrast& one : contrasts.measures) {
        tested += one.holmP ? 1 : 0;
        if (one.holmP && *one.holmP < significance) {
            differing.append(measureTitle(one.measure));
        }
    }
    QString sentence =
        Tr::tr("These differ, after correcting for %n test(s): %1.", nullptr, tested).arg(differing.join(", "));
    if (tested == 0) {
        sentence = Tr::tr("No measure could be tested: too few patients have the waves, or age or hearing cannot be "
                          "told from the label.");
    } else if (differing.isEmpty()) {
        sentence = Tr::tr("No measure is shown to differ, after correcting for %n test(s).", nullptr, tested);
    }
    return (QStringList{sentence} + missingWavesText(*this)).join(' ');
}

QString AbrComparison::summary() const {
    const auto groupOf = [&](std::size_t group) {
        return Tr::tr("%1 %2 at %3")
            .arg(QString::number(contrasts.people.at(group).size()), quoted(labels.at(group)),
                 levelText(levelsDb.at(group)));
    };
    const QString title = conditionsTitle(conditions, {&conditions});
    QStringList sentences{
        Tr::tr("%1: %2 and %3.").arg(title.isEmpty() ? modalityName(Modality::Abr) : title, groupOf(0), groupOf(1)),
        Tr::tr("Each patient gives the mean of their ears and visits. Differences are %1 less %2, with 95% intervals.")
            .arg(quoted(labels[0]), quoted(labels[1]))};
    if (contrasts.isPaired) {
        sentences.append(Tr::tr("Each patient is compared with themselves."));
    }
    const QStringList names{Tr::tr("age"), Tr::tr("hearing up to 8 kHz"), Tr::tr("hearing above 8 kHz")};
    QStringList used;
    for (const GroupCovariate covariate : contrasts.adjustedFor) {
        used.append(names.at(static_cast<int>(covariate)));
    }
    if (!used.isEmpty()) {
        sentences.append(Tr::tr("The difference and p are adjusted for: %1.").arg(used.join(", ")));
    }
    return sentences.join(' ');
}

QStringList AbrComparison::warnings() const {
    QStringList all;
    if (levelsDb[0] != levelsDb[1]) {
        all.append(Tr::tr("The labels share no level, so any difference may be one of level."));
    }
    const auto isLacking = [&](GroupCovariate one) {
        return !isAdjustedFor(contrasts, one) && !isKnownForAll(contrasts, one);
    };
    if (isLacking(GroupCovariate::Age)) {
        all.append(Tr::tr("Too few ages are known to adjust for age."));
    }
    if (isLacking(GroupCovariate::Hearing)) {
        all.append(Tr::tr("Too few audiograms are known to adjust for hearing."));
    }
    if (contrasts.withoutCovariates > 0) {
        all.append(Tr::tr("Not in the difference and p: %n patient(s) without an age or an audiogram.", nullptr,
                          contrasts.withoutCovariates));
    }
    if (patientsLeftOut > 0) {
        all.append(Tr::tr("Left out: %n patient(s) with only other levels or conditions.", nullptr, patientsLeftOut));
    }
    if (contrasts.unpaired > 0) {
        all.append(Tr::tr("Left out: %n patient(s) with only one of the labels.", nullptr, contrasts.unpaired));
    }
    if (!contrasts.isPaired && contrasts.withBothLabels > 0) {
        all.append(
            Tr::tr("Counted only under the rarer label: %n patient(s) with both.", nullptr, contrasts.withBothLabels));
    }
    if (!missingWavesText(*this).isEmpty()) {
        all.append(
            Tr::tr("Patients without a wave are not in its rows, which can hide that it is smaller in one group."));
    }
    return all;
}

std::vector<QStringList> AbrComparison::table() const {
    const auto titleOf = [](const QString& label) { return Tr::tr("%1: mean (SD)").arg(label); };
    std::vector<QStringList> rows{{Tr::tr("Measure"), Tr::tr("Patients"), titleOf(labels[0]), titleOf(labels[1]),
                                   Tr::tr("Hedges' g"), Tr::tr("Difference"), Tr::tr("p (Holm)")}};
    for (const MeasureContrast& one : contrasts.measures) {
        rows.push_back({measureTitle(one.measure),
                        QString("%1, %2").arg(one.values[0].size()).arg(one.values[1].size()),
                        groupText(one.values[0], 2), groupText(one.values[1], 2), effectText(one.effectSize, 2),
                        effectText(one.adjusted, 2), probabilityCell(one.holmP)});
    }
    return rows;
}

QByteArray AbrComparison::csv() const {
    CsvWriter csv;
    QStringList titles = QStringList{"patient", "label", "simulated", "level_db"} + keysOf(GroupCovariate());
    for (const WaveMeasure measure : comparedMeasures) {
        titles.append(waveMeasureSpecs().at(static_cast<std::size_t>(measure)).key);
    }
    csv.textRow(titles);
    for (std::size_t group = 0; group < labels.size(); ++group) {
        for (const GroupPerson& person : contrasts.people.at(group)) {
            csv.text(person.patient).text(labels.at(group)).text(simulated ? "yes" : "no").number(levelsDb.at(group));
            for (const auto& value : person.covariates) {
                csv.number(value);
            }
            for (const auto& value : person.measures) {
                csv.number(value);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

AbrComparison compareAbrGroups(Database& database, const QString& cohort, std::optional<double> levelDb,
                               const Progress& progress) {
    const std::vector<MemberSeries> all = seriesOfCohort(database, cohort, {}, progress);
    AbrComparison comparison;
    comparison.cohort = cohort;
    comparison.simulated = std::any_of(all.begin(), all.end(), std::mem_fn(&MemberSeries::simulated));
    comparison.labels = twoLabelsOf(all, listCohort(database, cohort));
    const auto sorted = earsByConditions(all, comparison.labels);
    const LevelChoice choice = chooseLevels(sorted, levelDb);
    if (choice.series == nullptr && levelDb) {
        throw Error(Tr::tr("The two labels have no series in common at %1.").arg(levelText(levelDb)),
                    Tr::tr("Choose another level, or none."));
    }
    if (choice.series == nullptr) {
        throw Error(Tr::tr("The two labels were never recorded with the same stimulus and conditions."),
                    Tr::tr("Correct the conditions if they are stated wrongly, or choose another cohort."));
    }
    comparison.levelsDb = choice.levelsDb;
    for (const auto& [db, groups] : *choice.series) {
        if (db && !groups[0].empty() && !groups[1].empty()) {
            comparison.sharedLevelsDb.push_back(*db);
        }
    }
    std::set<QString> leftOut;
    for (const MemberSeries& member : all) {
        if (member.labels.contains(comparison.labels[0]) || member.labels.contains(comparison.labels[1])) {
            leftOut.insert(member.patient);
        }
    }
    GroupPeople people;
    for (std::size_t group = 0; group < people.size(); ++group) {
        for (const auto& [patient, ears] : choice.series->at(choice.levelsDb.at(group)).at(group)) {
            people.at(group).push_back(personOf(patient, ears));
            comparison.conditions = static_cast<const AbrConditions&>(ears.front().member->series);
            leftOut.erase(patient);
        }
    }
    comparison.conditions.masked.reset();
    comparison.patientsLeftOut = static_cast<int>(leftOut.size());
    comparison.contrasts = contrastWaves(std::move(people));
    return comparison;
}

} // namespace aurium
