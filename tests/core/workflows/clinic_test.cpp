#include "core/store/audit_trail.h"
#include "core/store/cohorts.h"
#include "core/workflows/demonstration.h"
#include "core/workflows/diagnosis.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/training.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

class ClinicWithModel : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};
    TrainingRequest request{"easy", {}, quickPlan("trend-svm")};

    void SetUp() override {
        commitImport(database, planImport({writeEasyCohort(scratch.path("easy"), 12)}, {}));
        trainModel(database, request, "m");
    }

    Diagnosis diagnoseWithModel(const QString& patient) {
        return diagnose(database, patient, loadModel(database, "m"));
    }
};

TEST_F(ClinicWithModel, KeepsResultsAsTheyWereMade) {
    const Diagnosis made = diagnoseWithModel("E1");
    EXPECT_THROW(database.run("UPDATE results SET verdict = 'control'"), FileError);
    deleteModel(database, "m");
    const Diagnosis kept = loadPatientFile(database, "E1").visits.at(0).diagnoses.at(0);
    EXPECT_EQ(kept.card.name, "m");
    EXPECT_EQ(kept.recordings, made.recordings);
    EXPECT_EQ(kept.results.at(1).probability, made.results.at(1).probability);
    EXPECT_EQ(kept.results.at(1).verdict, "tinnitus");
}

TEST_F(ClinicWithModel, NeverReplacesAModelOrTheDatabase) {
    EXPECT_THAT(refusalOf([&] { trainModel(database, request, "m"); }), says("already"));
    EXPECT_THAT(refusalOf([&] { exportModel(database, "m", database.path()); }), says("database"));
    EXPECT_EQ(listModels(database).size(), 1U);
}

TEST_F(ClinicWithModel, SendsItsModelToAnotherDatabase) {
    exportModel(database, "m", scratch.path("m.safetensors"));
    Database other(scratch.path("b.db"));
    EXPECT_EQ(importModel(other, scratch.path("m.safetensors")).name, "m");
    EXPECT_NE(importModel(other, scratch.path("m.safetensors")).name, "m");
    commitImport(other, planImport({scratch.path("easy/E2.csv")}, {}));
    EXPECT_EQ(diagnose(other, "E2", loadModel(other, "m")).results.at(0).probability,
              diagnoseWithModel("E2").results.at(0).probability);
}

TEST_F(ClinicWithModel, KnowsATrainingPatientUnderANewIdAtANewVisit) {
    StoredPatient patient = requirePatient(database, "E1");
    patient.id = "renamed";
    updatePatient(database, patient.key, patient);
    const Key later =
        addRecording(database, patient.key, QDate(2025, 1, 1), {easyRecording(true, 5), 0, "b", {}, {}, {}, {}, {}});
    const Diagnosis diagnosis = diagnoseWithModel("renamed");
    EXPECT_THAT(diagnosis.recordings, testing::ElementsAre(later));
    EXPECT_THAT(diagnosis.results.at(0).notes.texts(), testing::ElementsAre(says("never saw them")));
}

TEST_F(ClinicWithModel, DeletesAllOfAPatientAndRecordsThat) {
    diagnoseWithModel("E1");
    const PatientFile file = loadPatientFile(database, "E1");
    addConclusion(database, file.visits.at(0).key, "text", {});
    deletePatient(database, file.patient.key);
    for (const auto& [table, left] :
         {std::pair{"results", 0}, {"conclusions", 0}, {"trace_chunks", 44}, {"model_scores", 44}}) {
        EXPECT_EQ(database.value(QString("SELECT count(*) FROM ") + table).toInt(), left) << table;
    }
    EXPECT_EQ(auditTrail(database).back().action, "patient.delete");
}

TEST(Demonstration, MakesAWholeSimulatedClinicOrNothing) {
    const Scratch scratch;
    Database database(scratch.path("a.db"));
    CancelAt cancel(0.85);
    EXPECT_THROW(createDemonstrationClinic(database, Progress(cancel)), Cancelled);
    EXPECT_THAT(listPatients(database), testing::IsEmpty());

    const PatientFile first = loadPatientFile(database, createDemonstrationClinic(database));
    EXPECT_THAT(listPatients(database), testing::Each(testing::Field(&Patient::simulated, true)));
    EXPECT_TRUE(first.visits.at(0).diagnoses.at(0).card.data.simulated);
}

} // namespace
} // namespace aurium::test
