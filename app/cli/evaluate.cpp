#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/ml/classifiers/kinds.h"
#include "core/results/card_tables.h"
#include "core/results/card_text.h"
#include "core/results/cautions.h"
#include "core/workflows/training.h"

namespace aurium::cli {
namespace {

struct TrainingArguments {
    TrainingRequest request;
    QString folds = FoldScheme().key();
    QStringList assignments;
    QString match;
    /// Empty for evaluate.
    QString name;
};

void runTraining(TrainingArguments arguments, Console& console) {
    TrainingRequest& request = arguments.request;
    request.plan.scheme = FoldScheme::parse(arguments.folds);
    request.groups.match = parseCovariates(arguments.match);
    request.plan.settings = parseAssignments(arguments.assignments);
    const Evaluation evaluation = arguments.name.isEmpty()
                                      ? evaluateCohort(console.database(), request, console.progress())
                                      : trainModel(console.database(), request, arguments.name, console.progress());
    const ModelCard& card = evaluation.model.card;
    const Performance& performance = card.performance;

    QStringList paragraphs{tabulated(metricsGrid(card)), tabulated(foldsGrid(card)),
                           withSimulatedNotice(performanceText(card), card.data.simulated), baselineText(card)};
    if (!card.coefficients.empty()) {
        paragraphs.prepend(tabulated(coefficientsGrid(card)) + '\n' + coefficientsLegend(card));
    }
    if (!card.name.isEmpty()) {
        paragraphs.append(Tr::tr("Saved as %1.").arg(quoted(card.name)));
    }
    Json baseline = card.baseline;
    baseline["signal_adds"] = addsToBaseline(card);
    console.warn(evaluation.warnings + evaluation.auditWarnings);
    console.answer({{"auc",
                     {{"sample", performance.sample.auc},
                      {"recording", performance.recording.auc},
                      {"left", performance.leftEars.auc},
                      {"right", performance.rightEars.auc},
                      {"both", performance.bothEars.auc}}},
                    {"auc_interval", performance.aucInterval},
                    {"better_than_chance", performance.betterThanChance()},
                    {"baseline", baseline},
                    {"fold_auc", performance.foldAuc},
                    {"wilcoxon_p", performance.wilcoxonP},
                    {"parameters", card.parameters},
                    {"simulated", card.data.simulated},
                    {"warnings", evaluation.warnings},
                    {"audit", {{"warnings", evaluation.auditWarnings}}},
                    {"folds", evaluation.folds},
                    {"predictions", evaluation.predictions},
                    {"card", card}},
                   paragraphs.join("\n\n"));
}

QString kindsAndSettingsHelp() {
    std::vector<QStringList> kinds;
    for (const Modality modality : {Modality::Abr, Modality::Eeg}) {
        for (const QString& key : kindsFor(modality)) {
            const ModelKind& kind = modelKind(key, modality);
            kinds.push_back({"", modalityName(modality), key, kind.trainingSummary()});
        }
    }
    std::vector<QStringList> settings;
    for (const auto& spec : settingSpecs()) {
        const QString words = spec.suggestions().mid(1).join(", ");
        settings.push_back({"", QString("%1=%2").arg(spec.key, spec.defaultValue),
                            words.isEmpty() ? spec.meaning() : Tr::tr("%1; also %2").arg(spec.meaning(), words)});
    }
    return QStringList{Tr::tr("Kinds:"),
                       tabulated(kinds),
                       "",
                       Tr::tr("Settings, with their usual defaults (a card lists those of its kind):"),
                       tabulated(settings),
                       "",
                       ""}
        .join('\n');
}

void addTrainingOptions(CLI::App* command, const std::shared_ptr<TrainingArguments>& arguments, Console& console) {
    TrainingRequest& request = arguments->request;
    addOption(command, "--cohort", request.cohort, Tr::tr("The cohort to learn from"))->type_name("NAME")->required();
    addOption(command, "--model", request.plan.kind, Tr::tr("The kind of model (default: %1)").arg(request.plan.kind))
        ->type_name("KIND");
    addOption(command, "--positive", request.plan.positive,
              Tr::tr("The label that a high score means (default: %1)").arg(request.plan.positive))
        ->type_name("LABEL");
    CLI::Option* negative = addOption(command, "--negative", request.groups.negative,
                                      Tr::tr("The other label, where a cohort has more than two"))
                                ->type_name("LABEL");
    command
        ->add_option("--cut-off", request.groups.cutOff,
                     Tr::tr("Where labels are scores, the lowest that is positive").toStdString())
        ->type_name("N")
        ->excludes(negative);
    addMatchOption(command, arguments->match);
    addOption(command, "--folds", arguments->folds,
              Tr::tr("How patients are split (default: %1)").arg(arguments->folds))
        ->type_name("N|pairs|holdout|site");
    addOption(command, "--test-cohort", request.testCohort, Tr::tr("Test on this cohort, in place of folds"))
        ->type_name("NAME");
    addSeedOption(command, request.plan.seed);
    addOption(command, "--set", arguments->assignments, Tr::tr("Change a setting; may be repeated"))
        ->type_name("KEY=VALUE");
    command->footer(kindsAndSettingsHelp().toStdString() + command->get_footer());
    command->callback([arguments, &console] { runTraining(*arguments, console); });
}

} // namespace

void addEvaluateAndTrain(CLI::App& app, Console& console) {
    addTrainingOptions(
        addCommand(app, "evaluate", Tr::tr("Measure a kind of model on unseen patients, and save nothing")),
        std::make_shared<TrainingArguments>(), console);

    const auto arguments = std::make_shared<TrainingArguments>();
    CLI::App* train = addCommand(app, "train", Tr::tr("Evaluate a kind of model, and save it"));
    addOption(train, "--name", arguments->name, Tr::tr("The name to save it under"))->type_name("NAME")->required();
    addTrainingOptions(train, arguments, console);
}

} // namespace aurium::cli
