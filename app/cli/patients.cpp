#include "core/store/patients.h"
#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/results/card_text.h"
#include "core/store/merging.h"
#include "core/store/signing_state.h"
#include "core/workflows/erasure.h"

namespace aurium::cli {
namespace {

struct PatientArguments {
    QString id;
    QString into;
    bool confirmed = false;
};

void requireConfirmation(const PatientArguments& arguments, const QString& consequence) {
    if (!arguments.confirmed) {
        throw Error(consequence + '\n' + Tr::tr("Nothing was changed."),
                    Tr::tr("This cannot be undone; add --yes to go on."));
    }
}

void erase(const PatientArguments& arguments, Console& console) {
    requireConfirmation(arguments, remainsOf(console.database(), arguments.id).text());
    const Remains remains = erasePatient(console.database(), arguments.id, console.progress());
    console.answer({{"id", arguments.id},
                    {"purged", remains.failure.isEmpty()},
                    {"models", remains.models},
                    {"renamed_cohorts", remains.renamedCohorts},
                    {"backups", remains.backups.holding},
                    {"unchecked_backups", remains.backups.unchecked}},
                   Tr::tr("Deleted %1.").arg(quoted(arguments.id)) + '\n' + remains.text());
}

void merge(const PatientArguments& arguments, Console& console) {
    requireConfirmation(arguments,
                        Tr::tr("All of %1 would move to %2.").arg(quoted(arguments.id), quoted(arguments.into)));
    mergePatients(console.database(), arguments.id, arguments.into);
    console.answer({{"id", arguments.into}},
                   Tr::tr("Merged %1 into %2.").arg(quoted(arguments.id), quoted(arguments.into)));
}

void listVisitsToSign(Console& console) {
    const auto awaiting = visitsAwaitingSigning(console.database());
    Json patients = Json::array();
    std::vector<QStringList> rows{{Tr::tr("Patient"), Tr::tr("Visits to sign")}};
    for (const auto& patient : listPatients(console.database())) {
        QStringList days;
        for (const QDate day : awaiting.value(patient.id)) {
            days.append(day.toString(Qt::ISODate));
        }
        if (!days.isEmpty()) {
            patients.push_back({{"id", patient.id}, {"visits", days}});
            rows.push_back({patient.id, days.join(", ")});
        }
    }
    console.answer({{"patients", patients}}, patients.empty() ? Tr::tr("No visit awaits signing") : tabulated(rows));
}

void addPatientEdits(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<PatientArguments>();
    CLI::App* patient = addCommand(app, "patient", Tr::tr("Erase a patient, or merge two records of one person"));
    patient->require_subcommand(1);
    const auto add = [&](const char* name, const QString& help, auto work) {
        CLI::App* command = addCommand(*patient, name, help);
        addOption(command, "patient", arguments->id, Tr::tr("The patient's id"))->required();
        command->add_flag("--yes", arguments->confirmed,
                          Tr::tr("Do it; without this, only say what would happen").toStdString());
        return command->callback([arguments, work, &console] { work(*arguments, console); });
    };
    add("delete", Tr::tr("Erase a patient, and say which models and backups still hold their data"), erase);
    addOption(add("merge", Tr::tr("Move everything to another record of the same person"), merge), "--into",
              arguments->into, Tr::tr("The id that stays"))
        ->type_name("ID")
        ->required();
}

} // namespace

void addPatients(CLI::App& app, Console& console) {
    CLI::App* list = addCommand(app, "patients", Tr::tr("List the patients"));
    const CLI::Option* toSign =
        list->add_flag("--to-sign")->description(Tr::tr("Only visits that await signing").toStdString());
    list->callback([toSign, &console] {
        if (toSign->count() > 0) {
            listVisitsToSign(console);
            return;
        }
        Json patients = Json::array();
        std::vector<QStringList> rows{{Tr::tr("Patient"), Tr::tr("Recordings"), Tr::tr("Name")}};
        for (const auto& patient : listPatients(console.database())) {
            patients.push_back(
                {{"id", patient.id}, {"recordings", patient.recordings}, {"simulated", patient.simulated}});
            rows.push_back({patient.id, QString::number(patient.recordings),
                            withSimulatedNotice(patient.name, patient.simulated)});
        }
        console.answer({{"patients", patients}},
                       patients.empty() ? Tr::tr("There are no patients yet. Add some with import.") : tabulated(rows));
    });
    addPatientEdits(app, console);
}

} // namespace aurium::cli
