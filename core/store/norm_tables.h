#pragma once

#include "core/abr/review_standards.h"
#include "core/store/database.h"

namespace aurium {

/// The example first, then the clinic's own.
std::vector<Norms> listNorms(Database& database);

/// Returns the table that was saved last, which wins among those that fit equally well. At first it is the example.
Norms normsInUse(Database& database);

/// Saves them in place of any of that name, and puts them to use. The example is only chosen, and cannot be changed.
void useNorms(Database& database, Norms norms);

void deleteNorms(Database& database, const QString& name);

/// Returns the clinic's rule, corrections and norms, with no patient's age or sex.
ReviewStandards reviewStandardsOf(Database& database);
void useDetectionRule(Database& database, DetectionRule rule);
/// With none, thresholds stay in dB nHL.
void useCorrections(Database& database, const std::optional<HearingCorrections>& corrections);

} // namespace aurium
