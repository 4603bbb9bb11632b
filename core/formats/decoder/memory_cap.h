#pragma once

#include <QString>

namespace aurium {

/// Returns the bytes that decoding a file of that size can need.
qint64 mostMemoryFor(const QString& path);

/// While it lives, the process gets no more memory than mostMemoryFor() the file, so that a library which believes
/// a damaged header fails at once.
class MemoryCap {
public:
    explicit MemoryCap(const QString& path);
    ~MemoryCap();
    Q_DISABLE_COPY_MOVE(MemoryCap)

private:
    quint64 m_before;
};

} // namespace aurium
