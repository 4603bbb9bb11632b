#pragma once

#include "core/abr/review.h"
#include "core/simulation/abr_session.h"

// What the tests of the wave picker share.

namespace aurium::test {

inline AbrSeries pickedSeries(const std::vector<AbrTrace>& traces, const ReviewEdits& edits = {},
                              DetectionRule rule = DetectionRule::Evidence) {
    return withEdits(pickAllWaves(traces, rule), edits).at(0);
}

/// Returns a session with that many runs at each level, all with the same noise.
inline SimulatedSession sessionAt(std::vector<double> levelsDb, std::size_t runs = 2, double noiseMicrovolts = 0.01) {
    SimulatedSession session;
    session.levelsDb = std::move(levelsDb);
    session.runs.assign(runs, Polarity::Alternating);
    session.noiseMicrovolts = noiseMicrovolts;
    session.noiseSpread = 0;
    return session;
}

inline std::vector<AbrTrace> hearingTraces(const SimulatedSession& session, Random& random,
                                           const SimulatedEar& ear = {}, double thresholdDb = 0) {
    return simulateSession(session, ear, thresholdDb, random);
}

inline std::vector<AbrTrace> deafTraces(const SimulatedSession& session, Random& random) {
    return simulateSession(session, {}, std::nullopt, random);
}

inline std::vector<AbrTrace> joinedTraces(std::initializer_list<std::vector<AbrTrace>> parts) {
    std::vector<AbrTrace> traces;
    for (const auto& part : parts) {
        traces.insert(traces.end(), part.begin(), part.end());
    }
    return traces;
}

/// Returns a letter for each level: C for clear, ? for inconclusive and - for absent.
inline std::string classesOf(const AbrSeries& series) {
    std::string letters;
    for (const AbrLevel& level : series.levels) {
        letters += std::string("C?-").at(static_cast<std::size_t>(level.response));
    }
    return letters;
}

} // namespace aurium::test
