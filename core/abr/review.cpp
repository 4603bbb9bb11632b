#include "core/abr/review.h"

#include "core/abr/detection.h"
#include "core/abr/series_choice.h"
#include "core/abr/species.h"
#include "core/abr/threshold.h"
#include "core/abr/wave_picker.h"
#include "core/statistics/metrics.h"

#include <map>
#include <set>

namespace aurium {
namespace {

std::optional<double> editedNumber(const QString& value) {
    return value == editedToNone ? std::nullopt : std::optional(value.toDouble());
}

void editMarks(const AbrSeries& series, AbrLevel& level, const ReviewEdits& edits) {
    for (const Wave wave : allWaves) {
        WaveMark& mark = level[wave];
        if (const auto peak = edits.find(markItem(series, level.db, wave)); peak != edits.end()) {
            const auto ms = editedNumber(*peak);
            mark = {ms, ms ? std::optional(troughAfter(level.average, *ms, wave)) : std::nullopt, true};
        }
        const auto trough = edits.find(markItem(series, level.db, wave, true));
        if (trough != edits.end() && mark.peakMs && editedNumber(*trough) > mark.peakMs) {
            mark = {mark.peakMs, editedNumber(*trough), true};
        }
    }
    const WaveMark& leading = level[series.leadingWave()];
    if (!leading.isEdited) {
        return;
    }
    level.suggestion = {};
    // Moving the mark of a response that the whole series vouches for does not take the response away.
    const bool isVouchedFor = edits.value(responseItem(series, level.db)) == editedToClear ||
                              (series.rule == DetectionRule::Evidence && level.response == Presence::Clear);
    const double amplitude = amplitudeOf(level.average, leading);
    level.response =
        isVouchedFor && amplitude > 0 ? Presence::Clear : responseOf(amplitude, level[WaveMeasure::Noise].value());
}

/// An automatic mark gives way to an edited one that it is out of order with.
void reconcileMarks(const AbrSeries& series, AbrLevel& level) {
    for (const Wave wave : allWaves) {
        const auto contradicts = [&](Wave other) {
            return level[other].isEdited && level[other].peakMs &&
                   (other < wave ? level[other].peakMs >= level[wave].peakMs
                                 : level[other].peakMs <= level[wave].peakMs);
        };
        if (!level[wave].isEdited && level[wave].peakMs && std::any_of(allWaves.begin(), allWaves.end(), contradicts)) {
            level[wave] = {};
            level.response = wave == series.leadingWave() ? Presence::Inconclusive : level.response;
        }
        // A wave may be too small or too early to count as a response, but with one the level is not silent.
        if (level[wave].peakMs && level.response == Presence::Absent) {
            level.response = Presence::Inconclusive;
        }
    }
}

std::optional<double> difference(std::optional<double> first, std::optional<double> second) {
    return first && second ? std::optional(*first - *second) : std::nullopt;
}

/// Each ear less the other, at the levels that both have.
void compareEars(AbrSeries& series, const AbrSeries& other) {
    for (AbrLevel& level : series.levels) {
        if (const AbrLevel* same = other.levelAt(level.db); same != nullptr && level.db) {
            level[WaveMeasure::EarsV] = difference(level[WaveMeasure::V], (*same)[WaveMeasure::V]);
            level[WaveMeasure::EarsIToV] = difference(level[WaveMeasure::IToV], (*same)[WaveMeasure::IToV]);
        }
    }
}

/// Returns the other ear's series under the same conditions, or else one that differs only in its masking.
const AbrSeries* otherEarOf(const AbrSeries& series, const AbrReview& review) {
    const AbrSeries* found = nullptr;
    for (const AbrSeries& other : review) {
        AbrConditions same = other;
        same.masked = series.masked;
        const bool isOtherEar = other.ear != series.ear && other.ear != Ear::Unknown && series.ear != Ear::Unknown;
        if (isOtherEar && keyWithoutEar(same) == keyWithoutEar(series) &&
            (found == nullptr || other.masked == series.masked)) {
            found = &other;
        }
    }
    return found;
}

/// The order in which a clinician reads a visit: by stimulus, air before bone, the slowest rate first.
bool comesBefore(const AbrSeries& first, const AbrSeries& second) {
    const auto placeOf = [](const AbrSeries& one) {
        return std::tuple(one.stimulus.frequencyHz, one.stimulus.key(), one.isBone(), rateOrUsualHz(one),
                          !one.isMainChannel, one.isMasked(), keyWithoutEar(one), one.ear);
    };
    return placeOf(first) < placeOf(second);
}

ReviewEdits accepting(const AbrSeries& series, const AbrLevel& level, Wave wave, const WaveMark& mark) {
    const auto text = [](std::optional<double> ms) { return ms ? QString::number(*ms, 'f', 2) : QString(); };
    ReviewEdits edits{{markItem(series, level.db, wave), text(mark.peakMs)},
                      {markItem(series, level.db, wave, true), text(mark.troughMs)}};
    if (wave == series.leadingWave()) {
        edits.insert(responseItem(series, level.db), editedToClear);
    }
    return edits;
}

/// What the runs share: Polarity::Both where they hold each of the two, and else none where they differ.
Polarity polarityOf(const AbrSeries& series) {
    std::set<Polarity> stated;
    for (const AbrLevel& level : series.levels) {
        for (const AbrTrace& trace : level.replicates) {
            stated.insert(trace.polarity);
        }
    }
    if (stated.count(Polarity::Rarefaction) > 0 && stated.count(Polarity::Condensation) > 0) {
        return Polarity::Both;
    }
    return stated.size() == 1 ? *stated.begin() : Polarity::NotStated;
}

} // namespace

void measureWaves(AbrLevel& level) {
    using Measure = WaveMeasure;
    for (const Wave wave : allWaves) {
        level[latencyMeasure(wave)] = level[wave].peakMs;
        level[amplitudeMeasure(wave)] =
            level[wave].peakMs ? std::optional(amplitudeOf(level.average, level[wave])) : std::nullopt;
    }
    level[Measure::IToIII] = difference(level[Measure::III], level[Measure::I]);
    level[Measure::IIIToV] = difference(level[Measure::V], level[Measure::III]);
    level[Measure::IToV] = difference(level[Measure::V], level[Measure::I]);
    if (level[Measure::AmplitudeI] > 0 && level[Measure::AmplitudeV] > 0) {
        level[Measure::Ratio] = *level[Measure::AmplitudeV] / *level[Measure::AmplitudeI];
    }
}

QString markItem(const AbrSeries& series, std::optional<double> levelDb, Wave wave, bool isTrough) {
    return QStringList{isTrough ? "trough" : "peak", waveName(wave), levelDb ? QString::number(*levelDb) : "",
                       seriesKey(series)}
        .join('|');
}

QString responseItem(const AbrSeries& series, std::optional<double> levelDb) {
    return QStringList{"response", levelDb ? QString::number(*levelDb) : "", seriesKey(series)}.join('|');
}

QString thresholdItem(const AbrSeries& series) {
    return QStringList{"threshold", seriesKey(series)}.join('|');
}

AbrReview pickAllWaves(const std::vector<AbrTrace>& traces, DetectionRule rule) {
    using Levels = std::map<std::optional<double>, std::vector<AbrTrace>, std::greater<>>;
    std::map<QString, Levels> groups;
    for (const auto& trace : traces) {
        if (!trace.isControl) {
            groups[seriesKey(trace)][trace.levelDb].push_back(trace);
        }
    }
    AbrReview review;
    for (auto& [key, levels] : groups) {
        AbrSeries& series = review.emplace_back();
        static_cast<AbrConditions&>(series) = levels.begin()->second.front();
        for (auto& [db, replicates] : levels) {
            series.levels.emplace_back(db, std::move(replicates));
        }
        series.polarity = polarityOf(series);
        series.rule = rule;
        std::copy_if(traces.begin(), traces.end(), std::back_inserter(series.controls),
                     [&](const AbrTrace& trace) { return trace.isControl && areCompatible(trace, series); });
        series.seemsAnimal = !series.statesAnimal() && mayBeAnimal(series) && looksLikeAnimal(series);
        pickWaves(series);
        series.seemsInverted = looksUpsideDown(series);
    }
    for (AbrSeries& series : review) {
        series.isMainChannel = isOfMainChannel(series, conditionsOf(review));
    }
    std::sort(review.begin(), review.end(), comesBefore);
    return review;
}

AbrReview withEdits(AbrReview picked, const ReviewEdits& edits) {
    for (AbrSeries& series : picked) {
        for (AbrLevel& level : series.levels) {
            editMarks(series, level, edits);
            reconcileMarks(series, level);
            measureWaves(level);
        }
        const auto edit = edits.find(thresholdItem(series));
        series.threshold = {edit == edits.end() ? proposedThreshold(series) : editedNumber(*edit), edit != edits.end()};
    }
    for (AbrSeries& series : picked) {
        if (const AbrSeries* other = otherEarOf(series, picked)) {
            compareEars(series, *other);
        }
    }
    return picked;
}

ReviewEdits acceptingSuggestion(const AbrSeries& series, const AbrLevel& level) {
    return level.suggestion.peakMs ? accepting(series, level, series.leadingWave(), level.suggestion) : ReviewEdits();
}

std::array<WaveMark, allWaves.size()> deviceMarksOf(const AbrLevel& level) {
    std::array<WaveMark, allWaves.size()> marks;
    for (const Wave wave : allWaves) {
        std::vector<double> peaks;
        std::vector<double> troughs;
        for (const AbrTrace& trace : level.replicates) {
            for (const DeviceMark& mark : trace.deviceMarks) {
                if (mark.wave == waveName(wave) && mark.peakMs > level.average.timeMs(0) &&
                    mark.peakMs < level.average.endMs()) {
                    peaks.push_back(mark.peakMs);
                    troughs.insert(troughs.end(), mark.troughMs ? 1 : 0, mark.troughMs.value_or(0));
                }
            }
        }
        const auto meanOf = [](const std::vector<double>& values) {
            return values.empty() ? std::nullopt : std::optional(spreadOf(values).mean);
        };
        marks.at(static_cast<std::size_t>(wave)) = {meanOf(peaks), meanOf(troughs)};
    }
    return marks;
}

ReviewEdits adoptingDeviceMarks(const AbrSeries& series) {
    ReviewEdits edits;
    for (const AbrLevel& level : series.levels) {
        const auto marks = deviceMarksOf(level);
        for (const Wave wave : series.waves()) {
            if (const WaveMark& mark = marks.at(static_cast<std::size_t>(wave)); mark.peakMs) {
                edits.insert(accepting(series, level, wave, mark));
            }
        }
    }
    return edits;
}

} // namespace aurium
