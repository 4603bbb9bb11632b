#pragma once

#include "core/base/error.h"
#include "core/base/files.h"

#include <QBuffer>
#include <QXmlStreamReader>
#include <quazip/quazip.h>

#include <functional>

namespace aurium {

constexpr qint64 largestUnpackedWorkbookBytes = 128 * megabyte;

/// The XML parts in a workbook's zip archive. Every failure is a FileError.
class WorkbookArchive {
public:
    WorkbookArchive(const QByteArray& bytes, QString path);

    /// Empty if there is no such part. Its stated size is held against the limit before it is unpacked.
    QByteArray unpack(const QString& name);
    /// Calls `visit` at the start of every element. It may read on to that element's end.
    void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit) const;

    [[nodiscard]] FileError damaged() const;

private:
    QString m_path;
    QBuffer m_buffer;
    QuaZip m_zip;
    qint64 m_unpackedBytes = 0;
};

} // namespace aurium
