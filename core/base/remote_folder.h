#pragma once

#include <QString>

// SQLite relies on locks and shared memory that a network share does not give, and a program that synchronises a folder
// copies a database and its journal at different moments. Either can damage the database.

namespace aurium {

/// Returns the kind of network share that holds the file, such as "NFS"; empty on a local disk. Links are followed, and
/// the file need not exist.
QString networkShareOf(const QString& path);

/// Returns the same for a path without links, by a table in the form of Linux's /proc/self/mountinfo.
QString networkShareIn(const QByteArray& mountTable, const QString& path);

/// Returns the service that synchronises a folder above the file, such as "Dropbox"; empty if none is known to. It is
/// told by the files and settings that such programs keep, never by a folder's name alone.
QString synchroniserOf(const QString& path);

/// Returns the cause and the remedy if a database is unsafe at that path; otherwise nothing.
QString remoteDatabaseWarning(const QString& path);

} // namespace aurium
