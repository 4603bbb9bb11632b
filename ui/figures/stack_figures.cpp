#include "ui/figures/stack_figures.h"

#include "core/abr/review_text.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/signal/biquad.h"
#include "core/statistics/ranks.h"
#include "ui/figures/trace_figures.h"

namespace aurium {
namespace {

Series shownSeriesOf(AbrTrace trace, const StackLook& look) {
    trace = cutTo(trace, {});
    if (trace.microvolts.size() > 0) {
        trace.microvolts.array() -= trace.microvolts.mean();
    }
    if (look.bandHz && trace.microvolts.size() > 0) {
        trace.microvolts = zeroPhaseBand(trace.microvolts, look.bandHz->from, look.bandHz->to, trace.sampleRateHz);
    }
    return seriesOf(trace);
}

Series meanSeriesOf(const AbrLevel& level, Ear ear, const StackLook& look) {
    AbrTrace mean;
    mean.name = Tr::tr("%1 %2, mean").arg(earLetter(ear), levelText(level.db));
    mean.ear = ear;
    mean.startMs = level.average.timeMs(0);
    mean.sampleRateHz = 1000 / LevelAverage::stepMs;
    mean.microvolts = level.average.curve().cast<float>();
    return shownSeriesOf(mean, look);
}

/// A lone trace's halves stand in for replicates.
std::vector<AbrTrace> replicatesToShow(const AbrLevel& level) {
    if (level.replicates.size() > 1) {
        return level.replicates;
    }
    std::vector<AbrTrace> halves(level.average.isReplicated() ? 2 : 0, level.replicates.front());
    for (int half = 0; half < static_cast<int>(halves.size()); ++half) {
        halves[half].microvolts = halves[half].halvesMicrovolts.col(half);
        halves[half].name = Tr::tr("%1, half %2").arg(halves[half].name, QString::number(half + 1));
    }
    return halves;
}

void addBehind(Figure& figure, const AbrLevel& level, Ear ear, double offset, const StackLook& look) {
    for (const AbrTrace& trace : look.overlaysReplicates ? replicatesToShow(level) : std::vector<AbrTrace>()) {
        Series& series = figure.series.emplace_back(shownSeriesOf(trace, look));
        series.width = 0.8;
        series.opacity = level.replicates.size() > 2 ? 0.18 : 0.4;
        series.offset = offset;
    }
    for (const AbrSeries* other : look.other) {
        if (const AbrLevel* same = other->levelAt(level.db); same != nullptr && other->ear == ear) {
            Series series = meanSeriesOf(*same, Ear::Unknown, look);
            series.name = look.otherName;
            series.style = Series::Style::Dashed;
            series.width = 1;
            series.offset = offset;
            series.inLegend = std::none_of(figure.series.begin(), figure.series.end(), std::mem_fn(&Series::inLegend));
            figure.series.push_back(std::move(series));
        }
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
            Series& series = stack.figure.series.emplace_back(markers(name.arg(waveName(wave), levelText(level.db)),
                                                                      mark.isEdited ? Ink::Violet : Ink::Text, style,
                                                                      isPeak ? 1.2 : 0.9));
            series.offset = stack.means[index].offset;
            series.x = {*ms};
            series.y = {stack.placeOf(index, *ms).y() - series.offset};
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

std::vector<Stack> stacksOf(const std::vector<const AbrSeries*>& ears, const StackLook& look) {
    std::vector<Stack> stacks;
    std::map<std::optional<double>, double> offsets;
    for (const AbrSeries* series : ears) {
        Stack& stack = stacks.emplace_back(Stack{{}, series->ear, {}});
        for (const AbrLevel& level : series->levels) {
            stack.means.push_back(meanSeriesOf(level, series->ear, look));
            offsets[level.db] = 0;
        }
    }
    if (stacks.empty()) {
        return stacks;
    }
    const double spacing = rowSpacing(stacks);
    Axis levels{Tr::tr("Level (%1)").arg(levelUnit(*ears.front())), -spacing, 0, {}};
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
            addBehind(stack.figure, level, stack.ear, mean.offset, look);
        }
        stack.figure.series.insert(stack.figure.series.end(), stack.means.begin(), stack.means.end());
        for (std::size_t index = 0; index < stack.means.size(); ++index) {
            addWaveMarks(stack, index, ears[ear]->levels[index]);
        }
    }
    for (Stack& stack : stacks) {
        Figure& figure = stack.figure;
        const QString stimulus = ears.front()->stimulus.key();
        figure.title = stimulus.isEmpty() ? earHeading(stack.ear)
                                          : Tr::tr("%1, %2").arg(earHeading(stack.ear), stimulusText(stimulus));
        figure.titleInk = earInk(stack.ear);
        figure.x = timeAxis(0, std::ceil(endMs - 0.01));
        figure.y = levels;
        figure.scaleBarMicrovolts = roundStep(0.6 * spacing);
        figure.legendCorner = Qt::AlignBottom | Qt::AlignLeft;
        figure.simulated = look.simulated;
    }
    return stacks;
}

} // namespace aurium
