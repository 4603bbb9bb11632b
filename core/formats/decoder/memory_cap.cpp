#include "core/formats/decoder/memory_cap.h"

#include "core/base/files.h"

#include <QFileInfo>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

// The address sanitizer reserves terabytes, so under it the sanitizer's own limit stands in for ours.
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
#define AURIUM_ADDRESS_SANITIZER
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
extern "C" const char* __asan_default_options() {
    return "hard_rss_limit_mb=2048:max_allocation_size_mb=1024";
}
#endif
#endif

namespace aurium {
namespace {

/// Returns the limit that held before.
quint64 limitMemoryTo([[maybe_unused]] quint64 bytes) {
#if defined(Q_OS_UNIX) && !defined(AURIUM_ADDRESS_SANITIZER)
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

qint64 mostMemoryFor(const QString& path) {
    return 400 * megabyte + mostGrowth * QFileInfo(path).size();
}

MemoryCap::MemoryCap(const QString& path) : m_before(limitMemoryTo(mostMemoryFor(path))) {}

MemoryCap::~MemoryCap() {
    limitMemoryTo(m_before);
}

} // namespace aurium
