#include "core/ml/evaluation/cross_validation.h"

#include "core/base/parallel.h"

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

} // namespace

std::vector<Fold> foldsOf(const Dataset& dataset, FoldScheme scheme, std::uint64_t seed) {
    Random random = makeRandom(seed);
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
                     FoldRun& run = runs[index];
                     run.patients = folds[index];
                     run.validation.rows = dataset.rowsOf(run.patients.validation);
                     run.test.rows = dataset.rowsOf(run.patients.test);

                     Random random = makeRandom(seed, index + 1);
                     run.classifier = fitting.kind.make(fitting.settings, inputs.shape());
                     run.summary = run.classifier->fit(dataset.samples.rows(dataset.rowsOf(run.patients.train)),
                                                       dataset.samples.rows(run.validation.rows), random, own);
                     run.validation.scores = run.summary.validationScores;
                     run.test.scores = run.classifier->applyToEach(dataset.samples.rows(run.test.rows), own).scores;
                 });
    return runs;
}

} // namespace aurium
