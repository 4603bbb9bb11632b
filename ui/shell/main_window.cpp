#include "ui/shell/main_window.h"

#include "core/base/application.h"
#include "core/base/remote_folder.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/store/audit_trail.h"
#include "ui/common/dialogs.h"
#include "ui/features/features_page.h"
#include "ui/models/models_page.h"
#include "ui/patients/patients_page.h"
#include "ui/shell/appearance.h"
#include "ui/shell/backup_actions.h"
#include "ui/shell/clinic_form.h"
#include "ui/shell/job_strip.h"
#include "ui/shell/manual_window.h"
#include "ui/studies/studies_page.h"

#include <QActionGroup>
#include <QApplication>
#include <QCloseEvent>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QToolButton>

namespace aurium {
namespace {

/// Returns a drawing of resources/icons in every size that the build has rendered.
QIcon renderedIcon(const QString& name) {
    QIcon icon;
    for (const QFileInfo& picture : QDir(":/icons/" + name).entryInfoList()) {
        icon.addFile(picture.filePath());
    }
    return icon;
}

/// Returns a strip that shows only if the database is on a network share or in a synchronised folder.
QWidget* makeLocationWarning(Workspace& workspace) {
    QLabel* strip = makeParagraph({}, TextRole::Caution);
    strip->setObjectName("locationWarning");
    strip->hide();
    workspace.load(
        strip, [path = workspace.databasePath()](Database&) { return remoteDatabaseWarning(path); },
        [strip](const QString& warning) { showText(strip, warning); });
    return strip;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : m_workspace(workspace), m_import(new ImportActions(workspace, this)),
      m_backups(new BackupActions(workspace, this)), m_pages(new QStackedWidget),
      m_patients(new PatientsPage(workspace, *m_import)), m_models(new ModelsPage(workspace, *m_import)) {
    setWindowTitle(QFileInfo(workspace.databasePath()).fileName() + " – Aurium");
    setWindowIcon(renderedIcon("aurium"));
    constexpr QSize titleBarAndBorder(8, 40);
    resize(QSize(1366, 768).boundedTo(screen()->availableSize() - titleBarAndBorder));

    m_pages->setObjectName("pages");
    fillFileMenu(*menuBar()->addMenu(Tr::tr("&File")));
    QMenu& viewMenu = *menuBar()->addMenu(Tr::tr("&View"));
    QBoxLayout* content = vbox({makeLocationWarning(workspace), {m_pages, 1}, new JobStrip(workspace)});
    QBoxLayout* frame = hbox({makeNavigation(viewMenu), {content, 1}});
    content->setSpacing(0);
    frame->setSpacing(0);
    setCentralWidget(makePanel(frame));
    viewMenu.addAction(Tr::tr("&Find patient"), QKeySequence::Find, this, [this] {
        m_pages->setCurrentWidget(m_patients);
        m_patients->focusSearch();
    });
    viewMenu.addAction(Tr::tr("&Refresh"), QKeySequence::Refresh, &workspace, &Workspace::dataChanged);
    viewMenu.addSeparator();
    addThemeActions(viewMenu);
    viewMenu.addSeparator();
    addLanguageActions(*viewMenu.addMenu(Tr::tr("L&anguage")), [this] { changeLanguage(); });
    fillHelpMenu(*menuBar()->addMenu(Tr::tr("&Help")));

    m_import->onPatientAdded = [this](const QString& id, bool inCohort) {
        m_patients->choose(id);
        // Every page has a use for a cohort, but only one shows a patient.
        if (!inCohort) {
            m_pages->setCurrentWidget(m_patients);
        }
    };
    m_import->onModelFile = [this](const QString& path) { loadModelFile(path); };
    connect(&workspace, &Workspace::failed, this, &MainWindow::showFailure);
    const auto noteLatestChange = [this] {
        m_workspace.load(this, latestAuditKey, [this](Key key) { m_latestChange = key; });
    };
    connect(&workspace, &Workspace::dataChanged, this, noteLatestChange);
    noteLatestChange();
}

void MainWindow::importPaths(const QStringList& paths) {
    m_import->preview(paths);
}

void MainWindow::startDailyBackups(std::chrono::milliseconds delay) {
    m_backups->startDaily(delay);
}

QWidget* MainWindow::makeNavigation(QMenu& viewMenu) {
    auto* group = new QActionGroup(this);
    QBoxLayout* rail = vbox({Stretch{}});
    const auto addPage = [&](QWidget* page, const QString& name, const QString& text) {
        const int index = m_pages->addWidget(page);
        QAction* action = viewMenu.addAction(text, QKeySequence(QString("Ctrl+%1").arg(index + 1)), this,
                                             [this, page] { m_pages->setCurrentWidget(page); });
        action->setIcon(renderedIcon(name));
        action->setIconVisibleInMenu(false);
        action->setCheckable(true);
        action->setChecked(index == 0);
        group->addAction(action);
        auto* button = named(new QToolButton, name + "Page", action->iconText());
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setIconSize({24, 24});
        button->setFont(auriumFont(8.5, QFont::Medium));
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        rail->insertWidget(index, button);
    };
    addPage(m_patients, "patients", Tr::tr("&Patients"));
    addPage(m_models, "models", Tr::tr("&Models"));
    const auto openPatient = [this](const QString& id) {
        m_patients->choose(id);
        m_pages->setCurrentWidget(m_patients);
        emit m_workspace.dataChanged();
    };
    addPage(new FeaturesPage(m_workspace, openPatient), "features", Tr::tr("F&eatures"));
    addPage(new StudiesPage(m_workspace), "studies", Tr::tr("&Studies"));
    connect(m_pages, &QStackedWidget::currentChanged, group,
            [group](int index) { group->actions().at(index)->setChecked(true); });

    QWidget* navigation = makePanel(padded(rail, 6, 12, 6, 12));
    navigation->setObjectName("navigation");
    navigation->setFixedWidth(76);
    return navigation;
}

void MainWindow::fillFileMenu(QMenu& menu) {
    menu.addAction(Tr::tr("&Import files…"), QKeySequence::Open, this, [this] { m_import->chooseFiles(); });
    menu.addAction(Tr::tr("Import a &folder…"), QKeySequence("Ctrl+Shift+O"), this,
                   [this] { m_import->chooseFolder(); });
    menu.addAction(Tr::tr("&Add patient…"), QKeySequence::New, this, [this] {
        m_pages->setCurrentWidget(m_patients);
        m_patients->addPatient();
    });
    menu.addAction(Tr::tr("&Load a model file…"), this, [this] { loadModelFile(); });
    menu.addSeparator();
    menu.addActions(m_patients->reportActions());
    menu.addAction(Tr::tr("Report &settings…"), this, [this] { openClinicForm(this, m_workspace); })
        ->setObjectName("reportSettings");
    menu.addSeparator();
    m_backups->addTo(menu);
    menu.addSeparator();
    menu.addAction(Tr::tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::fillHelpMenu(QMenu& menu) {
    menu.addAction(Tr::tr("&Manual"), QKeySequence("F1"), this, [this] { openManual(this); });
    menu.addAction(Tr::tr("&About Aurium"), this, [this] {
        showMessage(
            this, Tr::tr("About Aurium"),
            QStringList{Tr::tr("Aurium %1, free software under the GNU GPL, version 3 or later.").arg(programVersion()),
                        researchNotice(), translationNotice(), Tr::tr("Database: %1").arg(m_workspace.databasePath())}
                .join("\n\n"));
    });
}

void MainWindow::changeLanguage() {
    const auto dialogs = findChildren<QDialog*>();
    const bool isBusy =
        m_workspace.hasRunningJobs() || std::any_of(dialogs.begin(), dialogs.end(), std::mem_fn(&QWidget::isVisible));
    if (onLanguageChosen && !isBusy) {
        afterSaving(onLanguageChosen, Tr::tr("Change the language"), onLanguageChosen);
    } else {
        showMessage(this, Tr::tr("Language"),
                    Tr::tr("A job or a dialog is open, so the language changes at the next start."));
    }
}

void MainWindow::loadModelFile(const QString& path) {
    m_pages->setCurrentWidget(m_models);
    m_models->loadModelFile(path);
}

void MainWindow::showFailure(const QString& title, const QString& message) {
    // A database that cannot be opened fails every page's load in the same words.
    for (const auto* open : findChildren<QMessageBox*>()) {
        if (open->isVisible() && open->text() == message) {
            return;
        }
    }
    QWidget* front = QApplication::activeWindow();
    showMessage(front != nullptr && front->parentWidget() != nullptr && qobject_cast<QMessageBox*>(front) == nullptr
                    ? front
                    : this,
                title.isEmpty() ? QStringLiteral("Aurium") : title, message);
}

void MainWindow::changeEvent(QEvent* event) {
    // The user may be coming back from the command line. Forgotten first, so that a failure is reported only once.
    if (event->type() == QEvent::ActivationChange && isActiveWindow() && m_latestChange) {
        m_workspace.load(this, latestAuditKey, [this, shown = std::exchange(m_latestChange, {})](Key key) {
            if (m_latestChange = key; key != shown) {
                emit m_workspace.dataChanged();
            }
        });
    }
    QMainWindow::changeEvent(event);
}

bool MainWindow::hasUnsavedWork() const {
    return m_workspace.hasPendingEdits() || !m_patients->conclusion().unsavedTexts().isEmpty();
}

void MainWindow::afterSaving(const std::function<void()>& then, const QString& action,
                             const std::function<void()>& allTheSame) {
    const auto goOn = [=](bool allSucceeded) {
        const QStringList unsaved = m_patients->conclusion().unsavedTexts();
        if (allSucceeded && unsaved.isEmpty()) {
            then();
        } else {
            confirm(this, Tr::tr("Some of your work could not be saved. Go on, and lose it?"), unsaved.join("\n\n"),
                    action, allTheSame);
        }
    };
    m_patients->conclusion().save();
    disconnect(m_awaitingEdits);
    if (m_workspace.hasPendingEdits()) {
        m_workspace.notify(Tr::tr("Saving…"));
        m_awaitingEdits = connect(&m_workspace, &Workspace::editsFinished, this, goOn, Qt::SingleShotConnection);
    } else {
        goOn(/*allSucceeded=*/true);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    const auto quit = [this] {
        m_quitConfirmed = true;
        close();
    };
    if (m_quitConfirmed || (!hasUnsavedWork() && !m_workspace.hasRunningJobs())) {
        saveLayout(*this);
        event->accept();
        return;
    }
    event->ignore();
    if (hasUnsavedWork()) {
        afterSaving([this] { close(); }, Tr::tr("Quit"), quit);
        return;
    }
    confirm(this, Tr::tr("A job is still running. Quit all the same?"),
            Tr::tr("It will be cancelled, and nothing of it is stored."), Tr::tr("Quit"), quit);
}

} // namespace aurium
