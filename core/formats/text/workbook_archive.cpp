#include "core/formats/text/workbook_archive.h"

#include "core/base/tr.h"

#include <quazip/quazipfile.h>

namespace aurium {

WorkbookArchive::WorkbookArchive(const QByteArray& bytes, QString path) : m_path(std::move(path)), m_zip(&m_buffer) {
    constexpr int mostParts = 10'000;
    m_buffer.setData(bytes);
    if (!m_zip.open(QuaZip::mdUnzip) || m_zip.getEntriesCount() > mostParts) {
        throw damaged();
    }
}

QByteArray WorkbookArchive::unpack(const QString& name) {
    if (name.isEmpty() || !m_zip.setCurrentFile(name, QuaZip::csInsensitive)) {
        return {};
    }
    QuaZipFile part(&m_zip);
    QuaZipFileInfo64 info;
    if (!m_zip.getCurrentFileInfo(&info) || info.isEncrypted() || !part.open(QIODevice::ReadOnly)) {
        throw damaged();
    }
    if (info.uncompressedSize > static_cast<quint64>(largestUnpackedWorkbookBytes - m_unpackedBytes)) {
        throw FileError(m_path,
                        Tr::tr("The workbook unpacks to more than the limit of %1 MB.")
                            .arg(largestUnpackedWorkbookBytes / megabyte),
                        Tr::tr("Split it into smaller files."));
    }
    QByteArray bytes(static_cast<qsizetype>(info.uncompressedSize), Qt::Uninitialized);
    m_unpackedBytes += bytes.size();
    const bool whole = part.read(bytes.data(), bytes.size()) == bytes.size();
    // Closing checks the checksum, which also exposes a part that is longer than it claims.
    part.close();
    if (!whole || part.getZipError() != UNZ_OK) {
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
