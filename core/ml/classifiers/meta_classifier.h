#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/meta_learner.h"

namespace aurium {

/// Which parts of Li's system a model has.
struct MetaVariant {
    bool metaLearns = false;
    bool isSideAware = false;
    bool isSiamese = false;
};

/// Returns one of Li's models. The inputs' channels are the positions of a sliding window, and a trace's score is the
/// mean over them.
std::unique_ptr<Classifier> makeMetaClassifier(MetaVariant variant, const Settings& settings, const InputShape& shape);

/// Returns the weights after steps of gradient descent on the ear loss alone (Li's equation 14). `ears` is 1 for right,
/// else 0.
Tensors fineTunedOnEars(Tensors weights, const Matrix& windows, const Eigen::VectorXf& ears, InnerLoop steps);

} // namespace aurium
