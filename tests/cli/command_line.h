#pragma once

#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"

#include <QProcess>

namespace aurium::test {

/// Runs the built aurium-cli on a database of the test's own.
class CommandLine : public testing::Test {
public:
    Scratch scratch;

    [[nodiscard]] Outcome run(const QStringList& arguments) const {
        return runProgram(builtProgram("aurium-cli"), QStringList{"--db", scratch.path("a.db")} + arguments);
    }

    /// Runs it with these variables added to its environment.
    [[nodiscard]] Outcome runWith(const QMap<QString, QString>& variables, const QStringList& arguments) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const auto& [name, value] : variables.asKeyValueRange()) {
            environment.insert(name, value);
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(builtProgram("aurium-cli"), QStringList{"--db", scratch.path("a.db")} + arguments);
        EXPECT_TRUE(process.waitForFinished(-1));
        return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
    }

    /// The answer of a command that must succeed.
    // NOLINTNEXTLINE(modernize-use-nodiscard): some commands are run for their effect alone.
    Json answer(const QStringList& arguments) const {
        const Outcome outcome = run(arguments + QStringList{"--json"});
        EXPECT_EQ(outcome.status, 0) << outcome.errors.toStdString();
        return outcome.json();
    }
};

} // namespace aurium::test
