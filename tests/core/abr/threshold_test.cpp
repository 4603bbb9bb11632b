#include "core/abr/threshold.h"
#include "tests/core/abr/simulated_series.h"
#include "tests/support/checks.h"

namespace aurium::test {
namespace {

/// Returns the advice for levels of those classes, written as classesOf() does.
QString adviceFor(const std::vector<double>& levelsDb, const std::string& classes,
                  Transducer transducer = Transducer::Insert) {
    Random random = makeRandom(1);
    AbrSeries series = pickedSeries(deafTraces(sessionAt(levelsDb, 1), random));
    series.transducer = transducer;
    for (std::size_t level = 0; level < classes.size(); ++level) {
        series.levels.at(level).response = static_cast<Presence>(std::string("C?-").find(classes[level]));
    }
    const auto advice = thresholdAdvice(series);
    return advice ? adviceText(*advice) : QString();
}

TEST(Threshold, IsTheLowestClearLevel) {
    Random random = makeRandom(4);
    const AbrSeries series = pickedSeries(hearingTraces(sessionAt({80, 60, 40, 20}), random, {}, 40));
    EXPECT_EQ(classesOf(series), "CCC-");
    EXPECT_EQ(series.threshold.db, 40);
}

TEST(Threshold, RestsOnNoSingleLevelBelowAnAbsentOne) {
    Random random = makeRandom(4);
    const auto traces =
        joinedTraces({hearingTraces(sessionAt({80, 40}), random), deafTraces(sessionAt({60, 20}), random)});
    EXPECT_EQ(pickedSeries(traces).threshold.db, 80);
}

TEST(Threshold, OutlastsOneFailedRun) {
    Random random = makeRandom(4);
    const auto traces =
        joinedTraces({hearingTraces(sessionAt({80, 50, 40}), random), deafTraces(sessionAt({60, 30}), random)});
    EXPECT_EQ(classesOf(pickedSeries(traces)), "C?CC-");
}

TEST(Threshold, FollowsTheEdits) {
    Random random = makeRandom(4);
    const auto traces = hearingTraces(sessionAt({80, 60, 40}), random);
    const AbrSeries plain = pickedSeries(traces);
    EXPECT_EQ(pickedSeries(traces, {{markItem(plain, 40, Wave::V), editedToNone}}).threshold.db, 60);
    EXPECT_EQ(pickedSeries(traces, {{thresholdItem(plain), "25"}}).threshold.db, 25);
}

TEST(ThresholdAdvice, IsNoneOnceTheThresholdIsKnownToTenDecibels) {
    EXPECT_EQ(adviceFor({60, 40, 30}, "CC-"), "");
    EXPECT_EQ(adviceFor({40, 35, 30}, "C?-"), "");
    EXPECT_EQ(adviceFor({20, 0}, "CC"), "");
}

TEST(ThresholdAdvice, IsToRepeatAnInconclusiveLevel) {
    EXPECT_EQ(adviceFor({60, 40, 30, 20}, "CC?-"), "Repeat 30 dB");
    EXPECT_EQ(adviceFor({80, 60}, "?-"), "Repeat 80 dB");
}

TEST(ThresholdAdvice, IsToGoLowerWhileEveryLevelResponds) {
    EXPECT_EQ(adviceFor({60, 40}, "CC"), "Go lower: try 30 dB");
}

TEST(ThresholdAdvice, IsToFillAWideGap) {
    EXPECT_EQ(adviceFor({80, 60, 30}, "CC-"), "Try 45 dB");
}

TEST(ThresholdAdvice, IsToGoHigherUntilTheTransducersLimit) {
    EXPECT_EQ(adviceFor({50, 30}, "--"), "Go higher: try 70 dB");
    EXPECT_EQ(adviceFor({50, 30}, "--", Transducer::Bone), "");
    EXPECT_EQ(adviceFor({95}, "-"), "");
}

} // namespace
} // namespace aurium::test
