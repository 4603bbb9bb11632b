#pragma once

#include "core/results/model_card.h"
#include "ui/common/widgets.h"
#include "ui/plots/plot.h"

#include <QTextBrowser>

namespace aurium {

/// One model's ROC curves, confusion matrix, calibration and card.
class ModelView : public QWidget {
public:
    ModelView();

    void showCard(const ModelCard& card);

protected:
    void changeEvent(QEvent* event) override;

private:
    void drawRoc();
    void showConfusion();
    void showCardText();

    std::optional<ModelCard> m_card;
    QLabel* m_title;
    QLabel* m_simulated;
    QLabel* m_headline;
    QLabel* m_audit;
    QComboBox* m_rocView;
    Plot* m_roc;
    QComboBox* m_confusionUnit;
    QTableWidget* m_confusion;
    Plot* m_calibration;
    QTextBrowser* m_text;
};

} // namespace aurium
