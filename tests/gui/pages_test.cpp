#include "core/store/cohorts.h"
#include "core/store/models.h"
#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"
#include "tests/support/cohorts.h"
#include "ui/plots/plot.h"

#include <QDialog>
#include <QPlainTextEdit>

namespace aurium::test {
namespace {

TEST_F(Window, StoresWhatWasCorrectedInThePreview) {
    window->importPaths({scratch.write("a.csv", zigzagTable("80", 300))});
    EXPECT_THAT(textIn("previewWarnings"), says("ear is not stated", "Check the unit"));
    type("importPatient", "007");
    choose("conditionsValue", "Left ear");
    choose("previewUnit", "nV");
    choose("conditionsField", "Level");
    choose("conditionsValue", "60 dB");
    click("confirmImport");
    settle();
    const AbrTrace trace = loadPatientFile(database, "007").visits.at(0).traces().at(0);
    EXPECT_EQ(std::tuple(trace.ear, trace.levelDb), std::tuple(Ear::Left, 60));
    EXPECT_FLOAT_EQ(trace.microvolts[0], 0.3F);
}

TEST_F(Window, ShowsWhyAFileCannotBeReadAndTakesTheAnswer) {
    window->importPaths({scratch.write("untimed.csv", "R 80\n" + QByteArray("0.1\n-0.2\n").repeated(8))});
    EXPECT_THAT(find<QPlainTextEdit>("importProblems").toPlainText(), says("untimed.csv", "rate"));
    EXPECT_FALSE(find<QPushButton>("confirmImport").isEnabled());
    find<QWidget>("importRate").setProperty("value", 2500);
    click("readAgain");
    click("confirmImport");
    settle();
    EXPECT_EQ(textIn("patientTitle"), "untimed");
}

TEST_F(Window, AddsEditsAndDeletesAPatient) {
    import(writeEasyCohort(scratch.path("easy"), 2));
    click("addPatient");
    type("patientId", "E1");
    click("saveForm");
    EXPECT_THAT(textIn("message"), says("E1"));
    find<QDialog>("message").accept();
    type("patientId", "N1");
    click("saveForm");
    settle();

    click("editPatient");
    type("patientName", "<b>text</b>");
    click("saveForm");
    settle();
    EXPECT_EQ(textIn("patientTitle"), "N1 · <b>text</b>");
    EXPECT_EQ(find<QLabel>("patientTitle").textFormat(), Qt::PlainText);

    click("deletePatient");
    click("confirm");
    settle();
    EXPECT_FALSE(findPatient(database, "N1"));
    EXPECT_EQ(listPatients(database).size(), 2U);
}

TEST_F(Window, KeepsAnUnsavedConclusionWithItsPatient) {
    import(writeEasyCohort(scratch.path("easy"), 2));
    type("conclusion", "of the first");
    type("patientSearch", "E2");
    settle();
    type("conclusion", "of the second");
    window->close();
    open();
    EXPECT_EQ(loadPatientFile(database, "E1").visits.at(0).conclusion.text, "of the first");
    EXPECT_EQ(loadPatientFile(database, "E2").visits.at(0).conclusion.text, "of the second");
}

TEST_F(Window, LaysAdjustableTrendWindowsOverATrace) {
    import(writeEasyCohort(scratch.path("easy"), 1));
    showTab("patientTabs", "ABR");
    EXPECT_THAT(find<Plot>("secondStack").figure().title, says("Left ear"));
    showTab("abrViews", "Trend windows");
    EXPECT_EQ(find<QTableWidget>("trendTable").columnCount(), 1 + 12);
    type("trend_step", "100");
    EXPECT_EQ(find<QTableWidget>("trendTable").columnCount(), 1 + 5);
}

TEST_F(Window, EditsLabelsAndTrainsOnlyWithTwo) {
    import(writeEasyCohort(scratch.path("easy"), 4));
    click("modelsPage");
    settle();
    EXPECT_TRUE(find<QPushButton>("train").isEnabled());
    find<QTableWidget>("cohortMembers").selectRow(0);
    type("newLabel", "Unsure");
    click("applyLabel");
    settle();
    EXPECT_EQ(listCohorts(database).at(0).members.at(0).label, "unsure");
    EXPECT_FALSE(find<QPushButton>("train").isEnabled());
}

TEST_F(Window, LoadsSavesAndDeletesAModel) {
    click("modelsPage");
    showTab("modelsTabs", "Saved models");
    click("loadFirstModel");
    giveFile(scratch.write("sent.safetensors", fixture("model-v1.safetensors")));
    EXPECT_EQ(textIn("modelTitle"), "first");
    click("saveModel");
    giveFile(scratch.path("copy.safetensors"));
    EXPECT_EQ(contentOf(scratch.path("copy.safetensors")), modelFileOf(database, "first"));
    click("deleteModel");
    click("confirm");
    settle();
    EXPECT_THAT(listModels(database), testing::IsEmpty());
}

} // namespace
} // namespace aurium::test
