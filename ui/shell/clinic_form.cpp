#include "ui/shell/clinic_form.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/clinic.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QBuffer>
#include <QDoubleSpinBox>
#include <QImageReader>
#include <QLineEdit>

namespace aurium {
namespace {

/// As a PNG that is large enough for print and no larger.
QByteArray logoFrom(const QString& path) {
    constexpr QSize largest(900, 180);
    QImageReader reader(path);
    reader.setDecideFormatFromContent(true);
    reader.setAutoTransform(true);
    QImage image = reader.read();
    if (image.isNull()) {
        throw FileError(path, Tr::tr("This is no picture that can be read (%1).").arg(reader.errorString()),
                        Tr::tr("Save the logo as PNG or JPEG."));
    }
    if (image.width() > largest.width() || image.height() > largest.height()) {
        image = image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

/// Returns a file dialog's filter for the usual formats, as far as this system's Qt has plugins for them.
QString pictureFilter() {
    QStringList patterns;
    for (const char* format : {"png", "jpg", "jpeg", "svg", "bmp"}) {
        if (QImageReader::supportedImageFormats().contains(format)) {
            patterns.append(QString("*.") + format);
        }
    }
    return Tr::tr("Pictures (%1);;All files (*)").arg(patterns.join(' '));
}

QLayout* logoChooser(Workspace& workspace, const std::shared_ptr<QByteArray>& logo) {
    QLabel* shown = named(makeLabel({}, TextRole::Muted), "logo", Tr::tr("Logo"));
    QPushButton* choose = makeButton("chooseLogo", Tr::tr("Choose…"));
    QPushButton* remove = makeButton("removeLogo", Tr::tr("Remove"));
    const auto setLogo = [=](const QByteArray& png) {
        *logo = png;
        shown->setText(Tr::tr("None"));
        if (const QImage image = QImage::fromData(png); !image.isNull()) {
            shown->setPixmap(QPixmap::fromImage(image.scaled(150, 30, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
        }
        remove->setEnabled(!png.isEmpty());
    };
    setLogo(*logo);
    QObject::connect(remove, &QPushButton::clicked, shown, [setLogo] { setLogo({}); });
    QObject::connect(choose, &QPushButton::clicked, shown, [=, &workspace] {
        chooseToOpen(shown->window(), Tr::tr("Logo"), QFileDialog::ExistingFile, pictureFilter(),
                     [=, &workspace](const QStringList& paths) {
                         workspace.load(
                             shown, [path = paths.value(0)](Database&) { return logoFrom(path); }, setLogo);
                     });
    });
    return hbox({{shown, 1}, choose, remove});
}

/// In percent, where 0 stands for none.
QDoubleSpinBox* prevalenceBox(std::optional<double> prevalence) {
    auto* box = named(new QDoubleSpinBox, "prevalence", Tr::tr("Prevalence of tinnitus"));
    box->setDecimals(1);
    box->setRange(0, 99);
    box->setSuffix("%");
    box->setSpecialValueText(Tr::tr("Not stated"));
    box->setToolTip(
        Tr::tr("The share of those you test who have tinnitus. New results give their probability for it."));
    box->setValue(100 * prevalence.value_or(0));
    return box;
}

} // namespace

void openClinicForm(QWidget* parent, Workspace& workspace) {
    workspace.load(parent, loadClinic, [parent, &workspace](const Clinic& clinic) {
        auto* name = named(new QLineEdit(clinic.name), "clinicName", Tr::tr("Clinic"));
        name->setMaxLength(longestName);
        name->setPlaceholderText(Tr::tr("Printed at the top of every report"));
        QComboBox* paper = makeChoice("paper", Tr::tr("Paper"), {Tr::tr("A4"), Tr::tr("Letter")});
        paper->setCurrentIndex(static_cast<int>(clinic.paper));
        QComboBox* language = makeLanguageChoice("reportLanguage", clinic.language);
        auto* form = new QFormLayout;
        form->addRow(Tr::tr("&Clinic"), name);
        const auto logo = std::make_shared<QByteArray>(clinic.logo);
        form->addRow(Tr::tr("Logo"), logoChooser(workspace, logo));
        form->addRow(Tr::tr("&Paper"), paper);
        form->addRow(Tr::tr("&Language"), language);
        QDoubleSpinBox* prevalence = prevalenceBox(clinic.tinnitusPrevalence);
        form->addRow(Tr::tr("Prevalence of tinnitus"), prevalence);

        const QString title = Tr::tr("Report settings");
        openForm(parent, "clinicForm", title, form, [=, &workspace](QDialog* dialog) {
            const Clinic edited{name->text(), static_cast<Clinic::Paper>(paper->currentIndex()), *logo,
                                language->currentData().toString(),
                                prevalence->value() > 0 ? std::optional(prevalence->value() / 100) : std::nullopt};
            workspace.edit(title, [edited](Database& database) { saveClinic(database, edited); });
            dialog->accept();
        });
    });
}

} // namespace aurium
