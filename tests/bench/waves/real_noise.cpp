#include "core/base/random.h"
#include "core/formats/readers.h"
#include "tests/bench/waves/report.h"

#include <algorithm>

namespace aurium::bench {
namespace {

constexpr std::array confidences{0.5, 0.8, 0.9, 0.95, 0.99};

class FalseAlarms {
public:
    void add(double confidence) {
        for (std::size_t index = 0; index < confidences.size(); ++index) {
            m_counts.at(index).add(confidence >= confidences.at(index));
        }
    }

    void print(const QString& what) const {
        QStringList cells{what, QString::number(m_counts.front().all)};
        for (const Count& count : m_counts) {
            cells.append(count.percent());
        }
        Report::printRow(cells);
    }

private:
    std::array<Count, confidences.size()> m_counts;
};

/// Returns half the difference of pairs of runs, in which the response cancels, each with either sign. Loud levels
/// are left out, as their responses are too large to cancel.
std::vector<AbrTrace> noiseOf(const AbrSeries& series, Random& random) {
    constexpr double loudestDb = 80;
    std::vector<AbrTrace> noise;
    for (const AbrLevel& level : series.levels) {
        std::vector<AbrTrace> runs = level.replicates;
        std::shuffle(runs.begin(), runs.end(), random);
        for (std::size_t run = 1; run < runs.size() && level.db <= loudestDb; run += 2) {
            noise.push_back(runs[run]);
            noise.back().microvolts = (runs[run].microvolts - runs[run - 1].microvolts) / 2;
        }
    }
    std::shuffle(noise.begin(), noise.end(), random);
    return noise;
}

/// Returns the highest confidence in a series of up to eight levels of noise alone.
double deafEarConfidence(std::vector<AbrTrace> noise, std::size_t runs, Random& random) {
    noise.resize(std::min(noise.size(), runs * pickOne(std::array<std::size_t, 4>{1, 3, 5, 8}, random)));
    for (std::size_t index = 0; index < noise.size(); ++index) {
        const std::size_t level = index / runs;
        noise[index].levelDb = 90 - 10 * static_cast<double>(level);
        noise[index].stimulus = Stimulus::click();
        noise[index].reference = LevelReference::NHl;
    }
    double highest = 0;
    for (const AbrLevel& level : reviewed(noise).levels) {
        highest = std::max(highest, level.confidence.value());
    }
    return highest;
}

/// Returns the confidence of noise that is put one step below some of a series' clear levels.
double silentLevelConfidence(const AbrSeries& series, std::vector<AbrTrace> noise, double stepDb, Random& random) {
    std::vector<AbrTrace> traces;
    const auto levels = pickOne(std::array{2, 4, 6}, random);
    int taken = 0;
    for (const AbrLevel& level : series.levels) {
        if (level.response == Presence::Clear && taken++ < levels) {
            traces.insert(traces.end(), level.replicates.begin(), level.replicates.end());
        }
    }
    const double db = traces.back().levelDb.value() - stepDb;
    noise.resize(std::min(noise.size(), pickOne(std::array<std::size_t, 2>{1, 2}, random)));
    for (AbrTrace& trace : noise) {
        trace.levelDb = db;
        traces.push_back(trace);
    }
    return reviewed(traces).levels.back().confidence.value();
}

} // namespace

void reportRealNoise(const QString& data) {
    constexpr int draws = 500;
    std::vector<AbrSeries> sources;
    for (const QString& path :
         recordingsIn(data + "/abr-labelled/earndb-calls") + recordingsIn(data + "/abr-labelled/shanghai-raters")) {
        if (AbrSeries series = reviewed(readRecording(path).traces); series.threshold.db) {
            sources.push_back(std::move(series));
        }
    }
    Report::startTable({"Real noise", "Draws", "0.5", "0.8", "0.9 (clear)", "0.95", "0.99"});
    Random random = makeRandom(1);
    for (const std::size_t runs : {1, 2}) {
        FalseAlarms alarms;
        for (int draw = 0; draw < 2 * draws; ++draw) {
            alarms.add(deafEarConfidence(noiseOf(pickOne(sources, random), random), runs, random));
        }
        alarms.print(runs == 1 ? "Any level of a deaf ear, one trace a level" : "The same, two traces a level");
    }
    for (const double stepDb : {5, 10, 20}) {
        FalseAlarms alarms;
        for (int draw = 0; draw < draws; ++draw) {
            const AbrSeries& series = pickOne(sources, random);
            alarms.add(silentLevelConfidence(series, noiseOf(series, random), stepDb, random));
        }
        alarms.print(QString("A silent level %1 dB below a clear one").arg(stepDb));
    }
}

} // namespace aurium::bench
