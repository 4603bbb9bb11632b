#pragma once

#include <Eigen/Core>

#include <vector>

namespace aurium {

/// Puts one fold's scores on a scale that all folds share. Each network ends with an offset and a gain of its own, and
/// pooled as they are, scores would be ranked by their fold. The default, which old models have, changes nothing.
struct ScoreScale {
    double centre = 0;
    double gain = 1;

    /// Returns the scale on which the labels' means lie evenly about 0, and the scores have an SD of 1, both labels
    /// weighing the same. The scores must not be those of test patients.
    static ScoreScale fittedTo(const Eigen::VectorXd& scores, const std::vector<bool>& positive);

    [[nodiscard]] Eigen::VectorXd operator()(const Eigen::VectorXd& scores) const {
        return (scores.array() - centre) * gain;
    }

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("centre", self.centre);
        visit("gain", self.gain);
    }
};

} // namespace aurium
