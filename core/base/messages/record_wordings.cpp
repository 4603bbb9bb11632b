#include "core/base/messages/wordings.h"

namespace aurium {

Wordings recordWordings() {
    return {
        {"in_file", QT_TRANSLATE_NOOP("aurium::Tr", "%1: %2")},
        {"corrected_later", QT_TRANSLATE_NOOP("aurium::Tr", "Corrected after the import: %1.")},
        {"corrected_for", QT_TRANSLATE_NOOP("aurium::Tr", "Corrected after the import for %1: %2.")},
    };
}

} // namespace aurium
