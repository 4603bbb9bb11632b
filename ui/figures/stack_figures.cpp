#include "ui/figures/stack_figures.h"

#include "core/abr/review_text.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/signal/biquad.h"
#include "core/statistics/ranks.h"
#include "ui/figures/trace_figures.h"

namespace aurium {
namespace {

Series shownSeriesOf(AbrTrace trace, double endMs, const StackLook& look) {
    trace = cutTo(trace, {0, endMs});
    if (trace.microvolts.size() > 0) {
        trace.microvolts.array() -= trace.microvolts.mean();
    }
    if (look.bandHz && trace.microvolts.size() > 0) {
        trace.microvolts = zeroPhaseBand(trace.microvolts, look.bandHz->from, look.bandHz->to, trace.sampleRateHz);
    }
    return seriesOf(trace);
}

/// A curve on the times of the level's average.
Series curveSeriesOf(const AbrLevel& level, const Eigen::VectorXd& curve, Ear ear, const StackLook& look) {
    AbrTrace mean;
    mean.name = Tr::tr("%1 %2, mean").arg(earLetter(ear), levelText(level.db));
    mean.ear = ear;
    mean.startMs = level.average.timeMs(0);
    mean.sampleRateHz = 1000 / LevelAverage::stepMs;
    mean.microvolts = curve.cast<float>();
    return shownSeriesOf(mean, level.average.endMs(), look);
}

/// A lone trace's halves stand in for replicates.
std::vector<AbrTrace> replicatesToShow(const AbrLevel& level) {
    if (level.replicates.size() > 1) {
        return level.replicates;
    }
    std::vector<AbrTrace> halves(level.replicates.front().halvesMicrovolts.cols() == 2 ? 2 : 0,
                                 level.replicates.front());
    for (int half = 0; half < static_cast<int>(halves.size()); ++half) {
        halves[half].microvolts = halves[half].halvesMicrovolts.col(half);
        halves[half].name = Tr::tr("%1, half %2").arg(halves[half].name, QString::number(half + 1));
    }
    return halves;
}

/// Adds a thin line for comparison, which the legend names once.
void addCompanion(Figure& figure, Series series, const QString& name, Ink ink, Series::Style style, double offset) {
    series.inLegend =
        std::none_of(figure.series.begin(), figure.series.end(), [&](const Series& one) { return one.name == name; });
    series.name = name;
    series.ink = ink;
    series.style = style;
    series.width = 1;
    series.offset = offset;
    figure.series.push_back(std::move(series));
}

void addBehind(Figure& figure, const AbrSeries& own, const AbrLevel& level, const AbrReview& review, double offset,
               const StackLook& look) {
    for (const AbrTrace& trace : look.overlaysReplicates ? replicatesToShow(level) : std::vector<AbrTrace>()) {
        Series& series = figure.series.emplace_back(shownSeriesOf(trace, level.average.endMs(), look));
        series.width = 0.8;
        series.opacity = level.replicates.size() > 2 ? 0.18 : 0.4;
        series.offset = offset;
    }
    if (const auto difference = level.average.polarityDifference()) {
        addCompanion(figure, curveSeriesOf(level, *difference, own.ear, look), Tr::tr("Difference of the polarities"),
                     Ink::Violet, Series::Style::Line, offset);
    }
    const auto addSameLevelOf = [&](const AbrSeries& other, const QString& name, Ink ink) {
        if (const AbrLevel* same = other.levelAt(level.db); same != nullptr) {
            addCompanion(figure, curveSeriesOf(*same, same->average.curve(), own.ear, look), name, ink,
                         Series::Style::Dashed, offset);
        }
    };
    if (const AbrSeries* other = look.other == nullptr ? nullptr : seriesWithKey(*look.other, seriesKey(own))) {
        addSameLevelOf(*other, look.otherName, earInk(Ear::Unknown));
    }
    for (const AbrSeries* other : variantsOf(review, own, &AbrConditions::channel)) {
        addSameLevelOf(*other,
                       other->isMainChannel && channelName(other->channel).isEmpty() ? Tr::tr("ipsilateral")
                                                                                     : channelName(other->channel),
                       Ink::Olive);
    }
}

void addControls(Figure& figure, const AbrSeries& series, double offset, const StackLook& look) {
    for (const AbrTrace& control : series.controls) {
        Series& line = figure.series.emplace_back(shownSeriesOf(control, series.levels.front().average.endMs(), look));
        line.name = Tr::tr("Control run");
        line.ink = Ink::Muted;
        line.width = 1;
        line.offset = offset;
    }
}

Series& addMarker(Stack& stack, std::size_t index, double ms, Series marker) {
    marker.offset = stack.means[index].offset;
    marker.x = {ms};
    marker.y = {stack.placeOf(index, ms).y() - marker.offset};
    return stack.figure.series.emplace_back(std::move(marker));
}

/// The device's marks are small dots, and a suggestion is a ring with a question mark.
void addOtherMarks(Stack& stack, std::size_t index, const AbrSeries& series, const StackLook& look) {
    const AbrLevel& level = series.levels[index];
    const QString ofDevice = Tr::tr("Device's marks");
    for (const WaveMark& mark : deviceMarksOf(level)) {
        if (mark.peakMs) {
            const bool isFirst = std::none_of(stack.figure.series.begin(), stack.figure.series.end(),
                                              [&](const Series& one) { return one.name == ofDevice; });
            addMarker(stack, index, *mark.peakMs, markers(ofDevice, Ink::Accent, Series::Style::Dots, 0.9)).inLegend =
                isFirst;
        }
    }
    if (look.showsSuggestions && level.suggestion.peakMs) {
        Series& ring = addMarker(
            stack, index, *level.suggestion.peakMs,
            markers(Tr::tr("Suggestion, %1").arg(levelText(level.db)), Ink::Caution, Series::Style::Dots, 1.1));
        ring.isHollow = true;
        ring.labels = QStringList{waveName(series.leadingWave()) + '?'};
    }
}

/// Automatic marks are hollow. Edited ones are filled, in another colour, and carry an asterisk.
void addWaveMarks(Stack& stack, std::size_t index, const AbrLevel& level) {
    for (const Wave wave : allWaves) {
        const WaveMark& mark = level[wave];
        for (const auto& [ms, style] :
             {std::pair{mark.peakMs, Series::Style::Peaks}, {mark.troughMs, Series::Style::Troughs}}) {
            if (!ms) {
                continue;
            }
            const bool isPeak = style == Series::Style::Peaks;
            const QString name = isPeak ? Tr::tr("Wave %1, %2") : Tr::tr("Trough after wave %1, %2");
            Series& series = addMarker(stack, index, *ms,
                                       markers(name.arg(waveName(wave), levelText(level.db)),
                                               mark.isEdited ? Ink::Violet : Ink::Text, style, isPeak ? 1.2 : 0.9));
            series.isHollow = !mark.isEdited;
            series.labels = isPeak ? QStringList{waveName(wave) + (mark.isEdited ? "*" : "")} : QStringList();
        }
    }
}

/// The larger swings reach into their neighbours' rows, as on any ABR printout, so that the small ones can be seen.
double rowSpacing(const std::vector<Stack>& stacks) {
    std::vector<double> swings;
    for (const Stack& stack : stacks) {
        for (const Series& mean : stack.means) {
            const auto [lowest, highest] = std::minmax_element(mean.y.begin(), mean.y.end());
            swings.push_back(*highest - *lowest);
        }
    }
    const double spacing = std::max(1.25 * median(swings), *std::max_element(swings.begin(), swings.end()) / 4);
    return spacing > 1e-9 ? spacing : 1;
}

} // namespace

QPointF Stack::placeOf(std::size_t level, double ms) const {
    const Series& mean = means.at(level);
    const qsizetype point =
        std::lower_bound(mean.x.begin(), mean.x.end() - 1, ms - LevelAverage::stepMs / 2) - mean.x.begin();
    return {ms, mean.offset + mean.y[point]};
}

std::vector<Stack> stacksOf(const SeriesGroup& ears, const AbrReview& review, const StackLook& look) {
    std::vector<Stack> stacks;
    std::map<std::optional<double>, double> offsets;
    for (const AbrSeries* series : ears) {
        Stack& stack = stacks.emplace_back(Stack{{}, series->ear, {}});
        for (const AbrLevel& level : series->levels) {
            stack.means.push_back(curveSeriesOf(level, level.average.curve(), series->ear, look));
            offsets[level.db] = 0;
        }
    }
    if (stacks.empty()) {
        return stacks;
    }
    const double spacing = rowSpacing(stacks);
    Axis levels{{}, -spacing, 0, {}};
    if (std::any_of(ears.begin(), ears.end(), [](const AbrSeries* one) { return !one->controls.empty(); })) {
        //: Short for a control run, on the axis of levels.
        levels.names.insert(0, Tr::tr("Ctrl"));
    }
    for (auto& [db, offset] : offsets) {
        offset = spacing * static_cast<double>(levels.names.size());
        levels.names.insert(offset, db ? numberText(*db) : "?");
    }
    // Room for a label, however many rows there are.
    const double headroom = spacing * (0.1 + 0.04 * static_cast<double>(offsets.size()));
    double endMs = 1;
    for (std::size_t ear = 0; ear < ears.size(); ++ear) {
        Stack& stack = stacks[ear];
        for (std::size_t index = 0; index < stack.means.size(); ++index) {
            const AbrLevel& level = ears[ear]->levels[index];
            Series& mean = stack.means[index];
            mean.offset = offsets[level.db];
            const auto [lowest, highest] = std::minmax_element(mean.y.begin(), mean.y.end());
            levels.from = std::min(levels.from, mean.offset + *lowest - spacing / 10);
            levels.to = std::max(levels.to, mean.offset + std::max(*highest, spacing / 2) + headroom);
            endMs = std::max(endMs, mean.x.back());
            addBehind(stack.figure, *ears[ear], level, review, mean.offset, look);
        }
        addControls(stack.figure, *ears[ear], 0, look);
        stack.figure.series.insert(stack.figure.series.end(), stack.means.begin(), stack.means.end());
        for (std::size_t index = 0; index < stack.means.size(); ++index) {
            addWaveMarks(stack, index, ears[ear]->levels[index]);
            addOtherMarks(stack, index, *ears[ear], look);
        }
    }
    for (std::size_t ear = 0; ear < ears.size(); ++ear) {
        Stack& stack = stacks[ear];
        Figure& figure = stack.figure;
        figure.title = withTitle(earHeading(stack.ear), *ears[ear], review);
        figure.titleInk = earInk(stack.ear);
        figure.x = timeAxis(0, std::ceil(endMs - 0.01));
        figure.y = levels;
        figure.y.label = Tr::tr("Level (%1)").arg(levelUnit(*ears[ear]));
        figure.scaleBarMicrovolts = roundStep(0.6 * spacing);
        figure.legendCorner = Qt::AlignBottom | Qt::AlignLeft;
        figure.simulated = look.simulated;
    }
    return stacks;
}

} // namespace aurium
