#include "core/base/memory.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {

QString bytesText(double bytes) {
    return bytes >= 1e9 ? Tr::tr("%1 GB").arg(fixedText(bytes / 1e9, 1))
                        : Tr::tr("%1 MB").arg(fixedText(bytes / 1e6, 0));
}

} // namespace aurium
