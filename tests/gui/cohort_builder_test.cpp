#include "core/formats/abr/abr_table.h"
#include "core/store/cohorts.h"
#include "core/store/models.h"
#include "tests/gui/window.h"
#include "tests/support/cohorts.h"
#include "tests/support/hearing_cohorts.h"
#include "tests/support/programs.h"

#include <QDialog>

namespace aurium::test {
namespace {

/// Returns a row of a table of groups: its title, then the controls' cell, then that of those with tinnitus.
QString groupRow(const QTableWidget& table, int row) {
    return QStringList{table.item(row, 0)->text(), table.item(row, 1)->text(), table.item(row, 2)->text()}.join(' ');
}

TEST_F(Window, GoesFromUnlabelledVisitsThroughDetailsToAMatchedCohortAModelAndAReport) {
    constexpr int patients = 14;
    QString sheet = "patient,file,age,sex\n";
    for (int number = 0; number < patients; ++number) {
        const QString id = QString("P%1").arg(number + 10);
        scratch.write(id + ".csv", writeAbrTable(easyRecording(number % 2 == 0, number).traces));
        sheet += QString("%1,%1.csv,%2,%3\n").arg(id).arg(30 + number / 2 * 5).arg(number % 4 < 2 ? "female" : "male");
    }
    import(scratch.write("visits.csv", sheet.toUtf8()));
    EXPECT_THAT(cohortNames(database), testing::IsEmpty());

    const auto giveDetails = [this](const QString& id, const QString& side, const QString& hearingDb) {
        click("patientsPage");
        type("patientSearch", id);
        waitFor(id, [&] { return textIn("patientTitle") == id; });
        click("visitDetails");
        choose("tinnitusSide", side);
        type("right4000", hearingDb);
        type("left4000", hearingDb);
        click("saveForm");
        settle();
    };
    // The last one with tinnitus has a loss that no control has, and the last control has no details yet.
    for (int number = 0; number < patients - 1; ++number) {
        giveDetails(QString("P%1").arg(number + 10), number % 2 == 0 ? "both ears" : "none",
                    number == 12 ? "70" : "15");
    }

    click("modelsPage");
    click("firstCohort");
    type("cohortName", "Ours");
    settle();
    EXPECT_EQ(groupRow(find<QTableWidget>("draftGroups"), 0), "Patients 6 7");
    for (const char* box : {"match_age", "match_sex", "match_hearing"}) {
        click(box);
    }
    settle();
    EXPECT_EQ(groupRow(find<QTableWidget>("draftGroups"), 0), "Patients 6 6");
    EXPECT_EQ(groupRow(find<QTableWidget>("draftGroups"), 4), "Hearing (dB HL) 15 ± 0 15 ± 0");
    EXPECT_THAT(textIn("draftNotes"), says("Left out: 1 recording", "keeps 12 of 13"));
    click("saveForm");
    settle();
    EXPECT_THAT(textIn("cohortRule"), says("Matched on age, sex, hearing"));

    giveDetails("P23", "none", "70");
    click("modelsPage");
    EXPECT_THAT(textIn("pendingChanges"), says("add 2"));
    click("refreshCohort");
    settle();
    EXPECT_EQ(groupRow(find<QTableWidget>("cohortGroups"), 0), "Patients 7 7");

    choose("kind", "svm");
    click("train");
    find<QDialog>("message").accept();
    EXPECT_THAT(textIn("modelHeadline"), says("Without the signal (age, sex, hearing)", "The signal adds"));

    click("patientsPage");
    click("diagnose");
    settle();
    click("exportReport");
    giveFile(scratch.path("r.pdf"));
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).join(' ').simplified(),
                says("P23", "Ours", "matched on age, sex, hearing", "Without the signal"));
}

TEST_F(Window, KeepsTheChoicesMadeByHandWhenACohortIsRefreshed) {
    import(writeHearingCohort({6}, scratch.path("visits")));
    click("modelsPage");
    click("firstCohort");
    type("cohortName", "Ears");
    choose("labelRule", "Tinnitus in this ear");
    settle();
    find<QTableWidget>("draftPatients").item(0, 0)->setCheckState(Qt::Unchecked);
    click("saveForm");
    settle();
    find<QTableWidget>("cohortMembers").selectRow(0);
    type("newLabel", "unsure");
    click("applyLabel");
    click("refreshCohort");
    settle();
    EXPECT_EQ(listCohort(database, "Ears").labelCounts(),
              (QMap<QString, int>{{"control", 5}, {"tinnitus", 4}, {"unsure", 1}}));

    EXPECT_FALSE(find<QPushButton>("train").isEnabled());
    choose("negative", "control");
    choose("kind", "svm");
    click("train");
    settle();
    EXPECT_EQ(listModels(database).at(0).data.negative.recordings, 5);
}

} // namespace
} // namespace aurium::test
