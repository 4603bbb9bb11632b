#include "core/store/stale_forms.h"
#include "core/workflows/diagnosis.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/mending.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/result_basis.h"
#include "core/workflows/training.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

Correction toEar(const QString& ear) {
    Correction correction;
    correction.conditions[TraceField::Ear] = ear;
    return correction;
}

class Mending : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};

    Visit visitOf(const QString& id) { return loadPatientFile(database, id).visits.at(0); }
    Key recordingOf(const QString& id) { return visitOf(id).allRecordings().at(0)->key; }
    bool isStale(const QString& id) {
        const Visit visit = visitOf(id);
        return visit.isStale(visit.diagnoses.at(0));
    }

    ImportSummary import(const QString& id, const QString& title, double size = 0.2,
                         const Correction& correction = {}) {
        ImportOptions options;
        options.patient = id;
        options.date = QDate(2024, 1, 1);
        options.correction = correction;
        return commitImport(database, planImport({scratch.write("t.csv", zigzagTable(title, size))}, options));
    }

    void markWaveV(const QString& id) {
        const Visit visit = visitOf(id);
        addReviewEdits(database, visit.key, {{markItem(visit.review.at(0), 80, Wave::V), "2.00"}});
    }
};

TEST_F(Mending, ACorrectedEarTakesItsMarksAlong) {
    import("A", "80 dB");
    markWaveV("A");
    EXPECT_EQ(correctRecording(database, recordingOf("A"), toEar("left")).editsDropped, 0);
    const Visit visit = visitOf("A");
    EXPECT_EQ(visit.review.at(0).ear, Ear::Left);
    EXPECT_EQ(visit.review.at(0).levels.at(0)[Wave::V].peakMs, 2);
    EXPECT_THAT(warningsOf(visit.recordings), testing::Contains(says("Corrected after the import")));
    EXPECT_THAT(warningsOf(visit.recordings), testing::Not(testing::Contains(says("ear is not stated"))));
    EXPECT_FALSE(correctRecording(database, recordingOf("A"), toEar("left")).isChanged);
}

TEST_F(Mending, CorrectsOnlyTheChosenTracesOfAVisit) {
    import("A", "R 80 dB");
    import("A", "R 80 dB", 0.3);
    const Visit before = visitOf("A");
    Correction turn;
    turn.invert = true;
    correctTraces(database, before.key, before.recordings.at(1).traceKeys, turn);
    EXPECT_EQ(visitOf("A").traces().at(0).microvolts, before.traces().at(0).microvolts);
    EXPECT_EQ(largestError(visitOf("A").traces().at(1).microvolts, -before.traces().at(1).microvolts), 0);
    EXPECT_THAT(refusalOf([&] { correctTraces(database, before.key, {999}, turn); }), says("elsewhere"));
}

TEST_F(Mending, ImportingAgainWithTheRightEarSaysHowToMendIt) {
    import("A", "R 80 dB");
    EXPECT_THAT(import("A", "R 80 dB").surprises, testing::ElementsAre(testing::Not(says("recording set"))));
    EXPECT_THAT(import("A", "R 80 dB", 0.2, toEar("left")).surprises,
                testing::ElementsAre(says(QString("recording set %1").arg(recordingOf("A")))));
}

TEST_F(Mending, AMovedRecordingTakesItsMarksAlong) {
    import("A", "R 80 dB");
    import("B", "L 70 dB", 0.3);
    markWaveV("A");
    EXPECT_EQ(moveRecording(database, recordingOf("A"), {"B"}).editsDropped, 0);
    EXPECT_THAT(loadPatientFile(database, "A").visits, testing::IsEmpty());
    EXPECT_EQ(visitOf("B").recordings.size(), 2U);
    EXPECT_THAT(visitOf("B").edits.values(), testing::ElementsAre("2.00"));
}

TEST_F(Mending, AMovedRecordingKeepsItsTracesLeftOut) {
    import("A", "R 80 dB");
    addReviewEdits(database, visitOf("A").key, {{traceItem(visitOf("A").recordings.at(0).traceKeys.at(0)), "Hum"}});
    moveRecording(database, recordingOf("A"), {{}, QDate(2023, 5, 6)});
    EXPECT_EQ(visitOf("A").date, QDate(2023, 5, 6));
    EXPECT_THAT(visitOf("A").leftOutText(), testing::ElementsAre(says("Hum")));
}

TEST_F(Mending, RefusesAMoveToSomebodyElse) {
    EdfFile file;
    file.patient = "A F X X";
    commitImport(database, planImport({scratch.write("a.edf", file.bytes())}, {}));
    addPatient(database, {"B", {}, {}, Sex::Male, {}, false});
    EXPECT_THAT(refusalOf([&] { moveRecording(database, recordingOf("A"), {"B"}); }), says("sex"));
    EXPECT_THAT(refusalOf([&] { moveRecording(database, recordingOf("A"), {"C"}); }), says("no patient"));
}

TEST_F(Mending, MarksOfADeletedRecordingDoNotLandOnTheNext) {
    import("A", "R 80 dB");
    markWaveV("A");
    addConclusion(database, visitOf("A").key, "Stays.", {});
    EXPECT_EQ(deleteRecording(database, recordingOf("A")).editsDropped, 1);
    import("A", "R 80 dB", 0.3);
    EXPECT_THAT(visitOf("A").edits, testing::IsEmpty());
    EXPECT_EQ(visitOf("A").conclusion.text, "Stays.");
}

TEST_F(Mending, FlagsTheResultsThatRestedOnARecording) {
    commitImport(database, planImport({writeEasyCohort(scratch.path("c"), 12)}, {}));
    trainModel(database, {"c", {}, quickPlan("svm")}, "m");
    for (const char* id : {"E1", "E2", "E3"}) {
        diagnose(database, id, loadModel(database, "m"));
        EXPECT_FALSE(isStale(id));
    }
    EXPECT_TRUE(correctRecording(database, recordingOf("E1"), toEar("left")).flagsResults);
    // As many recordings as before, but another.
    deleteRecording(database, recordingOf("E2"));
    moveRecording(database, recordingOf("E3"), {"E2"});
    EXPECT_TRUE(isStale("E1") && isStale("E2") && isStale("E3"));
}

class MendingOldEeg : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.write("a.db", qUncompress(fixture("database-v3.sqlite.z")))};

    Visit visit() { return loadPatientFile(database, "SIM-EEG").visits.at(0); }
    StoredRecording run() { return visit().eegSets.at(0).runs.at(0); }
    bool isStale() { return visit().isStale(visit().diagnoses.at(0)); }
    void computeResult() {
        Diagnosis result = visit().diagnoses.at(0);
        result.basis = basisOf(visit().recordingsOf(Modality::Eeg));
        addDiagnosis(database, visit().key, result);
    }
};

TEST_F(MendingOldEeg, FlagsAResultOfAnEarlierReleaseOnlyAfterAChange) {
    EXPECT_FALSE(isStale());
    setDroppedComponents(database, run().key, {1});
    EXPECT_TRUE(isStale());
}

TEST_F(MendingOldEeg, FlagsAResultWhileTheEventsDiffer) {
    computeResult();
    const Paradigm before = run().eeg->paradigm;
    setParadigm(database, run().key, {{"other"}, before.standards, before.task});
    EXPECT_TRUE(isStale());
    setParadigm(database, run().key, before);
    EXPECT_FALSE(isStale());
}

TEST_F(MendingOldEeg, FlagsAResultOnceOtherComponentsAreDropped) {
    computeResult();
    setDroppedComponents(database, run().key, {1});
    EXPECT_TRUE(isStale());
}

TEST_F(MendingOldEeg, CorrectsTheUnitOfTheStoredSamples) {
    const float before = loadEeg(database, run()).microvolts(0, 9);
    Correction correction;
    correction.unit = "mV";
    correctRecording(database, run().key, correction);
    EXPECT_FLOAT_EQ(loadEeg(database, run()).microvolts(0, 9), 1000 * before);
    EXPECT_THAT(refusalOf([&] { correctRecording(database, run().key, toEar("left")); }), says("ABR"));
}

TEST_F(Mending, AFormDoesNotOverwriteAChangeMadeElsewhere) {
    import("A", "R 80 dB");
    const StoredPatient patient = requirePatient(database, "A");
    const StoredVisit visit = visitsOf(database, patient.key).at(0);
    Patient renamed = static_cast<const Patient&>(patient);
    renamed.name = "New";
    StoredVisit scored = visit;
    scored.details.thi = 40;
    changePatient(database, patient, renamed);
    changeVisit(database, patient.key, visit, scored);
    EXPECT_THAT(refusalOf([&] { changePatient(database, patient, patient); }), says("elsewhere"));
    EXPECT_THAT(refusalOf([&] { changeVisit(database, patient.key, visit, visit); }), says("elsewhere"));
}

} // namespace
} // namespace aurium::test
