#pragma once

#include "core/ml/classifiers/heads/head.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// Linear discriminant analysis for equal prevalence, its covariance shrunk as by Ledoit and Wolf (2004).
class Discriminant : public LinearHead {
public:
    explicit Discriminant(const Settings& /*settings*/) {}

    void fit(const Rows& rows, const std::vector<bool>& positive, double choice, Random& random,
             const Progress& progress) override;
};

} // namespace aurium
