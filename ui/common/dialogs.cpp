#include "ui/common/dialogs.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "ui/common/preferences.h"
#include "ui/common/widgets.h"

#include <QMessageBox>

namespace aurium {
namespace {

/// With no icon, because the usual ones are in the ears' colours.
QMessageBox* makeMessageBox(QWidget* parent, const char* name, const QString& title, const QString& text) {
    auto* box = new QMessageBox(parent);
    box->setObjectName(name);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(title);
    box->setTextFormat(Qt::PlainText);
    constexpr int mostLines = 18;
    const QString start = text.section('\n', 0, mostLines - 1);
    box->setText(start == text ? text : start + "\n…");
    box->setDetailedText(start == text ? QString() : text);
    return box;
}

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const QString& filter) {
    auto* dialog = new QFileDialog(parent, title, preferences().value("folder", QDir::homePath()).toString(), filter);
    dialog->setObjectName("fileDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog] {
        preferences().setValue("folder", QFileInfo(dialog->selectedFiles().value(0)).absolutePath());
    });
    return dialog;
}

} // namespace

void showMessage(QWidget* parent, const QString& title, const QString& text) {
    QMessageBox* box = makeMessageBox(parent, "message", title, text);
    box->setStandardButtons(QMessageBox::Ok);
    box->open();
}

void confirm(QWidget* parent, const QString& question, const QString& consequence, const QString& action,
             const std::function<void()>& onConfirmed) {
    QMessageBox* box = makeMessageBox(parent, "question", action, question + "\n\n" + consequence);
    QPushButton* yes = box->addButton(action, QMessageBox::DestructiveRole);
    yes->setObjectName("confirm");
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    QObject::connect(yes, &QPushButton::clicked, parent, onConfirmed, Qt::QueuedConnection);
    box->open();
}

void chooseToOpen(QWidget* parent, const QString& title, QFileDialog::FileMode mode, const QString& filter,
                  const std::function<void(const QStringList&)>& onChosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, filter);
    dialog->setFileMode(mode);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, onChosen] { onChosen(dialog->selectedFiles()); });
    dialog->open();
}

void chooseToSave(QWidget* parent, const QString& title, const QString& stem, const QString& suffix,
                  const std::function<void(const QString&)>& onChosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, Tr::tr("%1 files (*.%1)").arg(suffix));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(safeFileName(stem) + '.' + suffix);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, onChosen] { onChosen(dialog->selectedFiles().value(0)); });
    dialog->open();
}

QDialog* openForm(QWidget* parent, const char* name, const QString& title, QLayout* form,
                  const std::function<void(QDialog*)>& onSave, const QString& saveText) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName(name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    QPushButton* cancel = makeButton("cancelForm", Tr::tr("Cancel"));
    QPushButton* save = makePrimaryButton("saveForm", saveText.isEmpty() ? Tr::tr("Save") : saveText);
    QBoxLayout* layout = vbox({form, hbox({Stretch{}, cancel, save})});
    layout->addStrut(390);
    dialog->setLayout(padded(layout, 16, 16, 16, 16));
    save->setDefault(true);
    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(save, &QPushButton::clicked, dialog, [dialog, onSave] { onSave(dialog); });
    // Left to itself, Qt may open a form too low for its wrapped paragraphs.
    const QSize size = dialog->sizeHint();
    dialog->resize(size.width(), std::max(size.height(), dialog->heightForWidth(size.width())));
    dialog->open();
    return dialog;
}

void closeOnSuccess(const Job* job, QDialog* dialog) {
    QObject::connect(job, &Job::finished, dialog, [dialog](bool succeeded) {
        if (succeeded) {
            dialog->accept();
        }
    });
}

} // namespace aurium
