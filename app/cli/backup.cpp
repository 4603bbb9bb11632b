#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/store/backups.h"
#include "core/store/signed_reports.h"

namespace aurium::cli {

void addBackupAndRestore(CLI::App& app, Console& console) {
    const auto path = std::make_shared<QString>();
    CLI::App* save = addCommand(app, "backup", Tr::tr("Copy the database into one file, while work goes on"));
    addOption(save, "file", *path, Tr::tr("The file to write"))->required();
    save->callback([path, &console] {
        // A mistyped --db must not replace a good backup by an empty one.
        if (!console.hasDatabase()) {
            throw FileError(console.databaseFile(), Tr::tr("There is no such file."),
                            Tr::tr("Check the name and the folder."));
        }
        backUp(console.database(), *path, console.progress());
        console.answer({{"file", *path}}, Tr::tr("Wrote %1.").arg(*path));
    });

    CLI::App* restore = addCommand(app, "restore", Tr::tr("Go back to a backup; the present state is backed up first"));
    addOption(restore, "file", *path, Tr::tr("A file from backup"))->required();
    const CLI::Option* yes =
        restore->add_flag("--yes")->description(Tr::tr("Go on even if that takes signed reports away").toStdString());
    restore->callback([path, yes, &console] {
        console.warnOfRemoteDatabase();
        const QStringList lost = signedReportsLostByRestoring(console.databaseFile(), *path);
        if (!lost.isEmpty() && yes->count() == 0) {
            throw Error(lostReportsText(lost) + '\n' + Tr::tr("Nothing was changed."), Tr::tr("Add --yes to go on."));
        }
        const QString former = restoreBackup(console.databaseFile(), *path, console.progress());
        console.answer(
            {{"file", *path}, {"former", former.isEmpty() ? Json() : Json(former)}, {"signed_reports_removed", lost}},
            restoredText(*path, former));
    });
}

} // namespace aurium::cli
