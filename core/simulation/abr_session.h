#pragma once

#include "core/simulation/abr_waveform.h"

#include <array>

namespace aurium {

/// What besides the EEG spoils a recording.
enum class Interference {
    None,
    /// A steep low-pass filter for display, which makes noise look like waves.
    DisplayFilter,
    /// The mains and its harmonics, at another phase in every run.
    Hum,
    /// The same at one phase in all runs.
    LockedHum,
    /// A click's artefact, with a tail.
    Artefact,
    /// A low tone burst's artefact.
    BurstArtefact,
    /// Ringing that turns over with the polarity.
    Microphonic,
    Drift
};

inline constexpr std::array allInterferences{
    Interference::None,     Interference::DisplayFilter, Interference::Hum,         Interference::LockedHum,
    Interference::Artefact, Interference::BurstArtefact, Interference::Microphonic, Interference::Drift};

/// How one ear's level series is recorded, as awkwardly as in real clinics.
struct SimulatedSession {
    std::vector<double> levelsDb{80, 60, 40, 30, 20, 10};
    /// A run is made at each level for each of these.
    std::vector<Polarity> runs{Polarity::Alternating};
    Stimulus stimulus = Stimulus::click();
    double windowMs = 15;
    double highPassHz = 30;
    double lowPassHz = 3000;
    /// A run's noise: its SD, the SD of that SD's logarithm from run to run, and the frequency above which it falls.
    double noiseMicrovolts = 0.025;
    double noiseSpread = 0.3;
    double noiseCornerHz = 400;
    Interference interference = Interference::None;
    /// At 90 dB, for what depends on the level.
    double interferenceMicrovolts = 0.3;
};

/// Returns a session of any window, filters, levels and noise, with lone traces or pairs.
SimulatedSession drawSession(Interference interference, Random& random);

/// Returns the traces of an ear that responds from `thresholdDb` up, or else of a deaf one.
std::vector<AbrTrace> simulateSession(const SimulatedSession& session, const SimulatedEar& ear,
                                      std::optional<double> thresholdDb, Random& random);

} // namespace aurium
