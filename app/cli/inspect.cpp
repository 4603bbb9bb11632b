#include "app/cli/commands.h"
#include "app/cli/correction_options.h"
#include "core/base/text.h"
#include "core/formats/abr/trace_field_text.h"
#include "core/results/card_text.h"
#include "core/workflows/import/import_plan.h"

namespace aurium::cli {
namespace {

struct InspectArguments {
    QString path;
    CorrectedReading reading;
};

/// Adds to the JSON, and returns the same as text.
QString describeAbr(const Recording& recording, Json& json) {
    Json& traces = json["traces"];
    std::vector<QStringList> rows = conditionsTable(recording.traces);
    auto row = rows.begin();
    *row << Tr::tr("Rate (Hz)") << Tr::tr("Start (ms)") << Tr::tr("Samples") << Tr::tr("SD (µV)");
    for (const auto& trace : recording.traces) {
        const double sd = standardDeviation(trace.microvolts);
        traces.push_back(trace);
        traces.back().update({{"samples", trace.microvolts.size()},
                              {"sd_uv", sd},
                              {"patient", recording.statedPatient.id},
                              {"date", recording.statedDate.toString(Qt::ISODate)}});
        *++row << fixedText(trace.sampleRateHz, 0) << fixedText(trace.startMs, 2)
               << QString::number(trace.microvolts.size()) << fixedText(sd, 4);
    }
    return tabulated(rows);
}

QString describeEeg(const Eeg& eeg, Json& json) {
    json.update({{"sample_rate_hz", eeg.sampleRateHz},
                 {"samples", eeg.samples},
                 {"segments", eeg.segmentStarts.size()},
                 {"events", eeg.eventCounts()}});
    std::vector<QStringList> channels{{Tr::tr("Channel"), Tr::tr("Kind"), Tr::tr("SD (µV)")}};
    for (int row = 0; row < eeg.microvolts.rows(); ++row) {
        const Channel& channel = eeg.channels[row];
        const double sd = standardDeviation(eeg.microvolts.row(row));
        json["channels"].push_back({{"name", channel.name}, {"kind", channelKindKey(channel.kind)}, {"sd_uv", sd}});
        channels.push_back({channel.name, channelKindName(channel.kind), fixedText(sd, 2)});
    }
    std::vector<QStringList> events{{Tr::tr("Event"), Tr::tr("Count")}};
    for (const auto& [code, count] : eeg.eventCounts().toStdMap()) {
        events.push_back({code, QString::number(count)});
    }
    return QStringList{eeg.contentsText(), tabulated(channels),
                       events.size() > 1 ? tabulated(events) : Tr::tr("No events.")}
        .join("\n\n");
}

/// Tells one recording of a file from its others.
QString originLine(const Recording& recording) {
    const QString id = recording.statedPatient.id;
    const QString who = id.isEmpty() ? Tr::tr("No patient's id is stated") : Tr::tr("Patient %1").arg(quoted(id));
    return recording.statedDate.isValid() ? who + ", " + dateText(recording.statedDate) : who;
}

void inspect(const InspectArguments& arguments, Console& console) {
    const Recordings recordings = arguments.reading.readAll(arguments.path, console.progress());
    const Recording& first = recordings.front();
    Json json{{"format", first.format}, {"kind", first.eeg ? "eeg" : "abr"}};
    QStringList warnings;
    QStringList texts;
    bool simulated = false;
    for (const Recording& recording : recordings) {
        warnings += allWarnings(recording).texts() + seriesWarnings(recording.traces).texts();
        simulated |= recording.simulated;
        texts.append((recordings.size() > 1 ? '\n' + originLine(recording) + '\n' : QString()) +
                     (recording.eeg ? describeEeg(*recording.eeg, json) : describeAbr(recording, json)));
    }
    if (const int patients = countPatients(recordings); patients > 1) {
        warnings.append(Tr::tr("The file holds %1 patients.").arg(patients));
    }
    warnings.removeDuplicates();
    json.update({{"simulated", simulated}, {"warnings", warnings}});
    console.warn(warnings);
    console.answer(json, withSimulatedNotice(formatName(first.format), simulated) + '\n' + texts.join('\n'));
}

} // namespace

void addInspect(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<InspectArguments>();
    CLI::App* command = addCommand(app, "inspect", Tr::tr("Show what a recording holds, and store nothing"));
    addOption(command, "file", arguments->path, Tr::tr("An ABR or an EEG"))->required();
    addReadingOptions(command, arguments->reading);
    command->callback([arguments, &console] { inspect(*arguments, console); });
}

} // namespace aurium::cli
