#include "core/store/results.h"

#include "core/store/audit_trail.h"
#include "core/store/columns.h"
#include "core/store/visits.h"

namespace aurium {
namespace {

std::vector<EarResult> resultsOf(Database& database, const QVariant& diagnosis) {
    std::vector<EarResult> results;
    for (const auto& row : database.run(
             R"(SELECT ear, verdict, probability, reasons, notes, traces, trial_probabilities, explanation, interval,
                prevalence FROM results WHERE diagnosis = ? ORDER BY rowid)",
             {diagnosis})) {
        results.push_back({parseEar(row[0].toString()), row[1].toString(), column::toOptional<double>(row[2]),
                           column::parsed<Messages>(row[3]), column::parsed<Messages>(row[4]),
                           column::parsed<QStringList>(row[5]), column::parsed<std::vector<double>>(row[6]),
                           column::parsed<Explanation>(row[7]), column::parsed<std::optional<Interval>>(row[8]),
                           column::toOptional<double>(row[9])});
    }
    return results;
}

bool anyChangedSince(Database& database, const QVariant& recordings, const QVariant& time) {
    return database
        .value(R"(SELECT 1 FROM audit_trail WHERE subject IN (SELECT value FROM json_each(?)) AND time > ? AND action IN
                  ('recording.events', 'recording.components', 'recording.bad_marks',
                   'recording.correct', 'recording.move', 'recording.delete'))",
               {recordings, time})
        .isValid();
}

} // namespace

void addDiagnosis(Database& database, Key visit, const Diagnosis& diagnosis) {
    Transaction transaction(database);
    const Key key = database.insert(
        R"(INSERT INTO diagnoses (visit, model_card, model_sha256, recordings, program_version, made_at, traces_left_out,
                                  basis) VALUES (?, ?, ?, ?, ?, ?, ?, ?))",
        {visit, column::asJson(diagnosis.card), diagnosis.modelSha256, column::asJson(diagnosis.recordings),
         diagnosis.programVersion, diagnosis.madeAt.toUTC().toString(Qt::ISODate),
         column::asJson(diagnosis.tracesLeftOut), diagnosis.basis});
    for (const auto& result : diagnosis.results) {
        database.run(
            R"(INSERT INTO results (diagnosis, ear, verdict, probability, reasons, notes, traces, trial_probabilities,
                                    explanation, interval, prevalence) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?))",
            {key, earKey(result.ear), result.verdict, column::fromOptional(result.probability),
             column::asJson(result.reasons), column::asJson(result.notes), column::asJson(result.traces),
             column::asJson(result.trialProbabilities), column::asJson(result.explanation),
             column::asJson(result.interval), column::fromOptional(result.prevalence)});
    }
    audit(database, "diagnosis.add", key);
    transaction.commit();
}

std::vector<Diagnosis> diagnosesOf(Database& database, Key visit) {
    std::vector<Diagnosis> diagnoses;
    for (const auto& row : database.run(R"(SELECT model_card, model_sha256, recordings, program_version, made_at, key,
                                           traces_left_out, basis FROM diagnoses WHERE visit = ?
                                           ORDER BY made_at DESC, key DESC)",
                                        {visit})) {
        diagnoses.push_back({column::parsed<ModelCard>(row[0]), row[1].toString(),
                             column::parsed<std::vector<Key>>(row[2]), row[3].toString(), column::toLocalTime(row[4]),
                             resultsOf(database, row[5]), column::parsed<std::vector<Key>>(row[6]), row[7].toString(),
                             row[7].toString().isEmpty() && anyChangedSince(database, row[2], row[4])});
    }
    return diagnoses;
}

void addConclusion(Database& database, Key visit, const QString& text, const QString& clinician) {
    Transaction transaction(database);
    audit(database, "conclusion.add",
          database.insert("INSERT INTO conclusions (visit, text, clinician, written_at) VALUES (?, ?, ?, ?)",
                          {visit, text.trimmed(), clinician.simplified(), column::now()}));
    transaction.commit();
}

bool saveConclusion(Database& database, Key visit, const Conclusion& shown, const Conclusion& typed) {
    Transaction transaction(database);
    requireVisit(database, visit);
    const Conclusion stored = latestConclusion(database, visit);
    QString text = typed.text.trimmed();
    QString clinician = typed.clinician.simplified();
    const bool joins = stored.text != shown.text && stored.text != text;
    if (joins) {
        const QStringList old = stored.text.split('\n') + shown.text.split('\n');
        QStringList added = text.split('\n');
        added.removeIf([&](const QString& line) { return old.contains(line); });
        text = stored.text + '\n' + added.join('\n');
    }
    if (stored.clinician != shown.clinician || (joins && stored.clinician != clinician)) {
        QStringList names = stored.clinician.split(", ") + clinician.split(", ");
        names.removeAll(QString());
        names.removeDuplicates();
        clinician = names.join(", ");
    }
    addConclusion(database, visit, text, clinician);
    transaction.commit();
    return joins;
}

Conclusion latestConclusion(Database& database, Key visit) {
    const auto rows = database.run(
        "SELECT text, clinician, written_at FROM conclusions WHERE visit = ? ORDER BY key DESC LIMIT 1", {visit});
    return rows.empty() ? Conclusion{}
                        : Conclusion{rows[0][0].toString(), rows[0][1].toString(), column::toLocalTime(rows[0][2])};
}

} // namespace aurium
