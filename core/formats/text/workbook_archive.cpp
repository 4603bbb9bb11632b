#include "core/formats/text/workbook_archive.h"

#include "core/base/tr.h"

#include <QBuffer>
#include <zip.h>

namespace aurium {

WorkbookArchive::WorkbookArchive(QByteArray bytes, QString path)
    : m_path(std::move(path)), m_bytes(std::move(bytes)), m_zip(nullptr, zip_discard) {
    // Each part's entry in the directory starts so. They are counted first, because opening loads them all.
    constexpr int mostParts = 10'000;
    if (m_bytes.count("PK\1\2") > mostParts) {
        throw damaged();
    }
    zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), /*freep=*/0, nullptr);
    m_zip.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_zip) {
        zip_source_free(source);
        throw damaged();
    }
    // Backwards, so that the first of two namesakes stays.
    for (zip_int64_t index = zip_get_num_entries(m_zip.get(), 0) - 1; index >= 0; --index) {
        m_partIndices.insert(QString::fromUtf8(zip_get_name(m_zip.get(), index, 0)).toLower(), index);
    }
}

QByteArray WorkbookArchive::unpack(const QString& name) {
    const auto index = m_partIndices.constFind(name.toLower());
    if (name.isEmpty() || index == m_partIndices.constEnd()) {
        return {};
    }
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> part(zip_fopen_index(m_zip.get(), *index, 0), zip_fclose);
    zip_stat_t stated{};
    if (!part || zip_stat_index(m_zip.get(), *index, 0, &stated) != 0) {
        throw damaged();
    }
    if (stated.size > static_cast<quint64>(largestUnpackedWorkbookBytes - m_unpackedBytes)) {
        throw FileError(m_path,
                        Tr::tr("The workbook unpacks to more than the limit of %1 MB.")
                            .arg(largestUnpackedWorkbookBytes / megabyte),
                        Tr::tr("Split it into smaller files."));
    }
    QByteArray bytes(static_cast<qsizetype>(stated.size), Qt::Uninitialized);
    m_unpackedBytes += bytes.size();
    // Reading past the end checks the checksum, and exposes a part that is longer than it claims.
    char pastEnd = 0;
    if (zip_fread(part.get(), bytes.data(), stated.size) != bytes.size() || zip_fread(part.get(), &pastEnd, 1) != 0) {
        throw damaged();
    }
    return bytes;
}

void WorkbookArchive::forEachElement(const QByteArray& part,
                                     const std::function<void(QXmlStreamReader&)>& visit) const {
    // From a device it decodes a piece at a time.
    QBuffer device;
    device.setData(part);
    device.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&device);
    constexpr int deepestNesting = 64;
    for (int depth = 0; !part.isEmpty() && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::StartElement) {
            ++depth;
            visit(xml);
        }
        depth -= xml.isEndElement() ? 1 : 0;
        if (xml.hasError() || xml.isDTD() || depth > deepestNesting) {
            throw damaged();
        }
    }
}

FileError WorkbookArchive::damaged() const {
    return {m_path, Tr::tr("This is a zip archive, but no xlsx workbook, or a damaged one."),
            Tr::tr("Save it again as xlsx or CSV. Unpack an archive of recordings first.")};
}

} // namespace aurium
