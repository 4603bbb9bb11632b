#pragma once

#include <QFileDevice>
#include <QStringList>

#include <optional>

class QProcess;

// What differs between operating systems. system/posix.cpp and system/windows.cpp each define all of it, and
// availableMemoryBytes() too.

namespace aurium {

#ifdef Q_OS_WIN
constexpr Qt::CaseSensitivity fileNameCase = Qt::CaseInsensitive;
#else
constexpr Qt::CaseSensitivity fileNameCase = Qt::CaseSensitive;
#endif

/// Returns the name of the account that runs the program.
QString accountName();

/// Closes a file or folder to other accounts. A memory stick may know no permissions, which is no failure.
void restrictToOwner(const QString& path);
void restrictToOwner(QFileDevice& openFile);

/// Opens a database's journals to the same accounts as the database.
void guardJournalsOf(const QString& databasePath);

/// A lock on a file or folder that keeps nobody from reading, writing, renaming or removing it. The system releases it
/// however the program ends.
class AdvisoryLock {
public:
    enum class Mode {
        Shared,
        /// Is held only if nobody else holds a lock, and does not wait.
        Exclusive
    };

    AdvisoryLock(const QString& path, Mode mode);
    ~AdvisoryLock();
    Q_DISABLE_COPY_MOVE(AdvisoryLock)

    [[nodiscard]] bool isHeld() const { return m_isHeld; }

private:
    qintptr m_handle = -1;
    bool m_isHeld = false;
};

/// Returns text that is in a legacy code page, such as "Windows-949"; nothing if the system does not know that name.
std::optional<QString> fromCodePage(const QByteArray& bytes, const QByteArray& codePage);

/// Returns the arguments of main(), with the program's name, in any script.
QStringList programArguments(int argc, char** argv);

/// Makes standard output and standard error carry UTF-8 unchanged, to a terminal as well as to a file.
void useUtf8OnConsole();

/// Returns whether standard error is a terminal that follows escape sequences.
bool errorsGoToTerminal();

/// Returns a binary descriptor of standard output, and sends what libraries print there to standard error instead.
int takeStandardOutput();

/// Has the system kill a process, not yet started, when this one ends, even by a crash or a kill. On Linux the end of
/// the thread that starts it is enough.
void endWithThisProgram(QProcess& process);

/// Limits the memory that this process can take, and returns the limit that held before.
quint64 limitMemoryTo(quint64 bytes);

/// Asks for huge pages behind a block of memory, where the system gives them to anyone.
void preferHugePages(void* start, std::size_t bytes);

} // namespace aurium
