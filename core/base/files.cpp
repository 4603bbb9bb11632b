#include "core/base/files.h"

#include "core/base/database_files.h"
#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

namespace aurium {

InputFile::InputFile(const QString& path, qint64 limitBytes) : m_file(path), m_size(m_file.size()) {
    const QFileInfo info(path);
    if (!info.exists()) {
        throw FileError(path, Tr::tr("There is no such file."), Tr::tr("Check the name and the folder."));
    }
    if (!info.isFile()) {
        throw FileError(path, Tr::tr("This is a folder or a device, not a file."), Tr::tr("Choose a file."));
    }
    if (belongsToDatabaseInUse(path)) {
        throw FileError(path, Tr::tr("This is the database itself."), Tr::tr("Choose another file name."));
    }
    if (info.size() > limitBytes) {
        throw FileError(path,
                        Tr::tr("The file is larger than the limit of %1 MB for its kind.").arg(limitBytes / megabyte),
                        Tr::tr("Check that it is the right file, or split it."));
    }
    check(m_file.open(QIODevice::ReadOnly));
}

double InputFile::fractionRead() const {
    return static_cast<double>(m_file.pos()) / static_cast<double>(std::max(m_size, 1LL));
}

QByteArray InputFile::read(qint64 count) {
    QByteArray bytes = m_file.read(count);
    check(m_file.error() == QFile::NoError);
    return bytes;
}

QByteArray InputFile::readLine() {
    QByteArray line = m_file.readLine();
    check(!line.isEmpty());
    return line;
}

void InputFile::readAt(qint64 position, void* target, qint64 count) {
    check(m_file.seek(position) && m_file.read(static_cast<char*>(target), count) == count);
}

void InputFile::check(bool succeeded) const {
    if (!succeeded) {
        throw FileError(path(), Tr::tr("The file cannot be read (%1).").arg(m_file.errorString()),
                        Tr::tr("Check that it is still there, and that you have permission to open it."));
    }
}

QByteArray readFile(const QString& path, qint64 limitBytes) {
    InputFile file(path, limitBytes);
    return file.read(file.size());
}

void saveFile(const QString& path, const QByteArray& content) {
    refuseToOverwriteDatabase(path);
    QSaveFile file(path);
    const bool opened = file.open(QIODevice::WriteOnly);
    if (opened) {
        restrictToOwner(file);
    }
    if (!opened || file.write(content) != content.size() || !file.commit()) {
        throw cannotWrite(path, file.errorString());
    }
}

FileError cannotWrite(const QString& path, const QString& cause) {
    return {path, Tr::tr("The file cannot be written (%1).").arg(cause),
            Tr::tr("Choose a folder that exists, has space and that you may write to.")};
}

void makeFolder(const QString& path) {
    if (!QDir().mkpath(path)) {
        throw FileError(path, Tr::tr("The folder cannot be created."), Tr::tr("Choose a place that you may write to."));
    }
}

QString safeFileName(const QString& text) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}_-]+)");
    // Windows takes these for devices, whatever their ending.
    static const QRegularExpression device(R"(^(con|prn|aux|nul|(com|lpt)\p{N})$)",
                                           QRegularExpression::CaseInsensitiveOption);
    return QString(text).replace(unsafe, "_").left(60).replace(device, R"(\1_)");
}

} // namespace aurium
