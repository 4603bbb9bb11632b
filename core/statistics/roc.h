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

/// Returns the numbers of patients with a negative case, and with a positive one.
std::array<double, 2> patientsByLabel(const std::vector<Scored>& scores);

/// A lower and an upper limit.
using Interval = std::array<double, 2>;

/// Half the width of a 95% interval, in standard errors.
constexpr double z95 = 1.959964;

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

/// Where scores come from: one model that saw none of the patients, or folds that trained on each other's.
enum class ScoreSource { OneModel, CrossValidation };

/// Returns the AUC's 95% interval; empty with too few patients. It spans both a bootstrap over patients and Newcombe's
/// score interval, because the bootstrap alone is too narrow for few patients and has no width at an AUC of 1.
std::optional<Interval> aucInterval(std::vector<Scored> scores, Random& random, const Progress& progress = {},
                                    ScoreSource source = ScoreSource::OneModel);

} // namespace aurium
