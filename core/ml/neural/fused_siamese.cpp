#include "core/ml/neural/fused_siamese.h"

#include "core/ml/neural/two_layers.h"

namespace aurium {
namespace {

/// Each term of the loss has a function that returns it, trains its own head, and adds to the codes' gradient.
class FusedSiamese : public SiameseOptimiser {
public:
    FusedSiamese(const Tensors& weights, double rate, const Kernels& kernels)
        : m_kernels(kernels), m_weights(withTransposedWeights(weights)), m_encoder(m_weights, "encoder", rate, kernels),
          m_decoder(m_weights, "decoder", rate, kernels), m_label(m_weights, "label", rate, kernels),
          m_patient(m_weights, "patient", rate, kernels) {}

    SiameseLoss step(const PairBatch& batch) override {
        Rows traces = roomIn(m_traces, batch.traces.rows(), batch.traces.cols());
        traces = batch.traces;
        m_shares.assign(traces.rows(), 0);
        for (std::size_t pair = 0; pair < batch.first.size(); ++pair) {
            m_shares[batch.first[pair]] += 1 / static_cast<float>(batch.first.size());
            m_shares[batch.second[pair]] += 1 / static_cast<float>(batch.first.size());
        }
        Rows codes = m_encoder.forward(traces);
        m_kernels.tanh(codes.data(), codes.size());

        Rows gradient = roomIn(m_codeGradient, codes.rows(), codes.cols());
        gradient.setZero();
        const SiameseLoss loss{reconstruct(batch, codes, gradient), tellLabels(batch, codes, gradient),
                               tellPatients(batch, codes, gradient), align(batch, codes, gradient)};
        gradient.array() *= 1 - codes.array().square();
        m_encoder.learn(gradient);
        return loss;
    }

    [[nodiscard]] Tensors weights() const override { return withTransposedWeights(m_weights); }

private:
    using Rows = LinearLayer::Rows;

    double reconstruct(const PairBatch& batch, const Rows& codes, Rows& gradient) {
        Rows errors = m_decoder.forward(codes);
        double loss = 0;
        for (Eigen::Index row = 0; row < errors.rows(); ++row) {
            const float share = m_shares[row] / static_cast<float>(errors.cols());
            errors.row(row) -= batch.traces.row(row);
            loss += share * errors.row(row).squaredNorm();
            errors.row(row) *= 2 * share;
        }
        gradient += m_decoder.learnAndBackpropagate(errors);
        return loss;
    }

    double tellLabels(const PairBatch& batch, const Rows& codes, Rows& gradient) {
        Rows logits = m_label.forward(codes);
        double loss = 0;
        for (Eigen::Index row = 0; row < logits.rows(); ++row) {
            const LogitLoss own(logits(row, 0), batch.labels[row] > 0);
            loss += m_shares[row] * own.loss;
            logits(row, 0) = m_shares[row] * own.slope;
        }
        gradient += m_label.learnAndBackpropagate(logits);
        return loss;
    }

    double tellPatients(const PairBatch& batch, const Rows& codes, Rows& gradient) {
        const auto count = static_cast<Eigen::Index>(batch.first.size());
        Rows pairs = roomIn(m_pairs, count, 2 * codes.cols());
        pairs.leftCols(codes.cols()) = codes(batch.first, Eigen::all);
        pairs.rightCols(codes.cols()) = codes(batch.second, Eigen::all);
        Rows logits = m_patient.forward(pairs);
        double loss = 0;
        for (Eigen::Index pair = 0; pair < count; ++pair) {
            const LogitLoss own(logits(pair, 0), batch.samePatient[pair] > 0);
            loss += own.loss / static_cast<double>(count);
            logits(pair, 0) = own.slope / static_cast<float>(count);
        }
        const Rows ofPairs = m_patient.learnAndBackpropagate(logits);
        for (Eigen::Index pair = 0; pair < count; ++pair) {
            gradient.row(batch.first[pair]) += ofPairs.row(pair).head(codes.cols());
            gradient.row(batch.second[pair]) += ofPairs.row(pair).tail(codes.cols());
        }
        return loss;
    }

    static double align(const PairBatch& batch, const Rows& codes, Rows& gradient) {
        const std::size_t count = batch.first.size();
        const auto isAlike = [&](std::size_t pair) {
            return batch.labels[batch.first[pair]] == batch.labels[batch.second[pair]];
        };
        float alike = 0;
        for (std::size_t pair = 0; pair < count; ++pair) {
            alike += isAlike(pair) ? 1 : 0;
        }
        double loss = 0;
        for (std::size_t pair = 0; pair < count; ++pair) {
            // Pairs of one label are drawn together, and the others pushed apart.
            const float signedCount = isAlike(pair) ? alike : alike - static_cast<float>(count);
            const float share = 1 / signedCount / static_cast<float>(codes.cols());
            const auto difference = codes.row(batch.first[pair]) - codes.row(batch.second[pair]);
            loss += share * difference.squaredNorm();
            gradient.row(batch.first[pair]) += 2 * share * difference;
            gradient.row(batch.second[pair]) -= 2 * share * difference;
        }
        return loss;
    }

    const Kernels& m_kernels;
    Tensors m_weights;
    TwoLayers m_encoder;
    TwoLayers m_decoder;
    TwoLayers m_label;
    TwoLayers m_patient;
    /// Per trace: how often it stands in a pair, over the number of pairs.
    std::vector<float> m_shares;
    Buffer m_traces;
    Buffer m_pairs;
    Buffer m_codeGradient;
};

} // namespace

std::unique_ptr<SiameseOptimiser> makeFusedSiamese(const Tensors& weights, double learningRate,
                                                   const Kernels& kernels) {
    return std::make_unique<FusedSiamese>(weights, learningRate, kernels);
}

} // namespace aurium
