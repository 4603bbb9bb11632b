#include "core/base/remote_folder.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QFile>

namespace aurium::test {
namespace {

TEST(NetworkShare, IsTheInnermostAndLatestMountAboveTheFile) {
    const QByteArray table = "1 0 8:1 / / rw - ext4 /dev/sda1 rw\n"
                             "2 1 0:2 / /home rw shared:1 - autofs auto.home rw\n"
                             "3 2 0:3 / /home rw shared:2 master:1 - nfs4 server:/home rw\n"
                             "4 3 8:2 / /home/local rw - xfs /dev/sda2 rw\n"
                             "5 1 0:5 / /mnt/ENT\\040clinic rw - cifs //server/ent rw\n"
                             "6 1 0:6 / /run/user/1/gvfs rw - fuse.gvfsd-fuse gvfsd-fuse rw\n"
                             "7 1 0:7 / /mnt/ssh rw - fuse.sshfs user@server: rw\n"
                             "8 1 0:8 / /mnt/dav rw - fuse https://server/dav rw\n"
                             "9 1 0:9 / /mnt/nfs rw - fuse.gocryptfs /vault rw\n";
    for (const auto& [path, share] : {std::pair{"/home/a.db", "NFS"},
                                      {"/home", "NFS"},
                                      {"/home/local/a.db", ""},
                                      {"/homework/a.db", ""},
                                      {"/mnt/ENT clinic/a.db", "SMB"},
                                      {"/run/user/1/gvfs/share/a.db", "GVfs"},
                                      {"/mnt/ssh/a.db", "SSHFS"},
                                      {"/mnt/dav/a.db", "WebDAV"},
                                      {"/mnt/nfs/a.db", ""}}) {
        EXPECT_EQ(networkShareIn(table, path), share) << path;
    }
}

TEST(SynchronisedFolder, IsKnownByItsMarkFromAnyDepth) {
    for (const auto& [mark, service] : {std::pair{".dropbox", "Dropbox"},
                                        {".stfolder/a", "Syncthing"},
                                        {".sync_0123456789ab.db", "Nextcloud/ownCloud"},
                                        {".tmp.driveupload/a", "Google Drive"}}) {
        const Scratch scratch;
        scratch.write(QString("Team/") + mark, "1");
        EXPECT_EQ(synchroniserOf(scratch.write("Team/ENT/a.db", "1")), service);
        EXPECT_EQ(synchroniserOf(scratch.path("Team/not/yet/there.db")), service);
        EXPECT_EQ(synchroniserOf(scratch.path("a.db")), "");
    }
}

TEST(SynchronisedFolder, IsNotAssumedFromANameOrFromDropboxSettings) {
    const Scratch scratch;
    scratch.write(".dropbox/info.json", "{}");
    EXPECT_EQ(remoteDatabaseWarning(scratch.write("OneDrive/Dropbox/Nextcloud/nfs/a.db", "1")), "");
}

#ifdef Q_OS_WIN

TEST(SynchronisedFolder, IsKnownFromTheVariableOfOneDrive) {
    const Scratch scratch;
    const QString path = scratch.write("Team/a.db", "1");
    qputenv("OneDriveCommercial", QFile::encodeName(scratch.path("TEAM")));
    EXPECT_EQ(synchroniserOf(path), "OneDrive");
    qunsetenv("OneDriveCommercial");
}

#else

TEST(SynchronisedFolder, IsFoundBehindALink) {
    const Scratch scratch;
    scratch.write("Team/.dropbox", "1");
    ASSERT_TRUE(QFile::link(scratch.write("Team/a.db", "1"), scratch.path("link.db")));
    EXPECT_EQ(synchroniserOf(scratch.path("link.db")), "Dropbox");
}

TEST(SynchronisedFolder, IsKnownFromTheSettingsOfOneDrive) {
    const Scratch scratch;
    const QString path = scratch.write("My team/a.db", "1");
    scratch.write("onedrive/items.sqlite3", "1");
    scratch.write("onedrive/config",
                  "# sync_dir = \"~/OneDrive\"\nsync_dir = \"" + scratch.path("My team").toUtf8() + "\"\n");
    const QByteArray before = qgetenv("XDG_CONFIG_HOME");
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(scratch.path()));
    EXPECT_EQ(synchroniserOf(path), "OneDrive");
    qputenv("XDG_CONFIG_HOME", before);
}

#endif

} // namespace
} // namespace aurium::test
