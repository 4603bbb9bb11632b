#include "core/store/backups.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"
#include "tests/support/cohorts.h"

#include <QAction>
#include <QListView>

namespace aurium::test {
namespace {

class SigningWindow : public Window {
public:
    void SetUp() override {
        commitImport(database, planImport({writeEasyCohort(scratch.path("files"), 2)}, {}));
        open();
    }

    void sign(const QString& reason = {}) const {
        click("signVisit");
        type("signer", "Dr Ash");
        if (!reason.isEmpty()) {
            EXPECT_FALSE(find<QPushButton>("saveForm").isEnabled());
            type("amendmentReason", reason);
        }
        click("saveForm");
        settle();
    }

    SigningState signing() { return loadPatientFile(database, "E1").visits.at(0).signing; }
    [[nodiscard]] int listed() const { return find<QListView>("patientList").model()->rowCount(); }
};

TEST_F(SigningWindow, SignsWhatWasTyped) {
    type("conclusion", "Refer for MRI.");
    sign();
    EXPECT_THAT(find<QLabel>("signature").text(), says("Signed by Dr Ash"));
    EXPECT_TRUE(signing().versions.at(0).content.contains("Refer for MRI."));
    click("exportReport");
    giveFile(scratch.path("r.pdf"));
    settle();
    EXPECT_EQ(contentOf(scratch.path("r.pdf")), signedPdfOf(database, signing().versions.at(0)));
}

TEST_F(SigningWindow, AmendsWithAReason) {
    sign();
    type("conclusion", "Wave V is late.");
    click("saveConclusion");
    EXPECT_THAT(find<QLabel>("changedSinceSigning").text(), says("awaiting an amendment", "the conclusion"));
    sign("Second look");
    EXPECT_EQ(shown("changedSinceSigning"), nullptr);
    click("showSignedReports");
    auto& versions = find<QTableWidget>("signedVersions");
    EXPECT_EQ(versions.item(1, 4)->text(), "Second look");
    versions.setCurrentCell(0, 0);
    click("saveForm");
    giveFile(scratch.path("first.pdf"));
    settle();
    EXPECT_EQ(contentOf(scratch.path("first.pdf")), signedPdfOf(database, signing().versions.at(0)));
}

TEST_F(SigningWindow, ReviewsAfreshOnlyWhenAsked) {
    sign();
    for (const bool awaitsAmendment : {true, false}) {
        click("reassess");
        settle();
        EXPECT_EQ(signing().awaitsAmendment(), awaitsAmendment);
    }
}

TEST_F(SigningWindow, ListsTheVisitsThatAwaitSigning) {
    click("onlyToSign");
    for (const int left : {2, 1}) {
        settle();
        EXPECT_EQ(listed(), left);
        sign();
    }
    EXPECT_EQ(listed(), 0);
}

TEST_F(SigningWindow, ShowsThePatientsAuditTrail) {
    sign();
    click("showAuditTrail");
    const auto& trail = find<QTableWidget>("auditTrail");
    EXPECT_EQ(trail.item(0, 2)->text(), "Signed a report");
    EXPECT_EQ(trail.item(trail.rowCount() - 1, 2)->text(), "Added the patient");
}

TEST_F(SigningWindow, NamesTheReportsThatARestoreTakesAway) {
    backUp(database, scratch.path("before.db"));
    sign();
    window->findChild<QAction*>("showBackups")->trigger();
    click("saveForm");
    EXPECT_THAT(textIn("question"), says("takes them away", "E1, visit of", "Dr Ash"));
}

} // namespace
} // namespace aurium::test
