#include "core/base/files.h"
#include "core/base/memory.h"
#include "core/base/system.h"
#include "tests/support/files.h"

#include <QDir>
#include <gtest/gtest.h>

namespace aurium::test {
namespace {

TEST(AdvisoryLock, IsExclusiveOnlyOnceAllWhoShareItHaveGone) {
    const Scratch scratch;
    const auto isFree = [&] { return AdvisoryLock(scratch.path(), AdvisoryLock::Mode::Exclusive).isHeld(); };
    {
        const AdvisoryLock first(scratch.path(), AdvisoryLock::Mode::Shared);
        EXPECT_TRUE(AdvisoryLock(scratch.path(), AdvisoryLock::Mode::Shared).isHeld());
        EXPECT_FALSE(isFree());
    }
    EXPECT_TRUE(isFree());
}

TEST(AdvisoryLock, FollowsAFileThatIsRenamed) {
    const Scratch scratch;
    const AdvisoryLock lock(scratch.write("검사", "text"), AdvisoryLock::Mode::Exclusive);
    ASSERT_TRUE(lock.isHeld());
    ASSERT_TRUE(QDir(scratch.path()).rename("검사", "other"));
    EXPECT_FALSE(AdvisoryLock(scratch.path("other"), AdvisoryLock::Mode::Exclusive).isHeld());
}

TEST(System, TellsHowMuchMemoryIsFree) {
    EXPECT_GT(availableMemoryBytes(), 1e6);
    EXPECT_LT(availableMemoryBytes(), 1e14);
}

TEST(Files, ProposesNoNameThatWindowsTakesForADevice) {
    EXPECT_EQ(safeFileName("CON"), "CON_");
    EXPECT_EQ(safeFileName("com1"), "com1_");
    EXPECT_EQ(safeFileName("control"), "control");
}

} // namespace
} // namespace aurium::test
