#include "ui/shell/backup_actions.h"

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/backups.h"
#include "core/store/erasing.h"
#include "core/store/signed_reports.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QSpinBox>
#include <QTimer>

namespace aurium {
namespace {

QTableWidget* makeBackupTable(const std::vector<Backup>& backups, const QString& usualFolder) {
    QTableWidget* table = makeTable("backups", Tr::tr("Backups"));
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setMinimumSize(620, 240);
    std::vector<QStringList> rows{{Tr::tr("Made"), Tr::tr("Size"), Tr::tr("File")}};
    for (const auto& [path, madeAt, bytes] : backups) {
        rows.push_back({bytes > 0 ? dateText(madeAt.date()) + madeAt.toString(", HH:mm") : Tr::tr("Out of reach"),
                        bytes > 0 ? bytesText(std::max(static_cast<double>(bytes), 1e6)) : QString(),
                        QFileInfo(path).path() == usualFolder ? QFileInfo(path).fileName() : path});
    }
    fillTable(table, rows);
    return table;
}

/// It stays disabled while the database cannot be opened.
QSpinBox* makeDailyCount(Workspace& workspace) {
    auto* count = named(new QSpinBox, "dailyBackups", Tr::tr("Daily backups to keep"));
    count->setRange(0, 365);
    count->setSpecialValueText(Tr::tr("None"));
    count->setKeyboardTracking(false);
    count->setEnabled(false);
    workspace.load(count, dailyBackupsKept, [count, &workspace](int kept) {
        count->setValue(kept);
        count->setEnabled(true);
        QObject::connect(count, &QSpinBox::valueChanged, count, [&workspace](int wanted) {
            workspace.edit(Tr::tr("Backups"), [wanted](Database& database) { setDailyBackupsKept(database, wanted); });
        });
    });
    return count;
}

} // namespace

BackupActions::BackupActions(Workspace& workspace, QWidget* window)
    : QObject(window), m_workspace(workspace), m_window(window) {}

void BackupActions::addTo(QMenu& menu) {
    menu.addAction(Tr::tr("&Back up…"), this, &BackupActions::backUpByHand)->setObjectName("backUp");
    menu.addAction(Tr::tr("Backups and &restore…"), this, &BackupActions::openList)->setObjectName("showBackups");
}

void BackupActions::startDaily(std::chrono::milliseconds delay) {
    auto* hourly = new QTimer(this);
    connect(hourly, &QTimer::timeout, this, &BackupActions::backUpIfDue);
    hourly->start(std::chrono::hours(1));
    QTimer::singleShot(delay, this, &BackupActions::finishErasureThenBackUp);
}

/// In that order, or the backup would copy what is left of the patient.
void BackupActions::finishErasureThenBackUp() {
    m_workspace.load(this, isErasureUnfinished, [this](bool isUnfinished) {
        if (!isUnfinished) {
            backUpIfDue();
            return;
        }
        m_workspace.run(
            Tr::tr("Erasing the patient"), this,
            [](Database& database, const Progress& progress) {
                finishErasure(database, progress);
                return true;
            },
            [this](bool /*finished*/) { backUpIfDue(); });
    });
}

void BackupActions::backUpByHand() {
    const QString title = Tr::tr("Back up");
    const QString stem =
        QFileInfo(m_workspace.databasePath()).completeBaseName() + QDate::currentDate().toString("-yyyy-MM-dd");
    chooseToSave(m_window, title, stem, "db", [this, title](const QString& path) {
        m_workspace.run(
            title, this,
            [path](Database& database, const Progress& progress) {
                backUp(database, path, progress);
                return Tr::tr("Wrote %1.").arg(path);
            },
            [this](const QString& news) { m_workspace.notify(news); });
    });
}

void BackupActions::backUpIfDue() {
    m_workspace.load(this, isDailyBackupDue, [this](bool due) {
        if (due) {
            m_workspace.run(
                Tr::tr("Daily backup"), this,
                [](Database& database, const Progress& progress) {
                    makeDailyBackup(database, progress);
                    return Tr::tr("The daily backup has been made.");
                },
                [this](const QString& news) { m_workspace.notify(news); });
        }
    });
}

void BackupActions::openList() {
    const QString folder = backupFolderOf(m_workspace.databasePath());
    const auto backups = listBackups(m_workspace.databasePath());
    QTableWidget* table = makeBackupTable(backups, folder);
    QPushButton* other = makeButton("restoreOther", Tr::tr("Restore another file…"));
    QLabel* advice = makeParagraph(
        Tr::tr(
            "Daily backups are kept in %1. They are on the same disk as the database, so back up to another one too.")
            .arg(folder),
        TextRole::Muted);
    QLabel* none = makeParagraph(Tr::tr("There is no backup yet. Choose Back up in the File menu to make one now."));
    QLayout* form =
        vbox({advice,
              {table, 1},
              none,
              hbox({makeLabel(Tr::tr("Daily backups to keep")), makeDailyCount(m_workspace), Stretch{}, other})});
    QDialog* dialog = openForm(
        m_window, "backupList", Tr::tr("Backups"), form,
        [this, table, backups](QDialog* list) { confirmRestore(backups.at(table->currentRow()).path, list); },
        Tr::tr("Restore…"));
    dialog->findChild<QPushButton*>("cancelForm")->setText(Tr::tr("Close"));
    dialog->findChild<QPushButton*>("saveForm")->setEnabled(!backups.empty());
    table->setCurrentCell(0, 0);
    table->setVisible(!backups.empty());
    none->setVisible(backups.empty());
    dialog->adjustSize();
    connect(other, &QPushButton::clicked, dialog, [this, dialog] {
        chooseToOpen(dialog, Tr::tr("Restore"), QFileDialog::ExistingFile, {},
                     [this, dialog](const QStringList& paths) { confirmRestore(paths.value(0), dialog); });
    });
}

void BackupActions::confirmRestore(const QString& path, QDialog* list) {
    if (m_workspace.hasRunningJobs()) {
        showMessage(list, Tr::tr("Restore"), Tr::tr("A job is still running. Wait for it, or cancel it."));
        return;
    }
    m_workspace.runUnopened(
        Tr::tr("Checking the backup"), list,
        [path, database = m_workspace.databasePath()](const Progress&) {
            return lostReportsText(signedReportsLostByRestoring(database, path));
        },
        [this, path, list](const QString& lostReports) { askToRestore(path, lostReports, list); });
}

void BackupActions::askToRestore(const QString& path, const QString& lostReports, QDialog* list) {
    confirm(list, Tr::tr("Go back to %1?").arg(QFileInfo(path).fileName()),
            Tr::tr("All that was added since leaves the database, and patients who were deleted since come back. The "
                   "present state is backed up first.") +
                (lostReports.isEmpty() ? QString() : "\n\n" + lostReports),
            Tr::tr("Restore"), [this, path, list] {
                list->accept();
                m_workspace.runUnopened(
                    Tr::tr("Restore"), this,
                    [path, database = m_workspace.databasePath()](const Progress& progress) {
                        return restoredText(path, restoreBackup(database, path, progress));
                    },
                    [this](const QString& news) { showMessage(m_window, Tr::tr("Restore"), news); });
            });
}

} // namespace aurium
