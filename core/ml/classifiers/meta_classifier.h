#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// Which parts of Li's system a model has.
struct MetaVariant {
    bool metaLearns = false;
    bool isSideAware = false;
    bool isSiamese = false;
};

/// The inputs' channels are the places of a sliding window, and a trace's score is their mean.
std::unique_ptr<Classifier> makeMetaClassifier(MetaVariant variant, const Settings& settings, const InputShape& shape);

/// Li's equation 14: the weights after steps of gradient descent on the ear loss alone. `ears` is 1 for right, else 0.
Tensors fineTunedOnEars(Tensors weights, const Matrix& windows, const Eigen::VectorXf& ears, InnerLoop steps);

} // namespace aurium
