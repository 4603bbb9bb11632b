#include "core/store/backups.h"
#include "core/store/merging.h"
#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"
#include "tests/support/cohorts.h"
#include "ui/abr/review_session.h"

#include <QPlainTextEdit>
#include <QTest>

namespace aurium::test {
namespace {

/// `database` stands for a second window.
class Records : public Window {
public:
    Visit stored(const QString& id = "E1") { return loadPatientFile(database, id).visits.at(0); }
    [[nodiscard]] QString conclusion() const { return find<QPlainTextEdit>("conclusion").toPlainText(); }
    void refresh() const {
        emit workspace->dataChanged();
        settle();
    }
    void refuseConclusions() {
        database.run("CREATE TRIGGER full BEFORE INSERT ON conclusions BEGIN SELECT RAISE(ABORT, 'full'); END");
    }

protected:
    void SetUp() override {
        Window::SetUp();
        import(writeEasyCohort(scratch.path("easy"), 2));
    }
};

TEST_F(Records, ShowTheConclusionOfAMerge) {
    addConclusion(database, stored("E2").key, "Refer for MRI.", {});
    type("conclusion", "Normal.");
    click("saveConclusion");
    settle();
    mergePatients(database, "E2", "E1");
    refresh();
    EXPECT_EQ(conclusion(), "Normal.\nRefer for MRI.");
}

TEST_F(Records, ShowWhatARestoreBringsBack) {
    backUp(database, scratch.path("b.db"));
    type("conclusion", "Later.");
    click("saveConclusion");
    auto& session = *window->findChild<ReviewSession*>();
    session.moveMarkTo(5);
    settle();
    ASSERT_FALSE(stored().edits.isEmpty());
    restoreBackup(database.path(), scratch.path("b.db"));
    refresh();
    EXPECT_EQ(conclusion(), "");
    EXPECT_THAT(session.visit().edits, testing::IsEmpty());
    EXPECT_FALSE(session.history().canUndo());
}

TEST_F(Records, KeepBothConclusionsOfTwoWindows) {
    type("conclusion", "Retest in May.");
    addConclusion(database, stored().key, "Refer for MRI.", {});
    refresh();
    click("saveConclusion");
    EXPECT_THAT(textIn("message"), says("changed elsewhere"));
    settle();
    EXPECT_EQ(stored().conclusion.text, "Refer for MRI.\nRetest in May.");
    EXPECT_EQ(conclusion(), stored().conclusion.text);
}

TEST_F(Records, KeepAMarkThatAnotherWindowHasMoved) {
    auto& session = *window->findChild<ReviewSession*>();
    const QString item = markItem(session.selectedSeries(), session.selection().levelDb, session.selection().wave);
    addReviewEdits(database, stored().key, {{item, "6.00"}});
    session.moveMarkTo(5);
    EXPECT_THAT(textIn("message"), says("changed elsewhere"));
    settle();
    EXPECT_EQ(session.visit().edits.value(item), "6.00");
}

TEST_F(Records, CloseOnlyOnceTheConclusionIsStored) {
    type("conclusion", "Typed.");
    Transaction locked(database);
    window->close();
    EXPECT_TRUE(window->isVisible());
    locked.commit();
    waitFor("the window to close", [this] { return !window->isVisible(); });
    EXPECT_EQ(stored().conclusion.text, "Typed.");
}

TEST_F(Records, AskBeforeClosingOnWhatCannotBeStored) {
    refuseConclusions();
    type("conclusion", "Typed.");
    window->close();
    EXPECT_THAT(textIn("question"), says("could not be saved", "Typed."));
    EXPECT_TRUE(window->isVisible());
}

TEST_F(Records, CorrectTheEarOfARecording) {
    showTab("patientTabs", "Recordings");
    click("correctRecording");
    choose("conditionsValue", "Left ear");
    click("saveForm");
    settle();
    EXPECT_THAT(stored().traces(), testing::Each(testing::Field(&AbrTrace::ear, Ear::Left)));
    EXPECT_THAT(textIn("warningsOfRecording"), says("Corrected after the import"));
}

TEST_F(Records, MoveARecordingToAnotherPatient) {
    showTab("patientTabs", "Recordings");
    click("moveRecording");
    type("moveTo", "E2");
    click("saveForm");
    settle();
    EXPECT_EQ(stored("E2").recordings.size(), 2U);
}

TEST_F(Records, DeleteARecordingButNotItsPatient) {
    showTab("patientTabs", "Recordings");
    click("deleteRecording");
    click("confirm");
    settle();
    EXPECT_EQ(requirePatient(database, "E1").recordings, 0);
}

} // namespace
} // namespace aurium::test
