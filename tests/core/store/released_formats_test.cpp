#include "core/eeg/measures.h"
#include "core/ml/inference/model_file.h"
#include "core/store/clinic.h"
#include "core/store/cohorts.h"
#include "core/workflows/diagnosis.h"
#include "core/workflows/patient_file.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <set>

// The fixtures were written by the releases that they are named after, from simulated data. Never make them again.

namespace aurium::test {
namespace {

class FirstRelease : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.write("a.db", qUncompress(fixture("database-v1.sqlite.z")))};
    PatientFile file = loadPatientFile(database, "SIM-B1-001");
};

TEST_F(FirstRelease, DatabaseOpensWhole) {
    EXPECT_EQ(listPatients(database).size(), 8U);
    EXPECT_EQ(listCohorts(database).at(0).labelCounts().value("tinnitus"), 4);
    EXPECT_EQ(validationScoresOf(database, "first").size(), 96U);
    EXPECT_EQ(loadClinic(database).name, "Fixture clinic");
    const Visit& visit = file.visits.at(0);
    EXPECT_EQ(visit.traces().size(), 12U);
    EXPECT_EQ(visit.conclusion.text, "Kept since version 1.");
    EXPECT_EQ(visit.diagnoses.at(0).results.size(), 2U);
    EXPECT_THAT(database.run("PRAGMA foreign_key_check"), testing::IsEmpty());
}

TEST_F(FirstRelease, ModelGivesTheResultThatItGaveThen) {
    const double then = file.visits.at(0).diagnoses.at(0).results.at(0).probability.value();
    ASSERT_NE(then, 0.5);
    const StoredModel fromFile{parseModelFile(fixture("model-v1.safetensors"), "m"), {}};
    EXPECT_NEAR(diagnose(database, file.patient.id, fromFile).results.at(0).probability.value(), then, 1e-4);
    EXPECT_NEAR(diagnose(database, file.patient.id, loadModel(database, "first")).results.at(0).probability.value(),
                then, 1e-4);
}

TEST(SecondRelease, DatabaseOpensWithItsEegAndTheUsersChoices) {
    const Scratch scratch;
    Database database(scratch.write("a.db", qUncompress(fixture("database-v2.sqlite.z"))));
    const Visit visit = loadPatientFile(database, "SIM-EEG").visits.at(0);
    const EegSet& set = visit.eegSets.at(0);
    EXPECT_EQ(visit.eegSettings.notchHz, 50);
    EXPECT_EQ(rememberedParadigms(database).first().targets, QStringList{"S  2"});

    const EegReview review = reviewEeg(database, set, visit.eegSettings);
    EXPECT_THAT(review.decompositions.at(0).droppedComponents(), testing::ElementsAre(7));
    EXPECT_NEAR(findP300(review.analysis).value().microvolts, 8.4, 0.05);
}

TEST(ThirdRelease, DatabaseOpensWithItsEegResultAndTheModelGivesItAgain) {
    const Scratch scratch;
    Database database(scratch.write("a.db", qUncompress(fixture("database-v3.sqlite.z"))));
    const Diagnosis then = loadPatientFile(database, "SIM-EEG").visits.at(0).diagnoses.at(0);
    const std::vector<double>& trials = then.results.at(0).trialProbabilities;
    ASSERT_GT(std::set(trials.begin(), trials.end()).size(), 1U);

    const StoredModel model{parseModelFile(fixture("model-v2.safetensors"), "m"), {}};
    EXPECT_EQ(model.model.card.kind, "auto");
    EXPECT_THAT(diagnose(database, "SIM-EEG", model).results.at(0).trialProbabilities,
                testing::Pointwise(testing::DoubleNear(0.002), trials));
}

TEST(FourthRelease, DatabaseOpensWithItsEditsDetailsAndNorms) {
    const Scratch scratch;
    Database database(scratch.write("a.db", qUncompress(fixture("database-v4.sqlite.z"))));
    const PatientFile file = loadPatientFile(database, "SIM-FOLLOW-UP");
    const Visit& visit = file.visits.at(0);
    EXPECT_EQ(visit.details.summary(),
              "Tinnitus: left · Pitch 6000 Hz · THI 34 of 100 · Annoyance 4 of 10 · Therapy: Sound therapy");
    EXPECT_EQ(visit.details.audiogram[1][6], 45);
    EXPECT_EQ(visit.review.at(0).levels.at(1)[WaveMeasure::V], 3.62);
    EXPECT_EQ(visit.review.at(1).threshold.db, 25);
    EXPECT_THAT(visit.leftOutText(), testing::ElementsAre(says("Too noisy")));
    EXPECT_EQ(visit.standards.normsFor(visit.review.at(0))->name, "Ours");
    EXPECT_EQ(visit.standards.norms.at(0).at(80, WaveMeasure::V)->sd, 0.12);
}

TEST(FifthRelease, DatabaseOpensWithItsExplanationAndItsModelGivesItAgain) {
    const Scratch scratch;
    Database database(scratch.write("a.db", qUncompress(fixture("database-v5.sqlite.z"))));
    const Explanation then =
        loadPatientFile(database, "SIM-B1-001").visits.at(0).diagnoses.at(0).results.at(0).explanation;
    const Explanation now = diagnose(database, "SIM-B1-001", loadModel(database, "fifth")).results.at(0).explanation;
    ASSERT_EQ(std::pair(then.parts.size(), now.parts.size()), std::pair(std::size_t{16}, std::size_t{16}));
    EXPECT_NE(then.parts[3].effect, 0);
    EXPECT_NEAR(now.parts[3].effect, then.parts[3].effect, 1e-3);
}

/// One visit with air and bone conduction, which share the level of 40 dB, and one with a single series. Each has
/// edits.
class FifthReleaseWithPooledTraces : public testing::Test {
public:
    [[nodiscard]] Visit visitOf(const QString& patient) { return loadPatientFile(database, patient).visits.at(0); }

    Scratch scratch;
    Database database{scratch.write("a.db", qUncompress(fixture("database-v5-pooled.sqlite.z")))};
};

TEST_F(FifthReleaseWithPooledTraces, SplitsAirFromBone) {
    const AbrReview review = visitOf("SIM-POOLED").review;
    ASSERT_EQ(review.size(), 2U);
    EXPECT_EQ(std::pair(review[0].isBone(), review[0].threshold.db), std::pair(false, std::optional(60.0)));
    EXPECT_EQ(std::pair(review[1].isBone(), review[1].threshold.db), std::pair(true, std::optional(20.0)));
}

TEST_F(FifthReleaseWithPooledTraces, KeepsEachEditOnItsOwnTraces) {
    const AbrReview split = visitOf("SIM-POOLED").review;
    EXPECT_EQ((*split.at(0).levelAt(80))[WaveMeasure::V], 5.61);
    EXPECT_EQ((*split.at(1).levelAt(20))[WaveMeasure::V], 7.41);
    EXPECT_FALSE((*split[0].levelAt(40))[Wave::V].isEdited || (*split[1].levelAt(40))[Wave::V].isEdited);
    const AbrSeries plain = visitOf("SIM-PLAIN").review.at(0);
    EXPECT_EQ((*plain.levelAt(60))[WaveMeasure::V], 6.21);
    EXPECT_EQ(plain.threshold.db, 35);
}

TEST_F(FifthReleaseWithPooledTraces, SaysOnceThatAVisitWasSplit) {
    EXPECT_THAT(visitOf("SIM-POOLED").abrWarnings(), testing::ElementsAre(says("separate series", "1 edit")));
    EXPECT_THAT(visitOf("SIM-PLAIN").abrWarnings(), testing::IsEmpty());
}

class SixthRelease : public testing::Test {
public:
    Scratch scratch;
    Database database{scratch.write("a.db", qUncompress(fixture("database-v6.sqlite.z")))};
    Visit visit = loadPatientFile(database, "SIM-B1-001").visits.at(0);
};

TEST_F(SixthRelease, KeepsItsSignedReportCurrent) {
    ASSERT_TRUE(visit.signing.isCurrent());
    EXPECT_TRUE(signedPdfOf(database, visit.signing.versions.at(0)).startsWith("%PDF"));
    EXPECT_EQ(visit.conclusion.text, "Kept since version 6.");
}

TEST_F(SixthRelease, KeepsItsTracesConditions) {
    const AbrTrace trace = loadPatientFile(database, "SIM-B1-002").visits.at(0).traces().at(0);
    EXPECT_TRUE(trace.isBone() && trace.isMasked());
}

TEST_F(SixthRelease, KeepsItsCohortOfEars) {
    const CohortListing cohort = listCohorts(database).at(0);
    EXPECT_TRUE(cohort.rule);
    EXPECT_EQ(cohort.labelCounts().value("tinnitus"), 8);
}

TEST_F(SixthRelease, ModelGivesTheResultThatItGaveThen) {
    const double then = visit.diagnoses.at(0).results.at(0).probability.value();
    ASSERT_NE(then, 0.5);
    const StoredModel model{parseModelFile(fixture("model-v3.safetensors"), "m"), {}};
    EXPECT_NEAR(diagnose(database, "SIM-B1-001", model).results.at(0).probability.value(), then, 1e-4);
}

} // namespace
} // namespace aurium::test
