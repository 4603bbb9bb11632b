#include "tests/support/files.h"

#include "core/base/files.h"

#include <QDir>
#include <QSaveFile>

namespace aurium::test {

QString Scratch::write(const QString& name, const QByteArray& content) const {
    makeFolder(QFileInfo(path(name)).path());
    // Not saveFile(), which would not let a test damage a database.
    QSaveFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.commit()) {
        throw cannotWrite(path(name), file.errorString());
    }
    return path(name);
}

QByteArray contentOf(const QString& path) {
    // Not readFile(), which refuses a database in use.
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw FileError(path, file.errorString(), {});
    }
    return file.readAll();
}

QByteArray zigzagTable(const QString& title, double size) {
    QString text = "time_ms," + title;
    for (int row = 0; row < 20; ++row) {
        text += QString("\n%1,%2").arg(1 + row / 10.0).arg(row % 2 == 0 ? size : -size);
    }
    return text.toUtf8();
}

QString sourceFile(const QString& name) {
    return AURIUM_TESTS_FOLDER "/../" + name;
}

QByteArray fixture(const QString& name) {
    return contentOf(AURIUM_TESTS_FOLDER "/fixtures/" + name);
}

Json reference(const QString& name) {
    return parseJson(contentOf(AURIUM_TESTS_FOLDER "/reference/" + name + ".json"));
}

Eigen::VectorXf toVector(const Json& numbers) {
    const auto values = numbers.get<std::vector<float>>();
    return Eigen::VectorXf::Map(values.data(), static_cast<Eigen::Index>(values.size()));
}

Matrix toMatrix(const Json& rows) {
    Matrix matrix(rows.size(), rows.front().size());
    for (Eigen::Index row = 0; row < matrix.rows(); ++row) {
        matrix.row(row) = toVector(rows[row]);
    }
    return matrix;
}

QString realData(const QString& name) {
    const QString folder = qEnvironmentVariable("AURIUM_REAL_DATA");
    return folder.isEmpty() ? QString() : QDir(folder).absoluteFilePath(name);
}

} // namespace aurium::test
