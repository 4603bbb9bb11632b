#include "tests/support/files.h"
#include "tests/support/packed_files.h"
#include "tests/support/programs.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QThread>
#include <gtest/gtest.h>

#include <csignal>

// It watches and stops the decoder through /proc and signals.
#ifdef Q_OS_LINUX

namespace aurium::test {
namespace {

/// Returns a process's id, name, state and parent; nothing once it is gone.
QByteArrayList statusOfProcess(const QString& id) {
    QFile file("/proc/" + id + "/stat");
    return file.open(QIODevice::ReadOnly) ? file.readAll().split(' ') : QByteArrayList();
}

/// Waits for the decoder that this process starts, and returns its id; empty if none comes.
QString decoderOf(qint64 parent) {
    while (statusOfProcess(QString::number(parent)).value(2, "Z") != "Z") {
        for (const QString& id : QDir("/proc").entryList({"[1-9]*"}, QDir::Dirs, QDir::Unsorted)) {
            const QByteArrayList status = statusOfProcess(id);
            if (status.value(1) == "(aurium-decoder)" && status.value(3).toLongLong() == parent) {
                return id;
            }
        }
    }
    return {};
}

TEST(Decoder, EndsWithItsKilledParent) {
    constexpr int samples = 3'000'000;
    const Scratch scratch;
    EeglabFile file("a.fdt");
    file.setNumber("pnts", samples);
    scratch.write("a.fdt", QByteArray(qsizetype{samples} * 3 * 4, 0));
    QProcess parent;
    QString decoder;
    // On a busy machine the decoder may come and go unseen.
    for (int attempt = 0; attempt < 10 && decoder.isEmpty(); ++attempt) {
        parent.waitForFinished();
        parent.start(builtProgram("aurium-cli"), {"inspect", scratch.write("a.set", file.bytes())});
        ASSERT_TRUE(parent.waitForStarted());
        decoder = decoderOf(parent.processId());
    }
    ASSERT_FALSE(decoder.isEmpty());

    // A stopped decoder is like one that hangs in a library: it cannot notice that nobody reads its answer.
    kill(decoder.toInt(), SIGSTOP);
    parent.kill();
    parent.waitForFinished();
    const auto lives = [&] { return statusOfProcess(decoder).value(2, "Z") != "Z"; };
    for (const QDeadlineTimer patience(20'000); lives() && !patience.hasExpired();) {
        QThread::msleep(10);
    }
    if (lives()) {
        kill(decoder.toInt(), SIGKILL);
        FAIL() << "The decoder outlived its parent";
    }
}

} // namespace
} // namespace aurium::test

#endif
