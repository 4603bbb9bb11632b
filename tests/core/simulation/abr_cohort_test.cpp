#include "core/formats/cohort/cohort_sheet.h"
#include "core/formats/readers.h"
#include "core/simulation/abr_cohort.h"
#include "core/simulation/abr_waveform.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

TEST(SimulatedAbr, IsOrdinaryFilesThatSayTheyAreSimulated) {
    const Scratch scratch;
    const auto rows = readCohortSheet(readTextTable(writeSimulatedAbr({6}, scratch.path()))).rows;
    EXPECT_THAT(rows, testing::Contains(testing::Field(&SheetRow::label, "tinnitus")).Times(3));
    EXPECT_THAT(rows, testing::Contains(testing::Field(&SheetRow::label, "control")).Times(3));
    const Recording alone = readRecording(rows.at(0).path);
    EXPECT_TRUE(alone.simulated);
    EXPECT_EQ(alone.traces.size(), 12U);
    EXPECT_THAT(alone.warnings + plausibilityWarnings(alone), testing::IsEmpty());
}

TEST(SimulatedAbr, FollowsItsSeedAndSite) {
    const auto firstTrace = [](std::uint64_t seed, AbrSimulation::Site site = AbrSimulation::Site::A) {
        const Scratch scratch;
        const QString sheet = writeSimulatedAbr({2, seed, site}, scratch.path());
        return readRecording(readCohortSheet(readTextTable(sheet)).rows.at(0).path).traces.at(0).microvolts;
    };
    EXPECT_EQ(firstTrace(1), firstTrace(1));
    EXPECT_NE(firstTrace(1), firstTrace(2));
    EXPECT_EQ(firstTrace(1, AbrSimulation::Site::B).size(), 131);
}

TEST(SimulatedAbr, NeverReplacesARealSheet) {
    Scratch scratch;
    const QString sheet = scratch.write("cohort.csv", "patient,file\nA,a.csv\n");
    EXPECT_THAT(refusalOf([&] { writeSimulatedAbr({2}, scratch.path()); }), says("cohort.csv"));
    EXPECT_EQ(contentOf(sheet), "patient,file\nA,a.csv\n");
}

TEST(SimulatedAbr, HasASmallerWaveIInTinnitusAndTheSameWaveV) {
    Random random = makeRandom(1);
    const auto ratioOf = [&](std::size_t wave) {
        double tinnitus = 0;
        double control = 0;
        for (int person = 0; person < 2000; ++person) {
            tinnitus += drawPerson(true, random).amplitudeFactors.at(wave);
            control += drawPerson(false, random).amplitudeFactors.at(wave);
        }
        return tinnitus / control;
    };
    EXPECT_NEAR(ratioOf(0), 0.75, 0.04);
    EXPECT_NEAR(ratioOf(4), 1, 0.03);
}

} // namespace
} // namespace aurium::test
