#include "app/cli/options.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace aurium::cli {

CLI::App* addCommand(CLI::App& parent, const char* name, const QString& help) {
    return parent.add_subcommand(name, help.toStdString());
}

CLI::Option* addOption(CLI::App* command, const char* name, QString& value, const QString& help) {
    return command->add_option_function<std::string>(
        name,
        [&value, name](const std::string& text) {
            // An unset shell variable must not quietly select the default.
            if (text.empty()) {
                throw UsageError(Tr::tr("%1 is empty.").arg(name), Tr::tr("Give it a value."));
            }
            value = QString::fromStdString(text);
        },
        help.toStdString());
}

CLI::Option* addOption(CLI::App* command, const char* name, QStringList& values, const QString& help) {
    return command->add_option_function<std::vector<std::string>>(
        name,
        [&values](const std::vector<std::string>& texts) {
            std::transform(texts.begin(), texts.end(), std::back_inserter(values), QString::fromStdString);
        },
        help.toStdString());
}

CLI::Option* addOption(CLI::App* command, const char* name, QDate& value, const QString& help) {
    const auto parse = [&value](const std::string& text) {
        value = QDate::fromString(QString::fromStdString(text), Qt::ISODate);
        if (!value.isValid()) {
            throw UsageError(Tr::tr("%1 is no date.").arg(quoted(QString::fromStdString(text))),
                             Tr::tr("Write dates like 2024-01-31."));
        }
    };
    return command->add_option_function<std::string>(name, parse, help.toStdString())->type_name("YYYY-MM-DD");
}

void addReadOptions(CLI::App* command, ReadOptions& options) {
    command
        ->add_option("--rate", options.sampleRateHz, Tr::tr("Sample rate of a table that has no times").toStdString())
        ->type_name("HZ")
        ->check(CLI::PositiveNumber.description(""));
    addOption(command, "--sheet", options.sheet, Tr::tr("The one sheet of a workbook to read"))->type_name("NAME");
    addOption(command, "--subject", options.subject, Tr::tr("The one patient to read from a file of several"))
        ->type_name("ID");
    std::vector<std::string> codePages;
    for (const QString& name : legacyCodePages()) {
        codePages.push_back(name.toStdString());
    }
    addOption(command, "--encoding", options.codePage,
              Tr::tr("Of a table that is not Unicode: %1").arg(legacyCodePages().join(", ")))
        ->type_name("NAME")
        ->check(CLI::IsMember(codePages, CLI::ignore_case).description(""));
}

void addMatchOption(CLI::App* command, QString& covariates) {
    addOption(command, "--match", covariates, Tr::tr("Draw groups that are matched on any of these"))
        ->type_name("age,sex,hearing,site");
}

CLI::Option* addSeedOption(CLI::App* command, std::uint64_t& seed) {
    return command
        ->add_option("--seed", seed, Tr::tr("The same seed gives the same numbers (default: 1)").toStdString())
        ->type_name("N")
        ->check(CLI::NonNegativeNumber.description(""));
}

QMap<QString, QString> parseAssignments(const QStringList& assignments) {
    QMap<QString, QString> values;
    for (const QString& assignment : assignments) {
        if (!assignment.contains('=')) {
            throw UsageError(Tr::tr("%1 sets nothing.").arg(quoted(assignment)), Tr::tr("Write --set KEY=VALUE."));
        }
        values.insert(assignment.section('=', 0, 0).trimmed(), assignment.section('=', 1));
    }
    return values;
}

Json earJson(Ear ear) {
    return ear == Ear::Unknown ? Json() : Json(earKey(ear));
}

} // namespace aurium::cli
