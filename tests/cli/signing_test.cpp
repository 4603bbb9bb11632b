#include "tests/cli/command_line.h"
#include "tests/support/cohorts.h"
#include "tests/support/system.h"

#include <QRegularExpression>

namespace aurium::test {
namespace {

class SigningCommands : public CommandLine {
public:
    QString pdf = scratch.path("r.pdf");

    void SetUp() override { answer({"import", writeEasyCohort(scratch.path("files"), 2)}); }

    // NOLINTNEXTLINE(modernize-use-nodiscard): most tests sign for the effect alone.
    Json sign(const QStringList& options = {}) const {
        return answer(QStringList{"sign", "E1", "--clinician", "Dr Ash"} + options);
    }

    [[nodiscard]] QByteArray report(const QStringList& options = {}) const {
        answer(QStringList{"report", "E1", "-o", pdf} + options);
        return contentOf(pdf);
    }

    [[nodiscard]] QStringList pages(const QStringList& options = {}) const {
        std::ignore = report(options);
        return pagesOf(pdf);
    }
};

TEST_F(SigningCommands, AnUnsignedReportIsADraftOnEveryPage) {
    EXPECT_THAT(pages(), testing::Each(says("Draft: not signed")));
    EXPECT_THAT(run({"report", "E1", "--signed", "-o", pdf}).errors, says("is not signed"));
}

TEST_F(SigningCommands, TheSignedReportBearsTheSignature) {
    sign({"--conclusion", "Refer for MRI."});
    const QString text = pages({"--signed"}).join(' ');
    EXPECT_THAT(text, says("Refer for MRI.", "Dr Ash", "Signed in Aurium"));
    EXPECT_FALSE(text.contains("Draft") || text.contains("Copy"));
    EXPECT_THAT(pages(), testing::Each(says("Copy: only the signed PDF counts")));
}

TEST_F(SigningCommands, TheSignedReportHasWhatPdfAAsksFor) {
    sign();
    const QByteArray bytes = report({"--signed"});
    for (const char* part : {R"(pdfaid:part="2")", "/OutputIntents", "/GTS_PDFA1", "/ID ["}) {
        EXPECT_TRUE(bytes.contains(part)) << part;
    }
    EXPECT_FALSE(runLinuxTool("pdffonts", {pdf}).output.contains(QRegularExpression(R"( no +(yes|no) +(yes|no) )")));
    EXPECT_TRUE(bytes.contains(QByteArray("/CA 0."))) << "Replicates stay faint";
}

TEST_F(SigningCommands, AnAmendmentKeepsTheVersionBefore) {
    sign({"--conclusion", "Normal."});
    const QByteArray first = report({"--signed"});
    const Outcome unexplained = run({"sign", "E1", "--clinician", "Dr Ash", "--conclusion", "Refer."});
    EXPECT_EQ(unexplained.status, 1);
    EXPECT_THAT(unexplained.errors, says("signed already", "--reason"));
    EXPECT_EQ(answer({"waves", "--patient", "E1"})["signing"], "signed");

    EXPECT_EQ(sign({"--conclusion", "Refer.", "--reason", "Wave V is late"})["version"], 2);
    EXPECT_THAT(pages({"--signed"}).join(' '), says("version 2", "Wave V is late", "It replaces", "Refer."));
    EXPECT_EQ(report({"--signed", "--signed-version", "1"}), first);
    EXPECT_THAT(run({"report", "E1", "-o", pdf, "--signed", "--signed-version", "3"}).errors, says("no version 3"));
}

TEST_F(SigningCommands, ALaterChangeAwaitsAnAmendment) {
    const auto waiting = [&] { return answer({"patients", "--to-sign"})["patients"].size(); };
    EXPECT_EQ(waiting(), 2U);
    sign();
    const QByteArray original = report({"--signed"});
    EXPECT_EQ(waiting(), 1U);
    answer({"patient", "merge", "E2", "--into", "E1", "--yes"});
    EXPECT_EQ(waiting(), 1U);
    EXPECT_THAT(run({"waves", "--patient", "E1"}).errors, says("awaiting an amendment", "the recordings"));
    EXPECT_THAT(pages(), testing::Each(says("Draft of an amendment")));
    EXPECT_EQ(report({"--signed"}), original);
}

TEST_F(SigningCommands, ARestoreFirstNamesTheReportsThatItTakesAway) {
    answer({"backup", scratch.path("before.db")});
    sign();
    answer({"backup", scratch.path("after.db")});
    answer({"restore", scratch.path("after.db")});
    const Outcome refused = run({"restore", scratch.path("before.db")});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.errors, says("E1, visit of", "Dr Ash", "--yes"));
    EXPECT_FALSE(report({"--signed"}).isEmpty());
    EXPECT_EQ(answer({"restore", scratch.path("before.db"), "--yes"})["signed_reports_removed"].size(), 1U);
}

TEST_F(SigningCommands, TheAccountComesFromTheSystem) {
    ASSERT_EQ(
        runWith({{"USER", "somebody-else"}, {"LOGNAME", "somebody-else"}}, {"sign", "E1", "--clinician", "Dr Ash"})
            .status,
        0);
    const Json entry = answer({"audit-trail", "--patient", "E1"})["entries"].back();
    EXPECT_EQ(entry["action"], "visit.sign");
    EXPECT_EQ(entry["account"].get<QString>(), runLinuxTool("id", {"-un"}).output.trimmed());
}

} // namespace
} // namespace aurium::test
