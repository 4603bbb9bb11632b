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

/// The request itself is malformed, whatever the data.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Does the work, and makes any refusal name the file.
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

/// What to show the user for any exception.
QString describe(const std::exception& exception);

} // namespace aurium
