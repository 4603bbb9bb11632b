#include "core/store/cohorts.h"
#include "core/store/merging.h"
#include "core/workflows/cohort_export.h"
#include "core/workflows/diagnosis.h"
#include "core/workflows/erasure.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/saved_models.h"
#include "core/workflows/training.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/eeg_files.h"

#include <QDirIterator>

namespace aurium::test {
namespace {

class OwnData : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};

    void importCohort() {
        ImportOptions options;
        options.cohort = "c";
        commitImport(database, planImport({writeEasyCohort(scratch.path("files"), 12)}, options));
    }

    Key add(const Patient& patient, QDate day, const Recording& signal, const QString& label = {}) {
        StoredRecording recording;
        static_cast<Recording&>(recording) = signal;
        recording.file = patient.name + ".rec";
        const auto known = findPatient(database, patient.id);
        const Key key = addRecording(database, known ? known->key : addPatient(database, patient), day, recording);
        addToCohort(database, "c", key, recording.file, label);
        return key;
    }

    /// The names and the contents.
    static QByteArray everythingIn(const QString& folder) {
        QByteArray all;
        for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); files.hasNext();) {
            all += files.next().mid(folder.size()).toUtf8();
            all += contentOf(files.filePath());
        }
        return all;
    }
};

TEST_F(OwnData, ErasingLeavesNoByteOfThePatientAndSaysWhoStillHasThem) {
    importCohort();
    backUp(database, scratch.path("early.db"));
    const Recording signal = easyRecording(true, 77);
    add({"ERASE-ME", "Unmistakable", {}, Sex::Unknown, {}, false}, QDate(2024, 1, 1), signal, "tinnitus");
    trainModel(database, {"c", {}, quickPlan("svm")}, "with");
    backUp(database, scratch.path("late.db"));
    makeFolder(scratch.path("stick"));
    backUp(database, scratch.path("stick/b.db"));
    QDir(scratch.path("stick")).removeRecursively();
    EXPECT_THAT(remainsOf(database, "ERASE-ME").models, testing::ElementsAre("with"));
    deleteModel(database, "with");

    const Remains remains = erasePatient(database, "ERASE-ME");
    EXPECT_EQ(remains.failure, "");
    EXPECT_THAT(remains.backups.holding, testing::ElementsAre(scratch.path("late.db")));
    EXPECT_THAT(remains.text(), says("late.db", "could not be checked", "stick/b.db"));
    EXPECT_EQ(listPatients(database).size(), 12U);
    const QByteArray samples(reinterpret_cast<const char*>(signal.traces[0].microvolts.data()), 32);
    for (const QByteArray& secret : {QByteArray("ERASE-ME"), QByteArray("Unmistakable"), samples}) {
        EXPECT_TRUE(contentOf(scratch.path("late.db")).contains(secret));
        EXPECT_FALSE((contentOf(database.path()) + contentOf(database.path() + "-wal")).contains(secret));
    }
}

TEST_F(OwnData, MergingKeepsAllThatEitherRecordHeld) {
    importCohort();
    trainModel(database, {"c", {}, quickPlan("svm")}, "m");
    const QDate day(2024, 1, 1);
    const Patient first{"A", "", {}, Sex::Female, "one", false};
    const Patient second{"B", "Name", QDate(1980, 1, 1), Sex::Unknown, "two", false};
    add(first, day, easyRecording(true, 70));
    add(second, day, easyRecording(true, 70), "tinnitus");
    add(second, day, easyRecording(true, 71));
    add(second, day.addDays(-9), easyRecording(true, 72));
    for (const auto& [id, thi] : {std::pair{"A", 40}, {"B", 50}}) {
        const PatientFile file = loadPatientFile(database, id);
        StoredVisit visit = file.visits.at(0);
        visit.details.thi = thi;
        saveVisit(database, file.patient.key, visit);
        addConclusion(database, visit.key, QString("Of %1.").arg(id), {});
    }
    diagnose(database, "B", loadModel(database, "m"));
    backUp(database, scratch.path("before.db"));

    mergePatients(database, "B", "A");
    const PatientFile file = loadPatientFile(database, "A");
    EXPECT_FALSE(findPatient(database, "B"));
    EXPECT_EQ(std::tuple(file.patient.name, file.patient.sex, file.patient.recordings),
              std::tuple("Name", Sex::Female, 3));
    EXPECT_THAT(file.patient.notes, says("one", "two", "Also recorded as B"));
    ASSERT_EQ(file.visits.size(), 2U);
    EXPECT_EQ(file.visits[0].diagnoses.size(), 1U);
    EXPECT_EQ(file.visits[0].details.thi, 40);
    EXPECT_THAT(file.visits[0].details.notes, says("THI 50"));
    EXPECT_THAT(file.visits[0].conclusion.text, says("Of A.", "Of B."));
    EXPECT_EQ(listCohort(database, "c").labelCounts().value("tinnitus"), 7);

    add({"C", "", QDate(1990, 1, 1), Sex::Unknown, {}, false}, day, easyRecording(true, 73));
    EXPECT_THAT(refusalOf([&] { mergePatients(database, "C", "A"); }), says("birth dates"));
    EXPECT_THAT(refusalOf([&] { mergePatients(database, "A", "A"); }), says("itself"));
}

TEST_F(OwnData, AnExportNamesNobodyAndReadsBackUnchanged) {
    const Patient patient{"../MRN-4711", "<b>O'Brien</b>", QDate(1925, 6, 7), Sex::Male, "secret note", false};
    Recording eeg = easyEeg(true, 1, 150);
    eeg.eeg->channels.at(5) = {"X,1", ChannelKind::Heart};
    eeg.eeg->segmentStarts = {0, 1000};
    eeg.eeg->paradigm = {{"S  1"}, {}, Task::Passive};
    eeg.eeg->events.push_back({eeg.eeg->samples - 1, "Brien moved, =twice"});
    Recording abr = easyRecording(true, 2);
    abr.traces.at(0).name = "MRN-4711 80 dB SPL";
    add(patient, QDate(2024, 3, 1), eeg, "=1+1");
    add(patient, QDate(2024, 3, 11), abr);

    const CohortExport result = exportCohort(database, "c", scratch.path("out"), scratch.path("key.csv"));
    EXPECT_EQ(result.recordings, 2);
    EXPECT_THAT(contentOf(scratch.path("key.csv")), says("sub-001,../MRN-4711", "text-1,,\"Brien moved, =twice"));
    for (const char* detail : {"MRN-4711", "Brien", "1925", "2024-", "secret", ",=1+1", "\t=1+1"}) {
        EXPECT_FALSE(everythingIn(scratch.path("out")).contains(detail)) << detail;
    }

    Database other(scratch.path("other.db"));
    commitImport(other, planImport({scratch.path("out")}, {}));
    const PatientFile file = loadPatientFile(other, "sub-001");
    ASSERT_EQ(file.visits.size(), 2U);
    EXPECT_EQ(file.visits[1].date.daysTo(file.visits[0].date), 10);
    EXPECT_EQ(file.ageAt(file.visits[0]), 89);
    EXPECT_EQ(listCohort(other, "out").labelCounts().keys(), QStringList{"=1+1"});
    const auto traces = file.visits[0].traces();
    ASSERT_EQ(traces.size(), abr.traces.size());
    for (std::size_t index = 0; index < traces.size(); ++index) {
        const auto factsOf = [](const AbrTrace& one) {
            return std::tuple(fingerprint(one), one.ear, one.levelDb, one.stimulus, one.sampleRateHz, one.startMs,
                              one.reference);
        };
        EXPECT_EQ(factsOf(traces[index]), factsOf(abr.traces[index]));
    }
    const Eeg back = loadEeg(other, file.visits[1].eegSets.at(0).runs.at(0));
    EXPECT_EQ(largestError(back.microvolts, eeg.eeg->microvolts), 0);
    eeg.eeg->events.back().code = "text-1";
    eeg.eeg->typicalMicrovolts = back.typicalMicrovolts;
    EXPECT_EQ(Json(static_cast<const EegHeader&>(back)), Json(static_cast<const EegHeader&>(*eeg.eeg)));
}

TEST_F(OwnData, AnExportIsWholeOrAbsentAndOverwritesNothing) {
    importCohort();
    EXPECT_THAT(refusalOf([&] { exportCohort(database, "c", scratch.path("files")); }), says("files", "empty folder"));
    EXPECT_THAT(refusalOf([&] { exportCohort(database, "c", scratch.path("out"), scratch.path("out/key.csv")); }),
                says("outside"));
    CancelAt halfway(0.5);
    EXPECT_THROW(exportCohort(database, "c", scratch.path("out"), {}, Progress(halfway)), Cancelled);
    EXPECT_THAT(QDir(scratch.path()).entryList({"out*"}), testing::IsEmpty());
}

} // namespace
} // namespace aurium::test
