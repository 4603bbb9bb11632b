#include "core/workflows/diagnosis.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/inference/judging.h"
#include "core/store/clinic.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/result_basis.h"

namespace aurium {
namespace {

/// From every visit: a model that was trained on last year's recording has seen this patient.
QStringList hashesOfAllVisits(const PatientFile& file, Modality modality) {
    QStringList hashes;
    for (const auto& visit : file.visits) {
        for (const auto* recording : visit.recordingsOf(modality)) {
            hashes += patientHashesOf(file.patient.token, *recording);
        }
    }
    return hashes;
}

std::optional<double> clinicPrevalenceOf(Database& database, const TrainingData& data) {
    const std::optional<double> tinnitus = loadClinic(database).tinnitusPrevalence;
    if (tinnitus && data.negative.label == "tinnitus") {
        return 1 - *tinnitus;
    }
    return data.positive.label == "tinnitus" ? tinnitus : std::nullopt;
}

} // namespace

Diagnosis diagnose(Database& database, const QString& patient, const StoredModel& model, QDate visitDate,
                   const Progress& progress, std::optional<double> prevalence) {
    const PatientFile file = loadPatientFile(database, patient);
    const Modality modality = model.model.card.data.modality();
    const auto suits = [&](const Visit& one) { return !one.recordingsOf(modality).empty(); };
    const auto latest = std::find_if(file.visits.begin(), file.visits.end(), suits);
    const Visit& visit = visitDate.isValid() || latest == file.visits.end() ? file.visitOn(visitDate) : *latest;
    if (!suits(visit)) {
        throw Error(
            Tr::tr("The model reads %1, and this visit of %2 has none.").arg(modalityName(modality), quoted(patient)),
            Tr::tr("Import one, or choose another model or visit."));
    }

    if (modality == Modality::Abr && visit.review.empty()) {
        throw Error(Tr::tr("Every trace of this visit has been left out."),
                    Tr::tr("Take some back in, in the ABR tab."));
    }

    Diagnosis diagnosis{model.model.card,
                        model.sha256,
                        {},
                        programVersion(),
                        QDateTime::currentDateTime(),
                        {},
                        modality == Modality::Abr ? visit.tracesLeftOut() : std::vector<Key>(),
                        basisOf(visit.recordingsOf(modality))};
    std::vector<EegRun> runs;
    bool simulated = true;
    for (const auto* recording : visit.recordingsOf(modality)) {
        diagnosis.recordings.push_back(recording->key);
        simulated = simulated && recording->simulated;
        if (recording->eeg) {
            runs.push_back(storedRun(database, *recording));
        }
    }
    const QStringList hashes = hashesOfAllVisits(file, modality);
    diagnosis.results = modality == Modality::Eeg
                            ? std::vector{judgeEeg(model.model, runs, simulated, hashes, progress, Explain::Yes)}
                            : judgeVisit(model.model, {visit.recordings.begin(), visit.recordings.end()}, visit.review,
                                         hashes, Explain::Yes);
    prevalence = prevalence ? prevalence : clinicPrevalenceOf(database, diagnosis.card.data);
    for (EarResult& result : diagnosis.results) {
        if (prevalence) {
            result.applyPrevalence(*prevalence);
        }
    }
    progress.set(1);
    addDiagnosis(database, visit.key, diagnosis);
    return diagnosis;
}

} // namespace aurium
