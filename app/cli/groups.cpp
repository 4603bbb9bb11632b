#include "app/cli/abr_groups.h"
#include "app/cli/commands.h"
#include "app/cli/eeg_json.h"
#include "app/cli/eeg_options.h"
#include "core/results/card_text.h"
#include "core/store/cohorts.h"
#include "core/workflows/eeg_groups.h"
#include "core/workflows/training.h"

namespace aurium::cli {
namespace {

struct GroupsArguments {
    QString cohort;
    Paradigm task;
    EegSettings settings;
    MeasureOptions measuring;
    QString output;
    std::optional<Modality> signal;
    std::optional<double> levelDb;
};

/// A cohort with both signals gives its EEG unless its ABR is asked for.
bool wantsAbr(const GroupsArguments& arguments, Database& database) {
    return arguments.signal ? arguments.signal == Modality::Abr
                            : arguments.levelDb || !listCohort(database, arguments.cohort).hasEeg();
}

void printGroups(const GroupsArguments& arguments, Console& console) {
    const GroupComparison comparison = compareGroups(
        console.database(), arguments.cohort, arguments.task.isBlank() ? std::nullopt : std::optional(arguments.task),
        arguments.settings, console.progress(), arguments.measuring);
    if (!arguments.output.isEmpty()) {
        saveExport(console.database(), arguments.output, comparison.csv());
    }
    Json measures = Json::array();
    for (std::size_t index = 0; index < comparison.measures().size(); ++index) {
        Json values;
        for (const auto& group : comparison.groups) {
            values[group.label.toStdString()] = group.valuesOf(index);
        }
        const auto test = comparison.test(index);
        measures.push_back({{"measure", comparison.measures()[index].key},
                            {"values", values},
                            {"u", test ? Json(test->u) : Json()},
                            {"p", test ? Json(test->p) : Json()}});
    }
    const QStringList& channels = comparison.groups.front().grandAverage.layout.channels;
    QStringList paragraphs{tabulated(comparison.table())};
    if (!comparison.clusterTests.empty()) {
        paragraphs.append(tabulated(clusterTable(comparison.clusterTests, channels)));
    }
    paragraphs.append(withSimulatedNotice(comparison.summary(), comparison.simulated));
    console.answer({{"measures", measures},
                    {"cluster_tests", clusterTestsJson(comparison.clusterTests, channels)},
                    {"simulated", comparison.simulated},
                    {"warnings", comparison.notes}},
                   paragraphs.join("\n\n"));
}

} // namespace

void addGroups(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<GroupsArguments>();
    CLI::App* command = addCommand(app, "groups", Tr::tr("Compare the ABR or EEG measures of a cohort's two labels"));
    addOption(command, "--cohort", arguments->cohort, Tr::tr("The cohort"))->type_name("NAME")->required();
    addChoice(command, "--signal", arguments->signal, {{"abr", Modality::Abr}, {"eeg", Modality::Eeg}},
              Tr::tr("Signal, in a cohort with both"));
    command
        ->add_option("--level", arguments->levelDb,
                     Tr::tr("The ABR's level (default: the one that most patients have)").toStdString())
        ->type_name("DB");
    addTaskOption(command, arguments->task.task);
    addEegSettings(command, arguments->settings);
    addWindowOptions(command, arguments->measuring);
    addOption(command, "-o,--output", arguments->output, Tr::tr("Write each patient's measures as CSV"))
        ->type_name("FILE");
    command->callback([arguments, &console] {
        if (wantsAbr(*arguments, console.database())) {
            printAbrGroups(arguments->cohort, arguments->levelDb, arguments->output, console);
        } else {
            printGroups(*arguments, console);
        }
    });
}

} // namespace aurium::cli
