#include "ui/report/report.h"

#include "app/cli/commands.h"
#include "app/cli/signed_json.h"
#include "core/base/error.h"
#include "core/base/text.h"

namespace aurium::cli {
namespace {

struct ReportArguments {
    QString patient;
    QString path;
    QDate visit;
    QString clinic;
    std::optional<Clinic::Paper> paper;
    bool isAnonymous = false;
    bool isSigned = false;
    /// The place of a signed version among the visit's, from 1; 0 for the newest.
    int version = 0;
};

void writeSignedReport(const ReportArguments& arguments, Console& console) {
    const PatientFile file = loadPatientFile(console.database(), arguments.patient);
    const Visit& visit = requireSignedVisit(file, arguments.visit);
    const std::vector<SignedReport>& versions = visit.signing.versions;
    if (arguments.version > static_cast<int>(versions.size())) {
        throw Error(Tr::tr("The report has no version %1.").arg(arguments.version),
                    Tr::tr("The newest is %1.").arg(versions.size()));
    }
    const SignedReport& report = arguments.version > 0 ? versions[arguments.version - 1] : versions.back();
    exportSignedReport(console.database(), visit.key, report, arguments.path);
    QStringList warnings;
    if (visit.signing.awaitsAmendment()) {
        warnings.append(visit.signing.text());
    }
    if (const Visit& latest = file.visitOn(arguments.visit); latest.date > visit.date) {
        warnings.append(Tr::tr("The visit of %1 is not signed.").arg(dateText(latest.date)));
    }
    Json json{{"file", arguments.path}, {"visit", visit.date.toString(Qt::ISODate)}};
    json.update(signedJson(report));
    std::transform(versions.begin(), versions.end(), std::back_inserter(json["versions"]), signedJson);
    json["warnings"] = warnings;
    console.warn(warnings);
    console.answer(json, Tr::tr("Wrote %1.").arg(arguments.path) + ' ' + signatureText(report));
}

void writeReport(const ReportArguments& arguments, Console& console) {
    Clinic clinic = loadClinic(console.database());
    clinic.name = arguments.clinic.isEmpty() ? clinic.name : arguments.clinic;
    clinic.paper = arguments.paper.value_or(clinic.paper);
    clinic.language = console.language.isEmpty() ? clinic.language : console.language;
    const int pages =
        exportReport(console.database(), {arguments.patient, arguments.visit, clinic, arguments.isAnonymous},
                     arguments.path, console.progress());
    console.answer({{"file", arguments.path}, {"pages", pages}}, Tr::tr("Wrote %1.").arg(arguments.path));
}

} // namespace

void addReport(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<ReportArguments>();
    CLI::App* command =
        addCommand(app, "report", Tr::tr("Write a visit's waves, newest results and conclusion as a PDF"));
    addOption(command, "patient", arguments->patient, Tr::tr("The patient's id"))->required();
    addOption(command, "-o,--output", arguments->path, Tr::tr("The file to write"))->type_name("FILE.pdf")->required();
    addOption(command, "--visit", arguments->visit,
              Tr::tr("The day of the visit (default: the latest with recordings)"));
    addOption(command, "--clinic", arguments->clinic, Tr::tr("The clinic's name (default: as set in the window)"))
        ->type_name("NAME");
    addChoice(command, "--paper", arguments->paper, {{"a4", Clinic::Paper::A4}, {"letter", Clinic::Paper::Letter}},
              Tr::tr("The paper size (default: as set in the window, else A4)"));
    command->add_flag("--anonymous", arguments->isAnonymous,
                      Tr::tr("Leave out the id, the name, the birth date and text that may hold them").toStdString());
    CLI::Option* isSigned =
        command->add_flag("--signed", arguments->isSigned, Tr::tr("Write the stored PDF that was signed").toStdString())
            ->excludes("--clinic", "--paper", "--anonymous");
    command
        ->add_option("--signed-version", arguments->version,
                     Tr::tr("Which version (default: the newest)").toStdString())
        ->check(CLI::PositiveNumber)
        ->type_name("N")
        ->needs(isSigned);
    command->callback(
        [arguments, &console] { (arguments->isSigned ? writeSignedReport : writeReport)(*arguments, console); });
}

} // namespace aurium::cli
