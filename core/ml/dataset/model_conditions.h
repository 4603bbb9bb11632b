#pragma once

#include "core/results/model_card.h"

// Which ABR traces a model is given, and whether it knows their conditions.

namespace aurium {

/// Returns those of the main channel that are no control runs. `conduction` is the setting: "air", "bone" or "any".
std::vector<const AbrTrace*> tracesForModels(const std::vector<const AbrTrace*>& traces, const QString& conduction);
std::vector<const AbrTrace*> tracesForModels(const Recording& recording, const QString& conduction);
/// Returns the setting of a trained model. Those of the first releases have none, and read air conduction.
QString conductionOf(const ModelCard& card);

/// Returns the conditions that a model's card keeps beside its stimuli: transducer, rate, reference and species.
AbrConditions modelledConditions(const AbrConditions& conditions);

/// Returns whether the trace agrees with one of the known conditions in all that both state. A model that knows none,
/// as those of the first releases, agrees with any.
bool hasKnownConditions(const AbrTrace& trace, const std::vector<AbrConditions>& known);

/// Returns the first few distinct modelled conditions, as a list.
Message conditionsList(const std::vector<AbrConditions>& conditions);

} // namespace aurium
