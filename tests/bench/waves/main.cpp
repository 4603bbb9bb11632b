// Holds the wave picker against people's readings, real noise and simulated ears: waves-bench [DATA_FOLDER].
// Exits with 1 if a goal is missed.

#include "tests/bench/waves/report.h"

#include <QCoreApplication>

int main(int argc, char** argv) try {
    using namespace aurium::bench;
    const QCoreApplication application(argc, argv);
    const QString data = QCoreApplication::arguments().value(1, qEnvironmentVariable("AURIUM_REAL_DATA"));
    Report report;
    if (data.isEmpty()) {
        std::cout << "The real recordings are left out: name their folder, or set AURIUM_REAL_DATA.\n";
    } else {
        reportLabelledSets(data, report);
        reportRealNoise(data);
    }
    reportSimulatedEars(report);
    return report.hasMissed() ? 1 : 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
