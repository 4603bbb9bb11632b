#pragma once

#include "core/base/files.h"
#include "core/ml/classifiers/classifier.h"
#include "core/ml/evaluation/score_scale.h"
#include "core/ml/evaluation/traits.h"
#include "core/ml/evaluation/typical_signal.h"
#include "core/results/model_card.h"

#include <memory>

namespace aurium {

constexpr qint64 largestModelFileBytes = 2048 * megabyte;

struct FoldModel {
    std::unique_ptr<Classifier> classifier;
    /// The mean and SD of the features of the samples that this fold saw.
    Standardiser featureScaler;
    /// Indices into TrainedModel::patientHashes of its training and validation patients.
    std::vector<int> seenPatients;
    ScoreScale scale;

    /// Returns the scores of one patient's inputs, on the scale that all folds share.
    [[nodiscard]] Eigen::VectorXd scores(const Inputs& inputs) const { return scale(classifier->apply(inputs).scores); }
    /// Returns per row, the root mean square of its features' z-scores: about 1 for a sample like those seen.
    [[nodiscard]] Eigen::VectorXd outOfDistributionScore(const Matrix& features) const;
};

/// The limits beyond which an input is out of distribution.
struct InputLimits {
    /// Only for models of the first releases, which have no TrainedModel::traits.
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
    std::vector<TraitDistribution> traits;
    TypicalSignal typical;
    /// For each patient of the cohort, the hashes that recognise them without their id.
    std::vector<QStringList> patientHashes;

    /// Returns the folds that saw no patient with any of these hashes.
    [[nodiscard]] std::vector<const FoldModel*> foldsThatNeverSaw(const QStringList& hashes) const;
};

/// Returns a hash of the patient's random token and one of each trace or EEG. They recognise the patient in this
/// database whatever their id, and in another by any recording that the model was given.
QStringList patientHashesOf(const QByteArray& patientToken, const Recording& recording);

} // namespace aurium
