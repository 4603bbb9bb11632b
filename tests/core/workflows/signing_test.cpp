#include "core/store/audit_trail.h"
#include "core/store/erasing.h"
#include "core/store/merging.h"
#include "core/store/norm_tables.h"
#include "core/store/visit_content.h"
#include "core/workflows/erasure.h"
#include "core/workflows/signed_findings.h"
#include "core/workflows/signing.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

class Signing : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};
    QDate day{2024, 5, 6};

    void SetUp() override { record("A", 1); }

    void record(const QString& id, std::uint64_t seed) {
        StoredRecording recording;
        static_cast<Recording&>(recording) = easyRecording(true, seed);
        const auto known = findPatient(database, id);
        addRecording(database, known ? known->key : addPatient(database, {id, {}, {}, Sex::Unknown, {}, false}), day,
                     recording);
    }

    Visit visit(const QString& id = "A") { return loadPatientFile(database, id).visits.at(0); }

    /// `meanwhile` happens while the PDF is drawn.
    SignedReport sign(
        const SigningRequest& request, const std::function<void()>& meanwhile = [] {}) {
        return signVisit(database, request, [&](const PatientFile& file, QDate) {
            meanwhile();
            return ReportPdf{"PDF of " + file.patient.id.toUtf8() + request.reason.toUtf8(), 1};
        });
    }

    /// Signs as a release would have whose picker put wave V at 7.77 ms, and whose threshold was 55 dB.
    void signWithAnotherPicker() {
        Visit former = visit();
        former.picked.at(0).levels.at(0)[Wave::V] = {7.77, 8.5};
        former.applyEdits();
        former.review.at(0).threshold.db = 55;
        SignedReport report;
        report.content = contentOfVisit(database, former.key);
        report.findings = findingsToSign(former);
        addSignedReport(database, former.key, report, "PDF");
    }

    std::optional<double> waveV() { return visit().review.at(0).levels.at(0)[WaveMeasure::V]; }
};

TEST_F(Signing, AVisitOpensWithTheFindingsThatWereSigned) {
    signWithAnotherPicker();
    EXPECT_EQ(waveV(), 7.77);
    EXPECT_EQ(visit().review.at(0).threshold.db, 55);
    EXPECT_TRUE(visit().signing.isCurrent());
}

TEST_F(Signing, NewNormsLeaveASignedVisitAlone) {
    record("B", 2);
    sign({"A", {}, "Dr Ash"});
    const Json before = visit().standards;
    Norms newer = exampleNorms();
    newer.name = "Newer";
    useNorms(database, newer);
    EXPECT_EQ(Json(visit().standards), before);
    EXPECT_EQ(visit("B").standards.norms.at(0).name, "Newer");
    EXPECT_TRUE(visit().signing.isCurrent());
}

TEST_F(Signing, AnEditLiesOverTheSignedMarksUntilItIsTakenBack) {
    signWithAnotherPicker();
    const QString item = markItem(visit().review.at(0), 80, Wave::I);
    addReviewEdits(database, visit().key, {{item, "1.7"}});
    EXPECT_EQ(waveV(), 7.77);
    EXPECT_EQ(visit().review.at(0).levels.at(0)[WaveMeasure::I], 1.7);
    EXPECT_THAT(visit().signing.changes, testing::ElementsAre("the review of the ABR"));
    EXPECT_EQ(visitsAwaitingSigning(database).value("A"), QList{day});
    addReviewEdits(database, visit().key, {{item, ""}});
    EXPECT_TRUE(visitsAwaitingSigning(database).isEmpty());
}

TEST_F(Signing, ASeriesWithOtherTracesIsPickedAnew) {
    signWithAnotherPicker();
    record("A", 2);
    EXPECT_NE(waveV(), 7.77);
    EXPECT_THAT(visit().signing.changes, testing::ElementsAre("the recordings"));
}

TEST_F(Signing, AFreshReviewNeedsAnAmendment) {
    const auto today = waveV();
    signWithAnotherPicker();
    addReviewEdits(database, visit().key, reassessing(visit(), true));
    EXPECT_EQ(waveV(), today);
    EXPECT_TRUE(visit().signing.awaitsAmendment());
    sign({"A", {}, "Dr Ash", {}, "Reviewed again"});
    EXPECT_EQ(waveV(), today);
    EXPECT_FALSE(isReassessed(visit()));
    EXPECT_TRUE(visit().signing.isCurrent());
}

TEST_F(Signing, StoresNothingIfTheVisitChangesMeanwhile) {
    const auto conclude = [&] { addConclusion(database, visit().key, "Refer for MRI.", {}); };
    const QByteArray shown = contentOfVisit(database, visit().key);
    EXPECT_THAT(refusalOf([&] { sign({"A", {}, "Dr Ash", "Normal."}, conclude); }), says("the conclusion"));
    EXPECT_THAT(refusalOf([&] { sign({"A", {}, "Dr Ash", {}, {}, shown}); }), says("the conclusion"));
    EXPECT_EQ(visit().conclusion.text, "Refer for MRI.");
    EXPECT_FALSE(visit().signing.isSigned());
}

TEST_F(Signing, OnlyOneOfTwoAtOnceSucceeds) {
    EXPECT_THAT(refusalOf([&] {
                    sign({"A", {}, "Dr Ash"}, [&] { sign({"A", {}, "Dr Elm"}); });
                }),
                says("Somebody else"));
    EXPECT_EQ(visit().signing.versions.size(), 1U);
}

TEST_F(Signing, NeedsAName) {
    EXPECT_THAT(refusalOf([&] { sign({"A", {}, " "}); }), says("name"));
}

TEST_F(Signing, TheDatabaseRefusesToChangeASignedReport) {
    const SignedReport report = sign({"A", {}, "Dr Ash"});
    EXPECT_THAT(refusalOf([&] { deleteVisit(database, visit().key); }), says("signed report", "amendment"));
    for (const char* statement : {"UPDATE signed_reports SET pdf = 'x'", "UPDATE signed_reports SET clinician = 'x'",
                                  "DELETE FROM signed_reports", "DELETE FROM visits"}) {
        EXPECT_THAT(refusalOf([&] { database.run(statement); }), says("is never"));
    }
    EXPECT_EQ(signedPdfOf(database, report), "PDF of A");
}

TEST_F(Signing, AMergeCarriesEveryVersionAlong) {
    record("B", 2);
    day = day.addDays(-1);
    record("B", 3);
    sign({"A", {}, "Dr Ash"});
    sign({"B", {}, "Dr Elm"});
    sign({"B", day, "Dr Elm"});
    mergePatients(database, "B", "A");
    const PatientFile file = loadPatientFile(database, "A");
    QByteArrayList kept;
    for (const Visit& one : file.visits) {
        EXPECT_TRUE(one.signing.awaitsAmendment());
        for (const SignedReport& version : one.signing.versions) {
            kept.append(signedPdfOf(database, version));
        }
    }
    EXPECT_THAT(kept, testing::ElementsAre("PDF of A", "PDF of B", "PDF of B"));
    EXPECT_EQ(sign({"A", {}, "Dr Ash", {}, "Merged"}).version, 3);
    EXPECT_EQ(auditTrailOf(database, file.patient.key).size(), auditTrail(database).size());
}

TEST_F(Signing, ErasingThePatientErasesTheirReports) {
    sign({"A", {}, "Dr Ash"});
    erasePatient(database, "A");
    EXPECT_FALSE((contentOf(database.path()) + contentOf(database.path() + "-wal")).contains("PDF of A"));
    EXPECT_FALSE(isErasureUnfinished(database));
}

TEST_F(Signing, APatientsTrailKeepsWhatWasDeleted) {
    record("B", 2);
    deleteVisit(database, visit().key);
    QStringList actions;
    for (const AuditEntry& entry : auditTrailOf(database, requirePatient(database, "A").key)) {
        actions.append(entry.action);
    }
    EXPECT_THAT(actions, testing::ElementsAre("patient.add", "recording.import", "visit.delete"));
}

TEST(AuditTrail, OfAnEarlierDatabaseFindsItsPatients) {
    const Scratch scratch;
    Database database(scratch.write("old.db", qUncompress(fixture("database-v5.sqlite.z"))));
    const StoredPatient patient = listPatients(database).at(0);
    const auto trail = auditTrailOf(database, patient.key);
    EXPECT_EQ(
        std::count_if(trail.begin(), trail.end(), [](const auto& one) { return one.action == "recording.import"; }),
        patient.recordings);
}

} // namespace
} // namespace aurium::test
