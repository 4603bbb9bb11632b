#include "core/formats/cohort/bids_writer.h"
#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;

class BidsSidecars : public testing::Test {
public:
    Scratch scratch;
    EdfFile file;

    /// Writes a table with "|" between its cells and ";" between its rows.
    void addTable(const QString& name, QByteArray text) const {
        scratch.write("ds/" + name + ".tsv", text.replace('|', '\t').replace(';', '\n'));
    }
    void addEvents(int subject, const QByteArray& text) const {
        addTable(QString("sub-%1/eeg/sub-%1_task-odd_run-1_events").arg(subject), text);
    }
    [[nodiscard]] Recording read(int subject = 1) const {
        return readRecording(
            scratch.write(QString("ds/sub-%1/eeg/sub-%1_task-odd_run-1_eeg.edf").arg(subject), file.bytes()));
    }
    [[nodiscard]] QString codes(int subject = 1) const {
        QStringList all;
        const Eeg eeg = read(subject).eeg.value();
        for (const Event& event : eeg.events) {
            all.append(event.code);
        }
        return all.join(' ');
    }
};

TEST_F(BidsSidecars, AreInheritedFromTheNearestFolderThatHasOne) {
    addTable("task-odd_channels", "name|type;Fz|VEOG;Cz|EEG;VEOG|ECG");
    addTable("task-odd_events", "onset|trial_type;1|far");
    addTable("sub-1/sub-1_task-odd_events", "onset|trial_type;1|near");
    addTable("sub-1/eeg/sub-1_task-odd_run-2_events", "onset|trial_type;1|other");
    EXPECT_EQ(read().eeg->namesOf(ChannelKind::Eeg), QStringList{"Cz"});
    EXPECT_EQ(std::pair(codes(1), codes(2)), std::pair(QString("near"), QString("far")));
}

TEST_F(BidsSidecars, MarkChannelsAsBad) {
    addTable("channels", "name|type|status;CZ|EEG|bad;Fz|EEG|good;VEOG|EOG|n/a");
    EXPECT_THAT(read().eeg->channels,
                ElementsAre(FieldsAre("Fz", ChannelKind::Eeg, false), FieldsAre("Cz", ChannelKind::Eeg, true),
                            FieldsAre("VEOG", ChannelKind::Eye, false)));
}

TEST_F(BidsSidecars, NameAnAmplifiersChannelsInTheirOrder) {
    file = EdfFile(true);
    for (int row = 0; row < 3; ++row) {
        file.channels[row].label = "C" + QByteArray::number(row + 1);
    }
    addTable("channels", "name|type;C3|EEG;Pz|EEG;VEOG|VEOG");
    EXPECT_EQ(read().eeg->namesOf(ChannelKind::Eeg), (QStringList{"C3", "Pz"}));
    EXPECT_THAT(read().warnings, ElementsAre(says("by their order", "C1", "C3")));
}

TEST_F(BidsSidecars, AreDoubtedIfTheyListOtherChannels) {
    addTable("channels", "name|type;Fz|EEG;Oz|EEG");
    EXPECT_THAT(read().warnings, ElementsAre(says("lacks", "Oz")));
}

TEST_F(BidsSidecars, LeaveTheFilesMarkersIfTheyHaveNoCodes) {
    addEvents(1, "onset|duration;1|0;2|0");
    EXPECT_EQ(codes(), "1 2 1");
}

TEST_F(BidsSidecars, AddCodesUnderOtherTitlesToTheFilesMarkers) {
    for (const QByteArray title : {"event_type", "Ton"}) {
        addEvents(1, "onset|duration|" + title + ";0.5|0|low;1.5|0|high;3|0|low;3.5|0|low");
        EXPECT_EQ(codes(), "1 low 2 high 1 low low");
        EXPECT_THAT(read().warnings, ElementsAre(says(title)));
    }
}

TEST_F(BidsSidecars, GiveTheValuesIfTheyMeanTheSameInEveryFile) {
    addEvents(1, "onset|trial_type|value;1|standard|1;2|target|2");
    addEvents(2, "onset|trial_type|value;1|standard|1;2|target|2;3|novel|3");
    EXPECT_EQ(codes(2), "1 2 3");
}

TEST_F(BidsSidecars, GiveTheTypesIfTheValuesAreNumberedAnewInEachFile) {
    addEvents(1, "onset|trial_type|value;1|standard|1;2|target|2");
    addEvents(2, "onset|trial_type|value;0|BAD_|1;1|standard|2;2|target|3");
    for (const int subject : {1, 2}) {
        EXPECT_EQ(codes(subject), "standard target");
        EXPECT_THAT(read(subject).warnings, testing::Contains(says("different files", "trial_type")));
    }
}

TEST_F(BidsSidecars, OfOurOwnExportGiveEachRecordingItsOwnCodes) {
    addEvents(1, "onset|trial_type|value;1|standard|1;2|target|2");
    addEvents(2, "onset|trial_type|value;1|standard|2;2|target|1");
    saveBidsDescription(scratch.path("ds"), {}, {});
    EXPECT_EQ(codes(2), "2 1");
}

TEST_F(BidsSidecars, GiveTheTypesIfThoseAreTheTriggersNumbers) {
    addEvents(1, "onset|trial_type|value;0|0|1;1|1|2;2|2|3");
    EXPECT_EQ(codes(), "0 1 2");
}

TEST_F(BidsSidecars, KeepAResponseApartFromAStimulusWithItsNumber) {
    addEvents(1, "onset|trial_type|value;1|stimulus|1;2|stimulus|2;3|response|2");
    EXPECT_EQ(codes(), "1 2 response/2");
}

TEST_F(BidsSidecars, GiveGapsAndBadStretches) {
    addEvents(1, "onset|duration|trial_type|value;0.2|0.5|BAD_move|9;1|0|tone|1;2|30|STATUS|boundary");
    const Eeg eeg = read().eeg.value();
    EXPECT_THAT(eeg.badStretches, ElementsAre(FieldsAre(20, 50)));
    EXPECT_THAT(eeg.segmentStarts, ElementsAre(0, 200));
    EXPECT_EQ(codes(), "1");
}

TEST_F(BidsSidecars, AreWrittenWithoutQuotesOrGuards) {
    saveBidsTable(scratch.path("a.tsv"), {{"-1", "tone, high", "", "a\tb"}});
    EXPECT_EQ(contentOf(scratch.path("a.tsv")), "-1\ttone, high\tn/a\ta b\n");
}

TEST_F(BidsSidecars, ReadBackAsTheyWereWritten) {
    Eeg eeg = sampleEeg();
    eeg.channels[0] = {"A1,A2", ChannelKind::Eeg, true};
    eeg.events = {{50, "-1"}, {150, "tone, high"}, {180, "Response/2"}, {300, "7"}};
    eeg.paradigm = {{"tone, high"}, {"-1"}, Task::Unknown};
    eeg.segmentStarts = {0, 250};
    eeg.badStretches = {{10, 30}};
    Eeg back = readRecording(saveBidsEeg(scratch.path("sub-1_task-a"), eeg, /*simulated=*/false)).eeg.value();
    back.typicalMicrovolts = 0;
    EXPECT_EQ(Json(static_cast<const EegHeader&>(back)), Json(static_cast<const EegHeader&>(eeg)));
}

} // namespace
} // namespace aurium::test
