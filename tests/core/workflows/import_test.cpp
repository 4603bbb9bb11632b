#include "core/store/cohorts.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"

#include <QDir>

namespace aurium::test {
namespace {

class Import : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};
    QString sheet = writeEasyCohort(scratch.path("easy"), 4);

    ImportSummary import(const QString& path, const ImportOptions& options = {}) {
        return commitImport(database, planImport({path}, options));
    }
};

TEST_F(Import, CopiesTheSignalIn) {
    const Recording read = readRecording(scratch.path("easy/E2.csv"));
    EXPECT_EQ(import(scratch.path("easy")).imported, 4);
    ASSERT_TRUE(QDir(scratch.path("easy")).removeRecursively());
    const Visit visit = loadPatientFile(database, "E2").visits.at(0);
    EXPECT_EQ(visit.date, QDate(2024, 3, 5));
    EXPECT_EQ(visit.traces().at(3).microvolts, read.traces[3].microvolts);
    EXPECT_EQ(loadCohort(database, "easy").recordings.size(), 4U);
}

TEST_F(Import, ListsEveryBadRowAndStoresNothing) {
    scratch.write("easy/E2.csv", contentOf(scratch.path("easy/E2.csv")).replace("\n0.5,", "\noops,"));
    ASSERT_TRUE(QFile::remove(scratch.path("easy/E4.csv")));
    EXPECT_THAT(refusalOf([&] { import(sheet); }), says("E2.csv", "oops", "row 5", "E4.csv", "Nothing was stored"));
    EXPECT_THAT(listPatients(database), testing::IsEmpty());
    EXPECT_EQ(commitImport(database, planImport({sheet}, {}), OnProblems::StoreTheRest).imported, 2);
}

TEST_F(Import, KeepsEachOfHundredsOfFilesWithItsOwnRow) {
    QByteArray rows = "patient,file\n";
    for (int row = 0; row < 300; ++row) {
        rows += QString("P%1,E%2.csv\n").arg(row).arg(row == 270 ? 9 : 1 + row % 3).toUtf8();
    }
    const ImportPlan plan = planImport({scratch.write("easy/many.csv", rows)}, {});
    EXPECT_THAT(plan.problems.join(' '), says("row 272", "E9.csv"));
    ASSERT_EQ(plan.recordings.size(), 299U);
    for (const PlannedRecording& entry : plan.recordings) {
        const QString path = scratch.path(QString("easy/E%1.csv").arg(1 + entry.patient.id.mid(1).toInt() % 3));
        ASSERT_EQ(fingerprint(entry.recording), fingerprint(readRecording(path)));
    }
}

TEST_F(Import, StoresNothingWhenCancelledHalfway) {
    CancelAt cancel(0.5);
    EXPECT_THROW(commitImport(database, planImport({sheet}, {}), OnProblems::StoreNothing, Progress(cancel)),
                 Cancelled);
    EXPECT_THAT(listPatients(database), testing::IsEmpty());
}

TEST_F(Import, SkipsASignalThatThePatientHasButLetsItJoinACohort) {
    import(sheet);
    ImportOptions options;
    options.cohort = "again";
    const ImportSummary second = import(sheet, options);
    EXPECT_EQ(std::pair(second.imported, second.skipped), std::pair(0, 4));
    EXPECT_THAT(second.warnings.join(' '), says("has this signal already"));
    EXPECT_EQ(loadCohort(database, "again").recordings.size(), 4U);
}

TEST_F(Import, KeepsARowWithNoLabelOutOfTraining) {
    scratch.write("easy/cohort.csv", contentOf(sheet).replace("E1.csv,tinnitus", "E1.csv,"));
    EXPECT_EQ(import(sheet).imported, 4);
    EXPECT_EQ(loadCohort(database, "easy").recordings.size(), 3U);
}

TEST_F(Import, LetsASheetLabelEachEarOfOneFile) {
    import(scratch.write("easy/ears.csv", "patient,file,ear,label\nA,E1.csv,R,tinnitus\nA,E1.csv,L,control\n"));
    const auto labelled = loadCohort(database, "ears").recordings;
    EXPECT_EQ(labelled.at(1).label, "control");
    EXPECT_THAT(labelled.at(1).recording.traces, testing::Each(testing::Field(&AbrTrace::ear, Ear::Left)));
}

TEST_F(Import, RefusesAnotherBirthDateUnderAKnownId) {
    import(scratch.write("easy/a.csv", "patient,file,birth_date\nA,E1.csv,1980-01-02\n"));
    const QString other = scratch.write("easy/b.csv", "patient,file,birth_date\nB,E3.csv,\nA,E2.csv,1955-06-07\n");
    EXPECT_THAT(refusalOf([&] { import(other); }), says("birth date"));
    EXPECT_EQ(listPatients(database).size(), 1U);
}

TEST_F(Import, StoresCorrectionsWithAWarning) {
    ImportOptions options;
    options.patient = "A";
    options.correction.conditions = {{TraceField::Ear, "left"}, {TraceField::Level, "60"}};
    options.correction.unit = "mV";
    options.correction.timeZeroMs = 1;
    import(scratch.path("easy/E1.csv"), options);
    const Visit visit = loadPatientFile(database, "A").visits.at(0);
    const AbrTrace trace = visit.traces().at(0);
    EXPECT_EQ(std::tuple(trace.ear, trace.levelDb), std::tuple(Ear::Left, 60));
    EXPECT_NEAR(trace.startMs, -1, 1e-9);
    EXPECT_GT(trace.microvolts.maxCoeff(), 400);
    EXPECT_THAT(warningsOf(visit.recordings).join(' '), says("Set at import", "mV", "Check the unit"));
}

} // namespace
} // namespace aurium::test
