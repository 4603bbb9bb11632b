#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/results/cautions.h"
#include "core/results/result_text.h"
#include "core/store/patients.h"
#include "core/workflows/diagnosis.h"

namespace aurium::cli {
namespace {

struct DiagnoseArguments {
    QString patient;
    QString model;
    QDate visit;
    QString prevalence;
};

/// Reads "0.1" or "10%". Throws UsageError.
std::optional<double> parsePrevalence(const QString& text) {
    if (text.isEmpty()) {
        return std::nullopt;
    }
    const double share = text.endsWith('%') ? text.chopped(1).toDouble() / 100 : text.toDouble();
    if (share > 0 && share < 1) {
        return share;
    }
    throw UsageError(Tr::tr("%1 is not a valid prevalence.").arg(quoted(text)),
                     Tr::tr("Give a share between 0 and 1, such as 0.2, or a percentage, such as 20%."));
}

void runDiagnosis(const DiagnoseArguments& arguments, Console& console) {
    const std::optional<double> prevalence = parsePrevalence(arguments.prevalence);
    Database& database = console.database();
    const bool simulatedPatient = requirePatient(database, arguments.patient).simulated;
    const Diagnosis diagnosis = diagnose(database, arguments.patient, loadModel(database, arguments.model),
                                         arguments.visit, console.progress(), prevalence);
    const TrainingData& data = diagnosis.card.data;

    Json results = Json::array();
    QStringList lines;
    for (const auto& result : diagnosis.results) {
        results.push_back({{"ear", earJson(result.ear)},
                           {"verdict", result.verdict},
                           {"probability", result.probability},
                           {"shows_probability", result.showsProbability()},
                           {"probability_interval", result.interval},
                           {"likelihood_ratio", result.likelihoodRatio()},
                           {"likelihood_ratio_interval", result.likelihoodRatioInterval()},
                           {"prevalence", result.prevalence.value_or(0.5)},
                           {"post_test_probability", result.postTestProbability()},
                           {"post_test_interval", result.postTestInterval()},
                           {"reasons", result.reasons.texts()},
                           {"notes", result.notes.texts()},
                           {"traces", result.traces},
                           {"trial_probabilities", result.trialProbabilities},
                           {"explanation", result.explanation}});
        lines.append(Tr::tr("%1: %2").arg(resultHeading(result, data), verdictText(result)));
        QStringList details{probabilityText(result, data), spreadText(result, data), explanationText(result, data)};
        details.removeAll(QString());
        for (const QString& line : details + reasonTexts(result) + result.notes.texts()) {
            lines.append("  " + line);
        }
    }
    const QStringList cautions = cautionsOf(diagnosis.card).texts();
    lines += cautions + QStringList{assumptionsText(diagnosis.results)};
    lines.removeAll(QString());
    const bool simulated = simulatedPatient || data.simulated;
    lines.append(withSimulatedNotice(researchNotice(), simulated));
    console.answer({{"model", diagnosis.card.name},
                    {"positive", data.positive.label},
                    {"simulated", simulated},
                    {"cautions", cautions},
                    {"results", results}},
                   lines.join('\n'));
}

} // namespace

void addDiagnose(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<DiagnoseArguments>();
    CLI::App* command =
        addCommand(app, "diagnose", Tr::tr("Apply a saved model to a patient, and store a result per ear or EEG"));
    addOption(command, "patient", arguments->patient, Tr::tr("The patient's id"))->required();
    addOption(command, "--model", arguments->model, Tr::tr("A saved model"))->type_name("NAME")->required();
    addOption(command, "--visit", arguments->visit,
              Tr::tr("The day of the visit (default: the latest with recordings)"));
    addOption(command, "--prevalence", arguments->prevalence,
              Tr::tr("How common the positive label is (default: the clinic's setting for tinnitus, or 50%)"))
        ->type_name("SHARE");
    command->callback([arguments, &console] { runDiagnosis(*arguments, console); });
}

} // namespace aurium::cli
