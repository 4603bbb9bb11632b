#include "tests/support/cohorts.h"

#include "core/base/files.h"
#include "core/formats/abr/abr_table.h"
#include "core/ml/classifiers/kinds.h"

namespace aurium::test {

AbrTrace easyTrace(bool tinnitus, Ear ear, Random& random) {
    AbrTrace trace;
    trace.name = earLetter(ear) + " 80 dB click";
    trace.ear = ear;
    trace.levelDb = 80;
    trace.stimulus = Stimulus::click();
    trace.sampleRateHz = 10'000;
    trace.microvolts.resize(101);
    std::normal_distribution noise(0.0, 0.02);
    for (Eigen::Index sample = 0; sample < trace.microvolts.size(); ++sample) {
        const auto bump = [&](double atMs) { return std::exp(-std::pow((trace.timeMs(sample) - atMs) / 0.4, 2)); };
        trace.microvolts[sample] =
            static_cast<float>(0.5 * bump(5.5) + (tinnitus ? 0.4 * (bump(1.6) + bump(3.5)) : 0) + noise(random));
    }
    return trace;
}

Recording easyRecording(bool tinnitus, std::uint64_t seed) {
    Random random = makeRandom(seed);
    Recording recording;
    recording.format = "abr-table";
    for (const Ear ear : {Ear::Right, Ear::Left}) {
        for (const char* replicate : {" #1", " #2"}) {
            recording.traces.emplace_back(easyTrace(tinnitus, ear, random)).name += replicate;
        }
    }
    return recording;
}

Cohort easyCohort(int patients, std::uint64_t seed) {
    Cohort cohort{"easy", {}};
    for (int number = 1; number <= patients; ++number) {
        const QString id = QString("E%1").arg(number);
        const bool tinnitus = number % 2 == 1;
        cohort.recordings.push_back({id, "token " + QByteArray::number(number), id + ".csv",
                                     tinnitus ? "tinnitus" : "control", number % 4 < 2 ? Sex::Female : Sex::Male,
                                     20 + 3 * number, easyRecording(tinnitus, 1000 * seed + number)});
    }
    return cohort;
}

QString writeEasyCohort(const QString& folder, int patients) {
    makeFolder(folder);
    QString sheet = "patient,file,label,date\n";
    for (const auto& labelled : easyCohort(patients).recordings) {
        saveFile(folder + '/' + labelled.file, writeAbrTable(labelled.recording.traces));
        sheet += QStringList{labelled.patient, labelled.file, labelled.label, "2024-03-05\n"}.join(',');
    }
    saveFile(folder + "/cohort.csv", sheet.toUtf8());
    return folder + "/cohort.csv";
}

Recording easyEeg(bool tinnitus, std::uint64_t seed, double sampleRateHz) {
    Recording recording;
    recording.format = "edf";
    Eeg& eeg = recording.eeg.emplace();
    eeg.sampleRateHz = sampleRateHz;
    eeg.samples = eeg.samplesIn(26);
    for (int stimulus = 0; stimulus < 16; ++stimulus) {
        eeg.events.push_back({eeg.samplesIn(1 + 1.5 * stimulus), "S  1"});
    }
    // Sums of sines, so that a seed gives the same signal at any rate. Half of them reach every channel.
    Random random = makeRandom(seed);
    std::uniform_real_distribution<float> uniform;
    const Eigen::ArrayXf turns =
        Eigen::ArrayXf::LinSpaced(eeg.samples, 0, static_cast<float>(eeg.samples - 1)) * (2 * M_PI / sampleRateHz);
    const auto noise = [&] {
        Eigen::ArrayXf sum = Eigen::ArrayXf::Zero(eeg.samples);
        for (int hz = 1; hz < 36; ++hz) {
            const float exactHz = static_cast<float>(hz) + uniform(random);
            sum += (turns * exactHz + 7 * uniform(random)).sin();
        }
        return sum;
    };
    eeg.microvolts = (2 * noise()).transpose().replicate(6, 1);
    for (const char* name : {"Fz", "Cz", "Pz", "P3", "P4", "Oz"}) {
        eeg.microvolts.row(static_cast<Eigen::Index>(eeg.channels.size())) += noise().matrix();
        eeg.channels.push_back({name});
    }
    eeg.microvolts.row(2) += ((tinnitus ? 15 : 0) * (10 * turns).sin()).matrix();
    eeg.fingerprint = fingerprintOf(eeg.microvolts);
    return recording;
}

Cohort easyCohortOf(Modality modality, int patients) {
    Cohort cohort = easyCohort(patients);
    for (int index = 0; modality == Modality::Eeg && index < patients; ++index) {
        cohort.recordings[index].recording = easyEeg(cohort.recordings[index].label == "tinnitus", index);
    }
    return cohort;
}

TrainingPlan quickPlan(const QString& kind, Modality modality) {
    TrainingPlan plan;
    plan.kind = kind;
    plan.scheme.folds = 3;
    const SettingValues quick{
        {"epochs", "8"},      {"hidden_size", "16"},     {"code_size", "4"}, {"learning_rate", "0.01"},
        {"batch_size", "16"}, {"pretrain_epochs", "20"}, {"tasks", "4"},     {"trees", "20"}};
    const SettingValues known = modelKind(kind, modality).settings().values();
    for (const auto& [key, value] : quick.asKeyValueRange()) {
        if (known.contains(key)) {
            plan.settings.insert(key, value);
        }
    }
    return plan;
}

} // namespace aurium::test
