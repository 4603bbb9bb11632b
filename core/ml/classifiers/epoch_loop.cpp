#include "core/ml/classifiers/epoch_loop.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/ml/classifiers/choice.h"

#include <limits>

namespace aurium {

FitSummary runEpochs(const EpochSteps& steps, const Samples& validation, const Settings& settings,
                     const Progress& progress) {
    const int mostEpochs = settings.whole("epochs");
    const int patience = settings.whole("patience") > 0 ? settings.whole("patience") : mostEpochs;
    FitSummary summary;
    double bestLoss = std::numeric_limits<double>::infinity();
    double done = 0;
    for (int lastEpoch = mostEpochs; summary.epochs < lastEpoch;) {
        // The end moves away whenever the loss improves, but progress must not run backwards.
        const double next = done + (1 - done) / (lastEpoch - summary.epochs);
        const double trainingLoss = steps.train(progress.slice(std::exchange(done, next), next));
        const int epoch = ++summary.epochs;
        const Eigen::VectorXd logits = validation.size() > 0 ? steps.validate() : Eigen::VectorXd();
        if (!std::isfinite(trainingLoss) || !logits.allFinite()) {
            throw Error(Tr::tr("The network's loss has run away."), Tr::tr("Lower the learning rate."));
        }
        const double loss = validation.size() > 0 ? balancedLoss(logits, validation) : std::nan("");
        // A network that has learned nothing yet says one half, which a few odd patients can make the best answer.
        if (!(loss >= bestLoss) || epoch <= settings.whole("min_epochs")) {
            steps.keep();
            bestLoss = loss;
            summary.chosen["epoch"] = epoch;
            summary.validationScores = logits;
            lastEpoch = std::min(mostEpochs, epoch + patience);
        }
        progress.epoch({0, epoch, trainingLoss, loss});
        progress.set(done);
    }
    return summary;
}

double meanOverBatches(const std::vector<int>& rows, const Settings& settings, const Progress& progress,
                       const std::function<double(const std::vector<int>&)>& step) {
    const auto count = static_cast<std::ptrdiff_t>(rows.size());
    const std::ptrdiff_t batches = (count - 1) / settings.whole("batch_size") + 1;
    double sum = 0;
    for (std::ptrdiff_t index = 0; index < batches; ++index) {
        progress.set(static_cast<double>(index) / static_cast<double>(batches));
        sum += step({rows.begin() + index * count / batches, rows.begin() + (index + 1) * count / batches});
    }
    return sum / static_cast<double>(batches);
}

Matrix channelScalesOf(const Inputs& inputs) {
    Eigen::ArrayXd sizes = Eigen::ArrayXd::Zero(inputs.shape().channels);
    for (int index = 0; index < inputs.size(); ++index) {
        sizes += inputs[index].rowwise().norm().cast<double>().array() / inputs.size();
    }
    // A flat channel must not have its noise blown up.
    sizes = sizes.max(sizes.mean() / 20) / std::sqrt(static_cast<double>(inputs.shape().points));
    return (sizes > 0).select(sizes.inverse(), 1).cast<float>().transpose();
}

Tensors takeParameters(Tensors& tensors, const Parameters& parameters) {
    Tensors taken;
    for (const auto& parameter : parameters) {
        taken[parameter.name] = takeTensor(tensors, parameter.name, parameter.rows, parameter.columns);
    }
    return taken;
}

} // namespace aurium
