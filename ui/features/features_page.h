#pragma once

#include "ui/features/insight_views.h"
#include "ui/features/map_view.h"

#include <QStackedWidget>
#include <QTabWidget>

namespace aurium {

/// What a saved model has learned, seen on a cohort's samples.
class FeaturesPage : public QWidget {
public:
    FeaturesPage(Workspace& workspace, std::function<void(const QString&)> openPatient);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The results that do not depend on the chosen fold.
    struct Insights {
        std::shared_ptr<const Inspection> inspection;
        std::optional<TrendContrast> trend;
        std::optional<LayerSpectra> spectra;
    };

    void reload();
    void chooseOwnCohort();
    void inspectChosen();
    void showInsights(Insights insights);
    void loadFold();
    void exportCsv(bool withFeatures);
    void whileRunning(const Job* job);

    Workspace& m_workspace;
    std::vector<ModelCard> m_cards;
    Insights m_insights;
    std::shared_ptr<const FoldMaps> m_maps;
    int m_jobs = 0;
    QComboBox* m_model;
    QComboBox* m_cohort;
    QComboBox* m_second;
    QComboBox* m_fold;
    QPushButton* m_inspect;
    QWidget* m_controls = nullptr;
    QStackedWidget* m_content;
    QTabWidget* m_tabs;
    QLabel* m_status;
    MapView* m_mapView;
    CodeView* m_codeView;
    TrendContrastView* m_trendView;
    NetworkView* m_networkView;
    OutcomeView* m_outcomeView;
};

} // namespace aurium
