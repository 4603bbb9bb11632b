#include "app/cli/commands.h"
#include "core/base/text.h"
#include "core/results/card_tables.h"
#include "core/results/card_text.h"
#include "core/workflows/saved_models.h"
#include "core/workflows/training.h"

namespace aurium::cli {
namespace {

struct ModelArguments {
    QString name;
    QString path;
    QString cohort;
};

void printModels(Console& console) {
    Json models = Json::array();
    std::vector<QStringList> rows{{Tr::tr("Model"), Tr::tr("Kind"), Tr::tr("Cohort"), Tr::tr("Per recording")}};
    for (const auto& card : listModels(console.database())) {
        const Performance& performance = card.performance;
        models.push_back({{"name", card.name},
                          {"kind", card.kind},
                          {"cohort", card.data.cohort},
                          {"labels", {{"positive", card.data.positive.label}, {"negative", card.data.negative.label}}},
                          {"auc", {{"sample", performance.sample.auc}, {"recording", performance.recording.auc}}},
                          {"better_than_chance", performance.betterThanChance()},
                          {"simulated", card.data.simulated}});
        rows.push_back(
            {card.name, card.kind, card.data.cohort, withSimulatedNotice(aucText(performance), card.data.simulated)});
    }
    console.answer({{"models", models}}, models.empty()
                                             ? Tr::tr("There are no models yet. Add one with train or model import.")
                                             : tabulated(rows));
}

void printCard(const QString& name, Console& console) {
    const ModelCard card = loadModel(console.database(), name).model.card;
    QStringList paragraphs{withSimulatedNotice(card.name, card.data.simulated)};
    for (const auto& entry : cardEntries(card)) {
        paragraphs.append(entry.title + "\n  " + entry.text);
    }
    if (!card.coefficients.empty()) {
        paragraphs.append(tabulated(coefficientsGrid(card)) + '\n' + coefficientsLegend(card));
    }
    for (const auto& grid : {metricsGrid(card), foldsGrid(card), subgroupsGrid(card)}) {
        if (grid.size() > 1) {
            paragraphs.append(tabulated(grid));
        }
    }
    console.answer({{"card", card}, {"predictions", validationScoresOf(console.database(), name)}},
                   paragraphs.join("\n\n"));
}

} // namespace

void addModel(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<ModelArguments>();
    CLI::App* model = addCommand(app, "model", Tr::tr("List, show, check, export, import and delete saved models"));
    model->require_subcommand(1);
    const auto addNamed = [&](const char* name, const QString& help) {
        CLI::App* command = addCommand(*model, name, help);
        addOption(command, "name", arguments->name, Tr::tr("A saved model"))->required();
        return command;
    };

    addCommand(*model, "list", Tr::tr("List the saved models"))->callback([&console] { printModels(console); });
    addNamed("show", Tr::tr("Print a model's card"))->callback([arguments, &console] {
        printCard(arguments->name, console);
    });

    CLI::App* check = addNamed("check", Tr::tr("Measure a model on a labelled cohort, and put the result on its card"));
    addOption(check, "--cohort", arguments->cohort, Tr::tr("A cohort with the model's labels"))
        ->type_name("NAME")
        ->required();
    check->callback([arguments, &console] {
        const ModelCheck result =
            checkStoredModel(console.database(), arguments->name, arguments->cohort, console.progress());
        console.answer({{"name", arguments->name}, {"check", result}}, checkText(result));
    });

    CLI::App* save = addNamed("export", Tr::tr("Write a model to a safetensors file"));
    addOption(save, "-o,--output", arguments->path, Tr::tr("The file to write"))->type_name("FILE")->required();
    save->callback([arguments, &console] {
        exportModel(console.database(), arguments->name, arguments->path);
        console.answer({{"name", arguments->name}, {"file", arguments->path}},
                       Tr::tr("Wrote %1.").arg(arguments->path));
    });

    CLI::App* load = addCommand(*model, "import", Tr::tr("Add the model in a file"));
    addOption(load, "file", arguments->path, Tr::tr("A file from model export"))->required();
    addOption(load, "--name", arguments->name, Tr::tr("The name to save it under (default: its own)"))
        ->type_name("NAME");
    load->callback([arguments, &console] {
        const ModelCard card = importModel(console.database(), arguments->path, arguments->name, console.progress());
        console.answer({{"name", card.name}, {"simulated", card.data.simulated}},
                       withSimulatedNotice(Tr::tr("Saved as %1.").arg(quoted(card.name)), card.data.simulated));
    });

    addNamed("delete", Tr::tr("Delete a model; the results that it gave are kept"))->callback([arguments, &console] {
        deleteModel(console.database(), arguments->name);
        console.answer({{"name", arguments->name}}, Tr::tr("Deleted %1.").arg(quoted(arguments->name)));
    });
}

} // namespace aurium::cli
