#include "core/abr/findings.h"
#include "tests/support/abr_series.h"
#include "tests/support/checks.h"

namespace aurium::test {
namespace {

using Condition = AbrConditions;

AbrConditions leftClicks() {
    return with(rightClicks(), &Condition::ear, Ear::Left);
}

AbrConditions byBone(const AbrConditions& conditions) {
    return with(conditions, &Condition::transducer, Transducer::Bone);
}

EarFindings rightEarOf(const AbrVisit& visit, const ReviewStandards& standards = {}) {
    return findingsOf(visit.review(), standards).at(0);
}

TEST(Findings, GiveTheAirBoneGap) {
    const AbrVisit visit =
        AbrVisit().add(rightClicks(), {70, 60, 50}, {60}).add(byBone(rightClicks()), {30, 20, 10}, {20});
    EXPECT_EQ(rightEarOf(visit).thresholds.at(1), (QStringList{"click", "60 dB", "20 dB", "40 dB"}));
}

TEST(Findings, BoundTheGapWhereBoneWasNotTakenDown) {
    const AbrVisit visit = AbrVisit().add(rightClicks(), {70, 60, 50}, {60}).add(byBone(rightClicks()), {40, 30});
    EXPECT_EQ(rightEarOf(visit).thresholds.at(1).mid(2), (QStringList{"30 dB or lower", "≥ 30 dB"}));
}

TEST(Findings, GiveNoGapBetweenTwoReferences) {
    const AbrVisit visit =
        AbrVisit()
            .add(with(rightClicks(), &Condition::reference, LevelReference::PeSpl), {90, 80, 70}, {80})
            .add(with(byBone(rightClicks()), &Condition::reference, LevelReference::NHl), {30, 20, 10}, {20});
    EXPECT_EQ(rightEarOf(visit).thresholds.at(1).last(), "–");
}

TEST(Findings, WarnThatAnUnmaskedResponseMayHaveCrossedOver) {
    const auto cautionsFor = [](const AbrConditions& right, double leftDb) {
        return rightEarOf(AbrVisit()
                              .add(right, {80, 70, 60}, {70})
                              .add(leftClicks(), {leftDb + 10, leftDb, leftDb - 10}, {leftDb}))
            .cautions.join(' ');
    };
    EXPECT_THAT(cautionsFor(rightClicks(), 20), says("70 dB may be the other ear's"));
    EXPECT_THAT(cautionsFor(with(rightClicks(), &Condition::masked, true), 20), testing::Not(says("other ear")));
    EXPECT_THAT(cautionsFor(rightClicks(), 60), testing::Not(says("other ear")));
}

TEST(Findings, GiveARateStudysShiftWithoutFlaggingIt) {
    const EarFindings findings = rightEarOf(AbrVisit()
                                                .add(with(rightClicks(), &Condition::rateHz, 11.1), {80})
                                                .add(with(rightClicks(), &Condition::rateHz, 91.1), {80}, {0, 0.75}));
    EXPECT_THAT(findings.cautions, testing::IsEmpty());
    EXPECT_THAT(findings.notes, testing::Contains(says("From 11.1/s to 91.1/s", "80 dB", "+0.7")));
}

TEST(Findings, EstimateHearingOnlyWhereTheTableHolds) {
    const Condition tone = with(with(rightClicks(), &Condition::stimulus, Stimulus::tone(1000)), &Condition::reference,
                                LevelReference::NHl);
    const auto cellFor = [](const AbrConditions& conditions, const ReviewStandards& standards) {
        return rightEarOf(AbrVisit().add(conditions, {50, 40, 30}, {40, 1.2}), standards).thresholds.at(1).at(1);
    };
    ReviewStandards standards;
    EXPECT_EQ(cellFor(tone, standards), "40 dB nHL");
    standards.corrections = exampleCorrections();
    EXPECT_EQ(cellFor(tone, standards), "40 dB nHL (25 dB eHL)");
    EXPECT_EQ(cellFor(with(tone, &Condition::transducer, Transducer::Headphone), standards), "40 dB nHL");
    standards.ageYears = 0;
    EXPECT_EQ(cellFor(tone, standards), "40 dB nHL");
}

TEST(WaveIGrowth, IsTheSlopeOfItsAmplitudeOverLevel) {
    AbrSeries series = AbrVisit().add(rightClicks(), {90, 80, 60}).review().at(0);
    for (AbrLevel& level : series.levels) {
        level[WaveMeasure::AmplitudeI] = 0.012 * *level.db - 0.5;
    }
    EXPECT_NEAR(waveIGrowth(series).value(), 0.012, 1e-12);
    series.levels.pop_back();
    EXPECT_FALSE(waveIGrowth(series));
}

TEST(Norms, AreInterpolatedButNeverExtrapolated) {
    EXPECT_NEAR(exampleNorms().at(75, WaveMeasure::V)->mean, (5.47 + 5.64) / 2, 1e-9);
    EXPECT_FALSE(exampleNorms().at(95, WaveMeasure::V) || exampleNorms().at(35, WaveMeasure::I));
}

TEST(Norms, FlagADelayedEarBySign) {
    const AbrReview review = AbrVisit().add(rightClicks(), {75}).add(leftClicks(), {75}, {0, 0, 0.8}).review();
    const ReviewTable table = reviewTable(groupsOf(review).at(0), {});
    EXPECT_EQ(table.cells.at(1).join(' ').count("↑"), 0);
    EXPECT_EQ(table.cells.at(2).join(' ').count("↑"), 7) << "III, V, three intervals and two ear differences";
    EXPECT_THAT(table.notes.join(' '), says("Hood", "assumed to be in dB nHL"));
    EXPECT_THAT(findingsOf(review, {}).at(1).cautions,
                testing::ElementsAre(says("Outside the norms", "I–V↑ at 75 dB")));
}

TEST(Norms, SayWhyTheyDoNotFit) {
    const auto textFor = [](const AbrConditions& conditions, int ageYears) {
        const AbrReview review = AbrVisit().add(conditions, {75}, {0, 0, 0.8}).review();
        const ReviewTable table = reviewTable({review.data()}, {{exampleNorms()}, ageYears});
        EXPECT_FALSE(table.cells.at(1).join(' ').contains("↑"));
        return table.notes.join(' ');
    };
    const Condition own = rightClicks();
    EXPECT_THAT(textFor(own, 0), says("not applied", "age of 3"));
    EXPECT_THAT(textFor(with(own, &Condition::reference, LevelReference::Spl), 40), says("not applied", "dB SPL"));
    EXPECT_THAT(textFor(with(own, &Condition::stimulus, Stimulus::tone(4000)), 40), says("not applied", "click"));
    EXPECT_THAT(textFor(with(own, &Condition::rateHz, 57.7), 40), says("not applied", "30/s"));
    EXPECT_THAT(textFor(byBone(own), 40), says("not applied", "air conduction"));
    EXPECT_THAT(textFor(with(own, &Condition::channel, RecordingChannel::fromKey("contralateral")), 40),
                says("not applied", "ipsilateral"));
}

TEST(Norms, AreChosenByStimulusAgeOrSex) {
    std::vector tables(4, exampleNorms());
    tables[1].stimulus = "chirp";
    tables[2].sex = Sex::Male;
    tables[3].fromAgeYears = 0;
    tables[3].toAgeYears = 1;
    const auto chosenFor = [&](const Stimulus& stimulus, std::optional<int> ageYears, Sex sex) {
        AbrSeries series;
        series.stimulus = stimulus;
        const ReviewStandards standards{tables, ageYears, sex};
        return standards.normsFor(series) - standards.norms.data();
    };
    EXPECT_EQ(chosenFor(Stimulus::click(), 40, Sex::Female), 0);
    EXPECT_EQ(chosenFor({}, {}, Sex::Unknown), 0);
    EXPECT_EQ(chosenFor(Stimulus::chirp(), 40, Sex::Male), 1);
    EXPECT_EQ(chosenFor(Stimulus::click(), 40, Sex::Male), 2);
    EXPECT_EQ(chosenFor(Stimulus::click(), 0, Sex::Male), 3);
}

} // namespace
} // namespace aurium::test
