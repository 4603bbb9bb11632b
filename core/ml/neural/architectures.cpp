#include "core/ml/neural/architectures.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/ml/neural/fused_dense.h"
#include "core/ml/neural/fused_eegnet.h"
#include "core/ml/neural/network_module.h"

namespace aurium {
namespace {

void addWeight(Parameters& parameters, const std::string& layer, Eigen::Index inputs, Eigen::Index outputs) {
    parameters.push_back({layer + ".weight", outputs, inputs, inputs});
}

void addNorm(Parameters& parameters, const std::string& layer, Eigen::Index maps) {
    for (const auto& [part, start] : {std::pair{".weight", 1.0F}, {".bias", 0}, {".mean", 0}, {".variance", 1}}) {
        parameters.push_back({layer + part, 1, maps, 0, start});
    }
}

Eigen::Index checkedLength(Eigen::Index remaining, const NetworkPlan& plan) {
    if (remaining < 1) {
        throw Error(Tr::tr("Trials of %1 samples are too short for this network.").arg(plan.shape.points),
                    Tr::tr("Set a longer window or a higher rate."));
    }
    return remaining;
}

Parameters eegnetParameters(const NetworkPlan& plan) {
    const Eigen::Index maps = eegnet::mapsPerFilter * plan.width;
    const Eigen::Index pooled = checkedLength(plan.shape.points / eegnet::firstPool / eegnet::secondPool, plan);
    Parameters parameters{{inputScale, 1, plan.shape.channels, 0, 1}};
    addWeight(parameters, "temporal", eegnet::kernelLength(plan.shape), plan.width);
    addWeight(parameters, "spatial", plan.shape.channels, maps);
    addNorm(parameters, "norm1", maps);
    addWeight(parameters, "depthwise", eegnet::depthwiseLength, maps);
    addWeight(parameters, "pointwise", maps, maps);
    addNorm(parameters, "norm2", maps);
    addLinear(parameters, "output", maps * pooled, plan.classes);
    return parameters;
}

/// A temporal convolution, then one across the channels.
Parameters twoStepConvolution(const NetworkPlan& plan, Eigen::Index kernel, Eigen::Index maps) {
    Parameters parameters{{inputScale, 1, plan.shape.channels, 0, 1}};
    addLinear(parameters, "temporal", kernel, maps);
    addWeight(parameters, "spatial", maps * plan.shape.channels, maps);
    addNorm(parameters, "norm0", maps);
    return parameters;
}

Parameters shallowParameters(const NetworkPlan& plan) {
    Parameters parameters = twoStepConvolution(plan, shallow::kernel, shallow::maps);
    const Eigen::Index places = checkedLength(plan.shape.points - shallow::kernel - shallow::pool + 2, plan);
    addLinear(parameters, "output", shallow::maps * ((places - 1) / shallow::poolStep + 1), plan.classes);
    return parameters;
}

Parameters deepParameters(const NetworkPlan& plan) {
    const DeepLengths lengths(plan.shape.points);
    Eigen::Index maps = DeepLengths::firstMaps;
    Eigen::Index points = plan.shape.points;
    Parameters parameters = twoStepConvolution(plan, lengths.kernel, maps);
    for (int block = 0; block < DeepLengths::blocks; ++block) {
        points = checkedLength((points - lengths.kernel + 1) / lengths.pool, plan);
        if (block > 0) {
            addWeight(parameters, "block" + std::to_string(block), maps * lengths.kernel, 2 * maps);
            maps *= 2;
            addNorm(parameters, "norm" + std::to_string(block), maps);
        }
    }
    addLinear(parameters, "output", maps * points, plan.classes);
    return parameters;
}

Parameters cramParameters(const NetworkPlan& plan) {
    const CramLengths lengths(plan.shape.points);
    constexpr Eigen::Index hiddenSize = CramLengths::hiddenSize;
    checkedLength((plan.shape.points - lengths.kernel + 1) / lengths.pool - lengths.slice + 1, plan);
    Parameters parameters{{inputScale, 1, plan.shape.channels, 0, 1}};
    addWeight(parameters, "encoder", plan.shape.channels * lengths.kernel, CramLengths::maps);
    addNorm(parameters, "norm0", CramLengths::maps);
    for (int layer = 0; layer < CramLengths::layers; ++layer) {
        const std::string name = "lstm" + std::to_string(layer);
        addLinear(parameters, name + ".input", layer == 0 ? CramLengths::maps * lengths.slice : hiddenSize,
                  4 * hiddenSize);
        addLinear(parameters, name + ".state", hiddenSize, 4 * hiddenSize);
    }
    addTwoLayers(parameters, "attention", hiddenSize, hiddenSize, 1);
    addLinear(parameters, "output", hiddenSize, plan.classes);
    return parameters;
}

/// These weights alone have a row per input, because a transposed copy would double their memory.
Parameters denseParameters(const NetworkPlan& plan) {
    Parameters parameters;
    Eigen::Index inputs = plan.shape.size();
    for (int layer = 0; layer <= denseHiddenLayers; ++layer) {
        const Eigen::Index outputs = layer < denseHiddenLayers ? plan.width : 1;
        parameters.push_back({denseLayerName(layer) + ".weight", inputs, outputs, inputs});
        parameters.push_back({denseLayerName(layer) + ".bias", 1, outputs, inputs});
        inputs = outputs;
    }
    return parameters;
}

} // namespace

void addLinear(Parameters& parameters, const std::string& layer, Eigen::Index inputs, Eigen::Index outputs) {
    addWeight(parameters, layer, inputs, outputs);
    parameters.push_back({layer + ".bias", 1, outputs, inputs});
}

void addTwoLayers(Parameters& parameters, const std::string& part, Eigen::Index inputs, Eigen::Index hidden,
                  Eigen::Index outputs) {
    addLinear(parameters, part + ".0", inputs, hidden);
    addLinear(parameters, part + ".1", hidden, outputs);
}

Parameters parametersOf(const NetworkPlan& plan) {
    switch (plan.architecture) {
    case Architecture::Eegnet:
        return eegnetParameters(plan);
    case Architecture::Dense:
        return denseParameters(plan);
    case Architecture::Shallow:
        return shallowParameters(plan);
    case Architecture::Deep:
        return deepParameters(plan);
    case Architecture::Cram:
        return cramParameters(plan);
    }
    return {};
}

Parameters autoencoderParameters(Eigen::Index points, Eigen::Index hidden, Eigen::Index code) {
    Parameters parameters;
    addTwoLayers(parameters, "encoder", points, hidden, code);
    addTwoLayers(parameters, "decoder", code, hidden, points);
    return parameters;
}

Matrix applyLinear(const Tensors& weights, const std::string& layer, const Matrix& input) {
    return productOf(input, weights.at(layer + ".weight").transpose()).rowwise() + weights.at(layer + ".bias").row(0);
}

Matrix applyTwoLayers(const Tensors& weights, const std::string& part, const Matrix& input) {
    return applyLinear(weights, part + ".1", applyLinear(weights, part + ".0", input).array().tanh());
}

Eigen::Index learnedCount(const Parameters& parameters) {
    Eigen::Index count = 0;
    for (const auto& parameter : parameters) {
        count += isLearned(parameter.name) ? parameter.rows * parameter.columns : 0;
    }
    return count;
}

Tensors initialWeights(const Parameters& parameters, Random& random, const Progress& progress) {
    Tensors weights;
    for (const auto& [name, rows, columns, fanIn, constant] : parameters) {
        Matrix& matrix = weights[name] = largeMatrix(rows, columns);
        if (fanIn == 0) {
            matrix.setConstant(constant);
            continue;
        }
        const float bound = 1 / std::sqrt(static_cast<float>(fanIn));
        std::uniform_real_distribution uniform(-bound, bound);
        for (auto row : matrix.rowwise()) {
            progress.checkCancelled();
            std::generate_n(row.data(), row.size(), [&] { return uniform(random); });
        }
    }
    return weights;
}

std::unique_ptr<Network> makeNetwork(const NetworkPlan& plan, Tensors& weights) {
    if (plan.architecture == Architecture::Eegnet && !trainsOnCuda()) {
        return std::make_unique<FusedEegnet>(plan, weights);
    }
    if (plan.architecture == Architecture::Dense && !trainsOnCuda()) {
        return makeFusedDense(plan, weights);
    }
    return networkModule().network(plan, weights);
}

} // namespace aurium
