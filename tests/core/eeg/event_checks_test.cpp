#include "core/eeg/event_checks.h"
#include "core/eeg/filtering.h"
#include "core/eeg/rejection.h"
#include "tests/support/checks.h"

namespace aurium::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

/// A silent run at 100 Hz with a stimulus every 2 s from then on: first the targets, 2, and then the standards, 1.
Eeg runWithStimuli(int targets, int standards) {
    Eeg eeg;
    eeg.sampleRateHz = 100;
    eeg.samples = 200L * (targets + standards + 1);
    eeg.channels = {{"Cz"}, {"Pz"}};
    eeg.microvolts = Matrix::Zero(2, eeg.samples);
    for (int index = 0; index < targets + standards; ++index) {
        eeg.events.push_back({200L * (index + 1), index < targets ? "2" : "1"});
    }
    eeg.paradigm = {{"2"}, {"1"}, Task::Unknown};
    return eeg;
}

std::vector<Trial::Fate> fatesIn(const EegHeader& eeg) {
    Messages notes;
    const std::vector<Trial> trials = findTrials(eeg, sharedLayout({&eeg}, {}, notes));
    std::vector<Trial::Fate> fates(trials.size());
    std::transform(trials.begin(), trials.end(), fates.begin(), std::mem_fn(&Trial::fate));
    return fates;
}

TEST(TrialSelection, DropsThoseThatTouchABadStretchAtAnyRate) {
    Eeg eeg = runWithStimuli(3, 0);
    eeg.markBad({310, 50});
    for (const double rateHz : {100, 250, 64}) {
        resampleTo(eeg, rateHz);
        EXPECT_THAT(fatesIn(eeg), ElementsAre(Trial::Fate::Kept, Trial::Fate::BadStretch, Trial::Fate::Kept)) << rateHz;
    }
}

TEST(TrialSelection, DropsOneThatReachesAcrossAGap) {
    Eeg eeg = runWithStimuli(2, 0);
    eeg.segmentStarts = {0, 299};
    EXPECT_THAT(fatesIn(eeg), ElementsAre(Trial::Fate::Incomplete, Trial::Fate::Kept));
}

TEST(TrialSelection, KeepsOneThatEndsAtAGapWithNothingFromBeyondIt) {
    Eeg eeg = runWithStimuli(2, 0);
    eeg.segmentStarts = {0, 300};
    eeg.microvolts.rightCols(eeg.samples - 300).setConstant(3000);
    Messages notes;
    const TrialLayout layout = sharedLayout({&eeg}, {}, notes);
    const Trial first = findTrials(eeg, layout).front();
    EXPECT_TRUE(first.isKept());
    EXPECT_TRUE(TrialCutter(eeg.microvolts, layout).channel(first, 0).isZero());
}

TEST(TrialSelection, CountsNoNeighbourInAFileCutIntoTrials) {
    Eeg eeg = runWithStimuli(1, 0);
    eeg.segmentStarts = {0, 200};
    eeg.samplesBeforeStimulus = 50;
    eeg.events = {{50, "2"}, {150, "2"}, {250, "2"}};
    EXPECT_THAT(fatesIn(eeg), ElementsAre(Trial::Fate::Kept, Trial::Fate::Kept));
}

TEST(TrialSelection, CountsAStimulusWithTwoCodesOnce) {
    Eeg eeg = runWithStimuli(1, 0);
    eeg.events.push_back({200, "high"});
    eeg.paradigm.targets.append("high");
    EXPECT_THAT(fatesIn(eeg), ElementsAre(Trial::Fate::Kept));
}

TEST(MarkedChannel, IsBadEvenWithoutCleaning) {
    Eeg eeg = runWithStimuli(1, 4);
    eeg.channels[1].markedBad = true;
    EegSettings settings;
    settings.cleaning = Cleaning::None;
    const PreparedRun prepared = prepareRun({"a", eeg, [&](const Progress&) { return eeg; }}, settings, 100);
    EXPECT_THAT(prepared.unrepaired, ElementsAre(1));
    EXPECT_THAT(prepared.notes, ElementsAre(says("Pz", "marked as bad")));
}

TEST(EventChecks, DoubtTargetsThatOutnumberTheStandardsNamedOrNot) {
    EXPECT_THAT(paradigmWarnings(runWithStimuli(10, 30)), IsEmpty());
    Eeg swapped = runWithStimuli(30, 10);
    EXPECT_THAT(paradigmWarnings(swapped), ElementsAre(says("30 targets", "10 other")));
    swapped.paradigm.standards.clear();
    EXPECT_THAT(paradigmWarnings(swapped), ElementsAre(says("30 targets", "10 other")));
}

TEST(EventChecks, DoubtATargetThatIsAlsoAStandard) {
    Eeg eeg = runWithStimuli(2, 10);
    eeg.events.insert(eeg.events.begin(), {197, "1"});
    EXPECT_THAT(paradigmWarnings(eeg), ElementsAre(says("1 of 2 targets")));
}

TEST(EventChecks, NameThePersonWhoseCountsDifferFromTheCohorts) {
    StimulusCounts counts;
    counts.add("A", runWithStimuli(20, 80));
    counts.add("B", runWithStimuli(12, 40));
    counts.add("B", runWithStimuli(12, 40));
    EXPECT_THAT(counts.warnings(), IsEmpty());
    counts.add("C", runWithStimuli(50, 80));
    EXPECT_THAT(counts.warnings(), ElementsAre(says("“C” has 50 targets", "about 24")));
}

} // namespace
} // namespace aurium::test
