#pragma once

#include "core/abr/findings.h"
#include "core/recording/visit_details.h"
#include "ui/figures/figure.h"

namespace aurium {

Figure pureToneAudiogram(const VisitDetails& details);

/// Returns whether the visit has thresholds that an audiogram shows better than a number: by frequency, or by bone.
bool needsAbrAudiogram(const AbrReview& review);

/// Each ear's principal thresholds by frequency, corrected where the clinic's table covers them, with the air-bone gap
/// shaded. A broad stimulus has a column of its own.
Figure abrAudiogram(const AbrReview& review, const ReviewStandards& standards);

/// Explains the symbols of both.
QString audiogramKey();

} // namespace aurium
