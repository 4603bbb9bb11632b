#include "core/workflows/abr_groups.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/csv_writer.h"
#include "core/results/card_text.h"
#include "core/store/cohorts.h"
#include "core/workflows/patient_file.h"

namespace aurium {
namespace {

/// A series of a visit, cut down to the levels that the cohort's recordings hold.
struct MemberSeries {
    QString patient;
    bool simulated = false;
    StoredVisit visit;
    AbrSeries series;
    /// One for each level.
    QStringList labels;
};

std::optional<QString> labelOfLevel(const Visit& visit, const AbrSeries& series, const AbrLevel& level,
                                    const QMap<Key, QString>& members) {
    QStringList labels;
    for (const auto& recording : visit.recordings) {
        if (members.contains(recording.key) &&
            std::any_of(recording.traces.begin(), recording.traces.end(), [&](const AbrTrace& trace) {
                return trace.levelDb == level.db && !trace.isControl && seriesKey(trace) == seriesKey(series);
            })) {
            labels.append(members[recording.key]);
        }
    }
    labels.removeDuplicates();
    return labels.isEmpty() ? std::nullopt : std::optional(labels.join('+'));
}

void addMemberSeries(const PatientFile& file, const QMap<Key, QString>& members, std::vector<MemberSeries>& all) {
    for (const Visit& visit : file.visits) {
        for (const AbrSeries& series : visit.review) {
            MemberSeries member{
                file.patient.id, file.patient.simulated, static_cast<const StoredVisit&>(visit), series, {}};
            member.series.levels.clear();
            for (const AbrLevel& level : series.levels) {
                if (const auto label = labelOfLevel(visit, series, level, members)) {
                    member.series.levels.emplace_back(level).replicates.clear();
                    member.labels.append(*label);
                }
            }
            if (!member.labels.isEmpty()) {
                all.push_back(std::move(member));
            }
        }
    }
}

std::vector<MemberSeries> seriesOfCohort(Database& database, const QString& cohort, const QString& label,
                                         const Progress& progress) {
    std::map<QString, QMap<Key, QString>> patients;
    for (const auto& member : listCohort(database, cohort).members) {
        if (member.traces > 0 && (label.isEmpty() || member.label == canonicalLabel(label))) {
            patients[member.patient].insert(member.recording, member.label);
        }
    }
    std::vector<MemberSeries> all;
    std::size_t done = 0;
    for (const auto& [id, members] : patients) {
        progress.step(done++, patients.size()).set(0);
        addMemberSeries(loadPatientFile(database, id), members, all);
    }
    if (all.empty()) {
        throw Error(label.isEmpty()
                        ? Tr::tr("The cohort %1 holds no ABR.").arg(quoted(cohort))
                        : Tr::tr("The cohort %1 holds no ABR with the label %2.").arg(quoted(cohort), quoted(label)),
                    Tr::tr("Choose another cohort or label."));
    }
    return all;
}

QString yesOrNo(bool condition) {
    return condition ? "yes" : "no";
}

void addMeasuresRow(CsvWriter& csv, const MemberSeries& member, const AbrLevel& level, const QString& label) {
    const AbrSeries& series = member.series;
    const VisitDetails& details = member.visit.details;
    csv.text(member.patient).text(member.visit.date.toString(Qt::ISODate)).text(label).text(yesOrNo(member.simulated));
    csv.text(earKey(series.ear)).text(series.stimulus.key()).text(keyOf(series.reference));
    csv.number(level.db);
    csv.text(responseKey(level.response));
    for (const auto& value : level.measures) {
        csv.number(value);
    }
    csv.text(yesOrNo(std::any_of(level.marks.begin(), level.marks.end(), std::mem_fn(&WaveMark::isEdited))));
    csv.number(series.threshold.db);
    csv.text(yesOrNo(series.threshold.isEdited)).text(tinnitusSideKey(details.side));
    for (const auto value : {details.pitchHz, details.thi, details.annoyance}) {
        csv.number(value);
    }
    for (const auto db : series.ear == Ear::Unknown ? VisitDetails::Hearing()
                                                    : details.audiogram.at(static_cast<std::size_t>(series.ear))) {
        csv.number(db);
    }
    csv.text(details.therapy).endRow();
}

} // namespace

QByteArray cohortMeasuresCsv(Database& database, const QString& cohort, const Progress& progress) {
    QStringList titles{"patient",  "visit",           "label",    "simulated", "ear",
                       "stimulus", "level_reference", "level_db", "response"};
    for (const auto& spec : waveMeasureSpecs()) {
        titles.append(spec.key);
    }
    titles += {"marks_edited", "threshold_db", "threshold_edited", "tinnitus_side", "pitch_hz", "thi", "annoyance"};
    for (const int hz : audiogramHz) {
        titles.append(QString("hearing_%1_hz_db").arg(hz));
    }
    CsvWriter csv;
    csv.textRow(titles << "therapy");
    for (const auto& member : seriesOfCohort(database, cohort, {}, progress)) {
        for (qsizetype level = 0; level < member.labels.size(); ++level) {
            addMeasuresRow(csv, member, member.series.levels[level], member.labels[level]);
        }
    }
    return csv.bytes();
}

Norms normsFromCohort(Database& database, const QString& cohort, const QString& label, const Progress& progress) {
    const auto all = seriesOfCohort(database, cohort, label, progress);
    using Patients = std::map<QString, std::vector<const AbrSeries*>>;
    std::map<std::pair<QString, QString>, Patients> byCondition;
    for (const auto& member : all) {
        byCondition[{member.series.stimulus.key(), keyOf(member.series.reference)}][member.patient].push_back(
            &member.series);
    }
    const auto& [condition, patients] =
        *std::max_element(byCondition.begin(), byCondition.end(),
                          [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); });
    std::vector<std::vector<const AbrSeries*>> ears(patients.size());
    std::transform(patients.begin(), patients.end(), ears.begin(), [](const auto& patient) { return patient.second; });

    Norms norms;
    norms.rows = normRowsOf(ears);
    if (norms.rows.empty()) {
        throw Error(Tr::tr("At no level do %1 patients have a wave.").arg(fewestPatientsForNorms),
                    Tr::tr("Choose a larger cohort."));
    }
    const bool simulated = std::any_of(all.begin(), all.end(), std::mem_fn(&MemberSeries::simulated));
    norms.name = (cohort + ' ' + label).trimmed();
    norms.source = withSimulatedNotice(
        Tr::tr("%n patient(s) of the cohort %1, computed on %2", nullptr, static_cast<int>(ears.size()))
            .arg(quoted(cohort), dateText(QDate::currentDate())),
        simulated);
    norms.stimulus = condition.first.isEmpty() ? norms.stimulus : condition.first;
    norms.reference = condition.second.isEmpty() ? norms.reference : condition.second;
    return norms;
}

} // namespace aurium
