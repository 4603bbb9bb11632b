#include "core/workflows/eeg_groups.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/erp_text.h"
#include "core/eeg/event_checks.h"
#include "core/eeg/grand_average.h"
#include "core/formats/text/csv_writer.h"
#include "core/store/cohorts.h"
#include "core/workflows/eeg_review.h"

namespace aurium {
namespace {

/// By label, then by patient.
using SetsByLabel = std::map<QString, std::map<QString, EegSet>>;

/// Also names the task in the comparison.
SetsByLabel setsOfOneTask(Database& database, const std::optional<Paradigm>& task, GroupComparison& comparison) {
    std::vector<StoredRecording> recordings;
    std::map<Key, CohortMember> members;
    for (const auto& member : listCohort(database, comparison.cohort).members) {
        if (!member.label.isEmpty() && member.traces == 0) {
            recordings.push_back(loadRecording(database, member.recording));
            members[member.recording] = member;
        }
    }
    const auto tasks = eegSetsOf(recordings);
    const auto chosen = std::find_if(tasks.begin(), tasks.end(), [&](const EegSet& set) {
        return !task || (set.paradigm().task == task->task && (set.paradigm().isOddball() || !task->isOddball()));
    });
    if (chosen == tasks.end()) {
        throw Error(Tr::tr("The cohort %1 holds no labelled EEG of this task.").arg(quoted(comparison.cohort)),
                    Tr::tr("Choose another cohort or task."));
    }
    comparison.task = paradigmTitle(chosen->paradigm());
    comparison.simulated = chosen->isSimulated();
    if (chosen->runs.size() < recordings.size()) {
        comparison.notes.append(Tr::tr("Left out: %n recording(s) of other tasks.", nullptr,
                                       static_cast<int>(recordings.size() - chosen->runs.size())));
    }
    SetsByLabel sets;
    for (const auto& run : chosen->runs) {
        sets[members[run.key].label][members[run.key].patient].runs.push_back(run);
    }
    if (sets.size() != 2) {
        throw Error(Tr::tr("The EEG of the cohort %1 has %n label(s).", nullptr, static_cast<int>(sets.size()))
                        .arg(quoted(comparison.cohort)),
                    Tr::tr("Groups are compared in twos. Edit the labels on the Models page."));
    }
    return sets;
}

QString meanAndSdText(const std::vector<double>& values) {
    if (values.empty()) {
        return fixedText({}, 0);
    }
    const Spread spread = spreadOf(values);
    const int decimals = decimalsFor(spread.mean);
    return Tr::tr("%1 (%2)").arg(fixedText(spread.mean, decimals), fixedText(spread.sd, decimals));
}

QStringList callTitles() {
    QStringList titles;
    for (const ErpComponent component : allErpComponents) {
        titles << componentKey(component) + "_call" << componentKey(component) + "_edited";
    }
    return titles;
}

void writeCalls(CsvWriter& csv, const ErpPeaks& peaks) {
    for (const ErpComponent component : allErpComponents) {
        const ErpPeak* peak = peakOf(peaks, component);
        csv.text(peak == nullptr ? QString() : erpCallKey(peak->call()))
            .text(peak != nullptr && peak->edit != ErpPeak::Edit::None ? "yes" : "no");
    }
}

/// Says in how many people each component is present, since its values are compared whatever the call.
QStringList peakNotes(const GroupComparison& comparison) {
    std::map<ErpComponent, int> present;
    int atEdge = 0;
    for (const auto& group : comparison.groups) {
        for (const auto& person : group.people) {
            atEdge += edgeWarnings(person.peaks).isEmpty() ? 0 : 1;
            for (const ErpPeak& peak : person.peaks) {
                present[peak.component] += peak.call() == ErpCall::Present ? 1 : 0;
            }
        }
    }
    QStringList counts;
    for (const auto& [component, count] : present) {
        counts.append(Tr::tr("%1 in %2").arg(componentName(component)).arg(count));
    }
    QStringList notes;
    if (!counts.isEmpty()) {
        notes.append(Tr::tr("Peaks are compared whatever their call; present: %1.").arg(counts.join(", ")));
    }
    if (atEdge > 0) {
        notes.append(Tr::tr("For %n patient(s) a value is only the edge of its window.", nullptr, atEdge));
    }
    return notes;
}

} // namespace

std::vector<double> GroupComparison::Group::valuesOf(std::size_t measure) const {
    std::vector<double> values;
    for (const auto& person : people) {
        if (const auto value = person.measures[measure].value) {
            values.push_back(*value);
        }
    }
    return values;
}

std::optional<RankTest> GroupComparison::test(std::size_t measure) const {
    const auto first = groups[0].valuesOf(measure);
    const auto second = groups[1].valuesOf(measure);
    return first.empty() || second.empty() ? std::nullopt : std::optional(mannWhitney(first, second));
}

QString GroupComparison::testText(std::size_t measure) const {
    const auto found = test(measure);
    return found ? Tr::tr("U = %1, p = %2").arg(numberText(found->u)).arg(numberText(found->p, 2))
                 : Tr::tr("not measured");
}

QString GroupComparison::summary() const {
    const auto sizeOf = [](const Group& group) {
        return QString::number(group.people.size()) + ' ' + quoted(group.label);
    };
    return (QStringList{Tr::tr("%1: %2 and %3.").arg(task, sizeOf(groups[0]), sizeOf(groups[1])), settings} + notes)
        .join(' ');
}

std::vector<QStringList> GroupComparison::table() const {
    const auto titleOf = [](const Group& group) { return Tr::tr("%1: mean (SD)").arg(group.label); };
    std::vector<QStringList> rows{{Tr::tr("Measure"), titleOf(groups[0]), titleOf(groups[1]), Tr::tr("Mann-Whitney")}};
    for (std::size_t index = 0; index < measures().size(); ++index) {
        rows.push_back({Tr::tr("%1 (%2)").arg(measures()[index].name, measures()[index].unit),
                        meanAndSdText(groups[0].valuesOf(index)), meanAndSdText(groups[1].valuesOf(index)),
                        testText(index)});
    }
    return rows;
}

QByteArray GroupComparison::csv() const {
    CsvWriter csv;
    QStringList titles{"patient", "label", "simulated", "trials"};
    for (const auto& measure : measures()) {
        titles.append(measure.key);
    }
    const bool hasPeaks = groups.front().grandAverage.layout.eventLocked;
    csv.textRow(hasPeaks ? titles + callTitles() : titles);
    for (const auto& group : groups) {
        for (const auto& person : group.people) {
            csv.text(person.patient).text(group.label).text(simulated ? "yes" : "no").number(person.trials);
            for (const auto& measure : person.measures) {
                csv.number(measure.value);
            }
            if (hasPeaks) {
                writeCalls(csv, person.peaks);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

GroupComparison compareGroups(Database& database, const QString& cohort, const std::optional<Paradigm>& task,
                              const EegSettings& settings, const Progress& progress, const MeasureOptions& measuring) {
    GroupComparison comparison;
    comparison.cohort = cohort;
    const SetsByLabel sets = setsOfOneTask(database, task, comparison);
    std::vector<const EegHeader*> headers;
    QStringList patients;
    StimulusCounts counts;
    for (const auto& [label, people] : sets) {
        for (const auto& [patient, set] : people) {
            const auto own = set.headers();
            headers.insert(headers.end(), own.begin(), own.end());
            patients.append(patient);
            for (const EegHeader* run : own) {
                counts.add(patient, *run);
            }
        }
    }
    comparison.notes += counts.warnings();
    const auto total = static_cast<std::size_t>(patients.size());
    if (patients.removeDuplicates() > 0) {
        comparison.notes.append(
            Tr::tr("Some patients are in both groups, which the Mann-Whitney test does not allow for."));
    }
    comparison.settings = settings.text(headers.front()->paradigm);
    Messages layoutNotes;
    const TrialLayout layout = sharedLayout(headers, settings, layoutNotes);
    comparison.notes += layoutNotes.texts();

    const Progress analysing = progress.slice(0, 0.9);
    GroupClusters clusters(layout);
    int withBadChannels = 0;
    std::size_t done = 0;
    auto* group = comparison.groups.data();
    for (const auto& [label, people] : sets) {
        GrandAverage average(layout);
        for (const auto& [patient, set] : people) {
            progress.stage(Tr::tr("Patient %1 of %2").arg(done + 1).arg(total));
            const EegReview review =
                reviewEeg(database, set, settings, analysing.step(done, total), &layout, measuring);
            const EegAnalysis& analysis = review.analysis;
            analysing.step(done++, total).set(1);
            const int trials = analysis.keptOf(layout.eventLocked ? Condition::Target : Condition::Plain).first;
            if (trials == 0) {
                comparison.notes.append(Tr::tr("%1 has no trial left, and so no measures.").arg(patient));
            }
            withBadChannels += analysis.unrepairedChannels().empty() ? 0 : 1;
            average.add(analysis);
            clusters.add(group - comparison.groups.data(), analysis);
            group->people.push_back({patient, trials, measuresOf(analysis, review.peaks), review.peaks});
        }
        group->label = label;
        group->grandAverage = average.result();
        ++group;
    }
    comparison.clusterTests = clusters.test(progress.slice(0.9, 1));
    comparison.notes += peakNotes(comparison);
    if (withBadChannels > 0) {
        comparison.notes.append(
            Tr::tr("The grand averages, unlike the tests, include the bad channels of %n patient(s).", nullptr,
                   withBadChannels));
    }
    comparison.notes.append(Tr::tr("The p values are not corrected for the number of measures."));
    return comparison;
}

} // namespace aurium
