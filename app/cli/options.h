#pragma once

#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/formats/readers.h"

#include <CLI/CLI.hpp>
#include <QDate>

#include <memory>

// CLI11 in Qt's types. A command keeps its values in a shared struct that its callback owns.

namespace aurium::cli {

CLI::App* addCommand(CLI::App& parent, const char* name, const QString& help);

CLI::Option* addOption(CLI::App* command, const char* name, QString& value, const QString& help);
CLI::Option* addOption(CLI::App* command, const char* name, QStringList& values, const QString& help);
CLI::Option* addOption(CLI::App* command, const char* name, QDate& value, const QString& help);
void addReadOptions(CLI::App* command, ReadOptions& options);
/// Adds --match, whose value is for parseCovariates().
void addMatchOption(CLI::App* command, QString& covariates);
CLI::Option* addSeedOption(CLI::App* command, std::uint64_t& seed);

/// An option that takes one of a few words.
template <class Value>
CLI::Option* addChoice(CLI::App* command, const char* name, Value& target, std::map<std::string, Value> choices,
                       const QString& help) {
    const CLI::IsMember isChoice(choices);
    return command
        ->add_option_function<std::string>(
            name, [&target, choices = std::move(choices)](const std::string& word) { target = choices.at(word); },
            help.toStdString())
        ->check(isChoice)
        ->type_name("");
}

/// From KEY=VALUE. Throws UsageError.
QMap<QString, QString> parseAssignments(const QStringList& assignments);

/// "left", "right" or null.
Json earJson(Ear ear);

} // namespace aurium::cli
