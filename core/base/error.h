#pragma once

#include <QString>

#include <stdexcept>

namespace aurium {

/// A refusal that the user can act on. Its message is translated plain text.
class Error : public std::runtime_error {
public:
    Error(const QString& cause, const QString& remedy);

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

/// A fault in a file. Rows count from 1, as in an editor.
class FileError : public Error {
public:
    FileError(const QString& path, const QString& cause, const QString& remedy);
    FileError(const QString& path, int row, const QString& cause, const QString& remedy);
};

/// An error in the request itself, whatever the data. The command line exits with status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Runs `work` and returns its result. An Error that it throws becomes a FileError for `path`.
template <class Work>
auto namingFileInErrors(const QString& path, Work work) {
    try {
        return work();
    } catch (const FileError&) {
        throw;
    } catch (const Error& error) {
        throw FileError(path, error.message(), {});
    }
}

/// Unwinds a job that the user has cancelled.
class Cancelled : public std::exception {};

/// Returns what to show the user for any exception.
QString describe(const std::exception& exception);

} // namespace aurium
