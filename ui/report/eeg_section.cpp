#include "ui/report/eeg_section.h"

#include "core/base/tr.h"
#include "core/eeg/erp_text.h"
#include "core/workflows/patient_file.h"
#include "ui/figures/eeg_figures.h"

namespace aurium {
namespace {

constexpr double waveHeight = 155;
constexpr double headHeight = 112;
constexpr double mapHeight = 132;
constexpr double rowGap = 8;

void placeRow(PageFlow& flow, const std::vector<Figure>& figures, double height) {
    flow.reserve(height);
    for (int index = 0; index < static_cast<int>(figures.size()); ++index) {
        flow.placeFigure(figures[index], flow.column(index, static_cast<int>(figures.size())), height);
    }
    flow.advance(height + rowGap);
}

/// Figures of different regions are the same where neither region was recorded.
std::vector<Figure> withoutRepeats(std::vector<Figure> figures) {
    const auto alike = [](const Figure& a, const Figure& b) { return a.title == b.title; };
    figures.erase(std::unique(figures.begin(), figures.end(), alike), figures.end());
    return figures;
}

/// A value with its name above it and a remark below.
struct Tile {
    QString name;
    QString value;
    QString remark;
};

/// Fills two rows, column by column.
void writeTiles(PageFlow& flow, const std::vector<Tile>& tiles) {
    constexpr int rows = 2;
    constexpr double rowHeight = 38;
    const auto count = static_cast<int>(tiles.size());
    flow.reserve(rows * rowHeight);
    for (int index = 0; index < count; ++index) {
        const Column column = flow.column(index / rows, std::max((count + 1) / rows, 3));
        const double top = flow.y() + index % rows * rowHeight;
        flow.placeLine(smallPrint(tiles[index].name), column, top);
        flow.placeLine({tiles[index].value, 10.5, QFont::DemiBold}, column, top + 10);
        flow.placeLine(smallPrint(tiles[index].remark), column, top + 24);
    }
    flow.advance(rows * rowHeight + rowGap);
}

void writeMeasures(PageFlow& flow, const EegReview& review) {
    const EegAnalysis& analysis = review.analysis;
    std::vector<Tile> tiles;
    QStringList calls;
    for (const ErpPeak& peak : review.peaks) {
        const bool isPresent = peak.call() == ErpCall::Present;
        const QString name = componentName(peak.component);
        calls.append(Tr::tr("%1 (%2)").arg(peakTitle(peak), peakBasisText(peak)));
        tiles.push_back({Tr::tr("%1 amplitude").arg(name),
                         isPresent ? peakAmplitudeText(peak) : erpCallName(peak.call()), peakMeanText(peak)});
        tiles.push_back({Tr::tr("%1 latency").arg(name), isPresent ? peakLatencyText(peak) : fixedText({}, 0),
                         channelNames(peak.channels, analysis.layout.channels)});
    }
    for (const Measure& measure : analysis.layout.eventLocked ? rhythmMeasures(analysis) : measuresOf(analysis, {})) {
        tiles.push_back({measure.name, measure.valueText(), measure.value ? measure.where : Tr::tr("not measured")});
    }
    if (!calls.isEmpty()) {
        flow.flow({calls.join(" · "), 8.5, QFont::DemiBold, Ink::Text, 6});
    }
    writeTiles(flow, tiles);
}

void writeOddball(PageFlow& flow, const EegSubjects& subjects, const ScalpProjector& scalp, const ErpPeaks& peaks) {
    const EegAnalysis& analysis = subjects.first();
    const QStringList& channels = analysis.layout.channels;
    const auto erpAt = [&](Region region) {
        return erpFigure(subjects, siteIndexOf(region, channels), ErpWave::Target, peaks);
    };
    placeRow(flow, withoutRepeats({erpAt(Region::P300), erpAt(Region::Mmn)}), waveHeight);

    std::vector<Figure> heads;
    for (const ErpComponent component : {ErpComponent::P300, ErpComponent::Mmn}) {
        const ErpPeak* peak = peakOf(peaks, component);
        if (peak != nullptr && peak->call() == ErpCall::Present && scalp.canDraw()) {
            heads.push_back(erpScalpFigure(subjects, scalp, peak->wave, peak->latencyMs));
            heads.back().map->scale = scaleFor(heads.back().map->values, true);
        }
    }
    if (const auto alpha = prestimulusAlpha(analysis); alpha && scalp.canDraw()) {
        heads.push_back(mapScalpFigure(subjects, scalp, {},
                                       {(prestimulusMs.from + prestimulusMs.to) / 2, 1.0 * alpha->frequencyHz}));
    }
    if (!heads.empty()) {
        placeRow(flow, heads, headHeight);
    }

    const Site parietal = measuringSite(Region::Parietal, analysis);
    const auto figureOf = [&](MapChoice::Kind kind) {
        Figure figure = mapFigures(subjects, parietal, usualMap(kind, analysis)).front();
        figure.title = Tr::tr("%1, %2").arg(mapKindName(kind), channelNames(parietal.channels, channels));
        return figure;
    };
    placeRow(flow, {figureOf(MapChoice::Kind::Total), figureOf(MapChoice::Kind::Evoked)}, mapHeight);
    QStringList legend{Tr::tr("Bands and ± are one standard error. Only peaks that are present are marked. The "
                              "time-frequency maps are of the targets, and their pale edges are distorted.")};
    if (hasMapBaseline(analysis)) {
        legend.append(Tr::tr("Baseline from −400 to −100 ms") + '.');
    }
    if (!peaks.empty()) {
        legend.append(meansLegend(peaks));
    }
    flow.flow(smallPrint(legend.join(' ')));
}

void writeRest(PageFlow& flow, const EegSubjects& subjects, const ScalpProjector& scalp) {
    const QStringList& channels = subjects.first().layout.channels;
    placeRow(flow,
             withoutRepeats({spectrumFigure(subjects, measuringSite(Region::All, channels)),
                             spectrumFigure(subjects, measuringSite(Region::Occipital, channels))}),
             waveHeight);
    if (scalp.canDraw()) {
        const auto& bands = namedBands();
        placeRow(flow,
                 {bandScalpFigure(subjects, scalp, bands[1]), bandScalpFigure(subjects, scalp, bands[2]),
                  bandScalpFigure(subjects, scalp, bands[3])},
                 headHeight);
    }
}

} // namespace

EegSection prepareEegSection(Database& database, const EegSet& set, const EegSettings& settings,
                             const Progress& progress) {
    try {
        return {&set, settings, reviewEeg(database, set, settings, progress), {}};
    } catch (const Error& error) {
        return {&set, settings, {}, error.message()};
    }
}

void writeEegSection(PageFlow& flow, const EegSection& section) {
    const EegSet& set = *section.set;
    flow.heading(Tr::tr("EEG: %1").arg(set.title()), section.review ? 2 * waveHeight + headHeight : 30);
    QStringList notes = warningsOf(set.runs);
    if (const auto& review = section.review) {
        const EegSubjects subjects{{{{}, &review->analysis}}, false};
        flow.flow(
            {(QStringList{review->analysis.keptText()} + review->steps()).join(' '), 8.5, QFont::Normal, Ink::Text, 6});
        writeMeasures(flow, *review);
        const ScalpProjector scalp(review->analysis.layout.channels);
        if (review->analysis.layout.eventLocked) {
            writeOddball(flow, subjects, scalp, review->peaks);
        } else {
            writeRest(flow, subjects, scalp);
        }
        notes += review->notes + edgeWarnings(review->peaks);
    } else {
        flow.flow({Tr::tr("It could not be analysed. %1").arg(section.refusal)});
    }
    flow.flow(smallPrint(set.contentsText() + ' ' + section.settings.text(set.paradigm())));
    for (const QString& note : notes) {
        flow.flow(caution(note));
    }
}

} // namespace aurium
