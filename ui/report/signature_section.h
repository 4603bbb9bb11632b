#pragma once

#include "core/workflows/patient_file.h"
#include "ui/report/page_flow.h"

namespace aurium {

/// Only the report that is stored at the signing is the original. One that is drawn later is a copy, or a draft of the
/// amendment if the visit has changed.
enum class Standing { Draft, Original, Copy };

/// Returns what every page says of the report's standing; empty for the original.
QString standingBanner(Standing standing, const SigningState& signing);

/// Says which version is amended and why, if any is.
void writeAmendment(PageFlow& flow, Standing standing, const SigningState& signing);

/// Writes the conclusion, and the signature or in a draft the room for one.
void writeConclusion(PageFlow& flow, Standing standing, const Visit& visit);

} // namespace aurium
