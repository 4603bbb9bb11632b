#pragma once

#include <QByteArray>
#include <QMap>
#include <zip.h>

namespace aurium::test {

/// Returns a zip archive of the parts by their names. `method` is ZIP_CM_DEFLATE or ZIP_CM_STORE.
inline QByteArray zipFile(const QMap<QByteArray, QByteArray>& parts, zip_int32_t method) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    // Closing the archive would free it.
    zip_source_keep(memory);
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        zip_source_t* content = zip_source_buffer(archive, part->constData(), part->size(), 0);
        zip_set_file_compression(archive, zip_file_add(archive, part.key().constData(), content, 0), method, 0);
    }
    zip_close(archive);

    zip_stat_t written{};
    zip_source_stat(memory, &written);
    QByteArray bytes(static_cast<qsizetype>(written.size), 0);
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), written.size);
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

} // namespace aurium::test
