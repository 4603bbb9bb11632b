#include "core/simulation/conductive_loss.h"

#include "core/simulation/abr_waveform.h"

namespace aurium {
namespace {

constexpr AbrDevice clinicDevice{20'000, 300, 1, 30, 3000};

/// What the middle ear takes from a sound by air, in dB. Stiffness costs the low tones most.
int conductiveLossDb(const Stimulus& stimulus) {
    return stimulus.frequencyHz > 0 && stimulus.frequencyHz <= 1000 ? 40 : 30;
}

/// Two runs a level, from 10 dB below the threshold up.
void addThresholdSearch(Recording& recording, const AbrConditions& conditions, SimulatedEar ear, int lossDb,
                        Random& random) {
    constexpr int cochlearThresholdDb = 20;
    const bool isClick = conditions.stimulus == Stimulus::click();
    if (!isClick) {
        // A low tone travels further along the cochlea, and only wave V is in step enough to be seen.
        ear.delayMs += 1200 / conditions.stimulus.frequencyHz;
        std::fill_n(ear.amplitudeFactors.begin(), 4, 0);
    }
    for (const int aboveDb : isClick ? std::vector{60, 50, 40, 20, 0, -10} : std::vector{20, 10, 0, -10}) {
        if (aboveDb < 0) {
            ear.amplitudeFactors = {};
        }
        const int levelDb = cochlearThresholdDb + aboveDb + lossDb;
        for (int run = 1; run <= 2 && levelDb <= 100; ++run) {
            AbrTrace& trace = recording.traces.emplace_back();
            static_cast<AbrConditions&>(trace) = conditions;
            trace.levelDb = levelDb;
            trace.name = QString("%1 #%2 simulated").arg(defaultTraceName(trace)).arg(run);
            trace.sweeps = 2000;
            trace.sampleRateHz = clinicDevice.sampleRateHz;
            trace.microvolts = simulateResponse(ear, levelDb - lossDb, clinicDevice, random);
        }
    }
}

} // namespace

Recording simulateConductiveLoss(Random& random) {
    SimulatedEar person = drawPerson(false, random);
    person.noiseMicrovolts = 0.015;
    Recording recording;
    recording.format = "abr-table";
    recording.simulated = true;
    AbrConditions air;
    air.transducer = Transducer::Insert;
    air.rateHz = 21.1;
    air.polarity = Polarity::Alternating;
    air.reference = LevelReference::NHl;
    for (const Ear side : {Ear::Right, Ear::Left}) {
        const SimulatedEar ear = drawEarOf(person, random);
        air.ear = side;
        air.masked = side == Ear::Left ? std::optional(true) : std::nullopt;
        for (const double hz : {0, 500, 1000, 2000, 4000}) {
            air.stimulus = hz > 0 ? Stimulus::tone(hz) : Stimulus::click();
            addThresholdSearch(recording, air, ear, side == Ear::Left ? conductiveLossDb(air.stimulus) : 0, random);
            if (side == Ear::Left && hz > 0) {
                AbrConditions bone = air;
                bone.transducer = Transducer::Bone;
                addThresholdSearch(recording, bone, ear, 0, random);
            }
        }
    }
    return recording;
}

VisitDetails conductiveLossDetails() {
    VisitDetails details;
    details.side = TinnitusSide::Left;
    details.audiogram = {{{5, 5, 10, 10, 10, 10, 15, 15}, {50, 45, 50, 40, 40, 40, 40, 45}}};
    details.boneAudiogram[1] = {5, 5, 10, 15, 10, 10};
    details.isAirMasked[1] = details.isBoneMasked[1] = true;
    return details;
}

} // namespace aurium
