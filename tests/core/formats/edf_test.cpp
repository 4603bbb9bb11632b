#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

class Edf : public testing::Test {
public:
    Scratch scratch;
    EdfFile file;

    [[nodiscard]] Recording read() const { return readRecording(scratch.write("a.edf", file.bytes())); }
};

TEST_F(Edf, TakesAnUnknownLengthFromTheFileSize) {
    file.records = "-1";
    EXPECT_EQ(read().eeg->samples, 400);
    EXPECT_THAT(read().warnings, testing::ElementsAre(says("file's size")));
}

TEST_F(Edf, TakesNoMemoryOnTheHeadersWord) {
    file.records = "99999999";
    EXPECT_EQ(read().eeg->samples, 400);
}

TEST_F(Edf, OpensWithAStartDateOfZeros) {
    EXPECT_EQ(read().statedDate, QDate(2024, 3, 5));
    file.recording = "";
    file.date = "00.00.00";
    EXPECT_FALSE(read().statedDate.isValid());
    EXPECT_THAT(read().warnings, testing::ElementsAre(says("no valid date")));
}

TEST_F(Edf, ReadsSeveralAnnotationChannelsInLatin1AndUtf8) {
    file.addAnnotations({"+0.1|Augen ge\366ffnet|", "", "+2.25|눈|Ton|", ""});
    EXPECT_EQ(read().eeg->eventCounts().keys(), (QStringList{"1", "2", "Augen geöffnet", "Ton", "눈"}));
    EXPECT_EQ(read().eeg->channels.size(), 3U);
}

TEST_F(Edf, KnowsEverySpellingOfMicrovolts) {
    for (const char* unit : {"UV", "uv", "\xB5V", "µV", "μV", "\x83\xCAV", "", "microV"}) {
        file.channels[0].unit = unit;
        EXPECT_EQ(read().eeg->channels[0].kind, ChannelKind::Eeg) << unit;
        EXPECT_EQ(read().eeg->microvolts.row(0), sampleEeg().microvolts.row(0)) << unit;
    }
}

TEST_F(Edf, TakesItsRateFromTheEegChannels) {
    file.channels.push_back({"ECG", "mV", {"-1", "1", "-1000", "1000"}, std::vector(1600, 250)});
    file.channels.push_back({"Temp", "degC", {"0", "100", "0", "100"}, {36, 37, 38, 39}});
    const Eeg eeg = read().eeg.value();
    EXPECT_EQ(eeg.sampleRateHz, 100);
    EXPECT_EQ(eeg.channels[3].kind, ChannelKind::Heart);
    EXPECT_LT(largestError(eeg.microvolts.row(3), Eigen::RowVectorXf::Constant(400, 250)), 1e-3);
    EXPECT_EQ(eeg.microvolts(4, 199), 37);
}

TEST_F(Edf, KeepsChannelsWithTheSameLabel) {
    file.channels[1].label = "Fz";
    EXPECT_EQ(read().eeg->namesOf(ChannelKind::Eeg), (QStringList{"Fz", "Fz"}));
}

TEST_F(Edf, TakesNoCounterOrContactQualityAsEeg) {
    for (const char* name : {"COUNTER", "INTERPOLATED", "RAW_CQ", "CQ_AF3", "GYROX", "Frames", "T8"}) {
        file.channels.push_back({name, "uV", {"0", "1000", "0", "1000"}, std::vector(400, 4)});
    }
    EXPECT_EQ(read().eeg->namesOf(ChannelKind::Eeg), (QStringList{"Fz", "Cz", "T8"}));
    EXPECT_THAT(read().warnings, testing::ElementsAre(says("Frames", "not taken as EEG")));
}

TEST_F(Edf, FollowsAnInvertedRange) {
    file.channels[0].ranges = {"500", "-500", "-1000", "1000"};
    EXPECT_EQ(read().eeg->microvolts.row(0), -sampleEeg().microvolts.row(0));
}

TEST_F(Edf, MakesSegmentsOfGapsAndPlacesEventsAfterThem) {
    file.variant = "EDF+D";
    file.channels.pop_back();
    file.addAnnotations({"+0||", "+1||\n+5|in the gap|", "+10||\n+10.5|after|", "+11||"});
    const Eeg eeg = read().eeg.value();
    EXPECT_THAT(eeg.segmentStarts, testing::ElementsAre(0, 200));
    EXPECT_THAT(eeg.events, testing::ElementsAre(testing::FieldsAre(250, "after")));
}

TEST_F(Edf, FollowsAGapInAFileThatClaimsToHaveNone) {
    file.channels.pop_back();
    file.addAnnotations({"+0||", "+1||", "+3||\n+3.5|after|", "+4||"});
    EXPECT_THAT(read().eeg->events, testing::ElementsAre(testing::FieldsAre(250, "after")));
}

TEST_F(Edf, TakesStuckBitsOutOfBioSemiTriggers) {
    file = EdfFile(true);
    for (int& status : file.channels.back().digital) {
        status |= 0xFF00;
    }
    EXPECT_EQ(Json(read().eeg->events), Json(sampleEeg().events));
    EXPECT_THAT(read().warnings, testing::ElementsAre(says("65280")));
}

TEST_F(Edf, TakesNoPlaceholderForAnId) {
    for (const char* code : {"X", "-1", "000", "Anonymous"}) {
        file.patient = code + QByteArray(" X X X");
        EXPECT_EQ(read().statedPatient.id, "") << code;
    }
}

TEST_F(Edf, OffersThePatientsDetailsAndRepeatsThemInNoMessage) {
    file.patient = "0042 F 03-FEB-1980 Code_Name";
    const Patient stated = read().statedPatient;
    EXPECT_EQ(std::tuple(stated.id, stated.name, stated.birthDate), std::tuple("0042", "Code Name", QDate(1980, 2, 3)));
    file.records = "four";
    EXPECT_THAT(refusalOf([this] { return read(); }),
                testing::AllOf(says("a.edf", "number of records"), testing::Not(says("Code"))));
}

} // namespace
} // namespace aurium::test
