#include "core/base/messages/wordings.h"

namespace aurium {

Wordings abrTableWordings() {
    return {
        {"no_times",
         QT_TRANSLATE_NOOP("aurium::Tr", "The table has no times. It was read at %1 Hz, starting at the stimulus.")},
        {"row_without_numbers", QT_TRANSLATE_NOOP("aurium::Tr", "Row %1 holds no numbers, and was left out.")},
        {"column_without_trace", QT_TRANSLATE_NOOP("aurium::Tr", "Column %1, %2, holds no trace, and was left out.")},
    };
}

} // namespace aurium
