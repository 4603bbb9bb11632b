#include "core/base/remote_folder.h"

#include "core/base/tr.h"

#include <QDir>
#include <QMap>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

#include <string>
#include <vector>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace aurium {
namespace {

struct SynchronisedFolder {
    QString service;
    QString path;
};

/// Returns the file, or the nearest folder above it that exists, without links.
QString nearestExisting(const QString& path) {
    QFileInfo place(QFileInfo(path).absoluteFilePath());
    while (!place.exists() && place.path() != place.filePath()) {
        place.setFile(place.path());
    }
    return place.exists() ? place.canonicalFilePath() : place.filePath();
}

/// Returns the service whose program marks the top of its folder with one of the entries of this one.
QString serviceMarking(const QDir& folder) {
    static const QMap<QString, QStringList> marks{
        {"Dropbox", {".dropbox.cache"}},
        {"Google Drive", {".tmp.drivedownload", ".tmp.driveupload", ".shortcut-targets-by-id"}},
        {"MEGA", {".megaignore"}},
        {"Nextcloud/ownCloud", {".sync_*.db", "._sync_*.db", ".csync_journal.db"}},
        {"OneDrive", {".849C9593-D756-4E56-8D6E-42412F2A707B"}},
        {"Syncthing", {".stfolder"}},
        {"Synology Drive", {".SynologyWorkingDirectory"}}};
    const QStringList entries = folder.entryList({".*"}, QDir::AllEntries | QDir::Hidden, QDir::NoSort);
    for (auto service = marks.begin(); service != marks.end(); ++service) {
        for (const QString& entry : entries) {
            if (QDir::match(service.value(), entry)) {
                return service.key();
            }
        }
    }
    // A folder of this name holds Dropbox's settings, in a home that is not synchronised.
    if (QFileInfo(folder, ".dropbox").isFile()) {
        return "Dropbox";
    }
    return folder.exists(".sync/ID") ? "Resilio Sync" : QString();
}

#ifdef Q_OS_WIN

/// Returns the folders that OneDrive, iCloud, Dropbox and others have made known to Windows.
std::vector<SynchronisedFolder> registeredFolders() {
    std::vector<SynchronisedFolder> folders;
    for (const char* variable : {"OneDrive", "OneDriveCommercial", "OneDriveConsumer"}) {
        folders.push_back({"OneDrive", qEnvironmentVariable(variable)});
    }
    const QSettings roots(R"(HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\Windows\CurrentVersion\Explorer\SyncRootManager)",
                          QSettings::NativeFormat);
    // Such a key is SERVICE!USER!ACCOUNT/UserSyncRoots/USER.
    for (const QString& key : roots.allKeys().filter("/UserSyncRoots/")) {
        folders.push_back({key.section('/', 0, 0).section('!', 0, 0), roots.value(key).toString()});
    }
    return folders;
}

#else

/// Returns the folder of the OneDrive client for Linux, which leaves no mark in it, if that client has ever run.
std::vector<SynchronisedFolder> registeredFolders() {
    const QDir client(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/onedrive");
    if (!client.exists("items.sqlite3")) {
        return {};
    }
    QString folder =
        QSettings(client.filePath("config"), QSettings::IniFormat).value("sync_dir", "~/OneDrive").toString();
    return {{"OneDrive", folder.startsWith('~') ? folder.replace(0, 1, QDir::homePath()) : folder}};
}

#endif

/// The table writes a space, a tab, a line break and a backslash as three octal digits.
QString unescapedMountPoint(QByteArray field) {
    return QFile::decodeName(
        field.replace("\\040", " ").replace("\\011", "\t").replace("\\012", "\n").replace("\\134", "\\"));
}

} // namespace

QString networkShareIn(const QByteArray& mountTable, const QString& path) {
    // Each pattern matches the names that Linux has for the file system.
    static const QMap<QString, QString> shares{{"AFS", "afs"},
                                               {"BeeGFS", "beegfs"},
                                               {"Ceph", "ceph(-fuse)?"},
                                               {"FTP", "curlftpfs"},
                                               {"GlusterFS", "glusterfs"},
                                               {"Google Drive", "google-drive-ocamlfuse"},
                                               {"GPFS", "gpfs"},
                                               {"GVfs", "gvfsd-fuse"},
                                               {"KIO", "kio-fuse"},
                                               {"Lustre", "lustre"},
                                               {"NFS", "nfs4?"},
                                               {"OneDrive", "onedriver"},
                                               {"rclone", "rclone"},
                                               {"S3", "s3fs"},
                                               {"SMB", "cifs|smb3|smbfs|smbnetfs"},
                                               {"SSHFS", "sshfs"},
                                               {"VirtualBox", "vboxsf"},
                                               {"VMware", "vmhgfs-fuse"},
                                               {"WebDAV", "davfs|https?://.*"}};
    QString innermost;
    QString type;
    for (const QByteArray& line : mountTable.split('\n')) {
        const QByteArrayList fields = line.split(' ');
        const qsizetype dash = fields.indexOf("-");
        const QString point = unescapedMountPoint(fields.value(4));
        // Of two mounts at one point the later hides the earlier, as NFS does its automounter.
        if (dash > 0 && point.size() >= innermost.size() && (point == "/" || (path + '/').startsWith(point + '/'))) {
            innermost = point;
            // A mount of the bare type "fuse" is known by its source.
            type = fields.value(fields.value(dash + 1) == "fuse" ? dash + 2 : dash + 1);
        }
    }
    for (auto share = shares.begin(); share != shares.end(); ++share) {
        if (type.contains(QRegularExpression(QString(R"(^(fuse\.)?(%1)(#.*)?$)").arg(share.value())))) {
            return share.key();
        }
    }
    return {};
}

QString networkShareOf(const QString& path) {
    const QString place = nearestExisting(path);
#ifdef Q_OS_WIN
    // A name that starts with //?/ or //./ is a device's.
    if (place.contains(QRegularExpression("^//[^?.]"))) {
        return QDir::toNativeSeparators(place.section('/', 0, 3));
    }
    const std::wstring name = QDir::toNativeSeparators(place).toStdWString();
    std::wstring volume(name.size() + MAX_PATH, L'\0');
    const bool remote = GetVolumePathNameW(name.c_str(), volume.data(), static_cast<DWORD>(volume.size())) != 0 &&
                        GetDriveTypeW(volume.c_str()) == DRIVE_REMOTE;
    return remote ? QString::fromWCharArray(volume.c_str()) : QString();
#else
    QFile table("/proc/self/mountinfo");
    return table.open(QIODevice::ReadOnly) ? networkShareIn(table.readAll(), place) : QString();
#endif
}

QString synchroniserOf(const QString& path) {
    const std::vector<SynchronisedFolder> registered = registeredFolders();
    for (QFileInfo place(nearestExisting(path));; place.setFile(place.path())) {
        for (const SynchronisedFolder& folder : registered) {
            if (!folder.path.isEmpty() && QFileInfo(folder.path) == place) {
                return folder.service;
            }
        }
        if (QString service = serviceMarking(place.filePath());
            !service.isEmpty() || place.path() == place.filePath()) {
            return service;
        }
    }
}

QString remoteDatabaseWarning(const QString& path) {
    QString cause;
    if (const QString share = networkShareOf(path); !share.isEmpty()) {
        cause = Tr::tr("The database is on a network share (%1), where it can be damaged.").arg(share);
    } else if (const QString service = synchroniserOf(path); !service.isEmpty()) {
        cause = Tr::tr("The database is in a folder that %1 synchronises, which can damage it and copies patients' "
                       "data elsewhere.")
                    .arg(service);
    } else {
        return {};
    }
    return cause + ' ' +
           Tr::tr("Close Aurium, move %1 to a local folder that is not synchronised, and name it there with --db.")
               .arg(QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath()));
}

} // namespace aurium
