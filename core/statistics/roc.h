#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"

#include <array>
#include <optional>
#include <vector>

namespace aurium {

/// A score with its true label. A higher score means the positive label.
struct Scored {
    double score = 0;
    bool positive = false;
    int patient = 0;
};

struct RocCurve {
    std::vector<double> falsePositiveRate;
    std::vector<double> truePositiveRate;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("false_positive_rate", self.falsePositiveRate);
        visit("true_positive_rate", self.truePositiveRate);
    }
};

/// Returns the corners of the curve from (0, 0) to (1, 1); none unless both labels occur.
RocCurve rocCurve(std::vector<Scored> scores);

/// Returns the area under the ROC curve, ties counting half; empty unless both labels occur.
std::optional<double> areaUnderRoc(const std::vector<Scored>& scores);

/// The fewest patients of each label for an interval. With fewer, a perfect order arises by luck more than once in 40.
constexpr int fewestPatientsForInterval = 4;

/// Returns the AUC's 95% percentile interval from a bootstrap over patients; empty with too few patients.
std::optional<std::array<double, 2>> aucInterval(std::vector<Scored> scores, Random& random,
                                                 const Progress& progress = {});

} // namespace aurium
