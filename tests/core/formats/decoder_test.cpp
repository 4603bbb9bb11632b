#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"
#include "tests/support/packed_files.h"

namespace aurium::test {
namespace {

TEST(Eeglab, ReadsSamplesInsideWithOrWithoutTheStruct) {
    const Scratch scratch;
    for (const bool inStruct : {true, false}) {
        const Eeg eeg = readRecording(scratch.write("a.set", EeglabFile().bytes(inStruct))).eeg.value();
        EXPECT_EQ(largestError(eeg.microvolts, sampleEeg().microvolts), 0);
        EXPECT_EQ(Json(eeg.events), Json(sampleEeg().events));
    }
}

/// The fixtures are what matio/writer_test.cpp writes, kept for systems that have no matio.
TEST(Eeglab, ReadsCompressedAndHdf5FilesOfAnotherWriter) {
    const Scratch scratch;
    for (const QString name : {"eeglab-v7.set", "eeglab-v7.3.set"}) {
        const Eeg eeg = readRecording(scratch.write("새 " + name, fixture(name))).eeg.value();
        EXPECT_EQ(largestError(eeg.microvolts, sampleEeg().microvolts), 0);
        EXPECT_EQ(Json(eeg.channels), Json(sampleEeg().channels));
        EXPECT_THAT(eeg.badStretches, testing::ElementsAre(testing::FieldsAre(10, 30)));
    }
}

TEST(Eeglab, FindsARenamedDataFileAndOpensFromIt) {
    const Scratch scratch;
    const QString set = scratch.write("새 이름.set", EeglabFile("C:\\old\\a.fdt").bytes());
    EXPECT_THAT(refusalOf([&] { readRecording(set); }), says("새 이름.set", "a.fdt", "together"));
    const Recording recording = readRecording(scratch.write("새 이름.fdt", EeglabFile::samples()));
    EXPECT_EQ(recording.eeg.value().samples, 400);
    EXPECT_THAT(recording.warnings.join(' '), says("새 이름.fdt"));
}

TEST(Eeglab, MakesSegmentsOfBoundariesAndOfTrials) {
    const Scratch scratch;
    EeglabFile file;
    file.setEvents({{"boundary", 0.5}, {"boundary", 120.5}, {"tone", 200.2}});
    Eeg eeg = readRecording(scratch.write("a.set", file.bytes())).eeg.value();
    EXPECT_THAT(eeg.segmentStarts, testing::ElementsAre(0, 120));
    EXPECT_EQ(Json(eeg.events), Json(std::vector<Event>{{199, "tone"}}));

    file.setNumber("pnts", 100);
    file.setNumber("trials", 4);
    file.setNumber("xmin", -0.2);
    eeg = readRecording(scratch.write("a.set", file.bytes())).eeg.value();
    EXPECT_THAT(eeg.segmentStarts, testing::ElementsAre(0, 100, 200, 300));
    EXPECT_EQ(eeg.samplesBeforeStimulus, 20);
}

TEST(Eeglab, RefusesWhatIsNoDatasetOrClaimsTooMuch) {
    const Scratch scratch;
    EeglabFile file;
    const auto refusal = [&] { return refusalOf([&] { readRecording(scratch.write("a.set", file.bytes())); }); };
    file.setNumber("pnts", 401);
    EXPECT_THAT(refusal(), says("a.set", "data"));
    file.setNumber("nbchan", 1e9);
    EXPECT_THAT(refusal(), says("a.set", "limit"));
    file.variables.remove("srate");
    EXPECT_THAT(refusal(), says("a.set", "not an EEGLAB dataset", "srate"));
}

TEST(Eeglab, NeverMakesUpSamplesThatWereCutFromTheFile) {
    const Scratch scratch;
    for (const bool inStruct : {true, false}) {
        const QString path = scratch.write("a.set", EeglabFile().bytes(inStruct).left(3000));
        EXPECT_THAT(refusalOf([&] { readRecording(path); }), says("a.set", "Copy"));
    }
}

TEST(Eeglab, ReadsARealMatlab73HeaderOnceItHasSamples) {
    SKIP_WITHOUT_REAL_DATA();
    const Scratch scratch;
    scratch.write("test_raw.fdt", QByteArray(32L * 30'504 * 4, 0));
    const Eeg eeg =
        readRecording(scratch.write("a.set", contentOf(realData("formats/mne/test_raw_h5.set")))).eeg.value();
    EXPECT_EQ(std::tuple(eeg.channels.size(), eeg.samples, eeg.sampleRateHz), std::tuple(32U, 30'504, 128));
    EXPECT_EQ(eeg.eventCounts(), (QMap<QString, int>{{"rt", 74}, {"square", 80}}));
}

TEST(Gdf, TakesTheRateOfTheEegAndResamplesTheRest) {
    const Scratch scratch;
    QByteArray file = sampleGdf();
    constexpr int samplesOfThird = 256 + 3 * 216 + 8;
    file[samplesOfThird] = 50;
    for (int record = 3; record >= 0; --record) {
        file.remove(1024 + 600 * record + 500, 100);
    }
    const Recording recording = readRecording(scratch.write("a.gdf", file));
    EXPECT_EQ(largestError(recording.eeg.value().microvolts.topRows(2), sampleEeg().microvolts.topRows(2)), 0);
    EXPECT_THAT(recording.warnings, testing::ElementsAre(says("VEOG", "from 50 to 100 Hz")));
}

} // namespace
} // namespace aurium::test
