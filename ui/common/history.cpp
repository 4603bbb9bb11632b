#include "ui/common/history.h"

#include "core/base/tr.h"
#include "ui/common/widgets.h"

#include <QShortcut>

namespace aurium {
namespace {

class UndoableChange : public QUndoCommand {
public:
    UndoableChange(const QString& action, std::function<void()> undo, std::function<void()> redo)
        : QUndoCommand(action), m_undo(std::move(undo)), m_redo(std::move(redo)) {}

    void undo() override { m_undo(); }
    void redo() override { m_redo(); }

private:
    std::function<void()> m_undo;
    std::function<void()> m_redo;
};

} // namespace

void pushChange(QUndoStack& history, const QString& action, std::function<void()> undo, std::function<void()> redo) {
    history.push(new UndoableChange(action, std::move(undo), std::move(redo)));
}

QLayout* historyButtons(QUndoStack& history, QWidget* page) {
    QPushButton* undo = makeButton("undoEdit", Tr::tr("Undo"));
    QPushButton* redo = makeButton("redoEdit", Tr::tr("Redo"));
    const auto offer = [=, &history] {
        undo->setEnabled(history.canUndo());
        redo->setEnabled(history.canRedo());
        undo->setToolTip(plainToolTip(Tr::tr("Undo: %1").arg(history.undoText())));
        redo->setToolTip(plainToolTip(Tr::tr("Redo: %1").arg(history.redoText())));
    };
    offer();
    QObject::connect(&history, &QUndoStack::indexChanged, undo, offer);
    QObject::connect(undo, &QPushButton::clicked, &history, &QUndoStack::undo);
    QObject::connect(redo, &QPushButton::clicked, &history, &QUndoStack::redo);
    QObject::connect(new QShortcut(QKeySequence::Undo, page), &QShortcut::activated, &history, &QUndoStack::undo);
    QObject::connect(new QShortcut(QKeySequence::Redo, page), &QShortcut::activated, &history, &QUndoStack::redo);
    return hbox({{undo, 1}, {redo, 1}});
}

} // namespace aurium
