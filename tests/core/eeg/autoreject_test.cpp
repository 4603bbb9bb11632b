#include "core/eeg/autoreject.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

class AutorejectBesideThePackage : public testing::Test {
public:
    Json package = reference("autoreject_choices");
    std::vector<Trial> trials;
    AutorejectChoice choice;

    void SetUp() override {
        const Matrix signal = toMatrix(package["signal"]);
        const TrialLayout layout{package["names"].get<QStringList>(), 16, /*eventLocked=*/false, 0, package["length"]};
        for (Eigen::Index start = 0; start < signal.cols(); start += layout.length) {
            trials.emplace_back().start = start;
        }
        choice = autoreject(trials, {signal, layout}, layout.channels);
    }
};

TEST_F(AutorejectBesideThePackage, ChoosesTheSameLimits) {
    EXPECT_LT(largestError(choice.limitsMicrovolts.transpose(), toMatrix(Json::array({package["limits"]}))), 1e-3);
}

TEST_F(AutorejectBesideThePackage, ChoosesTheSameConsensusAndRepairs) {
    EXPECT_EQ(choice.consensus, package["consensus"]);
    EXPECT_EQ(choice.mostRepaired, package["most_repaired"]);
}

TEST_F(AutorejectBesideThePackage, DropsTheSameTrials) {
    Json dropped = Json::array();
    for (std::size_t index = 0; index < trials.size(); ++index) {
        if (!trials[index].isKept()) {
            dropped.push_back(index);
        }
    }
    EXPECT_EQ(dropped, package["dropped"]);
    // By default the package fits its limits to other folds, with interpolated copies of the trials among them.
    EXPECT_THAT(dropped.get<std::vector<int>>(),
                testing::IsSupersetOf(package["dropped_with_its_defaults"].get<std::vector<int>>()));
}

} // namespace
} // namespace aurium::test
