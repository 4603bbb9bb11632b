#include "app/cli/commands.h"
#include "core/results/result_text.h"
#include "core/store/patients.h"
#include "core/workflows/diagnosis.h"

namespace aurium::cli {
namespace {

struct DiagnoseArguments {
    QString patient;
    QString model;
    QDate visit;
};

void runDiagnosis(const DiagnoseArguments& arguments, Console& console) {
    Database& database = console.database();
    const bool simulatedPatient = requirePatient(database, arguments.patient).simulated;
    const Diagnosis diagnosis = diagnose(database, arguments.patient, loadModel(database, arguments.model),
                                         arguments.visit, console.progress());
    const TrainingData& data = diagnosis.card.data;

    Json results = Json::array();
    QStringList lines;
    for (const auto& result : diagnosis.results) {
        results.push_back({{"ear", earJson(result.ear)},
                           {"verdict", result.verdict},
                           {"probability", result.probability},
                           {"reasons", result.reasons.texts()},
                           {"notes", result.notes.texts()},
                           {"traces", result.traces},
                           {"trial_probabilities", result.trialProbabilities},
                           {"explanation", result.explanation}});
        lines.append(Tr::tr("%1: %2").arg(resultHeading(result, data), verdictText(result)));
        QStringList details{probabilityText(result, data), spreadText(result, data), explanationText(result, data)};
        details.removeAll(QString());
        for (const QString& line : details + result.reasons.texts() + result.notes.texts()) {
            lines.append("  " + line);
        }
    }
    const bool simulated = simulatedPatient || data.simulated;
    lines.append(withSimulatedNotice(researchNotice(), simulated));
    console.answer({{"model", diagnosis.card.name},
                    {"positive", data.positive.label},
                    {"simulated", simulated},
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
    command->callback([arguments, &console] { runDiagnosis(*arguments, console); });
}

} // namespace aurium::cli
