#include "app/cli/commands.h"
#include "app/cli/correction_options.h"
#include "app/cli/eeg_options.h"
#include "core/abr/conditions_text.h"
#include "core/base/warnings_by_file.h"
#include "core/store/backups.h"
#include "core/workflows/import/import_commit.h"

namespace aurium::cli {
namespace {

struct ImportArguments {
    QStringList paths;
    ImportOptions options;
    bool skipBad = false;
};

/// Picking the waves of a large cohort would take longer than storing it. Its reviews warn all the same.
QStringList seriesWarningsOf(const ImportPlan& plan) {
    constexpr std::size_t mostReviewed = 20;
    WarningsByFile warnings;
    for (const PlannedRecording& entry : plan.recordings) {
        const auto& traces = entry.recording.traces;
        warnings.add(entry.recording.file,
                     plan.recordings.size() <= mostReviewed ? seriesWarnings(traces) : keptApartWarnings(traces));
    }
    return warnings.lines();
}

void importFiles(const ImportArguments& arguments, Console& console) {
    Database& database = console.database();
    const ImportPlan plan =
        planImportInto(database, arguments.paths, arguments.options, console.progress().slice(0, 0.5));
    try {
        if (isDailyBackupDue(database)) {
            makeDailyBackup(database, console.progress().slice(0.5, 0.5));
        }
    } catch (const FileError& error) {
        console.warn({Tr::tr("The daily backup failed. %1").arg(error.message())});
    }
    const QStringList ofSeries = seriesWarningsOf(plan);
    ImportSummary summary =
        commitImport(database, plan, arguments.skipBad ? OnProblems::StoreTheRest : OnProblems::StoreNothing,
                     console.progress().slice(0.5, 1));
    summary.warnings += ofSeries;
    console.warn(summary.warnings);
    console.answer({{"imported", summary.imported}, {"skipped", summary.skipped}, {"warnings", summary.warnings}},
                   summary.text());
}

} // namespace

void addImport(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<ImportArguments>();
    ImportOptions& options = arguments->options;
    CLI::App* command = addCommand(app, "import", Tr::tr("Copy recordings into the database, all or none"));
    addOption(command, "files", arguments->paths, Tr::tr("Recordings, cohort sheets or folders"))->required();
    addOption(command, "--patient", options.patient, Tr::tr("Whose recordings these are; a sheet names its own"))
        ->type_name("ID");
    addOption(command, "--cohort", options.cohort, Tr::tr("Put them into this cohort, with the sheet's labels"))
        ->type_name("NAME");
    addOption(command, "--only", options.only, Tr::tr("Of a folder's files, only those that fit, such as '*_rest.set'"))
        ->type_name("PATTERN");
    addOption(command, "--patient-from", options.naming.patientFrom,
              Tr::tr("Where each file's patient stands: folder1, folder2, name, part1, part2 or path"))
        ->type_name("PART");
    addOption(command, "--label-from", options.naming.labelFrom,
              Tr::tr("The same for its label, or a column of the sheet"))
        ->type_name("PART");
    addOption(command, "--label", options.naming.labelRules,
              Tr::tr("A label for all, or a renaming such as '*control*=control'; can be repeated"))
        ->type_name("[PATTERN=]LABEL")
        ->allow_extra_args(false);
    addOption(command, "--date", options.date,
              Tr::tr("The day of the visit (default: as the file states, else today)"));
    addChoice(command, "--dates", options.dateOrder,
              {{"day-first", DateOrder::DayFirst}, {"month-first", DateOrder::MonthFirst}},
              Tr::tr("How to read a sheet's dates such as 03/04/2021"));
    addReadOptions(command, options.reading);
    addCorrectionOptions(command, options.correction);
    addEventOptions(command, options.paradigm);
    addTaskOption(command, options.paradigm.task);
    command->add_flag(
        "--ignore-headers", options.ignoresHeaderDetails,
        Tr::tr("The files' own names, birth dates and sexes are wrong: do not compare them").toStdString());
    command->add_flag("--skip-bad", arguments->skipBad,
                      Tr::tr("Store what can be read, and list the rest").toStdString());
    command->callback([arguments, &console] { importFiles(*arguments, console); });
}

} // namespace aurium::cli
