#pragma once

#include "app/cli/console.h"
#include "app/cli/options.h"

// The functions that add commands to the parser, in the order of --help. Each is defined in a file of this folder.
#define AURIUM_COMMANDS(COMMAND)                                                                                       \
    COMMAND(addInspect)                                                                                                \
    COMMAND(addImport)                                                                                                 \
    COMMAND(addPatients)                                                                                               \
    COMMAND(addRecordingCommands)                                                                                      \
    COMMAND(addCohortCommands)                                                                                         \
    COMMAND(addEvaluateAndTrain)                                                                                       \
    COMMAND(addModel)                                                                                                  \
    COMMAND(addDiagnose)                                                                                               \
    COMMAND(addReport)                                                                                                 \
    COMMAND(addSign)                                                                                                   \
    COMMAND(addWaves)                                                                                                  \
    COMMAND(addMeasures)                                                                                               \
    COMMAND(addErp)                                                                                                    \
    COMMAND(addTfr)                                                                                                    \
    COMMAND(addGroups)                                                                                                 \
    COMMAND(addFeatures)                                                                                               \
    COMMAND(addStudy)                                                                                                  \
    COMMAND(addSimulate)                                                                                               \
    COMMAND(addBackupAndRestore)                                                                                       \
    COMMAND(addExport)                                                                                                 \
    COMMAND(addAuditTrail)

namespace aurium::cli {

#define AURIUM_DECLARE_COMMAND(add) void add(CLI::App& app, Console& console);
AURIUM_COMMANDS(AURIUM_DECLARE_COMMAND)
#undef AURIUM_DECLARE_COMMAND

} // namespace aurium::cli
