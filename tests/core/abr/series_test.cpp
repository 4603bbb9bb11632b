#include "core/abr/edit_transfer.h"
#include "core/abr/findings.h"
#include "core/abr/review_snapshot.h"
#include "core/abr/review_warnings.h"
#include "core/base/json.h"
#include "tests/support/abr_series.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

using Of = AbrConditions;

/// Each differs from rightClicks() in one condition.
std::vector<AbrConditions> otherConditions() {
    const Of own = rightClicks();
    return {with(own, &Of::ear, Ear::Left),
            with(own, &Of::stimulus, Stimulus::tone(500)),
            with(own, &Of::stimulus, Stimulus::chirp()),
            with(own, &Of::transducer, Transducer::Bone),
            with(own, &Of::masked, true),
            with(own, &Of::rateHz, 91.1),
            with(own, &Of::channel, RecordingChannel::fromKey("contralateral")),
            with(own, &Of::channel, RecordingChannel::fromKey("2")),
            with(own, &Of::reference, LevelReference::PeSpl),
            with(own, &Of::species, Species::Animal),
            with(own, &Of::filter, FilterBand{300, 3000}),
            with(own, &Of::otherSettings, QMap<QString, QString>{{Of::titleWords, "asleep"}})};
}

/// Without the differences between the ears, which rightly follow the other ear.
Json ownFindingsOf(const AbrReview& review) {
    SeriesSnapshot own = snapshotOf(review).value(seriesKey(rightClicks()));
    for (LevelSnapshot& level : own.levels) {
        level.measures.at(static_cast<std::size_t>(WaveMeasure::EarsV)).reset();
        level.measures.at(static_cast<std::size_t>(WaveMeasure::EarsIToV)).reset();
    }
    return own;
}

RC_GTEST_PROP(AbrSeries, IsNeverChangedByTracesOfOtherConditions, ()) {
    AbrVisit visit(anyWhole(0, 1'000'000));
    visit.add(rightClicks(), {60, 40}, {10.0 * anyWhole(3, 7)});
    const Json alone = ownFindingsOf(visit.review());
    Random random = anyRandom();
    visit.add(pickOne(otherConditions(), random), {20.0 * anyWhole(1, 4)},
              {10.0 * anyWhole(0, 9), 0.1 * anyWhole(0, 20)});
    std::rotate(visit.traces.begin(), visit.traces.end() - anyWhole(0, 2), visit.traces.end());
    RC_ASSERT(alone["levels"].size() == 2U);
    RC_ASSERT(ownFindingsOf(visit.review()).dump() == alone.dump());
}

TEST(AbrSeries, IsOneForEachSetOfConditions) {
    AbrVisit visit;
    for (const AbrConditions& conditions : otherConditions()) {
        visit.add(conditions, {80});
    }
    EXPECT_EQ(visit.review().size(), otherConditions().size());
}

TEST(AbrSeries, AddsRarefactionToCondensation) {
    const AbrReview review = AbrVisit()
                                 .add(with(rightClicks(), &Of::polarity, Polarity::Rarefaction), {80})
                                 .add(with(rightClicks(), &Of::polarity, Polarity::Condensation), {80})
                                 .review();
    ASSERT_EQ(review.size(), 1U);
    EXPECT_EQ(review[0].polarity, Polarity::Both);
}

TEST(AbrSeries, KeepsControlRunsOutOfItsLevels) {
    const AbrReview review = AbrVisit()
                                 .add(with(rightClicks(), &Of::rateHz, 21.1), {80})
                                 .add(with(rightClicks(), &Of::isControl, true), {80}, {200})
                                 .review();
    ASSERT_EQ(review.size(), 1U);
    EXPECT_EQ(std::pair(review[0].levels.at(0).replicates.size(), review[0].controls.size()),
              std::pair(std::size_t{2}, std::size_t{2}));
}

TEST(LeadingSeries, IsByAirOnTheMainChannelAtTheSlowestRateMasked) {
    const Of slow = with(rightClicks(), &Of::rateHz, 11.1);
    const Of wanted = with(slow, &Of::masked, true);
    AbrVisit visit;
    for (const Of& conditions :
         {slow, wanted, with(wanted, &Of::rateHz, 57.7), with(wanted, &Of::transducer, Transducer::Bone),
          with(wanted, &Of::stimulus, Stimulus::chirp()),
          with(wanted, &Of::channel, RecordingChannel::fromKey("contralateral"))}) {
        visit.add(conditions, {80});
    }
    const AbrReview review = visit.review();
    ASSERT_EQ(leadingSeries(review).size(), 1U);
    EXPECT_EQ(seriesKey(*leadingSeries(review)[0]), seriesKey(wanted));
}

TEST(LeadingSeries, IsOfTheLowestNumberedChannel) {
    const auto onChannel = [](int number) { return with(rightClicks(), &Of::channel, RecordingChannel{{}, number}); };
    const AbrReview review = AbrVisit().add(onChannel(3), {80, 70}).add(onChannel(2), {80}).review();
    EXPECT_EQ(leadingSeries(review).at(0)->channel.number, 2);
}

TEST(LeadingSeries, IsNoneForBoneAlone) {
    const AbrReview review = AbrVisit().add(with(rightClicks(), &Of::transducer, Transducer::Bone), {40}).review();
    EXPECT_THAT(leadingSeries(review), testing::IsEmpty());
}

TEST(SeriesGroups, KeepAMaskedEarBesideAnUnmaskedOne) {
    const Of left = with(rightClicks(), &Of::ear, Ear::Left);
    const AbrReview review =
        AbrVisit().add(rightClicks(), {80}).add(left, {80}).add(with(left, &Of::masked, true), {80}).review();
    const std::vector<SeriesGroup> groups = groupsOf(review);
    ASSERT_EQ(groups.size(), 2U);
    EXPECT_EQ(groups[0], leadingSeries(review));
    EXPECT_TRUE(groups[0].at(1)->isMasked());
}

TEST(EarDifference, IsTakenAtTheSameRateOnly) {
    const Of slow = with(rightClicks(), &Of::rateHz, 11.1);
    const AbrReview review = AbrVisit()
                                 .add(slow, {80})
                                 .add(with(slow, &Of::ear, Ear::Left), {80})
                                 .add(with(slow, &Of::rateHz, 91.1), {80}, {0, 0.7})
                                 .review();
    EXPECT_NEAR(review.at(0).levels[0][WaveMeasure::EarsV].value(), 0, 0.1);
    EXPECT_FALSE(review.at(2).levels[0][WaveMeasure::EarsV]);
}

TEST(ReviewWarnings, NameADifferenceThatIsNotUnderstood) {
    const auto titled = [](const QString& words) {
        return with(rightClicks(), &Of::otherSettings, QMap<QString, QString>{{Of::titleWords, words}});
    };
    AbrVisit visit;
    visit.add(titled("awake"), {80}).add(titled("sedated"), {80});
    EXPECT_THAT(reviewWarnings(visit.traces, visit.review()),
                testing::ElementsAre(says("kept apart", "“awake” or “sedated”")));
}

TEST(ReviewWarnings, NameAConditionThatOnlySomeTracesState) {
    AbrVisit visit;
    visit.add(rightClicks(), {80}).add(with(rightClicks(), &Of::rateHz, 21.1), {70});
    EXPECT_THAT(reviewWarnings(visit.traces, visit.review()),
                testing::ElementsAre(says("rate (not stated or 21.1/s)", "state that")));
}

TEST(ReviewWarnings, AreSilentOnAirBesideBone) {
    AbrVisit visit;
    visit.add(rightClicks(), {80}).add(with(rightClicks(), &Of::transducer, Transducer::Bone), {40});
    EXPECT_THAT(reviewWarnings(visit.traces, visit.review()), testing::IsEmpty());
}

TEST(CarriedEdits, FollowTracesToTheOtherEar) {
    AbrVisit visit;
    const AbrSeries right = visit.add(rightClicks(), {80}).review().at(0);
    const auto before = visit.traces;
    for (AbrTrace& trace : visit.traces) {
        trace.ear = Ear::Left;
    }
    const AbrSeries left = visit.review().at(0);
    const CarriedEdits carried =
        carriedEdits(before, visit.traces, {{markItem(right, 80, Wave::V), "6.10"}, {"trace|1", "noisy"}});
    EXPECT_EQ(carried.changes,
              (ReviewEdits{{markItem(right, 80, Wave::V), ""}, {markItem(left, 80, Wave::V), "6.10"}}));
    EXPECT_EQ(carried.dropped, 0);
}

TEST(CarriedEdits, DropOnlyThoseOnAnAverageThatIsSplit) {
    AbrVisit visit;
    const AbrSeries pooled = visit.add(rightClicks(), {80, 40}).review().at(0);
    const auto before = visit.traces;
    visit.traces.back().transducer = Transducer::Bone;
    const CarriedEdits carried = carriedEdits(before, visit.traces,
                                              {{markItem(pooled, 80, Wave::V), "5.60"},
                                               {markItem(pooled, 40, Wave::V), "7.00"},
                                               {thresholdItem(pooled), "20"}});
    EXPECT_EQ(carried.changes, (ReviewEdits{{markItem(pooled, 40, Wave::V), ""}, {thresholdItem(pooled), ""}}));
    EXPECT_EQ(carried.dropped, 2);
}

TEST(Suggestion, CountsInNoMeasureUntilItIsAccepted) {
    AbrReview picked = pickAllWaves(AbrVisit().add(rightClicks(), {80}).traces);
    AbrLevel& level = picked[0].levels[0];
    level.suggestion = std::exchange(level[Wave::V], {});
    level.response = Presence::Inconclusive;
    const AbrSeries open = withEdits(picked, {})[0];
    EXPECT_FALSE(open.levels[0][WaveMeasure::V] || open.threshold.db);
    const AbrSeries accepted = withEdits(picked, acceptingSuggestion(picked[0], level))[0];
    EXPECT_EQ(accepted.levels[0][WaveMeasure::V], level.suggestion.peakMs);
    EXPECT_EQ(accepted.threshold.db, 80);
}

TEST(DeviceMarks, CountOnlyOnceTheyAreAdopted) {
    AbrVisit visit;
    visit.add(rightClicks(), {80});
    visit.traces[0].deviceMarks = {{"V", 5.7}};
    visit.traces[1].deviceMarks = {{"V", 5.8}, {"SN10", 9}};
    const AbrSeries own = visit.review().at(0);
    EXPECT_NEAR(own.levels[0][WaveMeasure::V].value(), 5.47, 0.1);
    EXPECT_EQ(visit.review(adoptingDeviceMarks(own)).at(0).levels[0][WaveMeasure::V], 5.75);
}

} // namespace
} // namespace aurium::test
