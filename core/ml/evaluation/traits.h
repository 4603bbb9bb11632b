#pragma once

#include "core/base/progress.h"
#include "core/recording/inputs.h"

#include <QStringList>

// The out-of-distribution test. It looks at the signal itself, because a model's features keep only what tells its
// labels apart, and so can look familiar for noise.

namespace aurium {

struct Dataset;

/// A description of one ear's traces or one EEG's trials that does not depend on their amplitude.
enum class Trait {
    /// An ABR's mean trace, less its trend, with a length of 1.
    Waveform,
    /// The square root of each octave's share of the power.
    Spectrum,
    /// The correlation of each pair of an EEG's channels.
    Correlations
};

inline QStringList keysOf(Trait /*trait*/) {
    return {"waveform", "spectrum", "correlations"};
}

/// Returns the traits that inputs of this shape have.
std::vector<Trait> traitsFor(const InputShape& shape);
/// Returns the trait of one ear's traces or one EEG's trials, of which there must be at least one.
Eigen::RowVectorXf traitOf(Trait trait, const Inputs& inputs);

/// How a trait varies in a cohort.
struct TraitDistribution {
    Trait trait = Trait::Waveform;
    /// The key of the stimulus that it is for; empty for the whole cohort.
    QString stimulus = {};
    /// The distance beyond which a signal is out of distribution.
    double limit = 0;
    Matrix mean = {};
    /// A row for each principal axis. Its squared length is the share of a departure along it that does not count.
    Matrix axes = {};

    /// Returns a Mahalanobis distance from the mean, with a shrunken covariance, in the trait's own unit.
    [[nodiscard]] double distanceTo(const Eigen::RowVectorXf& values) const;
    /// Returns whether a waveform would lie clearly nearer upside down, backwards or both.
    [[nodiscard]] bool prefersMirrored(const Eigen::RowVectorXf& values) const;

    /// The matrices are saved as tensors.
    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("trait", self.trait);
        visit("stimulus", self.stimulus);
        visit("limit", self.limit);
    }
};

/// Returns each trait's distribution in the training cohort, then for each of several stimuli, if it has enough
/// patients. The limits come from the distances of patients who were left out.
std::vector<TraitDistribution> fitTraits(const Dataset& dataset, const Progress& progress = {});

} // namespace aurium
