#include "ui/report/report.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/store/audit_trail.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/training.h"
#include "ui/report/abr_section.h"
#include "ui/report/eeg_section.h"
#include "ui/report/model_section.h"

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

/// Lays the report out once. The count of pages is known only afterwards, so it takes two.
class ReportWriter {
public:
    ReportWriter(const Sheets& sheets, const PatientFile& file, const Visit& visit, const Clinic& clinic, int pageCount)
        : m_file(file), m_visit(visit), m_clinic(clinic), m_logo(QImage::fromData(clinic.logo, "PNG")),
          m_pageCount(pageCount), m_flow(sheets, pageCount == 0, [this](PageFlow& flow) { decorate(flow); }) {}

    int write(const std::vector<EegSection>& eeg, const Progress& progress) {
        writePatient();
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
        writeConclusion();
        return m_flow.page();
    }

private:
    void decorate(PageFlow& flow) const {
        const QString ofModel = showsSimulatedModel(m_visit)
                                    ? Tr::tr("%1: the model learned from no real patient").arg(simulatedNotice())
                                    : QString();
        flow.decorate(m_clinic.name.isEmpty() ? QStringLiteral("Aurium") : m_clinic.name,
                      Tr::tr("%1, visit of %2").arg(m_file.patient.id, dateText(m_visit.date)),
                      m_file.patient.simulated ? Tr::tr("%1: this is no real patient").arg(simulatedNotice()) : ofModel,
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
            {Tr::tr("Age and sex"), ageAndSexText(m_file.ageAt(m_visit), patient.sex), 0.17},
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

    void writeConclusion() {
        constexpr double signatureHeight = 44;
        constexpr int blankLines = 3;
        constexpr double blankLineHeight = 19;
        const Conclusion& conclusion = m_visit.conclusion;
        m_flow.heading(Tr::tr("Clinician's conclusion"),
                       signatureHeight + (conclusion.text.isEmpty() ? blankLines : 1) * blankLineHeight);
        if (conclusion.text.isEmpty()) {
            for (int line = 0; line < blankLines; ++line) {
                m_flow.advance(blankLineHeight);
                m_flow.rule(m_flow.column(), m_flow.y());
            }
        } else {
            m_flow.flow({conclusion.text, 9.5, QFont::Normal, Ink::Text, 4});
            m_flow.flow(smallPrint(Tr::tr("Written on %1.").arg(dateText(conclusion.writtenAt.date()))));
        }

        m_flow.reserve(signatureHeight);
        const double line = m_flow.y() + signatureHeight - 14;
        m_flow.placeLine({conclusion.clinician, 9.5}, m_flow.column(0, 3), line - 15);
        const QStringList blanks{Tr::tr("Clinician"), Tr::tr("Date"), Tr::tr("Signature")};
        for (int index = 0; index < blanks.size(); ++index) {
            m_flow.rule(m_flow.column(index, 3), line, Ink::Muted);
            m_flow.placeLine(smallPrint(blanks[index]), m_flow.column(index, 3), line + 3);
        }
    }

    const PatientFile& m_file;
    const Visit& m_visit;
    const Clinic& m_clinic;
    QImage m_logo;
    int m_pageCount;
    // Last, because it decorates the first page as it is made.
    PageFlow m_flow;
};

void anonymise(PatientFile& file, Visit& visit) {
    const auto age = file.ageAt(visit);
    file.patient.name.clear();
    file.patient.birthDate = {};
    int number = 0;
    const auto rename = [&](std::vector<StoredRecording>& recordings) {
        for (StoredRecording& recording : recordings) {
            recording.file = Tr::tr("Recording %1").arg(++number);
            recording.ageYears = age;
        }
    };
    rename(visit.recordings);
    for (EegSet& set : visit.eegSets) {
        rename(set.runs);
    }
}

/// Returns the visit, and the count of pages.
std::pair<Visit, int> paintReport(Database& database, const ReportRequest& request,
                                  const std::function<Sheets(const Visit&)>& sheetsFor, const Progress& progress) {
    const LanguageScope speaking(request.clinic.language);
    PatientFile file = loadPatientFile(database, request.patient);
    Visit visit = file.visitOn(request.visit);
    // What came later is no part of this visit's report.
    file.visits.erase(file.visits.begin(), std::find_if(file.visits.begin(), file.visits.end(),
                                                        [&](const Visit& one) { return one.key == visit.key; }));
    if (request.isAnonymous) {
        anonymise(file, visit);
    }
    std::vector<EegSection> eeg;
    eeg.reserve(visit.eegSets.size());
    for (const auto& set : visit.eegSets) {
        eeg.push_back(prepareEegSection(database, set, visit.eegSettings,
                                        progress.slice(0, 0.7).step(eeg.size(), visit.eegSets.size())));
    }
    QImage nowhere(1, 1, QImage::Format_RGB32);
    const Sheets draft{paperOf(request.clinic).sizePoints(), [&](QPainter& painter) {
                           if (!painter.isActive()) {
                               painter.begin(&nowhere);
                           }
                       }};
    const int pageCount = ReportWriter(draft, file, visit, request.clinic, 0).write(eeg, progress);
    progress.set(0.75);
    ReportWriter(sheetsFor(visit), file, visit, request.clinic, pageCount).write(eeg, progress);
    return {std::move(visit), pageCount};
}

} // namespace

QPageSize paperOf(const Clinic& clinic) {
    return QPageSize(clinic.paper == Clinic::Paper::Letter ? QPageSize::Letter : QPageSize::A4);
}

int exportReport(Database& database, const ReportRequest& request, const QString& path, const Progress& progress) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Aurium " + programVersion());
    pdf.setPageSize(paperOf(request.clinic));
    pdf.setPageMargins({});
    const auto sheetsFor = [&](const Visit& visit) {
        pdf.setTitle(reportTitle(visit));
        return sheetsOf(pdf, paperOf(request.clinic));
    };
    const auto [visit, pageCount] = paintReport(database, request, sheetsFor, progress);
    saveExport(database, path, buffer.data());
    audit(database, "visit.report", visit.key);
    return pageCount;
}

int printReport(Database& database, const ReportRequest& request, QPagedPaintDevice& printer,
                const Progress& progress) {
    const auto [visit, pageCount] = paintReport(
        database, request, [&](const Visit&) { return sheetsOf(printer, paperOf(request.clinic)); }, progress);
    audit(database, "visit.print", visit.key);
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
    paintReport(
        database, request,
        [&](const Visit&) {
            return Sheets{paper.sizePoints(), turnPage};
        },
        progress);
    return pages;
}

} // namespace aurium
