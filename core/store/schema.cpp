#include "core/store/schema.h"

#include "core/base/tr.h"
#include "core/store/backups.h"
#include "core/store/old_traces.h"

#include <QFileInfo>

namespace aurium {
namespace {

/// "AURI", in the file's header.
constexpr int applicationId = 0x41555249;

constexpr std::size_t firstVersionWithConditions = 6;

Migration firstSchema() {
    return {
        R"(CREATE TABLE patients (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            id TEXT NOT NULL UNIQUE,
            name TEXT NOT NULL,
            birth_date TEXT NOT NULL,
            sex TEXT NOT NULL,
            notes TEXT NOT NULL,
            token BLOB NOT NULL DEFAULT (randomblob(16))))",
        R"(CREATE TABLE visits (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            patient INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
            date TEXT NOT NULL,
            date_is_stated INTEGER NOT NULL,
            UNIQUE (patient, date)))",
        R"(CREATE TABLE recordings (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            visit INTEGER NOT NULL REFERENCES visits ON DELETE CASCADE,
            kind TEXT NOT NULL,
            file TEXT NOT NULL,
            format TEXT NOT NULL,
            fingerprint BLOB NOT NULL,
            simulated INTEGER NOT NULL,
            age_years INTEGER,
            warnings TEXT NOT NULL,
            other_columns TEXT NOT NULL,
            imported_at TEXT NOT NULL))",
        "CREATE INDEX recordings_by_visit ON recordings (visit, fingerprint)",
        R"(CREATE TABLE traces (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            recording INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
            name TEXT NOT NULL,
            ear TEXT NOT NULL,
            level_db REAL,
            stimulus TEXT NOT NULL,
            sweeps INTEGER,
            sample_rate_hz REAL NOT NULL,
            start_ms REAL NOT NULL,
            samples INTEGER NOT NULL,
            conditions TEXT NOT NULL))",
        "CREATE INDEX traces_by_recording ON traces (recording)",
        R"(CREATE TABLE trace_chunks (
            owner INTEGER NOT NULL REFERENCES traces ON DELETE CASCADE,
            position INTEGER NOT NULL,
            data BLOB NOT NULL,
            PRIMARY KEY (owner, position)))",
        R"(CREATE TABLE cohorts (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            name TEXT NOT NULL UNIQUE))",
        R"(CREATE TABLE cohort_members (
            cohort INTEGER NOT NULL REFERENCES cohorts ON DELETE CASCADE,
            recording INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
            file TEXT NOT NULL,
            label TEXT NOT NULL,
            PRIMARY KEY (cohort, recording)))",
        "CREATE INDEX cohort_members_by_recording ON cohort_members (recording)",
        R"(CREATE TABLE models (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            name TEXT NOT NULL UNIQUE,
            card TEXT NOT NULL,
            sha256 TEXT NOT NULL))",
        R"(CREATE TABLE model_chunks (
            owner INTEGER NOT NULL REFERENCES models ON DELETE CASCADE,
            position INTEGER NOT NULL,
            data BLOB NOT NULL,
            PRIMARY KEY (owner, position)))",
        R"(CREATE TABLE model_scores (
            model INTEGER NOT NULL REFERENCES models ON DELETE CASCADE,
            patient INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
            file TEXT NOT NULL,
            trace TEXT NOT NULL,
            label TEXT NOT NULL,
            score REAL NOT NULL,
            fold INTEGER NOT NULL))",
        "CREATE INDEX model_scores_by_model ON model_scores (model)",
        "CREATE INDEX model_scores_by_patient ON model_scores (patient)",
        R"(CREATE TABLE diagnoses (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            visit INTEGER NOT NULL REFERENCES visits ON DELETE CASCADE,
            model_card TEXT NOT NULL,
            model_sha256 TEXT NOT NULL,
            recordings TEXT NOT NULL,
            program_version TEXT NOT NULL,
            made_at TEXT NOT NULL))",
        "CREATE INDEX diagnoses_by_visit ON diagnoses (visit)",
        R"(CREATE TABLE results (
            diagnosis INTEGER NOT NULL REFERENCES diagnoses ON DELETE CASCADE,
            ear TEXT NOT NULL,
            verdict TEXT NOT NULL,
            probability REAL,
            reasons TEXT NOT NULL,
            notes TEXT NOT NULL,
            traces TEXT NOT NULL,
            PRIMARY KEY (diagnosis, ear)))",
        R"(CREATE TRIGGER diagnoses_are_final BEFORE UPDATE ON diagnoses
            BEGIN SELECT RAISE(ABORT, 'a result is never rewritten'); END)",
        R"(CREATE TRIGGER results_are_final BEFORE UPDATE ON results
            BEGIN SELECT RAISE(ABORT, 'a result is never rewritten'); END)",
        R"(CREATE TABLE conclusions (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            visit INTEGER NOT NULL REFERENCES visits ON DELETE CASCADE,
            text TEXT NOT NULL,
            clinician TEXT NOT NULL,
            written_at TEXT NOT NULL))",
        "CREATE INDEX conclusions_by_visit ON conclusions (visit)",
        R"(CREATE TABLE audit_trail (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            time TEXT NOT NULL,
            account TEXT NOT NULL,
            action TEXT NOT NULL,
            subject INTEGER NOT NULL))",
        R"(CREATE TABLE settings (
            name TEXT PRIMARY KEY,
            value TEXT NOT NULL))",
    };
}

Migration addingEeg() {
    return {
        "ALTER TABLE visits ADD COLUMN eeg_settings TEXT NOT NULL DEFAULT '{}'",
        R"(CREATE TABLE eeg_recordings (
            recording INTEGER PRIMARY KEY REFERENCES recordings ON DELETE CASCADE,
            header TEXT NOT NULL,
            dropped_components TEXT NOT NULL DEFAULT 'null'))",
        R"(CREATE TABLE eeg_chunks (
            owner INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
            position INTEGER NOT NULL,
            data BLOB NOT NULL,
            PRIMARY KEY (owner, position)))",
        R"(CREATE TABLE derived (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            recording INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
            name TEXT NOT NULL,
            UNIQUE (recording, name)))",
        R"(CREATE TABLE derived_chunks (
            owner INTEGER NOT NULL REFERENCES derived ON DELETE CASCADE,
            position INTEGER NOT NULL,
            data BLOB NOT NULL,
            PRIMARY KEY (owner, position)))",
        R"(CREATE TABLE remembered_paradigms (
            likeness TEXT PRIMARY KEY,
            paradigm TEXT NOT NULL))",
    };
}

Migration addingEegResults() {
    return {"ALTER TABLE results ADD COLUMN trial_probabilities TEXT NOT NULL DEFAULT '[]'"};
}

Migration addingReview() {
    return {
        "ALTER TABLE visits ADD COLUMN details TEXT NOT NULL DEFAULT '{}'",
        "ALTER TABLE diagnoses ADD COLUMN traces_left_out TEXT NOT NULL DEFAULT '[]'",
        R"(CREATE TABLE review_edits (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            visit INTEGER NOT NULL REFERENCES visits ON DELETE CASCADE,
            item TEXT NOT NULL,
            value TEXT NOT NULL))",
        "CREATE INDEX review_edits_by_visit ON review_edits (visit, item)",
        R"(CREATE TABLE norms (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            name TEXT NOT NULL UNIQUE,
            content TEXT NOT NULL))",
    };
}

Migration addingExplanations() {
    return {"ALTER TABLE results ADD COLUMN explanation TEXT NOT NULL DEFAULT '{}'"};
}

/// A trace's columns become one description, by AbrTrace::fields().
Migration describingTraces() {
    // json_object() would round a REAL to 15 digits.
    const auto exact = [](const char* column) { return QString("json(printf('%!.17g', ") + column + "))"; };
    Migration statements{"ALTER TABLE traces ADD COLUMN description TEXT NOT NULL DEFAULT '{}'",
                         R"(UPDATE traces SET description = json_object(
            'name', name, 'ear', ear, 'level_db', level_db, 'stimulus', stimulus, 'sweeps', sweeps,
            'device_settings', json(conditions), 'sample_rate_hz', )" +
                             exact("sample_rate_hz") + ", 'start_ms', " + exact("start_ms") + ')'};
    for (const char* column :
         {"name", "ear", "level_db", "stimulus", "sweeps", "sample_rate_hz", "start_ms", "conditions"}) {
        statements.append(QString("ALTER TABLE traces DROP COLUMN ") + column);
    }
    return statements;
}

/// Six frequencies above 8 kHz follow each ear's eight.
Migration wideningAudiograms() {
    const QString sixMore = QString(", '$.audiogram[0][#]', NULL, '$.audiogram[1][#]', NULL").repeated(6);
    return {"UPDATE visits SET details = json_insert(details" + sixMore + ") WHERE details -> '$.audiogram' NOT NULL"};
}

Migration addingSignedReports() {
    return {
        R"(CREATE TABLE signed_reports (
            key INTEGER PRIMARY KEY AUTOINCREMENT,
            visit INTEGER NOT NULL REFERENCES visits ON DELETE CASCADE,
            version INTEGER NOT NULL,
            clinician TEXT NOT NULL,
            account TEXT NOT NULL,
            signed_at TEXT NOT NULL,
            reason TEXT NOT NULL,
            program_version TEXT NOT NULL,
            pages INTEGER NOT NULL,
            sha256 TEXT NOT NULL,
            content TEXT NOT NULL,
            findings TEXT NOT NULL,
            pdf BLOB NOT NULL))",
        "CREATE INDEX signed_reports_by_visit ON signed_reports (visit)",
        // Only the visit may change, for a merge.
        R"(CREATE TRIGGER signed_reports_are_final BEFORE UPDATE OF key, version, clinician, account, signed_at, reason,
                program_version, pages, sha256, content, findings, pdf ON signed_reports
            BEGIN SELECT RAISE(ABORT, 'a signed report is never rewritten'); END)",
        // A deletion that cascades from the patient finds the parent's row gone.
        R"(CREATE TRIGGER signed_reports_stay BEFORE DELETE ON signed_reports
            WHEN EXISTS (SELECT 1 FROM visits WHERE key = OLD.visit)
            BEGIN SELECT RAISE(ABORT, 'a signed report is never deleted'); END)",
        R"(CREATE TRIGGER signed_visits_stay BEFORE DELETE ON visits
            WHEN EXISTS (SELECT 1 FROM signed_reports WHERE visit = OLD.key)
                AND EXISTS (SELECT 1 FROM patients WHERE key = OLD.patient)
            BEGIN SELECT RAISE(ABORT, 'a signed visit is never deleted'); END)",
    };
}

/// An entry names the patient whom it concerns, so that it stays in their trail when its subject is deleted.
Migration addingPatientsToAuditTrail() {
    return {"ALTER TABLE audit_trail ADD COLUMN patient INTEGER",
            R"(UPDATE audit_trail SET patient = iif(action LIKE 'patient.%', subject, (
                SELECT visits.patient FROM visits WHERE visits.key = CASE substr(action, 1, instr(action, '.') - 1)
                    WHEN 'visit' THEN subject
                    WHEN 'recording' THEN (SELECT visit FROM recordings WHERE key = subject)
                    WHEN 'review_edit' THEN (SELECT visit FROM review_edits WHERE key = subject)
                    WHEN 'diagnosis' THEN (SELECT visit FROM diagnoses WHERE key = subject)
                    WHEN 'conclusion' THEN (SELECT visit FROM conclusions WHERE key = subject) END)))",
            "CREATE INDEX audit_trail_by_patient ON audit_trail (patient)"};
}

/// A recording has no visit while an import stages it, and keeps digests of what its header says of its patient.
/// A result keeps a hash of what it rested on.
Migration guardingRecordings() {
    return {
        "DROP INDEX recordings_by_visit",
        "ALTER TABLE recordings RENAME COLUMN visit TO required_visit",
        "ALTER TABLE recordings ADD COLUMN visit INTEGER REFERENCES visits ON DELETE CASCADE",
        "UPDATE recordings SET visit = required_visit",
        "ALTER TABLE recordings DROP COLUMN required_visit",
        "CREATE INDEX recordings_by_visit ON recordings (visit, fingerprint)",
        "ALTER TABLE recordings ADD COLUMN stated_identity TEXT NOT NULL DEFAULT '{}'",
        "ALTER TABLE diagnoses ADD COLUMN basis TEXT NOT NULL DEFAULT ''",
    };
}

Migration addingIntervalsToResults() {
    return {"ALTER TABLE results ADD COLUMN interval TEXT NOT NULL DEFAULT 'null'",
            "ALTER TABLE results ADD COLUMN prevalence REAL"};
}

/// A cohort keeps the rule that drew it. A member is a whole recording or one of its ears, and says whether its label
/// is the user's or the rule's.
Migration addingCohortRules() {
    return {
        "ALTER TABLE cohorts ADD COLUMN rule TEXT NOT NULL DEFAULT 'null'",
        "ALTER TABLE cohort_members RENAME TO whole_members",
        R"(CREATE TABLE cohort_members (
            cohort INTEGER NOT NULL REFERENCES cohorts ON DELETE CASCADE,
            recording INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
            file TEXT NOT NULL,
            label TEXT NOT NULL,
            ear TEXT NOT NULL DEFAULT '',
            by_hand INTEGER NOT NULL DEFAULT 1,
            PRIMARY KEY (cohort, recording, ear)))",
        "INSERT INTO cohort_members (cohort, recording, file, label) SELECT * FROM whole_members",
        "DROP TABLE whole_members",
        "CREATE INDEX cohort_members_by_recording ON cohort_members (recording)",
    };
}

Migration sixthVersion() {
    return describingTraces() + wideningAudiograms() + addingSignedReports() + addingPatientsToAuditTrail() +
           guardingRecordings() + addingIntervalsToResults() + addingCohortRules();
}

std::size_t checkedVersion(Database& database, std::size_t newestVersion) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const bool blank = database.value("SELECT count(*) FROM sqlite_master").toInt() == 0;
    const int owner = database.value("PRAGMA application_id").toInt();
    const std::size_t version = database.value("PRAGMA user_version").toUInt();
    const bool unclaimed = blank && owner == 0 && version == 0;
    if (owner != applicationId && !unclaimed) {
        throw notOurDatabase(database.path());
    }
    if (version > newestVersion) {
        throw FileError(database.path(), Tr::tr("This database was written by a newer version of Aurium."),
                        Tr::tr("Update Aurium to open it."));
    }
    return version;
}

} // namespace

const std::vector<Migration>& schemaMigrations() {
    static const std::vector<Migration> migrations{firstSchema(),  addingEeg(),          addingEegResults(),
                                                   addingReview(), addingExplanations(), sixthVersion()};
    return migrations;
}

std::size_t schemaVersionOf(Database& database) {
    return checkedVersion(database, schemaMigrations().size());
}

void bringUpToDate(Database& database, const std::vector<Migration>& migrations, bool backUpFirst) {
    const std::size_t found = checkedVersion(database, migrations.size());
    // A backup that was copied into place by hand has another kind of journal.
    if (const QFileInfo file(database.path()); file.isWritable() && QFileInfo(file.path()).isWritable()) {
        database.run("PRAGMA journal_mode = WAL");
    }
    if (found == migrations.size()) {
        return;
    }
    Transaction transaction(database);
    // Asked again under the lock: another process may have been first.
    const std::size_t first = checkedVersion(database, migrations.size());
    if (backUpFirst && first > 0 && first < migrations.size()) {
        backUpBeside(database.path(), QString("version-%1").arg(first));
    }
    for (std::size_t version = first; version < migrations.size(); ++version) {
        for (const QString& statement : migrations[version]) {
            database.run(statement);
        }
    }
    // Last, because it uses the store as it is today.
    if (first < firstVersionWithConditions && migrations.size() >= firstVersionWithConditions) {
        rereadOldTraces(database);
    }
    database.run(QString("PRAGMA application_id = %1").arg(applicationId));
    database.run(QString("PRAGMA user_version = %1").arg(migrations.size()));
    transaction.commit();
}

FileError notOurDatabase(const QString& path) {
    return {path, Tr::tr("This is not an Aurium database."),
            Tr::tr("Choose another file; this one was left as it is.")};
}

} // namespace aurium
