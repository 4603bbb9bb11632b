#include "ui/report/abr_section.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/result_text.h"
#include "ui/figures/audiogram_figures.h"
#include "ui/figures/audiology_figures.h"
#include "ui/figures/stack_figures.h"

namespace aurium {
namespace {

constexpr double leastStackHeight = 180;
constexpr double plotHeight = 110;

Paragraph thresholdLine(const AbrSeries& series, double pointSize) {
    const QString pattern = series.threshold.isEdited ? Tr::tr("%1 threshold: %2 (set by the clinician)")
                                                      : Tr::tr("%1 threshold: %2 (proposed)");
    return {pattern.arg(earLetter(series.ear), thresholdText(series)), pointSize, QFont::DemiBold, earInk(series.ear)};
}

/// `shares` are those of the columns before the measures; the ears stand in the third last of them.
void writeMeasures(PageFlow& flow, const ReviewTable& table, QList<double> shares) {
    const qsizetype earColumn = shares.size() - ReviewTable::firstMeasureColumn;
    const qsizetype measures = table.cells.front().size() - shares.size();
    for (qsizetype index = 0; index < measures; ++index) {
        shares.append(index < 3 || index + 1 == measures ? 1.15 : 1);
    }
    flow.table(table.cells, shares, [&](std::size_t row, qsizetype column) {
        const Ink ofValue = ReviewTable::isFlagged(table.cells[row][column]) ? Ink::Caution : Ink::Text;
        return column == earColumn ? earInk(table.rows[row - 1].series->ear) : ofValue;
    });
    flow.flow({table.notes.join(' '), 7, QFont::Normal, Ink::Muted, 5});
}

/// Takes the plots out of `others` if they fit in the row of its own.
void writeLeadingGroup(PageFlow& flow, const SeriesGroup& ears, const Visit& visit, std::vector<Figure>& others) {
    constexpr std::size_t mostInRow = 3;
    const ReviewTable table = reviewTable(ears, visit.standards);
    std::vector<Figure> above;
    for (Stack& stack : stacksOf(ears, visit.review, {})) {
        above.push_back(std::move(stack.figure));
    }
    std::vector<Figure> below;
    for (const Figure& figure :
         {latencyFigure(ears, visit.standards), growthFigure(ears), rateFigure(ears, visit.review)}) {
        if (!figure.series.empty()) {
            (above.size() == 1 ? above : below).push_back(figure);
        }
    }
    if (below.size() + others.size() <= mostInRow) {
        below.insert(below.end(), others.begin(), others.end());
        others.clear();
    }
    flow.flow(smallPrint(Tr::tr("Conditions: %1").arg(conditionsText(ears)), 5));
    // The stacks give way, so that the table stays on their page, and if possible the plots below it too.
    double room = flow.body().bottom() - flow.y() - 85 - 10.2 * static_cast<double>(table.rows.size());
    room -= !below.empty() && room - plotHeight >= leastStackHeight ? plotHeight : 0;
    const double wanted = 130 + 22.0 * static_cast<double>(above.front().y.names.size());
    writeFigures(flow, above, std::clamp(std::min(room, wanted), leastStackHeight, 340.0));
    flow.reserve(16);
    for (std::size_t index = 0; index < ears.size(); ++index) {
        flow.placeLine(thresholdLine(*ears[index], 8.5),
                       flow.column(static_cast<int>(index), std::max(static_cast<int>(ears.size()), 2)), flow.y());
    }
    flow.advance(17);
    writeMeasures(flow, table, {0.6, 0.85, 1.8});
    writeFigures(flow, below, plotHeight);
}

/// Four to a row, each with its conditions above and its threshold below.
void writeSmallStacks(PageFlow& flow, const std::vector<const AbrSeries*>& series, const AbrReview& review) {
    constexpr std::size_t perRow = 4;
    constexpr double height = 150;
    constexpr double captionHeight = 20;
    for (std::size_t first = 0; first < series.size(); first += perRow) {
        flow.reserve(height + captionHeight);
        for (std::size_t index = first; index < std::min(first + perRow, series.size()); ++index) {
            const AbrSeries& one = *series[index];
            const Column column = flow.column(static_cast<int>(index - first), perRow);
            Figure figure = stacksOf({&one}, review, {}).front().figure;
            figure.title.clear();
            flow.placeFigure(figure, column, height);
            flow.place({{(earLetter(one.ear) + ' ' + seriesTitle(one, review)).trimmed(), 7, QFont::DemiBold,
                         earInk(one.ear), 0}},
                       column, flow.y() - 3);
            flow.placeLine(
                {thresholdText(one) + (one.threshold.isEdited ? "*" : ""), 7.5, QFont::DemiBold, earInk(one.ear)},
                column, flow.y() + height + 1, Qt::AlignHCenter);
        }
        flow.advance(height + captionHeight);
    }
}

void writeOtherGroups(PageFlow& flow, const std::vector<SeriesGroup>& groups, const Visit& visit) {
    using M = WaveMeasure;
    std::vector<const AbrSeries*> series;
    for (const SeriesGroup& ears : groups) {
        series.insert(series.end(), ears.begin(), ears.end());
    }
    flow.heading(Tr::tr("Further series"), 190);
    flow.flow(smallPrint(Tr::tr("Conditions: %1").arg(conditionsText(series)), 8));
    writeSmallStacks(flow, series, visit.review);
    std::vector<M> measures;
    for (const M measure : {M::I, M::III, M::V, M::IToV, M::AmplitudeI, M::AmplitudeV, M::EarsV, M::Noise}) {
        const auto hasIt = [&](const AbrSeries* one) {
            return std::any_of(one->levels.begin(), one->levels.end(),
                               [&](const AbrLevel& level) { return level[measure].has_value(); });
        };
        measures.insert(measures.end(), std::any_of(series.begin(), series.end(), hasIt) ? 1 : 0, measure);
    }
    ReviewTable table = reviewTable(series, visit.standards, measures);
    table.cells.front().prepend(Tr::tr("Series") + '\n');
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const AbrSeries& own = *table.rows[row].series;
        table.cells[row + 1].prepend(table.rows[row].level == own.levels.data() ? seriesTitle(own, visit.review)
                                                                                : QString());
    }
    writeMeasures(flow, table, {5.5, 0.6, 0.85, 1.8});
}

QString thresholdsOf(const Visit& visit) {
    QStringList parts;
    for (const AbrSeries* series : leadingSeries(visit.review)) {
        parts.append(earLetter(series->ear) + ' ' + thresholdText(*series));
    }
    return parts.join(", ");
}

/// Returns the height.
double placeThresholds(PageFlow& flow, const EarFindings& findings, Column column, double top) {
    const QList<double> shares =
        findings.thresholds.front().size() > 2 ? QList{0.23, 0.32, 0.31, 0.14} : QList{0.35, 0.65};
    double height = 0;
    for (const QStringList& row : findings.thresholds) {
        const bool isTitles = &row == findings.thresholds.data();
        double left = column.left;
        double rowHeight = 0;
        for (qsizetype index = 0; index < row.size(); ++index) {
            const Column cell{std::exchange(left, left + shares[index] * column.width),
                              shares[index] * column.width - 3};
            const Paragraphs text{
                isTitles ? smallPrint(row[index])
                         : Paragraph{row[index], 8, index > 0 ? QFont::DemiBold : QFont::Normal, Ink::Text, 2}};
            flow.place(text, cell, top + height);
            rowHeight = std::max(rowHeight, flow.heightOf(text, cell.width));
        }
        height += rowHeight;
    }
    return height;
}

void writeFindings(PageFlow& flow, const Visit& visit) {
    const std::vector<EarFindings> ears = findingsOf(visit.review, visit.standards);
    if (ears.empty()) {
        return;
    }
    std::size_t mostRows = 0;
    // The ears share the width by their columns, of which a page has at least four.
    double columns = 0;
    for (const EarFindings& ear : ears) {
        mostRows = std::max(mostRows, ear.thresholds.size());
        columns += static_cast<double>(ear.thresholds.front().size());
    }
    flow.heading(Tr::tr("Findings"), 20 + 22 * static_cast<double>(mostRows));
    double height = 0;
    double left = flow.body().left();
    for (const EarFindings& ear : ears) {
        const double width =
            flow.body().width() * static_cast<double>(ear.thresholds.front().size()) / std::max(columns, 4.0);
        const Column column{std::exchange(left, left + width), width - 10};
        flow.placeLine({earHeading(ear.ear), 9.5, QFont::DemiBold, earInk(ear.ear)}, column, flow.y());
        height = std::max(height, 15 + placeThresholds(flow, ear, column, flow.y() + 15));
    }
    flow.advance(height + 3);
    for (const EarFindings& ear : ears) {
        for (const QString& text : ear.cautions) {
            flow.flow(caution(earLetter(ear.ear) + " · " + text));
        }
        if (const QStringList notes = ear.notes + ear.advice; !notes.isEmpty()) {
            flow.flow({earLetter(ear.ear) + " · " + notes.join(' '), 8});
        }
    }
    const auto& corrections = visit.standards.corrections;
    flow.flow(smallPrint(
        ruleText(visit.standards.rule) +
            (corrections ? ' ' + Tr::tr("dB eHL is by the table %1.").arg(quoted(corrections->name)) : QString()),
        4));

    if (needsAbrAudiogram(visit.review)) {
        std::vector<Figure> audiograms{abrAudiogram(visit.review, visit.standards)};
        if (visit.details.hasAudiogram()) {
            audiograms.push_back(pureToneAudiogram(visit.details));
        }
        writeFigures(flow, audiograms, 170);
        flow.flow(smallPrint(audiogramKey()));
    }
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
    if (visit.details.hasAudiogram() && !needsAbrAudiogram(visit.review)) {
        figures.push_back(pureToneAudiogram(visit.details));
    }
    // Beside an ABR's plots there is no room, and the history has the same figures.
    if (Figure thi = followUpFigure(file, FollowUpMeasure::Thi);
        visit.review.empty() && !thi.series.empty() && thi.series.front().x.size() > 1) {
        figures.push_back(std::move(thi));
    }
    return figures;
}

void writeAbrSection(PageFlow& flow, const PatientFile& file, const Visit& visit, const Progress& progress) {
    writeFindings(flow, visit);
    const std::vector<SeriesGroup> groups = groupsOf(visit.review);
    flow.heading(Tr::tr("Waves and thresholds"), groups.empty() ? 20 : leastStackHeight + 50);
    flow.flow(smallPrint(visit.contentsText() + ' ' +
                         Tr::tr("Replicates are drawn faint behind their mean. Hollow marks are automatic.")));
    for (const QString& warning : visit.abrWarnings()) {
        flow.flow(caution(warning));
    }
    std::vector<Figure> figures = visitFigures(file, visit);
    if (!groups.empty()) {
        writeLeadingGroup(flow, groups.front(), visit, figures);
    }
    progress.checkCancelled();
    if (groups.size() > 1) {
        writeOtherGroups(flow, {groups.begin() + 1, groups.end()}, visit);
    }
    writeFigures(flow, figures, plotHeight);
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
