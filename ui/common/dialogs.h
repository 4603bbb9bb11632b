#pragma once

#include "ui/common/job.h"

#include <QDialog>
#include <QFileDialog>

#include <functional>

// Every dialog here returns at once and calls back, so the window never waits in a nested event loop.

namespace aurium {

/// Shows a message. Long text is cut short, with the whole of it under "Show Details".
void showMessage(QWidget* parent, const QString& title, const QString& text);

void confirm(QWidget* parent, const QString& question, const QString& consequence, const QString& action,
             const std::function<void()>& onConfirmed);

void chooseToOpen(QWidget* parent, const QString& title, QFileDialog::FileMode mode, const QString& filter,
                  const std::function<void(const QStringList&)>& onChosen);

/// Asks for a file to save to. `stem` suggests its name, and is made safe first.
void chooseToSave(QWidget* parent, const QString& title, const QString& stem, const QString& suffix,
                  const std::function<void(const QString&)>& onChosen);

/// Opens a form above Save and Cancel. Saving does not close it: `onSave` does, once the change has been stored.
QDialog* openForm(QWidget* parent, const char* name, const QString& title, QLayout* form,
                  const std::function<void(QDialog*)>& onSave, const QString& saveText = {});

/// Closes the form when the job succeeds. If the change is refused, the form stays open with what was typed.
void closeOnSuccess(const Job* job, QDialog* dialog);

} // namespace aurium
