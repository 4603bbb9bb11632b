#include "core/formats/cohort/bids_writer.h"

#include "core/base/application.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/formats/eeg/brainvision_writer.h"
#include "core/formats/text/csv_writer.h"

#include <array>

namespace aurium {
namespace {

std::vector<QStringList> channelRowsOf(const EegHeader& eeg) {
    std::vector<QStringList> rows{{"name", "type", "units"}};
    for (const Channel& channel : eeg.channels) {
        rows.push_back({channel.name,
                        std::array{"EEG", "EOG", "ECG", "TRIG", "MISC"}.at(static_cast<std::size_t>(channel.kind)),
                        channel.isVoltage() ? "µV" : ""});
    }
    return rows;
}

std::vector<QStringList> eventRowsOf(const EegHeader& eeg) {
    std::vector<QStringList> rows{{"onset", "duration", "trial_type", "value", "sample"}};
    for (const auto& [sample, code] : eeg.events) {
        const QString standard = eeg.paradigm.standards.contains(code) ? "standard" : "";
        rows.push_back({QString::number(static_cast<double>(sample) / eeg.sampleRateHz, 'f', 7), "0",
                        eeg.paradigm.targets.contains(code) ? "target" : standard, code, QString::number(sample)});
    }
    return rows;
}

} // namespace

void saveBidsTable(const QString& path, const std::vector<QStringList>& rows) {
    CsvWriter table('\t');
    for (QStringList row : rows) {
        std::replace(row.begin(), row.end(), QString(), QString("n/a"));
        table.textRow(row);
    }
    saveFile(path, table.bytes());
}

void saveBidsDescription(const QString& folder, const QString& readMe, const QStringList& otherFiles) {
    const Json description{{"Name", "Pseudonymised cohort"},
                           {"BIDSVersion", "1.8.0"},
                           {"DatasetType", "raw"},
                           {"GeneratedBy", Json::array({{{"Name", "Aurium"}, {"Version", programVersion()}}})}};
    saveFile(folder + "/dataset_description.json", toBytes(description, 2) + '\n');
    saveFile(folder + "/README", readMe.toUtf8() + '\n');
    saveFile(folder + "/.bidsignore", otherFiles.join('\n').toUtf8() + '\n');
}

QString bidsTaskOf(const EegHeader& eeg) {
    return std::array{"unknown", "active", "passive", "rest"}.at(static_cast<std::size_t>(eeg.paradigm.task));
}

QString saveBidsEeg(const QString& stem, const Eeg& eeg, bool simulated) {
    const char* const unbroken = eeg.segmentStarts.size() > 1 ? "discontinuous" : "continuous";
    const Json sidecar{{"TaskName", bidsTaskOf(eeg)},
                       {"SamplingFrequency", eeg.sampleRateHz},
                       {"EEGReference", "n/a"},
                       {"PowerLineFrequency", "n/a"},
                       {"SoftwareFilters", "n/a"},
                       {"EEGChannelCount", eeg.rowsOf(ChannelKind::Eeg).size()},
                       {"RecordingDuration", eeg.seconds()},
                       {"RecordingType", eeg.samplesBeforeStimulus ? "epoched" : unbroken}};
    writeBrainVision(eeg, stem + "_eeg", SampleStorage::Floats, simulated);
    saveFile(stem + "_eeg.json", toBytes(sidecar, 2) + '\n');
    saveBidsTable(stem + "_channels.tsv", channelRowsOf(eeg));
    if (!eeg.events.empty()) {
        saveBidsTable(stem + "_events.tsv", eventRowsOf(eeg));
    }
    return stem + "_eeg.vhdr";
}

} // namespace aurium
