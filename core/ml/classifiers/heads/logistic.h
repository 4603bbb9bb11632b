#pragma once

#include "core/ml/classifiers/heads/head.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// Logistic regression with an L2 penalty on all but the intercept, and with both labels weighing the same.
class Logistic : public LinearHead {
public:
    explicit Logistic(const Settings& settings) : m_c(settings.realUnlessAuto("c")) {}

    [[nodiscard]] std::pair<QString, std::vector<double>> choices() const override {
        return {"c", m_c ? std::vector{*m_c} : std::vector{30.0, 3.0, 300.0}};
    }
    /// Minimises ½|w|² + the summed loss × c over the number of features.
    void fit(const Rows& rows, const std::vector<bool>& positive, double c, Random& random,
             const Progress& progress) override;

private:
    std::optional<double> m_c;
};

} // namespace aurium
