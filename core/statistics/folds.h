#pragma once

#include "core/base/random.h"

#include <QString>

#include <vector>

namespace aurium {

/// Which of a model's two labels a patient's recordings carry.
enum class PatientLabels { Negative, Positive, Both };

struct FoldScheme {
    enum class Kind { KFold, Pairs, Holdout, Site };
    Kind kind = Kind::KFold;
    int folds = 5;

    /// Reads a number of folds, "pairs", "holdout" or "site". Throws UsageError.
    static FoldScheme parse(const QString& text);
    [[nodiscard]] QString key() const;
};

/// Three disjoint sets of patient indices.
struct Fold {
    std::vector<int> train;
    std::vector<int> validation;
    std::vector<int> test;
};

/// Returns whether each label has two patients: one to learn from and one to test.
bool canMakeFolds(const std::vector<PatientLabels>& patients);

/// Stratified folds of whole patients. Every training set holds both labels, and so does every validation set
/// that is not empty. Throws Error when there are too few patients for that. Folds by site are made by
/// foldWithTestSet().
std::vector<Fold> makeFolds(const std::vector<PatientLabels>& patients, FoldScheme scheme, Random& random);

/// Returns one fold that tests the given patients, and splits all others into training and validation.
Fold foldWithTestSet(std::vector<int> test, const std::vector<PatientLabels>& patients, Random& random);

} // namespace aurium
