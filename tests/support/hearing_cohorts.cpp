#include "tests/support/hearing_cohorts.h"

#include "core/base/files.h"
#include "core/formats/abr/abr_table.h"
#include "core/simulation/abr_waveform.h"

#include <cmath>

namespace aurium::test {

Cohort hearingCohort(const HearingSimulation& simulation) {
    const AbrDevice device{20'000, 201, 1, 30, 3000};
    Cohort cohort{"hearing", {}};
    for (int number = 0; number < simulation.patients; ++number) {
        Random random = makeRandom(simulation.seed, number);
        const auto normal = [&](double mean, double sd) { return std::normal_distribution(mean, sd)(random); };
        const bool hasTinnitus = number % 2 == 0;
        const double lossDb = normal(25 + (hasTinnitus ? simulation.extraLossDb : 0), 10);
        SimulatedEar person = drawPerson(/*hasTinnitus=*/false, random);
        person.delayMs += 0.02 * lossDb;
        for (double& factor : person.amplitudeFactors) {
            factor *= std::exp(-0.015 * lossDb);
        }
        person.amplitudeFactors[0] *= hasTinnitus ? simulation.waveOneFactor : 1;

        LabelledRecording& one = cohort.recordings.emplace_back();
        one.patient = QString("H%1").arg(number + 1);
        one.patientToken = one.patient.toUtf8();
        one.file = one.patient + ".csv";
        one.label = hasTinnitus ? "tinnitus" : "control";
        one.sex = std::bernoulli_distribution()(random) ? Sex::Female : Sex::Male;
        one.ageYears = std::uniform_int_distribution(30, 60)(random);
        // Thresholds are measured in steps of 5 dB, and not without error.
        for (std::size_t band = 0; band < 3; ++band) {
            one.hearing.at(band) = 5 * std::round(normal(band == 0 ? 10 : lossDb, 3) / 5);
        }
        one.recording.format = "abr-table";
        for (const Ear ear : {Ear::Right, Ear::Left}) {
            AbrTrace& trace = one.recording.traces.emplace_back();
            trace.name = earLetter(ear) + " 80 dB click";
            trace.ear = ear;
            trace.levelDb = 80;
            trace.stimulus = Stimulus::click();
            trace.sampleRateHz = device.sampleRateHz;
            trace.microvolts = simulateResponse(drawEarOf(person, random), 80, device, random);
        }
    }
    return cohort;
}

QString writeHearingCohort(const HearingSimulation& simulation, const QString& folder) {
    makeFolder(folder);
    QString sheet = "patient,file,tinnitus_side,age,sex,site,r_500,l_500,r_4000,l_4000,r_8000,l_8000\n";
    int number = 0;
    for (const LabelledRecording& one : hearingCohort(simulation).recordings) {
        saveFile(folder + '/' + one.file, writeAbrTable(one.recording.traces));
        QStringList row{one.patient,
                        one.file,
                        one.label == "tinnitus" ? "both" : "none",
                        QString::number(one.ageYears.value()),
                        sexKey(one.sex),
                        QStringList{"North", "South", "West"}.at(number++ % 3)};
        for (std::size_t band = 0; band < 3; ++band) {
            row += QStringList(2, QString::number(one.hearing.at(band).value()));
        }
        sheet += row.join(',') + '\n';
    }
    saveFile(folder + "/visits.csv", sheet.toUtf8());
    return folder + "/visits.csv";
}

} // namespace aurium::test
