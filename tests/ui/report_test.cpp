#include "core/workflows/diagnosis.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/training.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/system.h"
#include "ui/figures/audiology_figures.h"
#include "ui/report/report.h"

#include <QBuffer>
#include <QPdfWriter>

namespace aurium::test {
namespace {

class Report : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};
    QString path = scratch.path("r.pdf");

    void SetUp() override { commitImport(database, planImport({writeEasyCohort(scratch.path("easy"), 12)}, {})); }

    QStringList pages(const Clinic& clinic = {}) {
        exportReport(database, {"E1", {}, clinic}, path);
        return pagesOf(path);
    }

    void conclude(const QString& text) {
        addConclusion(database, loadPatientFile(database, "E1").visits.at(0).key, text, {});
    }
};

TEST_F(Report, HoldsEveryPartAsSearchableTextAndVectors) {
    trainModel(database, {"easy", {}, quickPlan("svm")}, "m");
    diagnose(database, "E1", loadModel(database, "m"));
    conclude("Difficult to confirm: <b>affine</b> & %1");
    const QStringList all = pages({"Ward <i>3</i>"});
    EXPECT_THAT(all.join(' '), says("Right ear", "Left ear", "Probability", "never saw them", "ROC", "AUC", "Signature",
                                    "Difficult to confirm: <b>affine</b> & %1"));
    EXPECT_THAT(all, testing::Each(says("Ward <i>3</i>", "E1", "not a certified medical device")));
    EXPECT_FALSE(contentOf(path).contains("/Subtype /Image"));
    EXPECT_FALSE(all.join(' ').contains("Simulated"));
}

TEST_F(Report, FlowsALongConclusionOverNumberedPages) {
    conclude(QString("The waves are clear. ").repeated(900) + "The end.");
    const QStringList all = pages();
    ASSERT_GT(all.size(), 2);
    EXPECT_EQ(all.join(' ').count("clear."), 900);
    EXPECT_THAT(all.back(), says("Signature", QString("Page %1 of %1").arg(all.size())));
}

TEST_F(Report, NeedsNoModelAndTakesLetterPaper) {
    EXPECT_THAT(pages({{}, Clinic::Paper::Letter}).join(' '), says("No model has been applied"));
    EXPECT_THAT(runLinuxTool("pdfinfo", {path}).output, says("612 x 792"));
}

TEST_F(Report, FitsAUsualVisitOnTwoPages) {
    const PatientFile file = loadPatientFile(database, "E1");
    StoredRecording recording = file.visits[0].recordings[0];
    for (const int db : {60, 50, 40, 30, 20}) {
        std::for_each(recording.traces.begin(), recording.traces.end(), [&](AbrTrace& trace) { trace.levelDb = db; });
        addRecording(database, file.patient.key, file.visits[0].date, recording);
    }
    StoredVisit visit = static_cast<StoredVisit>(file.visits[0]);
    visit.details = {TinnitusSide::Left, 6000, 40, 5, {{{10, 15, 20}, {10, 20, 40}}}, "Sound therapy",
                     "Sleeps better."};
    for (int earlier = 0; earlier < 3; ++earlier) {
        saveVisit(database, file.patient.key, visit);
        visit = {0, visit.date.addMonths(-3), true, visit.details};
    }
    conclude(QString("The waves are clear. ").repeated(10));
    EXPECT_EQ(pages({"Ward", Clinic::Paper::Letter}).size(), 2);
    // Letter is too short for a model's section as well.
    trainModel(database, {"easy", {}, quickPlan("auto")}, "m");
    diagnose(database, "E1", loadModel(database, "m"));
    const QStringList all = pages({"Ward", Clinic::Paper::A4});
    EXPECT_EQ(all.size(), 2);
    EXPECT_THAT(all.join(' '),
                says("Conditions", "Latency by level", "Pure-tone audiogram", "threshold", "Model output", "History"));
}

TEST_F(Report, CanLeaveOutWhoItIsAndCarriesALogoToThePrinter) {
    StoredPatient patient = requirePatient(database, "E1");
    patient.name = "Code Name";
    patient.birthDate = {1980, 2, 3};
    updatePatient(database, patient.key, patient);
    EXPECT_THAT(pages().at(0), says("Code Name", "3 Feb 1980"));
    exportReport(database, {"E1", {}, {}, true}, path);
    EXPECT_THAT(pagesOf(path).at(0),
                testing::AllOf(says("44 years"), testing::Not(says("Code")), testing::Not(says("1980"))));

    QImage logo(60, 20, QImage::Format_RGB32);
    logo.fill(Qt::magenta);
    QBuffer png;
    logo.save(&png, "PNG");
    const ReportRequest request{"E1", {}, {"Ward", Clinic::Paper::A4, png.data()}};
    const auto previewed = previewReport(database, request, 72);
    EXPECT_EQ(previewed.at(0).pixelColor(60, 51), QColor(Qt::magenta));
    QPdfWriter printer(scratch.path("printed.pdf"));
    EXPECT_EQ(printReport(database, request, printer), previewed.size());
    EXPECT_EQ(pagesOf(scratch.path("printed.pdf")).size(), previewed.size());
}

TEST_F(Report, NeverJoinsTwoModelsResultsInOneLine) {
    const PatientFile file = loadPatientFile(database, "E1");
    const QDate later = file.visits[0].date.addMonths(3);
    addRecording(database, file.patient.key, later, file.visits[0].recordings[0]);
    for (const char* kind : {"svm", "power"}) {
        trainModel(database, {"easy", {}, quickPlan(kind)}, kind);
        diagnose(database, "E1", loadModel(database, kind), later);
    }
    diagnose(database, "E1", loadModel(database, "svm"), file.visits[0].date);
    std::map<QString, qsizetype> lengths;
    for (const Series& series : followUpFigure(loadPatientFile(database, "E1"), FollowUpMeasure::Probability).series) {
        lengths[series.name] = series.x.size();
    }
    EXPECT_EQ(lengths["R tinnitus, by svm"], 2);
    EXPECT_EQ(lengths["R tinnitus, by power"], 1);
}

} // namespace
} // namespace aurium::test
