#pragma once

#include "core/abr/level_average.h"

#include <array>

namespace aurium {

enum class Wave { I, II, III, IV, V };

inline constexpr std::array allWaves{Wave::I, Wave::II, Wave::III, Wave::IV, Wave::V};
/// The waves that are marked in people.
inline constexpr std::array clinicalWaves{Wave::I, Wave::III, Wave::V};

inline QString waveName(Wave wave) {
    return std::array{"I", "II", "III", "IV", "V"}.at(static_cast<std::size_t>(wave));
}

struct WaveMark {
    /// Both are empty where there is no wave.
    std::optional<double> peakMs;
    std::optional<double> troughMs;
    bool isEdited = false;
};

enum class Presence { Clear, Inconclusive, Absent };

/// How a response's presence is decided: from all the evidence in a series, or level by level as UK practice asks.
enum class DetectionRule { Evidence, Uk };

/// The first six are those that have norms.
enum class WaveMeasure {
    I,
    III,
    V,
    IToIII,
    IIIToV,
    IToV,
    AmplitudeI,
    AmplitudeIII,
    AmplitudeV,
    Ratio,
    EarsV,
    EarsIToV,
    Correlation,
    Noise,
    II,
    IV,
    AmplitudeII,
    AmplitudeIV
};

constexpr std::size_t normedMeasureCount = 6;
constexpr std::size_t waveMeasureCount = 18;

inline WaveMeasure latencyMeasure(Wave wave) {
    using M = WaveMeasure;
    return std::array{M::I, M::II, M::III, M::IV, M::V}.at(static_cast<std::size_t>(wave));
}

inline WaveMeasure amplitudeMeasure(Wave wave) {
    using M = WaveMeasure;
    return std::array{M::AmplitudeI, M::AmplitudeII, M::AmplitudeIII, M::AmplitudeIV, M::AmplitudeV}.at(
        static_cast<std::size_t>(wave));
}

/// One level of one ear.
struct AbrLevel {
    AbrLevel(std::optional<double> level, std::vector<AbrTrace> traces)
        : db(level), replicates(std::move(traces)), average(replicates) {}

    std::optional<double> db;
    std::vector<AbrTrace> replicates;
    LevelAverage average;
    std::array<WaveMark, allWaves.size()> marks;
    Presence response = Presence::Inconclusive;
    /// From 0 to 1: how sure it is that the level holds a response. Empty under the UK rule.
    std::optional<double> confidence;
    /// The best candidate for the leading wave of an inconclusive level. It counts in no measure until it is accepted.
    WaveMark suggestion;
    std::array<std::optional<double>, waveMeasureCount> measures;

    WaveMark& operator[](Wave wave) { return marks.at(static_cast<std::size_t>(wave)); }
    const WaveMark& operator[](Wave wave) const { return marks.at(static_cast<std::size_t>(wave)); }
    std::optional<double>& operator[](WaveMeasure one) { return measures.at(static_cast<std::size_t>(one)); }
    std::optional<double> operator[](WaveMeasure one) const { return measures.at(static_cast<std::size_t>(one)); }
};

struct Threshold {
    /// Empty where no level has a clear response.
    std::optional<double> db;
    bool isEdited = false;
};

/// The levels of one ear that were recorded under the same conditions.
struct AbrSeries : AbrConditions {
    /// The loudest first; never empty.
    std::vector<AbrLevel> levels;
    /// Runs with the tube clamped or no stimulus. They measure the noise, and count in nothing else.
    std::vector<AbrTrace> controls;
    /// False for a contralateral series, and for one beside which a lower channel was recorded.
    bool isMainChannel = true;
    /// Whether it looks like a response with the vertex negative up.
    bool seemsInverted = false;
    /// Whether it is read as an animal's for its waves alone.
    bool seemsAnimal = false;
    DetectionRule rule = DetectionRule::Evidence;
    Threshold threshold;

    [[nodiscard]] bool isAnimal() const { return statesAnimal() || seemsAnimal; }
    /// The wave by which a level is judged.
    [[nodiscard]] Wave leadingWave() const { return isAnimal() ? Wave::I : Wave::V; }
    /// The waves that are marked in this series.
    [[nodiscard]] std::vector<Wave> waves() const {
        return isAnimal() ? std::vector(allWaves.begin(), allWaves.end())
                          : std::vector(clinicalWaves.begin(), clinicalWaves.end());
    }
    /// Null if it was not recorded.
    [[nodiscard]] const AbrLevel* levelAt(std::optional<double> db) const {
        const auto found = std::find_if(levels.begin(), levels.end(), [&](const auto& one) { return one.db == db; });
        return found == levels.end() ? nullptr : &*found;
    }
};

/// By stimulus, then by the other conditions, then by ear.
using AbrReview = std::vector<AbrSeries>;

} // namespace aurium
