#pragma once

#include "core/abr/findings.h"
#include "core/abr/review_snapshot.h"
#include "core/store/patients.h"
#include "core/store/results.h"
#include "core/store/signing_state.h"
#include "core/workflows/eeg_review.h"

namespace aurium {

struct Visit : StoredVisit {
    /// The ABR recordings.
    std::vector<StoredRecording> recordings;
    /// The newest first.
    std::vector<Diagnosis> diagnoses;
    Conclusion conclusion;
    std::vector<EegSet> eegSets;
    EegSettings eegSettings;
    /// The waves as they were picked, the clinician's edits, and the two together.
    AbrReview picked = {};
    ReviewEdits edits = {};
    AbrReview review = {};
    ReviewStandards standards = {};
    /// The latestAuditKey() when this was read, by which an editor tells it from what it has saved since.
    Key readAt = 0;
    SigningState signing = {};
    /// The edits that were signed and the review that they gave, while the traces are those that were signed.
    std::optional<std::pair<ReviewEdits, ReviewSnapshot>> signedReview = std::nullopt;

    /// Makes the review from the picks and the edits. With the edits that were signed, it is the signed review.
    void applyEdits();

    /// Without those that were left out.
    [[nodiscard]] std::vector<AbrTrace> traces() const;
    [[nodiscard]] std::vector<Key> tracesLeftOut() const;
    /// Which traces were left out and why, a line for each reason.
    [[nodiscard]] QStringList leftOutText() const;
    /// All that the reader of its ABR should know: what is left out, how the traces were sorted, and the files'
    /// warnings.
    [[nodiscard]] QStringList abrWarnings() const;
    [[nodiscard]] std::vector<const StoredRecording*> recordingsOf(Modality modality) const;
    /// Of both kinds, in the order of their import.
    [[nodiscard]] std::vector<const StoredRecording*> allRecordings() const;
    /// Null if there is none.
    [[nodiscard]] const Diagnosis* newestDiagnosis(Modality modality) const;
    /// Whether anything that the result rested on has changed since, or recordings have been added.
    [[nodiscard]] bool isStale(const Diagnosis& diagnosis) const;

    /// Says so where the date is only the day of the import.
    [[nodiscard]] QString dateLabel() const;
    /// How many traces there are, and from what.
    [[nodiscard]] QString contentsText() const;
};

/// All that is known of a patient.
struct PatientFile {
    StoredPatient patient;
    /// The latest first.
    std::vector<Visit> visits;

    /// For an invalid date, the latest visit that has recordings, if any has. Throws Error if there is no such visit.
    [[nodiscard]] const Visit& visitOn(QDate date) const;
    [[nodiscard]] std::optional<int> ageAt(const Visit& visit) const;
};

/// Each once, with the files that it concerns.
QStringList warningsOf(const std::vector<StoredRecording>& recordings);

/// Which model made the results and when, and how to read them.
QString provenanceText(const Diagnosis& diagnosis);
QString staleResultText();

/// Throws Error if there is no such patient.
PatientFile loadPatientFile(Database& database, const QString& id);

} // namespace aurium
