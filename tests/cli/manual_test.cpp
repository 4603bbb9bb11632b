#include "core/base/files.h"
#include "tests/cli/command_line.h"
#include "tests/support/packed_files.h"
#include "tests/support/system.h"

#include <QDir>
#include <QRegularExpression>

namespace aurium::test {
namespace {

QStringList manualPages() {
    QStringList pages{sourceFile("README.md")};
    for (const QFileInfo& page : QDir(sourceFile("docs")).entryInfoList({"*.md"})) {
        pages.append(page.filePath());
    }
    return pages;
}

QStringList capturesIn(const QString& text, const QString& pattern) {
    QStringList found;
    for (const auto& match : QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text)) {
        found.append(match.captured(1));
    }
    return found;
}

/// A few short files, named as those of the two public sets are.
void imitatePublicSets(const Scratch& scratch) {
    const QStringList files{"therapy/G1-Placebo/P1/P1G1_Baseline_S1.set", "therapy/G1-Placebo/P1/P1G1_Baseline_S2.set",
                            "therapy/G6-Control/P1/P1G6_Baseline_S1.set", "groups/P01GAraw.set", "groups/P01GCraw.set"};
    for (const QString& file : files) {
        makeFolder(QFileInfo(scratch.path(file)).path());
        scratch.write(file, EeglabFile().bytes());
    }
}

/// Each page starts in an empty folder with an empty database. What needs root or a cluster is no `sh` block.
TEST(Manual, ShowsCommandsThatWork) {
    SKIP_ON_WINDOWS("Bash");
    qsizetype blocks = 0;
    for (const QString& page : manualPages()) {
        const QStringList shown = capturesIn(contentOf(page), R"(^```sh\n([^`]*aurium-cli[^`]*)```)");
        blocks += shown.size();
        const Scratch scratch;
        imitatePublicSets(scratch);
        const QString script = R"(cd "$1"; export XDG_DATA_HOME=$1 PATH=$2:$PATH; )" + shown.join('\n');
        const Outcome outcome = runProgram("bash", {"-exc", script, "-", scratch.path(), builtProgram({})});
        EXPECT_EQ(outcome.status, 0) << (page + '\n' + outcome.errors.right(1000)).toStdString();
    }
    EXPECT_GE(blocks, 8);
}

TEST(Manual, HasNoBrokenLink) {
    for (const QString& page : manualPages()) {
        for (const QString& link : capturesIn(contentOf(page), R"(\]\(([^):]+)\))")) {
            const QString path = link.startsWith('#') ? page : QFileInfo(page).dir().filePath(link.section('#', 0, 0));
            ASSERT_TRUE(QFile::exists(path)) << (page + ": " + link).toStdString();
            if (link.contains('#')) {
                const QString headings = capturesIn(contentOf(path), "^#+ (.*)").join('|').toLower();
                EXPECT_THAT(QString(headings).remove(QRegularExpression(R"([^\w |-])")).replace(' ', '-').split('|'),
                            testing::Contains(link.section('#', 1)))
                    << page.toStdString();
            }
        }
    }
}

TEST_F(CommandLine, HasEveryCommandInItsManualAndItsManPage) {
    const QStringList commands = capturesIn(run({"--help"}).output, R"(^  ([a-z][a-z-]*)  )");
    ASSERT_THAT(commands, testing::IsSupersetOf({"inspect", "audit-trail"}));
    for (const QString& command : commands) {
        EXPECT_THAT(capturesIn(contentOf(sourceFile("docs/command-line.md")), R"(^\| `([\w-]+))"),
                    testing::Contains(command));
        EXPECT_THAT(
            capturesIn(contentOf(sourceFile("installer/aurium-cli.1")).replace("\\-", "-"), R"(^\.BR? ([\w-]+))"),
            testing::Contains(command));
    }
}

TEST_F(CommandLine, SpeaksAnotherLanguageButNotInJson) {
    const QString file = scratch.write("a.csv", zigzagTable("82.5", 300));
    EXPECT_THAT(run({"inspect", file, "--language", "de"}).errors, says("Warnung"));
    EXPECT_EQ(answer({"--language=ko", "inspect", file}), answer({"inspect", file}));
    answer({"--language", "de", "import", file, "--patient", "A"});
    answer({"report", "A", "-o", scratch.path("r.pdf"), "--language", "zh_CN"});
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).at(0), says("患者", "耳"));
}

} // namespace
} // namespace aurium::test
