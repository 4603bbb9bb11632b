#include "core/simulation/abr_cohort.h"

#include "core/formats/abr/abr_table.h"
#include "core/simulation/abr_waveform.h"
#include "core/simulation/simulated_sheet.h"

#include <QDir>

namespace aurium {
namespace {

constexpr AbrDevice siteADevice{50'000, 500, 1, 30, 3000};
constexpr AbrDevice siteBDevice{16'250, 131, 1.4, 100, 1500};

void addEar(std::vector<AbrTrace>& traces, Ear side, const SimulatedEar& ear, const std::vector<int>& levelsDb,
            const AbrDevice& device, Random& random) {
    for (const int levelDb : levelsDb) {
        for (const int replicate : {1, 2}) {
            AbrTrace& trace = traces.emplace_back();
            // The title keeps the mark with a file that is imported without its sheet.
            trace.name =
                QString("%1 %2 dB click #%3 simulated").arg(side == Ear::Right ? 'R' : 'L').arg(levelDb).arg(replicate);
            trace.ear = side;
            trace.levelDb = levelDb;
            trace.stimulus = Stimulus::click();
            trace.sampleRateHz = device.sampleRateHz;
            trace.microvolts = simulateResponse(ear, levelDb, device, random);
        }
    }
}

std::vector<AbrTrace> simulateVisit(bool hasTinnitus, const AbrDevice& device, Random& random) {
    const SimulatedEar person = drawPerson(hasTinnitus, random);
    std::vector<AbrTrace> traces;
    for (const Ear side : {Ear::Right, Ear::Left}) {
        addEar(traces, side, drawEarOf(person, random), {90, 80, 70}, device, random);
    }
    return traces;
}

} // namespace

QString writeSimulatedAbr(const AbrSimulation& simulation, const QString& folder, const Progress& progress) {
    SimulatedSheet sheet(folder, {{"stimulus", "click"}});
    const bool siteA = simulation.site == AbrSimulation::Site::A;
    for (int patient = 0; patient < simulation.patients; ++patient) {
        progress.set(static_cast<double>(patient) / simulation.patients);
        Random random = makeRandom(simulation.seed, 2 * patient + (siteA ? 0 : 1));
        const QString code = simulatedCode(siteA ? 'A' : 'B', simulation.seed, patient);
        saveFile(
            QDir(folder).filePath(code + ".csv"),
            writeAbrTable(simulateVisit(hasSimulatedTinnitus(patient), siteA ? siteADevice : siteBDevice, random)));
        sheet.add(patient, code, ".csv", random);
    }
    return sheet.save();
}

std::vector<Recording> simulateFollowUp(int visits, Random& random) {
    const SimulatedEar right = drawPerson(false, random);
    SimulatedEar left = drawEarOf(right, random);
    left.amplitudeFactors[0] *= 0.6;
    std::vector<Recording> recordings(visits);
    for (Recording& recording : recordings) {
        recording.format = "abr-table";
        recording.simulated = true;
        addEar(recording.traces, Ear::Right, right, {90, 70, 50, 40, 30, 20}, siteADevice, random);
        addEar(recording.traces, Ear::Left, left, {90, 70, 50, 40, 30, 20}, siteADevice, random);
    }
    return recordings;
}

} // namespace aurium
