#include "core/store/backups.h"
#include "core/store/schema.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/system.h"

#include <QDir>

namespace aurium::test {
namespace {

class Backups : public testing::Test {
public:
    Scratch scratch;
    QString path = scratch.path("a.db");
    QString copy = scratch.path("copy.db");
    std::optional<Database> database{path};

    Key add(const QString& id) { return addPatient(*database, {id, {}, {}, Sex::Unknown, {}, false}); }

    static QString idsIn(const QString& file) {
        return Database(file, Database::Access::AsItIs).value("SELECT group_concat(id) FROM patients").toString();
    }

    void letADayPass() const {
        for (const Backup& backup : listBackups(path)) {
            QFile file(backup.path);
            file.open(QIODevice::ReadWrite);
            file.setFileTime(backup.madeAt.addDays(-1), QFile::FileModificationTime);
        }
    }
};

TEST_F(Backups, HoldWhatWasCommittedWhileOthersWrite) {
    add("A");
    const Transaction unfinished(*database);
    add("B");
    Database other(path);
    backUp(other, copy);
    EXPECT_EQ(idsIn(copy), "A");
    EXPECT_TRUE(isOwnerOnly(copy));
    EXPECT_EQ(QDir(scratch.path()).entryList({"copy*"}), QStringList{"copy.db"});
}

TEST_F(Backups, ReplaceNothingButABackup) {
    add("A");
    const Database working(scratch.path("working.db"));
    EXPECT_THAT(refusalOf([&] { backUp(*database, path); }), says("itself"));
    EXPECT_THAT(refusalOf([&] { backUp(*database, working.path()); }), says("working database"));
    EXPECT_THAT(refusalOf([&] { backUp(*database, scratch.write("letter.txt", QByteArray(999, 'x'))); }),
                says("letter.txt", "left as it is"));
    backUp(*database, copy);
    add("B");
    CancelAt start(0);
    EXPECT_THROW(backUp(*database, copy, Progress(start)), Cancelled);
    EXPECT_EQ(idsIn(copy), "A");
    backUp(*database, copy);
    EXPECT_EQ(idsIn(copy), "A,B");
}

TEST_F(Backups, AreRestoredUnderAnOpenConnectionAndTheFormerStateIsKept) {
    add("A");
    backUp(*database, copy);
    const Key later = add("B");
    EXPECT_EQ(idsIn(restoreBackup(path, copy)), "A,B");
    EXPECT_FALSE(findPatient(*database, "B"));
    EXPECT_GT(add("C"), later) << "A key is never used again";
    EXPECT_EQ(database->value("PRAGMA journal_mode").toString(), "wal");
}

TEST_F(Backups, MendADatabaseThatNoLongerOpens) {
    add("A");
    backUp(*database, copy);
    database.reset();
    const QByteArray sound = contentOf(path);
    for (const int start : {0, 4096}) {
        const QByteArray damaged = QByteArray(sound).replace(start, 8192, QByteArray(8192, 'x'));
        scratch.write("a.db", damaged);
        EXPECT_EQ(contentOf(restoreBackup(path, copy)), damaged);
        EXPECT_EQ(idsIn(path), "A");
    }
}

TEST_F(Backups, ThatAreDamagedNewerOrForeignAreRefusedAndChangeNothing) {
    add("A");
    backUp(*database, copy);
    add("B");
    const QByteArray sound = contentOf(copy);
    constexpr int lastByteOfVersion = 63;
    for (const auto& [bytes, cause] : {std::pair{sound.left(sound.size() / 2), "damaged"},
                                       {QByteArray(999, 'x'), "no backup"},
                                       {QByteArray(), "not an Aurium"},
                                       {QByteArray(sound).replace(lastByteOfVersion, 1, "z"), "newer"}}) {
        scratch.write("copy.db", bytes);
        EXPECT_THAT(refusalOf([&] { restoreBackup(path, copy); }), says("copy.db", cause));
        EXPECT_EQ(contentOf(copy), bytes);
        EXPECT_EQ(idsIn(path), "A,B");
    }
}

TEST_F(Backups, AreMadeBeforeAMigrationAndCanBeRestoredThemselves) {
    const QString old = scratch.write("old.db", qUncompress(fixture("database-v1.sqlite.z")));
    std::ignore = Database(old);
    const Backup before = listBackups(old).at(0);
    Database kept(before.path, Database::Access::AsItIs);
    EXPECT_EQ(schemaVersionOf(kept), 1U);

    restoreBackup(path, before.path);
    EXPECT_EQ(listPatients(*database).size(), 8U);
    EXPECT_EQ(schemaVersionOf(kept), 1U);
}

TEST_F(Backups, AreMadeOnceADayIfAnythingHasChangedAndRotate) {
    EXPECT_FALSE(isDailyBackupDue(*database));
    setDailyBackupsKept(*database, 2);
    backUp(*database, copy);
    for (const char* id : {"A", "B", "C"}) {
        add(id);
        ASSERT_TRUE(isDailyBackupDue(*database));
        makeDailyBackup(*database);
        EXPECT_FALSE(isDailyBackupDue(*database));
        letADayPass();
        EXPECT_FALSE(isDailyBackupDue(*database));
    }
    const auto backups = listBackups(path);
    ASSERT_EQ(backups.size(), 3U);
    EXPECT_EQ(std::tuple(idsIn(backups[0].path), idsIn(backups[1].path), backups[2].path),
              std::tuple("A,B,C", "A,B", copy));
    setDailyBackupsKept(*database, 0);
    EXPECT_FALSE(isDailyBackupDue(*database));
}

TEST_F(Backups, AFullDiskLosesNothing) {
    add("A");
    database->run("PRAGMA max_page_count = 1");
    const Patient large{"B", {}, {}, Sex::Unknown, QString(100'000, 'x'), false};
    EXPECT_THAT(refusalOf([&] { addPatient(*database, large); }), says("a.db", "disk is full"));
    add("C");
    EXPECT_EQ(idsIn(path), "A,C");
}

} // namespace
} // namespace aurium::test
