#pragma once

#include "core/base/system.h"
#include "core/store/recordings.h"

namespace aurium {

/// Takes large recordings into the database in many short transactions, so that others can write in between. A staged
/// recording has no visit, and so is part of nobody's record until fileRecording() gives it one.
class Staging {
public:
    explicit Staging(Database& database);
    /// Removes the recordings that have not been filed.
    ~Staging();
    Q_DISABLE_COPY_MOVE(Staging)

    Key add(const StoredRecording& recording, const Progress& progress = {});

private:
    Database& m_database;
    AdvisoryLock m_lock;
    std::vector<Key> m_staged;
};

/// Removes what an import had staged when it was killed. Does nothing while any import is running.
void dropAbandonedRecordings(Database& database);

} // namespace aurium
