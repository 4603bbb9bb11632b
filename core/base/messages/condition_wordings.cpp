#include "core/base/messages/wordings.h"

namespace aurium {

Wordings conditionWordings() {
    return {
        {"level", QT_TRANSLATE_NOOP("aurium::Tr", "%1 dB")},
        {"stimulus_tone", QT_TRANSLATE_NOOP("aurium::Tr", "%1 kHz tone")},
        {"stimulus_narrow_chirp", QT_TRANSLATE_NOOP("aurium::Tr", "%1 kHz chirp")},
        {"stimulus_unstated", QT_TRANSLATE_NOOP("aurium::Tr", "Stimulus not stated")},
        {"stimulus_click", QT_TRANSLATE_NOOP("aurium::Tr", "click")},
        {"stimulus_any_tone", QT_TRANSLATE_NOOP("aurium::Tr", "tone")},
        {"stimulus_chirp", QT_TRANSLATE_NOOP("aurium::Tr", "chirp")},
    };
}

} // namespace aurium
