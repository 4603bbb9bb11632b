#pragma once

#include <Eigen/Core>

#include <array>

namespace aurium {

/// Which part of a curve is judged, and what is left out of it.
struct BandPlan {
    bool isAnimal = false;
    /// The first point and the number of points, on a grid of stepMs() that starts at the stimulus.
    Eigen::Index first = 0;
    Eigen::Index points = 0;
    /// Of a tone burst whose artefact and microphonic lie among the waves' own frequencies; else 0.
    double burstKilohertz = 0;
    /// Leaves out all above 450 Hz, where a click's microphonic rings.
    bool isSlowOnly = false;
    /// Of the mains, where its harmonics are left out too and not only its fundamental; else 0.
    double mainsKilohertz = 0;

    [[nodiscard]] double stepMs() const { return isAnimal ? 0.05 : 0.1; }
    [[nodiscard]] Eigen::ArrayXd timesMs() const;
    bool operator==(const BandPlan& other) const;
};

/// Orthonormal cosines in bands of about an octave. They are blind to drift, mains hum and the stimulus artefact.
struct BandBasis {
    explicit BandBasis(const BandPlan& bandPlan);

    BandPlan plan;
    /// A row for each cosine, the slowest first.
    Eigen::MatrixXd cosines;
    Eigen::ArrayXd kilohertz;
    /// A row for each band, with 1 for its cosines and 0 for the others.
    Eigen::MatrixXd bands;
};

/// The harmonics of the mains that are strong enough to matter.
inline constexpr std::array mainsHarmonics{1, 2, 3, 5};

} // namespace aurium
