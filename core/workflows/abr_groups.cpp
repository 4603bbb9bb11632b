#include "core/workflows/abr_groups.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/csv_writer.h"
#include "core/results/card_text.h"
#include "core/store/cohorts.h"
#include "core/workflows/patient_file.h"

namespace aurium {
namespace {

std::optional<QString> labelOfLevel(const Visit& visit, const AbrSeries& series, const AbrLevel& level,
                                    const std::vector<CohortMember>& members) {
    QStringList labels;
    for (const auto& recording : visit.recordings) {
        for (const CohortMember& member : members) {
            if (member.recording == recording.key &&
                std::any_of(recording.traces.begin(), recording.traces.end(), [&](const AbrTrace& trace) {
                    return member.part.admits(trace) && trace.levelDb == level.db && !trace.isControl &&
                           seriesKey(trace) == seriesKey(series);
                })) {
                labels.append(member.label);
            }
        }
    }
    labels.removeDuplicates();
    return labels.isEmpty() ? std::nullopt : std::optional(labels.join('+'));
}

void addMemberSeries(const PatientFile& file, const std::vector<CohortMember>& members,
                     std::vector<MemberSeries>& all) {
    for (const Visit& visit : file.visits) {
        for (const AbrSeries& series : visit.review) {
            MemberSeries member{
                file.patient.id, file.patient.simulated, static_cast<const StoredVisit&>(visit), series, {}};
            member.ageYears = file.ageAt(visit);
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

} // namespace

std::vector<MemberSeries> seriesOfCohort(Database& database, const QString& cohort, const QString& label,
                                         const Progress& progress) {
    std::map<QString, std::vector<CohortMember>> patients;
    for (const auto& member : listCohort(database, cohort).members) {
        if (member.traces > 0 && (label.isEmpty() || member.label == canonicalLabel(label))) {
            patients[member.patient].push_back(member);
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

namespace {

/// The columns that the first release had come first and in its order, since scripts may count them.
constexpr std::size_t firstReleaseMeasures = 14;
constexpr std::size_t firstReleaseTones = 8;

/// Returns a level's row as titles with their values.
Json measuresRowOf(const MemberSeries& member, const AbrLevel& level, const QString& label) {
    const AbrSeries& series = member.series;
    const VisitDetails& details = member.visit.details;
    Json row{{"patient", member.patient},
             {"visit", member.visit.date.toString(Qt::ISODate)},
             {"label", label},
             {"simulated", member.simulated},
             {"ear", series.ear},
             {"stimulus", series.stimulus},
             {"level_reference", series.reference},
             {"level_db", level.db},
             {"response", responseKey(level.response)}};
    const auto addMeasures = [&, specs = waveMeasureSpecs()](std::size_t count) {
        for (std::size_t measure = 0; measure < count; ++measure) {
            row[specs.at(measure).key] = level.measures.at(measure);
        }
    };
    const auto addHearing = [&](const QString& title, const std::array<VisitDetails::Hearing, 2>& ears,
                                std::size_t count) {
        for (std::size_t tone = 0; tone < count; ++tone) {
            row[title.arg(audiogramHz.at(tone)).toStdString()] =
                series.ear == Ear::Unknown ? std::nullopt : ears.at(static_cast<std::size_t>(series.ear)).at(tone);
        }
    };
    addMeasures(firstReleaseMeasures);
    row.update({{"marks_edited", std::any_of(level.marks.begin(), level.marks.end(), std::mem_fn(&WaveMark::isEdited))},
                {"threshold_db", series.threshold.db},
                {"threshold_edited", series.threshold.isEdited},
                {"tinnitus_side", tinnitusSideKey(details.side)},
                {"pitch_hz", details.pitchHz},
                {"thi", details.thi},
                {"annoyance", details.annoyance}});
    addHearing("hearing_%1_hz_db", details.audiogram, firstReleaseTones);
    row["therapy"] = details.therapy;

    row.update(static_cast<const AbrConditions&>(series));
    row.erase("reference");
    row["confidence"] = level.confidence;
    addMeasures(waveMeasureCount);
    addHearing("hearing_%1_hz_db", details.audiogram, audiogramHz.size());
    addHearing("bone_%1_hz_db", details.boneAudiogram,
               std::upper_bound(audiogramHz.begin(), audiogramHz.end(), highestBoneHz) - audiogramHz.begin());
    return row;
}

void addCell(CsvWriter& csv, const Json& value) {
    if (value.is_number() || value.empty()) {
        csv.number(value.empty() ? std::nullopt : std::optional(value.get<double>()));
    } else if (value.is_boolean()) {
        csv.text(value.get<bool>() ? "yes" : "no");
    } else {
        csv.text(value.is_string() ? value.get<QString>() : QString::fromUtf8(toBytes(value)));
    }
}

} // namespace

QByteArray cohortMeasuresCsv(Database& database, const QString& cohort, const Progress& progress) {
    CsvWriter csv;
    for (const auto& member : seriesOfCohort(database, cohort, {}, progress)) {
        for (qsizetype level = 0; level < member.labels.size(); ++level) {
            const Json row = measuresRowOf(member, member.series.levels[level], member.labels[level]);
            if (csv.bytes().isEmpty()) {
                for (const auto& cell : row.items()) {
                    csv.text(QString::fromStdString(cell.key()));
                }
                csv.endRow();
            }
            for (const Json& value : row) {
                addCell(csv, value);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

Norms normsFromCohort(Database& database, const QString& cohort, const QString& label, const Progress& progress) {
    const auto all = seriesOfCohort(database, cohort, label, progress);
    using Patients = std::map<QString, std::vector<const AbrSeries*>>;
    // Norms are of one stimulus, reference, conduction and rate, and of the main channel.
    std::map<std::tuple<QString, LevelReference, bool, std::optional<double>>, Patients> byCondition;
    for (const auto& member : all) {
        const AbrSeries& series = member.series;
        Patients& patients = byCondition[{series.stimulus.key(), series.reference, series.isBone(), series.rateHz}];
        if (series.isMainChannel) {
            patients[member.patient].push_back(&series);
        }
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
    const auto& [stimulus, reference, isBone, rateHz] = condition;
    norms.stimulus = stimulus.isEmpty() ? norms.stimulus : stimulus;
    norms.reference = reference == LevelReference::NotStated ? norms.reference : keyOf(reference);
    norms.isBone = isBone;
    norms.rateHz = rateHz;
    return norms;
}

} // namespace aurium
