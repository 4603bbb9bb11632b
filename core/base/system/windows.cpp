#include "core/base/memory.h"
#include "core/base/system.h"

#include <QDir>
#include <QMap>
#include <QProcess>

#include <array>
#include <cstdio>
#include <fcntl.h>
#include <io.h>
#include <limits>
#include <memory>
#include <windows.h>

// These need windows.h before them.
#include <aclapi.h>
#include <sddl.h>
#include <shellapi.h>

namespace aurium {
namespace {

using OwnedHandle = std::unique_ptr<void, decltype(&CloseHandle)>;
/// Memory that Windows has allocated for us.
template <class Value>
using LocalMemory = std::unique_ptr<Value, decltype(&LocalFree)>;

constexpr quint64 noLimit = std::numeric_limits<quint64>::max();

/// Returns an empty handle if it cannot be opened. It stands in nobody's way.
OwnedHandle openFileOrFolder(const QString& path, DWORD access) {
    HANDLE handle = CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), access,
                                FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING,
                                FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, CloseHandle};
}

/// Returns the security descriptor that a text in Windows' language for them, SDDL, describes.
LocalMemory<void> securityDescriptor(const QString& text) {
    PSECURITY_DESCRIPTOR descriptor = nullptr;
    ConvertStringSecurityDescriptorToSecurityDescriptorW(text.toStdWString().c_str(), SDDL_REVISION_1, &descriptor,
                                                         nullptr);
    return {descriptor, LocalFree};
}

/// Returns the security identifier of the account that runs the program; empty if Windows does not tell.
QString accountIdentifier() {
    HANDLE token = nullptr;
    OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token);
    const OwnedHandle owned(token, CloseHandle);
    alignas(TOKEN_USER) std::array<char, sizeof(TOKEN_USER) + SECURITY_MAX_SID_SIZE> user{};
    DWORD size = 0;
    wchar_t* text = nullptr;
    if (GetTokenInformation(token, TokenUser, user.data(), user.size(), &size) == FALSE ||
        ConvertSidToStringSidW(reinterpret_cast<TOKEN_USER*>(user.data())->User.Sid, &text) == FALSE) {
        return {};
    }
    return QString::fromWCharArray(LocalMemory<wchar_t>(text, LocalFree).get());
}

/// Gives the file or folder exactly the descriptor's rules, and none of the folder above it.
void setAccessRules(const QString& path, PSECURITY_DESCRIPTOR descriptor) {
    SetFileSecurityW(QDir::toNativeSeparators(path).toStdWString().c_str(), DACL_SECURITY_INFORMATION, descriptor);
}

void setLimits(HANDLE job, DWORD flags, quint64 memoryBytes = 0) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = flags;
    limits.ProcessMemoryLimit = memoryBytes;
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof(limits));
}

} // namespace

QString accountName() {
    std::array<wchar_t, 257> name{};
    DWORD size = name.size();
    return GetUserNameW(name.data(), &size) == FALSE ? accountIdentifier() : QString::fromWCharArray(name.data());
}

void restrictToOwner(const QString& path) {
    // The system and the administrators keep their access, as root does elsewhere.
    const auto descriptor = securityDescriptor(QString("D:P(A;%1;FA;;;%2)(A;%1;FA;;;SY)(A;%1;FA;;;BA)")
                                                   .arg(QFileInfo(path).isDir() ? "OICI" : "", accountIdentifier()));
    if (descriptor) {
        setAccessRules(path, descriptor.get());
    }
}

void restrictToOwner(QFileDevice& openFile) {
    // Its handle has no right to change permissions, and a QSaveFile does not tell its present name.
    std::wstring name(32'768, L'\0');
    const DWORD length = GetFinalPathNameByHandleW(reinterpret_cast<HANDLE>(_get_osfhandle(openFile.handle())),
                                                   name.data(), static_cast<DWORD>(name.size()), 0);
    if (length > 0 && length < name.size()) {
        restrictToOwner(QString::fromWCharArray(name.data(), length));
    }
}

void guardJournalsOf(const QString& databasePath) {
    PSECURITY_DESCRIPTOR descriptor = nullptr;
    GetNamedSecurityInfoW(QDir::toNativeSeparators(databasePath).toStdWString().c_str(), SE_FILE_OBJECT,
                          DACL_SECURITY_INFORMATION, nullptr, nullptr, nullptr, nullptr, &descriptor);
    if (const LocalMemory<void> owned(descriptor, LocalFree); owned) {
        setAccessRules(databasePath + "-wal", descriptor);
        setAccessRules(databasePath + "-shm", descriptor);
    }
}

/// Windows cannot lock a folder, and an open file cannot be renamed. So the lock is an event that is named after the
/// file's identity, and exists for as long as any program on this computer has it open.
AdvisoryLock::AdvisoryLock(const QString& path, Mode mode) {
    BY_HANDLE_FILE_INFORMATION file{};
    if (GetFileInformationByHandle(openFileOrFolder(path, 0).get(), &file) == FALSE) {
        return;
    }
    const QString name = QString(R"(Global\aurium-%1-%2-%3)")
                             .arg(file.dwVolumeSerialNumber)
                             .arg(file.nFileIndexHigh)
                             .arg(file.nFileIndexLow);
    const auto everyoneMayOpen = securityDescriptor(QString("D:(A;;0x%1;;;WD)").arg(SYNCHRONIZE, 0, 16));
    SECURITY_ATTRIBUTES attributes{sizeof(SECURITY_ATTRIBUTES), everyoneMayOpen.get(), FALSE};
    const std::wstring wideName = name.toStdWString();
    SetLastError(ERROR_SUCCESS);
    HANDLE event = CreateEventExW(&attributes, wideName.c_str(), 0, SYNCHRONIZE);
    const bool isTaken = GetLastError() == ERROR_ALREADY_EXISTS;
    OwnedHandle owned(event, CloseHandle);
    if (owned && (mode == Mode::Shared || !isTaken)) {
        m_handle = reinterpret_cast<qintptr>(owned.release());
        m_isHeld = true;
    }
}

AdvisoryLock::~AdvisoryLock() {
    if (m_isHeld) {
        CloseHandle(reinterpret_cast<HANDLE>(m_handle));
    }
}

/// Qt knows these code pages only through ICU, which it lacks here.
std::optional<QString> fromCodePage(const QByteArray& bytes, const QByteArray& codePage) {
    // Wine has only the two-byte part of GB18030.
    static const QMap<QByteArray, UINT> numbers{
        {"big5", 950},     {"euc-jp", 20932},
        {"euc-kr", 949},   {"gb18030", IsValidCodePage(54936) == FALSE ? 936 : 54936},
        {"ibm850", 850},   {"macintosh", 10000},
        {"shift_jis", 932}};
    const QByteArray name = codePage.toLower();
    const UINT number = name.startsWith("windows-") ? name.mid(name.indexOf('-') + 1).toUInt() : numbers.value(name);
    if (number == 0 || IsValidCodePage(number) == FALSE) {
        return std::nullopt;
    }
    // No code page has more letters than bytes.
    QString text(bytes.size(), Qt::Uninitialized);
    const auto size = static_cast<int>(bytes.size());
    text.truncate(MultiByteToWideChar(number, 0, bytes.data(), size, reinterpret_cast<wchar_t*>(text.data()), size));
    return text;
}

QStringList programArguments(int /*argc*/, char** /*argv*/) {
    // Those of main() have lost every letter that the system's code page lacks.
    int count = 0;
    const LocalMemory<wchar_t*> wide(CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
    QStringList arguments;
    for (int index = 0; index < count; ++index) {
        arguments.append(QString::fromWCharArray(wide.get()[index]));
    }
    return arguments;
}

void useUtf8OnConsole() {
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    // The console outlives the program, and gets its own code page back.
    static const UINT before = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] {
        std::fflush(nullptr);
        SetConsoleOutputCP(before);
    });
}

bool errorsGoToTerminal() {
    HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(errors, &mode) != FALSE &&
           SetConsoleMode(errors, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != FALSE;
}

int takeStandardOutput() {
    const int taken = _dup(_fileno(stdout));
    _setmode(taken, _O_BINARY);
    _dup2(_fileno(stderr), _fileno(stdout));
    return taken;
}

void endWithThisProgram(QProcess& process) {
    // Only the end of this program closes the job. In it, a crash opens no dialog that would wait for a click.
    static HANDLE const job = [] {
        HANDLE made = CreateJobObjectW(nullptr, nullptr);
        setLimits(made, JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION);
        return made;
    }();
    QObject::connect(&process, &QProcess::started, &process, [&process] {
        const OwnedHandle child(
            OpenProcess(PROCESS_SET_QUOTA | PROCESS_TERMINATE, FALSE, static_cast<DWORD>(process.processId())),
            CloseHandle);
        AssignProcessToJobObject(job, child.get());
    });
}

double availableMemoryBytes() {
    MEMORYSTATUSEX memory{};
    memory.dwLength = sizeof(memory);
    return GlobalMemoryStatusEx(&memory) == FALSE
               ? std::numeric_limits<double>::infinity()
               : static_cast<double>(std::min(memory.ullAvailPhys, memory.ullAvailPageFile));
}

quint64 limitMemoryTo(quint64 bytes) {
    static HANDLE const job = [] {
        HANDLE made = CreateJobObjectW(nullptr, nullptr);
        AssignProcessToJobObject(made, GetCurrentProcess());
        return made;
    }();
    static quint64 limit = noLimit;
    if (bytes == noLimit) {
        setLimits(job, 0);
    } else {
        setLimits(job, JOB_OBJECT_LIMIT_PROCESS_MEMORY, bytes);
    }
    return std::exchange(limit, bytes);
}

void preferHugePages(void* /*start*/, std::size_t /*bytes*/) {
    // Windows keeps them for accounts with a privilege.
}

} // namespace aurium
