#include "core/ml/neural/optimiser.h"

namespace aurium {

void Optimiser::update(const Eigen::Ref<const Matrix>& gradient, Eigen::Index firstRow) {
    // Not before the first step, because a network that is only applied needs neither.
    if (m_steps == 0) {
        m_first.setZero(m_method == Method::Adam ? m_weights.rows() : 0, m_weights.cols());
        m_second = largeMatrix(m_weights.rows(), m_weights.cols());
        m_second.setZero();
    }
    m_steps += firstRow == 0 ? 1 : 0;
    const Eigen::Index offset = firstRow * m_weights.cols();
    WeightUpdate update{gradient.size(), m_weights.data() + offset, gradient.data(),
                        nullptr,         m_second.data() + offset,  static_cast<float>(m_learningRate)};
    if (m_method == Method::RmsProp) {
        m_kernels.rmsProp(update);
        return;
    }
    update.first = m_first.data() + offset;
    update.rate /= static_cast<float>(1 - std::pow(adamFirstDecay, m_steps));
    update.secondCorrection = static_cast<float>(1 / (1 - std::pow(adamSecondDecay, m_steps)));
    m_kernels.adam(update);
}

} // namespace aurium
