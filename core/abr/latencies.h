#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// Returns about what a person's level is in dB nHL. One that is not stated is taken to be 70 dB.
double roughDbNHl(const AbrSeries& series, std::optional<double> levelDb);

/// Returns where a wave usually is. Every search reaches well beyond it.
double usualLatencyMs(const AbrSeries& series, std::optional<double> levelDb, Wave wave);

/// What is expected of a latency before the trace is seen. Its tails are those of Student's t with 3 degrees of
/// freedom, so that a plain wave overrules it.
struct LatencyPrior {
    double likeliestMs = 0;
    double earlySdMs = 0;
    double lateSdMs = 0;
    double fromMs = 0;
    double toMs = 0;

    /// Returns the log of the density, less that at `likeliestMs`.
    [[nodiscard]] double logDensity(double ms) const;
};

/// Returns the prior of the leading wave at a level, where nothing is known of the ear.
LatencyPrior priorAt(const AbrSeries& series, std::optional<double> levelDb);

/// Returns the prior of the leading wave at `toDb`, where it is known to lie at `knownMs` at `knownDb`.
LatencyPrior priorFrom(const AbrSeries& series, std::optional<double> knownDb, double knownMs,
                       std::optional<double> toDb);

/// Returns the time before which no wave can be told from the stimulus artefact.
double artefactEndMs(const Stimulus& stimulus);

} // namespace aurium
