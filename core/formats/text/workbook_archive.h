#pragma once

#include "core/base/error.h"
#include "core/base/files.h"

#include <QHash>
#include <QXmlStreamReader>

#include <functional>
#include <memory>

struct zip;

namespace aurium {

constexpr qint64 largestUnpackedWorkbookBytes = 128 * megabyte;

/// The XML parts in a workbook's zip archive. Every failure is a FileError.
class WorkbookArchive {
public:
    WorkbookArchive(QByteArray bytes, QString path);

    /// Empty if there is no such part. Its stated size is held against the limit before it is unpacked.
    QByteArray unpack(const QString& name);
    /// Calls `visit` at the start of every element. It may read on to that element's end.
    void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit) const;

    [[nodiscard]] FileError damaged() const;

private:
    QString m_path;
    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    /// By the part's name in lower case.
    QHash<QString, quint64> m_partIndices;
    qint64 m_unpackedBytes = 0;
};

} // namespace aurium
