#include "ui/report/abr_section.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/result_text.h"
#include "ui/figures/audiology_figures.h"
#include "ui/figures/stack_figures.h"

namespace aurium {
namespace {

void writeThresholds(PageFlow& flow, const std::vector<const AbrSeries*>& ears) {
    const auto count = static_cast<int>(ears.size());
    flow.reserve(16);
    for (int index = 0; index < count; ++index) {
        const AbrSeries& series = *ears[index];
        const QString pattern = series.threshold.isEdited ? Tr::tr("%1 threshold: %2 (set by the clinician)")
                                                          : Tr::tr("%1 threshold: %2 (proposed)");
        flow.placeLine(
            {pattern.arg(earLetter(series.ear), thresholdText(series)), 8.5, QFont::DemiBold, earInk(series.ear)},
            flow.column(index, count), flow.y());
    }
    flow.advance(17);
}

void writeMeasures(PageFlow& flow, const ReviewTable& table) {
    QList<double> shares{0.6, 0.85, 1.8};
    shares.insert(shares.size(), waveMeasureCount, 1);
    shares[ReviewTable::firstMeasureColumn] = shares[ReviewTable::firstMeasureColumn + 1] =
        shares[ReviewTable::firstMeasureColumn + 2] = shares.back() = 1.15;
    flow.table(table.cells, shares, [&](std::size_t row, qsizetype column) {
        const Ink ofValue = ReviewTable::isFlagged(table.cells[row][column]) ? Ink::Caution : Ink::Text;
        return column == 0 ? earInk(table.rows[row - 1].series->ear) : ofValue;
    });
    flow.flow({table.notes.join(' '), 7, QFont::Normal, Ink::Muted, 5});
}

QString thresholdsOf(const Visit& visit) {
    const QStringList stimuli = stimuliOf(visit.review);
    QStringList parts;
    for (const AbrSeries* series : seriesFor(visit.review, stimuli.contains("click") ? "click" : stimuli.value(0))) {
        parts.append(earLetter(series->ear) + ' ' + thresholdText(*series));
    }
    return parts.join(", ");
}

QString resultsOf(const Visit& visit) {
    if (visit.diagnoses.empty()) {
        return {};
    }
    const Diagnosis& newest = visit.diagnoses.front();
    QStringList parts;
    for (const EarResult& result : newest.results) {
        parts.append((newest.card.data.eeg ? modalityName(Modality::Eeg) : earLetter(result.ear)) + ' ' +
                     verdictText(result));
    }
    return Tr::tr("%1 (%2)").arg(parts.join(", "), newest.card.name);
}

} // namespace

void writeFigures(PageFlow& flow, const std::vector<Figure>& figures, double height) {
    if (figures.empty()) {
        return;
    }
    flow.reserve(height);
    const auto count = static_cast<int>(figures.size());
    for (int index = 0; index < count; ++index) {
        flow.placeFigure(figures[index], flow.column(index, std::max(count, 2)), height);
    }
    flow.advance(height + 5);
}

std::vector<Figure> visitFigures(const PatientFile& file, const Visit& visit) {
    std::vector<Figure> figures;
    if (visit.details.hasAudiogram()) {
        figures.push_back(audiogramFigure(visit.details));
    }
    if (Figure thi = followUpFigure(file, FollowUpMeasure::Thi);
        !thi.series.empty() && thi.series.front().x.size() > 1) {
        figures.push_back(std::move(thi));
    }
    return figures;
}

void writeAbrSection(PageFlow& flow, const PatientFile& file, const Visit& visit, const Progress& progress) {
    constexpr double leastStackHeight = 180;
    constexpr double belowHeight = 125;
    const QStringList stimuli = stimuliOf(visit.review);
    flow.heading(Tr::tr("Waves and thresholds"), stimuli.isEmpty() ? 20 : leastStackHeight + 30);
    flow.flow(smallPrint(visit.contentsText() + ' ' +
                         Tr::tr("Replicates are drawn faint behind their mean. Hollow marks are automatic.")));
    for (const QString& warning : visit.leftOutText() + warningsOf(visit.recordings)) {
        flow.flow(caution(warning));
    }
    for (const QString& stimulus : stimuli) {
        progress.checkCancelled();
        const auto ears = seriesFor(visit.review, stimulus);
        const ReviewTable table = reviewTable(ears, file.yardstickFor(visit));
        std::vector<Figure> above;
        for (Stack& stack : stacksOf(ears, {})) {
            above.push_back(std::move(stack.figure));
        }
        std::vector<Figure> below = stimulus == stimuli.back() ? visitFigures(file, visit) : std::vector<Figure>();
        std::vector<Figure>& withRoom = above.size() == 1 ? above : below;
        withRoom.insert(above.size() == 1 ? above.end() : below.begin(), latencyFigure(ears, file.yardstickFor(visit)));

        flow.reserve(leastStackHeight + 30);
        flow.flow(smallPrint(Tr::tr("Conditions: %1").arg(conditionsText(ears)), 5));
        // The stacks give way, so that the table stays on their page, and if possible the plots below it too.
        double room = flow.body().bottom() - flow.y() - 85 - 10.2 * static_cast<double>(table.rows.size());
        room -= !below.empty() && room - belowHeight >= leastStackHeight ? belowHeight : 0;
        const double wanted = 130 + 22.0 * static_cast<double>(above.front().y.names.size());
        writeFigures(flow, above, std::clamp(std::min(room, wanted), leastStackHeight, 340.0));
        writeThresholds(flow, ears);
        writeMeasures(flow, table);
        writeFigures(flow, below, belowHeight);
    }
}

void writeHistory(PageFlow& flow, const PatientFile& file, const Visit& visit) {
    constexpr std::size_t mostVisits = 5;
    std::vector<QStringList> rows{{Tr::tr("Visit"), Tr::tr("THI"), Tr::tr("Annoy."), Tr::tr("Therapy"),
                                   Tr::tr("ABR thresholds"), Tr::tr("Model output")}};
    for (const Visit& one : file.visits) {
        if (one.date <= visit.date && rows.size() <= mostVisits) {
            rows.push_back({dateText(one.date), fixedText(one.details.thi, 0), fixedText(one.details.annoyance, 0),
                            one.details.therapy, thresholdsOf(one), resultsOf(one)});
        }
    }
    flow.heading(Tr::tr("History"), 42);
    if (rows.size() > 2) {
        flow.table(rows, {5, 2, 3, 10, 13, 17});
    } else {
        flow.flow({Tr::tr("There is no earlier visit.")});
    }
}

} // namespace aurium
