#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/properties.h"

#include <QDateTime>

namespace aurium::test {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;

using CellsOfSample = std::function<QString(int)>;

/// Reads a table whose rows have two channels of EEG in place of "#".
Recording readHeadsetTable(const QString& heading, const CellsOfSample& rowOf, std::optional<double> rateHz = {},
                           int samples = 1280) {
    QString text = heading + '\n';
    for (int sample = 0; sample < samples; ++sample) {
        text +=
            rowOf(sample).replace('#', QString("%1.5,%2.5").arg(sample * sample % 17).arg(sample * sample % 13)) + '\n';
    }
    const Scratch scratch;
    return readRecording(scratch.write("a.csv", text.toUtf8()), {rateHz});
}

Recording readStamped(const CellsOfSample& stampOf, std::optional<double> rateHz = {}, const QString& title = "time") {
    return readHeadsetTable(
        title + ",Fz,Cz", [&](int sample) { return stampOf(sample) + ",#"; }, rateHz);
}

/// At 128 Hz.
CellsOfSample numberStamps(double first, double perSecond, int decimals) {
    return [=](int sample) { return QString::number(first + sample / 128.0 * perSecond, 'f', decimals); };
}

/// At 128 Hz, over midnight.
CellsOfSample clockStamps(const QString& format) {
    return [=](int sample) {
        return QLocale::c().toString(QDateTime({2020, 2, 3}, {23, 59, 55}, Qt::UTC).addMSecs(sample * 1000 / 128),
                                     format);
    };
}

TEST(HeadsetTable, HasItsStampsInAnyUnit) {
    for (const CellsOfSample& stamps :
         {numberStamps(0, 1, 4), numberStamps(5, 1e3, 0), numberStamps(5, 1e6, 0), numberStamps(5, 1e9, 0),
          numberStamps(1.6e9, 1, 3), numberStamps(1.6e12, 1e3, 0), numberStamps(1.6e18, 1e9, 0),
          numberStamps(43'864.5, 1 / 86'400.0, 9), clockStamps("yyyy-MM-ddTHH:mm:ss.zzzZ"),
          clockStamps("dd.MM.yyyy HH:mm:ss.zzz"), clockStamps("h:mm:ss.zzz AP")}) {
        const Eeg eeg = readStamped(stamps).eeg.value();
        EXPECT_THAT(std::pair(eeg.sampleRateHz, eeg.segmentStarts.size()), FieldsAre(128, 1)) << wordsOf(stamps(1));
    }
}

TEST(HeadsetTable, IsDatedByItsClock) {
    EXPECT_EQ(readStamped(clockStamps("yyyy-MM-dd HH:mm:ss.zzz")).statedDate, QDate(2020, 2, 3));
}

RC_GTEST_PROP(HeadsetClock, KeepsTheRateWhenItStepsBack, ()) {
    const int from = anyWhole(200, 1000);
    const double back = anyWhole(120, 4000) / 1000.0;
    const Recording recording = readStamped(
        [&](int sample) { return QString::number(1000 + sample / 128.0 - (sample < from ? 0 : back), 'f', 4); });
    RC_ASSERT(recording.eeg->sampleRateHz == 128);
    RC_ASSERT(recording.eeg->segmentStarts == (std::vector<Eigen::Index>{0, from}));
    RC_ASSERT(recording.warnings.join(' ').contains("steps back"));
}

TEST(HeadsetTable, HasNoGapsWhereAPacketsRowsShareAStamp) {
    const Eeg eeg = readStamped([](int sample) { return QString::number(sample / 128); }, {}, "time_s").eeg.value();
    EXPECT_THAT(eeg.segmentStarts, ElementsAre(0));
}

TEST(HeadsetTable, TakesTheGivenRateWhereTimesCountSamples) {
    const auto counts = [](int sample) { return QString::number(sample); };
    EXPECT_EQ(readStamped(counts, 128).eeg->sampleRateHz, 128);
    EXPECT_THAT(readStamped(counts).warnings, ElementsAre(says("count samples", "--rate")));
}

TEST(HeadsetTable, RefusesAGivenRateThatItsTimesContradict) {
    EXPECT_THAT(refusalOf([] { readStamped(numberStamps(0, 1, 4), 250, "time_s"); }),
                says("128 Hz", "250 Hz", "--rate"));
    EXPECT_EQ(readStamped(numberStamps(0, 1.01, 4), 128, "time_s").eeg->sampleRateHz, 128);
}

TEST(HeadsetTable, IsReadInTheGivenEncoding) {
    const Scratch scratch;
    const QByteArray text = "Fz,Cz,Marker\n1,2,\xF2\xEE\xED\n" + QByteArray("1,2,\n-3,4,\n").repeated(50);
    const Recording recording = readRecording(scratch.write("a.csv", text), {100, {}, "Windows-1251"});
    EXPECT_THAT(recording.eeg->events, ElementsAre(FieldsAre(0, "тон")));
    EXPECT_THAT(recording.warnings, testing::IsEmpty());
}

TEST(HeadsetTable, TakesNoCounterOrBatteryLevelAsEeg) {
    const auto row = [](int sample) { return QString("#,93,%1,1,%2").arg(sample).arg(sample % 256); };
    const Recording recording =
        readHeadsetTable("EEG 1,EEG 2,Battery Level,Counter,Validation Indicator,Paketnummer", row, 250);
    EXPECT_EQ(recording.eeg->namesOf(ChannelKind::Eeg), (QStringList{"EEG 1", "EEG 2"}));
}

TEST(HeadsetTable, OfEmotivHasItsMarkersInOneOfThreeColumns) {
    const Recording recording =
        readHeadsetTable("title:a, start timestamp:1600000000.1, sampling rate:eeg_128;mot_64, samples:1280\n"
                         "Timestamp,EEG.Counter,EEG.AF3,EEG.T7,EEG.RawCq,EEG.MarkerHardware,MarkerIndex,MarkerType,"
                         "MarkerValueInt,CQ.AF3,"
                         "MOT.AccX,POW.AF3.Theta",
                         [](int sample) {
                             return numberStamps(1.6e9, 1, 6)(sample) +
                                    QString(",%1,#,500,0,%2,4,%3,")
                                        .arg(sample % 128)
                                        .arg(sample == 300 ? "1,1,2" : ",,", sample % 2 == 0 ? "0.5" : "");
                         });
    EXPECT_EQ(recording.eeg->namesOf(ChannelKind::Eeg), (QStringList{"EEG.AF3", "EEG.T7"}));
    EXPECT_THAT(recording.eeg->events, ElementsAre(FieldsAre(300, "2")));
    EXPECT_THAT(recording.warnings, testing::IsEmpty());
}

TEST(HeadsetTable, OfMindMonitorHasItsMarkersInRowsOfTheirOwn) {
    const Recording recording = readHeadsetTable(
        "TimeStamp,Alpha_TP9,RAW_TP9,RAW_AF7,AUX_RIGHT,HeadBandOn,HSI_TP9,Battery,Elements", [](int sample) {
            const QString stamp = clockStamps("yyyy-MM-dd HH:mm:ss.zzz")(sample);
            return (sample == 300 ? stamp + ",,,,,,,,/Marker/2\n" : QString()) + stamp + ",0.4,#,7,1,1,80";
        });
    const Eeg& eeg = recording.eeg.value();
    EXPECT_EQ(eeg.namesOf(ChannelKind::Eeg), (QStringList{"RAW_TP9", "RAW_AF7"}));
    EXPECT_THAT(eeg.events, ElementsAre(FieldsAre(300, "/Marker/2")));
    EXPECT_EQ(matchingCodes(eeg, {"2"}).size(), 1);
    EXPECT_THAT(std::pair(eeg.sampleRateHz, eeg.samples), FieldsAre(128, 1280));
}

TEST(HeadsetTable, OfOpenBciIsReadWithOrWithoutTitles) {
    const QString heading = "%OpenBCI Raw EEG Data\n%Number of channels = 2\n%Sample Rate = 127.0 Hz";
    for (const char* titles :
         {"", "\nSample Index, EXG Channel 0, EXG Channel 1, Accel Channel 0, Not Used, Timestamp"}) {
        const Eeg eeg = readHeadsetTable(heading + titles, [](int sample) {
                            return QString::number(sample % 256) + ",#,0.04,0," + numberStamps(1.6e12, 1e3, 0)(sample);
                        }).eeg.value();
        EXPECT_EQ(eeg.namesOf(ChannelKind::Eeg), (QStringList{"EXG Channel 0", "EXG Channel 1"})) << titles;
        EXPECT_THAT(std::pair(eeg.sampleRateHz, eeg.samples), FieldsAre(127, 1280));
    }
}

TEST(HeadsetTable, OfMuseMayHaveMarkersWithoutATitle) {
    const Recording recording = readHeadsetTable("timestamps,TP9,AF7", [](int sample) {
        const QString marker = sample % 500 == 100 ? ",2" : ",0";
        return numberStamps(1.6e9, 1, 3)(sample) + ",#" + (sample < 12 ? QString() : marker);
    });
    EXPECT_EQ(recording.eeg->eventCounts(), (QMap<QString, int>{{"2", 3}}));
    EXPECT_THAT(recording.warnings, ElementsAre(says("Column 4", "no title")));
}

TEST(HeadsetTable, GivesABadStretchAsLongAsItsMarkerIsHeld) {
    const auto row = [](int sample) { return QString(sample / 100 == 3 ? "#,BAD_jaw" : "#,"); };
    EXPECT_THAT(readHeadsetTable("Fz,Cz,Marker", row, 128).eeg->badStretches, ElementsAre(FieldsAre(300, 100)));
}

TEST(HeadsetTable, OfEpochsIsCutIntoTrials) {
    const Eeg eeg = readHeadsetTable("time,condition,epoch,Fz,Cz", [](int sample) {
                        return QString("%1,%2,%3,#")
                            .arg((sample % 80 - 16) / 128.0, 0, 'f', 5)
                            .arg(sample / 80 % 4 == 3 ? "target" : "standard")
                            .arg(sample / 80);
                    }).eeg.value();
    EXPECT_EQ(eeg.namesOf(ChannelKind::Eeg), (QStringList{"Fz", "Cz"}));
    EXPECT_EQ(eeg.eventCounts(), (QMap<QString, int>{{"standard", 12}, {"target", 4}}));
    EXPECT_THAT(std::tuple(eeg.sampleRateHz, eeg.samplesBeforeStimulus, eeg.events[1].sample), FieldsAre(128, 16, 96));
}

TEST(RealEegFiles, OfOpenBciVAmpAndMatlab73AreRead) {
    SKIP_WITHOUT_REAL_DATA();
    for (const auto& [name, channels, samples] : {std::tuple{"openbci-v6-first-3000-lines.txt", 8, 2995},
                                                  {"test_VAmp.ahdr", 6, 4352},
                                                  {"test_raw_hdf5.set", 256, 256}}) {
        const Eeg eeg = readRecording(realData(QString("more-formats/") + name)).eeg.value();
        EXPECT_THAT(std::pair(eeg.namesOf(ChannelKind::Eeg).size(), eeg.samples), FieldsAre(channels, samples)) << name;
    }
}

} // namespace
} // namespace aurium::test
