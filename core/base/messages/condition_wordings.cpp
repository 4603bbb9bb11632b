#include "core/base/messages/wordings.h"

namespace aurium {

Wordings conditionWordings() {
    return {
        {"level", QT_TRANSLATE_NOOP("aurium::Tr", "%1 dB")},
        {"stimulus_tone", QT_TRANSLATE_NOOP("aurium::Tr", "%1 kHz tone")},
        {"stimulus_narrow_chirp", QT_TRANSLATE_NOOP("aurium::Tr", "%1 kHz chirp")},
    };
}

} // namespace aurium
