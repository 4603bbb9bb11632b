#pragma once

#include "core/results/model_card.h"

namespace aurium {

/// Returns what a reader must know beside each of the model's results: a strong confound, a signal that adds nothing to
/// the baseline, and labels that come from a cut-off.
Messages cautionsOf(const ModelCard& card);

/// Returns whether the model beats chance, and the interval of what it adds to the baseline lies above 0.
bool addsToBaseline(const ModelCard& card);

/// Returns the name of the confound that a finding of the audit is about; empty for a finding of another kind.
Message confoundNameOf(const Message& finding);

/// Returns the baseline and what the signal adds to it in words; empty for a card that has none.
QString baselineText(const ModelCard& card);

} // namespace aurium
