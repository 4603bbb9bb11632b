#include "core/formats/cohort/cohort_sheet.h"
#include "core/formats/text/csv_writer.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

CohortSheet readSheet(const QByteArray& bytes, DateOrder order = DateOrder::Unknown) {
    return readCohortSheet(parseTextTable(bytes, "/clinic/sheet.csv"), order);
}

TEST(CohortSheet, ReadsEveryColumn) {
    const SheetRow row = readSheet("Patient;File;Label;Ear;Level;Date;Birth date;Age;Sex;THI\n"
                                   "007;abr\\a.csv; Tinnitus ;RE;82,5;31.01.2024;1980-02-03;43;F;56\n")
                             .rows.at(0);
    EXPECT_EQ(row.patient.id, "007");
    EXPECT_EQ(row.path, "/clinic/abr/a.csv");
    EXPECT_EQ(row.label, "tinnitus");
    EXPECT_EQ(row.stated.ear, Ear::Right);
    EXPECT_EQ(row.stated.levelDb, 82.5);
    EXPECT_EQ(row.date, QDate(2024, 1, 31));
    EXPECT_EQ(row.patient.birthDate, QDate(1980, 2, 3));
    EXPECT_EQ(row.ageYears, 43);
    EXPECT_EQ(row.patient.sex, Sex::Female);
    EXPECT_EQ(row.otherColumns.value("THI"), "56");
}

TEST(CohortSheet, TakesMissingValuesAsRAndPandasWriteThem) {
    const SheetRow row = readSheet("patient,file,label,age,date,ear\nNA,a.csv,NA,NaN,n/a,Ｒｉｇｈｔ\n").rows.at(0);
    EXPECT_EQ(std::tuple(row.patient.id, row.label, row.stated.ear), std::tuple("NA", "", Ear::Right));
    EXPECT_FALSE(row.ageYears || row.date.isValid());
}

TEST(CohortSheet, ListsEveryBadRow) {
    const CohortSheet sheet = readSheet("patient\tfile\tear\n\ta.csv\tL\nB\tb.csv\tL\nC\tc.csv\tnose\nD\t\tR\n");
    EXPECT_EQ(sheet.rows.size(), 1U);
    EXPECT_THAT(sheet.problems, testing::ElementsAre(says("sheet.csv", "row 2", "patient"), says("row 4", "nose"),
                                                     says("row 5", "file")));
}

TEST(CohortSheet, NeverGuessesADate) {
    const QByteArray open = "patient,file,date\nA,a.csv,03/04/2021\n";
    EXPECT_THAT(readSheet(open).problems, testing::ElementsAre(says("03/04/2021", "--dates")));
    EXPECT_EQ(readSheet(open, DateOrder::MonthFirst).rows.at(0).date, QDate(2021, 3, 4));
    EXPECT_EQ(readSheet(open + "B,b.csv,25/04/2021\n").rows.at(0).date, QDate(2021, 4, 3));
}

TEST(CsvWriter, KeepsTextFromRunningAsAFormula) {
    CsvWriter csv;
    csv.text("=SUM(A1)").text("a,\"b\"").number(-1.5).endRow();
    EXPECT_THAT(parseTextTable(csv.bytes(), "a.csv").rows.at(0).cells,
                testing::ElementsAre("'=SUM(A1)", "a,\"b\"", "-1.5"));
}

RC_GTEST_PROP(CohortSheet, KeepsAnyIdAsText, ()) {
    const auto letters = *rc::gen::container<std::string>(8, rc::gen::elementOf(std::string("0,;\"'%<&.e-")));
    const QString id = '0' + QString::fromStdString(letters);
    CsvWriter csv;
    csv.textRow({"patient", "file"});
    csv.textRow({id, "a.csv"});
    RC_ASSERT(readSheet(csv.bytes()).rows.at(0).patient.id == id);
}

} // namespace
} // namespace aurium::test
