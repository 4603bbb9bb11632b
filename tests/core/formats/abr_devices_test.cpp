#include "core/formats/abr/norms_table.h"
#include "core/formats/readers.h"
#include "tests/support/abr_files.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/properties.h"

#include <QDateTime>
#include <QStringEncoder>

namespace aurium::test {
namespace {

class AbrDevices : public testing::Test {
public:
    Scratch scratch;

    [[nodiscard]] Recording read(const QByteArray& bytes) const {
        return readRecording(scratch.write("export", bytes));
    }
    [[nodiscard]] QString refusal(const QByteArray& bytes) const {
        return refusalOf([&] { std::ignore = read(bytes); });
    }
};

QByteArrayList deviceTextFiles() {
    return {eatonPeabodyFile(), cfts3File(), bioSigFile(), tdtTextFile(), eclipseFile(), bioLogicFile()};
}

TEST_F(AbrDevices, GiveTheirRampInAnyEncoding) {
    QByteArrayList files{arfFile()};
    for (const QByteArray& file : deviceTextFiles()) {
        const QString text = QString::fromLatin1(file);
        files << file << QByteArray("\xEF\xBB\xBF" + text.toUtf8())
              << QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text));
    }
    for (const QByteArray& bytes : files) {
        const Recording recording = read(bytes);
        SCOPED_TRACE(recording.format.toStdString());
        ASSERT_EQ(recording.traces.size(), 2U);
        const AbrTrace& trace = recording.traces[1];
        EXPECT_EQ(trace.levelDb, 80);
        EXPECT_NEAR(trace.sampleRateHz, 25'000, 1e-6);
        EXPECT_LT(largestError(trace.microvolts, Eigen::VectorXf::LinSpaced(100, 0, 0.99F)), 1e-5);
    }
}

TEST_F(AbrDevices, CftsStatesItsConditions) {
    const Recording recording = read(eatonPeabodyFile());
    EXPECT_EQ(std::tuple(recording.traces[0].ear, recording.traces[0].stimulus.key(), recording.statedDate),
              std::tuple(Ear::Left, "16 kHz tone", QDate(2017, 10, 18)));
    EXPECT_THAT(recording.warnings, testing::ElementsAre(says("first 100 of 200")));
}

TEST_F(AbrDevices, CftsSilentRunIsAControlRun) {
    for (QByteArray file : {eatonPeabodyFile(), cfts3File()}) {
        const Recording recording = read(file.replace("70;80;", "-Inf;80;"));
        EXPECT_TRUE(recording.traces.at(0).isControl && !recording.traces[0].levelDb);
        EXPECT_FALSE(recording.traces.at(1).isControl);
        EXPECT_THAT(plausibilityWarnings(recording), testing::Not(testing::Contains(says("level"))));
    }
}

TEST_F(AbrDevices, CftsSilentRunThatHoldsTheResponseDrawsAWarning) {
    EXPECT_THAT(read(eatonPeabodyFile().replace("70;80;", "70;-Inf;")).warnings, testing::Contains(says("masker")));
    EXPECT_THAT(read(eatonPeabodyFile().replace("70;80;", "-Inf;80;")).warnings, testing::SizeIs(1));
}

TEST_F(AbrDevices, TdtSessionPastMidnightIsOneVisit) {
    const qint64 midnight = QDate(2022, 9, 2).startOfDay().toSecsSinceEpoch();
    const auto visitsWithSecondAt = [&](qint64 seconds) {
        QByteArrayList rows = bioSigFile().split('\n');
        rows[1].replace(0, rows[1].indexOf(','), QByteArray::number(midnight - 60));
        rows[2].replace(0, rows[2].indexOf(','), QByteArray::number(midnight + seconds));
        return readRecordings(scratch.write("export", rows.join('\n'))).size();
    };
    EXPECT_EQ(visitsWithSecondAt(60), 1U);
    EXPECT_EQ(visitsWithSecondAt(36'000), 2U);
}

TEST_F(AbrDevices, CftsMaskerSweepHasNoStimulusLevels) {
    const auto traces = read(eatonPeabodyFile().replace(":DATA", ":Vary signal level: FALSE\r:DATA")).traces;
    EXPECT_EQ(traces.at(1).levelDb, std::nullopt);
    EXPECT_NE(seriesKey(traces[0]), seriesKey(traces[1]));
}

TEST_F(AbrDevices, Cfts3StatesItsConditions) {
    const Recording recording = read(cfts3File());
    const AbrTrace& trace = recording.traces.at(1);
    EXPECT_THAT(std::tuple(trace.ear, trace.stimulus.key(), trace.rateHz, trace.polarity, trace.sweeps,
                           recording.statedPatient.id, recording.statedDate),
                testing::FieldsAre(Ear::Right, "1 kHz tone", 77, Polarity::Alternating, 60, "M1", QDate(2025, 1, 2)));
}

TEST_F(AbrDevices, Cfts3FromSmartEpHasTheStimulusInTheMiddleOfAWholeBuffer) {
    const QByteArray header = "[IHS ABR]\t\nLevels=70;80;\t\nResponse.Fs (Hz)=32000\t\n[DATA]\t\n70\t80\n";
    const Recording whole = read(header + QByteArray("1\t2\n").repeated(1024));
    EXPECT_EQ(whole.traces.at(0).startMs, -16);
    EXPECT_THAT(whole.warnings, testing::ElementsAre(says("in the middle")));
    EXPECT_EQ(read(header + QByteArray("1\t2\n").repeated(512)).traces.at(0).startMs, 0);
}

TEST_F(AbrDevices, TdtFormatsStateTheSameConditions) {
    for (const QByteArray& file : {bioSigFile(), tdtTextFile(), arfFile()}) {
        const Recording recording = read(file);
        SCOPED_TRACE(recording.format.toStdString());
        const AbrTrace& trace = recording.traces.at(0);
        EXPECT_THAT(std::tuple(recording.statedPatient.id, trace.ear, trace.stimulus.key(), trace.reference),
                    testing::FieldsAre("M1", Ear::Left, "8 kHz tone", LevelReference::Spl));
        EXPECT_EQ(seriesKey(trace), seriesKey(recording.traces.at(1)));
        EXPECT_EQ(recording.statedDate.month(), recording.format == "tdt-text" ? 0 : 9);
        EXPECT_THAT(recording.warnings, testing::IsEmpty());
    }
}

TEST_F(AbrDevices, TdtGroupsWithDifferentNotesStayApart) {
    QByteArray file = tdtTextFile();
    const auto traces = read(file.insert(file.lastIndexOf(" Start Time"), " Memo: after noise\r\n")).traces;
    EXPECT_NE(seriesKey(traces.at(0)), seriesKey(traces.at(1)));
}

TEST_F(AbrDevices, BioSigCursorsAreTheDevicesMarks) {
    EXPECT_THAT(read(bioSigFile()).traces.at(0).deviceMarks,
                testing::ElementsAre(testing::FieldsAre("T1", 1.5, std::nullopt)));
}

TEST_F(AbrDevices, ArfGainIsNamedButNotApplied) {
    const Recording recording = read(arfFile("M1", 20));
    EXPECT_NEAR(recording.traces.at(0).microvolts[10], 0.1, 1e-6);
    EXPECT_THAT(recording.warnings, testing::ElementsAre(says("gain of 20")));
}

TEST_F(AbrDevices, ArfIndexIsHeldAgainstTheFile) {
    constexpr int secondRecordOffset = 810;
    EXPECT_THAT(refusal(arfFile().replace(secondRecordOffset, 4, "\xFF\xFF\xFF\xFF")), says("export", "index"));
    constexpr int recordsOfFirstGroup = 8815;
    EXPECT_THAT(refusal(arfFile().replace(recordsOfFirstGroup, 1, "\x02")), says("index"));
    EXPECT_THAT(refusal(arfFile().replace(recordsOfFirstGroup, 1, "\x7F")), says("index"));
    EXPECT_THAT(refusal(arfFile().left(5000)), says("index"));
}

TEST_F(AbrDevices, EclipseStatesItsConditions) {
    const Recording recording = read(eclipseFile());
    const AbrTrace& trace = recording.traces.at(1);
    EXPECT_THAT(std::tuple(trace.ear, trace.stimulus.key(), trace.transducer, trace.masked, trace.rateHz,
                           trace.polarity, trace.reference, trace.sweeps),
                testing::FieldsAre(Ear::Left, "0.5 kHz tone", Transducer::Bone, true, 39.1, Polarity::Rarefaction,
                                   LevelReference::NHl, 2000));
    EXPECT_THAT(trace.filter, testing::Optional(testing::FieldsAre(33, 3000)));
    EXPECT_THAT(trace.displayFilter, testing::Optional(testing::FieldsAre(100, 0)));
    EXPECT_THAT(trace.deviceNoiseMicrovolts, testing::Optional(testing::DoubleEq(0.0405)));
    EXPECT_THAT(trace.otherSettings, testing::IsEmpty());
    EXPECT_EQ(std::pair(recording.statedDate, recording.statedPatient.birthDate),
              std::pair(QDate(2021, 3, 4), QDate(1980, 1, 2)));
    EXPECT_THAT(recording.warnings, testing::IsEmpty());
}

TEST_F(AbrDevices, EclipseMarksAreTimedLikeTheSamples) {
    const AbrTrace trace = read(eclipseFile()).traces.at(1);
    EXPECT_NEAR(trace.startMs, -0.4, 1e-9);
    EXPECT_THAT(trace.deviceMarks, testing::ElementsAre(testing::FieldsAre("V", testing::DoubleEq(2),
                                                                           testing::Optional(testing::DoubleEq(3)))));
}

TEST_F(AbrDevices, EclipseBuffersAreTheHalves) {
    EXPECT_NEAR(read(eclipseFile()).traces.at(1).halvesMicrovolts(10, 0), 0.15, 1e-5);
    const Recording halfEmpty = read(eclipseFile(0));
    EXPECT_NEAR(halfEmpty.traces.at(1).microvolts[10], 0.15, 1e-5);
    EXPECT_THAT(halfEmpty.warnings, testing::Contains(says("buffer of L 80 dB is empty")));
}

TEST_F(AbrDevices, EclipseContralateralBuffersAreATraceOfTheirOwn) {
    const auto traces = read(eclipseFile().replace("_Raw><Value>0<", "_Raw><Value>5<")).traces;
    ASSERT_EQ(traces.size(), 4U);
    EXPECT_EQ(std::pair(traces[2].channel.key(), traces[3].channel.key()),
              std::pair(QString("ipsilateral"), QString("contralateral")));
    EXPECT_THAT(traces[3].deviceMarks, testing::IsEmpty());
}

TEST_F(AbrDevices, EclipseSettingsThatAreNotUnderstoodKeepTracesApart) {
    const QString usual = seriesKey(read(eclipseFile()).traces.at(1));
    for (const QByteArray element :
         {"<Summed>true</Summed>", "<Burst><Window>Hanning</Window></Burst>", "<StimulusName>Speech</StimulusName>"}) {
        EXPECT_NE(seriesKey(read(eclipseFile().replace("<Quality>", QByteArray(element + "<Quality>"))).traces.at(1)),
                  usual);
    }
    EXPECT_EQ(seriesKey(read(eclipseFile().replace("<Quality>", "<CurveID>7</CurveID><Quality>")).traces.at(1)), usual);
}

TEST_F(AbrDevices, BioLogicStatesItsConditions) {
    const Recording recording = read(bioLogicFile());
    const AbrTrace& trace = recording.traces.at(1);
    EXPECT_THAT(
        std::tuple(trace.ear, trace.stimulus.key(), trace.transducer, trace.polarity, trace.rateHz, trace.reference),
        testing::FieldsAre(Ear::Right, "click", Transducer::Insert, Polarity::Alternating, 10.9, LevelReference::NHl));
    EXPECT_THAT(std::tuple(recording.statedPatient.id, recording.statedPatient.birthDate, recording.statedDate),
                testing::FieldsAre("B1", QDate(1980, 1, 2), QDate(2005, 3, 4)));
    EXPECT_THAT(trace.deviceMarks, testing::ElementsAre(testing::FieldsAre("2", 2.5, std::nullopt)));
}

TEST_F(AbrDevices, BioLogicTimesAreMovedForInsertsAlone) {
    const Recording inserts = read(bioLogicFile());
    EXPECT_EQ(inserts.traces.at(0).startMs, -0.8);
    EXPECT_THAT(inserts.warnings, testing::ElementsAre(says("0.8 ms earlier")));
    EXPECT_EQ(read(bioLogicFile().replace("Insert Earphone (ER3)", "Bone Oscillator")).traces.at(0).startMs, 0);
}

TEST_F(AbrDevices, AreSplitByTheirPatients) {
    const auto withSecond = [](QByteArray file, const char* id) { return file.replace(file.lastIndexOf(id), 2, "M2"); };
    for (const QByteArray& file : {bioSigFile("M2"), tdtTextFile("M2"), arfFile("M2"), withSecond(eclipseFile(), "E1"),
                                   withSecond(bioLogicFile(), "B1")}) {
        const Recordings recordings = readRecordings(scratch.write("export", file));
        ASSERT_EQ(recordings.size(), 2U);
        EXPECT_THAT(
            std::tuple(recordings[1].statedPatient.id, recordings[1].traces.size(), recordings[1].traces[0].levelDb),
            testing::FieldsAre("M2", 1U, 80));
        EXPECT_THAT(refusal(file), says("export", "2 patients"));
    }
}

TEST_F(AbrDevices, NameTheirFaults) {
    EXPECT_THAT(refusal(eatonPeabodyFile().replace("  0.05\r", "  x\r")), says("export", "11", "not a number"));
    EXPECT_THAT(refusal(eatonPeabodyFile().replace("70;80;", "60;70;80;")), says("2 values", "calls for 3"));
    EXPECT_THAT(refusal(cfts3File().replace("70;80;", "60;70;80;")), says("2 values", "3 levels"));
    EXPECT_THAT(refusal(tdtTextFile().replace("Points: 100", "Points: 90")), says("more values"));
    EXPECT_THAT(refusal(bioLogicFile().replace("\"100\"", "\"90\"")), says("more values"));
    EXPECT_THAT(refusal(eclipseFile().replace(" Gain='80'", "")), says("Gain", "missing"));
    EXPECT_THAT(refusal(eclipseFile().replace("?>", "?><!DOCTYPE a [<!ENTITY b 'c'>]>")), says("document type"));
}

TEST_F(AbrDevices, AreReadAsFarAsTheyGo) {
    EXPECT_THAT(read(eclipseFile().chopped(300)).warnings, testing::Contains(says("ends early")));
    EXPECT_THAT(read(arfFile().chopped(300)).warnings, testing::Contains(says("ends early")));
    EXPECT_THAT(read(bioSigFile().chopped(44)).warnings, testing::Contains(says("90 of 100")));
    EXPECT_THAT(read(tdtTextFile().chopped(14)).warnings, testing::Contains(says("98 of 100")));
    EXPECT_THAT(read(bioLogicFile().chopped(60)).warnings, testing::Contains(says("90 of 100")));
    EXPECT_THAT(read(cfts3File().chopped(6)).warnings, testing::Contains(says("middle of a row")));
}

RC_GTEST_FIXTURE_PROP(AbrDevices, ReadOrRefuseAnyDamagedFile, ()) {
    const QByteArray file = anyDamageTo((deviceTextFiles() << arfFile()).at(anyWhole(0, 6)));
    if (refusal(file).isEmpty()) {
        for (const AbrTrace& trace : read(file).traces) {
            RC_ASSERT(trace.microvolts.allFinite() && spansResponse(trace));
        }
    }
}

TEST(NormsTable, ReadsBothLayoutsAndItsOwnCells) {
    const auto parse = [](const QByteArray& text) { return parseNormRows(parseTextTable(text, "n.csv")); };
    const std::vector<QStringList> expected{{"dB", "I", "III", "V", "I–III", "III–V", "I–V"},
                                            {"80", "", "", "5.47 (0.12)", "", "", "3.85 (0.14)"},
                                            {"30", "", "", "7.24 (0.42)", "", "", ""}};
    EXPECT_EQ(
        normCells(parse("Our norms\nLevel;Wave V (ms);V SD;I-V;I-V SD\n30;7,24;0,42;;\n80;5,47;0,12;3,85;0,14\n")),
        expected);
    EXPECT_EQ(normCells(parse("dB nHL,V,I–V\n80,5.47 (.12),3.85 ± 0.14\n30 dB,7.24 (0.42),\n")), expected);
    EXPECT_THAT(refusalOf([&] { parse("dB,V\n80,5.47\n"); }), says("n.csv", "2", "no mean and SD"));
    EXPECT_THAT(refusalOf([&] { parse("dB,V\n80,5.4 (1)\n80,5.5 (1)\n"); }), says("twice"));
}

} // namespace
} // namespace aurium::test
