#include "core/formats/eeg/brainvision_files.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/text_encoding.h"
#include "core/formats/text/text_table.h"

namespace aurium {
namespace {

QString withoutFolders(QString path) {
    return path.replace('\\', '/').section('/', -1).section(':', -1);
}

} // namespace

QString fileCalled(const QDir& folder, const QString& name) {
    if (name.isEmpty() || QFileInfo(folder.filePath(name)).isFile()) {
        return name.isEmpty() ? QString() : folder.filePath(name);
    }
    for (const QString& entry : folder.entryList(QDir::Files)) {
        if (entry.compare(name, Qt::CaseInsensitive) == 0) {
            return folder.filePath(entry);
        }
    }
    return {};
}

BrainVisionText::BrainVisionText(const QString& path) {
    // A header that is not UTF-8 is ANSI by the format's own rules, which is no guess to warn of.
    Messages ignored;
    QString section;
    for (const QString& untrimmed : decodeText(readFile(path, largestTextFileBytes), path, ignored).split('\n')) {
        const QString line = untrimmed.trimmed();
        if (line.startsWith('[')) {
            section = titleKey(line);
        } else if (line.contains('=') && !line.startsWith(';')) {
            m_values.insert(section + '/' + titleKey(line.section('=', 0, 0)), line.section('=', 1).trimmed());
            m_sections[section].append(line.section('=', 1));
        }
    }
}

QString BrainVisionText::value(const QString& section, const QString& key) const {
    return m_values.value(titleKey(section) + '/' + titleKey(key));
}

QStringList BrainVisionText::values(const QString& section) const {
    return m_sections.value(titleKey(section));
}

QStringList BrainVisionText::fieldsOf(const QString& value) {
    QStringList fields = value.split(',');
    for (QString& field : fields) {
        field = field.trimmed().replace("\\1", ",");
    }
    return fields;
}

bool isBrainVisionHeader(const QByteArray& start) {
    // Without the zeros, UTF-16 reads like ASCII.
    const QByteArray text = start.left(512).toLower().replace('\0', "").replace(' ', "");
    return (text.contains("brainvision") && text.contains("headerfile")) ||
           (text.contains("[commoninfos]") && !text.contains("markerfile,") && text.contains("markerfile="));
}

QString brainVisionHeaderOf(const QString& path) {
    const QFileInfo info(path);
    if (!info.isFile() || !QStringList{"vmrk", "amrk", "eeg", "dat", "seg"}.contains(info.suffix().toLower())) {
        return {};
    }
    for (const char* suffix : {".vhdr", ".ahdr"}) {
        if (QString namesake = fileCalled(info.dir(), info.completeBaseName() + suffix); !namesake.isEmpty()) {
            return namesake;
        }
    }
    for (const QFileInfo& other : info.dir().entryInfoList({"*.vhdr", "*.ahdr"}, QDir::Files, QDir::Name)) {
        try {
            const BrainVisionText header(other.filePath());
            for (const char* key : {"DataFile", "MarkerFile"}) {
                if (withoutFolders(header.value("Common Infos", key)) == info.fileName()) {
                    return other.filePath();
                }
            }
        } catch (const FileError&) {
            // Another recording's broken header is no fault of this file.
            continue;
        }
    }
    return {};
}

QString findCompanion(const QString& headerPath, const QString& named, const QStringList& usualSuffixes,
                      Messages& warnings) {
    const QFileInfo header(headerPath);
    const QString name = withoutFolders(named).replace("$b", header.completeBaseName());
    QString namesake;
    for (const QString& suffix : QStringList{QFileInfo(name).suffix()} + usualSuffixes) {
        if (namesake.isEmpty()) {
            namesake = fileCalled(header.dir(), header.completeBaseName() + '.' + suffix);
        }
    }
    QString found = fileCalled(header.dir(), name);
    if (found.isEmpty() && !namesake.isEmpty()) {
        warnings.append(Message("named_file_missing", Message::quote(QFileInfo(namesake).fileName())));
        return namesake;
    }
    if (!namesake.isEmpty() && namesake != found) {
        warnings.append(
            Message("namesake_ignored", Message::quote(name), Message::quote(QFileInfo(namesake).fileName())));
    }
    return found;
}

} // namespace aurium
