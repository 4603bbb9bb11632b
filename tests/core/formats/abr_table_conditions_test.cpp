#include "core/formats/abr/abr_titles.h"
#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/packed_files.h"
#include "tests/support/system.h"

#include <QSet>

#include <cmath>

namespace aurium::test {
namespace {

constexpr int conditionSamples = 40;

QString sampleCell(int sample, int trace) {
    return QString::number(std::sin(0.3 * (trace + 1) * sample + trace), 'f', 3);
}

/// The heading above 10 ms of that many traces.
QString columnsUnder(const QString& heading, int traces) {
    QString text = heading + '\n';
    for (int sample = 0; sample < conditionSamples; ++sample) {
        text += QString::number(0.25 * sample);
        for (int trace = 0; trace < traces; ++trace) {
            text += ',' + sampleCell(sample, trace);
        }
        text += '\n';
    }
    return text;
}

/// The times after the first line, and a trace after each of the others.
QString rowsAfter(QStringList lines) {
    for (int line = 0; line < lines.size(); ++line) {
        for (int sample = 0; sample < conditionSamples; ++sample) {
            lines[line] += ',' + (line == 0 ? QString::number(0.25 * sample) : sampleCell(sample, line));
        }
    }
    return lines.join('\n');
}

Recording recordingIn(const QString& text) {
    return parseRecording(parseTextTable(text.toUtf8(), "table.csv"));
}

QString titlesIn(const Recording& recording) {
    QStringList titles;
    std::transform(recording.traces.begin(), recording.traces.end(), std::back_inserter(titles), titleOf);
    return titles.join('|');
}

qsizetype seriesIn(const Recording& recording) {
    QSet<QString> keys;
    for (const AbrTrace& trace : recording.traces) {
        keys.insert(seriesKey(trace));
    }
    return keys.size();
}

TEST(TableConditions, ComeFromStackedHeaderRows) {
    for (const char* heading :
         {",Right,Right,Left,Left\ntime_ms,80 dB,60 dB,80 dB,60 dB", ",Right,,Left,\ntime_ms,80,60,80,60",
          "Zeit (ms),rechts,,links,\n,80,60,80,60", "Right,,,Left,\nms,80,60,80,60",
          "Ward 3\nSweeps,2000,Gain,100\nEar,R,R,L,L\nLevel (dB),80,60,80,60\nRun,1,1,2,2\ntime_ms,,,,",
          ",80 dB,60 dB,80 dB,60 dB\n시간,우측,우측,좌측,좌측\nms,uV,uV,uV,uV"}) {
        EXPECT_EQ(titlesIn(recordingIn(columnsUnder(heading, 4))), "right 80 dB|right 60 dB|left 80 dB|left 60 dB")
            << heading;
    }
}

TEST(TableConditions, EndAMergedCellWithTheOneAbove) {
    EXPECT_EQ(titlesIn(recordingIn(columnsUnder(",R,,L,\n,AC,BC,,\ntime_ms,60,30,60,40", 4))),
              "right 60 dB air|right 30 dB bone|left 60 dB|left 40 dB");
}

TEST(TableConditions, TakeNumbersByTheLabelOfTheirRow) {
    EXPECT_EQ(titlesIn(recordingIn(columnsUnder("time_ms,R 80,R 80\nRate,11.1,91.1\nFrequency (kHz),0.5,4", 2))),
              "right 80 dB tone 0.5 kHz 11.1/s|right 80 dB tone 4 kHz 91.1/s");
}

TEST(TableConditions, KeepAHeaderRowThatIsNotUnderstoodApart) {
    EXPECT_EQ(seriesIn(recordingIn(columnsUnder("State,awake,,asleep,\ntime_ms,R 80,R 60,R 80,R 60", 4))), 2);
}

TEST(TableConditions, ComeFromALineAboveTheTable) {
    const Recording recording = recordingIn(columnsUnder("Left ear bone conduction\ntime_ms,40 dB,20 dB", 2));
    EXPECT_EQ(titlesIn(recording), "left 40 dB bone|left 20 dB bone");
    EXPECT_THAT(recording.warnings.join(' '), says("line above"));
}

TEST(TableConditions, WarnOfATitleThatCanBeReadTwoWays) {
    EXPECT_THAT(recordingIn(columnsUnder("time_ms,80 dB R Left", 1)).warnings.join(' '),
                says("80 dB R Left", "more than one way", "Left ear", "rarefaction"));
}

TEST(TableConditions, ComeFromColumnsBesideARowPerTrace) {
    EXPECT_EQ(titlesIn(recordingIn(rowsAfter({"ear,frequency,level", "R,500,80", "L,click,60"}))),
              "right 80 dB tone 0.5 kHz|left 60 dB click");
    EXPECT_EQ(
        titlesIn(recordingIn(rowsAfter({"Frequenz (kHz),Reiz,Ohr,Pegel (dB nHL),Vertäubung,Polarität,Wandler",
                                        "2,NB Chirp,li,40,ja,R,KL", "2,Tonpuls,re,50,nein,C,LL"}))),
        "left 40 dB nHL chirp 2 kHz bone masked rarefaction|right 50 dB nHL tone 2 kHz air unmasked condensation");
    EXPECT_EQ(titlesIn(recordingIn(rowsAfter({"trace,condition", "R 80,BC masked", "R 60,AC"}))),
              "right 80 dB bone masked|right 60 dB air");
}

TEST(TableConditions, KeepAColumnThatIsNotUnderstoodApart) {
    EXPECT_EQ(seriesIn(recordingIn(rowsAfter({"ear,level,group", "R,80,A", "R,80,B", "R,60,A"}))), 2);
    EXPECT_EQ(seriesIn(recordingIn(rowsAfter({"ear,level,polarity", "R,80,+", "R,80,-"}))), 2);
    EXPECT_EQ(seriesIn(recordingIn(rowsAfter({"ear,level,lowpass", "R,80,300", "R,80,3000"}))), 2);
}

TEST(TableConditions, MakeNoSeriesOfRunsOrMeasurements) {
    const Recording recording = recordingIn(rowsAfter({"id,ear,level,run,sweeps,noise,room", "a1,R,80,1,2000,0.031,x",
                                                       "a2,R,80,2,1500,0.045,x", "a3,R,60,1,2000,0.02,x"}));
    EXPECT_EQ(seriesIn(recording), 1);
    EXPECT_EQ(recording.traces.at(1).sweeps, 1500);
    EXPECT_THAT(recording.warnings.join(' '), says("noise", "measurements"));
}

Recording workbookWith(const QByteArrayList& sheetNames) {
    const Scratch scratch;
    WorkbookFile file;
    for (const QByteArray& name : sheetNames) {
        file.addTable(name, columnsUnder("time_ms,40 dB", 1).toUtf8());
    }
    return readRecording(scratch.write("a.xlsx", file.bytes()));
}

TEST(TableConditions, ComeFromTheNameOfASheet) {
    EXPECT_EQ(titlesIn(workbookWith({"R AC 2k", "links KL vertäubt"})),
              "right 40 dB tone 2 kHz air|left 40 dB bone masked");
    EXPECT_EQ(titlesIn(workbookWith({"Right and left"})), "trace 40 dB");
}

TEST(TableConditions, KeepSheetsApartWhoseNamesAreNotUnderstood) {
    EXPECT_EQ(seriesIn(workbookWith({"before", "after"})), 2);
    EXPECT_EQ(seriesIn(workbookWith({"Sheet1", "Tabelle2"})), 1);
    EXPECT_EQ(titlesIn(workbookWith({"Smith"})), "trace 40 dB");
}

TEST(TableConditions, LeaveOutAnEmptyColumn) {
    const Recording recording = recordingIn(columnsUnder("time_ms,R 80,L 80", 1));
    EXPECT_EQ(titlesIn(recording), "right 80 dB");
    EXPECT_THAT(recording.warnings.join(' '), says("L 80", "empty"));
}

TEST(TableConditions, ReadAShortTraceAsFarAsItGoes) {
    for (const char* padding : {"", "NaN"}) {
        QStringList lines = columnsUnder("time_ms,R 80,R 60", 2).split('\n');
        for (int line = 31; line <= conditionSamples; ++line) {
            lines[line] = lines[line].section(',', 0, 1) + ',' + padding;
        }
        const Recording recording = recordingIn(lines.join('\n'));
        EXPECT_EQ(recording.traces.at(1).microvolts.size(), 30);
        EXPECT_THAT(recording.warnings.join(' '), says("R 60", "7.25 ms"));
    }
}

TEST(TableConditions, TakeNoAverageForAReplicate) {
    QStringList lines = columnsUnder("time_ms,R 80 A,R 80 B", 2).trimmed().split('\n');
    for (QString& line : lines) {
        const QStringList cells = line.split(',');
        line += ',' + (&line == &lines.front() ? "R 80 mean"
                                               : QString::number((cells[1].toDouble() + cells[2].toDouble()) / 2));
    }
    EXPECT_EQ(recordingIn(lines.join('\n')).traces.size(), 2U);
    EXPECT_EQ(seriesIn(recordingIn(columnsUnder("time_ms,R 80 A,R 80 B,R 80 mean", 3))), 2);
    EXPECT_EQ(seriesIn(recordingIn(columnsUnder("time_ms,R 80 avg,R 60", 2))), 1);
}

TEST(TableConditions, ChooseTheCodePageThatYieldsKnownWords) {
    const Scratch scratch;
    for (const auto& [codePage, titles] : {std::pair{"CP949", "우 80,좌 골도 80"},
                                           {"GB18030", "右 80,左骨导 80"},
                                           {"Big5", "右耳 80,左耳骨導 80"},
                                           {"macintosh", "OD 80,oído izq. vía ósea 80"},
                                           {"IBM850", "re 80,li Knochenhörer 80"},
                                           {"Windows-1252", "R 80 (µV),OI ósea 80"}}) {
        const QString table = scratch.write("utf8.csv", columnsUnder(QString("time_ms,") + titles, 2).toUtf8());
        ASSERT_EQ(runLinuxTool("iconv", {"-f", "UTF-8", "-t", codePage, "-o", scratch.path("old.csv"), table}).status,
                  0);
        const QByteArray bytes = contentOf(scratch.path("old.csv"));
        EXPECT_EQ(titlesIn(parseRecording(parseTextTable(bytes, "table.csv"))), "right 80 dB|left 80 dB bone")
            << codePage;
    }
}

TEST(TableConditions, ReadTheLettersOfARealTableAsPolarities) {
    SKIP_WITHOUT_REAL_DATA();
    EXPECT_EQ(titlesIn(readRecording(realData("more-formats/KG_fzmaABR.csv"))), "trace condensation|trace rarefaction");
}

} // namespace
} // namespace aurium::test
