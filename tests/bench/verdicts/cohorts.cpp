#include "core/formats/abr/abr_titles.h"
#include "core/formats/readers.h"
#include "tests/bench/verdicts/bench.h"

#include <algorithm>

namespace aurium::bench {

Cohort cohortIn(const QString& folder) {
    const QStringList lines = QString(readFile(folder + "/cohort.csv", megabyte)).remove('\r').trimmed().split('\n');
    const qsizetype stimulus = lines.front().split(',').indexOf("stimulus");
    Cohort cohort;
    for (const QString& line : lines.mid(1)) {
        const QStringList cells = line.split(',');
        LabelledRecording& one = cohort.recordings.emplace_back();
        one.patient = cells[0];
        one.file = cells[1];
        one.label = cells[2] == lines[1].section(',', 2, 2) ? "tinnitus" : "control";
        one.recording = readRecording(folder + '/' + one.file);
        for (AbrTrace& trace : one.recording.traces) {
            trace.stimulus = stimulus < 0 ? trace.stimulus : parseStimulus(cells[stimulus]);
        }
    }
    return cohort;
}

std::pair<Cohort, Cohort> splitCohort(const Cohort& cohort, int patients, Random& random) {
    // The labels take turns, so that each has half.
    std::array<QStringList, 2> byLabel;
    for (const LabelledRecording& one : cohort.recordings) {
        if (!(byLabel[0] + byLabel[1]).contains(one.patient)) {
            byLabel.at(one.label == "tinnitus" ? 0 : 1).append(one.patient);
        }
    }
    for (QStringList& ids : byLabel) {
        std::shuffle(ids.begin(), ids.end(), random);
    }
    QStringList chosen;
    for (int place = 0; chosen.size() < patients; ++place) {
        chosen += byLabel.at(place % 2).mid(place / 2, 1);
    }
    std::pair<Cohort, Cohort> parts;
    for (const LabelledRecording& one : cohort.recordings) {
        (chosen.contains(one.patient) ? parts.first : parts.second).recordings.push_back(one);
    }
    return parts;
}

TrainingPlan planFor(const QString& kind, std::uint64_t seed) {
    TrainingPlan plan;
    plan.kind = kind;
    plan.seed = seed;
    return plan;
}

} // namespace aurium::bench
