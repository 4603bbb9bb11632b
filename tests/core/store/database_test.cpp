#include "core/store/patients.h"
#include "core/store/schema.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/system.h"

#include <QFile>

namespace aurium::test {
namespace {

TEST(Database, IsPrivateAndInWalModeWithForeignKeys) {
    const Scratch scratch;
    Database database(scratch.path("new folder/a.db"));
    EXPECT_EQ(database.value("PRAGMA journal_mode").toString(), "wal");
    EXPECT_EQ(database.value("PRAGMA foreign_keys").toInt(), 1);
    for (const char* suffix : {"", "-wal"}) {
        EXPECT_TRUE(isOwnerOnly(database.path() + suffix));
    }
}

TEST(Database, LeavesANewerOrForeignFileAsItIs) {
    Scratch scratch;
    Database(scratch.path("newer.db")).run("PRAGMA user_version = 999");
    Database(scratch.path("foreign.db")).run("PRAGMA application_id = 7");
    scratch.write("text.db", QByteArray("patient,file\n").repeated(100));
    for (const auto& [name, cause] :
         {std::pair{"newer.db", "newer version"}, {"foreign.db", "not an Aurium"}, {"text.db", "not an Aurium"}}) {
        const QString path = scratch.path(name);
        const QByteArray before = contentOf(path);
        EXPECT_THAT(refusalOf([&] { const Database database(path); }), says(name, cause));
        EXPECT_EQ(contentOf(path), before);
    }
}

TEST(Database, MigratesWholeOrNotAtAll) {
    const Scratch scratch;
    Database database(scratch.path("a.db"));
    auto migrations = schemaMigrations();
    migrations.push_back({"CREATE TABLE later (x)", "NOT SQL"});
    EXPECT_THROW(bringUpToDate(database, migrations), FileError);
    EXPECT_EQ(database.value("PRAGMA user_version").toULongLong(), migrations.size() - 1);
    migrations.back().removeLast();
    bringUpToDate(database, migrations);
    EXPECT_EQ(database.value("PRAGMA user_version").toULongLong(), migrations.size());
}

TEST(Database, KeepsLargeValuesInChunks) {
    const Scratch scratch;
    Database database(scratch.path("a.db"));
    const Key owner = database.insert("INSERT INTO models (name, card, sha256) VALUES ('m', '{}', '')", {});
    const QByteArray bytes = QByteArray("seven b").repeated(1'500'000);
    database.writeChunks("model_chunks", owner, bytes);
    EXPECT_GT(database.value("SELECT count(*) FROM model_chunks").toInt(), 1);
    EXPECT_TRUE(database.readChunks("model_chunks", owner) == bytes);
}

TEST(Patients, KeepTheirTextAsTextAndTheirIdsApart) {
    const Scratch scratch;
    Database database(scratch.path("a.db"));
    Patient patient{"007", "'); DROP TABLE patients; --", QDate(1980, 2, 3), Sex::Female, "two\nlines", false};
    addPatient(database, patient);
    EXPECT_THAT(refusalOf([&] { addPatient(database, patient); }), says("007"));
    patient.id = "7";
    const Key other = addPatient(database, patient);
    patient.id = "007";
    EXPECT_THAT(refusalOf([&] { updatePatient(database, other, patient); }), says("007"));

    const StoredPatient stored = requirePatient(database, "007");
    EXPECT_EQ(std::tie(stored.name, stored.birthDate, stored.sex, stored.notes),
              std::tie(patient.name, patient.birthDate, patient.sex, patient.notes));
}

} // namespace
} // namespace aurium::test
