#pragma once

#include <Eigen/Core>

#include <vector>

namespace aurium {

/// A waveform in time from its leading wave, so that it can be laid at any latency.
class ResponseShape {
public:
    /// Takes the values at timesMs().
    explicit ResponseShape(Eigen::VectorXd values) : m_values(std::move(values)) {}
    /// Cuts the shape out of a curve with the given times, which are even, and whose leading wave is at `latencyMs`.
    static ResponseShape cutFrom(const Eigen::VectorXd& curve, const Eigen::ArrayXd& curveTimesMs, double latencyMs);
    static Eigen::ArrayXd timesMs();

    [[nodiscard]] const Eigen::VectorXd& values() const { return m_values; }
    /// Returns the values at those times from the leading wave; 0 beyond its ends.
    [[nodiscard]] Eigen::VectorXd at(const Eigen::ArrayXd& ms) const;

private:
    Eigen::VectorXd m_values;
};

/// Returns textbook responses, of no particular size.
std::vector<ResponseShape> textbookShapes(bool isAnimal);

/// Returns what a neighbouring level may look like: the same, less sharp, or drawn out.
std::vector<ResponseShape> variantsOf(const ResponseShape& shape, bool isAnimal);

} // namespace aurium
