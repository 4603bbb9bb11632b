#include "core/formats/cohort/cohort_sheet.h"
#include "core/formats/text/number_format.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/workbook.h"
#include "tests/support/checks.h"
#include "tests/support/packed_files.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

QByteArray textCell(const QByteArray& text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
}

/// Each row is the XML of the cells patient, label and weight.
CohortSheet sheetOfCells(const QByteArrayList& rows) {
    QByteArray content = "<row>" + textCell("file") + textCell("patient") + textCell("label") + textCell("weight");
    for (const QByteArray& cells : rows) {
        content += "</row><row>" + textCell("a.csv") + cells;
    }
    WorkbookFile file;
    file.addSheet("Cohort", content + "</row>");
    return readCohortSheet(parseWorkbook(file.bytes(), "a.xlsx").at(0));
}

TEST(WorkbookCells, GiveANumberAsItIsShownNotAsItIsStored) {
    QStringList ids;
    for (const SheetRow& row :
         sheetOfCells({"<c><v>1001.0</v></c>", "<c><v>2.0481357E7</v></c>", "<c><v>1.1000000000000001</v></c>",
                       "<c><v>1.23456789012E11</v></c>", "<c s='2'><v>7.0</v></c>"})
             .rows) {
        ids.append(row.patient.id);
    }
    EXPECT_THAT(ids, testing::ElementsAre("1001", "20481357", "1.1", "123456789012", "007"));
}

TEST(WorkbookCells, FollowTheirNumberFormat) {
    for (const auto& [code, value, shown] :
         std::vector<std::tuple<const char*, double, const char*>>{{"\"P-\"0000", 12, "P-0012"},
                                                                   {"\\A0", 12, "A12"},
                                                                   {"00\\-000", 1234, "01-234"},
                                                                   {"000-00", 1234567, "12345-67"},
                                                                   {"0.00", 1.1, "1.10"},
                                                                   {"#,##0", 1234567, "1,234,567"},
                                                                   {"General\" dB\"", 80, "80 dB"},
                                                                   {"0.0;[Red]0.0", -2, "-2.0"},
                                                                   {"0.0", 0.123456, "0.123456"},
                                                                   {"0.00E+00", 1500, "1500"},
                                                                   {"0%", 0.5, "0.5"},
                                                                   {"@", 12, "12"}}) {
        EXPECT_EQ(NumberFormat(code).show(value), shown) << code;
    }
}

RC_GTEST_PROP(WorkbookCells, KeepASamplesPrecisionInAnyFormat, ()) {
    const double value = anyWhole(-1'000'000, 1'000'000) / 7.0 * std::pow(10, anyWhole(-12, 2));
    const QStringList codes{"", "0", "0.00", "#,##0.0", ".00", "0.0\" µV\"", "0.00E+00", "_(* #,##0.00_);(0.00);\"-\""};
    const auto read = NumberReader().quantity(NumberFormat(codes.at(anyWhole(0, 7))).show(value));
    RC_ASSERT(read && std::abs(read->value - value) <= 1e-13 * std::abs(value));
}

TEST(WorkbookCells, RefuseACohortsRowWhereTheyHoldNoValue) {
    const CohortSheet sheet = sheetOfCells(
        {"<c t='e'><f>A1</f><v>#N/A</v></c>", textCell("P") + "<c t='e'><v>#N/A</v></c>",
         textCell("P") + "<c><f>A1</f><v/></c>", textCell("#BEZUG!"), textCell("Q") + "<c t='str'><f>A1</f><v/></c>"});
    EXPECT_THAT(sheet.problems, testing::ElementsAre(says("row 2", "“#N/A”"), says("row 3", "“#N/A”"),
                                                     says("row 4", "no saved result"), says("row 5", "#BEZUG!")));
    EXPECT_EQ(sheet.rows.at(0).patient.id, "Q");
}

TEST(WorkbookCells, LeaveAnErrorOutOfTheUsersOwnColumn) {
    const CohortSheet sheet = sheetOfCells({textCell("P") + textCell("a") + "<c t='e'><v>#DIV/0!</v></c>"});
    EXPECT_THAT(sheet.rows.at(0).otherColumns, testing::IsEmpty());
    EXPECT_THAT(sheet.warnings, testing::ElementsAre(says("“weight”", "taken as empty")));
}

} // namespace
} // namespace aurium::test
