#include "tests/support/programs.h"
#include "tests/support/system.h"

#include <QCoreApplication>
#include <QProcess>

namespace aurium::test {

Outcome runProgram(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit) {
        throw std::runtime_error((program + ": " + process.errorString()).toStdString());
    }
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

QString builtProgram(const QString& name) {
    return QCoreApplication::applicationDirPath() + "/../bin/" + name;
}

QStringList pagesOf(const QString& pdfPath) {
    QStringList pages;
    for (const QString& page :
         runLinuxTool("pdftotext", {"-raw", pdfPath, "-"}).output.split('\f', Qt::SkipEmptyParts)) {
        pages.append(page.simplified());
    }
    return pages;
}

} // namespace aurium::test
