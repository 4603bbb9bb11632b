#include "ui/shell/workstation.h"

#include "core/base/language.h"
#include "ui/common/theme.h"
#include "ui/shell/appearance.h"

#include <QTimer>

namespace aurium {

Workstation::Workstation(const QString& databasePath) : m_workspace(databasePath) {
    openWindow();
}

void Workstation::openWindow() {
    if (m_window) {
        saveLayout(*m_window);
        // Closing would end the program.
        m_window->hide();
    }
    installLanguage(chosenLanguage());
    applyChosenTheme();
    buildUnstyled([this] { m_window = std::make_unique<MainWindow>(m_workspace); });
    m_window->onLanguageChosen = [this] { QTimer::singleShot(0, &m_workspace, [this] { openWindow(); }); };
    restoreLayout(*m_window);
    m_window->show();
    m_window->startDailyBackups(std::chrono::seconds(10));
}

} // namespace aurium
