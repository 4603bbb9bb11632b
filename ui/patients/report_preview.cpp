#include "ui/patients/report_preview.h"

#include "core/base/database_files.h"
#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QPrintDialog>
#include <QPrinter>
#include <QScrollArea>

namespace aurium {
namespace {

ReportRequest withClinic(ReportRequest request, Database& database) {
    request.clinic = loadClinic(database);
    return request;
}

/// A visit that is as it was signed gives its signed PDF. Returns the number of pages.
int exportSignedOrDraft(Database& database, const ReportRequest& request, const QString& path,
                        const Progress& progress) {
    const PatientFile file = loadPatientFile(database, request.patient);
    const Visit& visit = file.visitOn(request.visit);
    if (request.isAnonymous || !visit.signing.isCurrent()) {
        return exportReport(database, withClinic(request, database), path, progress);
    }
    exportSignedReport(database, visit.key, visit.signing.versions.back(), path);
    return visit.signing.versions.back().pages;
}

class ReportPreview : public QDialog {
public:
    ReportPreview(QWidget* parent, Workspace& workspace, ReportRequest request)
        : QDialog(parent), m_workspace(workspace), m_request(std::move(request)) {
        named(this, "reportPreview", Tr::tr("Report preview"));
        setWindowTitle(accessibleName());
        setAttribute(Qt::WA_DeleteOnClose);
        auto* anonymous = named(new QCheckBox(Tr::tr("Anonymous")), "anonymous", Tr::tr("Anonymous"));
        anonymous->setToolTip(Tr::tr("Without the id, the name and the birth date. What you have typed is printed "
                                     "unless it mentions them, so read it before you share it."));
        QPushButton* close = makeButton("closePreview", Tr::tr("Close"));
        QPushButton* save = makePrimaryButton("exportPreviewed", Tr::tr("Export…"));
        m_pages->setBackgroundRole(QPalette::Mid);
        m_pages->setAlignment(Qt::AlignHCenter);
        setLayout(padded(vbox({{m_pages, 1}, hbox({anonymous, Stretch{}, close, m_print, save})}), 12, 12, 12, 12));
        resize(880, parent->window()->height() - 40);

        connect(anonymous, &QCheckBox::toggled, this, [this](bool isOn) {
            m_request.isAnonymous = isOn;
            drawPages();
        });
        connect(close, &QPushButton::clicked, this, &QDialog::reject);
        connect(m_print, &QPushButton::clicked, this, &ReportPreview::choosePrinter);
        connect(save, &QPushButton::clicked, this,
                [this] { chooseAndExportReport(this, m_workspace, m_request, [](const auto& write) { write(); }); });
        drawPages();
    }

private:
    void drawPages() {
        constexpr double screenDpi = 96;
        m_print->setEnabled(false);
        delete m_pages->takeWidget();
        m_workspace.run(
            Tr::tr("Report preview"), this,
            [asked = m_request, dpi = qRound(screenDpi * devicePixelRatioF())](Database& database,
                                                                               const Progress& progress) {
                const ReportRequest request = withClinic(asked, database);
                return std::pair(request, previewReport(database, request, dpi, progress));
            },
            [this](const std::pair<ReportRequest, std::vector<QImage>>& drawn) {
                if (drawn.first.isAnonymous == m_request.isAnonymous) {
                    m_request = drawn.first;
                    showPages(drawn.second);
                }
            });
    }

    void showPages(const std::vector<QImage>& images) {
        QBoxLayout* column = vbox({});
        for (const QImage& image : images) {
            QPixmap pixmap = QPixmap::fromImage(image);
            pixmap.setDevicePixelRatio(devicePixelRatioF());
            auto* page =
                named(new QLabel, "previewPage", Tr::tr("Page %1 of %2").arg(column->count() + 1).arg(images.size()));
            page->setPixmap(pixmap);
            column->addWidget(page);
        }
        m_pages->setWidget(makePanel(padded(column, 10, 10, 10, 10)));
        m_print->setEnabled(true);
    }

    void choosePrinter() {
        const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
        printer->setPageSize(paperOf(m_request.clinic));
        auto* dialog = named(new QPrintDialog(printer.get(), this), "printDialog", Tr::tr("Print"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setOption(QAbstractPrintDialog::PrintPageRange, false);
        connect(dialog, &QDialog::accepted, this, [this, printer] {
            printer->setFullPage(true);
            m_workspace.run(
                Tr::tr("Print the report"), &m_workspace,
                [printer, request = m_request](Database& database, const Progress& progress) {
                    refuseToOverwriteDatabase(printer->outputFileName());
                    return printReport(database, request, *printer, progress);
                },
                [&workspace = m_workspace](int /*pages*/) {
                    workspace.notify(Tr::tr("The report has gone to the printer."));
                });
        });
        dialog->QDialog::open();
    }

    Workspace& m_workspace;
    ReportRequest m_request;
    QScrollArea* m_pages = named(new QScrollArea, "previewPages", Tr::tr("The report's pages"));
    QPushButton* m_print = makeButton("printReport", Tr::tr("Print…"));
};

} // namespace

void chooseAndExportReport(QWidget* parent, Workspace& workspace, const ReportRequest& request,
                           const std::function<void(const std::function<void()>&)>& whenReady) {
    const auto write = [&workspace, request](const QString& path) {
        workspace.run(
            Tr::tr("Export report"), &workspace,
            [=](Database& database, const Progress& progress) {
                return exportSignedOrDraft(database, request, path, progress);
            },
            [&workspace, path](int /*pages*/) { workspace.notify(Tr::tr("Wrote %1.").arg(path)); });
    };
    chooseToSave(parent, Tr::tr("Export report"),
                 (request.isAnonymous ? QString("report") : request.patient) + '_' +
                     request.visit.toString(Qt::ISODate),
                 "pdf", [=](const QString& path) { whenReady([write, path] { write(path); }); });
}

void openReportPreview(QWidget* parent, Workspace& workspace, const ReportRequest& request) {
    (new ReportPreview(parent, workspace, request))->open();
}

} // namespace aurium
