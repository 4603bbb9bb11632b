#pragma once

#include "core/base/progress.h"
#include "core/recording/cohort.h"
#include "core/store/recording_outlines.h"
#include "core/store/recordings.h"

namespace aurium {

/// The place in a cohort of a recording or of one of its ears, without the signal.
struct CohortMember {
    Key recording = 0;
    QString patient;
    QString file;
    /// Empty keeps it out of training and of the metrics.
    QString label;
    /// 0 for an EEG.
    int traces = 0;
    bool simulated = false;
    /// Which of the recording's traces it stands for.
    TraceFilter part = {};
    Covariates covariates = {};
    Key patientKey = 0;
    /// Whether the user gave its label, which a refresh then keeps.
    bool isByHand = false;
};

/// Returns that part of the recording as a member with no label; nothing if the part is empty.
std::optional<CohortMember> memberOf(const RecordingOutline& outline, const TraceFilter& part);

struct CohortListing {
    QString name;
    std::vector<CohortMember> members;
    /// Set for a cohort that was drawn from the records.
    std::optional<CohortRule> rule = std::nullopt;

    /// How many recordings carry each label.
    [[nodiscard]] QMap<QString, int> labelCounts() const;
    [[nodiscard]] bool isSimulated() const;
    [[nodiscard]] bool hasEeg() const;
    [[nodiscard]] bool hasAbr() const;
};

QStringList cohortNames(Database& database);
std::vector<CohortListing> listCohorts(Database& database);
/// Throws Error if there is no such cohort.
CohortListing listCohort(Database& database, const QString& name);

/// Creates the cohort when absent. An empty label leaves a member's label as it is.
/// Returns the label that was replaced by another, if any.
QString addToCohort(Database& database, const QString& cohort, Key recording, const QString& file,
                    const QString& label);

/// Adds a cohort with no members yet. Throws Error if the name is taken.
void addCohort(Database& database, const QString& name, const CohortRule& rule);
/// Takes members out, then adds others or gives them their labels, as the cohort's rule has drawn them.
void changeDrawnMembers(Database& database, const QString& cohort, const std::vector<CohortMember>& removed,
                        const std::vector<CohortMember>& labelled);

/// Lets a patient inherit the choices that were made by hand of another, who is merged into them.
void inheritChoicesByHand(Database& database, Key from, Key into);

/// Labels the recordings; with an ear, only the members that are that ear.
void setLabel(Database& database, const QString& cohort, const std::vector<Key>& recordings, const QString& label,
              Ear ear = Ear::Unknown);

/// Its recordings stay with their patients.
void deleteCohort(Database& database, const QString& name);

/// Returns the member's recording with only the member's traces.
StoredRecording loadMember(Database& database, const CohortMember& member);

/// The labelled members, an EEG without its samples. Throws Error if there is no such cohort.
Cohort loadCohort(Database& database, const QString& name, const Progress& progress = {});

} // namespace aurium
