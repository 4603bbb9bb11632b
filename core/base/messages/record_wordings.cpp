#include "core/base/messages/wordings.h"

namespace aurium {

Wordings recordWordings() {
    return {
        {"in_file", QT_TRANSLATE_NOOP("aurium::Tr", "%1: %2")},
    };
}

} // namespace aurium
