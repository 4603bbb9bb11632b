#include "core/formats/text/numbers.h"
#include "core/formats/text/text_table.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

TEST(TextTable, GivesCellsThatChangeAloneAndOutliveIt) {
    QStringList cells = parseTextTable("a,b,c\n1.5, -2 ,3", "t.csv").rows.at(1).cells;
    EXPECT_EQ(QString::fromUtf16(reinterpret_cast<const char16_t*>(cells[0].utf16())), "1.5");
    cells[0] += "000000";
    cells[1][0] = '+';
    cells[2].prepend("000000");
    EXPECT_EQ(cells, QStringList({"1.5000000", "+2", "0000003"}));
}

RC_GTEST_PROP(TextTable, KeepsEveryCellInItsPlace, ()) {
    const QStringList choices{"", "7", "-0.25", "1/2", "R 80", "1e-3", "µV"};
    const int width = anyWhole(2, 6);
    QList<QStringList> rows(anyWhole(2, 20), {"0"});
    QStringList lines;
    for (QStringList& row : rows) {
        while (row.size() < width) {
            row.append(choices[anyWhole(0, 6)]);
        }
        lines.append(row.join(anyWhole(0, 1) == 0 ? ";" : " ; "));
    }
    const TextTable table = parseTextTable(lines.join("\r\n").toUtf8(), "t.csv");
    RC_ASSERT(static_cast<qsizetype>(table.rows.size()) == rows.size());
    for (qsizetype row = 0; row < rows.size(); ++row) {
        RC_ASSERT((table.rows[row].cells == rows[row]));
    }
}

RC_GTEST_PROP(NumberReader, RoundsEveryDecimalAsQtDoes, ()) {
    QString cell;
    for (auto digits = anyWhole(1, 18); digits > 0; --digits) {
        cell += QString::number(anyWhole(0, 9));
    }
    cell.insert(anyWhole(0, static_cast<int>(cell.size())), '.');
    cell.prepend(anyWhole(0, 1) == 0 ? "-" : "");
    const double expected = cell.toDouble();
    RC_ASSERT(NumberReader().number(cell).value() == expected);
    RC_ASSERT(NumberReader(',').number(cell.replace('.', ',')).value() == expected);
}

TEST(NumberReader, FindsNoNumberInSignsAlone) {
    for (const char* cell : {"", "-", ".", "-.", "1.2.3", "--1", "1-2", "1/2"}) {
        EXPECT_FALSE(NumberReader().number(cell)) << cell;
    }
}

} // namespace
} // namespace aurium::test
