#include "core/base/files.h"
#include "core/formats/abr/abr_table.h"
#include "core/store/clinic.h"
#include "core/workflows/diagnosis.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/training.h"
#include "tests/gui/window.h"
#include "tests/support/cohorts.h"
#include "tests/support/programs.h"
#include "tests/support/properties.h"

#include <QAction>
#include <QDoubleSpinBox>

namespace aurium::test {
namespace {

/// The patient E1 has tinnitus in the right ear, and only noise from the left.
class Verdicts : public Window {
protected:
    void SetUp() override {
        const QString sheet = writeEasyCohort(scratch.path("easy"), 12);
        Recording recording = easyRecording(true, 99);
        Random random = makeRandom(1);
        for (AbrTrace& trace : recording.traces) {
            trace.microvolts = trace.ear == Ear::Left ? 0.15 * whiteNoise(101, random) : trace.microvolts;
        }
        saveFile(scratch.path("easy/E1.csv"), writeAbrTable(recording.traces));
        open();
        import(sheet);
        trainModel(database, {"easy", {}, quickPlan("trend-svm")}, "m");
        open();
        click("patientsPage");
    }
};

TEST_F(Verdicts, GiveAnEarWithNoResponseNoFigure) {
    click("diagnose");
    EXPECT_THAT(textIn("result_right"), says("Right ear tinnitus", "% to ", "Likelihood ratio"));
    EXPECT_THAT(textIn("result_left"), says("inconclusive", "No probability", "no clear response"));
    EXPECT_FALSE(textIn("result_left").contains('%'));
    click("exportReport");
    giveFile(scratch.path("r.pdf"));
    const QString report = pagesOf(scratch.path("r.pdf")).join(' ');
    EXPECT_EQ(report.count("Probability of"), 1);
    EXPECT_EQ(report.count("Effect by time"), 1);
}

TEST_F(Verdicts, UseTheClinicsPrevalence) {
    window->findChild<QAction*>("reportSettings")->trigger();
    find<QDoubleSpinBox>("prevalence").setValue(2);
    click("saveForm");
    settle();
    click("diagnose");
    EXPECT_THAT(textIn("result_right"), says("inconclusive", "Probability of", "prevalence of 2%"));
    saveClinic(database, {});
    EXPECT_EQ(loadPatientFile(database, "E1").visits.at(0).diagnoses.at(0).results.at(0).prevalence, 0.02);
}

TEST_F(Verdicts, FollowTheCliniciansReview) {
    const Diagnosis before = diagnose(database, "E1", loadModel(database, "m"));
    const Visit visit = loadPatientFile(database, "E1").visits.at(0);
    EXPECT_FALSE(visit.isStale(before));
    const AbrSeries& right = *principalSeries(visit.review, Ear::Right, Stimulus::click(), Conduction::Air);
    addReviewEdits(database, visit.key, {{markItem(right, 80, Wave::V), editedToNone}});

    EXPECT_TRUE(loadPatientFile(database, "E1").visits.at(0).isStale(before));
    EXPECT_THAT(diagnose(database, "E1", loadModel(database, "m")).results.at(0).reasons.join(' '),
                says("no clear response"));
}

} // namespace
} // namespace aurium::test
