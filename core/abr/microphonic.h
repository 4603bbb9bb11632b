#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// Returns whether a level's rarefaction and condensation runs begin with ripples that mirror each other. A stimulus
/// artefact does so too, which only a run with the tube clamped can rule out; so they must also exceed that run's.
bool showsMicrophonic(const AbrSeries& series, const AbrLevel& level);

/// Returns whether the series has a microphonic but no neural response, as in auditory neuropathy: no level is clear,
/// and the sum of the polarities is quiet enough to show a wave as large as the microphonic.
bool hasMicrophonicOnly(const AbrSeries& series);

} // namespace aurium
