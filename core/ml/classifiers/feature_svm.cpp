#include "core/ml/classifiers/feature_svm.h"

#include "core/ml/classifiers/choice.h"
#include "core/ml/classifiers/nu_svm.h"

#include <algorithm>

namespace aurium {
namespace {

/// The kernel's memory and the time between two looks at Cancel grow with the square of this.
constexpr std::size_t mostSamplesPerLabel = 1500;

struct SvmChoice {
    double nu = 0;
    double gamma = 0;
    double codeWeight = 0;
};

/// The first is the default.
std::vector<SvmChoice> choicesFor(const Settings& settings, bool hasCode) {
    const auto valuesOf = [&](const char* key, std::vector<double> grid) {
        const auto fixed = settings.realUnlessAuto(key);
        return fixed ? std::vector{*fixed} : std::move(grid);
    };
    std::vector<SvmChoice> choices;
    for (const double codeWeight : hasCode ? valuesOf("code_weight", {0.25, 0, 0.5, 0.75}) : std::vector{0.0}) {
        for (const double gamma : valuesOf("gamma", {1, 0.25, 4})) {
            for (const double nu : valuesOf("nu", {0.5, 0.25, 0.75})) {
                choices.push_back({nu, gamma, codeWeight});
            }
        }
    }
    return choices;
}

Samples thinnedOut(const Samples& samples, Random& random) {
    std::vector<int> kept;
    for (const auto& rows : samples.rowsByLabel()) {
        std::sample(rows.begin(), rows.end(), std::back_inserter(kept), mostSamplesPerLabel, random);
    }
    return samples.rows(kept);
}

/// Mean squared differences per feature, kept apart for the two blocks so that any choice's kernel is cheap.
class BlockDistances {
public:
    BlockDistances(const Matrix& from, const Matrix& to, Eigen::Index codeColumns, const Progress& progress) {
        const Eigen::Index plain = from.cols() - codeColumns;
        m_plain = squaredDistances(from.leftCols(plain), to.leftCols(plain), progress) / plain;
        m_code = squaredDistances(from.rightCols(codeColumns), to.rightCols(codeColumns), progress) /
                 std::max<Eigen::Index>(codeColumns, 1);
    }

    [[nodiscard]] Matrix kernel(const SvmChoice& choice) const {
        const auto weight = static_cast<float>(choice.codeWeight);
        return (static_cast<float>(-choice.gamma) * ((1 - weight) * m_plain + weight * m_code)).array().exp();
    }

private:
    Matrix m_plain;
    Matrix m_code;
};

struct TriedChoice {
    SvmChoice choice;
    Eigen::VectorXd scores;
};

TriedChoice chooseOnValidation(const std::vector<SvmChoice>& choices, const Samples& train, const Samples& validation,
                               Eigen::Index codeColumns, const Progress& progress) {
    const auto standardise = Standardiser::fittedTo(train.inputs.matrix());
    const Matrix trainFeatures = standardise(train.inputs.matrix());
    const BlockDistances within(trainFeatures, trainFeatures, codeColumns, progress);
    const BlockDistances across(standardise(validation.inputs.matrix()), trainFeatures, codeColumns, progress);

    std::vector<Eigen::VectorXd> scores;
    for (const auto& choice : choices) {
        progress.set(static_cast<double>(scores.size()) / static_cast<double>(choices.size()));
        const SvmSolution solution = solveNuSvm(within.kernel(choice), train.positive, choice.nu);
        scores.emplace_back(((across.kernel(choice) * solution.coefficients).array() + solution.bias).cast<double>());
    }
    const std::size_t chosen = chooseByStandardError(scores, validation);
    return {choices[chosen], scores[chosen]};
}

} // namespace

FitSummary FeatureSvm::fit(const Samples& train, const Samples& validation, Eigen::Index codeColumns,
                           const Settings& settings, Random& random, const Progress& progress) {
    const auto choices = choicesFor(settings, codeColumns > 0);
    const TriedChoice trial =
        validation.size() == 0
            ? TriedChoice{choices.front(), {}}
            : chooseOnValidation(choices, thinnedOut(train, random), validation, codeColumns, progress.slice(0, 0.85));
    const SvmChoice& choice = trial.choice;

    const Samples all = thinnedOut(train.followedBy(validation), random);
    const Eigen::Index plainColumns = all.inputs.shape().size() - codeColumns;
    const auto factor = [&](double weight, Eigen::Index columns) {
        return static_cast<float>(std::sqrt(choice.gamma * weight / std::max(static_cast<double>(columns), 1.0)));
    };
    m_scaling = Standardiser::fittedTo(all.inputs.matrix());
    m_scaling.scale.head(plainColumns) *= factor(1 - choice.codeWeight, plainColumns);
    m_scaling.scale.tail(codeColumns) *= factor(choice.codeWeight, codeColumns);
    const Matrix scaled = m_scaling(all.inputs.matrix());
    const SvmSolution solution =
        solveNuSvm((-squaredDistances(scaled, scaled, progress)).array().exp(), all.positive, choice.nu);

    std::vector<int> support;
    for (int row = 0; row < all.size(); ++row) {
        if (solution.coefficients[row] != 0) {
            support.push_back(row);
        }
    }
    m_supportVectors = scaled(support, Eigen::all);
    m_coefficients = solution.coefficients(support);
    m_bias = solution.bias;

    FitSummary summary{all.size(), 0, 0, {{"nu", choice.nu}, {"gamma", choice.gamma}}, trial.scores};
    if (codeColumns > 0) {
        summary.chosen.insert("code_weight", choice.codeWeight);
    }
    return summary;
}

Eigen::VectorXd FeatureSvm::score(const Matrix& features) const {
    const Matrix kernel = (-squaredDistances(m_scaling(features), m_supportVectors)).array().exp();
    return (kernel.cast<double>() * m_coefficients.cast<double>()).array() + m_bias;
}

Tensors FeatureSvm::save() const {
    Tensors tensors{{"svm.support_vectors", m_supportVectors},
                    {"svm.coefficients", m_coefficients},
                    {"svm.bias", Matrix::Constant(1, 1, m_bias)}};
    m_scaling.saveTo(tensors, "svm");
    return tensors;
}

MemoryNeed FeatureSvm::memoryFor(int samples, Eigen::Index columns) {
    // libsvm takes 16 bytes for each value of the kernel, and we hold three more of 4.
    const double rows = std::min<double>(samples, 2 * mostSamplesPerLabel);
    const double rowBytes = sizeof(float) * static_cast<double>(columns);
    return {0, 28 * rows * rows + (samples + 5 * rows) * rowBytes, rows * rowBytes};
}

void FeatureSvm::load(Tensors& tensors, Eigen::Index columns) {
    m_scaling = Standardiser::loadedFrom(tensors, "svm", columns);
    m_supportVectors = takeTensor(tensors, "svm.support_vectors", -1, columns);
    m_coefficients = takeTensor(tensors, "svm.coefficients", m_supportVectors.rows(), 1);
    m_bias = takeTensor(tensors, "svm.bias", 1, 1)(0, 0);
}

} // namespace aurium
