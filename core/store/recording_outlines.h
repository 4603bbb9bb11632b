#pragma once

#include "core/recording/cohort_rule.h"
#include "core/store/database.h"

namespace aurium {

/// The traces of a recording that share their ear, stimulus and level.
struct TraceGroup {
    Ear ear = Ear::Unknown;
    Stimulus stimulus;
    std::optional<double> levelDb;
    int count = 0;
};

/// All of a stored recording that decides its place in a cohort, without its signal.
struct RecordingOutline {
    Key key = 0;
    Key patientKey = 0;
    QString patient;
    QString file;
    bool simulated = false;
    /// The covariates but for the hearing, which depends on the ears that are taken.
    Covariates covariates;
    /// The details of its visit. If that has no audiogram, they have the patient's nearest within half a year.
    VisitDetails details;
    /// Empty for an EEG.
    std::vector<TraceGroup> traces;
};

/// Returns the outlines of a cohort's recordings, or of all, in the order of their keys.
std::vector<RecordingOutline> recordingOutlines(Database& database, std::optional<Key> cohort = std::nullopt);

} // namespace aurium
