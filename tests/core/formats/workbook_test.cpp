#include "core/formats/cohort/cohort_sheet.h"
#include "core/formats/readers.h"
#include "core/formats/text/workbook.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packed_files.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

QString refusalOfWorkbook(const QByteArray& bytes) {
    return refusalOf([&] { parseWorkbook(bytes, "a.xlsx"); });
}

TEST(Workbook, GivesDatesLeadingZerosFormulasAndMergedCellsAsTheyAreShown) {
    WorkbookFile file;
    file.addSheet("Cohort", R"(<sheetData>
        <row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="str"><v>date</v></c></row>
        <row r="3"><c r="B3" s="2"><v>7</v></c><c t="str"><f>A1</f><v>a.csv</v></c><c s="1"><v>44289.5</v></c></row>
        <row r="4"><c r="C4" t="inlineStr"><is><t>b.csv</t></is></c><c s="3"><v>44290</v></c></row>
        </sheetData><mergeCells><mergeCell ref="B3:B4"/></mergeCells>)");
    const auto rows = readCohortSheet(parseWorkbook(file.bytes(), "a.xlsx").at(0)).rows;
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(std::tuple(rows[0].patient.id, rows[0].file, rows[0].date),
              std::tuple("007", "a.csv", QDate(2021, 4, 3)));
    EXPECT_EQ(std::tuple(rows[1].patient.id, rows[1].line, rows[1].date), std::tuple("007", 4, QDate(2021, 4, 4)));

    file.parts["xl/workbook.xml"].replace("<workbookPr", "<workbookPr date1904='1'");
    EXPECT_EQ(readCohortSheet(parseWorkbook(file.bytes(), "a.xlsx").at(0)).rows.at(0).date, QDate(2025, 4, 4));
}

TEST(Workbook, GivesTheTracesOfAllItsVisibleSheetsOrOfOne) {
    const Scratch scratch;
    WorkbookFile file;
    file.addTable("Notes", "Recorded after lunch");
    file.addTable("Right ear", zigzagTable("80 dB", 1));
    file.addTable("Left", zigzagTable("70 dB", 2));
    file.addTable("Scratch", zigzagTable("60 dB", 3), "state='hidden'");
    const QString path = scratch.write("a.bin", file.bytes());
    const Recording all = readRecording(path);
    ASSERT_EQ(all.traces.size(), 2U);
    EXPECT_EQ(std::tuple(all.traces[0].ear, all.traces[1].ear, all.traces[1].levelDb),
              std::tuple(Ear::Right, Ear::Left, 70));
    EXPECT_EQ(fingerprint(all.traces[1]),
              fingerprint(readRecording(scratch.write("a.csv", zigzagTable("70 dB", 2))).traces.at(0)));
    EXPECT_THAT(all.warnings.join(' '), says("“Notes” holds no traces", "one recording"));
    EXPECT_EQ(readRecording(path, {{}, "left"}).traces.size(), 1U);
    EXPECT_THAT(refusalOf([&] { readRecording(path, {{}, "Middle"}); }), says("Middle", "Right ear"));
}

TEST(Workbook, NamesTheSheetAndTheRowOfABadCell) {
    const Scratch scratch;
    WorkbookFile file;
    file.addTable("Good", zigzagTable("R 80 dB", 1));
    file.addTable("Bad", zigzagTable("L 80 dB", 1).replace("\n1.5,", "\n1.5,x"));
    EXPECT_THAT(refusalOf([&] { readRecording(scratch.write("a.xlsx", file.bytes())); }),
                says("a.xlsx", "“Bad”", "row 7"));
}

TEST(Workbook, RefusesWhatWouldUnpackOrSpreadPastTheLimits) {
    WorkbookFile file;
    file.addTable("A", "1,2");
    QByteArray claimsGigabytes = file.bytes();
    constexpr int sizeBeforeName = 22;
    claimsGigabytes.replace(claimsGigabytes.lastIndexOf("xl/sheet") - sizeBeforeName, 4, "\xF0\xFF\xFF\xF0");
    claimsGigabytes.replace(claimsGigabytes.indexOf("xl/sheet") - 8, 4, "\xF0\xFF\xFF\xF0");
    EXPECT_THAT(refusalOfWorkbook(claimsGigabytes), says("a.xlsx", "128 MB"));

    WorkbookFile wide;
    wide.addSheet("A", QByteArray("<row><c r='XFD1'><v>1</v></c></row>").repeated(1000));
    EXPECT_THAT(refusalOfWorkbook(wide.bytes()), says("a.xlsx", "limit"));

    WorkbookFile entities;
    entities.addTable("A", "1");
    entities.parts["xl/strings.xml"].prepend("<!DOCTYPE a [<!ENTITY b 'c'>]>");
    EXPECT_THAT(refusalOfWorkbook(entities.bytes()), says("a.xlsx", "damaged"));
}

TEST(Workbook, RefusesMoreThanTenThousandParts) {
    WorkbookFile file;
    file.addTable("A", "1,2");
    while (file.parts.size() <= 10'000) {
        file.parts[QByteArray::number(file.parts.size())] = {};
    }
    EXPECT_THAT(refusalOfWorkbook(file.bytes()), says("a.xlsx", "damaged"));
}

TEST(Workbook, RefusesAPartWhoseSizeOrChecksumIsWrong) {
    WorkbookFile file;
    file.addTable("A", "1,2");
    file.parts["xl/sheet4"] += ' ';
    constexpr int checksumBeforeName = 30;
    constexpr int sizeBeforeName = 22;
    for (const int before : {checksumBeforeName, sizeBeforeName}) {
        QByteArray bytes = file.bytes();
        --bytes[bytes.lastIndexOf("xl/sheet") - before];
        EXPECT_THAT(refusalOfWorkbook(bytes), says("a.xlsx", "damaged"));
    }
}

TEST(Workbook, FindsItsPartsWhateverTheirCase) {
    WorkbookFile file;
    file.addTable("A", "1,2");
    file.parts["XL/Sheet4"] = file.parts.take("xl/sheet4");
    EXPECT_EQ(parseWorkbook(file.bytes(), "a.xlsx").size(), 1U);
}

RC_GTEST_PROP(Workbook, IsReadOrRefusedByNameAfterAnyDamage, ()) {
    WorkbookFile file;
    file.addTable("A", zigzagTable("R 80 dB", 1));
    QByteArray& part = *std::next(file.parts.begin(), anyWhole(0, 4));
    part = anyDamageTo(part);
    const QString refusal = refusalOfWorkbook(anyWhole(0, 3) == 0 ? anyDamageTo(file.bytes()) : file.bytes());
    RC_ASSERT(refusal.isEmpty() || refusal.startsWith("a.xlsx"));
}

} // namespace
} // namespace aurium::test
