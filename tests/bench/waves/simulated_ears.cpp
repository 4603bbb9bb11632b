#include "core/abr/detection.h"
#include "core/simulation/abr_session.h"
#include "tests/bench/waves/report.h"

#include <QElapsedTimer>

namespace aurium::bench {
namespace {

struct HearingEars {
    Count found;
    Count near;
    Count tooLow;
    Count marks;
    Count calledAbsent;
    Count upsideDown;

    /// Adds an adult or an infant, with or without a slow wave and an uncorrected delay.
    void add(SimulatedSession session, Random& random) {
        SimulatedEar ear = drawEarOf(drawPerson(false, random), random);
        ear.slowWaveMicrovolts = pickOne(std::array{0.0, 0.15, 0.3}, random);
        ear.conductionMs += pickOne(std::array{0.0, 0.0, 1.0}, random);
        ear.delayMs += pickOne(std::array{0.0, 0.0, 1.0}, random);
        ear.delayMs += session.stimulus.frequencyHz > 0 ? 1200 / session.stimulus.frequencyHz : 0;
        session.windowMs = std::max(session.windowMs, latenciesMsOf(ear, 0).back() + 2);
        const double thresholdDb = pickOne(std::array{20.0, 30.0, 40.0, 60.0}, random);
        const AbrSeries series = reviewed(simulateSession(session, ear, thresholdDb, random));
        double lowestDb = 0;
        for (const AbrLevel& level : series.levels) {
            if (level.db < thresholdDb) {
                continue;
            }
            lowestDb = level.db.value();
            calledAbsent.add(level.response == Presence::Absent);
            if (const auto ms = level[Wave::V].peakMs) {
                marks.add(std::abs(*ms - latenciesMsOf(ear, lowestDb).back()) <= 0.2);
            }
        }
        found.add(series.threshold.db.has_value());
        near.add(series.threshold.db && std::abs(*series.threshold.db - lowestDb) <= 10);
        tooLow.add(series.threshold.db && series.threshold.db < lowestDb);
        upsideDown.add(looksUpsideDown(series));
    }
};

} // namespace

void reportSimulatedEars(Report& report) {
    constexpr int deafEars = 250;
    constexpr int hearingEars = 100;
    const QStringList names{"None",           "Display filter", "Hum",         "Locked hum",
                            "Click artefact", "Burst artefact", "Microphonic", "Drift"};
    Report::startTable({"Interference", "Deaf: a threshold", "Hearing: a threshold", "Within 10 dB", "Too low",
                        "Wave V within 0.2 ms", "Response called absent", "Said to be upside down"});
    Count allDeaf;
    QElapsedTimer timer;
    qint64 pickingNs = 0;
    for (const Interference interference : allInterferences) {
        Random random = makeRandom(2, static_cast<std::uint64_t>(interference));
        Count deaf;
        for (int ear = 0; ear < deafEars; ++ear) {
            const auto traces = simulateSession(drawSession(interference, random), {}, std::nullopt, random);
            timer.start();
            const bool hears = reviewed(traces).threshold.db.has_value();
            pickingNs += timer.nsecsElapsed();
            deaf.add(hears);
            allDeaf.add(hears);
        }
        HearingEars ears;
        for (int ear = 0; ear < hearingEars; ++ear) {
            ears.add(drawSession(interference, random), random);
        }
        Report::printRow({names.at(static_cast<qsizetype>(interference)), deaf.text(), ears.found.text(),
                          ears.near.text(), ears.tooLow.text(), ears.marks.percent(), ears.calledAbsent.percent(),
                          ears.upsideDown.text()});
    }
    Report::startTable({"Simulated", "Result", "Goal"});
    report.addGoal("Deaf ears with a threshold", allDeaf.text(), "1% at most", allDeaf.share() <= 0.01);
    Report::printRow(
        {"Time for a series", QString("%1 ms").arg(static_cast<double>(pickingNs) / 1e6 / allDeaf.all, 0, 'f', 1), ""});
}

} // namespace aurium::bench
