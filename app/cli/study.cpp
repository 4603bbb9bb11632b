#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/results/card_text.h"
#include "core/store/cohorts.h"
#include "core/study/cluster.h"
#include "core/study/presets.h"
#include "core/study/study_tables.h"
#include "core/workflows/training.h"
#include "ui/report/study_report.h"

namespace aurium::cli {
namespace {

struct StudyArguments {
    QString path;
    QString folder;
    QString key;
    PresetRequest preset;
    QString cohort;
    QStringList assignments;
    bool submits = false;
    bool onlyPrepares = false;
    bool onlyGathers = false;
    int mostTasks = usualArrayLimit;
    QStringList sbatchOptions;
};

/// Numbers as numbers, as a study file has them.
Json typedSettings(const SettingValues& settings) {
    Json typed = Json::object();
    for (const auto& [key, text] : settings.asKeyValueRange()) {
        const Json parsed = Json::parse(text.toStdString(), nullptr, false);
        typed[key.toStdString()] = parsed.is_number() ? parsed : Json(text);
    }
    return typed;
}

Json cellJson(const QString& part, const StudyCell& cell, const CellResult& result) {
    const auto mean = [&](const char* unit) { return result.spread(unit) ? Json(result.spread(unit)->mean) : Json(); };
    return {{"part", part},
            {"cohort", cell.cohort},
            {"model", cell.model},
            {"settings", typedSettings(cell.settings)},
            {"auc", mean("recording")},
            {"auc_sd", result.spread("recording") && cell.repeats > 1 ? Json(result.spread("recording")->sd) : Json()},
            {"auc_sample", mean("sample")},
            {"error", result.error.isEmpty() ? Json() : Json(result.error)}};
}

void printStudy(const StudyOutcome& outcome, const QString& folder, Console& console) {
    Json cells = Json::array();
    QStringList paragraphs;
    QStringList errors;
    int missing = 0;
    for (const PartOutcome& part : partsOf(outcome)) {
        for (std::size_t index = 0; index < part.results.size(); ++index) {
            const CellResult& result = *part.results[index];
            cells.push_back(cellJson(part.part->title, part.part->cells[index], result));
            errors.append(result.error);
            missing += result.runs.empty() && result.error.isEmpty() ? 1 : 0;
        }
        auto rows = part.table();
        rows.front().replaceInStrings("\n", " ");
        paragraphs.append(
            (QStringList{withSimulatedNotice(part.title(), part.simulated), tabulated(rows)} + part.notes())
                .join('\n'));
    }
    const qsizetype failed = errors.size() - errors.count(QString());
    const Json json{{"cells", cells},
                    {"reused", outcome.reused},
                    {"failed", failed},
                    {"missing", missing},
                    {"simulated", outcome.isSimulated()}};
    errors.removeDuplicates();
    if (!errors.contains(QString())) {
        throw Error(Tr::tr("Every cell has failed."), errors.mid(0, 3).join(' '));
    }
    errors.removeAll(QString());
    console.warn(errors);
    console.answer(json, (paragraphs << Tr::tr("Wrote study.pdf and study.csv to %1.").arg(folder)).join("\n\n"));
}

void sendToCluster(const PreparedStudy& prepared, const StudyArguments& arguments, Console& console) {
    requireKeyOutside(arguments.key, arguments.folder);
    const ClusterJob job =
        prepareClusterJob(console.database(), prepared, arguments.folder, arguments.mostTasks, console.progress());
    if (!arguments.key.isEmpty() && job.tasks > 0) {
        saveExport(console.database(), arguments.key, job.key);
    }
    const QString id =
        job.tasks == 0 || arguments.onlyPrepares ? QString() : submitClusterJob(job, arguments.sbatchOptions);
    const QString news = id.isEmpty() ? Tr::tr("Wrote %1.").arg(job.script)
                                      : Tr::tr("Slurm has the job %1. Gather its cells with --gather.").arg(id);
    console.answer({{"job", id.isEmpty() ? Json() : Json(id)},
                    {"tasks", job.tasks},
                    {"open_cells", job.cells},
                    {"script", job.script}},
                   job.tasks == 0 ? Tr::tr("All cells are finished.") : news);
}

void runStudyCommand(StudyArguments arguments, Console& console) {
    if (arguments.path.isEmpty() == arguments.preset.preset.isEmpty()) {
        throw UsageError(Tr::tr("study takes either a file or a preset."),
                         Tr::tr("Give FILE, or --preset and --cohort."));
    }
    arguments.preset.settings = parseAssignments(arguments.assignments);
    const QByteArray text = arguments.path.isEmpty()
                                ? presetStudy(arguments.preset, loadCohort(console.database(), arguments.cohort))
                                : readStudyFile(arguments.path);
    const Study study = parseStudy(text, arguments.path.isEmpty() ? arguments.preset.preset : arguments.path);
    const PreparedStudy prepared = prepareStudy(console.database(), study, console.progress());
    if (!arguments.onlyGathers) {
        keepStudyFile(text, arguments.folder);
    }
    if (arguments.submits || arguments.onlyPrepares) {
        sendToCluster(prepared, arguments, console);
        return;
    }
    const StudyOutcome outcome = arguments.onlyGathers ? gatherStudy(prepared, arguments.folder)
                                                       : runStudy(prepared, arguments.folder, console.progress());
    writeStudyFiles(outcome, arguments.folder);
    printStudy(outcome, arguments.folder, console);
}

void addStudyTask(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<std::pair<QString, int>>();
    CLI::App* command =
        addCommand(app, "study-task", Tr::tr("Compute one task of a study's job array; its script calls this"));
    addOption(command, "plan", arguments->first, Tr::tr("The plan that study has written"))->required();
    command->add_option("task", arguments->second, Tr::tr("Its number, from 0").toStdString())->required();
    command->callback([arguments, &console] {
        if (const QStringList errors = runClusterTask(arguments->first, arguments->second, console.progress());
            !errors.isEmpty()) {
            throw Error(errors.join('\n'), {});
        }
        console.answer({{"task", arguments->second}}, Tr::tr("All cells are finished."));
    });
}

} // namespace

void addStudy(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<StudyArguments>();
    CLI::App* command =
        addCommand(app, "study", Tr::tr("Run a grid of models and settings, here or on a Slurm cluster"));
    addOption(command, "file", arguments->path, Tr::tr("A study file"));
    addOption(command, "-o,--output", arguments->folder, Tr::tr("The folder for its cells, tables and PDF"))
        ->type_name("DIR")
        ->required();
    CLI::Option* preset =
        addOption(command, "--preset", arguments->preset.preset, Tr::tr("A paper's study, in place of a file"))
            ->type_name("liu|li|hong|allgaier");
    preset->needs(addOption(command, "--cohort", arguments->cohort, Tr::tr("The preset's cohort"))
                      ->type_name("NAME")
                      ->needs(preset));
    addOption(command, "--test-cohort", arguments->preset.testCohort, Tr::tr("The preset's test cohort"))
        ->type_name("NAME")
        ->needs(preset);
    addOption(command, "--positive", arguments->preset.positive, Tr::tr("The preset's positive label"))
        ->type_name("LABEL")
        ->needs(preset);
    addOption(command, "--set", arguments->assignments, Tr::tr("Change a setting of the preset"))
        ->type_name("KEY=VALUE")
        ->needs(preset);
    CLI::Option* slurm =
        command->add_flag("--slurm", arguments->submits, Tr::tr("Submit the open cells as a job array").toStdString());
    CLI::Option* prepare = command->add_flag("--prepare", arguments->onlyPrepares,
                                             Tr::tr("Only write that array's script and data").toStdString());
    command
        ->add_flag("--gather", arguments->onlyGathers,
                   Tr::tr("Compute nothing, and make the tables of what is finished").toStdString())
        ->excludes(slurm, prepare);
    command
        ->add_option("--most-tasks", arguments->mostTasks,
                     Tr::tr("Group cells into at most so many tasks (default: %1)").arg(usualArrayLimit).toStdString())
        ->check(CLI::Range(1, mostStudyCells));
    addOption(command, "--key", arguments->key,
              Tr::tr("With --slurm or --prepare: also write what the codes stand for"))
        ->type_name("FILE.csv");
    addOption(command, "--sbatch", arguments->sbatchOptions, Tr::tr("Pass on an option, as in --sbatch=--time=2:00:00"))
        ->type_name("OPTION")
        ->needs(slurm);
    command->callback([arguments, &console] { runStudyCommand(*arguments, console); });
    addStudyTask(app, console);
}

} // namespace aurium::cli
