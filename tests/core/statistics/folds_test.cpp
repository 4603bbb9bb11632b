#include "core/statistics/folds.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

#include <numeric>

namespace aurium::test {
namespace {

std::vector<PatientLabels> patientsWith(int negative, int positive, int both) {
    std::vector<PatientLabels> patients(negative, PatientLabels::Negative);
    patients.insert(patients.end(), positive, PatientLabels::Positive);
    patients.insert(patients.end(), both, PatientLabels::Both);
    return patients;
}

bool holdsBothLabels(const std::vector<int>& set, const std::vector<PatientLabels>& patients) {
    const auto anyBut = [&](PatientLabels other) {
        return std::any_of(set.begin(), set.end(), [&](int patient) { return patients[patient] != other; });
    };
    return anyBut(PatientLabels::Negative) && anyBut(PatientLabels::Positive);
}

RC_GTEST_PROP(Folds, PutEachPatientInExactlyOneSet, ()) {
    const auto patients = patientsWith(anyWhole(3, 15), anyWhole(3, 15), anyWhole(0, 4));
    std::vector<int> everyone(patients.size());
    std::iota(everyone.begin(), everyone.end(), 0);
    Random random = anyRandom();
    const FoldScheme scheme{static_cast<FoldScheme::Kind>(anyWhole(0, 2)), anyWhole(2, 8)};

    std::vector<int> tested;
    for (const Fold& fold : makeFolds(patients, scheme, random)) {
        std::vector<int> all = fold.train;
        all.insert(all.end(), fold.validation.begin(), fold.validation.end());
        all.insert(all.end(), fold.test.begin(), fold.test.end());
        std::sort(all.begin(), all.end());
        RC_ASSERT(all == everyone);
        RC_ASSERT(holdsBothLabels(fold.train, patients));
        RC_ASSERT(fold.validation.empty() || holdsBothLabels(fold.validation, patients));
        tested.insert(tested.end(), fold.test.begin(), fold.test.end());
    }
    std::sort(tested.begin(), tested.end());
    RC_ASSERT(std::adjacent_find(tested.begin(), tested.end()) == tested.end());
    RC_ASSERT(scheme.kind != FoldScheme::Kind::KFold || tested == everyone);
}

TEST(Folds, AreStratified) {
    Random random = makeRandom(1);
    for (const Fold& fold : makeFolds(patientsWith(20, 10, 0), {}, random)) {
        EXPECT_THAT(fold.test, testing::Contains(testing::Lt(20)).Times(4));
        EXPECT_THAT(fold.test, testing::Contains(testing::Ge(20)).Times(2));
    }
}

TEST(Folds, OfPairsHoldOutOnePatientOfEachLabel) {
    Random random = makeRandom(1);
    const auto folds = makeFolds(patientsWith(6, 6, 0), FoldScheme::parse("pairs"), random);
    EXPECT_EQ(folds.size(), 6U);
    for (const Fold& fold : folds) {
        EXPECT_THAT(fold.test, testing::ElementsAre(testing::Lt(6), testing::Ge(6)));
        EXPECT_THAT(fold.validation, testing::ElementsAre(testing::Lt(6), testing::Ge(6)));
    }
}

TEST(Folds, HoldThirtyPercentOut) {
    Random random = makeRandom(1);
    EXPECT_THAT(makeFolds(patientsWith(10, 10, 0), FoldScheme::parse("holdout"), random),
                testing::ElementsAre(testing::Field(&Fold::test, testing::SizeIs(6))));
}

TEST(Folds, RefuseWhatCannotBeSplit) {
    Random random = makeRandom(1);
    EXPECT_THROW(makeFolds(patientsWith(5, 1, 0), {}, random), Error);
    EXPECT_THROW(FoldScheme::parse("1"), UsageError);
}

} // namespace
} // namespace aurium::test
