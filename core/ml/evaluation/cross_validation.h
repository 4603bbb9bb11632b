#pragma once

#include "core/ml/classifiers/kinds.h"
#include "core/ml/dataset/dataset.h"
#include "core/ml/evaluation/trained_model.h"

namespace aurium {

/// Scores for some of a dataset's rows.
struct RowScores {
    std::vector<int> rows;
    Eigen::VectorXd scores;
};

struct FoldRun {
    Fold patients;
    FoldModel model;
    FitSummary summary;
    /// Both are on the scale that all folds share.
    RowScores validation;
    RowScores test;
};

/// Splits the dataset's patients into folds. A dataset with a test cohort has one fold, whatever the scheme.
std::vector<Fold> foldsOf(const Dataset& dataset, FoldScheme scheme, std::uint64_t seed);

struct Fitting {
    const ModelKind& kind;
    const Settings& settings;
    /// The number of folds that fit in memory at once.
    int mostAtOnce = 1;
};

/// Fits a model for each fold, in parallel. The test patients' samples are only scored, after the fit.
std::vector<FoldRun> crossValidate(const Dataset& dataset, const std::vector<Fold>& folds, const Fitting& fitting,
                                   std::uint64_t seed, const Progress& progress);

} // namespace aurium
