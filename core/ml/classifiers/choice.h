#pragma once

#include "core/ml/classifiers/classifier.h"

namespace aurium {

/// Returns the AUC of the samples' scores; 0 unless both labels occur.
double aucOf(const Eigen::VectorXd& scores, const Samples& samples);

/// Returns the index of the candidate to take, given each one's scores for the validation samples. A few patients
/// favour some candidate by luck, so the first, the default, yields only to a gain of more than the standard error of
/// its AUC.
std::size_t chooseByStandardError(const std::vector<Eigen::VectorXd>& candidates, const Samples& validation);

/// Returns the cross-entropy of log odds, with both labels weighing the same.
double balancedLoss(const Eigen::VectorXd& logits, const Samples& samples);

} // namespace aurium
