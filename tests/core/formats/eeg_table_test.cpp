#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

Recording readEegText(const QByteArray& text, const ReadOptions& options = {}) {
    const Scratch scratch;
    return readRecording(scratch.write("a.csv", text), options);
}

/// At 256 Hz, with the sample's number as its value.
QByteArray tableWithTimes(int samples, const std::function<double(int)>& timeOf) {
    QString text = "timestamps,TP9,AF7 (mV),Right AUX,Marker0\n";
    for (int sample = 0; sample < samples; ++sample) {
        text += QString("%1,%2,0.001,7,%3\n")
                    .arg(1.5e9 + timeOf(sample), 0, 'f', 3)
                    .arg(sample)
                    .arg(sample % 1000 < 3 ? 2 : 0);
    }
    return text.toUtf8();
}

TEST(EegTable, TakesTheRateFromStampsThatJitterRepeatAndStepBack) {
    const Eeg eeg = readEegText(tableWithTimes(3000, [](int sample) {
                        return (sample + (sample * 7 % 5 - 2) * 3) / 256.0;
                    })).eeg.value();
    EXPECT_EQ(eeg.sampleRateHz, 256);
    EXPECT_EQ(eeg.segmentStarts.size(), 1U);
    EXPECT_EQ(eeg.microvolts(1, 5), 1);
    EXPECT_EQ(eeg.namesOf(ChannelKind::Other), QStringList{"Right AUX"});
    EXPECT_EQ(eeg.eventCounts().value("2"), 3) << "a held marker is one event";
}

TEST(EegTable, BreaksAtAPauseWithoutBendingTheRate) {
    const Eeg eeg = readEegText(tableWithTimes(3000, [](int sample) {
                        return sample / 256.0 + (sample < 1000 ? 0 : 60);
                    })).eeg.value();
    EXPECT_EQ(eeg.sampleRateHz, 256);
    EXPECT_THAT(eeg.segmentStarts, testing::ElementsAre(0, 1000));
}

TEST(EegTable, BreaksWhereRowsWereLost) {
    const auto timeOf = [](int sample) { return sample / 256.0 + (sample < 1000 ? 0 : 0.25); };
    const Eeg eeg = readEegText(tableWithTimes(3000, timeOf)).eeg.value();
    EXPECT_EQ(eeg.sampleRateHz, 256);
    EXPECT_THAT(eeg.segmentStarts, testing::ElementsAre(0, 1000));
}

TEST(EegTable, MayBeLongerThanOtherTablesAndStillNamesTheRowOfAFault) {
    QByteArray text = tableWithTimes(110'000, [](int sample) { return sample / 256.0; }).replace('\n', "\r\n");
    EXPECT_EQ(
        largestError(readEegText(text).eeg->microvolts.row(0), Eigen::RowVectorXd::LinSpaced(110'000, 0, 109'999)), 0);
    EXPECT_THAT(refusalOf([&] { readEegText(text.replace(",105000,", ",,")); }), says("a.csv", "row 105002", "empty"));
}

TEST(EegTable, AsksForTheRateWhereThereAreNoTimes) {
    const QByteArray untimed = "Fz,Cz\n" + QByteArray("1,2\n-3,4\n").repeated(50);
    EXPECT_THAT(refusalOf([&] { readEegText(untimed); }), says("--rate"));
    EXPECT_EQ(readEegText(untimed, {250}).eeg->sampleRateHz, 250);
}

TEST(EegTable, IsNotAnAbrThatIsTitledByElectrodes) {
    EXPECT_FALSE(readEegText(zigzagTable("Cz-M1,Cz-M2", 1).replace("1\n", "1,2\n") + ",2").eeg);
}

TEST(EegTable, TakesARowOfUnitsAndLeavesOutAColumnOfNotes) {
    const Recording recording =
        readEegText(sampleEegTable().replace("\n", ",seen\n").replace("Marker,seen", "Marker,Notes\ns,mV,µV,µV,-,-"));
    EXPECT_EQ(
        largestError(recording.eeg->microvolts, Eigen::Vector3f(1000, 1, 1).asDiagonal() * sampleEeg().microvolts), 0);
    EXPECT_THAT(recording.warnings, testing::ElementsAre(says("Notes", "left out")));
}

TEST(EegTable, DoubtsValuesThatAreInVolts) {
    const QByteArray volts = "Fz,Cz\n" + QByteArray("1e-5,2e-5\n-3e-5,4e-5\n").repeated(50);
    EXPECT_THAT(plausibilityWarnings(readEegText(volts, {250})), testing::ElementsAre(says("too small", "unit")));
}

} // namespace
} // namespace aurium::test
