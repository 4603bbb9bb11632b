#include "core/ml/classifiers/nu_svm.h"

#include <libsvm/svm.h>

#include <algorithm>
#include <memory>
#include <mutex>

#include "core/ml/neural/kernels/dispatch.h"

namespace aurium {

SvmSolution solveNuSvm(const Matrix& kernel, const std::vector<bool>& positive, double nuShare) {
    static std::once_flag silenced;
    std::call_once(silenced, [] { svm_set_print_string_function([](const char*) {}); });

    // Each row of a precomputed kernel starts with its serial number and ends with index −1.
    const auto count = static_cast<int>(positive.size());
    std::vector<svm_node> nodes;
    nodes.reserve(positive.size() * (positive.size() + 2));
    std::vector<svm_node*> rows;
    std::vector<double> labels;
    for (int row = 0; row < count; ++row) {
        rows.push_back(&nodes.emplace_back(svm_node{0, row + 1.0}));
        for (int column = 0; column < count; ++column) {
            nodes.push_back({column + 1, kernel(row, column)});
        }
        nodes.push_back({-1, 0});
        labels.push_back(positive[row] ? 1 : -1);
    }

    const auto positives = static_cast<int>(std::count(positive.begin(), positive.end(), true));
    svm_parameter parameters{};
    parameters.svm_type = NU_SVC;
    parameters.kernel_type = PRECOMPUTED;
    parameters.nu = nuShare * 2 * std::min(positives, count - positives) / count;
    parameters.cache_size = 100;
    parameters.eps = 1e-3;
    parameters.shrinking = 1;
    const svm_problem problem{count, labels.data(), rows.data()};
    const auto destroy = [](svm_model* model) { svm_free_and_destroy_model(&model); };
    const std::unique_ptr<svm_model, decltype(destroy)> model(svm_train(&problem, &parameters), destroy);

    const double sign = model->label[0];
    SvmSolution solution{Eigen::VectorXf::Zero(count), static_cast<float>(-sign * model->rho[0])};
    for (int vector = 0; vector < model->l; ++vector) {
        solution.coefficients[model->sv_indices[vector] - 1] = static_cast<float>(sign * model->sv_coef[0][vector]);
    }
    // Samples that cannot be told apart leave no margin, which libsvm divides by.
    if (!solution.coefficients.allFinite() || !std::isfinite(solution.bias)) {
        return {Eigen::VectorXf::Zero(count), 0};
    }
    return solution;
}

Matrix squaredDistances(const Matrix& from, const Matrix& to, const Progress& progress) {
    constexpr Eigen::Index rowsAtOnce = 256;
    Matrix distances = Matrix::Zero(from.rows(), to.rows());
    for (Eigen::Index first = 0; first < from.rows(); first += rowsAtOnce) {
        progress.checkCancelled();
        const Eigen::Index count = std::min(rowsAtOnce, from.rows() - first);
        multiplyInto(distances.middleRows(first, count), from.middleRows(first, count), to.transpose());
    }
    distances *= -2;
    distances.colwise() += from.rowwise().squaredNorm();
    distances.rowwise() += to.rowwise().squaredNorm().transpose();
    return distances.cwiseMax(0);
}

} // namespace aurium
