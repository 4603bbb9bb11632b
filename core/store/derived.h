#pragma once

#include "core/eeg/analysis.h"
#include "core/store/database.h"

// What was computed from an EEG. It is kept under a recording, and so goes with its patient. What cannot
// be written is computed again next time, so keeping never throws.

namespace aurium {

/// Kept for good, because the user's choice of components refers to it.
std::optional<Decomposition> findDecomposition(Database& database, Key recording);
/// Returns whether it could be written.
bool keepDecomposition(Database& database, Key recording, const Decomposition& decomposition);

/// A cache: `recipe` states everything that the analysis depends on, and only a recording's latest few are kept.
std::optional<EegAnalysis> findAnalysis(Database& database, Key recording, const QByteArray& recipe);
void keepAnalysis(Database& database, Key recording, const QByteArray& recipe, const EegAnalysis& analysis);

} // namespace aurium
