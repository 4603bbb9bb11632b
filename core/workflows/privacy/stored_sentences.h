#pragma once

#include "core/base/message.h"

namespace aurium {

/// Earlier releases stored warnings and notes as whole English sentences. Returns the message that has the sentence's
/// wording, with what stands in its gaps as arguments; empty if none has.
std::optional<Message> recogniseSentence(const QString& sentence);

} // namespace aurium
