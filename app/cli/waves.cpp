#include "app/cli/commands.h"
#include "core/base/text.h"
#include "core/results/card_text.h"
#include "core/store/norm_tables.h"
#include "core/workflows/abr_groups.h"
#include "core/workflows/import/import_plan.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/training.h"

namespace aurium::cli {
namespace {

struct WavesArguments {
    QStringList paths;
    ReadOptions reading;
    QString patient;
    QDate visit;
};

Json levelJson(const AbrLevel& level) {
    Json json{{"level_db", level.db}, {"response", responseKey(level.response)}};
    const auto specs = waveMeasureSpecs();
    for (std::size_t measure = 0; measure < specs.size(); ++measure) {
        json[specs.at(measure).key] = level.measures.at(measure);
    }
    return json;
}

/// Each trace has the marks of its level, and they stay in the order of their files.
Json tracesJson(const std::vector<AbrTrace>& traces, const AbrReview& review) {
    Json all = Json::array();
    for (const auto& trace : traces) {
        for (const AbrSeries* series : seriesFor(review, trace.stimulus.key())) {
            if (seriesKey(*series) == seriesKey(trace) && !trace.isControl) {
                all.push_back({{"name", trace.name}, {"ear", earJson(trace.ear)}, {"stimulus", trace.stimulus.key()}});
                all.back().update(levelJson(*series->levelAt(trace.levelDb)));
            }
        }
    }
    return all;
}

void printReview(const std::vector<AbrTrace>& traces, const AbrReview& review, const Yardstick& yardstick, Json json,
                 Console& console) {
    json.update({{"traces", tracesJson(traces, review)},
                 {"thresholds_db", {{"left", nullptr}, {"right", nullptr}}},
                 {"series", Json::array()}});
    QStringList stimuli = stimuliOf(review);
    const QString leading = stimuli.contains("click") ? "click" : stimuli.value(0);
    QStringList paragraphs;
    for (const QString& stimulus : stimuli) {
        ReviewTable table = reviewTable(seriesFor(review, stimulus), yardstick);
        table.cells.front().replaceInStrings("\n", " ");
        QStringList lines{withSimulatedNotice(stimulusText(stimulus), json["simulated"]), tabulated(table.cells),
                          table.notes.join(' ')};
        for (const AbrSeries* series : seriesFor(review, stimulus)) {
            json["series"].push_back({{"ear", earJson(series->ear)},
                                      {"stimulus", stimulus},
                                      {"threshold_db", series->threshold.db},
                                      {"norms_applied", yardstick.fits(*series)}});
            if (stimulus == leading) {
                json["thresholds_db"][series->ear == Ear::Unknown ? "unstated" : earKey(series->ear).toStdString()] =
                    series->threshold.db;
            }
            lines.append(Tr::tr("%1, threshold: %2").arg(earName(series->ear), thresholdText(*series)));
        }
        paragraphs.append(lines.join('\n'));
    }
    console.warn(json["warnings"]);
    console.answer(json, paragraphs.join("\n\n"));
}

void printWaves(const WavesArguments& arguments, Console& console) {
    if (arguments.paths.isEmpty() == arguments.patient.isEmpty()) {
        throw UsageError(Tr::tr("waves takes either files or a patient."), Tr::tr("Give FILE..., or --patient ID."));
    }
    if (arguments.paths.isEmpty()) {
        const PatientFile file = loadPatientFile(console.database(), arguments.patient);
        const Visit& visit = file.visitOn(arguments.visit);
        if (visit.review.empty()) {
            throw Error(Tr::tr("The visit of %1 has no ABR.").arg(dateText(visit.date)),
                        Tr::tr("Name another with --visit."));
        }
        printReview(
            visit.traces(), visit.review, file.yardstickFor(visit),
            {{"simulated", file.patient.simulated}, {"warnings", warningsOf(visit.recordings) + visit.leftOutText()}},
            console);
        return;
    }
    std::vector<AbrTrace> traces;
    QStringList warnings;
    QByteArrayList seen;
    bool simulated = false;
    for (const QString& path : arguments.paths) {
        const Recording recording = readRecording(path, arguments.reading);
        if (recording.eeg) {
            throw FileError(path, Tr::tr("This is an EEG, and waves reads ABR."), Tr::tr("Use erp or tfr."));
        }
        // A copy would pass for a perfect replicate.
        if (!seen.contains(fingerprint(recording))) {
            seen.append(fingerprint(recording));
            traces.insert(traces.end(), recording.traces.begin(), recording.traces.end());
        }
        warnings += allWarnings(recording).texts();
        simulated |= recording.simulated;
    }
    warnings.removeDuplicates();
    const Norms norms = console.hasDatabase() ? normsInUse(console.database()) : exampleNorms();
    printReview(traces, withEdits(pickAllWaves(traces), {}), {norms, {}},
                {{"simulated", simulated}, {"warnings", warnings}}, console);
}

} // namespace

void addWaves(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<WavesArguments>();
    CLI::App* command = addCommand(app, "waves", Tr::tr("Mark the waves of one patient's ABR and propose thresholds"));
    addOption(command, "files", arguments->paths, Tr::tr("ABR files of one patient"));
    addReadOptions(command, arguments->reading);
    addOption(command, "--patient", arguments->patient, Tr::tr("A stored patient, with the edits, in place of files"))
        ->type_name("ID");
    addOption(command, "--visit", arguments->visit,
              Tr::tr("The day of the visit (default: the latest with recordings)"));
    command->callback([arguments, &console] { printWaves(*arguments, console); });
}

void addMeasures(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<std::array<QString, 2>>();
    CLI::App* command = addCommand(app, "measures", Tr::tr("Write all ABR measures of a cohort as one CSV"));
    addOption(command, "--cohort", arguments->front(), Tr::tr("A cohort with ABR"))->type_name("NAME")->required();
    addOption(command, "-o,--output", arguments->back(), Tr::tr("The file to write"))
        ->type_name("FILE.csv")
        ->required();
    command->callback([arguments, &console] {
        const auto& [cohort, path] = *arguments;
        saveExport(console.database(), path, cohortMeasuresCsv(console.database(), cohort, console.progress()));
        console.answer({{"file", path}}, Tr::tr("Wrote %1.").arg(path));
    });
}

} // namespace aurium::cli
