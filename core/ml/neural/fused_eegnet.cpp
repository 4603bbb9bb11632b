#include "core/ml/neural/fused_eegnet.h"

#include "core/base/parallel.h"
#include "core/ml/neural/linear_layer.h"

namespace aurium {
namespace {

/// Padding that keeps the length, as in PyTorch: one more after the signal than before it.
constexpr Count rowsBefore = (eegnet::depthwiseLength - 1) / 2;
constexpr Count rowsAfter = eegnet::depthwiseLength / 2;

/// Long enough that no tap reaches round from one end of the trial to the other.
Count transformLength(const InputShape& shape) {
    const Count taps = eegnet::kernelLength(shape);
    Count length = SpectralFilter::blockSize;
    while (length < std::max(shape.points + taps / 2, taps)) {
        length *= 2;
    }
    return length;
}

/// Lays out a trial's spectra, which have a column per channel, as SpectralFilter takes them.
void storeInBlocks(const Eigen::Map<Matrix>& spectra, Count channels, float* blocks) {
    constexpr Count blockBins = SpectralFilter::blockSize / 2;
    const Count bins = spectra.rows() / 2;
    for (Count first = 0; first < bins; first += blockBins) {
        for (Count channel = 0; channel < channels; ++channel) {
            for (Count bin = first; bin < first + blockBins; ++bin) {
                *blocks++ = spectra(bin, channel);
                *blocks++ = spectra(bins + bin, channel);
            }
        }
    }
}

void limitRowNorms(Matrix& weight, float limit) {
    for (auto row : weight.rowwise()) {
        row *= limit / std::max(row.norm(), limit);
    }
}

} // namespace

Eigen::Index eegnetSpectraSize(const InputShape& shape) {
    return transformLength(shape) * shape.channels;
}

Inputs eegnetSpectra(const Inputs& trials, const Progress& progress) {
    return trials.derived("eegnet", [&](const Inputs& all) {
        const InputShape& shape = all.shape();
        const Lanes lanes{transformLength(shape), paddedWidth(shape.channels)};
        const std::vector<float> roots = fftRoots(lanes.rows);
        Matrix spectra = largeMatrix(all.size(), eegnetSpectraSize(shape));
        runInParallel(
            all.size(), progress, [&] { return Buffer(lanes.rows, lanes.width); },
            [&](Buffer& buffer, int trial) {
                buffer.matrix().setZero();
                buffer.matrix().topLeftCorner(shape.points, shape.channels) = all[trial].transpose();
                fastestKernels().toSpectra(buffer.data(), lanes, roots.data());
                storeInBlocks(buffer.matrix(), shape.channels, spectra.row(trial).data());
            });
        return spectra;
    });
}

FusedEegnet::FusedEegnet(const NetworkPlan& plan, Tensors& weights, const Kernels& kernels)
    : m_weights(weights), m_kernels(kernels), m_plan(plan), m_random(plan.seed),
      m_maps(eegnet::mapsPerFilter * plan.width),
      m_taps(eegnet::kernelLength(plan.shape)), m_spectrum{transformLength(plan.shape), paddedWidth(m_maps)},
      m_roots(fftRoots(m_spectrum.rows)),
      m_first(weights, "norm1", {plan.shape.points, m_spectrum.width}, m_spectrum.rows, eegnet::firstPool, kernels),
      m_second(weights, "norm2", m_first.output(), m_first.output().rows, eegnet::secondPool, kernels),
      m_spatial(plan.shape.channels, m_spectrum.width), m_temporal(m_spectrum.rows, m_spectrum.width),
      m_depthwise(eegnet::depthwiseLength, m_spectrum.width), m_pointwise(m_spectrum.width, m_spectrum.width),
      m_output(m_second.output().rows, m_spectrum.width), m_flippedDepthwise(m_depthwise.weight),
      m_ownSpatial(m_spatial.weight), m_scratch(m_temporal.weight),
      m_filteredGradient(m_first.output().rows + rowsBefore + rowsAfter, m_spectrum.width) {}

std::pair<Count, float> FusedEegnet::placeOfTap(Count tap) const {
    // Taps that look ahead wrap round, which changes their sign. The factor also normalises the transform.
    const Count delay = (m_taps - 1) / 2 - tap;
    const float factor = 2 / static_cast<float>(m_spectrum.rows);
    return delay >= 0 ? std::pair(delay, factor) : std::pair(m_spectrum.rows + delay, -factor);
}

void FusedEegnet::begin(int trials, float dropout) {
    if (trials > m_slots) {
        m_slots = trials;
        m_mixed = Buffer(m_spectrum.rows, m_spectrum.width, trials);
        m_pooled = Buffer(m_filteredGradient.rows(), m_spectrum.width, trials);
        m_filtered = Buffer(m_first.output().rows, m_spectrum.width, trials);
        m_features = Buffer(m_second.output().rows, m_spectrum.width);
    }
    m_first.begin(trials, dropout, m_random());
    m_second.begin(trials, dropout, m_random());

    const Matrix& temporal = m_weights.at("temporal.weight");
    m_temporal.weight.matrix().setZero();
    for (Count tap = 0; tap < m_taps; ++tap) {
        const auto [row, factor] = placeOfTap(tap);
        for (Count map = 0; map < m_maps; ++map) {
            m_temporal.weight.matrix()(row, map) = factor * temporal(map / eegnet::mapsPerFilter, tap);
        }
    }
    m_kernels.toSpectra(m_temporal.weight.data(), m_spectrum, m_roots.data());
    m_spatial.weight.matrix().leftCols(m_maps) = m_weights.at("spatial.weight").transpose();
    m_depthwise.weight.matrix().leftCols(m_maps) = m_weights.at("depthwise.weight").transpose();
    m_flippedDepthwise.matrix() = m_depthwise.weight.matrix().colwise().reverse();
    m_pointwise.weight.matrix().topLeftCorner(m_maps, m_maps) = m_weights.at("pointwise.weight").transpose();
    const Matrix& output = m_weights.at("output.weight");
    m_output.weight.matrix().leftCols(m_maps) = (output.row(1) - output.row(0)).reshaped(m_features.rows(), m_maps);
}

SpectralFilter FusedEegnet::spectralFilter(const Inputs& spectra, int trial, int slot) {
    return {spectra.flat(trial).data(), m_plan.shape.channels,    m_spectrum,
            m_ownSpatial.data(),        m_temporal.weight.data(), m_mixed.data(slot)};
}

void FusedEegnet::filter(const Inputs& spectra, int trial, int slot) {
    // Scaling the few weights is scaling the channels.
    m_ownSpatial.matrix() = m_gains.row(slot).asDiagonal() * m_spatial.weight.matrix();
    m_kernels.mixAndFilter(spectralFilter(spectra, trial, slot), m_first.input(slot));
    m_kernels.fromSpectra(m_first.input(slot), m_spectrum, m_roots.data());
}

void FusedEegnet::separate(int slot) {
    const Lanes lanes = m_first.output();
    m_first.forward(slot, m_pooled[slot].row(rowsBefore).data());
    m_kernels.correlate(m_pooled.data(slot), m_depthwise.weight.data(), eegnet::depthwiseLength, m_filtered.data(slot),
                        lanes);
    multiplyInto(Matrix::Map(m_second.input(slot), lanes.rows, lanes.width), m_filtered[slot],
                 m_pointwise.weight.matrix(), Into::Overwrite, m_kernels);
}

double FusedEegnet::classify(int slot) {
    m_second.forward(slot, m_features.data());
    const Matrix& bias = m_weights.at("output.bias");
    return m_features.matrix().cwiseProduct(m_output.weight.matrix()).sum() + bias(1) - bias(0);
}

void FusedEegnet::classifyBackward(int slot, float slope) {
    m_biasGradient += slope;
    m_output.gradient.matrix() += slope * m_features.matrix();
    m_second.outputGradient(slot) = slope * m_output.weight.matrix();
    m_second.observeGradient(slot);
}

void FusedEegnet::separateBackward(int slot) {
    const Lanes lanes = m_first.output();
    const auto ofMixed = m_scratch.matrix().topRows(lanes.rows);
    m_second.backward(slot, m_scratch.data());
    multiplyInto(m_pointwise.gradient.matrix(), m_filtered[slot].transpose(), ofMixed, Into::Add, m_kernels);
    auto ofFiltered = m_filteredGradient.matrix().middleRows(rowsAfter, lanes.rows);
    multiplyInto(ofFiltered, ofMixed, m_pointwise.weight.matrix().transpose(), Into::Overwrite, m_kernels);
    m_kernels.correlate(m_pooled.data(slot), ofFiltered.data(), lanes.rows, m_scratch.data(),
                        {eegnet::depthwiseLength, lanes.width});
    m_depthwise.gradient.matrix() += m_scratch.matrix().topRows(eegnet::depthwiseLength);
    m_kernels.correlate(m_filteredGradient.data(), m_flippedDepthwise.data(), eegnet::depthwiseLength,
                        m_first.outputGradient(slot).data(), lanes);
    m_first.observeGradient(slot);
}

void FusedEegnet::filterBackward(const Inputs& spectra, int slot) {
    m_first.backward(slot, m_scratch.data());
    m_scratch.matrix().bottomRows(m_spectrum.rows - m_plan.shape.points).setZero();
    m_kernels.toSpectra(m_scratch.data(), m_spectrum, m_roots.data());
    m_ownSpatial.matrix().setZero();
    m_kernels.mixAndFilterBackward(spectralFilter(spectra, slot, slot), m_scratch.data(), m_temporal.gradient.data(),
                                   m_ownSpatial.data());
    m_spatial.gradient.matrix() += m_gains.row(slot).asDiagonal() * m_ownSpatial.matrix();
}

void FusedEegnet::collectGradients() {
    m_kernels.fromSpectra(m_temporal.gradient.data(), m_spectrum, m_roots.data());
    Matrix& temporal = m_gradients["temporal.weight"].setZero(m_plan.width, m_taps);
    for (Count tap = 0; tap < m_taps; ++tap) {
        const auto [row, factor] = placeOfTap(tap);
        for (Count map = 0; map < m_maps; ++map) {
            temporal(map / eegnet::mapsPerFilter, tap) += factor * m_temporal.gradient.matrix()(row, map);
        }
    }
    m_gradients["spatial.weight"] = m_spatial.gradient.matrix().leftCols(m_maps).transpose();
    m_gradients["depthwise.weight"] = m_depthwise.gradient.matrix().leftCols(m_maps).transpose();
    m_gradients["pointwise.weight"] = m_pointwise.gradient.matrix().topLeftCorner(m_maps, m_maps).transpose();
    Matrix& output = m_gradients["output.weight"].setZero(2, m_maps * m_features.rows());
    output.row(1) = m_output.gradient.matrix().leftCols(m_maps).reshaped().transpose();
    output.row(0) = -output.row(1);
    m_gradients["output.bias"].setConstant(1, 2, m_biasGradient)(0) *= -1;
}

double FusedEegnet::findGradients(const Batch& batch) {
    const Inputs spectra = eegnetSpectra(batch.inputs);
    const int count = spectra.size();
    m_gains = batch.gains * m_weights.at(inputScale).row(0).asDiagonal();
    begin(count, static_cast<float>(m_plan.dropout));
    for (Layer* layer : {&m_spatial, &m_temporal, &m_depthwise, &m_pointwise, &m_output}) {
        layer->gradient.matrix().setZero();
    }
    m_biasGradient = 0;

    for (int trial = 0; trial < count; ++trial) {
        filter(spectra, trial, trial);
        m_first.observe(trial);
    }
    m_first.finishStatistics();
    for (int trial = 0; trial < count; ++trial) {
        separate(trial);
        m_second.observe(trial);
    }
    m_second.finishStatistics();
    double loss = 0;
    for (int trial = 0; trial < count; ++trial) {
        const LogitLoss own(classify(trial), batch.positive[trial]);
        loss += own.loss / count;
        classifyBackward(trial, own.slope / static_cast<float>(count));
    }
    m_second.finishGradient(m_gradients);
    for (int trial = 0; trial < count; ++trial) {
        separateBackward(trial);
    }
    m_first.finishGradient(m_gradients);
    for (int trial = count - 1; trial >= 0; --trial) {
        filterBackward(spectra, trial);
    }
    collectGradients();
    return loss;
}

double FusedEegnet::step(const Batch& batch) {
    const double loss = findGradients(batch);
    for (const auto& [name, gradient] : m_gradients) {
        m_optimisers.try_emplace(name, m_weights.at(name), Optimiser::Method::Adam, m_plan.learningRate, m_kernels)
            .first->second.update(gradient);
    }
    limitRowNorms(m_weights.at("spatial.weight"), eegnet::spatialNormLimit);
    limitRowNorms(m_weights.at("output.weight"), eegnet::outputNormLimit);
    return loss;
}

Outputs FusedEegnet::apply(const Inputs& batch) {
    const Inputs spectra = eegnetSpectra(batch);
    m_gains = m_weights.at(inputScale);
    begin(1, 0);
    Outputs outputs{Eigen::VectorXd(batch.size()), Matrix(batch.size(), m_maps * m_features.rows())};
    for (int trial = 0; trial < batch.size(); ++trial) {
        filter(spectra, trial, 0);
        separate(0);
        outputs.scores[trial] = classify(0);
        outputs.features.row(trial) = m_features.matrix().leftCols(m_maps).reshaped().transpose();
    }
    return outputs;
}

} // namespace aurium
