#include "core/formats/abr/abr_table.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

#include <QStringEncoder>

namespace aurium::test {
namespace {

Recording readTable(const QByteArray& bytes, const ReadOptions& options = {}) {
    return parseRecording(parseTextTable(bytes, "table.csv"), options);
}

Eigen::VectorXd rightEar() {
    return Eigen::VectorXd{{0.25, 20.66, -0.125, 0.001, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}};
}

QByteArray tableOf(const QString& titles, double step, double rightUnit, double leftUnit) {
    QString text = titles + '\n';
    for (int row = 0; row < 16; ++row) {
        text += QString("%1,%2,%3\n").arg(row * step).arg(rightEar()[row] / rightUnit).arg(-row / leftUnit);
    }
    return text.toUtf8();
}

QByteArray cleanTable() {
    return tableOf("time_ms,R 80 dB #1,Left 70dB", 0.4, 1, 1);
}

QByteArray rowPerTrace() {
    QStringList rows{"ear,level", "R,80", "left,70"};
    for (const QByteArray& line : cleanTable().split('\n').mid(1, 16)) {
        for (int column = 0; column < 3; ++column) {
            rows[column] += ',' + line.split(',')[column];
        }
    }
    return rows.join('\n').toUtf8();
}

QByteArray inUtf16(const QString& text, QStringConverter::Flag mark) {
    return QStringEncoder(QStringConverter::Utf16LE, mark).encode(text);
}

struct SavedAs {
    const char* name;
    QByteArray bytes;
};

class TableAsSaved : public testing::TestWithParam<SavedAs> {};

TEST_P(TableAsSaved, GivesTheSameTraces) {
    const auto traces = readTable(GetParam().bytes).traces;
    ASSERT_EQ(traces.size(), 2U);
    EXPECT_EQ(std::tuple(traces[0].ear, traces[0].levelDb), std::tuple(Ear::Right, 80));
    EXPECT_EQ(std::tuple(traces[1].ear, traces[1].levelDb), std::tuple(Ear::Left, 70));
    EXPECT_NEAR(traces[0].sampleRateHz, 2500, 1e-6);
    EXPECT_NEAR(traces[0].startMs, 0, 1e-9);
    EXPECT_LT(largestError(traces[0].microvolts, rightEar()), 1e-5);
    EXPECT_LT(largestError(traces[1].microvolts, Eigen::VectorXd::LinSpaced(16, 0, -15)), 1e-5);
}

INSTANTIATE_TEST_SUITE_P(AbrTable, TableAsSaved,
                         testing::ValuesIn(std::vector<SavedAs>{
                             {"Clean", cleanTable()},
                             {"ByteOrderMark", "\xEF\xBB\xBF" + cleanTable()},
                             {"Utf16", inUtf16(cleanTable(), QStringConverter::Flag::WriteBom)},
                             {"Utf16WithoutMark", inUtf16(cleanTable(), QStringConverter::Flag::Default)},
                             {"Windows1252", cleanTable().replace("70dB", "70dB (\xB5V)")},
                             {"WindowsLineEnds", cleanTable().replace('\n', "\r\n")},
                             {"OldMacLineEnds", cleanTable().replace('\n', '\r')},
                             {"Tabs", cleanTable().replace(',', '\t')},
                             {"DecimalCommas", cleanTable().replace(',', ';').replace('.', ',')},
                             {"TitleAbove", "Export of ward 3\n\n" + cleanTable()},
                             {"BlankRowsAndColumns", "," + cleanTable().replace('\n', ",\n,,,,\n,")},
                             {"SpacesAndCase",
                              cleanTable().replace("time_ms", " TIME (MS) ").replace("R 80 dB", "right 80 DB")},
                             {"LatinEars", cleanTable().replace("R 80", "AD 80").replace("Left", "AS")},
                             {"Exponents", cleanTable().replace("0.001", "1E-3").replace("20.66", "2.066e+01")},
                             {"UnicodeMinus", cleanTable().replace('-', "\u2212")},
                             {"OtherUnits", tableOf("Time (s),RE 80 dB (nV),LE 70 dB [mV]", 0.0004, 0.001, 1000)},
                             {"RowPerTrace", rowPerTrace()}}),
                         [](const auto& one) { return one.param.name; });

TEST(AbrTable, TakesBothDecimalSignsWhereWholeColumnsDiffer) {
    QByteArray text = "time_ms;R 80 dB\n0.0;1,250\n";
    for (int row = 1; row < 16; ++row) {
        text += QByteArray::number(row * 0.25) + ";0,5\n";
    }
    const AbrTrace trace = readTable(text).traces.at(0);
    EXPECT_NEAR(trace.sampleRateHz, 4000, 1e-6);
    EXPECT_FLOAT_EQ(trace.microvolts[0], 1.25);
}

TEST(AbrTable, NamesTheRowOfAFault) {
    const auto refusalWith = [](const char* right, const char* wrong) {
        return refusalOf([&] { readTable(cleanTable().replace(right, wrong)); });
    };
    EXPECT_THAT(refusalWith("-0.125", ""), says("table.csv", "row 4", "empty"));
    EXPECT_THAT(refusalWith("20.66", "n/a"), says("table.csv", "row 3", "n/a"));
    EXPECT_THAT(refusalWith("1.2,", "1.4,"), says("table.csv", "row 5", "even"));
    EXPECT_THAT(refusalWith("0.25", "\"0.25"), says("row 2", "quotation mark"));
}

TEST(AbrTable, AsksForTheRateWhereThereAreNoTimes) {
    const QByteArray untimed = "R 80,L 80\n" + QByteArray("0.1,0.2\n0.5,-0.4\n").repeated(8);
    EXPECT_THAT(refusalOf([&] { readTable(untimed); }), says("--rate"));
    ReadOptions options;
    options.sampleRateHz = 2500;
    EXPECT_EQ(readTable(untimed, options).traces.at(1).sampleRateHz, 2500);
}

TEST(AbrTable, RefusesWhatIsNoTableOrPastTheLimit) {
    EXPECT_THAT(refusalOf([] { readTable(""); }), says("table.csv", "empty"));
    EXPECT_THAT(refusalOf([] { readTable(QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16)); }), says("table.csv"));
    EXPECT_THAT(refusalOf([] { readTable(QByteArray("1,2\n").repeated(2 * qsizetype{mostTableRows})); }),
                says("limit"));
}

TEST(AbrTable, DoubtsAnAmplitudeThatNoScalpGives) {
    EXPECT_THAT(plausibilityWarnings(readTable(cleanTable())), testing::IsEmpty());
    EXPECT_THAT(plausibilityWarnings(readTable(cleanTable().replace("20.66", "2066"))).join(' '),
                says("Check the unit"));
}

RC_GTEST_PROP(AbrTable, ReadsWhatItWrites, ()) {
    AbrTrace trace;
    trace.name = "R 80 dB";
    trace.sampleRateHz = anyWhole(5000, 100'000);
    trace.startMs = -anyWhole(0, 100) / 100.0;
    trace.microvolts = anyNoise(250, 400);
    const AbrTrace read = readTable(writeAbrTable({trace})).traces.at(0);
    RC_ASSERT(largestError(read.microvolts, trace.microvolts) < 1e-5);
    RC_ASSERT(std::abs(read.sampleRateHz / trace.sampleRateHz - 1) < 1e-5);
    RC_ASSERT(std::abs(read.startMs - trace.startMs) < 1e-4);
}

RC_GTEST_PROP(AbrTable, IsReadOrRefusedByNameAfterAnyDamage, ()) {
    const QByteArray damaged = anyDamageTo(cleanTable());
    const QString refusal = refusalOf([&] { RC_ASSERT(readTable(damaged).traces.at(0).microvolts.allFinite()); });
    RC_ASSERT(refusal.isEmpty() || refusal.contains("table.csv"));
}

} // namespace
} // namespace aurium::test
