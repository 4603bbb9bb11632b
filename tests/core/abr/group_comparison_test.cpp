#include "core/abr/group_comparison.h"
#include "core/base/random.h"
#include "tests/support/checks.h"

namespace aurium::test {
namespace {

/// The first group hears 20 dB worse and varies more. Hearing moves every measure, and the label only the first.
GroupPeople confoundedGroups(int firstCount, int secondCount, double labelEffect, Random& random) {
    std::normal_distribution<double> normal;
    GroupPeople people;
    for (int index = 0; index < firstCount + secondCount; ++index) {
        const double first = index < firstCount ? 1 : 0;
        GroupPerson& person = people.at(index < firstCount ? 0 : 1).emplace_back(GroupPerson{QString::number(index)});
        const double hearing = 10 + 20 * first + 10 * normal(random);
        person.covariates = {45 + 10 * normal(random), hearing, std::nullopt};
        for (auto& measure : person.measures) {
            measure = hearing / 10 + (1 + first / 2) * normal(random);
        }
        *person.measures[0] += first * labelEffect;
    }
    return people;
}

TEST(WaveContrasts, SeldomFindWhatOnlyHearingExplains) {
    constexpr int cohorts = 300;
    int adjusted = 0;
    int unadjusted = 0;
    for (int seed = 0; seed < cohorts; ++seed) {
        Random random = makeRandom(seed);
        const auto measures = contrastWaves(confoundedGroups(10, 20, 0, random)).measures;
        adjusted +=
            std::any_of(measures.begin(), measures.end(), [](const auto& one) { return one.holmP.value() < 0.05; }) ? 1
                                                                                                                    : 0;
        unadjusted +=
            std::any_of(measures.begin(), measures.end(), [](const auto& one) { return one.rankTest->p < 0.05; }) ? 1
                                                                                                                  : 0;
    }
    RecordProperty("adjusted", adjusted);
    RecordProperty("unadjusted", unadjusted);
    // 5% of the cohorts, and two standard errors.
    EXPECT_LE(adjusted, 22);
    EXPECT_GT(unadjusted, 0.9 * cohorts);
}

TEST(WaveContrasts, FindWhatTheLabelAdds) {
    Random random = makeRandom(1);
    const WaveContrasts contrasts = contrastWaves(confoundedGroups(60, 60, 2, random));
    EXPECT_EQ(contrasts.adjustedFor, (std::vector{GroupCovariate::Age, GroupCovariate::Hearing}));
    EXPECT_NEAR(contrasts.measures[0].adjusted.value().value, 2, 0.8);
    EXPECT_LT(contrasts.measures[0].holmP.value(), 0.01);
}

TEST(WaveContrasts, LeaveOutACovariateThatOneGroupMostlyLacks) {
    Random random = makeRandom(1);
    GroupPeople people = confoundedGroups(5, 40, 0, random);
    people[0][0].covariates[1] = people[0][1].covariates[1] = people[1][0].covariates[0] = std::nullopt;
    const WaveContrasts contrasts = contrastWaves(people);
    EXPECT_EQ(contrasts.adjustedFor, std::vector{GroupCovariate::Age});
    EXPECT_EQ(contrasts.withoutCovariates, 1);
}

TEST(WaveContrasts, CompareEachPatientWithThemselvesWhereAllHaveBothLabels) {
    Random random = makeRandom(1);
    GroupPeople people = confoundedGroups(12, 0, 0, random);
    people[1] = people[0];
    std::normal_distribution<double> normal(0.2, 0.05);
    for (GroupPerson& person : people[0]) {
        *person.measures[0] += normal(random);
    }
    const WaveContrasts contrasts = contrastWaves(people);
    EXPECT_TRUE(contrasts.isPaired);
    EXPECT_NEAR(contrasts.measures[0].adjusted.value().value, 0.2, 0.05);
    EXPECT_GT(contrasts.measures[0].effectSize.value().interval[0], 0);
    EXPECT_FALSE(contrasts.measures[0].rankTest);
}

TEST(WaveContrasts, CountAPatientWithBothLabelsOnce) {
    Random random = makeRandom(1);
    GroupPeople people = confoundedGroups(6, 10, 0, random);
    people[1].push_back(people[0][0]);
    const WaveContrasts contrasts = contrastWaves(people);
    EXPECT_FALSE(contrasts.isPaired);
    EXPECT_EQ(contrasts.people[0].size(), 6U);
    EXPECT_EQ(contrasts.people[1].size(), 10U);
}

} // namespace
} // namespace aurium::test
