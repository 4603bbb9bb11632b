#include "ui/report/report.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/store/audit_trail.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/privacy/anonymiser.h"
#include "core/workflows/training.h"
#include "ui/report/abr_section.h"
#include "ui/report/archival_pdf.h"
#include "ui/report/eeg_section.h"
#include "ui/report/model_section.h"
#include "ui/report/signature_section.h"

#include <QBuffer>
#include <QPdfWriter>

#include <algorithm>

namespace aurium {
namespace {

QString reportTitle(const Visit& visit) {
    if (visit.eegSets.empty()) {
        return visit.recordings.empty() ? Tr::tr("Visit") : Tr::tr("Auditory brainstem response");
    }
    return visit.recordings.empty() ? Tr::tr("Electroencephalogram") : Tr::tr("Auditory brainstem response and EEG");
}

/// All that a report shows.
struct ReportContent {
    /// Its first visit is the one reported on. What came later is no part of that visit's report.
    PatientFile file;
    Clinic clinic;
    Standing standing = Standing::Draft;
    /// These point into `file`.
    std::vector<EegSection> eeg = {};

    [[nodiscard]] const Visit& visit() const { return file.visits.front(); }
};

/// Lays the report out once. The count of pages is known only afterwards, so it takes two.
class ReportWriter {
public:
    ReportWriter(const Sheets& sheets, const ReportContent& content, int pageCount)
        : m_file(content.file), m_visit(content.visit()), m_clinic(content.clinic), m_standing(content.standing),
          m_logo(QImage::fromData(m_clinic.logo, "PNG")), m_pageCount(pageCount),
          m_flow(sheets, pageCount == 0, [this](PageFlow& flow) { decorate(flow); }) {}

    int write(const std::vector<EegSection>& eeg, const Progress& progress) {
        writePatient();
        writeAmendment(m_flow, m_standing, m_visit.signing);
        if (m_visit.recordings.empty()) {
            writeFigures(m_flow, visitFigures(m_file, m_visit), 160);
        } else {
            writeAbrSection(m_flow, m_file, m_visit, progress);
            writeModelSection(m_flow, m_visit, Modality::Abr);
        }
        for (const auto& section : eeg) {
            progress.checkCancelled();
            writeEegSection(m_flow, section);
        }
        if (m_visit.newestDiagnosis(Modality::Eeg) != nullptr) {
            writeModelSection(m_flow, m_visit, Modality::Eeg);
        }
        writeHistory(m_flow, m_file, m_visit);
        writeConclusion(m_flow, m_standing, m_visit);
        return m_flow.page();
    }

private:
    void decorate(PageFlow& flow) const {
        const QString ofModel = showsSimulatedModel(m_visit)
                                    ? Tr::tr("%1: the model learned from no real patient").arg(simulatedNotice())
                                    : QString();
        QStringList banner{standingBanner(m_standing, m_visit.signing),
                           m_file.patient.simulated ? Tr::tr("%1: this is no real patient").arg(simulatedNotice())
                                                    : ofModel};
        banner.removeAll(QString());
        flow.decorate(m_clinic.name.isEmpty() ? QStringLiteral("Aurium") : m_clinic.name,
                      Tr::tr("%1, visit of %2").arg(m_file.patient.id, dateText(m_visit.date)), banner.join(" · "),
                      Tr::tr("Page %1 of %2").arg(flow.page()).arg(m_pageCount), m_logo);
    }

    void writePatient() {
        const Patient& patient = m_file.patient;
        m_flow.placeLine(smallPrint(Tr::tr("Report made on %1").arg(dateText(QDate::currentDate()))), m_flow.column(),
                         m_flow.y() + 7, Qt::AlignRight);
        m_flow.flow({reportTitle(m_visit), 15, QFont::DemiBold, Ink::Text, 4});
        const std::vector<std::tuple<QString, QString, double>> facts{
            {Tr::tr("Patient"), patient.id, 0.23},
            {Tr::tr("Name"), patient.name, 0.19},
            {Tr::tr("Birth date"), dateText(patient.birthDate), 0.16},
            {Tr::tr("Age and sex"), ageAndSexText(m_visit.standards.ageYears, patient.sex), 0.17},
            {Tr::tr("Visit"), m_visit.dateLabel(), 0.26}};
        double height = 0;
        double left = m_flow.body().left();
        for (const auto& [title, value, share] : facts) {
            const Column column{std::exchange(left, left + share * m_flow.body().width()),
                                share * m_flow.body().width() - 5};
            const Paragraphs fact{smallPrint(title, 0),
                                  {value.isEmpty() ? "–" : value, 9, QFont::Normal, Ink::Text, 4}};
            m_flow.place(fact, column, m_flow.y());
            height = std::max(height, m_flow.heightOf(fact, column.width));
        }
        m_flow.advance(height);
        for (const QString& text : {m_visit.details.summary(), m_visit.details.notes}) {
            if (!text.isEmpty()) {
                m_flow.flow({text});
            }
        }
    }

    const PatientFile& m_file;
    const Visit& m_visit;
    const Clinic& m_clinic;
    Standing m_standing;
    QImage m_logo;
    int m_pageCount;
    // Last, because it decorates the first page as it is made.
    PageFlow m_flow;
};

ReportContent gatherReport(Database& database, PatientFile file, QDate day, const Clinic& clinic,
                           const Progress& progress) {
    file.visits.erase(file.visits.begin(), file.visits.begin() + (&file.visitOn(day) - file.visits.data()));
    ReportContent content{std::move(file), clinic};
    const Visit& visit = content.visit();
    content.standing = visit.signing.isCurrent() ? Standing::Copy : Standing::Draft;
    content.eeg.reserve(visit.eegSets.size());
    for (const auto& set : visit.eegSets) {
        content.eeg.push_back(prepareEegSection(database, set, visit.eegSettings,
                                                progress.slice(0, 0.7).step(content.eeg.size(), visit.eegSets.size())));
    }
    return content;
}

void anonymise(ReportContent& content, Anonymiser& anonymiser) {
    anonymiser.anonymise(content.file);
    content.clinic.name = anonymiser.typedText(content.clinic.name);
    for (EegSection& section : content.eeg) {
        section.settings = content.visit().eegSettings;
        if (section.review) {
            anonymiser.anonymise(*section.review);
        } else {
            section.refusal = withheldText();
        }
    }
}

ReportContent gatherReport(Database& database, const ReportRequest& request, const Progress& progress) {
    PatientFile file = loadPatientFile(database, request.patient);
    auto anonymiser = request.isAnonymous ? std::optional<Anonymiser>(file) : std::nullopt;
    ReportContent content = gatherReport(database, std::move(file), request.visit, request.clinic, progress);
    if (anonymiser) {
        anonymise(content, *anonymiser);
    }
    return content;
}

/// Returns the count of pages.
int paintReport(const ReportContent& content, const Sheets& sheets, const Progress& progress) {
    QImage nowhere(1, 1, QImage::Format_RGB32);
    const Sheets unseen{paperOf(content.clinic).sizePoints(), [&](QPainter& painter) {
                            if (!painter.isActive()) {
                                painter.begin(&nowhere);
                            }
                        }};
    const int pageCount = ReportWriter(unseen, content, 0).write(content.eeg, progress);
    progress.set(0.75);
    ReportWriter writer(sheets, content, pageCount);
    writer.write(content.eeg, progress);
    sheets.finish();
    return pageCount;
}

ReportPdf pdfOf(const ReportContent& content, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    const QPageSize paper = paperOf(content.clinic);
    pdf.setCreator("Aurium " + programVersion());
    pdf.setTitle(reportTitle(content.visit()));
    pdf.setPageSize(paper);
    pdf.setPageMargins({});
    const int pages = paintReport(
        content, content.standing == Standing::Original ? archivalSheetsOf(pdf, paper) : sheetsOf(pdf, paper),
        progress);
    return {buffer.data(), pages};
}

/// The rest of such a report is still of use, so this comes after it has gone out.
void requireEveryEeg(const ReportContent& content) {
    for (const EegSection& section : content.eeg) {
        if (!section.review) {
            throw Error(Tr::tr("The report was made, but is incomplete: an EEG could not be analysed."),
                        section.refusal);
        }
    }
}

} // namespace

QPageSize paperOf(const Clinic& clinic) {
    return QPageSize(clinic.paper == Clinic::Paper::Letter ? QPageSize::Letter : QPageSize::A4);
}

int exportReport(Database& database, const ReportRequest& request, const QString& path, const Progress& progress) {
    const LanguageScope speaking(request.clinic.language);
    const ReportContent content = gatherReport(database, request, progress);
    const ReportPdf pdf = pdfOf(content, progress);
    saveExport(database, path, pdf.bytes);
    audit(database, "visit.report", content.visit().key);
    requireEveryEeg(content);
    return pdf.pages;
}

SignedReport signReport(Database& database, const SigningRequest& request, const Clinic& clinic,
                        const Progress& progress) {
    return signVisit(database, request, [&](PatientFile file, QDate day) {
        const LanguageScope speaking(clinic.language);
        ReportContent content = gatherReport(database, std::move(file), day, clinic, progress);
        content.standing = Standing::Original;
        return pdfOf(content, progress);
    });
}

int printReport(Database& database, const ReportRequest& request, QPagedPaintDevice& printer,
                const Progress& progress) {
    const LanguageScope speaking(request.clinic.language);
    const ReportContent content = gatherReport(database, request, progress);
    const int pageCount = paintReport(content, sheetsOf(printer, paperOf(request.clinic)), progress);
    audit(database, "visit.print", content.visit().key);
    requireEveryEeg(content);
    return pageCount;
}

std::vector<QImage> previewReport(Database& database, const ReportRequest& request, int dotsPerInch,
                                  const Progress& progress) {
    std::vector<QImage> pages;
    const QPageSize paper = paperOf(request.clinic);
    const auto turnPage = [&](QPainter& painter) {
        if (painter.isActive()) {
            painter.end();
        }
        QImage& page = pages.emplace_back(paper.sizePixels(dotsPerInch), QImage::Format_RGB32);
        page.setDotsPerMeterX(qRound(dotsPerInch / 0.0254));
        page.setDotsPerMeterY(page.dotsPerMeterX());
        page.fill(Qt::white);
        painter.begin(&page);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    };
    const LanguageScope speaking(request.clinic.language);
    paintReport(gatherReport(database, request, progress), {paper.sizePoints(), turnPage}, progress);
    return pages;
}

} // namespace aurium
