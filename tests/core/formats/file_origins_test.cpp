#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packed_files.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

/// A row per trace. Each of `starts` fills the columns `titles`, and the trace's samples are ± its place from 1.
QByteArray rowTable(const QByteArray& titles, const QByteArrayList& starts) {
    QByteArray text = titles + ",ear,level";
    for (int sample = 0; sample < 20; ++sample) {
        text += ',' + QByteArray::number(1 + 0.25 * sample) + " ms";
    }
    for (qsizetype row = 0; row < starts.size(); ++row) {
        const QByteArray size = QByteArray::number(row + 1);
        text += '\n' + starts[row] + ",R,80" + QByteArray(',' + size + ",-" + size).repeated(10);
    }
    return text;
}

/// Four traces below `heading`, whose samples are ± their place from 1.
QByteArray columnTable(const QByteArray& heading) {
    QByteArray text = heading + "\ntime_ms,R 80 dB,R 60 dB,R 80 dB,R 60 dB";
    for (int sample = 0; sample < 20; ++sample) {
        text += '\n' + QByteArray::number(1 + 0.25 * sample) + (sample % 2 == 0 ? ",1,2,3,4" : ",-1,-2,-3,-4");
    }
    return text;
}

/// "A:13 B:2" for a patient A with the first and third trace, and B with the second.
QString tracesByPatient(const Recordings& recordings) {
    QStringList parts;
    for (const Recording& recording : recordings) {
        parts.append(recording.statedPatient.id + ':');
        for (const AbrTrace& trace : recording.traces) {
            parts.last() += QString::number(std::abs(trace.microvolts[0]));
        }
    }
    return parts.join(' ');
}

Recordings recordingsIn(const QByteArray& text, const ReadOptions& options = {}) {
    return parseRecordings({parseTextTable(text, "a.csv")}, options);
}

QString refusalOfOne(const QByteArray& text) {
    return refusalOf([&] { parseRecording(parseTextTable(text, "a.csv")); });
}

TEST(FileOrigins, SplitsRowsByTheirPatientColumn) {
    for (const char* title : {"patient", "Subject ID", "Patienten-Nr.", "환자번호", "患者编号"}) {
        EXPECT_EQ(tracesByPatient(recordingsIn(rowTable(title, {"T1", "007", "T1"}))), "T1:13 007:2") << title;
    }
}

TEST(FileOrigins, SplitsStackedTimeColumnsByTheirPatientColumn) {
    QByteArray text = "patient,time_ms,R 80 dB";
    for (int row = 0; row < 40; ++row) {
        const int patient = 1 + row / 20;
        text += QString("\n%1,%2,%3").arg(patient).arg(1 + 0.25 * (row % 20)).arg(row % 2 * patient - patient).toUtf8();
    }
    EXPECT_EQ(tracesByPatient(recordingsIn(text)), "1:1 2:2");
}

TEST(FileOrigins, SplitsColumnsByAHeaderRowOfPatients) {
    EXPECT_EQ(tracesByPatient(recordingsIn(columnTable("Patient,A,B,A,B"))), "A:13 B:24");
    EXPECT_EQ(tracesByPatient(recordingsIn(columnTable("Patient,A,,B,"))), "A:12 B:34");
}

TEST(FileOrigins, TakesTheOriginFromLinesAboveTheHeader) {
    for (const char* heading :
         {"Patient: E\nDate: 31/01/2024", "Patient,E,Kim,,\nDate,2024-01-31", "Patient ID:,E,Datum:,31.1.2024"}) {
        const Recordings recordings = recordingsIn(columnTable(heading));
        EXPECT_EQ(tracesByPatient(recordings), "E:1234") << heading;
        EXPECT_EQ(recordings.at(0).statedDate, QDate(2024, 1, 31)) << heading;
    }
}

TEST(FileOrigins, RefusesLinesThatStateTwoPatientsForOneTable) {
    EXPECT_THAT(refusalOfOne(columnTable(",Patient: A,,Patient: B,")), says("a.csv", "stated twice"));
}

TEST(FileOrigins, KeepsApartTwoPeopleWhoShareAnId) {
    const QByteArray text = rowTable("patient,birth date", {"1,1980-01-02", "1,1990-03-04"});
    EXPECT_EQ(countPatients(recordingsIn(text)), 2);
}

TEST(FileOrigins, RefusesSeveralPatientsWhereOneIsWanted) {
    EXPECT_THAT(refusalOfOne(rowTable("patient", {"A", "B"})), says("a.csv", "2 patients", "--subject", "“B”"));
}

TEST(FileOrigins, ReadsTheOnePatientThatIsNamed) {
    ReadOptions options;
    options.subject = "B";
    EXPECT_EQ(tracesByPatient(recordingsIn(rowTable("patient", {"A", "B"}), options)), "B:2");
    EXPECT_THAT(refusalOf([&] { recordingsIn(rowTable("patient", {"A"}), options); }), says("no patient “B”", "“A”"));
}

TEST(FileOrigins, GivesARowWithNoIdOnlyToASolePatient) {
    EXPECT_EQ(tracesByPatient(recordingsIn(rowTable("patient", {"A", "", "A"}))), "A:123");
    EXPECT_THAT(refusalOfOne(rowTable("patient", {"A", "", "B"})), says("row 3", "names no patient"));
}

TEST(FileOrigins, NeverTakesASpreadsheetErrorForAnId) {
    EXPECT_THAT(refusalOfOne(rowTable("patient", {"#N/A", "#N/A"})), says("row 2", "error “#N/A”"));
}

TEST(FileOrigins, KeepsTheDaysOfOnePatientApart) {
    const QByteArray text = rowTable("patient,date", {"A,2024-01-31", "A,2024-03-01"});
    EXPECT_EQ(recordingsIn(text).at(1).statedDate, QDate(2024, 3, 1));
    const Recording one = parseRecording(parseTextTable(text, "a.csv"));
    EXPECT_NE(seriesKey(one.traces.at(0)), seriesKey(one.traces.at(1)));
    EXPECT_THAT(one.warnings, testing::Contains(says("2 days")));
}

TEST(FileOrigins, SplitsAWorkbookByThePatientsOfItsSheets) {
    const Scratch scratch;
    WorkbookFile file;
    file.addTable("Right", "Patient,A\n" + zigzagTable("80 dB", 1));
    file.addTable("Patient 12", zigzagTable("R 80 dB", 2));
    file.addTable("Left", "Patient,A\n" + zigzagTable("80 dB", 3));
    file.addTable("Patient data", zigzagTable("R 80 dB", 4));
    EXPECT_EQ(tracesByPatient(readRecordings(scratch.write("a.xlsx", file.bytes()))), "A:13 12:2 :4");
}

RC_GTEST_PROP(FileOrigins, GivesEveryRowToItsOwnPatient, ()) {
    QByteArrayList ids;
    for (int rows = anyWhole(1, 9); rows > 0; --rows) {
        ids.append(QByteArrayList{"1", "01", "T1", "MS", "Kim"}.at(anyWhole(0, 4)));
    }
    qsizetype traces = 0;
    for (const Recording& recording : recordingsIn(rowTable("patient", ids))) {
        for (const AbrTrace& trace : recording.traces) {
            RC_ASSERT(ids.at(std::lround(trace.microvolts[0]) - 1) == recording.statedPatient.id.toUtf8());
            ++traces;
        }
    }
    RC_ASSERT(traces == ids.size());
}

} // namespace
} // namespace aurium::test
