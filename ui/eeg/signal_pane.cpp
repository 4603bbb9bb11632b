#include "ui/eeg/signal_pane.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {
namespace {

constexpr int scrollStepsPerSecond = 100;

int scrollSteps(double seconds) {
    return static_cast<int>(std::lround(seconds * scrollStepsPerSecond));
}

} // namespace

SignalPane::SignalPane(int usualChannels)
    : m_usualChannels(usualChannels), m_plot(new Plot("signalPlot", Tr::tr("The EEG's channels"))),
      m_spacing(makeChoice("spacing", Tr::tr("Space between channels"))),
      m_channels(named(new QSpinBox, "shownChannels", Tr::tr("Channels in view"))),
      m_time(named(new QScrollBar(Qt::Horizontal), "signalTime", Tr::tr("Time"))),
      m_firstChannel(named(new QScrollBar(Qt::Vertical), "firstChannel", Tr::tr("Channels"))) {
    m_spacing->setMinimumContentsLength(6);
    m_channels->setSuffix(Tr::tr(" channels"));
    m_time->setFocusPolicy(Qt::StrongFocus);
    m_plot->addControl(m_channels);
    m_plot->addControl(m_spacing);
    QBoxLayout* layout = vbox({{hbox({{m_plot, 1}, m_firstChannel}), 1}, m_time});
    layout->setSpacing(2);
    setLayout(layout);

    m_plot->onSpanWanted = [this](Span seconds) {
        showSpan({seconds.from, seconds.to > seconds.from ? seconds.to : seconds.from + usualSeconds});
    };
    connect(m_time, &QScrollBar::valueChanged, this, [this](int steps) {
        const double from = static_cast<double>(steps) / scrollStepsPerSecond;
        showSpan({from, from + m_seconds.to - m_seconds.from});
    });
    connect(m_spacing, &QComboBox::activated, this, &SignalPane::draw);
    connect(m_channels, &QSpinBox::valueChanged, this, &SignalPane::draw);
    connect(m_firstChannel, &QScrollBar::valueChanged, this, &SignalPane::draw);
}

void SignalPane::showSignal(std::shared_ptr<const BrowsedSignal> signal, std::function<QString()> title, bool simulated,
                            bool fromStart) {
    m_signal = std::move(signal);
    m_title = std::move(title);
    m_simulated = simulated;
    if (m_signal) {
        const QSignalBlocker quiet(m_channels);
        const bool showedAll = m_channels->value() == m_channels->maximum();
        m_channels->setRange(1, static_cast<int>(m_signal->eeg().channels.size()));
        m_channels->setValue(fromStart ? m_usualChannels
                                       : std::max(m_channels->value(), showedAll ? m_usualChannels : 1));
    }
    if (m_signal && fromStart) {
        m_spacing->clear();
        const double usual = m_signal->usualSpacingMicrovolts();
        for (const double factor : {0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 50.0}) {
            m_spacing->addItem(Tr::tr("%1 µV").arg(numberText(factor * usual)), factor * usual);
        }
        m_spacing->setCurrentIndex(m_spacing->findData(usual));
        m_seconds = {0, usualSeconds};
    }
    showSpan(m_seconds);
}

void SignalPane::shade(std::vector<Span> stretches) {
    m_shaded = std::move(stretches);
}

void SignalPane::markWith(const std::function<void(Span)>& onMarked) {
    m_plot->onGrabbed = [this, isMarking = static_cast<bool>(onMarked)](QPointF pixel) {
        const double left = m_plot->pixelOf({m_seconds.from, 0}).x();
        const double share = (pixel.x() - left) / (m_plot->pixelOf({m_seconds.to, 0}).x() - left);
        m_grabbedSeconds = m_seconds.from + std::clamp(share, 0.0, 1.0) * (m_seconds.to - m_seconds.from);
        return isMarking && m_signal;
    };
    m_plot->onDropped = [this, onMarked](double seconds) {
        onMarked({std::min(m_grabbedSeconds, seconds), std::max(m_grabbedSeconds, seconds)});
    };
    m_plot->onClicked = [this, onMarked](QPointF /*pixel*/) {
        if (onMarked && m_signal) {
            onMarked({m_grabbedSeconds, m_grabbedSeconds});
        }
    };
}

void SignalPane::showSpan(Span seconds) {
    if (m_signal) {
        const Eeg& eeg = m_signal->eeg();
        const double whole = static_cast<double>(eeg.microvolts.cols()) / eeg.sampleRateHz;
        const double length = std::min(std::max(seconds.to - seconds.from, 20 / eeg.sampleRateHz), whole);
        const double from = std::clamp(seconds.from, 0.0, whole - length);
        m_seconds = {from, from + length};

        const QSignalBlocker quiet(m_time);
        m_time->setRange(0, scrollSteps(whole - length));
        m_time->setPageStep(scrollSteps(length));
        m_time->setSingleStep(std::max(scrollSteps(length / 10), 1));
        m_time->setValue(scrollSteps(from));
        m_time->setVisible(m_time->maximum() > 0);
    }
    draw();
}

void SignalPane::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    draw();
}

Figure SignalPane::visibleFigure() const {
    Figure figure;
    figure.isPicture = true;
    if (m_signal) {
        figure = m_signal->figure({m_seconds, m_firstChannel->value(), m_channels->value(),
                                   m_spacing->currentData().toDouble(), std::max(width() - 60, 200)});
        for (const auto& [from, to] : m_shaded) {
            if (to > m_seconds.from && from < m_seconds.to) {
                figure.bands.push_back({from, to});
            }
        }
    }
    figure.title = m_title();
    figure.simulated = m_simulated;
    return figure;
}

void SignalPane::draw() {
    if (m_signal) {
        const QSignalBlocker quiet(m_firstChannel);
        m_firstChannel->setRange(0, m_channels->maximum() - m_channels->value());
        m_firstChannel->setPageStep(m_channels->value());
        m_firstChannel->setVisible(m_firstChannel->maximum() > 0);
    }
    m_plot->setFigure(withEnglishCopy([this] { return visibleFigure(); }));
}

} // namespace aurium
