#pragma once

#include <QString>

// Closing any handle of a file drops all the POSIX locks that the process holds on it. So only SQLite may open the
// files of a database in use, and these functions know them without opening them.

namespace aurium {

/// Notes that this process works on that database, until it ends.
void noteDatabaseInUse(const QString& path);

/// Returns whether the file is a database in use or one of its journals, under any name.
bool belongsToDatabaseInUse(const QString& path);

/// Returns whether the file is any SQLite database, such as a backup.
bool isDatabase(const QString& path);

/// Returns whether the name is that of a database's journal. The journal need not exist.
bool isJournalOfDatabase(const QString& path);

/// Throws FileError if writing the file would destroy a database or its journal.
void refuseToOverwriteDatabase(const QString& path);

} // namespace aurium
