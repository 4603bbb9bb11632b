#include "core/formats/eeg/markers.h"
#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"
#include "tests/support/packed_files.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

using testing::ElementsAre;
using testing::FieldsAre;

class Markers : public testing::Test {
public:
    Scratch scratch;

    [[nodiscard]] Recording withMarkerLines(const QByteArray& lines) const {
        BrainVisionFiles files;
        files.markers += lines;
        return readRecording(files.writeTo(scratch));
    }
    [[nodiscard]] Recording read(const EdfFile& file) const {
        return readRecording(scratch.write("a.edf", file.bytes()));
    }
};

TEST_F(Markers, AreToldByTheirText) {
    for (const char* text : {"boundary", "BAD boundary", "EDGE boundary", "New Segment/", "Comment/boundary"}) {
        EXPECT_TRUE(marksGap(text) && !marksBadStretch(text)) << text;
    }
    for (const char* text : {"BAD_movement", "bad blink", "BAD_ACQ_SKIP", "Bad Interval/", "Comment/BAD_"}) {
        EXPECT_TRUE(marksBadStretch(text) && !marksGap(text)) << text;
    }
    for (const char* text : {"badminton", "phrase boundary", "S  2"}) {
        EXPECT_FALSE(marksBadStretch(text) || marksGap(text)) << text;
    }
}

TEST_F(Markers, OfAResponseAreKeptApartFromAStimulusWithItsNumber) {
    const Eeg eeg =
        withMarkerLines("Mk5=Response,2,181,1,0\nMk6=Response,7,191,1,0\nMk7=Response,R  2,201,1,0").eeg.value();
    EXPECT_EQ(eeg.eventCounts().value("2"), 1);
    for (const auto& [typed, code] : {std::pair{"2", "2"},
                                      {"Stimulus/2", "2"},
                                      {"S 2", "2"},
                                      {"response/2", "Response/2"},
                                      {"Response/R 2", "R  2"},
                                      {"7", ""},
                                      {"Response/1", ""}}) {
        EXPECT_EQ(matchingCodes(eeg, {typed}).join(','), code) << typed;
    }
}

TEST_F(Markers, OfASecondTriggerChannelAreKeptApartUnlessTheyRepeatTheFirst) {
    EdfFile file(true);
    file.channels.push_back(file.channels.back());
    file.channels.back().label = "Trigger 2";
    file.channels.back().digital[200] += 2;
    EXPECT_EQ(read(file).eeg->eventCounts(), (QMap<QString, int>{{"1", 2}, {"2", 1}, {"Trigger 2/2", 1}}));
}

TEST_F(Markers, GiveBrainVisionsBadIntervalsAndGaps) {
    const Recording recording = withMarkerLines("Mk5=Bad Interval,UserDefined,11,20,0\nMk6=Comment,BAD_jaw,21,30,0\n"
                                                "Mk7=New Segment,,201,1,0\nMk8=Comment,boundary,101,1,0\n");
    EXPECT_THAT(recording.eeg->badStretches, ElementsAre(FieldsAre(10, 40)));
    EXPECT_THAT(recording.eeg->segmentStarts, ElementsAre(0, 100, 200));
    EXPECT_EQ(Json(recording.eeg->events), Json(sampleEeg().events));
    EXPECT_THAT(recording.warnings, ElementsAre(says("2 gaps"), says("as bad")));
}

TEST_F(Markers, MakeABadChannelOfOneThatIsBadThroughout) {
    const Eeg eeg = withMarkerLines("Mk5=Bad Interval,,1,400,2\n").eeg.value();
    EXPECT_TRUE(eeg.channels[1].markedBad && !eeg.channels[0].markedBad && eeg.badStretches.empty());
}

TEST_F(Markers, GiveAnEdfsBadStretchesAndGaps) {
    EdfFile file;
    file.addAnnotations({"+0.2~1.3|BAD_movement|", "", "+2.5|boundary|", "+3.5~9|bad end|"});
    const Eeg eeg = read(file).eeg.value();
    EXPECT_THAT(eeg.badStretches, ElementsAre(FieldsAre(20, 130), FieldsAre(350, 50)));
    EXPECT_THAT(eeg.segmentStarts, ElementsAre(0, 250));
    EXPECT_EQ(Json(eeg.events), Json(sampleEeg().events));
}

TEST_F(Markers, CountOnlyTheRecordedPartOfABadStretch) {
    EdfFile file;
    file.channels.pop_back();
    file.addAnnotations({"+0||", "+1||\n+5~5.5|BAD|", "+10||", "+11||"});
    EXPECT_THAT(read(file).eeg->badStretches, ElementsAre(FieldsAre(200, 50)));
}

TEST_F(Markers, GiveAGapWhereBioSemiResumedSaving) {
    EdfFile file(true);
    std::vector<int>& status = file.channels.back().digital;
    for (const int resumed : {0, 230}) {
        std::for_each_n(status.begin() + resumed, 8, [](int& bits) { bits |= 1 << 16; });
    }
    const Recording recording = read(file);
    EXPECT_THAT(recording.eeg->segmentStarts, ElementsAre(0, 230));
    EXPECT_THAT(recording.warnings, ElementsAre(says("1 gap")));
}

TEST_F(Markers, GiveAnEeglabFilesBadStretches) {
    EeglabFile file;
    file.setEvents({{"BAD_blink", 101}, {"EDGE boundary", 201}});
    const Eeg eeg = readRecording(scratch.write("a.set", file.bytes())).eeg.value();
    EXPECT_THAT(eeg.badStretches, ElementsAre(FieldsAre(100, 1)));
    EXPECT_THAT(eeg.segmentStarts, ElementsAre(0, 200));
}

RC_GTEST_PROP(BadStretches, CoverJustTheSamplesThatWereMarked, ()) {
    EegHeader eeg;
    eeg.samples = 100;
    std::vector<bool> marked(200);
    for (int count = anyWhole(0, 8); count > 0; --count) {
        const Segment stretch{anyWhole(0, 110), anyWhole(0, 20)};
        eeg.markBad(stretch);
        std::fill_n(marked.begin() + stretch.start, stretch.length, true);
    }
    for (Eigen::Index sample = 0; sample < 130; ++sample) {
        RC_ASSERT(eeg.touchesBadStretch({sample, 1}) == (sample < eeg.samples && marked[sample]));
    }
}

} // namespace
} // namespace aurium::test
