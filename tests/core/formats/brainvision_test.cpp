#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

class BrainVision : public testing::Test {
public:
    Scratch scratch;
    BrainVisionFiles files;

    [[nodiscard]] Recording read() const { return readRecording(files.writeTo(scratch)); }
    [[nodiscard]] QString refusal() const {
        return refusalOf([this] { return read(); });
    }
    static double errorIn(const Recording& recording) {
        return largestError(recording.eeg.value().microvolts, sampleEeg().microvolts);
    }
};

TEST_F(BrainVision, ReadsVersionTwoAndAnsi) {
    files.header.replace("Version 1.0", "Version 2.0").replace("Codepage=UTF-8", "").replace("µ", "\xB5");
    EXPECT_EQ(errorIn(read()), 0);
    EXPECT_EQ(read().statedDate, QDate(2024, 3, 5));
}

TEST_F(BrainVision, ConvertsUnitsAndAssumesThoseNotStated) {
    files.header.replace("Fz,,0.5,µV", "Fz,,500,nV")
        .replace("Cz,,0.5,µV", "Cz,,0.0005,mV")
        .replace("G,,0.5,µV", "G,,0.5");
    EXPECT_LT(errorIn(read()), 1e-5);
    files.header.replace("G,,0.5", "G");
    EXPECT_EQ(read().eeg->microvolts.row(2), 2 * sampleEeg().microvolts.row(2));
}

TEST_F(BrainVision, ReadsAResolutionWithADecimalComma) {
    const QByteArray header = files.header;
    for (const char* line : {"Fz,,0,5,µV", "Fz,Cz,0,5", "Fz,,500,0,nV", "Fz,,5,0E-4,mV", "Fz,,0\\15,µV"}) {
        files.header = QByteArray(header).replace("Fz,,0.5,µV", line);
        EXPECT_LT(errorIn(read()), 1e-5) << line;
    }
}

TEST_F(BrainVision, RefusesAResolutionThatCommasLeaveInDoubt) {
    const QByteArray header = files.header;
    for (const char* line : {"Fz,,2,1", "Fz,left,,1,µV", "Fz,,1,000,5,nV"}) {
        files.header = QByteArray(header).replace("Fz,,0.5,µV", line);
        EXPECT_THAT(refusal(), says("Ch1", line, "decimal point"));
    }
}

TEST_F(BrainVision, KeepsACommaInANameAndSetsAsideWhatIsNoVoltage) {
    files.header.replace("Fz,,0.5,µV", "Skin\\1 left,,0.5,µS");
    EXPECT_EQ(read().eeg->namesOf(ChannelKind::Other), QStringList{"Skin, left"});
}

TEST_F(BrainVision, KeepsTheSegmentsOfAFileCutIntoTrials) {
    files.header.replace("NumberOf", "SegmentationType=MARKERBASED\r\nSegmentDataPoints=100\r\nNumberOf");
    files.markers += "Mk5=Time 0,,51,1,0\r\n";
    EXPECT_THAT(read().eeg->segmentStarts, testing::ElementsAre(0, 100, 200, 300));
    EXPECT_EQ(read().eeg->samplesBeforeStimulus, 50);
}

TEST_F(BrainVision, OpensFromItsMarkerOrDataFile) {
    files.header.replace("a.eeg", "a.dat");
    static_cast<void>(files.writeTo(scratch, "a", ".dat"));
    EXPECT_EQ(errorIn(readRecording(scratch.path("a.dat"))), 0);
    EXPECT_EQ(errorIn(readRecording(scratch.path("a.vmrk"))), 0);
    ASSERT_TRUE(QFile::rename(scratch.path("a.vhdr"), scratch.path("other.vhdr")));
    EXPECT_EQ(errorIn(readRecording(scratch.path("a.dat"))), 0);
}

TEST_F(BrainVision, LeavesOutTheUnlistedChannelOfAVAmp) {
    files.header.replace("Ch3=VEOG,,0.5,µV", "").replace("Channels=3", "Channels=2").replace(".vmrk", ".amrk");
    scratch.write("a.ahdr", files.header);
    scratch.write("a.eeg", files.data);
    const Eeg eeg = readRecording(scratch.write("a.amrk", files.markers)).eeg.value();
    EXPECT_EQ(largestError(eeg.microvolts, sampleEeg().microvolts.topRows(2)), 0);
    EXPECT_EQ(eeg.events.size(), 3U);
}

TEST_F(BrainVision, FollowsARenamingOfAllThreeFiles) {
    const Recording recording = readRecording(files.writeTo(scratch, "new name"));
    EXPECT_EQ(errorIn(recording), 0);
    EXPECT_EQ(recording.eeg->events.size(), 3U);
    EXPECT_THAT(recording.warnings, testing::ElementsAre(says("new name.eeg"), says("new name.vmrk")));
}

TEST_F(BrainVision, WarnsOfAMissingMarkerFile) {
    files.markers.clear();
    EXPECT_THAT(read().warnings, testing::ElementsAre(says("no marker file")));
}

TEST_F(BrainVision, DropsAMarkerPastTheEnd) {
    files.markers += "Mk5=Stimulus,2,401,1,0\r\n";
    EXPECT_EQ(read().eeg->events.size(), 3U);
    EXPECT_THAT(read().warnings, testing::ElementsAre(says("1 marker outside")));
}

TEST_F(BrainVision, ReadsNothingOutsideItsFolder) {
    const QString outside = scratch.write("outside.eeg", files.data);
    for (const QString& name : {QString("../outside.eeg"), QString("..\\outside.eeg"), outside}) {
        const QString header = scratch.write("in/b.vhdr", QByteArray(files.header).replace("a.eeg", name.toUtf8()));
        EXPECT_THAT(refusalOf([&] { readRecording(header); }), says("b.vhdr", "not in the same folder"));
    }
}

TEST_F(BrainVision, ReplacesValuesThatAreNoNumbers) {
    files = BrainVisionFiles("IEEE_FLOAT_32");
    files.data.replace(12, 4, QByteArray::fromHex("0000c07f"));
    EXPECT_EQ(read().eeg->microvolts(0, 1), sampleEeg().microvolts(0, 0));
    EXPECT_THAT(read().warnings, testing::ElementsAre(says("not numbers (1)")));
}

TEST_F(BrainVision, HoldsItsClaimsAgainstTheLimitsAndTheFile) {
    files.header.replace("Channels=3", "Channels=2000000000");
    EXPECT_THAT(refusal(), says("a.vhdr", "limit"));
    files = BrainVisionFiles("INT_16", true);
    files.header.replace("DataPoints=400", "DataPoints=999999999999");
    EXPECT_THAT(refusal(), says("a.eeg", "before the last channel"));
    files = BrainVisionFiles();
    files.header.replace("Channels=3", "Channels=2");
    EXPECT_THAT(refusal(), says("lists more"));
    files = BrainVisionFiles("INT_24");
    EXPECT_THAT(refusal(), says("BinaryFormat", "INT_24"));
}

} // namespace
} // namespace aurium::test
