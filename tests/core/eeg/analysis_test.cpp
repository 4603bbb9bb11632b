#include "core/eeg/filtering.h"
#include "core/eeg/grand_average.h"
#include "core/eeg/measures.h"
#include "core/simulation/eeg_cohort.h"
#include "core/statistics/roc.h"
#include "tests/core/eeg/analysing.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

constexpr int rowOfCz = 13;

Eeg oddball(double blinksPerMinute, std::uint64_t seed = 1) {
    SimulatedBrain brain;
    brain.blinksPerMinute = blinksPerMinute;
    Random random = makeRandom(seed);
    return simulateOddball(brain, {250, 100}, random);
}

TEST(Analysis, FindsWhatWasPlanted) {
    const EegAnalysis analysis = analyse({oddball(0, 1), oddball(0, 2), oddball(0, 3), oddball(0, 4)});
    EXPECT_EQ(analysis.keptText(), "Kept 80 of 80 targets and 320 of 320 standards.");
    EXPECT_NEAR(findP300(analysis)->microvolts, 18.7, 1.5);
    EXPECT_NEAR(findP300(analysis)->latencyMs, 335, 15);
    EXPECT_NEAR(findPeak(analysis, ErpComponent::Mmn)->microvolts, -3.1, 1.2);
    EXPECT_NEAR(prestimulusAlpha(analysis)->microvoltsSquared, 4.5, 1.5);
    EXPECT_EQ(prestimulusAlpha(analysis)->frequencyHz, 10);
}

TEST(Analysis, TellsEvokedFromOngoingRhythms) {
    Eeg eeg = oddball(0);
    const Eigen::ArrayXf seconds = Eigen::ArrayXf::LinSpaced(eeg.samples, 0, static_cast<float>(eeg.samples - 1) / 250);
    eeg.microvolts.rowwise() = 3 * (2 * M_PI * 11 * seconds).sin().matrix().transpose();
    for (const auto& event : eeg.events) {
        eeg.microvolts.middleCols(event.sample, 200).rowwise() +=
            2 * (2 * M_PI * 5 * seconds.head(200)).sin().matrix().transpose();
    }
    const EegAnalysis analysis = analyse({eeg});
    EXPECT_THAT(*prestimulusAlpha(analysis), testing::FieldsAre(testing::DoubleNear(9, 0.4), 11));
    EXPECT_THAT(*evokedTheta(analysis), testing::FieldsAre(testing::DoubleNear(4, 0.3), 5));
}

class IcaOnBlinks : public testing::TestWithParam<bool> {};

TEST_P(IcaOnBlinks, RemovesThemWithoutHarmingTheP300) {
    Eeg blinking = oddball(25);
    if (!GetParam()) {
        keepChannels(blinking, blinking.rowsOf(ChannelKind::Eeg));
    }
    const auto signalOf = [](const Eeg& eeg, Cleaning cleaning) {
        return prepareRun(runOf(eeg), cleaned(cleaning), 250).eeg.microvolts;
    };
    const Matrix truth = signalOf(oddball(0), Cleaning::None);
    EXPECT_GT(largestError(signalOf(blinking, Cleaning::None), truth), 80);
    EXPECT_LT(largestError(signalOf(blinking, Cleaning::Standard), truth), 10);

    const EegAnalysis analysis = analyse({blinking}, {});
    EXPECT_EQ(analysis.to(Condition::Target).count, 20);
    EXPECT_NEAR(findP300(analysis)->microvolts / findP300(analyse({oddball(0)}))->microvolts, 1, 0.1);
}

INSTANTIATE_TEST_SUITE_P(Analysis, IcaOnBlinks, testing::Bool(),
                         [](const auto& one) { return one.param ? "WithEog" : "WithoutEog"; });

TEST(Analysis, DropsNoComponentWhereThereAreNoBlinks) {
    Eeg eeg = oddball(0);
    EXPECT_THAT(decompose(eeg).droppedComponents(), testing::IsEmpty());
    keepChannels(eeg, eeg.rowsOf(ChannelKind::Eeg));
    EXPECT_THAT(decompose(eeg).droppedComponents(), testing::IsEmpty());
}

TEST(Analysis, InterpolatesBadChannels) {
    Eeg eeg = oddball(12);
    Random random = makeRandom(2);
    eeg.microvolts.row(rowOfCz).tail(eeg.samples / 3).setConstant(5);
    eeg.microvolts.row(3) += 60 * whiteNoise(eeg.samples, random).transpose();
    const EegAnalysis analysis = analyse({eeg}, {});
    EXPECT_THAT(analysis.runs[0].notes, testing::ElementsAre(says("F3 is noisy", "repaired"), says("Cz is flat")));
    EXPECT_EQ(analysis.to(Condition::Target).count, 20);
    const MeasureOptions atCz{{"Cz"}};
    EXPECT_NEAR(findP300(analysis, atCz)->microvolts / findP300(analyse({oddball(0)}), atCz)->microvolts, 1, 0.15);
}

TEST(Analysis, KeepsTheReasonOfEveryDroppedTrial) {
    Eeg eeg = oddball(0);
    keepChannels(eeg, {4, rowOfCz});
    eeg.microvolts.row(1).segment(eeg.events[3].sample + 50, 25).array() += 300;
    eeg.segmentStarts.push_back(eeg.events[7].sample + 20);
    const DropLog log = analyse({eeg}, {}).runs[0];
    EXPECT_THAT(log.notes, testing::ElementsAre(says("ICA was skipped")));
    EXPECT_THAT(log.trials[3].fateText(), says("µV at Cz"));
    EXPECT_EQ(log.trials[7].fate, Trial::Fate::Incomplete);
    EXPECT_THAT(log.trials, testing::Contains(testing::Property(&Trial::isKept, false)).Times(2));

    eeg.microvolts *= 100;
    EXPECT_THAT(analyse({eeg}, {}).runs[0].notes.back(), says("most trials", "autoreject"));
}

TEST(Analysis, DropsAJumpByItsGradient) {
    Matrix signal = Matrix::Zero(1, 100);
    signal.rightCols(40).setConstant(60);
    const TrialLayout layout{{"Cz"}, 1000, true, 20, 100};
    std::vector<Trial> trials(1);
    rejectByLimits(trials, {signal, layout}, layout.channels, {0});
    EXPECT_EQ(trials[0].fateText(), "60 µV/ms at Cz");
}

TEST(Autoreject, RemovesArtefactsButNotTheResponse) {
    Eeg eeg = oddball(0);
    Random random = makeRandom(2);
    for (const int trial : {5, 33, 71}) {
        eeg.microvolts.middleCols(eeg.events[trial].sample, 100) += 200 * whiteNoise(3100, random).reshaped(31, 100);
    }
    eeg.microvolts.row(rowOfCz).segment(eeg.events[50].sample, 100) += 200 * whiteNoise(100, random).transpose();
    const EegAnalysis analysis = analyse({eeg}, cleaned(Cleaning::Autoreject));
    const auto& trials = analysis.runs[0].trials;
    EXPECT_THAT((std::array{trials[5].fate, trials[33].fate, trials[71].fate}), testing::Each(Trial::Fate::Autoreject));
    EXPECT_THAT(trials[50].repaired, testing::Contains(rowOfCz));
    EXPECT_GE(analysis.to(Condition::Target).count, 16);
    EXPECT_LT(largestError(analysis.to(Condition::Standard).mean, analyse({oddball(0)}).to(Condition::Standard).mean),
              1);
}

TEST(Autoreject, RefusesTooFewChannels) {
    Eeg eeg = oddball(0);
    keepChannels(eeg, {0, 1, 2});
    EXPECT_THAT(refusalOf([&] { analyse({eeg}, cleaned(Cleaning::Autoreject)); }), says("run", "4 channels"));
}

TEST(Analysis, NeverFiltersAcrossASegmentsEnd) {
    Eeg eeg = oddball(0);
    eeg.segmentStarts.push_back(5000);
    Eeg jumping = eeg;
    jumping.microvolts.leftCols(5000).array() += 2000;
    bandPass(eeg, {0.5, 30});
    bandPass(jumping, {0.5, 30});
    EXPECT_LT(largestError(jumping.microvolts, eeg.microvolts), 0.01);
}

TEST(Analysis, Rereferences) {
    EegSettings settings = cleaned(Cleaning::None);
    settings.reference = averageReference;
    EXPECT_LT(analyse({oddball(0)}, settings).to(Condition::Target).mean.colwise().sum().cwiseAbs().maxCoeff(), 1e-3);
    settings.reference = "cz";
    EXPECT_EQ(analyse({oddball(0)}, settings).to(Condition::Target).mean.row(rowOfCz).norm(), 0);
    settings.reference = "M1,M2";
    EXPECT_THAT(refusalOf([&] { analyse({oddball(0)}, settings); }), says("M1,M2", "TP9"));
}

TEST(Analysis, PoolsRunsOfDifferentLayouts) {
    Eeg other = oddball(0);
    resampleTo(other, 500);
    other.microvolts.colwise().reverseInPlace();
    std::reverse(other.channels.begin(), other.channels.end());
    other.channels[1].name = "EEG O2-Ref";
    other.channels[2].kind = ChannelKind::Other;
    const EegAnalysis pooled = analyse({oddball(0), other});
    EXPECT_EQ(pooled.to(Condition::Target).count, 40);
    EXPECT_EQ(pooled.layout.channels.size(), 29);
    EXPECT_NEAR(findP300(pooled)->microvolts, findP300(analyse({oddball(0)}))->microvolts, 0.05);
}

TEST(Analysis, GivesARestingSineItsPowerInItsBand) {
    Random random = makeRandom(1);
    Eeg eeg = simulateRest({}, 20, random);
    eeg.microvolts.rowwise() =
        4 * Eigen::ArrayXf::LinSpaced(eeg.samples, 0, 2 * M_PI * 10.3 * 20).sin().matrix().transpose();
    const auto measures = measuresOf(analyse({eeg}, {}), {});
    EXPECT_NEAR(measures.at(2).value.value(), 4 * 4 / 2.0, 0.08);
    EXPECT_NEAR(measures.at(3).value.value(), 0, 0.01);
}

TEST(GrandAverage, WeighsPeopleAlikeWithErrorsBetweenThem) {
    const EegAnalysis first = analyse({oddball(0)});
    const EegAnalysis second = analyse({oddball(0, 2), oddball(0, 3)});
    GrandAverage average(first.layout);
    average.add(first);
    average.add(second);
    const Response& one = first.to(Condition::Target);
    const Response& other = second.to(Condition::Target);
    const Response both = average.result().to(Condition::Target);
    EXPECT_LT(largestError(both.mean, (one.mean + other.mean) / 2), 1e-5);
    EXPECT_LT(largestError(both.standardError.bottomRows(30), (one.mean - other.mean).cwiseAbs() / 2), 1e-4);
    EXPECT_LT(largestError(both.maps[5].total, (one.maps[5].total + other.maps[5].total) / 2), 1e-4);
}

TEST(SimulatedBrains, HaveHongsMeans) {
    Random random = makeRandom(1);
    const auto brains = drawBrains(2000, random);
    std::array<double, 2> means{};
    for (std::size_t patient = 0; patient < brains.size(); ++patient) {
        means[patient % 2] += brains[patient].p300Microvolts / 1000;
    }
    EXPECT_THAT(means, testing::ElementsAre(testing::DoubleNear(7.9, 1e-6), testing::DoubleNear(18.7, 1e-6)));
}

TEST(SimulatedBrains, OverlapBetweenTheGroups) {
    Random random = makeRandom(1);
    const auto brains = drawBrains(2000, random);
    std::vector<Scored> scores;
    scores.reserve(brains.size());
    for (std::size_t patient = 0; patient < brains.size(); ++patient) {
        scores.push_back({-brains[patient].p300Microvolts, patient % 2 == 0});
    }
    EXPECT_NEAR(areaUnderRoc(scores).value(), 0.85, 0.03);
}

} // namespace
} // namespace aurium::test
