#include "core/base/json.h"
#include "core/formats/text/text_table.h"
#include "core/store/cohorts.h"
#include "core/store/patients.h"
#include "core/store/recordings.h"
#include "core/study/study_cohort.h"
#include "core/workflows/abr_groups.h"
#include "core/workflows/cohort_export.h"
#include "core/workflows/import/import_plan.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"

// A field that is added to AbrTrace::fields() fails the first test here until it has a value, and then the others hold
// every copy to it.

namespace aurium::test {
namespace {

AbrTrace traceWithEveryField() {
    Random random = makeRandom(1);
    AbrTrace trace = easyTrace(true, Ear::Left, random);
    static_cast<AbrConditions&>(trace) = {Ear::Left,
                                          Stimulus::chirp(4000),
                                          Transducer::Bone,
                                          true,
                                          21.1,
                                          Polarity::Condensation,
                                          RecordingChannel::fromKey("2"),
                                          LevelReference::PeSpl,
                                          true,
                                          Species::Animal,
                                          FilterBand{30, 1500},
                                          {{"Stim. Dur.", "4"}}};
    trace.name = "a run";
    trace.sweeps = 1234;
    trace.startMs = -0.3;
    trace.displayFilter = {100, 3000};
    trace.deviceNoiseMicrovolts = 0.031;
    trace.deviceMarks = {{"V", 5.5, 6.5}};
    trace.deviceSettings = {{"Amp. Gain", "100"}};
    trace.halvesMicrovolts.resize(trace.microvolts.size(), 2);
    trace.halvesMicrovolts << 0.7F * trace.microvolts, 1.3F * trace.microvolts;
    return trace;
}

class TraceFields : public testing::Test {
public:
    TraceFields() {
        StoredRecording recording;
        recording.format = "abr-table";
        recording.traces = {trace, trace};
        recording.traces[1].isControl = false;
        Patient patient;
        patient.id = "P1";
        key = addRecording(database, addPatient(database, patient), {2024, 1, 31}, recording);
        addToCohort(database, "c", key, "a.csv", "tinnitus");
    }

    /// What leaves the clinic has neutral codes for its free text.
    void expectAnonymousCopy(const AbrTrace& copy) const {
        const Json own = trace;
        const Json copied = copy;
        for (const auto& field : own.items()) {
            if (field.key() == "other_settings" || field.key() == "device_settings") {
                EXPECT_EQ(copied[field.key()].size(), field.value().size()) << field.key();
            } else if (field.key() != "name") {
                EXPECT_EQ(copied[field.key()], field.value()) << field.key();
            }
        }
        EXPECT_EQ(samplesAsBytes(copy), samplesAsBytes(trace));
    }

    Scratch scratch;
    Database database{scratch.path("a.db")};
    AbrTrace trace = traceWithEveryField();
    Key key = 0;
};

TEST_F(TraceFields, AllHaveAValueInThisTest) {
    const Json blank = AbrTrace();
    for (const auto& field : blank.items()) {
        EXPECT_NE(Json(trace)[field.key()], field.value()) << field.key();
    }
}

TEST_F(TraceFields, SurviveTheStore) {
    const AbrTrace copy = loadRecording(database, key).traces.at(0);
    EXPECT_EQ(Json(copy), Json(trace));
    EXPECT_EQ(samplesAsBytes(copy), samplesAsBytes(trace));
}

TEST_F(TraceFields, SurviveTheExport) {
    exportCohort(database, "c", scratch.path("out"));
    expectAnonymousCopy(planImport({scratch.path("out")}, {}).recordings.at(0).recording.traces.at(0));
}

TEST_F(TraceFields, SurviveTheClustersCopy) {
    NeutralCodes codes;
    const auto idOf = [](const QString& /*id*/) { return "1"; };
    const QString copy = writeCohortCopy(database, loadStudyCohort(database, "c", {}), idOf, codes, scratch.path(""));
    expectAnonymousCopy(readCohortCopy(scratch.path(copy)).cohort.recordings.at(0).recording.traces.at(0));
}

TEST_F(TraceFields, GiveTheMeasuresAColumnForEachCondition) {
    const TextTable table = parseTextTable(cohortMeasuresCsv(database, "c", {}), "measures.csv");
    const Json conditions = AbrConditions();
    for (const auto& field : conditions.items()) {
        const QString title = field.key() == "reference" ? "level_reference" : QString::fromStdString(field.key());
        EXPECT_NE(table.rows.at(1).cell(table.rows[0].cells.indexOf(title)), "") << field.key();
    }
}

} // namespace
} // namespace aurium::test
