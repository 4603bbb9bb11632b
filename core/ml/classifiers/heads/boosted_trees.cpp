#include "core/ml/classifiers/heads/boosted_trees.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"

#include <xgboost/c_api.h>

namespace aurium {
namespace {

using XgboostHandle = std::unique_ptr<void, int (*)(void*)>;

void requireSuccess(int status) {
    if (status != 0) {
        throw Error(Tr::tr("XGBoost has failed: %1").arg(QString(XGBGetLastError()).section('\n', 0, 0)),
                    Tr::tr("Check the recordings' units, or train another kind."));
    }
}

Eigen::Index nodesAt(int depth) {
    return (Eigen::Index{2} << depth) - 1;
}

void copyBranch(const Json& tree, int node, Eigen::Index place, float* row) {
    const int left = tree["left_children"][node];
    row[2 * place] = left < 0 ? -1 : tree["split_indices"][node].get<float>();
    row[2 * place + 1] = tree["split_conditions"][node];
    if (left >= 0) {
        copyBranch(tree, left, 2 * place + 1, row);
        copyBranch(tree, tree["right_children"][node], 2 * place + 2, row);
    }
}

XgboostHandle tableOf(const Matrix& rows, const std::vector<bool>& positive) {
    void* handle = nullptr;
    requireSuccess(XGDMatrixCreateFromMat(rows.data(), rows.rows(), rows.cols(), std::nanf(""), &handle));
    XgboostHandle table(handle, XGDMatrixFree);
    const std::vector<float> labels(positive.begin(), positive.end());
    requireSuccess(XGDMatrixSetFloatInfo(handle, "label", labels.data(), labels.size()));
    return table;
}

} // namespace

void BoostedTrees::fit(const Rows& rows, const std::vector<bool>& positive, double /*choice*/, Random& random,
                       const Progress& progress) {
    const XgboostHandle table = tableOf(rows, positive);
    void* const tables = table.get();
    void* handle = nullptr;
    requireSuccess(XGBoosterCreate(&tables, 1, &handle));
    const XgboostHandle booster(handle, XGBoosterFree);

    const auto positives = static_cast<double>(std::count(positive.begin(), positive.end(), true));
    const std::vector<std::pair<const char*, std::string>> parameters{
        {"objective", "binary:logistic"},
        {"tree_method", "hist"},
        {"max_bin", "64"},
        {"base_score", "0.5"},
        {"eta", "0.1"},
        {"colsample_bytree", "0.5"},
        {"nthread", "1"},
        {"verbosity", "0"},
        {"max_depth", std::to_string(m_depth)},
        {"seed", std::to_string(random() >> 33U)},
        {"scale_pos_weight",
         QByteArray::number((static_cast<double>(rows.rows()) - positives) / positives).toStdString()}};
    for (const auto& [name, value] : parameters) {
        requireSuccess(XGBoosterSetParam(handle, name, value.c_str()));
    }
    for (int round = 0; round < m_count; ++round) {
        progress.set(static_cast<double>(round) / m_count);
        requireSuccess(XGBoosterUpdateOneIter(handle, round, table.get()));
    }

    bst_ulong length = 0;
    const float* margins = nullptr;
    requireSuccess(XGBoosterPredict(handle, table.get(), 1, 0, 0, &length, &margins));
    m_fittedScores = Eigen::VectorXf::Map(margins, rows.rows());
    const char* text = nullptr;
    requireSuccess(XGBoosterSaveModelToBuffer(handle, R"({"format": "json"})", &length, &text));
    const Json trees = Json::parse(text, text + length)["learner"]["gradient_booster"]["model"]["trees"];
    m_trees.setConstant(m_count, 2 * nodesAt(m_depth), -1);
    for (int tree = 0; tree < m_count; ++tree) {
        copyBranch(trees.at(tree), 0, 0, m_trees.row(tree).data());
    }
}

Eigen::VectorXd BoostedTrees::score(const Rows& rows) const {
    return Eigen::VectorXd::NullaryExpr(rows.rows(), [&](Eigen::Index row) {
        double sum = 0;
        for (const auto& tree : m_trees.rowwise()) {
            Eigen::Index node = 0;
            while (node < nodesAt(m_depth - 1) && tree[2 * node] >= 0) {
                node = 2 * node + (rows(row, static_cast<Eigen::Index>(tree[2 * node])) < tree[2 * node + 1] ? 1 : 2);
            }
            sum += tree[2 * node + 1];
        }
        return sum;
    });
}

void BoostedTrees::load(Tensors& tensors, Eigen::Index columns) {
    m_trees = takeTensor(tensors, "trees", m_count, 2 * nodesAt(m_depth));
    if (m_trees(Eigen::all, Eigen::seq(0, Eigen::last, 2)).maxCoeff() >= static_cast<float>(columns)) {
        throw std::invalid_argument("a tree asks for a feature that does not exist");
    }
}

} // namespace aurium
