#pragma once

#include "core/base/files.h"

#include <zlib.h>

namespace aurium {

/// The bytes of one variable of a MATLAB 5 file, in order, and unpacked if they are compressed. Reading past their end
/// is a FileError.
class Mat5Stream {
public:
    Mat5Stream(InputFile& file, qint64 start, qint64 end, bool compressed);
    ~Mat5Stream();
    Q_DISABLE_COPY_MOVE(Mat5Stream)

    /// Returns the number of bytes read or skipped so far.
    [[nodiscard]] qint64 position() const { return m_produced - m_unread.size(); }
    void read(void* target, qint64 count);
    void skipTo(qint64 target);
    /// Unpacks the rest, so that zlib compares the checksum. There may be `mostBytes` in all.
    void verify(qint64 mostBytes);

    [[nodiscard]] FileError damaged() const;

private:
    /// These three return the number of bytes written, which is 0 only at the end.
    qint64 produce(char* target, qint64 most);
    qint64 unpack(char* target, qint64 most);
    qint64 readStored(char* target, qint64 most);
    /// Replaces the unread bytes by the next ones. Returns false at the end.
    bool refill();

    InputFile& m_file;
    qint64 m_next;
    qint64 m_end;
    bool m_compressed;
    z_stream m_zlib{};
    QByteArray m_packed;
    QByteArray m_buffer;
    QByteArrayView m_unread;
    qint64 m_produced = 0;
};

} // namespace aurium
