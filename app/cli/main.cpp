#include "app/cli/commands.h"
#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/system.h"
#include "core/ml/dataset/cohort_audit.h"

#include <QGuiApplication>
#include <QLoggingCategory>

namespace aurium::cli {
namespace {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

void describeCommands(CLI::App& app, Console& console) {
    app.description(Tr::tr("Aurium: tinnitus electrophysiology on the command line.").toStdString());
    app.set_version_flag("--version", programVersion().toStdString());
    app.require_subcommand(1);
    app.get_formatter()->column_width(34);
    // Subcommands inherit these three.
    app.allow_windows_style_options(false);
    app.fallthrough();
    app.footer(
        Tr::tr("Every command takes --db FILE and --json. Exit status: 0 done, 1 refused or failed, 2 wrong usage.")
            .toStdString());
    addOption(&app, "--db", console.databasePath,
              Tr::tr("The database, created when absent (default: %1)").arg(defaultDatabasePath()))
        ->type_name("FILE");
    app.add_flag("--json", console.wantsJson, Tr::tr("Print one JSON document").toStdString());
    std::vector<std::string> known;
    for (const QString& language : languages()) {
        known.push_back(language.toStdString());
    }
    addOption(&app, "--language", console.language, Tr::tr("Of messages and reports. JSON and CSV stay in English"))
        ->check(CLI::IsMember(known))
        ->type_name("");
#define AURIUM_ADD_COMMAND(add) add(app, console);
    AURIUM_COMMANDS(AURIUM_ADD_COMMAND)
#undef AURIUM_ADD_COMMAND
}

/// Found ahead of the parser, whose help is in that language too.
QString languageOfMessages(const QStringList& arguments) {
    const QString joined = arguments.join('=');
    return arguments.contains("--json") ? english : joined.section("=--language=", 1).section('=', 0, 0);
}

ExitStatus run(const QStringList& arguments) {
    Console console;
    CLI::App app("", "aurium-cli");
    try {
        describeCommands(app, console);
        // The parser takes them last first, without the program's name.
        std::vector<std::string> reversed;
        std::transform(arguments.rbegin(), std::prev(arguments.rend()), std::back_inserter(reversed),
                       std::mem_fn(&QString::toStdString));
        app.parse(reversed);
        return Done;
    } catch (const CLI::Success& request) {
        app.exit(request);
        return Done;
    } catch (const CLI::ParseError& error) {
        const auto unknown = app.remaining(true);
        const QString cause =
            unknown.empty() ? error.what() : Tr::tr("%1 was not expected").arg(unknown.front().c_str());
        console.wantsJson = app.count("--json") > 0;
        console.fail(Tr::tr("%1. Add --help to see what the command takes.").arg(cause));
        return WrongUsage;
    } catch (const AuditError& error) {
        console.fail(error.message(), {{"audit", {{"warnings", error.warnings()}}}});
        return Failed;
    } catch (const UsageError& error) {
        console.fail(error.message());
        return WrongUsage;
    } catch (const std::exception& error) {
        console.fail(describe(error));
        return Failed;
    }
}

} // namespace
} // namespace aurium::cli

// NOLINTNEXTLINE(bugprone-exception-escape): only a failure to report a failure gets past run().
int main(int argc, char** argv) {
    // The report needs fonts but no display. Qt gets no arguments, because it would take --name for its own.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    const QStringList arguments = aurium::programArguments(argc, argv);
    aurium::useUtf8OnConsole();
    int noArguments = 1;
    // Qt would warn that there is no desktop session, which is how this program is meant to run.
    QLoggingCategory::setFilterRules("default.warning=false");
    const QGuiApplication application(noArguments, argv);
    QLoggingCategory::setFilterRules({});
    aurium::setUpApplication(aurium::cli::languageOfMessages(arguments));
    return aurium::cli::run(arguments);
}
