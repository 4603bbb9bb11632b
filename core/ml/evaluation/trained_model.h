#pragma once

#include "core/base/files.h"
#include "core/ml/classifiers/classifier.h"
#include "core/ml/evaluation/typical_signal.h"
#include "core/results/model_card.h"

#include <memory>

namespace aurium {

constexpr qint64 largestModelFileBytes = 2048 * megabyte;

struct FoldModel {
    std::unique_ptr<Classifier> classifier;
    /// Fitted to the features of the samples that this fold saw.
    Standardiser featureScaler;
    /// Indices into TrainedModel::patientHashes of its training and validation patients.
    std::vector<int> seenPatients;

    /// Per row, the root mean square of its features' z-scores: about 1 for a sample like those seen.
    [[nodiscard]] Eigen::VectorXd outOfDistributionScore(const Matrix& features) const;
};

/// Past these, an input is unlike the training data.
struct InputLimits {
    double outOfDistributionScore = 0;
    double smallestMicrovolts = 0;
    double largestMicrovolts = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("strangeness", self.outOfDistributionScore);
        visit("smallest_uv", self.smallestMicrovolts);
        visit("largest_uv", self.largestMicrovolts);
    }
};

struct TrainedModel {
    ModelCard card;
    std::vector<FoldModel> folds;
    Calibration calibration;
    InputLimits limits;
    TypicalSignal typical;
    /// For each patient of the cohort, hashes by which they are known again without their id.
    std::vector<QStringList> patientHashes;

    /// The folds that saw no patient with any of these hashes.
    [[nodiscard]] std::vector<const FoldModel*> foldsThatNeverSaw(const QStringList& hashes) const;
};

/// One hash for the patient's random token and one for each trace or EEG, so that the patient is known again in this
/// database whatever their id, and in another by any recording that the model was given.
QStringList patientHashesOf(const QByteArray& patientToken, const Recording& recording);

} // namespace aurium
