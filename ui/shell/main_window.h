#pragma once

#include "ui/common/workspace.h"

#include <QMainWindow>
#include <QStackedWidget>

namespace aurium {

class BackupActions;
class ImportActions;
class ModelsPage;
class PatientsPage;

/// The frame around the pages: menus, navigation and the job strip. The workspace must outlive it.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(Workspace& workspace);

    /// Opens the import preview.
    void importPaths(const QStringList& paths);

    /// See BackupActions::startDaily().
    void startDailyBackups(std::chrono::milliseconds delay);

    /// Called when the window can be replaced by one in the language just chosen.
    std::function<void()> onLanguageChosen;

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QWidget* makeNavigation(QMenu& viewMenu);
    void fillFileMenu(QMenu& menu);
    void fillHelpMenu(QMenu& menu);
    void changeLanguage();
    [[nodiscard]] bool hasUnsavedWork() const;
    /// Calls `then` once all that was typed is stored. If some cannot be, it asks whether to do `action` all the same.
    void afterSaving(const std::function<void()>& then, const QString& action, const std::function<void()>& allTheSame);
    void loadModelFile(const QString& path = {});
    void showFailure(const QString& title, const QString& message);

    Workspace& m_workspace;
    ImportActions* m_import;
    BackupActions* m_backups;
    QStackedWidget* m_pages;
    PatientsPage* m_patients;
    ModelsPage* m_models;
    /// The audit trail's latest entry when the pages were last loaded. Empty until the database has answered.
    std::optional<Key> m_latestChange;
    QMetaObject::Connection m_awaitingEdits;
    bool m_quitConfirmed = false;
};

} // namespace aurium
