#include "app/cli/commands.h"
#include "app/cli/signed_json.h"
#include "ui/report/report.h"

namespace aurium::cli {
namespace {

struct SignArguments {
    SigningRequest request;
    QString conclusion;
};

void sign(const SigningRequest& request, Console& console) {
    Clinic clinic = loadClinic(console.database());
    clinic.language = console.language.isEmpty() ? clinic.language : console.language;
    const SignedReport report = signReport(console.database(), request, clinic, console.progress());
    Json json{{"patient", request.patient}};
    json.update(signedJson(report));
    console.answer(json, signatureText(report));
}

} // namespace

void addSign(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<SignArguments>();
    SigningRequest& request = arguments->request;
    CLI::App* command = addCommand(app, "sign", Tr::tr("Sign a visit's report, which is then kept for good"));
    addOption(command, "patient", request.patient, Tr::tr("The patient's id"))->required();
    addOption(command, "--clinician", request.clinician, Tr::tr("Who signs"))->type_name("NAME")->required();
    const CLI::Option* conclusion =
        addOption(command, "--conclusion", arguments->conclusion, Tr::tr("The conclusion (default: the stored one)"))
            ->type_name("TEXT");
    addOption(command, "--visit", request.visit, Tr::tr("The day of the visit (default: the latest with recordings)"));
    addOption(command, "--reason", request.reason, Tr::tr("Why a signed visit is amended"))->type_name("TEXT");
    command->callback([arguments, conclusion, &console] {
        if (conclusion->count() > 0) {
            arguments->request.conclusion = arguments->conclusion;
        }
        sign(arguments->request, console);
    });
}

} // namespace aurium::cli
