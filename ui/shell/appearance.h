#pragma once

#include <QMenu>

#include <functional>

// The theme, the language and the layout: what the user chooses, and finds again at the next start.

namespace aurium {

void applyChosenTheme();
void addThemeActions(QMenu& menu);

/// Returns the language that the user has chosen, else the desktop's.
QString chosenLanguage();
void addLanguageActions(QMenu& menu, const std::function<void()>& onChosen);

/// Saves the window's size and place, its splitters, and the page and tabs in view.
void saveLayout(const QWidget& window);
void restoreLayout(QWidget& window);

} // namespace aurium
