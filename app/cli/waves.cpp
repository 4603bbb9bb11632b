#include "app/cli/commands.h"
#include "app/cli/correction_options.h"
#include "core/abr/review_warnings.h"
#include "core/abr/threshold.h"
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
    CorrectedReading reading;
    QString patient;
    QDate visit;
    std::optional<DetectionRule> rule;
};

Json conditionsJson(const AbrConditions& conditions) {
    Json json = conditions;
    // The first release gave an empty text here, and not null.
    json["stimulus"] = conditions.stimulus.key();
    return json;
}

Json levelJson(const AbrLevel& level) {
    Json json{{"level_db", level.db},
              {"response", responseKey(level.response)},
              {"confidence", level.confidence},
              {"suggested_ms", level.suggestion.peakMs}};
    const auto specs = waveMeasureSpecs();
    for (std::size_t measure = 0; measure < specs.size(); ++measure) {
        json[specs.at(measure).key] = level.measures.at(measure);
    }
    return json;
}

/// Each trace has the marks of its level, and they stay in the order of their files. A control run has none.
Json tracesJson(const std::vector<AbrTrace>& traces, const AbrReview& review) {
    QHash<QString, const AbrSeries*> byKey;
    for (const AbrSeries& series : review) {
        byKey.insert(seriesKey(series), &series);
    }
    Json all = Json::array();
    for (const auto& trace : traces) {
        Json json = levelJson(trace.isControl ? AbrLevel(trace.levelDb, {trace})
                                              : *byKey[seriesKey(trace)]->levelAt(trace.levelDb));
        json["response"] = trace.isControl ? Json() : json["response"];
        all.push_back(trace);
        all.back().update(conditionsJson(trace));
        all.back().update(json);
    }
    return all;
}

Json seriesJson(const AbrSeries& series, const AbrReview& review, const ReviewStandards& standards) {
    Json json = conditionsJson(series);
    json.erase("control");
    const auto advice = thresholdAdvice(series);
    const auto correction = standards.correctionFor(series);
    json.update({{"threshold_db", series.threshold.db},
                 {"estimated_hearing_level_db",
                  correction && series.threshold.db ? Json(*series.threshold.db - *correction) : Json()},
                 {"air_bone_gap_db", nullptr},
                 {"wave_i_growth_uv_per_db", waveIGrowth(series)},
                 {"advice", advice ? Json(adviceText(*advice)) : Json()},
                 {"norms_applied", standards.normsFor(series) != nullptr}});
    for (const AirAndBone& entry : thresholdsByStimulus(review, series.ear)) {
        json["air_bone_gap_db"] = entry.air == &series ? Json(entry.gapDb(standards)) : json["air_bone_gap_db"];
    }
    return json;
}

QString groupText(const SeriesGroup& group, const AbrReview& review, const ReviewStandards& standards, bool simulated) {
    ReviewTable table = reviewTable(group, standards);
    table.cells.front().replaceInStrings("\n", " ");
    QStringList lines{withSimulatedNotice(conditionsText(group), simulated), tabulated(table.cells),
                      table.notes.join(' ')};
    for (const AbrSeries* series : group) {
        lines.append(
            Tr::tr("%1, threshold: %2").arg(withTitle(earName(series->ear), *series, review), thresholdText(*series)));
    }
    return lines.join('\n');
}

void printReview(const std::vector<AbrTrace>& traces, const AbrReview& review, const ReviewStandards& standards,
                 Json json, Console& console) {
    json.update({{"rule", standards.rule == DetectionRule::Uk ? "uk" : "aurium"},
                 {"traces", tracesJson(traces, review)},
                 {"thresholds_db", {{"left", nullptr}, {"right", nullptr}}},
                 {"series", Json::array()},
                 {"findings", Json::array()}});
    for (const AbrSeries* series : leadingSeries(review)) {
        json["thresholds_db"][series->ear == Ear::Unknown ? "unstated" : earKey(series->ear).toStdString()] =
            series->threshold.db;
    }
    for (const AbrSeries& series : review) {
        json["series"].push_back(seriesJson(series, review, standards));
    }
    QStringList paragraphs;
    for (const SeriesGroup& group : groupsOf(review)) {
        paragraphs.append(groupText(group, review, standards, json["simulated"]));
    }
    for (const EarFindings& ear : findingsOf(review, standards)) {
        json["findings"].push_back({{"ear", ear.ear}, {"cautions", ear.cautions}, {"notes", ear.notes}});
        paragraphs.append(
            (QStringList{earName(ear.ear), tabulated(ear.thresholds)} + ear.cautions + ear.notes + ear.advice)
                .join('\n'));
    }
    console.warn(json["warnings"]);
    console.answer(json, (paragraphs << ruleText(standards.rule)).join("\n\n"));
}

void printWaves(const WavesArguments& arguments, Console& console) {
    if (arguments.paths.isEmpty() == arguments.patient.isEmpty()) {
        throw UsageError(Tr::tr("waves takes either files or a patient."), Tr::tr("Give FILE..., or --patient ID."));
    }
    if (arguments.paths.isEmpty() && !arguments.reading.isEmpty()) {
        throw UsageError(Tr::tr("Options for reading and correcting apply to files, not to a stored patient."),
                         Tr::tr("Correct the stored recording with “recording set”."));
    }
    if (arguments.paths.isEmpty()) {
        const PatientFile file = loadPatientFile(console.database(), arguments.patient);
        const Visit& visit = file.visitOn(arguments.visit);
        if (visit.review.empty()) {
            throw Error(Tr::tr("The visit of %1 has no ABR.").arg(dateText(visit.date)),
                        Tr::tr("Name another with --visit."));
        }
        ReviewStandards standards = visit.standards;
        standards.rule = arguments.rule.value_or(standards.rule);
        QStringList warnings = visit.abrWarnings();
        if (visit.signing.awaitsAmendment()) {
            warnings.prepend(visit.signing.text());
        }
        if (visit.signing.isSigned() && standards.rule != visit.standards.rule) {
            warnings.prepend(Tr::tr("These are not the signed findings, which follow another rule."));
        }
        printReview(visit.traces(),
                    standards.rule == visit.standards.rule
                        ? visit.review
                        : withEdits(pickAllWaves(visit.traces(), standards.rule), visit.edits),
                    standards,
                    {{"simulated", file.patient.simulated}, {"signing", visit.signing.key()}, {"warnings", warnings}},
                    console);
        return;
    }
    std::vector<AbrTrace> traces;
    QStringList warnings;
    QByteArrayList seen;
    Recordings statedPatients;
    bool simulated = false;
    for (const QString& path : arguments.paths) {
        const Recording recording = arguments.reading.read(path);
        if (recording.eeg) {
            throw FileError(path, Tr::tr("This is an EEG, and waves reads ABR."), Tr::tr("Use erp or tfr."));
        }
        if (recordingOf(statedPatients, {recording.statedPatient}); countPatients(statedPatients) > 1) {
            throw FileError(
                path, Tr::tr("It states another patient than the files before it."),
                Tr::tr("Name the files of one patient. If they are one person's, import them with --patient."));
        }
        // A copy would pass for a perfect replicate.
        if (!seen.contains(fingerprint(recording))) {
            seen.append(fingerprint(recording));
            traces.insert(traces.end(), recording.traces.begin(), recording.traces.end());
        }
        warnings += allWarnings(recording).texts();
        simulated |= recording.simulated;
    }
    ReviewStandards standards = console.hasDatabase() ? reviewStandardsOf(console.database()) : ReviewStandards();
    standards.rule = arguments.rule.value_or(standards.rule);
    const AbrReview review = withEdits(pickAllWaves(traces, standards.rule), {});
    warnings += reviewWarnings(traces, review).texts();
    warnings.removeDuplicates();
    printReview(traces, review, standards, {{"simulated", simulated}, {"warnings", warnings}}, console);
}

} // namespace

void addWaves(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<WavesArguments>();
    CLI::App* command = addCommand(app, "waves", Tr::tr("Mark the waves of one patient's ABR and propose thresholds"));
    addOption(command, "files", arguments->paths, Tr::tr("ABR files of one patient"));
    addReadingOptions(command, arguments->reading);
    addOption(command, "--patient", arguments->patient, Tr::tr("A stored patient, with the edits, in place of files"))
        ->type_name("ID");
    addOption(command, "--visit", arguments->visit,
              Tr::tr("The day of the visit (default: the latest with recordings)"));
    addChoice(command, "--rule", arguments->rule, {{"aurium", DetectionRule::Evidence}, {"uk", DetectionRule::Uk}},
              Tr::tr("How to judge a response (default: as the clinic has chosen)"));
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
