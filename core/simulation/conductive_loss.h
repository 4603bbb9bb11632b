#pragma once

#include "core/base/random.h"
#include "core/recording/recording.h"
#include "core/recording/visit_details.h"

namespace aurium {

/// A visit with a normal right ear and a conductive loss in the left: clicks and four frequencies by air, and the left
/// ear's four by masked bone.
Recording simulateConductiveLoss(Random& random);

/// The pure-tone audiogram of the same person.
VisitDetails conductiveLossDetails();

} // namespace aurium
