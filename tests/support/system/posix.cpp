#include "tests/support/system.h"

#include <QFile>

namespace aurium::test {

bool isOwnerOnly(const QString& path) {
    return QFile::exists(path) && !QFile::permissions(path).testAnyFlags(QFile::ReadGroup | QFile::ReadOther);
}

Outcome runLinuxTool(const QString& program, const QStringList& arguments) {
    return runProgram(program, arguments);
}

} // namespace aurium::test
