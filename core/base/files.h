#pragma once

#include "core/base/error.h"

#include <QFile>

namespace aurium {

constexpr qint64 megabyte = 1024LL * 1024;

/// A regular file, read in parts. Every failure is a FileError.
class InputFile {
public:
    /// One larger than `limitBytes` is refused before it is read.
    InputFile(const QString& path, qint64 limitBytes);

    [[nodiscard]] QString path() const { return m_file.fileName(); }
    [[nodiscard]] qint64 size() const { return m_size; }
    [[nodiscard]] bool atEnd() const { return m_file.atEnd(); }
    [[nodiscard]] double fractionRead() const;

    /// Fewer bytes only at the end.
    QByteArray read(qint64 count);
    QByteArray readLine();
    /// Exactly that many.
    void readAt(qint64 position, void* target, qint64 count);

private:
    void check(bool succeeded) const;

    QFile m_file;
    qint64 m_size;
};

/// The whole of an InputFile.
QByteArray readFile(const QString& path, qint64 limitBytes);

/// Replaces the file whole or not at all, readable by its owner only. Never replaces a database or a backup.
void saveFile(const QString& path, const QByteArray& content);

/// The same as saveFile() says, for work that writes by other means.
FileError cannotWrite(const QString& path, const QString& cause);

void makeFolder(const QString& path);

/// Users' text made safe as one part of a file name.
QString safeFileName(const QString& text);

} // namespace aurium
