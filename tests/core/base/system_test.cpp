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

TEST(System, KnowsEveryCodePageThatCanBeChosenOrGuessed) {
    // As Python encodes them.
    const std::vector<std::array<const char*, 3>> cases{
        {"Windows-1252", "b580", "µ€"},      {"Windows-1250", "b3f8", "łř"},    {"WINDOWS-1251", "f3f5ee", "ухо"},
        {"Windows-1254", "f0fd", "ğı"},      {"macintosh", "9aa7", "öß"},       {"IBM850", "94e6", "öµ"},
        {"Windows-949", "b1cd8c63", "귀똠"}, {"EUC-KR", "b1cd", "귀"},          {"GB18030", "d3d2b6fa", "右耳"},
        {"Big5", "a56ba6d5", "右耳"},        {"Shift_JIS", "89458ea8", "右耳"}, {"EUC-JP", "b1a6bcaa", "右耳"}};
    for (const auto& [codePage, bytes, text] : cases) {
        EXPECT_EQ(fromCodePage(QByteArray::fromHex(bytes), codePage).value_or("unknown").toStdString(), text)
            << codePage;
    }
    EXPECT_FALSE(fromCodePage("text", "no such page"));
}

TEST(Files, ProposesNoNameThatWindowsTakesForADevice) {
    EXPECT_EQ(safeFileName("CON"), "CON_");
    EXPECT_EQ(safeFileName("com1"), "com1_");
    EXPECT_EQ(safeFileName("control"), "control");
}

} // namespace
} // namespace aurium::test
