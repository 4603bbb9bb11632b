#include "core/formats/readers.h"
#include "core/ml/inference/judging.h"
#include "core/simulation/abr_cohort.h"
#include "tests/bench/verdicts/bench.h"

#include <QDir>
#include <QTemporaryDir>

#include <algorithm>
#include <cmath>
#include <map>

namespace aurium::bench {
namespace {

using Spoiling = std::function<void(Recording&, Random&)>;

struct Trial {
    const char* name;
    int trainingPatients;
    int models;
    /// The most unseen recordings that each model judges.
    std::size_t tested;
};

bool hasReason(const EarResult& result, const QStringList& codes) {
    return std::any_of(result.reasons.begin(), result.reasons.end(),
                       [&](const Message& reason) { return codes.contains(reason.code()); });
}

std::vector<EarResult> resultsFor(const TrainedModel& model, const LabelledRecording& one) {
    return one.recording.eeg ? std::vector{judgeEeg(model, {runInMemory(one)}, one.recording.simulated, {})}
                             : judgeVisit(model, {one.recording}, {});
}

/// Counts the sound recordings that are turned away, and the spoilt ones that pass. Only reasons that the signal gives
/// count, so a recording that passes may still get no verdict.
struct Tally {
    Count unclear;
    /// Among those with a clear response.
    Count turnedAway;
    std::map<std::size_t, Count> passed;

    static bool isUnlike(const EarResult& result) {
        return hasReason(result, {"unlike_shape", "unlike_spectrum", "unlike_correlations", "unlike_amplitude",
                                  "mirrored", "upside_down"});
    }

    void addSound(const std::vector<EarResult>& results) {
        for (const EarResult& result : results) {
            const bool isUnclear = hasReason(result, {"no_clear_response"});
            unclear.add(isUnclear);
            if (!isUnclear) {
                turnedAway.add(isUnlike(result));
            }
        }
    }

    void addSpoilt(std::size_t way, const std::vector<EarResult>& results) {
        for (const EarResult& result : results) {
            passed[way].add(!isUnlike(result) && !hasReason(result, {"no_clear_response"}));
        }
    }
};

void reportCohort(const Cohort& cohort, const Trial& trial, const QString& kind,
                  const std::vector<Spoiling>& spoilings) {
    Random random = makeRandom(1);
    Tally tally;
    for (int seed = 1; seed <= trial.models; ++seed) {
        auto [training, unseen] = splitCohort(cohort, trial.trainingPatients, random);
        const TrainedModel model = evaluate(training, nullptr, planFor(kind, seed)).model;
        std::shuffle(unseen.recordings.begin(), unseen.recordings.end(), random);
        for (std::size_t index = 0; index < unseen.recordings.size(); ++index) {
            tally.addSound(resultsFor(model, unseen.recordings[index]));
            for (std::size_t way = 0; way < spoilings.size() && index < trial.tested; ++way) {
                LabelledRecording spoilt = unseen.recordings[index];
                spoilings[way](spoilt.recording, random);
                tally.addSpoilt(way, resultsFor(model, spoilt));
            }
        }
    }
    QStringList cells{QString("%1, %2").arg(trial.name).arg(trial.trainingPatients), tally.turnedAway.text()};
    if (!cohort.recordings.front().recording.eeg) {
        cells.append(tally.unclear.text());
    }
    for (const auto& [way, count] : tally.passed) {
        cells.append(count.text());
    }
    Report::printRow(cells);
}

/// Keeps the amplitude, which would give the change away.
template <class Samples>
void replaceSamples(Samples& samples, const Samples& others) {
    samples = others * (samples.array() - samples.mean()).matrix().norm() / others.norm();
}

Spoiling inEachTrace(const std::function<void(AbrTrace&)>& change) {
    return [change](Recording& recording, Random&) {
        std::for_each(recording.traces.begin(), recording.traces.end(), change);
    };
}

void makeSines(Recording& recording, Random& random) {
    const double kilohertz = std::uniform_real_distribution(0.1, 1.5)(random);
    const double phase = std::uniform_real_distribution(0.0, 2 * M_PI)(random);
    std::normal_distribution noise(0.0, 0.05);
    for (AbrTrace& trace : recording.traces) {
        Eigen::VectorXf sine = trace.microvolts;
        for (Eigen::Index sample = 0; sample < sine.size(); ++sample) {
            sine[sample] =
                static_cast<float>(std::sin(2 * M_PI * kilohertz * trace.timeMs(sample) + phase) + noise(random));
        }
        replaceSamples(trace.microvolts, sine);
    }
}

/// Puts the traces of a silent series in place of the first ear's.
Spoiling withNoiseFrom(const QString& folder) {
    std::vector<Recording> silences;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"[NP]*.csv"})) {
        silences.push_back(readRecording(file.filePath()));
    }
    return [silences](Recording& recording, Random& random) {
        const std::vector<AbrTrace>& noise = silences[random() % silences.size()].traces;
        const Ear ear = recording.traces.front().ear;
        const auto own = static_cast<std::size_t>(std::count_if(recording.traces.begin(), recording.traces.end(),
                                                                [&](const AbrTrace& one) { return one.ear == ear; }));
        recording.traces.resize(std::min(own, noise.size()));
        for (std::size_t index = 0; index < recording.traces.size(); ++index) {
            AbrTrace& trace = recording.traces[index];
            replaceSamples(trace.microvolts, noise[index].microvolts);
            trace.sampleRateHz = noise[index].sampleRateHz;
            trace.startMs = noise[index].startMs;
        }
    };
}

/// `memory` is the share of each sample that carries over to the next: 0 gives white noise.
Spoiling withNoise(float memory) {
    return [memory](Recording& recording, Random& random) {
        std::normal_distribution<float> normal;
        Matrix noise = recording.eeg->microvolts;
        float last = 0;
        for (float& value : noise.reshaped<Eigen::RowMajor>()) {
            value = last = memory * last + normal(random);
        }
        replaceSamples(recording.eeg->microvolts, noise);
    };
}

void shuffleChannels(Recording& recording, Random& random) {
    std::shuffle(recording.eeg->channels.begin(), recording.eeg->channels.end(), random);
}

void makeBipolar(Recording& recording, Random& /*random*/) {
    const Matrix before = recording.eeg->microvolts;
    for (Eigen::Index row = 0; row < before.rows(); ++row) {
        recording.eeg->microvolts.row(row) -= before.row((row + 1) % before.rows());
    }
}

} // namespace

void reportBadAbr(const QString& data) {
    const std::vector<Spoiling> spoilings{
        withNoiseFrom(data + "/abr-labelled/silence"), inEachTrace([](AbrTrace& trace) { trace.microvolts *= -1; }),
        inEachTrace([](AbrTrace& trace) { trace.microvolts.reverseInPlace(); }), makeSines};
    Report::startTable({"Cohort, training patients", "Sound: turned away", "Sound: no clear response", "Real noise",
                        "Inverted", "Reversed", "Sine"});
    const QTemporaryDir folder;
    writeSimulatedAbr({80}, folder.path());
    const Cohort simulated = cohortIn(folder.path());
    reportCohort(simulated, {"Simulated", 10, 4, 10}, "svm", spoilings);
    reportCohort(simulated, {"Simulated", 40, 4, 10}, "svm", spoilings);
    reportCohort(cohortIn(data + "/abr-levels"), {"abr-levels", 7, 20, 4}, "svm", spoilings);
    const Cohort mice = cohortIn(data + "/abr-coin-toss");
    reportCohort(mice, {"abr-coin-toss", 10, 8, 10}, "svm", spoilings);
    reportCohort(mice, {"abr-coin-toss", 30, 8, 10}, "svm", spoilings);
}

void reportBadEeg(const QString& data) {
    const std::vector<Spoiling> spoilings{withNoise(0), withNoise(0.9F), shuffleChannels, makeBipolar};
    Report::startTable({"Cohort, training patients", "Sound: turned away", "White noise", "Slow noise",
                        "Shuffled channels", "Bipolar montage"});
    const Cohort resting = cohortIn(data + "/eeg-resting");
    reportCohort(resting, {"eeg-resting", 10, 5, 12}, "power", spoilings);
    reportCohort(resting, {"eeg-resting", 40, 4, 15}, "power", spoilings);
    reportCohort(cohortIn(data + "/eeg-evoked"), {"eeg-evoked", 10, 8, 5}, "power", spoilings);
}

} // namespace aurium::bench
