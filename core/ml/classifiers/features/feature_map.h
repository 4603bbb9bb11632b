#pragma once

#include "core/ml/classifiers/classifier.h"

namespace aurium {

/// Describes each input by a row of numbers, for a classifier that works on such rows.
class FeatureMap {
public:
    virtual ~FeatureMap() = default;

    [[nodiscard]] virtual Eigen::Index size() const = 0;
    /// Returns each feature's key where they are measures that a reader knows; else none.
    [[nodiscard]] virtual QStringList keys() const { return {}; }
    /// Returns the number of floats that prepare() keeps for each input.
    [[nodiscard]] virtual Eigen::Index preparedSize() const { return 0; }
    /// Precomputes what all folds will need; see Classifier::prepare().
    virtual void prepare(const Inputs& /*inputs*/, const Progress& /*progress*/) const {}

    virtual void fit(const Samples& /*samples*/, Random& /*random*/, const Progress& /*progress*/) {}
    /// Returns the number of epochs that fit() runs.
    [[nodiscard]] virtual int epochs() const { return 0; }
    [[nodiscard]] virtual Matrix of(const Inputs& inputs, const Progress& progress) const = 0;
    [[nodiscard]] virtual std::optional<AutoencoderView> autoencoder(const Inputs& /*inputs*/) const {
        return std::nullopt;
    }

    virtual void saveTo(Tensors& /*tensors*/) const {}
    virtual void load(Tensors& /*tensors*/) {}

    /// Returns the memory of a classifier that holds the features of all samples.
    [[nodiscard]] MemoryNeed memoryFor(int samples) const {
        const auto bytes = [](Eigen::Index floats) { return sizeof(float) * static_cast<double>(floats); };
        return {samples * bytes(preparedSize()), (samples + 3000) * bytes(size()), 10 * bytes(size())};
    }
};

} // namespace aurium
