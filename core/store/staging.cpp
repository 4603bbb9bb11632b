#include "core/store/staging.h"

#include "core/store/eeg_recordings.h"

#include <QFileInfo>

namespace aurium {
namespace {

/// One transaction for each, since every byte is overwritten.
void dropUnfiled(Database& database, const std::vector<Key>& recordings) {
    for (const Key key : recordings) {
        const auto drop = [&] { database.run("DELETE FROM recordings WHERE key = ? AND visit IS NULL", {key}); };
        const bool isUnfiled = database.value("SELECT visit IS NULL FROM recordings WHERE key = ?", {key}).toBool();
        if (isUnfiled && !database.tryToWrite(drop)) {
            return;
        }
    }
}

/// Running imports share a lock on the database's folder.
AdvisoryLock lockOfImports(const Database& database, AdvisoryLock::Mode mode) {
    return {QFileInfo(database.path()).canonicalPath(), mode};
}

} // namespace

Staging::Staging(Database& database)
    : m_database(database), m_lock(lockOfImports(database, AdvisoryLock::Mode::Shared)) {}

Staging::~Staging() {
    try {
        dropUnfiled(m_database, m_staged);
    } catch (const std::exception&) {
        // The next program to open the database removes them.
        return;
    }
}

Key Staging::add(const StoredRecording& recording, const Progress& progress) {
    Transaction transaction(m_database);
    const Key key = addUnfiledRecording(m_database, recording);
    transaction.commit();
    m_staged.push_back(key);
    if (recording.eeg) {
        addEeg(m_database, key, *recording.eeg, progress);
    }
    return key;
}

void dropAbandonedRecordings(Database& database) {
    std::vector<Key> unfiled;
    for (const auto& row : database.run("SELECT key FROM recordings WHERE visit IS NULL")) {
        unfiled.push_back(row[0].toLongLong());
    }
    // Listed first: if no import runs now, none of these can still be filed.
    if (!unfiled.empty() && lockOfImports(database, AdvisoryLock::Mode::Exclusive).isHeld()) {
        dropUnfiled(database, unfiled);
    }
}

} // namespace aurium
