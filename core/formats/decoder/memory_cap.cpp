#include "core/formats/decoder/memory_cap.h"

#include "core/base/files.h"

#include <QFileInfo>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

// The address sanitizer reserves terabytes.
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define AURIUM_NO_MEMORY_CAP
#endif
#endif

namespace aurium {
namespace {

/// Returns the limit that held before.
quint64 limitMemoryTo([[maybe_unused]] quint64 bytes) {
#if defined(Q_OS_UNIX) && !defined(AURIUM_NO_MEMORY_CAP)
    rlimit limit{};
    getrlimit(RLIMIT_DATA, &limit);
    const quint64 before = std::exchange(limit.rlim_cur, std::min<quint64>(bytes, limit.rlim_max));
    setrlimit(RLIMIT_DATA, &limit);
    return before;
#else
    return 0;
#endif
}

/// Far above what compression does for an EEG.
constexpr qint64 mostGrowth = 40;

} // namespace

MemoryCap::MemoryCap(const QString& path)
    : m_before(limitMemoryTo(400 * megabyte + mostGrowth * QFileInfo(path).size())) {}

MemoryCap::~MemoryCap() {
    limitMemoryTo(m_before);
}

} // namespace aurium
