#include "core/base/memory.h"
#include "core/base/system.h"

#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QStringDecoder>

#include <array>
#include <csignal>
#include <fcntl.h>
#include <limits>
#include <memory>
#include <pwd.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace aurium {
namespace {

/// Returns the number that follows the words in a file of the kernel.
std::optional<double> numberIn(const QString& path, const QString& words = "^") {
    QFile file(path);
    const QString text = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    const auto found = QRegularExpression(words + R"(\s*(\d+))").match(text);
    return found.hasMatch() ? std::optional(found.captured(1).toDouble()) : std::nullopt;
}

} // namespace

QString accountName() {
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 16'384> strings{};
    getpwuid_r(getuid(), &entry, strings.data(), strings.size(), &found);
    return found == nullptr ? QString("uid %1").arg(getuid()) : QString::fromLocal8Bit(found->pw_name);
}

void restrictToOwner(const QString& path) {
    const auto ofFile = QFile::ReadOwner | QFile::WriteOwner;
    QFile::setPermissions(path, QFileInfo(path).isDir() ? ofFile | QFile::ExeOwner : ofFile);
}

void restrictToOwner(QFileDevice& openFile) {
    openFile.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
}

void guardJournalsOf(const QString& /*databasePath*/) {
    // SQLite does so itself here.
}

AdvisoryLock::AdvisoryLock(const QString& path, Mode mode)
    : m_handle(open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC)),
      m_isHeld(m_handle >= 0 &&
               flock(static_cast<int>(m_handle), mode == Mode::Shared ? LOCK_SH : LOCK_EX | LOCK_NB) == 0) {}

AdvisoryLock::~AdvisoryLock() {
    if (m_handle >= 0) {
        close(static_cast<int>(m_handle));
    }
}

std::optional<QString> fromCodePage(const QByteArray& bytes, const QByteArray& codePage) {
    QStringDecoder decoder(codePage.constData());
    return decoder.isValid() ? std::optional<QString>(decoder.decode(bytes)) : std::nullopt;
}

QStringList programArguments(int argc, char** argv) {
    return {argv, argv + argc};
}

void useUtf8OnConsole() {
    // Bytes pass unchanged here.
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

int takeStandardOutput() {
    const int taken = dup(STDOUT_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    return taken;
}

void endWithThisProgram([[maybe_unused]] QProcess& process) {
#ifdef Q_OS_LINUX
    process.setChildProcessModifier([parent = getpid()] {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        // The parent may have ended before that took effect.
        if (getppid() != parent) {
            _exit(1);
        }
    });
#endif
}

double availableMemoryBytes() {
    constexpr double unlimited = std::numeric_limits<double>::infinity();
    const auto own = [](const char* words) { return 1024 * numberIn("/proc/self/status", words).value_or(0); };
    return std::min({1024 * numberIn("/proc/meminfo", "MemAvailable:").value_or(unlimited),
                     numberIn("/sys/fs/cgroup/memory.max").value_or(unlimited) - own("VmRSS:"),
                     numberIn("/sys/fs/cgroup/memory/memory.limit_in_bytes").value_or(unlimited) - own("VmRSS:"),
                     numberIn("/proc/self/limits", "Max address space").value_or(unlimited) - own("VmSize:")});
}

quint64 limitMemoryTo(quint64 bytes) {
    rlimit limit{};
    getrlimit(RLIMIT_DATA, &limit);
    const quint64 before = std::exchange(limit.rlim_cur, std::min<quint64>(bytes, limit.rlim_max));
    setrlimit(RLIMIT_DATA, &limit);
    return before;
}

void preferHugePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef Q_OS_LINUX
    constexpr std::size_t hugePageBytes = 2U << 20U;
    if (std::align(hugePageBytes, hugePageBytes, start, bytes) != nullptr) {
        madvise(start, bytes - bytes % hugePageBytes, MADV_HUGEPAGE);
    }
#endif
}

} // namespace aurium
