#include "core/base/random.h"
#include "core/eeg/electrodes.h"
#include "core/eeg/erp_calls.h"
#include "core/eeg/filtering.h"
#include "core/formats/readers.h"
#include "tests/core/eeg/analysing.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QDir>

#include <iostream>

// How often a component is called present in real EEG whose events are made up. docs/measurements.md has the figures.

namespace aurium::test {
namespace {

struct RealEeg {
    const char* name;
    const char* folder;
    const char* pattern;
    Cleaning cleaning;
    int drawsPerFile;
};

/// Returns the recording's midline channels, if it has any, at a rate that keeps the test quick.
Eeg slimRecording(const QString& path) {
    Eeg eeg = readRecording(path).eeg.value();
    keepChannels(eeg, eeg.rowsOf(ChannelKind::Eeg));
    if (auto rows = findElectrodes(eeg.namesOf(ChannelKind::Eeg), {"Fz", "Cz", "Pz"}); !rows.empty()) {
        std::sort(rows.begin(), rows.end());
        keepChannels(eeg, rows);
    }
    resampleTo(eeg, 128);
    return eeg;
}

/// Puts stimuli 0.5 to 1.5 s apart, of which one in four is a target. Every other draw names no standards.
void makeUpEvents(Eeg& eeg, int draw, Random& random) {
    eeg.events.clear();
    std::uniform_int_distribution gap(eeg.samplesIn(0.5), eeg.samplesIn(1.5));
    for (Eigen::Index sample = gap(random); sample < eeg.samples; sample += gap(random)) {
        eeg.events.push_back({sample, std::bernoulli_distribution(0.25)(random) ? "t" : "s"});
    }
    eeg.paradigm = {{"t"}, draw % 2 == 0 ? QStringList{"s"} : QStringList()};
}

class MadeUpEvents : public testing::TestWithParam<RealEeg> {};

TEST_P(MadeUpEvents, AreCalledPresentInAtMostOneRunInTwenty) {
    SKIP_WITHOUT_REAL_DATA();
    Random random = makeRandom(1);
    std::map<ErpComponent, std::array<int, 2>> presentOfAll;
    for (const QFileInfo& file : QDir(realData(GetParam().folder)).entryInfoList({GetParam().pattern})) {
        Eeg eeg = slimRecording(file.filePath());
        for (int draw = 0; draw < GetParam().drawsPerFile; ++draw) {
            makeUpEvents(eeg, draw, random);
            for (const ErpPeak& peak :
                 findPeaks(analyse({eeg}, cleaned(GetParam().cleaning), {/*averages=*/true, /*maps=*/false}))) {
                presentOfAll[peak.component][0] += peak.call() == ErpCall::Present ? 1 : 0;
                ++presentOfAll[peak.component][1];
            }
        }
    }
    ASSERT_EQ(presentOfAll.size(), allErpComponents.size());
    for (const auto& [component, counts] : presentOfAll) {
        std::cout << specOf(component).key << ": " << counts[0] << " of " << counts[1] << '\n';
        EXPECT_LE(counts[0], 0.05 * counts[1]) << specOf(component).key;
    }
}

INSTANTIATE_TEST_SUITE_P(RealEeg, MadeUpEvents,
                         testing::Values(RealEeg{"Auditory", "oddball-auditory", "*.csv", Cleaning::Standard, 100},
                                         RealEeg{"Visual", "oddball-p300", "*.vhdr", Cleaning::None, 200},
                                         RealEeg{"Resting", "eeg-resting", "*.edf", Cleaning::None, 8}),
                         [](const auto& one) { return one.param.name; });

TEST(ShuffledConditions, GiveAP300InAtMostOneRunInTwenty) {
    SKIP_WITHOUT_REAL_DATA();
    Random random = makeRandom(1);
    int present = 0;
    int runs = 0;
    for (const QFileInfo& file : QDir(realData("oddball-auditory")).entryInfoList({"*.csv"})) {
        Eeg eeg = slimRecording(file.filePath());
        eeg.paradigm = {{"2"}, {"1"}};
        for (int draw = 0; draw < 50; ++draw, ++runs) {
            for (Event& event : eeg.events) {
                event.code = std::bernoulli_distribution(0.28)(random) ? "2" : "1";
            }
            const EegAnalysis analysis = analyse({eeg}, {}, {/*averages=*/true, /*maps=*/false});
            present += testedPeak(analysis, findP300(analysis).value()).call() == ErpCall::Present ? 1 : 0;
        }
    }
    std::cout << "p300: " << present << " of " << runs << '\n';
    ASSERT_EQ(runs, 300);
    EXPECT_LE(present, 0.05 * runs);
}

} // namespace
} // namespace aurium::test
