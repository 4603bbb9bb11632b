#pragma once

#include "core/workflows/patient_file.h"

// Marks are picked anew at every opening. A signed visit has its signed findings laid over them.

namespace aurium {

/// Returns what Aurium has made of the visit, to be stored with its signature: the picker's calls, the review with the
/// clinician's edits, and the norms, corrections and rule that it was held against.
QByteArray findingsToSign(const Visit& visit);

/// Fills in the visit's picks and review. If it is signed, they and its standards are those of the newest version, but
/// for series whose traces have changed since. Its edits, standards and signing state must be loaded.
void reviewVisit(Visit& visit);

/// Returns the edit that lets today's picker and norms review a signed visit again, or takes that back. Like any other
/// edit, it leaves the visit awaiting an amendment.
ReviewEdits reassessing(const Visit& visit, bool isWanted);
bool isReassessed(const Visit& visit);

/// Returns a caution if the visit's EEG was signed under another method of analysis than this release has.
QString signedEegCaution(const Visit& visit);

} // namespace aurium
