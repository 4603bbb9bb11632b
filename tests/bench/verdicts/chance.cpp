#include "core/ml/evaluation/scoring.h"
#include "core/simulation/abr_cohort.h"
#include "tests/bench/verdicts/bench.h"

#include <QTemporaryDir>

namespace aurium::bench {
namespace {

/// Returns how often random labels beat chance. Every tenth labelling is of newly drawn patients.
Count luckOf(const Cohort& all, int patients, const QString& kindKey, const QString& folds, int draws) {
    constexpr int labellings = 10;
    const ModelKind& kind = kindFor(all, planFor(kindKey, 1));
    const Settings settings = kind.settings();
    Random random = makeRandom(patients, 1);
    Count count;
    while (count.all < draws) {
        const Cohort cohort = splitCohort(all, patients, random).first;
        const Dataset dataset = makeDataset({&cohort, nullptr, "tinnitus"}, kind, settings);
        for (int labelling = 0; labelling < labellings; ++labelling) {
            const Dataset shuffled = withShuffledLabels(dataset, random);
            const std::uint64_t seed = random();
            const auto runs =
                crossValidate(shuffled, foldsOf(shuffled, FoldScheme::parse(folds), seed), {kind, settings}, seed, {});
            // An interval holds its AUC, so half of the labellings need none.
            count.add(areaUnderRoc(pooledCases(shuffled, runs, CaseUnit::Recording)) > 0.5 &&
                      measurePerformance(shuffled, runs, seed, {}).betterThanChance());
        }
    }
    return count;
}

/// Keeps a recording's first trace, so that hundreds of models train in seconds.
Cohort withOneTrace(Cohort cohort) {
    for (LabelledRecording& one : cohort.recordings) {
        one.recording.traces.resize(1);
    }
    return cohort;
}

} // namespace

void reportChance(const QString& data, int draws) {
    const QTemporaryDir folder;
    writeSimulatedAbr({120}, folder.path());
    const Cohort simulated = withOneTrace(cohortIn(folder.path()));
    const Cohort mice = withOneTrace(cohortIn(data + "/abr-coin-toss"));
    Report::startTable({"Random labels on", "Kind", "Folds", "8 patients", "10", "20", "40"});
    for (const auto& [cohort, kind, folds] : {std::tuple{&mice, "svm", "5"},
                                              {&mice, "waveform", "5"},
                                              {&simulated, "waveform", "5"},
                                              {&mice, "waveform", "pairs"}}) {
        QStringList cells{cohort == &mice ? "abr-coin-toss" : "Simulated ABR", kind, folds};
        for (const int patients : {8, 10, 20, 40}) {
            // Twenty folds take too long.
            const bool isSlow = patients > 20 && QString(folds) == "pairs";
            cells.append(isSlow ? QString() : luckOf(*cohort, patients, kind, folds, draws).percent());
        }
        Report::printRow(cells);
    }
}

void reportPooling(const QString& data) {
    constexpr int seeds = 3;
    const Cohort cohort = cohortIn(data + "/abr-levels");
    Report::startTable({"AUC per trace on abr-levels", "Pooled raw", "On one scale", "Mean of the folds"});
    for (const char* kind : {"svm", "trend-svm", "eegnet", "sae-only"}) {
        std::array<double, 3> sums{};
        for (int seed = 1; seed <= seeds; ++seed) {
            const Evaluation evaluation = evaluate(cohort, nullptr, planFor(kind, seed));
            std::vector<Scored> raw;
            for (const Prediction& one : evaluation.predictions) {
                const ScoreScale& scale = evaluation.model.folds[one.fold].scale;
                raw.push_back({one.score / scale.gain + scale.centre, one.label == "tinnitus"});
            }
            const Performance& performance = evaluation.model.card.performance;
            sums[0] += areaUnderRoc(raw).value();
            sums[1] += performance.sample.auc.value();
            sums[2] += performance.foldAuc.value().mean;
        }
        Report::printRow(
            {kind, fixedText(sums[0] / seeds, 3), fixedText(sums[1] / seeds, 3), fixedText(sums[2] / seeds, 3)});
    }
}

} // namespace aurium::bench
