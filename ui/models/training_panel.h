#pragma once

#include "core/store/cohorts.h"
#include "core/workflows/training.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"
#include "ui/models/group_widgets.h"
#include "ui/models/settings_form.h"
#include "ui/plots/plot.h"

#include <QLineEdit>
#include <QSpinBox>
#include <QStackedWidget>

namespace aurium {

/// Trains a model on the chosen cohort, and shows a network's loss as it learns.
class TrainingPanel : public QWidget {
public:
    explicit TrainingPanel(Workspace& workspace);

    void showCohort(const CohortListing& cohort, const QStringList& otherCohorts);
    void showModels(const std::vector<ModelCard>& models);

    std::function<void(const QString& name)> onTrained;

private:
    QWidget* makeAdvancedSection();
    [[nodiscard]] Modality modality() const { return static_cast<Modality>(m_signal->currentIndex()); }
    void showLabels(const QStringList& labels, bool isNewCohort);
    /// Returns why the labels do not make two groups yet; empty if they do.
    [[nodiscard]] QString obstacle() const;
    void updateForm();
    [[nodiscard]] QString modelName() const;
    [[nodiscard]] TrainingRequest request() const;
    void audit();
    void train();

    Workspace& m_workspace;
    QString m_cohort;
    QStringList m_takenNames;
    bool m_training = false;
    bool m_simulated = false;
    /// Whether the labels are more than two numbers, which a cut-off splits.
    bool m_hasScores = false;
    std::vector<EpochLoss> m_losses;

    QFormLayout* m_form;
    QComboBox* m_signal;
    QComboBox* m_kind;
    QLabel* m_kindSummary;
    QComboBox* m_positive;
    QComboBox* m_negative;
    QDoubleSpinBox* m_cutOff;
    MatchChoice* m_match;
    QLineEdit* m_name;
    QComboBox* m_scheme;
    QSpinBox* m_folds;
    QSpinBox* m_seed;
    QFormLayout* m_advanced;
    SettingsForm m_settings;
    QLabel* m_obstacle;
    QPushButton* m_audit;
    QPushButton* m_train;
    QPushButton* m_showAdvanced;
    QStackedWidget* m_lower;
    QLabel* m_noCurves;
    Plot* m_loss;
};

} // namespace aurium
