#include "core/ml/neural/meta_loss.h"

#include "core/ml/neural/linear_layer.h"

#include <algorithm>

namespace aurium {

double MetaLoss::Head::addGradient(const Tensors& weights, const Matrix& input, const std::vector<float>& targets,
                                   float factor, Tensors& sums) {
    const Matrix& logits = m_layers.forward(weights, input);
    const auto count =
        static_cast<float>(std::count_if(targets.begin(), targets.end(), [](float target) { return target >= 0; }));
    m_slopes.setZero(logits.rows(), 1);
    m_curvatures.setZero(logits.rows(), 1);
    double loss = 0;
    for (Eigen::Index row = 0; row < logits.rows(); ++row) {
        if (targets[row] >= 0) {
            const LogitLoss own(logits(row), targets[row] > 0);
            loss += own.loss / count;
            m_slopes(row) = factor / count * own.slope;
            m_curvatures(row) = factor / count * std::abs(own.slope) * (1 - std::abs(own.slope));
        }
    }
    m_layers.backward(m_slopes, sums);
    return loss;
}

const Matrix& MetaLoss::Head::addHessianProduct(const Matrix& inputTangent, Tensors& direction) {
    m_slopes = m_curvatures.cwiseProduct(m_layers.forwardTangent(direction, &inputTangent));
    return m_layers.backwardTangent(m_slopes, direction);
}

MetaLoss::MetaLoss(const Kernels& kernels)
    : m_encoder("encoder", TapedLayer::Activation::Tanh, kernels),
      m_decoder("decoder", TapedLayer::Activation::None, kernels), m_label("label", kernels), m_ear("ear", kernels),
      m_patient("patient", kernels) {}

void MetaLoss::join(const Matrix& codes, Matrix& pairs) const {
    pairs.resize(static_cast<Eigen::Index>(m_batch->first.size()), 2 * codes.cols());
    for (Eigen::Index pair = 0; pair < pairs.rows(); ++pair) {
        pairs.row(pair) << codes.row(m_batch->first[pair]), codes.row(m_batch->second[pair]);
    }
}

double MetaLoss::backpropagatePairs(const Matrix& pairs, const Matrix& pairGradient) {
    const Eigen::Index size = m_codeGradient.cols();
    double loss = 0;
    for (Eigen::Index pair = 0; pair < pairs.rows(); ++pair) {
        // Codes of one patient are drawn together, and the others pushed apart.
        const float share = (2 * m_batch->samePatient[pair] - 1) / static_cast<float>(pairs.rows() * size);
        const auto difference = pairs.row(pair).head(size) - pairs.row(pair).tail(size);
        loss += share * difference.squaredNorm();
        const float pull = 2 * m_factor * share;
        m_codeGradient.row(m_batch->first[pair]) += pairGradient.row(pair).head(size) + pull * difference;
        m_codeGradient.row(m_batch->second[pair]) += pairGradient.row(pair).tail(size) - pull * difference;
    }
    return loss;
}

MetaLoss::Value MetaLoss::addGradient(const Tensors& weights, const PairBatch& batch, double factor, Tensors& sums,
                                      FixedInput* traces) {
    m_batch = &batch;
    m_factor = static_cast<float>(factor * batch.tasks);
    const Matrix& codes = m_encoder.forward(weights, batch.traces, traces);

    m_errors = m_decoder.forward(weights, codes) - batch.traces;
    double loss = m_errors.squaredNorm() / static_cast<double>(m_errors.size());
    m_errors *= errorFactor();
    m_decoder.backward(m_errors, sums);
    const double label = m_label.addGradient(weights, codes, batch.labels, m_factor, sums);
    loss += label + m_ear.addGradient(weights, codes, batch.ears, m_factor, sums);
    m_codeGradient = m_decoder.inputGradient() + m_label.inputGradient() + m_ear.inputGradient();
    if (!batch.first.empty()) {
        join(codes, m_pairs);
        loss += m_patient.addGradient(weights, m_pairs, batch.samePatient, m_factor, sums);
        loss += backpropagatePairs(m_pairs, m_patient.inputGradient());
    }
    m_encoder.backward(m_codeGradient, sums);
    return {batch.tasks * loss, label};
}

void MetaLoss::addHessianProduct(Tensors& direction) {
    const Matrix& codes = m_encoder.forwardTangent(direction, nullptr);
    m_errors = errorFactor() * m_decoder.forwardTangent(direction, &codes);
    m_codeGradient = m_decoder.backwardTangent(m_errors, direction) + m_label.addHessianProduct(codes, direction) +
                     m_ear.addHessianProduct(codes, direction);
    if (!m_batch->first.empty()) {
        join(codes, m_pairTangents);
        backpropagatePairs(m_pairTangents, m_patient.addHessianProduct(m_pairTangents, direction));
    }
    m_encoder.backwardTangent(m_codeGradient, direction);
}

} // namespace aurium
