#pragma once

#include "core/abr/interference.h"
#include "core/abr/response_shapes.h"
#include "core/abr/waves.h"

#include <memory>

// Evidence is the natural log of a Bayes factor: how much likelier a curve is with a response than as noise alone.

namespace aurium {

/// Returns the log of the mean of the exponentials: the evidence for a hypothesis that is any one of several.
double evidenceForAny(const Eigen::ArrayXd& evidence);

/// Evenly spaced latencies of the leading wave, as points of a plan's grid.
struct LatencyRange {
    Eigen::Index first = 0;
    Eigen::Index count = 0;
};

/// Returns a column of the basis's coefficients for the shape at each latency.
Eigen::MatrixXd coefficientsOf(const ResponseShape& shape, const BandBasis& basis, LatencyRange latencies);

/// How large a shape is expected to be in the level that is tested.
enum class ExpectedSize { Unknown, Smaller, Larger };

/// Weighs one level's curve against noise. The noise's power is unknown and free in every band, so that neither a
/// trace's scale, nor a filter, nor a noisy level among quiet ones can pass for a response.
class LevelEvidence {
public:
    /// Returns one for each level. They share what they show of the noise's spectrum.
    static std::vector<LevelEvidence> ofSeries(const AbrSeries& series, Harmonics harmonics = Harmonics::OutIfSeen);

    [[nodiscard]] const BandBasis& basis() const { return *m_basis; }
    [[nodiscard]] ResponseShape shapeAt(double latencyMs) const;
    /// Returns the factor by which the shape at that latency fits the curve best.
    [[nodiscard]] double sizeOf(const ResponseShape& shape, double latencyMs) const;

    /// Returns the evidence for each column of coefficientsOf().
    [[nodiscard]] Eigen::ArrayXd forShapes(const Eigen::MatrixXd& coefficients, ExpectedSize size) const;
    /// Returns the evidence for waves of any shape: that the curve is stronger until `endMs` than after it, or
    /// stronger than the difference between its replicates.
    [[nodiscard]] double forPowerUntil(double endMs) const;
    /// Returns the same level with its curve turned upside down.
    [[nodiscard]] LevelEvidence inverted() const;

private:
    LevelEvidence(const AbrLevel& level, const std::vector<LevelAverage>& controls,
                  std::shared_ptr<const BandBasis> basis);
    [[nodiscard]] Eigen::ArrayXd noiseSpectrum() const;
    [[nodiscard]] double spectrumWeight() const { return std::max(m_noiseTraces, 1.0); }
    void whiten(const Eigen::ArrayXd& sharedSpectrum);

    std::shared_ptr<const BandBasis> m_basis;
    Eigen::VectorXd m_curve;
    bool m_isReplicated = false;
    /// How many traces of noise alone there are to go by.
    double m_noiseTraces = 0;
    // For each cosine: what it is multiplied by, and then the curve's coefficient and the power of the noise.
    Eigen::ArrayXd m_gains;
    Eigen::ArrayXd m_coefficients;
    Eigen::ArrayXd m_noisePowers;
    // For each band: the sums of squares of the noise alone and of it with the curve, and the latter's degrees of
    // freedom.
    Eigen::ArrayXd m_noiseSquares;
    Eigen::ArrayXd m_squares;
    Eigen::ArrayXd m_degrees;
};

} // namespace aurium
