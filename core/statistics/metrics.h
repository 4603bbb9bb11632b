#pragma once

#include "core/statistics/roc.h"

namespace aurium {

struct Confusion {
    int truePositives = 0;
    int falseNegatives = 0;
    int falsePositives = 0;
    int trueNegatives = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("true_positives", self.truePositives);
        visit("false_negatives", self.falseNegatives);
        visit("false_positives", self.falsePositives);
        visit("true_negatives", self.trueNegatives);
    }
};

/// A test case with its raw score, for ranking, and its probability, for deciding.
struct CalibratedCase : Scored {
    double probability = 0.5;
};

/// Classification metrics. Each is empty where it would divide by zero.
struct Metrics {
    int count = 0;
    std::optional<double> auc;
    std::optional<double> accuracy;
    std::optional<double> sensitivity;
    std::optional<double> specificity;
    std::optional<double> ppv;
    std::optional<double> npv;
    std::optional<double> f1Positive;
    std::optional<double> f1Negative;
    std::optional<double> f1Macro;
    std::optional<double> f1Weighted;
    std::optional<double> brier;
    Confusion confusion;
    RocCurve roc;
    /// Wilson's 95% intervals. They count patients, however many cases each has.
    std::optional<Interval> sensitivityInterval;
    std::optional<Interval> specificityInterval;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("count", self.count);
        visit("auc", self.auc);
        visit("accuracy", self.accuracy);
        visit("sensitivity", self.sensitivity);
        visit("specificity", self.specificity);
        visit("ppv", self.ppv);
        visit("npv", self.npv);
        visit("f1_positive", self.f1Positive);
        visit("f1_negative", self.f1Negative);
        visit("f1_macro", self.f1Macro);
        visit("f1_weighted", self.f1Weighted);
        visit("brier", self.brier);
        visit("confusion", self.confusion);
        visit("roc", self.roc);
        visit("sensitivity_interval", self.sensitivityInterval);
        visit("specificity_interval", self.specificityInterval);
    }
};

/// Returns the cases' metrics. A case counts as positive when its probability is above one half.
Metrics computeMetrics(const std::vector<CalibratedCase>& cases);

struct Spread {
    double mean = 0;
    /// The sample standard deviation; 0 for a single value.
    double sd = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("mean", self.mean);
        visit("sd", self.sd);
    }
};

Spread spreadOf(const std::vector<double>& values);

/// The folds' ROC curves, averaged at each whole percent of false positives.
struct MeanRoc {
    RocCurve curve;
    std::vector<double> standardError;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("curve", self.curve);
        visit("standard_error", self.standardError);
    }
};

MeanRoc meanRoc(const std::vector<RocCurve>& curves);

/// Returns the value that this share of the values lie below, without interpolation.
double quantile(std::vector<double> values, double share);

} // namespace aurium
