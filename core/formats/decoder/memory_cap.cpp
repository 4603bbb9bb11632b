#include "core/formats/decoder/memory_cap.h"

#include "core/base/files.h"
#include "core/base/system.h"

#include <QFileInfo>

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
quint64 capMemoryAt(quint64 bytes) {
#ifdef AURIUM_ADDRESS_SANITIZER
    return bytes;
#else
    return limitMemoryTo(bytes);
#endif
}

/// Far above what compression does for an EEG.
constexpr qint64 mostGrowth = 40;

} // namespace

qint64 mostMemoryFor(const QString& path) {
    return 400 * megabyte + mostGrowth * QFileInfo(path).size();
}

MemoryCap::MemoryCap(const QString& path) : m_before(capMemoryAt(mostMemoryFor(path))) {}

MemoryCap::~MemoryCap() {
    capMemoryAt(m_before);
}

} // namespace aurium
