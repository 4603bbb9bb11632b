#include "core/formats/decoder/mat5_stream.h"

#include "core/base/tr.h"

#include <algorithm>
#include <cstring>
#include <new>

namespace aurium {
namespace {

constexpr qint64 streamBufferBytes = 32LL * 1024;

} // namespace

Mat5Stream::Mat5Stream(InputFile& file, qint64 start, qint64 end, bool compressed)
    : m_file(file), m_next(start), m_end(end), m_compressed(compressed), m_packed(streamBufferBytes, Qt::Uninitialized),
      m_buffer(streamBufferBytes, Qt::Uninitialized) {
    if (compressed && inflateInit(&m_zlib) != Z_OK) {
        throw std::bad_alloc();
    }
}

Mat5Stream::~Mat5Stream() {
    if (m_compressed) {
        inflateEnd(&m_zlib);
    }
}

void Mat5Stream::read(void* target, qint64 count) {
    auto* next = static_cast<char*>(target);
    while (count > 0) {
        qint64 done = 0;
        if (m_unread.isEmpty() && count >= streamBufferBytes) {
            done = produce(next, count);
        } else if (!m_unread.isEmpty() || refill()) {
            done = std::min<qint64>(count, m_unread.size());
            std::memcpy(next, m_unread.data(), done);
            m_unread = m_unread.sliced(done);
        }
        if (done == 0) {
            throw damaged();
        }
        next += done;
        count -= done;
    }
}

void Mat5Stream::skipTo(qint64 target) {
    while (m_produced < target) {
        if (!refill()) {
            throw damaged();
        }
    }
    if (target > position()) {
        m_unread = m_unread.last(m_produced - target);
    }
}

void Mat5Stream::verify(qint64 mostBytes) {
    while (m_compressed && m_produced <= mostBytes && refill()) {
    }
    if (m_produced > mostBytes) {
        throw damaged();
    }
}

FileError Mat5Stream::damaged() const {
    return {m_file.path(), Tr::tr("This MATLAB file is damaged."), Tr::tr("Copy or export the recording again.")};
}

qint64 Mat5Stream::produce(char* target, qint64 most) {
    const qint64 count = m_compressed ? unpack(target, most) : readStored(target, most);
    m_produced += count;
    return count;
}

qint64 Mat5Stream::unpack(char* target, qint64 most) {
    const auto room = static_cast<uInt>(std::min(most, 1024 * megabyte));
    m_zlib.next_out = reinterpret_cast<Bytef*>(target);
    m_zlib.avail_out = room;
    int status = Z_OK;
    while (status == Z_OK && m_zlib.avail_out > 0) {
        if (m_zlib.avail_in == 0) {
            m_zlib.next_in = reinterpret_cast<Bytef*>(m_packed.data());
            m_zlib.avail_in = static_cast<uInt>(readStored(m_packed.data(), m_packed.size()));
        }
        status = inflate(&m_zlib, Z_NO_FLUSH);
    }
    // Z_BUF_ERROR is a stream without its closing mark, as some releases of MATLAB write it.
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
        throw damaged();
    }
    return room - m_zlib.avail_out;
}

qint64 Mat5Stream::readStored(char* target, qint64 most) {
    const qint64 count = std::min(most, m_end - m_next);
    m_file.readAt(m_next, target, count);
    m_next += count;
    return count;
}

bool Mat5Stream::refill() {
    m_unread = QByteArrayView(m_buffer.constData(), produce(m_buffer.data(), m_buffer.size()));
    return !m_unread.isEmpty();
}

} // namespace aurium
