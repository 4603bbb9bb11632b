#include "core/store/merging.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

bool namesConflict(const QString& stated, const QStringList& known) {
    const auto named = [](const QString& name) { return statementOf({{}, name, {}, Sex::Unknown, {}, false}); };
    std::vector<Statement> statements;
    std::transform(known.begin(), known.end(), std::back_inserter(statements), named);
    return !disagreementOf(named(stated), statements).conflicts.isEmpty();
}

TEST(Identity, KnowsOneNameInItsUsualSpellings) {
    for (const auto& [first, second] : {std::pair{"Müller, Jörg", "JOERG_MUELLER"},
                                        {"Dr. J. O'Brien", "Jane OBrien"},
                                        {"Weiß Anna", "Anna Maria Weiss"},
                                        {"김 민수", "김민수"},
                                        {"김민수", "Kim Minsu"},
                                        {"Иванов Иван", "иван иванов"},
                                        {"Anonymous", "Jane Doe"},
                                        {"", "Jane Doe"}}) {
        EXPECT_FALSE(namesConflict(first, {second}) || namesConflict(second, {first})) << first;
    }
}

TEST(Identity, TellsRelativesApart) {
    for (const auto& [first, second] : {std::pair{"John Doe", "Jane Doe"},
                                        {"张三", "张三丰"},
                                        {"李明华", "李华明"},
                                        {"김민수", "김민지"},
                                        {"Subject 1", "Subject 2"}}) {
        EXPECT_TRUE(namesConflict(first, {second}) && namesConflict(second, {first})) << first;
    }
    EXPECT_TRUE(namesConflict("Jane Doe", {"Doe", "John Doe"}));
}

class OnePerson : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};
    ImportOptions options;

    /// Each file has a signal of its own.
    QString edf(const QByteArray& patient) {
        EdfFile file;
        file.patient = patient;
        file.channels.at(0).digital.at(0) = ++m_files;
        return scratch.write(QString("%1.edf").arg(m_files), file.bytes());
    }

    ImportSummary import(const QStringList& paths) { return commitImport(database, planImport(paths, options)); }
    QString refusal(const QStringList& paths) {
        return refusalOf([&] { import(paths); });
    }

private:
    int m_files = 0;
};

TEST_F(OnePerson, RefusesHeadersThatShareOnlyTheirCode) {
    EXPECT_THAT(refusal({edf("1 F 01-JAN-1950 Test_One"), edf("1 M 02-FEB-1990 Test_Two")}),
                says("2.edf", "name, birth date, sex", "Nothing was stored"));
    EXPECT_THAT(listPatients(database), testing::IsEmpty());
}

TEST_F(OnePerson, HoldsAHeaderAgainstOneThatWasImportedEarlier) {
    import({edf("1 F 01-JAN-1950 Test_One")});
    EXPECT_THAT(refusal({edf("1 X X Test_Two")}), says("differs: name."));
    EXPECT_THAT(refusal({edf("1 M X X")}), says("differs: sex."));
    EXPECT_THAT(refusal({edf("1 X 02-JAN-1950 X")}), says("differs: birth date."));
    EXPECT_EQ(import({edf("1 F X One_Test"), edf("1 X X X")}).imported, 2);
}

TEST_F(OnePerson, StoresNoWordOfAHeaderThatNobodyHasSeen) {
    import({edf("1 F 01-JAN-1950 Unmistakable_Person")});
    const QByteArray stored = (contentOf(database.path()) + contentOf(database.path() + "-wal")).toLower();
    EXPECT_FALSE(stored.contains("unmistakable") || stored.contains("1950-01-01"));
}

TEST_F(OnePerson, HoldsAHeaderAgainstTheRecordOfThePatientGiven) {
    addPatient(database, {"P", "Jane Doe", {}, Sex::Female, {}, false});
    options.patient = "P";
    EXPECT_THAT(refusal({edf("X X X John_Doe")}), says("name"));
}

TEST_F(OnePerson, HoldsAHeaderAgainstItsOwnRowOfTheSheet) {
    edf("X M X X");
    EXPECT_THAT(refusal({scratch.write("s.csv", "patient,file,sex\nP,1.edf,f\n")}), says("sex"));
}

TEST_F(OnePerson, RefusesAgesThatTimeCannotExplain) {
    writeEasyCohort(scratch.path(), 2);
    const auto sheet = [&](const QByteArray& laterAge) {
        return scratch.write("s.csv",
                             "patient,file,age,date\nP,E1.csv,30,2020-01-01\nP,E2.csv," + laterAge + ",2023-01-01\n");
    };
    EXPECT_THAT(refusal({sheet("60")}), says("age"));
    EXPECT_EQ(import({sheet("30")}).imported, 2);
}

TEST_F(OnePerson, WarnsOfAnotherDeviceCodeUnderTheIdGiven) {
    options.patient = "P";
    import({edf("7 X X X")});
    EXPECT_THAT(import({edf("8 X X X")}).surprises, testing::ElementsAre(says("id in the file")));
}

TEST_F(OnePerson, WarnsOfAFileThatNamesAnotherKnownPatient) {
    import({edf("7 X X X")});
    options.patient = "P";
    EXPECT_THAT(import({edf("7 X X X")}).surprises, testing::ElementsAre(says("names the patient")));
}

TEST_F(OnePerson, TakesWrongHeadersWhenToldToIgnoreThem) {
    options.ignoresHeaderDetails = true;
    EXPECT_EQ(import({edf("1 F X X"), edf("1 M X X")}).imported, 2);
}

/// A row for each of the leading cells, each with a signal of its own.
QByteArray traceRows(const QByteArray& titles, const QByteArrayList& rows) {
    QByteArray table = titles + ",ear,level";
    for (int point = 0; point < 100; ++point) {
        table += ',' + QByteArray::number(point / 10.0);
    }
    for (int row = 0; row < rows.size(); ++row) {
        table += '\n' + rows[row] + ",R,80";
        for (int point = 0; point < 100; ++point) {
            table += ',' + QByteArray::number(0.3 * std::sin(point / 3.0 + row));
        }
    }
    return table + '\n';
}

TEST_F(OnePerson, SplitsAFileOfSeveralPatients) {
    EXPECT_EQ(import({scratch.write("t.csv", traceRows("patient", {"A", "B", "A"}))}).imported, 2);
    EXPECT_EQ(loadPatientFile(database, "A").visits.at(0).traces().size(), 2U);
    EXPECT_EQ(loadPatientFile(database, "B").visits.at(0).traces().size(), 1U);
}

TEST_F(OnePerson, RefusesOneIdForAFileOfSeveralPatients) {
    options.patient = "P";
    EXPECT_THAT(refusal({scratch.write("t.csv", traceRows("patient", {"A", "B"}))}), says("several patients"));
}

TEST_F(OnePerson, LetsASheetPickItsPatientFromAFileOfSeveral) {
    scratch.write("t.csv", traceRows("patient", {"A", "B", "A"}));
    import({scratch.write("s.csv", "patient,file\nB,t.csv\n")});
    EXPECT_EQ(loadPatientFile(database, "B").visits.at(0).traces().size(), 1U);
    EXPECT_THAT(refusal({scratch.write("s.csv", "patient,file\nC,t.csv\n")}), says("states no patient"));
}

TEST_F(OnePerson, MakesAVisitOfEachDayThatAFileStates) {
    options.date = QDate(2025, 1, 1);
    import({scratch.write("t.csv", traceRows("patient,date", {"A,2024-01-05", "A,2024-06-05"}))});
    const auto visits = loadPatientFile(database, "A").visits;
    ASSERT_EQ(visits.size(), 2U);
    EXPECT_EQ(std::pair(visits[0].date, visits[1].date), std::pair(QDate(2024, 6, 5), QDate(2024, 1, 5)));
}

TEST_F(OnePerson, TakesEitherNameAfterAMerge) {
    import({edf("1 F X Jane_Doe"), edf("2 F X Jane_Roe")});
    mergePatients(database, "2", "1");
    EXPECT_EQ(import({edf("1 F X Jane_Roe"), edf("1 F X Jane_Doe")}).imported, 2);
}

} // namespace
} // namespace aurium::test
