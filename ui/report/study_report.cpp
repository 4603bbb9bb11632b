#include "ui/report/study_report.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "ui/figures/study_figures.h"
#include "ui/report/page_flow.h"

#include <QBuffer>
#include <QDir>
#include <QPdfWriter>

namespace aurium {
namespace {

/// Returns the settings that are the same for all kinds, and adds a line for each kind that has others.
SettingValues sharedSettings(const StudyPart& part, QStringList& linesByModel) {
    SettingValues shared = part.cells.front().settings;
    for (const StudyCell& cell : part.cells) {
        for (const QString& key : shared.keys()) {
            if (cell.settings.value(key) != shared[key]) {
                shared.remove(key);
            }
        }
    }
    for (const StudyCell& cell : part.cells) {
        SettingValues own = cell.settings;
        for (const QString& key : shared.keys()) {
            own.remove(key);
        }
        for (const StudyAxis& axis : part.axes) {
            own.remove(axis.first);
        }
        if (const QString line = cell.model + ": " + assignmentsText(own);
            !own.isEmpty() && !linesByModel.contains(line)) {
            linesByModel.append(line);
        }
    }
    return shared;
}

void writeStudyPart(PageFlow& flow, const PartOutcome& outcome) {
    const StudyCell& first = outcome.part->cells.front();
    QStringList linesByModel;
    SettingValues fixed = sharedSettings(*outcome.part, linesByModel);
    fixed.insert({{"cohort", first.cohort},
                  {"model", first.model},
                  {"positive", first.positive},
                  {"seed", QString::number(first.seed)}});
    if (first.settings.contains(labelLevelsKey)) {
        fixed.remove("positive");
    }
    if (!first.testCohort.isEmpty()) {
        fixed.insert("test_cohort", first.testCohort);
    }
    for (const StudyAxis& axis : outcome.part->axes) {
        fixed.remove(axis.first);
    }
    flow.heading(outcome.title(), 70);
    flow.flow(smallPrint((QStringList{assignmentsText(fixed)} + linesByModel).join("; ")));
    const auto rows = outcome.table();
    QList<double> shares(rows.front().size(), 1);
    shares.front() = 2.2;
    shares.back() = 1.2;
    flow.table(rows, shares);
    for (const QString& note : outcome.notes()) {
        flow.flow(smallPrint(note));
    }
    if (outcome.ranking().empty()) {
        return;
    }
    const auto grid = gridFigure(outcome);
    const double height = std::max(170.0, grid ? 45 + 10.0 * static_cast<double>(grid->y.names.size()) : 0);
    const Column whole = flow.column();
    const double gridWidth = grid ? 0.64 * whole.width : 0;
    flow.advance(4);
    flow.reserve(height);
    if (grid) {
        flow.placeFigure(*grid, {whole.left, gridWidth}, height);
    }
    flow.placeFigure(bestRocFigure(outcome), {whole.left + gridWidth, 0.36 * whole.width}, height);
    flow.advance(height);
}

} // namespace

void writeStudyFiles(const StudyOutcome& outcome, const QString& folder) {
    makeFolder(folder);
    saveFile(QDir(folder).filePath("study.csv"), studyCsv(outcome));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter pdf(&buffer);
        pdf.setTitle(outcome.study.name);
        pdf.setPageSize(QPageSize(QPageSize::A4));
        pdf.setPageMargins({});
        PageFlow flow(sheetsOf(pdf, QPageSize(QPageSize::A4)), false, [&](PageFlow& page) {
            page.decorate(Tr::tr("Study: %1").arg(outcome.study.name), dateText(QDate::currentDate()),
                          outcome.isSimulated()
                              ? Tr::tr("%1: these figures support no claim of accuracy").arg(simulatedNotice())
                              : QString(),
                          Tr::tr("Page %1").arg(page.page()));
        });
        for (const PartOutcome& part : partsOf(outcome)) {
            writeStudyPart(flow, part);
        }
    }
    saveFile(QDir(folder).filePath("study.pdf"), buffer.data());
}

} // namespace aurium
