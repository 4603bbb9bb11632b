#include "core/formats/cohort/bids_writer.h"

#include "core/base/application.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/formats/eeg/brainvision_writer.h"

#include <QRegularExpression>
#include <QSet>

#include <array>
#include <map>

namespace aurium {
namespace {

std::vector<QStringList> channelRowsOf(const EegHeader& eeg) {
    std::vector<QStringList> rows{{"name", "type", "units", "status"}};
    for (const Channel& channel : eeg.channels) {
        rows.push_back({channel.name,
                        std::array{"EEG", "EOG", "ECG", "TRIG", "MISC"}.at(static_cast<std::size_t>(channel.kind)),
                        channel.isVoltage() ? "µV" : "", channel.markedBad ? "bad" : "good"});
    }
    return rows;
}

/// MNE-BIDS leaves out a row that has no trial_type, so an event of neither kind has its code there too.
QString trialTypeOf(const QString& code, const Paradigm& paradigm) {
    if (paradigm.targets.contains(code)) {
        return "target";
    }
    return paradigm.standards.contains(code) ? "standard" : code;
}

/// Gaps and bad stretches are named as MNE names them, so that it drops the same trials.
std::vector<QStringList> eventRowsOf(const EegHeader& eeg) {
    std::multimap<Eigen::Index, QStringList> inOrder;
    const auto add = [&](Segment place, const QString& type, const QString& value) {
        const auto seconds = [&](Eigen::Index samples) {
            return samples == 0 ? QString("0")
                                : QString::number(static_cast<double>(samples) / eeg.sampleRateHz, 'f', 7);
        };
        inOrder.emplace(place.start, QStringList{seconds(place.start), seconds(place.length), type, value,
                                                 QString::number(place.start)});
    };
    for (const auto& [sample, code] : eeg.events) {
        add({sample, 0}, trialTypeOf(code, eeg.paradigm), code);
    }
    for (const Segment& stretch : eeg.badStretches) {
        add(stretch, "BAD_stretch", {});
    }
    for (std::size_t index = 1; index < eeg.segmentStarts.size() && !eeg.samplesBeforeStimulus; ++index) {
        add({eeg.segmentStarts[index], 0}, "BAD boundary", {});
        add({eeg.segmentStarts[index], 0}, "EDGE boundary", {});
    }
    std::vector<QStringList> rows{{"onset", "duration", "trial_type", "value", "sample"}};
    rows.reserve(inOrder.size() + 1);
    for (const auto& [sample, row] : inOrder) {
        rows.push_back(row);
    }
    return rows;
}

/// BIDS allows no name twice.
void numberRepeatedNames(std::vector<Channel>& channels) {
    QSet<QString> taken;
    for (Channel& channel : channels) {
        const QString own = channel.name;
        for (int number = 2; taken.contains(channel.name); ++number) {
            channel.name = own + '-' + QString::number(number);
        }
        taken.insert(channel.name);
    }
}

} // namespace

void saveBidsTable(const QString& path, const std::vector<QStringList>& rows) {
    // Readers of BIDS undo no quoting, so what would need it is replaced.
    static const QRegularExpression breaks(R"([\t\r\n]+)");
    QString text;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            cell = cell.isEmpty() ? QString("n/a") : QString(cell).replace(breaks, " ").replace('"', '\'');
        }
        text += row.join('\t') + '\n';
    }
    saveFile(path, text.toUtf8());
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

QString saveBidsEeg(const QString& stem, Eeg eeg, bool simulated) {
    numberRepeatedNames(eeg.channels);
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
    if (const auto rows = eventRowsOf(eeg); rows.size() > 1) {
        saveBidsTable(stem + "_events.tsv", rows);
    }
    return stem + "_eeg.vhdr";
}

} // namespace aurium
