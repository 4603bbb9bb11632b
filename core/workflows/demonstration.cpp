#include "core/workflows/demonstration.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/simulation/abr_cohort.h"
#include "core/simulation/conductive_loss.h"
#include "core/simulation/eeg_cohort.h"
#include "core/store/patients.h"
#include "core/workflows/diagnosis.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/training.h"

#include <QTemporaryDir>

namespace aurium {
namespace {

/// Short oddball runs at a low rate, for the first of the patients that the ABR plan holds.
ImportPlan planDemonstrationEeg(const ImportPlan& abr, const QString& folder, const Progress& progress) {
    EegSimulation simulation;
    simulation.patients = 12;
    simulation.session = {250, 150};
    ImportOptions options;
    options.cohort = Tr::tr("Demonstration EEG");
    ImportPlan plan =
        planImport({writeSimulatedEeg(simulation, folder, progress.slice(0, 0.6))}, options, progress.slice(0.6, 1));
    for (std::size_t index = 0; index < plan.recordings.size(); ++index) {
        plan.recordings[index].patient = abr.recordings[index].patient;
        plan.recordings[index].recording.ageYears = abr.recordings[index].recording.ageYears;
    }
    return plan;
}

/// A patient in therapy, whom the model has not met.
void addFollowUp(Database& database, const StoredModel& model) {
    constexpr std::array scores{std::pair{62, 8}, std::pair{48, 6}, std::pair{34, 4}};
    Patient patient;
    patient.id = "SIM-FOLLOW-UP";
    const Key key = addPatient(database, patient);
    Random random = makeRandom(1);
    const auto recordings = simulateFollowUp(scores.size(), random);
    for (std::size_t index = 0; index < scores.size(); ++index) {
        const QDate date = QDate::currentDate().addMonths(-3 * static_cast<int>(scores.size() - 1 - index));
        saveVisit(database, key,
                  {0,
                   date,
                   true,
                   {TinnitusSide::Left,
                    6000,
                    scores.at(index).first,
                    scores.at(index).second,
                    {{{5, 5, 10, 10, 10, 15, 20, 15}, {10, 5, 10, 15, 25, 35, 45, 35}}},
                    Tr::tr("Sound therapy"),
                    {}}});
        addRecording(database, key, date, {recordings[index], 0, patient.id, 52, {}, {}, {}, {}});
        diagnose(database, patient.id, model, date);
    }
}

void addConductiveLoss(Database& database) {
    Patient patient;
    patient.id = "SIM-CONDUCTIVE";
    const Key key = addPatient(database, patient);
    Random random = makeRandom(2);
    saveVisit(database, key, {0, QDate::currentDate(), true, conductiveLossDetails()});
    addRecording(database, key, QDate::currentDate(),
                 {simulateConductiveLoss(random), 0, patient.id, 34, {}, {}, {}, {}});
}

} // namespace

QString createDemonstrationClinic(Database& database, const Progress& progress) {
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw Error(Tr::tr("No temporary folder could be made (%1).").arg(folder.errorString()),
                    Tr::tr("Check that the disk has space."));
    }
    progress.stage(Tr::tr("Simulating patients"));
    ImportOptions options;
    options.cohort = Tr::tr("Demonstration");
    const QString sheet = writeSimulatedAbr({}, folder.path(), progress.slice(0, 0.1));
    const ImportPlan plan = planImport({sheet}, options, progress.slice(0.1, 0.15));
    const ImportPlan eegPlan = planDemonstrationEeg(plan, folder.filePath("eeg"), progress.slice(0.15, 0.3));

    Transaction transaction(database);
    const ImportSummary summary = commitImport(database, plan, OnProblems::StoreNothing, progress.slice(0.3, 0.35));
    commitImport(database, eegPlan, OnProblems::StoreNothing, progress.slice(0.35, 0.6));
    // A kind with no network, so that the newcomer waits a second and not a minute.
    TrainingRequest request;
    request.cohort = options.cohort;
    request.plan.kind = "trend-svm";
    const QString modelName = Tr::tr("Demonstration model");
    trainModel(database, request, modelName, progress.slice(0.6, 0.8));

    progress.stage(Tr::tr("Computing results"));
    const StoredModel model = loadModel(database, modelName);
    for (std::size_t index = 0; index < plan.recordings.size(); ++index) {
        diagnose(database, plan.recordings[index].patient.id, model, {},
                 progress.slice(0.8, 1).step(index, plan.recordings.size()));
    }
    addFollowUp(database, model);
    addConductiveLoss(database);
    transaction.commit();
    return summary.firstPatient;
}

} // namespace aurium
