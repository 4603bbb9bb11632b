#include "core/eeg/splines.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

TEST(Electrodes, MatchInAnySpelling) {
    EXPECT_THAT(findElectrodes({"EEG Fp1-Ref", "FP2", "Fc5.", "T3", "EEG T6-LE", "Cz..", "Fp1-F7"},
                               {"P8", "fp1", "Fp2", "FC5", "T7", "Cz", "F7"}),
                testing::ElementsAre(4, 0, 1, 2, 3, 5));
}

TEST(Electrodes, AreToldFromOtherKindsOfChannel) {
    for (const auto& [kind, names] :
         std::map<ChannelKind, QStringList>{{ChannelKind::Eeg, {"Fp1", "T7", "A17", "EEG 001"}},
                                            {ChannelKind::Eye, {"VEOG", "EOG left", "LOC"}},
                                            {ChannelKind::Heart, {"ECG", "EKG1"}},
                                            {ChannelKind::Trigger, {"Status", "STI 014", "TRIGGER"}},
                                            {ChannelKind::Other, {"EMG chin", "EXG3"}}}) {
        for (const QString& name : names) {
            EXPECT_EQ(channelKindOf(name), kind) << name.toStdString();
        }
    }
}

TEST(Electrodes, LieWhereACapMakerPutsThem) {
    const Json cap = reference("splines")["ten_ten"];
    ASSERT_GT(cap.size(), 70U);
    for (const auto& entry : cap.items()) {
        const Position ours = standardPosition(QString::fromStdString(entry.key()));
        ASSERT_TRUE(ours) << entry.key();
        // A tenth of the head's radius is about 9 mm.
        EXPECT_LT((*ours - toVector(entry.value()).cast<double>()).norm(), 0.1) << entry.key();
    }
}

TEST(Electrodes, HaveNoPositionsOnACapThatIsOnlyNumbered) {
    EXPECT_FALSE(positionsOf({"A1", "A2", "B1", "B2", "C1", "C2"}).back());
}

TEST(SphericalSpline, RepairsLikeMne) {
    const Json mne = reference("splines");
    std::vector<Position> positions;
    for (const Json& place : mne["positions"]) {
        positions.emplace_back(Eigen::Vector3d(place[0], place[1], place[2]));
    }
    EXPECT_LT(largestError(SphericalSpline(positions).interpolationWeights(mne["bad"]) * toMatrix(mne["values"]),
                           toMatrix(mne["repaired"])),
              1e-3);
}

} // namespace
} // namespace aurium::test
