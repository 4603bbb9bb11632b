#pragma once

#include "ui/import/import_actions.h"

#include <QStackedWidget>
#include <QTabWidget>

namespace aurium {

class CohortPanel;
class SavedModels;
class TrainingPanel;

/// Cohorts and training on one tab, saved models on the other.
class ModelsPage : public QWidget {
public:
    ModelsPage(Workspace& workspace, ImportActions& importActions);

    /// Loads a model file, and asks for one if `path` is empty.
    void loadModelFile(const QString& path = {});

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Reloads the page if it is in view. A large cohort's table is too costly to fill otherwise.
    void reload();

    Workspace& m_workspace;
    QTabWidget* m_tabs;
    QStackedWidget* m_cohortsOrAdvice;
    CohortPanel* m_cohorts;
    TrainingPanel* m_training;
    SavedModels* m_saved;
};

} // namespace aurium
