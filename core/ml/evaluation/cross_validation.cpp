#include "core/ml/evaluation/cross_validation.h"

#include "core/base/parallel.h"
#include "core/ml/evaluation/site_folds.h"

#include <algorithm>

namespace aurium {
namespace {

/// Folds take about equally long, so a last round with fewer of them than cores leaves cores idle. A few more threads
/// than cores even that out.
int threadsFor(int folds, int mostAtOnce) {
    const int cores = usableCores();
    int threads = cores;
    while (threads < folds && threads < 2 * cores && folds % threads > 0 && folds % threads < cores) {
        ++threads;
    }
    return std::min(threads, mostAtOnce);
}

/// Fits the scales of a fold's scores and features, on the patients that it has seen.
void fitScales(FoldModel& fold, const Dataset& dataset, const Progress& progress) {
    constexpr int enoughOfEachLabel = 250;
    const Samples seen = dataset.samples.rows(dataset.rowsOf(fold.seenPatients));
    std::vector<int> chosen;
    for (const std::vector<int>& rows : seen.rowsByLabel()) {
        for (const int place : evenlyFrom(static_cast<int>(rows.size()), enoughOfEachLabel)) {
            chosen.push_back(rows[place]);
        }
    }
    const Samples some = seen.rows(chosen);
    const Outputs outputs = fold.classifier->applyToEach(some, progress);
    fold.scale = ScoreScale::fittedTo(outputs.scores, some.positive);
    fold.featureScaler = Standardiser::fittedTo(outputs.features);
}

FoldRun runFold(const Dataset& dataset, const Fold& patients, const Fitting& fitting, Random random,
                const Progress& progress) {
    FoldRun run;
    run.patients = patients;
    run.validation.rows = dataset.rowsOf(patients.validation);
    run.test.rows = dataset.rowsOf(patients.test);

    FoldModel& fold = run.model;
    std::merge(patients.train.begin(), patients.train.end(), patients.validation.begin(), patients.validation.end(),
               std::back_inserter(fold.seenPatients));
    fold.classifier = fitting.kind.make(fitting.settings, dataset.samples.inputs.shape());
    run.summary = fold.classifier->fit(dataset.samples.rows(dataset.rowsOf(patients.train)),
                                       dataset.samples.rows(run.validation.rows), random, progress);
    fitScales(fold, dataset, progress);
    run.validation.scores = fold.scale(run.summary.validationScores);
    run.test.scores = fold.scale(fold.classifier->applyToEach(dataset.samples.rows(run.test.rows), progress).scores);
    return run;
}

} // namespace

std::vector<Fold> foldsOf(const Dataset& dataset, FoldScheme scheme, std::uint64_t seed) {
    Random random = makeRandom(seed);
    if (scheme.kind == FoldScheme::Kind::Site && dataset.reservedForTest.empty()) {
        return siteFolds(dataset, random);
    }
    const auto labels = dataset.labelsByPatient();
    return dataset.reservedForTest.empty() ? makeFolds(labels, scheme, random)
                                           : std::vector{foldWithTestSet(dataset.reservedForTest, labels, random)};
}

std::vector<FoldRun> crossValidate(const Dataset& dataset, const std::vector<Fold>& folds, const Fitting& fitting,
                                   std::uint64_t seed, const Progress& progress) {
    const Inputs& inputs = dataset.samples.inputs;
    fitting.kind.make(fitting.settings, inputs.shape())->prepare(inputs, progress.slice(0, 0.01));

    const auto count = static_cast<int>(folds.size());
    std::vector<FoldRun> runs(count);
    runOnThreads(threadsFor(count, fitting.mostAtOnce), count, progress.slice(0.01, 1),
                 [&](int index, const Progress& own) {
                     runs[index] = runFold(dataset, folds[index], fitting, makeRandom(seed, index + 1), own);
                 });
    return runs;
}

} // namespace aurium
