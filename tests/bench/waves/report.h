#pragma once

#include "core/abr/review.h"

#include <iostream>

namespace aurium::bench {

/// Prints the rows of a Markdown table, and remembers whether any missed its goal.
class Report {
public:
    static void startTable(const QStringList& titles) {
        std::cout << '\n';
        printRow(titles);
        std::cout << QString("|---").repeated(titles.size()).toStdString() << "|\n";
    }

    static void printRow(const QStringList& cells) {
        std::cout << "| " << cells.join(" | ").toStdString() << " |\n" << std::flush;
    }

    void addGoal(const QString& what, const QString& result, const QString& goal, bool isMet) {
        printRow({what, result, isMet ? goal : goal + ": MISSED"});
        m_hasMissed |= !isMet;
    }

    [[nodiscard]] bool hasMissed() const { return m_hasMissed; }

private:
    bool m_hasMissed = false;
};

/// How many of how many.
struct Count {
    int hits = 0;
    int all = 0;

    void add(bool isHit) {
        hits += isHit ? 1 : 0;
        ++all;
    }
    [[nodiscard]] double share() const { return static_cast<double>(hits) / all; }
    [[nodiscard]] QString text() const { return QString("%1 of %2").arg(hits).arg(all); }
    [[nodiscard]] QString percent() const { return QString("%1%").arg(100 * share(), 0, 'f', 1); }
};

inline AbrSeries reviewed(const std::vector<AbrTrace>& traces) {
    return withEdits(pickAllWaves(traces), {}).at(0);
}

/// Returns the recordings of a folder, without its sheets.
QStringList recordingsIn(const QString& folder);

void reportLabelledSets(const QString& data, Report& report);
void reportRealNoise(const QString& data);
void reportSimulatedEars(Report& report);

} // namespace aurium::bench
