#include "core/base/language.h"
#include "core/simulation/eeg_cohort.h"
#include "core/workflows/eeg_groups.h"
#include "core/workflows/import/import_commit.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/training.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/eeg_files.h"

namespace aurium::test {
namespace {

class EegClinic : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.path("a.db")};
    ImportOptions options;

    void SetUp() override { options.patient = "A"; }

    ImportSummary import(const QStringList& paths) {
        return commitImport(database, planImportInto(database, paths, options));
    }
    EegSet firstSet() { return loadPatientFile(database, "A").visits.at(0).eegSets.at(0); }

    EegSet importOddball() {
        options.paradigm = {{"2"}, {"s1"}, Task::Active};
        import({writeOddballRun(scratch.path("first"), 1)});
        return firstSet();
    }
};

TEST_F(EegClinic, StoresAllThreeFilesOfARecordingAsOneWithItsCorrections) {
    static_cast<void>(BrainVisionFiles().writeTo(scratch, "in/a"));
    options.correction.unit = "mV";
    options.correction.channelKinds = {{1, ChannelKind::Other}};
    EXPECT_EQ(import({scratch.path("in")}).imported, 1);
    EXPECT_EQ(import({scratch.path("in/a.eeg")}).skipped, 1);

    const StoredRecording stored = firstSet().runs.at(0);
    const Eeg eeg = loadEeg(database, stored);
    EXPECT_EQ(largestError(eeg.microvolts, Eigen::Vector3f(1000, 1, 1000).asDiagonal() * sampleEeg().microvolts), 0);
    EXPECT_EQ(Json(eeg.events), Json(sampleEeg().events));
    EXPECT_THAT(stored.warnings.join(' '), says("Set at import", "too large"));
    EXPECT_EQ(loadPatientFile(database, "A").visits.at(0).date, QDate(2024, 3, 5));
}

TEST_F(EegClinic, RefusesAFileThatChangedAfterItsPreview) {
    BrainVisionFiles files;
    const ImportPlan plan = planImport({files.writeTo(scratch)}, options);
    files.data[2000] = 'x';
    static_cast<void>(files.writeTo(scratch));
    EXPECT_THAT(refusalOf([&] { commitImport(database, plan); }), says("a.vhdr", "has changed"));
    EXPECT_THAT(listPatients(database), testing::IsEmpty());
}

TEST_F(EegClinic, ListsTheCodesWhenOneDoesNotOccur) {
    options.paradigm.targets = {"S 9"};
    EXPECT_THAT(refusalOf([&] { import({writeOddballRun(scratch.path("a"), 1)}); }),
                says("a.vhdr", "S 9", "S 1", "S 2"));
}

TEST_F(EegClinic, RemembersTheEventsForTheNextFileLikeIt) {
    importOddball();
    options.paradigm = {};
    EXPECT_THAT(import({writeOddballRun(scratch.path("second"), 2)}).warnings,
                testing::ElementsAre(says("last file like this")));
    EXPECT_EQ(firstSet().title(), "Active oddball, 2 runs");
    EXPECT_THAT(import({BrainVisionFiles().writeTo(scratch)}).warnings, testing::IsEmpty());
}

TEST_F(EegClinic, TakesANameFromAHeaderOnlyForAPreview) {
    EdfFile file;
    file.patient = "0042 F 03-FEB-1980 Code_Name";
    const QString path = scratch.write("a.edf", file.bytes());
    EXPECT_EQ(planImport({path}, options).recordings.at(0).patient.name, "");
    options.takesPersonalDetails = true;
    EXPECT_EQ(planImport({path}, options).recordings.at(0).patient.name, "Code Name");
}

TEST_F(EegClinic, CachesByItsSettingsAndNeverChangesTheSignal) {
    const EegSet set = importOddball();
    const Matrix imported = loadEeg(database, set.runs[0]).microvolts;
    const EegReview computed = reviewEeg(database, set, {});
    EXPECT_EQ(loadEeg(database, set.runs[0]).microvolts, imported);

    // With the signal gone, only the cache can answer.
    database.run("DELETE FROM eeg_chunks");
    const EegReview cached = reviewEeg(database, set, {});
    EXPECT_EQ(cached.analysis.to(Condition::Target).mean, computed.analysis.to(Condition::Target).mean);
    EXPECT_EQ(cached.analysis.responses[1].maps.at(29).coherence, computed.analysis.responses[1].maps.at(29).coherence);
    EXPECT_EQ(Json(cached.analysis.runs), Json(computed.analysis.runs));
    EegSettings other;
    other.notchHz = 50;
    EXPECT_THAT(refusalOf([&] { reviewEeg(database, set, other); }), says("missing"));

    deletePatient(database, requirePatient(database, "A").key);
    EXPECT_EQ(database.value("SELECT count(*) FROM derived_chunks").toInt(), 0);
}

TEST_F(EegClinic, AnswersFromTheCacheInTheLanguageInUse) {
    const EegSet set = importOddball();
    const auto stepsIn = [&](const QString& language) {
        const LanguageScope speaking(language);
        return reviewEeg(database, set, {}).steps().join(' ');
    };
    EXPECT_THAT(stepsIn("de"), says("Komponenten"));
    EXPECT_THAT(stepsIn(english), says("ICA removed 1 of 30 components."));
    EXPECT_THAT(stepsIn("ko"), says("성분"));
}

TEST_F(EegClinic, FollowsTheUsersChoiceOfComponents) {
    const EegSet set = importOddball();
    const EegReview automatic = reviewEeg(database, set, {});
    EXPECT_THAT(automatic.decompositions.at(0).droppedComponents(), testing::ElementsAre(0));
    setDroppedComponents(database, set.runs[0].key, {});
    const EegReview chosen = reviewEeg(database, firstSet(), {});
    EXPECT_THAT(chosen.decompositions.at(0).droppedComponents(), testing::IsEmpty());
    EXPECT_LT(chosen.analysis.to(Condition::Standard).count, automatic.analysis.to(Condition::Standard).count);
}

TEST_F(EegClinic, ComparesACohortsGroupsButTrainsNoAbrModelOnIt) {
    EegSimulation simulation;
    simulation.patients = 6;
    simulation.resting = true;
    simulation.restingSeconds = 10;
    options = {};
    options.cohort = "c";
    import({writeSimulatedEeg(simulation, scratch.path("rest"))});

    const GroupComparison comparison = compareGroups(database, "c", {}, {});
    const auto& [controls, patients] = comparison.groups;
    EXPECT_EQ(std::pair(controls.label, patients.people.size()), std::pair(QString("control"), std::size_t{3}));
    EXPECT_GT(spreadOf(controls.valuesOf(2)).mean, spreadOf(patients.valuesOf(2)).mean);
    EXPECT_EQ(comparison.test(2)->u, mannWhitney(controls.valuesOf(2), patients.valuesOf(2)).u);
    EXPECT_THAT(QString(comparison.csv()),
                says("patient,label,simulated,trials,delta_uv2", "SIM-R1-002,control,yes,5,"));
    EXPECT_THAT(refusalOf([&] { evaluateCohort(database, {"c", {}, quickPlan("sae")}); }), says("holds EEG"));
}

} // namespace
} // namespace aurium::test
