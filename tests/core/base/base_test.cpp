#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/system.h"

#include <QFile>

namespace aurium::test {
namespace {

TEST(Text, OrdersNumbersInsideIdsByValue) {
    QStringList ids{"P10", "P2", "P1", "Q1"};
    std::sort(ids.begin(), ids.end(), naturalLess);
    EXPECT_EQ(ids, (QStringList{"P1", "P2", "P10", "Q1"}));
}

TEST(Text, OrdersNamesAlikeOnEverySystem) {
    // As ICU orders them.
    const QStringList ordered{"_x", "02",  "2",  "10", "a",     "A",       "ä", "a 1", "a_1", "a-1", "a-10", "a.csv",
                              "a1", "a1b", "ab", "B",  "Masse", "Maßstab", "z", "김",  "이",  "张",  "王"};
    QStringList names(ordered.rbegin(), ordered.rend());
    std::sort(names.begin(), names.end(), naturalLess);
    EXPECT_EQ(names, ordered);
}

TEST(Text, MakesNamesThatLookAlikeEqual) {
    EXPECT_EQ(tidyName("  e\u0301  1 "), "\u00e9 1");
    EXPECT_THROW(checkedName("  "), Error);
    EXPECT_THROW(checkedName(QString(longestName + 1, 'x')), Error);
}

TEST(Text, HasEnglishPlurals) {
    EXPECT_EQ(Tr::tr("%n trace(s)", nullptr, 1), "1 trace");
    EXPECT_EQ(Tr::tr("%n trace(s)", nullptr, 2), "2 traces");
}

TEST(Files, AreSavedForTheirOwnerOnly) {
    const Scratch scratch;
    saveFile(scratch.path("a"), "first");
    saveFile(scratch.path("a"), "second");
    EXPECT_EQ(contentOf(scratch.path("a")), "second");
    EXPECT_TRUE(isOwnerOnly(scratch.path("a")));
}

TEST(Files, AreRefusedWithTheCause) {
    Scratch scratch;
    EXPECT_THAT(refusalOf([&] { readFile(scratch.path("gone.csv"), megabyte); }), says("gone.csv", "no such file"));
    EXPECT_THAT(refusalOf([&] { readFile(scratch.path(), megabyte); }), says("folder"));
    EXPECT_THAT(refusalOf([&] { readFile(scratch.write("big", QByteArray(megabyte + 1, 'x')), megabyte); }),
                says("limit of 1 MB"));
    EXPECT_THAT(refusalOf([&] { saveFile(scratch.path("no/a.pdf"), "x"); }), says("a.pdf", "cannot be written"));
}

TEST(Files, TakeNoPathFromUsersText) {
    EXPECT_EQ(safeFileName("../a b;$(c)/이"), "_a_b_c_이");
}

TEST(Parallel, RunsEveryTaskOnce) {
    std::vector<int> runs(37);
    runInParallel(37, {}, [&](int index, const Progress&) { ++runs[index]; });
    EXPECT_THAT(runs, testing::Each(1));
}

TEST(Parallel, HandsOnAFailure) {
    const auto failAtThree = [](int index, const Progress&) {
        if (index == 3) {
            throw Error("cause", "remedy");
        }
    };
    EXPECT_THAT(refusalOf([&] { runInParallel(8, {}, failAtThree); }), says("cause", "remedy"));
}

TEST(Parallel, StopsWhenCancelled) {
    CancelAt cancel(0.01);
    std::atomic<int> runs{0};
    EXPECT_THROW(runInParallel(10'000, Progress(cancel), [&](int, const Progress&) { ++runs; }), Cancelled);
    EXPECT_LT(runs, 1000);
}

} // namespace
} // namespace aurium::test
