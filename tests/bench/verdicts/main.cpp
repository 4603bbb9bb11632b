// Measures how often a verdict is given without grounds: verdicts-bench DATA_FOLDER [chance|pooling|abr|eeg]...

#include "tests/bench/verdicts/bench.h"

#include <QCoreApplication>

int main(int argc, char** argv) try {
    using namespace aurium::bench;
    const QCoreApplication application(argc, argv);
    const QString data = QCoreApplication::arguments().value(1);
    if (data.isEmpty()) {
        std::cerr << "Name the folder of the real recordings.\n";
        return 2;
    }
    const QStringList parts = QCoreApplication::arguments().mid(2);
    const auto isWanted = [&](const char* part) { return parts.isEmpty() || parts.contains(part); };
    if (isWanted("chance")) {
        reportChance(data, /*draws=*/400);
    }
    if (isWanted("pooling")) {
        reportPooling(data);
    }
    if (isWanted("abr")) {
        reportBadAbr(data);
    }
    if (isWanted("eeg")) {
        reportBadEeg(data);
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
