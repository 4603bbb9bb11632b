#include "core/base/messages/wordings.h"

namespace aurium {

Wordings abrTableWordings() {
    return {
        {"no_times",
         QT_TRANSLATE_NOOP("aurium::Tr", "The table has no times. It was read at %1 Hz, starting at the stimulus.")},
        {"row_without_numbers", QT_TRANSLATE_NOOP("aurium::Tr", "Row %1 holds no numbers, and was left out.")},
        {"column_without_trace", QT_TRANSLATE_NOOP("aurium::Tr", "Column %1, %2, holds no trace, and was left out.")},
        {"chirp_variant", QT_TRANSLATE_NOOP("aurium::Tr", "%1 chirp")},
        {"kilohertz", QT_TRANSLATE_NOOP("aurium::Tr", "%1 kHz")},
        {"control_run", QT_TRANSLATE_NOOP("aurium::Tr", "control run")},
        {"turned_over", QT_TRANSLATE_NOOP("aurium::Tr", "turned upside down")},
        {"joined", QT_TRANSLATE_NOOP("aurium::Tr", "joined despite what is not understood")},
        {"no_longer", QT_TRANSLATE_NOOP("aurium::Tr", "no longer %1")},
        {"only_for_abr",
         QT_TRANSLATE_NOOP("aurium::Tr", "This is an EEG, so these corrections for an ABR were not applied: %1.")},
    };
}

} // namespace aurium
