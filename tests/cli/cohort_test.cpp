#include "core/formats/abr/abr_table.h"
#include "tests/cli/command_line.h"
#include "tests/support/cohorts.h"
#include "tests/support/hearing_cohorts.h"

namespace aurium::test {
namespace {

class CohortCommand : public CommandLine {
public:
    /// Imports a sheet whose rows start with a patient's id, each with a new recording of both ears.
    Json importVisits(const QString& titles, const QStringList& rows) {
        QString sheet = "file,patient," + titles + '\n';
        for (const QString& row : rows) {
            const QString file = QString("%1.csv").arg(++m_files);
            scratch.write(file, writeAbrTable(easyRecording(m_files % 2 == 0, m_files).traces));
            sheet += file + ',' + row + '\n';
        }
        return answer({"import", scratch.write("sheet.csv", sheet.toUtf8())});
    }

    /// Returns each member as "patient label", or "patient ear label".
    static QStringList membersIn(const Json& cohort) {
        QStringList members;
        for (const Json& one : cohort.at("members")) {
            const QString ear = one["ear"].is_null() ? QString() : one["ear"].get<QString>() + ' ';
            members.append(one["patient"].get<QString>() + ' ' + ear + one["label"].get<QString>());
        }
        return members;
    }

    QStringList draw(const QString& options) {
        return membersIn(answer(QStringList{"cohort", "create", QString::number(++m_cohorts)} + options.split(' ')));
    }

private:
    int m_files = 0;
    int m_cohorts = 0;
};

using testing::ElementsAre;

TEST_F(CohortCommand, LabelsByEachRule) {
    importVisits("tinnitus_side,thi", {"A,none,", "B,left,38", "C,both,36", "D,,80", "E,head,", "F,None,60"});
    EXPECT_THAT(draw("--label tinnitus"),
                ElementsAre("A control", "B tinnitus", "C tinnitus", "E tinnitus", "F control"));
    EXPECT_THAT(draw("--label thi:38"), ElementsAre("A control", "B tinnitus", "C control", "D tinnitus"));
    EXPECT_THAT(draw("--label tinnitus-ear --exclude F"),
                ElementsAre("A right control", "A left control", "B right control", "B left tinnitus",
                            "C right tinnitus", "C left tinnitus"));
    EXPECT_EQ(answer({"cohort", "list"})["cohorts"].size(), 3U);
    EXPECT_EQ(run({"cohort", "create", "x", "--label", "thi:101"}).status, 2);
    EXPECT_THAT(run({"cohort", "create", "1", "--label", "tinnitus"}).errors, says("already"));
}

TEST_F(CohortCommand, Filters) {
    importVisits("tinnitus_side,date,age,site,r_4000,l_4000",
                 {"A,none,2020-01-01,30,North,10,10", "B,left,2021-01-01,50,south,20,60", "C,both,,,,,"});
    EXPECT_THAT(draw("--label tinnitus --from 2021-01-01"), ElementsAre("B tinnitus"));
    EXPECT_THAT(draw("--label tinnitus --max-age 30"), ElementsAre("A control"));
    EXPECT_THAT(draw("--label tinnitus --site South"), ElementsAre("B tinnitus"));
    EXPECT_THAT(draw("--label tinnitus --patient C --stimulus click --level 80"), ElementsAre("C tinnitus"));
    EXPECT_THAT(draw("--label tinnitus-ear --min-hearing 15 --max-hearing 25"), ElementsAre("B right control"));
    EXPECT_THAT(run({"cohort", "create", "x", "--label", "tinnitus", "--level", "70"}).errors, says("empty"));
    EXPECT_EQ(run({"cohort", "show", "x"}).status, 1);
}

TEST_F(CohortCommand, TakesAnAudiogramOfAVisitNearby) {
    importVisits("tinnitus_side,date,r_4000", {"A,,2020-01-01,40", "A,left,2020-03-01,", "A,none,2022-01-01,"});
    EXPECT_THAT(draw("--label tinnitus --min-hearing 0"), ElementsAre("A tinnitus"));
}

TEST_F(CohortCommand, NeverMixesSimulatedAndRealRecordings) {
    importVisits("tinnitus_side,simulated", {"A,none,yes"});
    EXPECT_THAT(draw("--label tinnitus"), ElementsAre("A control"));
    importVisits("tinnitus_side", {"B,left"});
    EXPECT_THAT(draw("--label tinnitus"), ElementsAre("B tinnitus"));
    EXPECT_THAT(draw("--label tinnitus --simulated"), ElementsAre("A control"));
    EXPECT_THAT(membersIn(answer({"cohort", "refresh", "1"})), ElementsAre("A control"));
}

TEST_F(CohortCommand, SaysThatVisitsHaveComeInUntilItIsRefreshed) {
    importVisits("tinnitus_side", {"A,none"});
    draw("--label tinnitus");
    importVisits("tinnitus_side", {"B,right"});
    EXPECT_THAT(run({"cohort", "show", "1"}).errors, says("would add 1"));
    EXPECT_THAT(membersIn(answer({"cohort", "refresh", "1"})), ElementsAre("A control", "B tinnitus"));
    EXPECT_TRUE(answer({"cohort", "show", "1"})["warnings"].empty());
}

TEST_F(CohortCommand, KeepsAPatientOutAfterAMerge) {
    importVisits("tinnitus_side,date", {"A,none,2020-01-01", "B,left,2021-01-01", "C,none,2022-01-01"});
    draw("--label tinnitus --exclude B");
    answer({"patient", "merge", "B", "--into", "A", "--yes"});
    EXPECT_THAT(membersIn(answer({"cohort", "refresh", "1"})), ElementsAre("C control"));
}

TEST_F(CohortCommand, WarnsOfDetailsThatItCannotTake) {
    const Json imported =
        importVisits("tinnitus_side,thi,r_500,l_750", {"A,sometimes,140,NR,20", "B,left,,,", "B,right,,,"});
    EXPECT_THAT(imported["warnings"].get<QStringList>().join('\n'),
                says("sometimes", "row 2", "140", "NR", "750 Hz", "other details", "Tinnitus: right"));
}

TEST_F(CohortCommand, GivesAModelAndAnExportEachEarWithItsOwnLabel) {
    importVisits("tinnitus_side", {"A,left", "B,right", "C,left", "D,right", "E,left", "F,none"});
    draw("--label tinnitus-ear");
    const Json result = answer({"evaluate", "--cohort", "1", "--model", "svm"});
    EXPECT_EQ(result["predictions"].size(), 24U);
    for (const Json& one : result["predictions"]) {
        if (one["patient"] == "A") {
            EXPECT_EQ(one["label"] == "tinnitus", one["trace"].get<QString>().startsWith('L'));
        }
    }
    answer({"export", "--cohort", "1", "-o", scratch.path("out")});
    EXPECT_EQ(contentOf(scratch.path("out/cohort.csv")).count(",tinnitus,"), 5);
    answer({"measures", "--cohort", "1", "-o", scratch.path("m.csv")});
    EXPECT_EQ(contentOf(scratch.path("m.csv")).count(",tinnitus,"), 5);
}

TEST_F(CohortCommand, SplitsScoresOrTakesTwoOfTheLabels) {
    importVisits("label", {"A,10", "B,10", "C,20", "D,38", "E,60", "F,60"});
    const QString cohort = answer({"cohort", "list"})["cohorts"][0]["name"].get<QString>();
    const auto with = [&](const QStringList& more) {
        return QStringList{"evaluate", "--cohort", cohort, "--model", "svm"} + more;
    };
    EXPECT_THAT(run(with({})).errors, says("--negative", "--cut-off"));
    EXPECT_EQ(answer(with({"--cut-off", "38"}))["card"]["data"]["positive"]["patients"], 3);
    EXPECT_EQ(answer(with({"--positive", "60", "--negative", "10"}))["card"]["data"]["patients"], 4);
}

TEST_F(CohortCommand, ShowsThatHearingLossExplainsAModelUntilTheGroupsAreMatched) {
    answer({"import", writeHearingCohort({90, 1, /*extraLossDb=*/18}, scratch.path("visits"))});
    draw("--label tinnitus");
    const QStringList evaluate{"evaluate", "--cohort", "1", "--model", "svm"};
    const Json plain = answer(QStringList{"train", "--name", "m", "--folds", "site"} + evaluate.mid(1));
    EXPECT_EQ(plain["folds"].size(), 3U);
    EXPECT_EQ(plain["better_than_chance"], true);
    EXPECT_GT(plain["baseline"]["auc"], 0.8);
    EXPECT_EQ(plain["baseline"]["signal_adds"], false);
    EXPECT_THAT(plain["audit"]["warnings"].get<QStringList>(), testing::Contains(says("hearing")));
    EXPECT_THAT(answer({"diagnose", "H1", "--model", "m"})["cautions"].get<QStringList>().join(' '),
                says("something else", "hearing", "not shown to add"));
    answer({"report", "H1", "-o", scratch.path("r.pdf")});
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).join(' ').simplified(), says("may reflect something else"));

    const Json matched = answer(evaluate + QStringList{"--match", "age,sex,hearing"});
    EXPECT_EQ(matched["better_than_chance"], false);
    EXPECT_NEAR(matched["baseline"]["auc"].get<double>(), 0.5, 0.1);
    EXPECT_TRUE(matched["audit"]["warnings"].empty());
    EXPECT_EQ(matched["card"]["data"]["patients"], draw("--label tinnitus --match age,sex,hearing").size());
}

} // namespace
} // namespace aurium::test
