#include "core/simulation/eeg_cohort.h"

#include "core/base/parallel.h"
#include "core/formats/eeg/brainvision_writer.h"
#include "core/simulation/simulated_sheet.h"

#include <QDir>

namespace aurium {

std::vector<SimulatedBrain> drawBrains(int patients, Random& random) {
    // One hidden trait moves all three measures. With this SD, in units of the gap between the groups, the best
    // possible AUC is about 0.85.
    constexpr double traitSd = 0.68;
    const SimulatedBrain control;
    const SimulatedBrain tinnitus{7.9, -3.1, 1.2, 0.3};
    std::normal_distribution normal;
    std::vector<SimulatedBrain> brains(patients);
    std::vector<double> traits;
    for (auto& brain : brains) {
        traits.push_back(traitSd * normal(random));
        brain.mmnMicrovolts *= 1 + 0.2 * normal(random);
        brain.alphaHz += 0.6 * normal(random);
        brain.delayMs = 12 * normal(random);
        brain.blinksPerMinute *= std::exp(0.3 * normal(random));
    }
    for (const auto measure : {&SimulatedBrain::p300Microvolts, &SimulatedBrain::alphaMicrovoltsSquared,
                               &SimulatedBrain::thetaMicrovoltsSquared}) {
        const double gap = std::log(control.*measure / tinnitus.*measure);
        for (int first = 0; first < std::min(patients, 2); ++first) {
            // Scaled so that even a small group has the published mean.
            double sum = 0;
            int count = 0;
            for (int patient = first; patient < patients; patient += 2, ++count) {
                sum += brains[patient].*measure = std::exp(gap * traits[patient]);
            }
            for (int patient = first; patient < patients; patient += 2) {
                brains[patient].*measure *= (hasSimulatedTinnitus(patient) ? tinnitus : control).*measure * count / sum;
            }
        }
    }
    return brains;
}

QString writeSimulatedEeg(const EegSimulation& simulation, const QString& folder, const Progress& progress) {
    using Columns = QMap<QString, QString>;
    SimulatedSheet sheet(
        folder, simulation.resting
                    ? Columns{{"task", "rest"}}
                    : Columns{{"task", "active"}, {"target", simulatedTarget}, {"standard", simulatedStandard}});
    const auto codeOf = [&](int patient) {
        return simulatedCode(simulation.resting ? 'R' : 'O', simulation.seed, patient);
    };
    Random cohortRandom = makeRandom(simulation.seed, simulation.resting ? 1 : 0);
    const auto brains = drawBrains(simulation.patients, cohortRandom);
    runInParallel(simulation.patients, progress, [&](int patient, const Progress& own) {
        Random random = makeRandom(simulation.seed, patient + 2);
        const Eeg eeg = simulation.resting ? simulateRest(brains[patient], simulation.restingSeconds, random)
                                           : simulateOddball(brains[patient], simulation.session, random);
        own.set(0.8);
        writeBrainVision(eeg, QDir(folder).filePath(codeOf(patient)), SampleStorage::Tenths, true);
    });
    for (int patient = 0; patient < simulation.patients; ++patient) {
        sheet.add(patient, codeOf(patient), ".vhdr", cohortRandom);
    }
    return sheet.save();
}

} // namespace aurium
