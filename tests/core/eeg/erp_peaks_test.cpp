#include "core/eeg/erp_calls.h"
#include "core/eeg/erp_text.h"
#include "core/eeg/filtering.h"
#include "core/simulation/eeg_signal.h"
#include "core/statistics/metrics.h"
#include "tests/core/eeg/analysing.h"
#include "tests/support/checks.h"

namespace aurium::test {
namespace {

/// Cz and Pz in white noise, with a bump after each target and after each of as many standards.
struct Planted {
    double targetMicrovolts = 10;
    double standardMicrovolts = 0;
    double latencyMs = 435;
    float noiseMicrovolts = 5;
    int targets = 30;
    std::uint64_t seed = 1;

    [[nodiscard]] Eeg eeg() const {
        constexpr Eigen::Index rateHz = 128;
        Eeg made;
        made.sampleRateHz = rateHz;
        made.samples = rateHz * (4 * Eigen::Index{targets} + 2);
        made.channels = {{"Cz"}, {"Pz"}};
        made.paradigm = {{"t"}, {"s"}};
        Random random = makeRandom(seed);
        std::normal_distribution<float> noise(0, noiseMicrovolts);
        made.microvolts = Matrix::NullaryExpr(2, made.samples, [&] { return noise(random); });
        const Eigen::ArrayXd ms = Eigen::ArrayXd::LinSpaced(rateHz + 1, 0, 1000);
        const Eigen::RowVectorXf bump = (-0.5 * ((ms - latencyMs) / 50).square()).exp().cast<float>().transpose();
        for (Eigen::Index stimulus = 0; stimulus < 2 * Eigen::Index{targets}; ++stimulus) {
            const bool isTarget = stimulus % 2 == 0;
            made.events.push_back({(2 * stimulus + 1) * rateHz, isTarget ? "t" : "s"});
            made.microvolts.middleCols(made.events.back().sample, bump.size()).rowwise() +=
                static_cast<float>(isTarget ? targetMicrovolts : standardMicrovolts) * bump;
        }
        return made;
    }
};

EegAnalysis averaged(const Eeg& eeg) {
    EegSettings settings = cleaned(Cleaning::None);
    settings.bandHz = {0, 30};
    return analyse({eeg}, settings, {/*averages=*/true, /*maps=*/false});
}

ErpPeak p300Of(const Eeg& eeg, const MeasureOptions& options = {}) {
    const EegAnalysis analysis = averaged(eeg);
    return testedPeak(analysis, findP300(analysis, options).value(), options);
}

TEST(ErpPeak, IsFoundBeyondHongsWindow) {
    const ErpPeak peak = p300Of(Planted().eeg());
    EXPECT_NEAR(peak.latencyMs, 435, 20);
    EXPECT_NEAR(peak.microvolts, 10, 1);
    EXPECT_EQ(peak.call(), ErpCall::Present);
    EXPECT_NEAR(peak.meanMicrovolts, 10 * 50 * std::sqrt(2 * M_PI) / 350, 3 * peak.meanError.value());
}

TEST(ErpPeak, AtTheEdgeOfAChosenWindowIsGivenWithAWarning) {
    const ErpPeak peak = p300Of(Planted().eeg(), {{}, hongP300Ms});
    EXPECT_NEAR(peak.latencyMs, 400, 4);
    EXPECT_EQ(peak.call(), ErpCall::Inconclusive);
    EXPECT_THAT(edgeWarnings({peak}), testing::ElementsAre(says("P300", "edge")));
    EXPECT_THAT(edgeWarnings({p300Of(Planted().eeg(), {{}, Span{300, 500}})}), testing::IsEmpty());
}

TEST(ErpPeak, IsALocalExtremumAndNotAHigherEdge) {
    Planted late;
    late.latencyMs = 640;
    late.targetMicrovolts = 30;
    Eeg eeg = Planted().eeg();
    eeg.microvolts += late.eeg().microvolts;
    EXPECT_NEAR(p300Of(eeg).latencyMs, 435, 25);
}

TEST(ErpPeak, LeavesOutABadChannelThatCannotBeRepaired) {
    Eeg eeg = Planted().eeg();
    eeg.microvolts.row(1).setZero();
    eeg.channels[1].markedBad = true;
    EXPECT_THAT(p300Of(eeg).channels, testing::ElementsAre(0));
    EXPECT_NEAR(p300Of(eeg).microvolts, 10, 1.5);
}

TEST(ErpPeak, HasStandardErrorsThatMatchItsSpreadOverSessions) {
    constexpr int sessions = 40;
    std::array<std::vector<double>, 3> values;
    std::array<double, 3> errors{};
    Planted planted;
    for (planted.seed = 1; planted.seed <= sessions; ++planted.seed) {
        const ErpPeak peak = p300Of(planted.eeg());
        const std::array parts{std::pair{peak.microvolts, peak.microvoltsError},
                               std::pair{peak.latencyMs, peak.latencyErrorMs},
                               std::pair{peak.meanMicrovolts, peak.meanError}};
        for (std::size_t part = 0; part < parts.size(); ++part) {
            values.at(part).push_back(parts.at(part).first);
            errors.at(part) += parts.at(part).second.value() / sessions;
        }
    }
    for (std::size_t part = 0; part < values.size(); ++part) {
        EXPECT_NEAR(errors.at(part) / spreadOf(values.at(part)).sd, 1, 0.3) << part;
    }
}

TEST(ErpCall, IsAbsentWhereQuietTrialsRuleTheComponentOut) {
    Planted none;
    none.targetMicrovolts = 0;
    EXPECT_EQ(p300Of(none.eeg()).call(), ErpCall::Absent);
}

TEST(ErpCall, IsInconclusiveWhereNoiseCouldHideTheComponent) {
    Planted none;
    none.targetMicrovolts = 0;
    none.noiseMicrovolts = 40;
    EXPECT_EQ(p300Of(none.eeg()).call(), ErpCall::Inconclusive);
}

TEST(ErpCall, IsNeverAbsentWhereTheComponentCouldNotHaveShown) {
    Planted none;
    none.targetMicrovolts = 0;
    Eeg elsewhere = none.eeg();
    elsewhere.channels = {{"AF7"}, {"AF8"}};
    EXPECT_EQ(p300Of(elsewhere).call(), ErpCall::Inconclusive);
    Eeg inMillivolts = none.eeg();
    inMillivolts.microvolts /= 1000;
    EXPECT_EQ(p300Of(inMillivolts).call(), ErpCall::Inconclusive);
}

TEST(ErpCall, IsInconclusiveWithTooFewTrials) {
    Planted few;
    few.targets = 4;
    const ErpPeak peak = p300Of(few.eeg());
    EXPECT_EQ(peak.call(), ErpCall::Inconclusive);
    EXPECT_EQ(peakBasisText(peak), "too few trials to test");
}

TEST(ErpCall, TakesNoWaveThatStandardsEvokeAlikeForAP300) {
    Planted alike;
    alike.standardMicrovolts = alike.targetMicrovolts;
    EXPECT_NE(p300Of(alike.eeg()).call(), ErpCall::Present);
}

TEST(ErpPeaks, HoldThePlantedN1AndP2OfTheStandards) {
    Random random = makeRandom(1);
    SimulatedBrain brain;
    brain.blinksPerMinute = 0;
    const ErpPeaks peaks = findPeaks(averaged(simulateOddball(brain, {125, 400}, random)));
    ASSERT_EQ(peaks.size(), 4U);
    EXPECT_THAT(peaks, testing::Each(testing::Property(&ErpPeak::call, ErpCall::Present)));
    EXPECT_NEAR(peaks[0].latencyMs, 100, 10);
    EXPECT_NEAR(peaks[0].microvolts, -2.5, 0.7);
    EXPECT_NEAR(peaks[1].latencyMs, 180, 15);
    EXPECT_EQ(peaks[1].wave, ErpWave::Standard);
}

TEST(ErpMarks, OverruleTheTestWithoutHidingIt) {
    const EegAnalysis analysis = averaged(Planted().eeg());
    const ErpPeaks picked = findPeaks(analysis);
    const ErpPeak moved = withMarks(picked, analysis, {{ErpComponent::P300, 500}}).back();
    EXPECT_EQ(moved.latencyMs, 500);
    EXPECT_NEAR(moved.microvolts, 4.3, 3 * moved.microvoltsError.value());
    EXPECT_FALSE(moved.latencyErrorMs);
    const ErpPeak removed = withMarks(picked, analysis, {{ErpComponent::P300, std::nullopt}}).back();
    EXPECT_EQ(peakTitle(removed), "P300: absent");
    EXPECT_EQ(peakBasisText(removed), "set by hand; test: present");
}

/// Returns the notes on a run of which ICA has dropped one component: this share of what Cz and Pz have in common.
Messages notesAfterDropping(const Eeg& eeg, float share) {
    EegRun run = runOf(eeg);
    run.decomposition = [share](const Eeg&, const Progress&) {
        Decomposition found;
        found.ica = {Matrix::Constant(1, 2, share / 2), Matrix::Ones(2, 1)};
        found.components.emplace_back().dropped = true;
        found.hasEyeChannels = true;
        return found;
    };
    Messages notes;
    return analyseRuns({run}, sharedLayout({&eeg}, {}, notes), {}).runs.at(0).notes;
}

TEST(IcaLoss, IsReportedWithItsSize) {
    const Messages notes = notesAfterDropping(Planted().eeg(), 0.4F);
    ASSERT_THAT(notes, testing::ElementsAre(says("ICA lowers the P300")));
    EXPECT_NEAR(notes[0].arguments().at(0).text().toDouble(), 4, 0.8);
    EXPECT_THAT(notesAfterDropping(Planted().eeg(), 0.05F), testing::IsEmpty());
}

TEST(IcaLoss, IsNotReportedForBlinksThatFallAtRandom) {
    Random random = makeRandom(1);
    SimulatedBrain brain;
    brain.blinksPerMinute = 25;
    Eeg eeg = simulateOddball(brain, {125, 100}, random);
    keepChannels(eeg, {0, 1, 4, 12, 13, 14, 23, 24, 25, 30});
    const EegAnalysis analysis = analyse({eeg}, {});
    EXPECT_THAT(analysis.runs[0].steps, testing::Contains(says("ICA removed 1 of")));
    EXPECT_THAT(analysis.runs[0].notes, testing::IsEmpty());
}

TEST(Ica, IsNotFittedToBadStretches) {
    Random random = makeRandom(1);
    Eeg eeg = simulateOddball({}, {125, 50}, random);
    keepChannels(eeg, {0, 1, 4, 12, 13, 14, 23, 24, 25, 30});
    eeg.markBad({2000, 2000});
    const Decomposition clean = decompose(eeg);
    eeg.microvolts.block(4, 2800, 1, 100).array() += 5000;
    EXPECT_NEAR(decompose(eeg).components.at(0).share, clean.components.at(0).share, 0.01);
}

} // namespace
} // namespace aurium::test
