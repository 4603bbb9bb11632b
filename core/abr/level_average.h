#pragma once

#include "core/recording/recording.h"

namespace aurium {

/// What lies between two Gaussian smoothings, given by their SDs. Neither moves a peak.
struct Smoothing {
    double fastMs = 0;
    /// 0 keeps all that is slow.
    double slowMs = 0;
};

/// Smooths each column by itself, with its ends continued flat. Rows are `stepMs` apart.
Eigen::MatrixXd smoothedColumns(const Eigen::MatrixXd& columns, Smoothing smoothing, double stepMs);

/// Returns the time by which a stimulus artefact or a microphonic has mostly died away.
double microphonicEndMs(const Stimulus& stimulus);

/// The replicates of one ear, stimulus and level, pooled on an even grid of times.
class LevelAverage {
public:
    static constexpr double stepMs = 0.05;

    /// Takes at least one replicate. Of three or more, the noisier count for less. Rarefaction and condensation count
    /// alike, however many runs each has, so that the microphonic cancels.
    explicit LevelAverage(const std::vector<AbrTrace>& replicates);

    [[nodiscard]] Eigen::Index size() const { return m_mean.size(); }
    [[nodiscard]] double timeMs(double point) const { return m_startMs + point * stepMs; }
    [[nodiscard]] double endMs() const { return timeMs(static_cast<double>(size() - 1)); }
    [[nodiscard]] Eigen::Index pointAt(double ms) const;

    [[nodiscard]] Eigen::VectorXd curve(Smoothing smoothing = {}) const;
    /// Returns half of rarefaction less condensation, which holds the cochlear microphonic; nothing unless the level
    /// has both.
    [[nodiscard]] std::optional<Eigen::VectorXd> polarityDifference(Smoothing smoothing = {}) const;

    /// Whether there are replicates or half-averages to compare.
    [[nodiscard]] bool isReplicated() const { return m_noiseSamples.cols() > 0; }
    /// A copy agrees with its original in all its noise, so it is not counted.
    [[nodiscard]] bool hasCopies() const { return m_hasCopies; }
    /// Returns columns with no response in them, whose squares add up to the variance of the curve's noise.
    [[nodiscard]] const Eigen::MatrixXd& noiseSamples() const { return m_noiseSamples; }
    /// Returns how many independent traces of noise the samples amount to.
    [[nodiscard]] double noiseTraces() const { return m_noiseTraces; }
    /// Returns the mean gap between two half-averages, in µV. A lone trace has only its late part to go by.
    [[nodiscard]] double noise(Smoothing smoothing) const;
    /// Returns the correlation between the means of alternate replicates.
    [[nodiscard]] std::optional<double> correlation(Smoothing smoothing) const;

private:
    void pool(const Eigen::MatrixXd& runs, Eigen::VectorXd weights, const Eigen::VectorXd& signs);
    void leaveOutMicrophonic(double untilMs);

    double m_startMs = 0;
    bool m_hasCopies = false;
    Eigen::VectorXd m_mean;
    /// Empty unless there are both polarities.
    Eigen::VectorXd m_difference;
    Eigen::MatrixXd m_noiseSamples;
    double m_noiseTraces = 0;
    Eigen::MatrixXd m_halves;
    /// The halves can be compared from here on.
    double m_comparedFromMs = 1;
};

/// Two halves differ by twice the standard error, and the mean size of a normal variable is 0.8 of its SD.
constexpr double gapPerStandardError = 1.6;

} // namespace aurium
