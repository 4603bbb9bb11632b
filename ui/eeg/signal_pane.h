#pragma once

#include "ui/common/widgets.h"
#include "ui/figures/signal_figure.h"
#include "ui/plots/plot.h"

#include <QScrollBar>
#include <QSpinBox>

namespace aurium {

constexpr double usualSeconds = 10;

/// Scrolls through a signal: its channels stacked, with events and shaded stretches.
class SignalPane : public QWidget {
public:
    /// `usualChannels` is the number of channels in view at first.
    explicit SignalPane(int usualChannels);

    /// Keeps the place and the zoom unless `fromStart`. The signal may be null. `title` words the plot's title.
    void showSignal(std::shared_ptr<const BrowsedSignal> signal, std::function<QString()> title, bool simulated,
                    bool fromStart);
    /// Shades these stretches, which are in seconds and in time order.
    void shade(std::vector<Span> stretches);
    void showSpan(Span seconds);
    void addControl(QWidget* control) { m_plot->addControl(control); }
    /// While `onMarked` is set, a drag gives it a stretch in seconds instead of panning, and a click an empty one.
    void markWith(const std::function<void(Span)>& onMarked);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] Figure visibleFigure() const;
    void draw();

    int m_usualChannels;
    std::shared_ptr<const BrowsedSignal> m_signal;
    std::function<QString()> m_title = [] { return QString(); };
    bool m_simulated = false;
    std::vector<Span> m_shaded;
    Span m_seconds;
    double m_grabbedSeconds = 0;
    Plot* m_plot;
    QComboBox* m_spacing;
    QSpinBox* m_channels;
    QScrollBar* m_time;
    QScrollBar* m_firstChannel;
};

} // namespace aurium
