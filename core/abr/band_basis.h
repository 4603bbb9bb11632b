#pragma once

#include <Eigen/Core>

#include <vector>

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
    /// Leaves out the harmonics of the mains too, and not only its fundamental.
    bool dropsHarmonics = false;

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

/// Below this lie a response's slow wave and the mains' strong harmonics.
constexpr double slowBandsKilohertz = 0.45;

} // namespace aurium
