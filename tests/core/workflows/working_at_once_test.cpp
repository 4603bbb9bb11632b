#include "core/base/files.h"
#include "core/store/backups.h"
#include "core/store/merging.h"
#include "core/store/staging.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/eeg_files.h"
#include "tests/support/programs.h"
#include "tests/support/system.h"

#include <QDir>

namespace aurium::test {
namespace {

class AtOnce : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};
    /// Another window's connection.
    Database other{database.path()};

    Key addVisit(const QString& id) {
        StoredRecording recording;
        static_cast<Recording&>(recording) = easyRecording(true, 1);
        const Key patient = addPatient(database, {id, {}, {}, Sex::Unknown, {}, false});
        addRecording(database, patient, QDate(2024, 1, 1), recording);
        return visitsOf(database, patient).at(0).key;
    }

    [[nodiscard]] ImportPlan planTwoEegs() const {
        return planImport({BrainVisionFiles().writeTo(scratch, "one"), scratch.write("two.edf", EdfFile().bytes())},
                          {});
    }

    int rowsIn(const QString& table) { return other.value("SELECT count(*) FROM " + table).toInt(); }
};

class Onlooker : public ProgressSink {
public:
    explicit Onlooker(std::function<void()> look) : m_look(std::move(look)) {}
    void onFraction(double fraction) override {
        if (fraction < 0.89) {
            m_look();
        }
    }

private:
    std::function<void()> m_look;
};

TEST_F(AtOnce, OthersCanWriteWhileAnImportTakesInItsEegs) {
    int looks = 0;
    Onlooker onlooker([&] {
        ++looks;
        ASSERT_TRUE(other.tryToWrite([] {}));
        EXPECT_THAT(listPatients(other), testing::IsEmpty());
    });
    EXPECT_EQ(commitImport(database, planTwoEegs(), OnProblems::StoreNothing, Progress(onlooker)).imported, 2);
    EXPECT_GT(looks, 4);
}

TEST_F(AtOnce, AnImportThatFailsLateLeavesNothingStaged) {
    const ImportPlan plan = planTwoEegs();
    ASSERT_TRUE(QFile::remove(scratch.path("two.edf")));
    EXPECT_THROW(commitImport(database, plan), FileError);
    EXPECT_EQ(rowsIn("recordings") + rowsIn("eeg_chunks") + rowsIn("patients"), 0);
}

TEST_F(AtOnce, WhatIsStagedGoesOnlyOnceNoImportRuns) {
    {
        const Staging running(database);
        addUnfiledRecording(database, {});
        std::ignore = Database(database.path());
        EXPECT_EQ(rowsIn("recordings"), 1);
    }
    std::ignore = Database(database.path());
    EXPECT_EQ(rowsIn("recordings"), 0);
}

TEST_F(AtOnce, ACacheThatCannotBeWrittenFailsNothing) {
    StoredRecording recording;
    static_cast<Recording&>(recording) = easyEeg(true, 1);
    recording.eeg->paradigm.targets = {"S  1"};
    const Key patient = addPatient(database, {"A", {}, {}, Sex::Unknown, {}, false});
    const EegSet set{{loadRecording(database, addRecording(database, patient, {}, recording))}};
    {
        const Transaction locked(other);
        EXPECT_GT(reviewEeg(database, set, {}).analysis.to(Condition::Target).count, 0);
    }
    EXPECT_EQ(rowsIn("derived"), 0);
    reviewEeg(database, set, {});
    EXPECT_EQ(rowsIn("derived"), 2);
}

TEST_F(AtOnce, AnImportKeepsTheLocksOfTheDatabaseInItsFolder) {
    SKIP_ON_WINDOWS("POSIX locks, which the closing of any handle drops");
    addVisit("A");
    makeDailyBackup(database);
    backUp(database, scratch.path("copy.csv"));
    scratch.write("trace.csv", zigzagTable("R 80 dB", 0.2));
    ASSERT_TRUE(QFile::link(database.path() + "-shm", scratch.path("link.txt")));
    const ImportPlan plan = planImport({scratch.path()}, {});
    EXPECT_EQ(plan.recordings.size(), 1U);
    EXPECT_THAT(plan.problems, testing::IsEmpty());
    EXPECT_THAT(planImport({database.path(), scratch.write("s.csv", "patient,file\nP,a.db-wal\n")}, {}).problems,
                testing::ElementsAre(says("database itself"), says("database itself")));

    // A program that finds no lock takes itself for the last user, and removes the journal as it ends.
    ASSERT_EQ(runProgram("/usr/bin/python3", {"-c",
                                              "import sqlite3, sys; c = sqlite3.connect(sys.argv[1]); "
                                              "c.execute('SELECT * FROM patients').fetchall(); c.close()",
                                              database.path()})
                  .status,
              0);
    EXPECT_TRUE(QFile::exists(database.path() + "-wal"));
}

TEST_F(AtOnce, NoOutputReplacesADatabaseOrABackup) {
    backUp(database, scratch.path("backup.pdf"));
    const QByteArray backup = contentOf(scratch.path("backup.pdf"));
    for (const char* name : {"backup.pdf", "backup.pdf-journal", "a.db", "a.db-wal", "a.db-shm"}) {
        EXPECT_THAT(refusalOf([&] { saveFile(scratch.path(name), "text"); }), says(name, "left as it is"));
    }
    EXPECT_THAT(refusalOf([&] { backUp(database, scratch.path("a.db-wal")); }), says("database itself"));
    EXPECT_EQ(contentOf(scratch.path("backup.pdf")), backup);
    saveFile(scratch.write("old.pdf", "old"), "new");
    EXPECT_EQ(contentOf(scratch.path("old.pdf")), "new");
}

TEST_F(AtOnce, AConclusionKeepsWhatWasWrittenElsewhereMeanwhile) {
    const Key visit = addVisit("A");
    EXPECT_FALSE(saveConclusion(database, visit, {}, {"Normal.\nWrong.", "One", {}}));
    const Conclusion shown = latestConclusion(database, visit);
    EXPECT_FALSE(saveConclusion(other, visit, shown, {"Normal.\nRefer for MRI.", "Two", {}}));
    EXPECT_TRUE(saveConclusion(database, visit, shown, {"Normal.\nWrong.\nRetest in May.", "One", {}}));
    EXPECT_EQ(latestConclusion(database, visit).text, "Normal.\nRefer for MRI.\nRetest in May.");
    EXPECT_EQ(latestConclusion(database, visit).clinician, "Two, One");
}

TEST_F(AtOnce, AMarkThatWasMovedElsewhereIsNotOverwritten) {
    const Key visit = addVisit("A");
    addReviewEdits(other, visit, {{"one", "5.5"}});
    EXPECT_THAT(refusalOf([&] {
                    changeReviewEdits(database, visit, {}, {{"one", "6.0"}, {"two", "3.0"}});
                }),
                says("elsewhere"));
    changeReviewEdits(database, visit, {}, {{"three", "1.5"}});
    EXPECT_EQ(reviewEditsOf(database, visit), (ReviewEdits{{"one", "5.5"}, {"three", "1.5"}}));
}

TEST_F(AtOnce, AMergeKeepsLeftOutTracesOut) {
    for (const auto& [id, trace] : {std::pair{"A", 0}, {"B", 2}}) {
        const Key visit = addVisit(id);
        addReviewEdits(database, visit, {{traceItem(recordingsOf(database, visit).at(0).traceKeys.at(trace)), id}});
    }
    mergePatients(database, "B", "A");
    const Visit merged = loadPatientFile(database, "A").visits.at(0);
    EXPECT_EQ(merged.traces().size(), 2U);
    EXPECT_THAT(merged.leftOutText(), testing::ElementsAre(says("A"), says("B")));
}

TEST_F(AtOnce, AMergeKeepsTheMarksOfTheRecordThatStays) {
    const Key kept = addVisit("A");
    addReviewEdits(database, kept, {{"one", "5.5"}, {"two", "3.5"}});
    addReviewEdits(database, addVisit("B"), {{"one", "6.5"}, {"two", ""}, {"three", "1.5"}});
    mergePatients(database, "B", "A");
    EXPECT_EQ(reviewEditsOf(database, kept), (ReviewEdits{{"one", "5.5"}, {"two", "3.5"}, {"three", "1.5"}}));
}

} // namespace
} // namespace aurium::test
