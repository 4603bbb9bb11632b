#include "tests/support/files.h"
#include "tests/support/system.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QThread>

#include <windows.h>

// It needs windows.h before it.
#include <sddl.h>

namespace aurium::test {
namespace {

/// Returns an argument quoted for Linux's shell, and as Linux names it if it is a path.
QString forLinuxShell(QString argument) {
    using Converter = char* (*)(const wchar_t*);
    static const auto linuxName = reinterpret_cast<Converter>(
        reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(L"kernel32"), "wine_get_unix_file_name")));
    if (linuxName == nullptr) {
        throw std::runtime_error("this test needs Wine, to run a Linux program");
    }
    if (argument.mid(1, 2) == ":/") {
        char* name = linuxName(argument.toStdWString().c_str());
        argument = QString::fromUtf8(name);
        HeapFree(GetProcessHeap(), 0, name);
    }
    return '\'' + argument.replace('\'', R"('\'')") + '\'';
}

} // namespace

bool isOwnerOnly(const QString& path) {
    std::vector<char> descriptor(4096);
    DWORD size = 0;
    wchar_t* text = nullptr;
    if (GetFileSecurityW(path.toStdWString().c_str(), DACL_SECURITY_INFORMATION, descriptor.data(), descriptor.size(),
                         &size) == FALSE ||
        ConvertSecurityDescriptorToStringSecurityDescriptorW(descriptor.data(), SDDL_REVISION_1,
                                                             DACL_SECURITY_INFORMATION, &text, nullptr) == FALSE) {
        return false;
    }
    const QString rules = QString::fromWCharArray(text);
    LocalFree(text);
    // No rule allows everyone, all users or all who have logged on.
    return rules.contains("(A;") && !rules.contains(QRegularExpression(R"(\(A;[^)]*;(WD|BU|AU|IU)\))"));
}

/// Wine starts a Linux program, but can neither wait for it nor read its pipes. So it answers in files.
Outcome runLinuxTool(const QString& program, const QStringList& arguments) {
    const Scratch scratch;
    QString command = program;
    for (const QString& argument : arguments) {
        command += ' ' + forLinuxShell(argument);
    }
    const QString script = "cd " + forLinuxShell(scratch.path()) + "; " + command +
                           " >output 2>errors; echo $? >status.part; mv status.part status";
    scratch.write("script", script.toUtf8());
    QProcess::startDetached("Z:/bin/sh", {"-c", "sh " + forLinuxShell(scratch.path("script"))});
    for (const QDeadlineTimer patience(120'000); !QFile::exists(scratch.path("status")) && !patience.hasExpired();) {
        QThread::msleep(10);
    }
    return {contentOf(scratch.path("status")).trimmed().toInt(), contentOf(scratch.path("output")),
            contentOf(scratch.path("errors"))};
}

} // namespace aurium::test
