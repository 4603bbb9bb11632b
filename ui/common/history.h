#pragma once

#include <QLayout>
#include <QUndoStack>

#include <functional>

namespace aurium {

/// Does `redo` at once, and adds it to the history under the name `action`.
void pushChange(QUndoStack& history, const QString& action, std::function<void()> undo, std::function<void()> redo);

/// Returns the buttons Undo and Redo, whose keys work while the page shows.
QLayout* historyButtons(QUndoStack& history, QWidget* page);

} // namespace aurium
