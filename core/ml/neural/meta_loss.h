#pragma once

#include "core/ml/neural/network_api.h"
#include "core/ml/neural/taped_layer.h"

namespace aurium {

/// Li's loss on one batch, with its first and second derivatives: equation 8, and with pairs equation 11.
class MetaLoss {
public:
    struct Value {
        /// The sum over the tasks.
        double total = 0;
        /// The mean of the label's term alone.
        double label = 0;
    };

    explicit MetaLoss(const Kernels& kernels);

    /// Returns the loss, and adds `factor` times its gradient to `sums`, which must not be the weights themselves.
    /// `traces` may stand in for the first layer's weight, here and in addHessianProduct().
    Value addGradient(const Tensors& weights, const PairBatch& batch, double factor, Tensors& sums,
                      FixedInput* traces = nullptr);
    /// Adds to `direction` the last gradient's derivative along it: the factor times the Hessian times the direction.
    /// That gradient's weights and batch must still be as they were.
    void addHessianProduct(Tensors& direction);

private:
    /// Two layers with one output, and the mean cross-entropy of the rows whose target is not negative.
    class Head {
    public:
        Head(const std::string& part, const Kernels& kernels) : m_layers(part, TapedLayer::Activation::None, kernels) {}

        double addGradient(const Tensors& weights, const Matrix& input, const std::vector<float>& targets, float factor,
                           Tensors& sums);
        const Matrix& inputGradient() { return m_layers.inputGradient(); }
        /// Returns the tangent of the input's gradient.
        const Matrix& addHessianProduct(const Matrix& inputTangent, Tensors& direction);

    private:
        TapedTwoLayers m_layers;
        /// The first and second derivatives by each row's logit.
        Matrix m_slopes;
        Matrix m_curvatures;
    };

    /// Puts the codes of each pair side by side.
    void join(const Matrix& codes, Matrix& pairs) const;
    /// Adds to the codes' gradient that of the pairs, and that of the term on their distances, which it returns. The
    /// gradient is linear in both arguments, so their tangents give its tangent.
    double backpropagatePairs(const Matrix& pairs, const Matrix& pairGradient);
    [[nodiscard]] float errorFactor() const { return 2 * m_factor / static_cast<float>(m_batch->traces.size()); }

    TapedTwoLayers m_encoder;
    TapedTwoLayers m_decoder;
    Head m_label;
    Head m_ear;
    Head m_patient;
    const PairBatch* m_batch = nullptr;
    float m_factor = 0;
    Matrix m_pairs;
    Matrix m_pairTangents;
    /// These two hold gradients, or their tangents.
    Matrix m_errors;
    Matrix m_codeGradient;
};

} // namespace aurium
