#pragma once

#include "ui/common/widgets.h"
#include "ui/figures/eeg_figures.h"
#include "ui/plots/plot.h"

namespace aurium {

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

private:
    void drawIfStale();

    Region m_usualRegion;
    EegSubjects m_subjects;
    QStringList m_channels;
    std::optional<ScalpProjector> m_projector;
    QComboBox* m_site;
    bool m_stale = false;
};

/// Returns a view of the averages with their peaks and measures, and a scalp map that follows the pointer.
ResultView* makeErpView();
ResultView* makeTimeFrequencyView();
/// Returns a view of the spectrum, and of the bands' power over the scalp.
ResultView* makeSpectrumView();

} // namespace aurium
