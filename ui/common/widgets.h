#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QFrame>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

#include <variant>

// The few shapes that all pages are built from. `name` is the object name, by which tests find a control.

namespace aurium {

enum class TextRole { Body, Muted, Caution, Heading, Title, Badge };

/// Returns a label that shows plain text, so that a patient's name or a label can never be taken for markup.
QLabel* makeLabel(const QString& text = {}, TextRole role = TextRole::Body);
/// Returns a plain-text label that wraps and can be selected.
QLabel* makeParagraph(const QString& text = {}, TextRole role = TextRole::Body);
/// Sets the label's text, and hides the label while that is empty.
void showText(QLabel* label, const QString& text);

/// Escapes text for a tool tip, which would otherwise interpret anything that looks like markup.
QString plainToolTip(const QString& text);

QPushButton* makeButton(const char* name, const QString& text);
QPushButton* makePrimaryButton(const char* name, const QString& text);

template <class Widget>
Widget* named(Widget* widget, const QString& name, const QString& accessibleName) {
    widget->setObjectName(name);
    widget->setAccessibleName(accessibleName);
    return widget;
}

/// Returns a combo box that long entries do not widen.
QComboBox* makeChoice(const char* name, const QString& accessibleName, const QStringList& entries = {});
/// Returns a combo box of languages. An entry's data is its key, and empty for the window's language.
QComboBox* makeLanguageChoice(const char* name, const QString& chosen);
/// Replaces the entries without emitting a signal, and keeps the current one if it is still there.
void setEntries(QComboBox* choice, const QStringList& entries);

QTableWidget* makeTable(const char* name, const QString& accessibleName);
/// Fills the table; the first row holds the titles. Cells are read-only, but for those of `editableColumns`.
void fillTable(QTableWidget* table, const std::vector<QStringList>& rows, const QList<int>& editableColumns = {});

/// Puts a combo box into a cell. The wheel over it scrolls the table instead of changing the choice.
void setCellChoice(QTableWidget* table, int row, int column, QComboBox* choice);

struct Stretch {};

/// A widget or a layout with its share of spare room, or just that room.
struct LayoutItem {
    LayoutItem(QWidget* widget, int share = 0) : content(widget), stretch(share) {}
    LayoutItem(QLayout* layout, int share = 0) : content(layout), stretch(share) {}
    LayoutItem(Stretch room) : content(room), stretch(1) {}

    std::variant<QWidget*, QLayout*, Stretch> content;
    int stretch;
};

QBoxLayout* hbox(std::initializer_list<LayoutItem> items);
QBoxLayout* vbox(std::initializer_list<LayoutItem> items);
QLayout* padded(QLayout* layout, int left, int top, int right, int bottom);
QWidget* makePanel(QLayout* layout);
QFrame* makeCard(QLayout* layout);
/// Returns a narrow list beside the details of its chosen entry. The user can widen the list.
QWidget* makeListAndDetail(const char* name, QLayout* list, QWidget* detail);
/// Wraps the content so that it scrolls when the window is too small.
QWidget* makeScrollable(QWidget* content);

/// Returns the content of an empty page: what is missing, and what to do next.
QWidget* makeEmptyState(const QString& title, const QString& advice, const QList<QPushButton*>& actions = {});

} // namespace aurium
