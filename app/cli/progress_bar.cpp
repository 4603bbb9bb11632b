#include "app/cli/progress_bar.h"

#include "core/base/system.h"
#include "core/base/text.h"

#include <atomic>
#include <csignal>
#include <iostream>

namespace aurium::cli {
namespace {

constexpr const char* clearLine = "\r\033[K";

std::atomic<bool> interrupted{false};

void onInterrupt(int number) {
    interrupted = true;
    // A second Ctrl+C ends the program at once.
    std::signal(number, SIG_DFL);
}

} // namespace

ProgressBar::ProgressBar() : m_onTerminal(errorsGoToTerminal()) {
    m_clock.start();
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
}

void ProgressBar::onFraction(double fraction) {
    constexpr qint64 redrawMs = 100;
    constexpr int width = 20;
    const std::lock_guard lock(m_mutex);
    if (!m_onTerminal || m_clock.elapsed() < m_drawnAtMs + redrawMs) {
        return;
    }
    m_drawnAtMs = m_clock.elapsed();
    m_visible = true;
    const QString bar = QString(static_cast<int>(fraction * width), '#').leftJustified(width, '-');
    std::cerr << clearLine
              << QString("[%1] %2 %3  %4")
                     .arg(bar, percentText(fraction).rightJustified(4), m_stage, timeLeftText(m_drawnAtMs, fraction))
                     .toStdString()
              << std::flush;
}

void ProgressBar::onStage(const QString& stage) {
    const std::lock_guard lock(m_mutex);
    m_stage = stage;
}

bool ProgressBar::isCancelled() const {
    return interrupted;
}

void ProgressBar::erase() {
    const std::lock_guard lock(m_mutex);
    if (std::exchange(m_visible, false)) {
        std::cerr << clearLine << std::flush;
    }
}

} // namespace aurium::cli
