#include "tests/support/abr_series.h"

#include "core/simulation/abr_waveform.h"

namespace aurium::test {

AbrConditions rightClicks() {
    AbrConditions conditions;
    conditions.ear = Ear::Right;
    conditions.stimulus = Stimulus::click();
    return conditions;
}

AbrVisit& AbrVisit::add(const AbrConditions& conditions, const std::vector<double>& levelsDb, PlainEar ear) {
    constexpr AbrDevice device{20'000, 300, 1, 30, 3000};
    for (const double levelDb : levelsDb) {
        SimulatedEar simulated;
        simulated.delayMs = ear.delayMs;
        simulated.conductionMs = ear.conductionMs;
        simulated.noiseMicrovolts = 0.008;
        simulated.amplitudeFactors.fill(levelDb < ear.thresholdDb ? 0 : 1);
        for (int run = 0; run < 2; ++run) {
            AbrTrace& trace = traces.emplace_back();
            static_cast<AbrConditions&>(trace) = conditions;
            trace.levelDb = levelDb;
            trace.name = defaultTraceName(trace);
            trace.sampleRateHz = device.sampleRateHz;
            trace.microvolts = simulateResponse(simulated, levelDb, device, m_random);
        }
    }
    return *this;
}

} // namespace aurium::test
