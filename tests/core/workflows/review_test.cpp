#include "core/simulation/abr_cohort.h"
#include "core/store/audit_trail.h"
#include "core/store/cohorts.h"
#include "core/store/norm_tables.h"
#include "core/workflows/abr_groups.h"
#include "core/workflows/diagnosis.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/training.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"

namespace aurium::test {
namespace {

class ReviewClinic : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};

    void SetUp() override { commitImport(database, planImport({writeSimulatedAbr({12}, scratch.path("c"))}, {})); }

    PatientFile patient() { return loadPatientFile(database, "SIM-A1-001"); }
};

TEST_F(ReviewClinic, KeepsAnEditWhenNewTracesAreMarkedAndAuditsIt) {
    const Visit before = patient().visits.at(0);
    const QString item = markItem(before.review[0], 90, Wave::V);
    addReviewEdits(database, before.key, {{item, "6.50"}});
    EXPECT_EQ(auditTrail(database).back().action, "review_edit.add");

    StoredRecording more = before.recordings[0];
    more.traces.resize(1);
    addRecording(database, patient().patient.key, before.date, more);
    const AbrLevel edited = patient().visits.at(0).review[0].levels[0];
    EXPECT_EQ(std::tuple(edited.replicates.size(), edited[WaveMeasure::V], edited[Wave::V].isEdited),
              std::tuple(3U, 6.5, true));

    addReviewEdits(database, before.key, {{item, ""}});
    EXPECT_NEAR(patient().visits.at(0).review[0].levels[0][WaveMeasure::V].value(), 5.4, 0.4);
}

TEST_F(ReviewClinic, LeavesATraceOutOfMarksResultsAndTraining) {
    trainModel(database, {"c", {}, quickPlan("svm")}, "m");
    const auto tracesJudged = [&] {
        return diagnose(database, "SIM-A1-001", loadModel(database, "m")).results[0].traces.size();
    };
    EXPECT_EQ(tracesJudged(), 6);
    const Visit before = patient().visits.at(0);
    addReviewEdits(database, before.key, {{traceItem(before.recordings[0].traceKeys[0]), "Too noisy"}});

    const Visit after = patient().visits.at(0);
    EXPECT_TRUE(after.isStale(after.diagnoses[0]));
    EXPECT_EQ(after.review[0].levels[0].replicates.size(), 1U);
    EXPECT_THAT(after.leftOutText(), testing::ElementsAre(says("1 trace left out", "R 90 dB", "Too noisy")));
    EXPECT_EQ(tracesJudged(), 5);
    EXPECT_EQ(loadCohort(database, "c").recordings[0].recording.traces.size(), 11U);

    for (const Key trace : before.recordings[0].traceKeys) {
        addReviewEdits(database, before.key, {{traceItem(trace), "Wrong patient"}});
    }
    EXPECT_THAT(refusalOf(tracesJudged), says("Every trace"));
    EXPECT_EQ(loadCohort(database, "c").recordings.size(), 11U);
}

TEST_F(ReviewClinic, ComputesNormsFromItsControlsAndPutsThemToUse) {
    Norms norms = normsFromCohort(database, "c", "Control");
    EXPECT_THAT(norms.source, says("6 patients", "Simulated"));
    std::vector<double> means;
    for (const auto& member : listCohort(database, "c").members) {
        if (const AbrReview review = loadPatientFile(database, member.patient).visits[0].review;
            member.label == "control") {
            means.push_back((*review[0].levels[1][WaveMeasure::V] + *review[1].levels[1][WaveMeasure::V]) / 2);
        }
    }
    EXPECT_NEAR(norms.at(80, WaveMeasure::V)->mean, spreadOf(means).mean, 1e-9);
    EXPECT_NEAR(norms.at(80, WaveMeasure::V)->sd, spreadOf(means).sd, 1e-9);

    useNorms(database, norms);
    EXPECT_EQ(patient().visits.at(0).standards.norms.at(0).name, "c Control");
    deleteNorms(database, norms.name);
    EXPECT_EQ(patient().visits.at(0).standards.norms.at(0).name, exampleNorms().name);
    norms.name = exampleNorms().name;
    EXPECT_THAT(refusalOf([&] { useNorms(database, norms); }), says("name of its own"));
}

TEST_F(ReviewClinic, NotesVisitsAndExportsEveryMeasureAsText) {
    StoredVisit visit = static_cast<StoredVisit>(patient().visits.at(0));
    visit.details.thi = 54;
    visit.details.audiogram[0][5] = 35;
    visit.details.therapy = "=sound, daily";
    saveVisit(database, patient().patient.key, visit);
    const QStringList lines = QString(cohortMeasuresCsv(database, "c")).trimmed().split('\n');
    EXPECT_EQ(lines.size(), 1 + 12 * 2 * 3);
    EXPECT_THAT(lines[0], says("v_ms", "threshold_db", "thi", "hearing_4000_hz_db"));
    EXPECT_THAT(lines[1], says("SIM-A1-001", ",yes,right,click,,90,clear,", ",54,", ",35,", "\"'=sound, daily\""));

    visit.key = 0;
    EXPECT_THAT(refusalOf([&] { saveVisit(database, patient().patient.key, visit); }), says("already has a visit"));
    visit.date = visit.date.addMonths(3);
    saveVisit(database, patient().patient.key, visit);
    EXPECT_EQ(patient().visits.size(), 2U);
    visit.details.thi = 101;
    EXPECT_THAT(refusalOf([&] { saveVisit(database, patient().patient.key, visit); }), says("0 to 100"));
}

} // namespace
} // namespace aurium::test
