#include "core/base/application.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

#include <clocale>

namespace aurium {

QString programVersion() {
    return QStringLiteral(AURIUM_VERSION);
}

void setUpApplication(const QString& language) {
    QCoreApplication::setApplicationName("Aurium");
    QCoreApplication::setApplicationVersion(programVersion());
    // Qt adopts the desktop's C locale, under which C libraries would read 20.66 as 20.
    std::setlocale(LC_NUMERIC, "C");

    installLanguage(language);
}

QString defaultDatabasePath() {
    // Not the folder that Windows copies between computers, or keeps on a server.
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/aurium.db";
}

QString privateFile(const QString& name) {
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../" AURIUM_PRIVATE_FOLDER "/" + name);
}

QString sharedFile(const QString& name) {
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../share/aurium/" + name);
}

} // namespace aurium
