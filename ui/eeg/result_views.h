#pragma once

#include "ui/common/widgets.h"
#include "ui/figures/eeg_figures.h"
#include "ui/plots/plot.h"

namespace aurium {

class PeakPanel;

/// A view of one patient's analysis or of two groups', at a site that the user chooses. It draws when it is in view.
class ResultView : public QWidget {
public:
    /// Shows these analyses, which must stay alive until the next call.
    void showSubjects(EegSubjects subjects);

protected:
    explicit ResultView(Region usualRegion);

    void showEvent(QShowEvent* event) override;
    /// Draws the view. `isNew` says that the subjects have changed, and not just a choice.
    virtual void draw(bool isNew) = 0;
    void redrawOnChangeOf(QComboBox* choice);

    [[nodiscard]] const EegSubjects& subjects() const { return m_subjects; }
    [[nodiscard]] const ScalpProjector& projector() const { return m_projector.value(); }
    [[nodiscard]] QComboBox* siteChoice() const { return m_site; }
    [[nodiscard]] Site site() const;
    /// Returns whether the subjects have been drawn, so that the other getters hold.
    [[nodiscard]] bool isDrawn() const { return !m_stale && !m_subjects.members.empty(); }

private:
    void drawIfStale();

    Region m_usualRegion;
    EegSubjects m_subjects;
    QStringList m_channels;
    std::optional<ScalpProjector> m_projector;
    QComboBox* m_site;
    bool m_stale = false;
};

/// Returns a view of the averages, and a scalp map that follows the pointer. For a patient it takes in the panel of
/// their peaks, whose marks can then be dragged.
ResultView* makeErpView(PeakPanel* peaks = nullptr);
ResultView* makeTimeFrequencyView();
/// Returns a view of the spectrum, and of the bands' power over the scalp.
ResultView* makeSpectrumView();

} // namespace aurium
