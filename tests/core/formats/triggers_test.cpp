#include "core/formats/eeg/triggers.h"
#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"
#include "tests/support/properties.h"

#include <cmath>

namespace aurium::test {
namespace {

class Triggers : public testing::Test {
public:
    Messages warnings;

    /// Returns the events as "code@sample" of a channel at 100 Hz, given as values and how many samples each lasts.
    QString eventsOf(const std::vector<std::pair<int, int>>& plateaus) {
        std::vector<int> values;
        for (const auto& [value, length] : plateaus) {
            values.insert(values.end(), length, value);
        }
        QStringList found;
        for (const auto& [sample, code] : triggerEvents(values, 100, "Status", warnings)) {
            found.append(code + '@' + QString::number(sample));
        }
        return found.join(' ');
    }
};

TEST_F(Triggers, DoNotRepeatACodeWhenAButtonIsReleased) {
    EXPECT_EQ(eventsOf({{0, 10}, {2, 10}, {258, 10}, {2, 10}, {0, 10}}), "2@10 256@20");
    EXPECT_EQ(eventsOf({{0, 10}, {2, 10}, {130, 10}, {2, 10}, {0, 10}}), "2@10 128@20");
    EXPECT_EQ(eventsOf({{0, 10}, {2, 10}, {8, 10}, {2, 10}, {0, 10}, {2, 10}}), "2@10 8@20 2@50");
    EXPECT_THAT(warnings, testing::Contains(says("Status", "button")));
}

TEST_F(Triggers, GiveAButtonThatOutlastsTheCodeOnce) {
    EXPECT_EQ(eventsOf({{0, 10}, {2, 10}, {130, 10}, {128, 10}, {0, 10}}), "2@10 128@20");
}

TEST_F(Triggers, FindACodeThatComesWhileAButtonIsHeld) {
    EXPECT_EQ(eventsOf({{0, 10}, {256, 10}, {258, 10}, {256, 10}, {0, 10}}), "256@10 2@20");
    EXPECT_EQ(eventsOf({{0, 10}, {258, 10}, {2, 10}, {0, 10}}), "2@10 256@10");
}

TEST_F(Triggers, KeepCodesThatReplaceEachOther) {
    EXPECT_EQ(eventsOf({{0, 10}, {1, 10}, {3, 10}, {0, 10}, {3, 10}, {1, 10}, {0, 10}}), "1@10 3@20 3@40 1@50");
    EXPECT_EQ(eventsOf({{2, 10}, {1, 10}, {3, 10}, {1, 10}}), "1@10 3@20 1@30");
    EXPECT_THAT(warnings, testing::IsEmpty());
}

TEST_F(Triggers, MakeOneCodeOfBitsThatChangeASampleApart) {
    EXPECT_EQ(eventsOf({{0, 10}, {1, 1}, {3, 5}, {2, 1}, {0, 10}, {4, 1}, {5, 1}, {7, 3}, {0, 5}}), "3@10 7@27");
}

TEST_F(Triggers, KeepPulsesOfOneSample) {
    EXPECT_EQ(eventsOf({{0, 10}, {1, 1}, {0, 1}, {3, 1}, {0, 10}, {2, 5}, {0, 1}}), "1@10 3@12 2@23");
}

TEST_F(Triggers, KeepPulsesOnAChannelThatRestsAboveZero) {
    std::vector<std::pair<int, int>> plateaus{{6, 10}};
    for (int pulse = 0; pulse < 30; ++pulse) {
        plateaus.insert(plateaus.end(), {{64, 1}, {6, 9}});
    }
    EXPECT_EQ(eventsOf(plateaus).count("64@"), 30);
}

RC_GTEST_PROP(TriggerChannel, GivesTheCodesSentWhateverTheSkewAndTheButtons, ()) {
    std::vector<int> values(4000);
    std::vector<int> sent;
    for (int onset = 100; onset < 3900; onset += 100) {
        const int code = sent.emplace_back(anyWhole(1, 255));
        std::fill_n(values.begin() + onset, 50, code);
        values[onset] &= anyWhole(0, 255);
        values[onset + 49] &= anyWhole(0, 255);
        const auto pressed = values.begin() + onset + anyWhole(5, 40);
        std::for_each_n(pressed, anyWhole(0, 1) * anyWhole(2, 50), [](int& value) { value |= 256; });
    }
    Messages warnings;
    std::vector<int> found;
    for (const Event& event : triggerEvents(values, 100, "Status", warnings)) {
        if (event.code != "256") {
            found.push_back(event.code.toInt());
        }
    }
    RC_ASSERT(found == sent);
}

TEST(TriggerWaveform, GivesNoEventsInEdfOrBdf) {
    for (const auto& [isBdf, size] : {std::pair{true, 900}, {true, 20}, {false, 20}}) {
        EdfFile file(isBdf);
        file.channels.back() = {"Trigger", "uV", {"-1000", "1000", "-1000", "1000"}, {}};
        for (int sample = 0; sample < 400; ++sample) {
            file.channels.back().digital.push_back(static_cast<int>(size * std::sin(sample / 7.0)));
        }
        const Scratch scratch;
        const Recording recording = readRecording(scratch.write("a.edf", file.bytes()));
        EXPECT_THAT(recording.eeg->events, testing::IsEmpty()) << size;
        EXPECT_THAT(recording.warnings, testing::ElementsAre(says("waveform")));
    }
}

} // namespace
} // namespace aurium::test
