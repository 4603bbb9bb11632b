#pragma once

#include "core/recording/abr_trace.h"

// A trace's conditions in a clinician's words. Each name is empty where nothing is stated.

namespace aurium {

QString transducerName(Transducer transducer);
QString maskingName(std::optional<bool> masked);
QString polarityName(Polarity polarity);
QString channelName(const RecordingChannel& channel);
QString speciesName(Species species);
/// "21.1/s"
QString rateText(std::optional<double> rateHz);
/// "dB nHL", or "dB" where the reference is not stated.
QString levelUnit(const AbrConditions& conditions);

/// Returns the stimulus, and what else sets these conditions apart from others with that stimulus, such as "click, bone
/// conduction, masked". Bone, masking and the far channel are always named.
QString conditionsTitle(const AbrConditions& own, const std::vector<const AbrConditions*>& all);

/// Returns every stated condition but the ear, the level's reference and the settings that are not understood.
QStringList statedConditions(const AbrConditions& conditions);

/// Returns the stated conditions but for the ear, the stimulus and the polarity, as a list that can be stored.
Message conditionsMessage(const AbrConditions& conditions);

/// Returns the name and the value of each condition but the ear and the settings that are not understood, in the same
/// order for any trace.
std::vector<std::pair<Message, Message>> namedConditions(const AbrConditions& conditions);

/// Returns a warning that names each difference for which traces of one ear were kept apart, although nothing that both
/// state and that is understood differs.
Messages keptApartWarnings(const std::vector<AbrTrace>& traces);

} // namespace aurium
