#include "core/abr/detection.h"

#include "core/abr/latencies.h"
#include "core/abr/level_evidence.h"
#include "core/abr/peaks.h"
#include "core/statistics/sigmoid.h"

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

/// Calling a deaf ear hearing is the worst error, so an ear starts with odds of 20 to 1 against it.
const double earLogOdds = std::log(0.05);
/// The odds of a response above a softer level that has one.
const double vouchedLogOdds = std::log(4.0);
/// Real noise is less even than the model's, and errors add up along a track. So following levels count for less
/// towards the ear than the first.
constexpr double followingWeight = 0.6;
/// A run can fail, as when an earphone slips. So no level counts against the others by more than this.
constexpr double worstEvidence = -3;
/// From this evidence on, a level's shape and latency guide the search at the next.
constexpr double guidingEvidence = 1;
/// A track starts at one of so many loudest levels, each less likely than the one before.
constexpr std::size_t startingLevels = 3;
constexpr double laterStartLogOdds = -1.2;

/// Returns the odds of a response so many dB below a known one. The threshold is taken to be 30 dB away on average.
/// The odds are never worse than even, nor so good that a level needs no evidence of its own.
double logOddsBelow(std::optional<double> knownDb, std::optional<double> db) {
    constexpr double meanDistanceDb = 30;
    constexpr double bestOdds = 3;
    if (!knownDb || !db) {
        return 0;
    }
    return std::log(std::clamp(1 / std::expm1((*knownDb - *db) / meanDistanceDb), 1.0, bestOdds));
}

struct Sighting {
    double evidence = 0;
    double latencyMs = 0;
    double dueMs = 0;
};

struct Track {
    std::size_t start = 0;
    /// That the ear responds at all.
    double evidence = 0;
    std::vector<Sighting> levels;
};

/// Searches the levels of one series.
class Tracker {
public:
    Tracker(const AbrSeries& series, std::vector<LevelEvidence> levels)
        : m_series(series), m_levels(std::move(levels)), m_stepMs(m_levels.front().basis().plan.stepMs()) {
        const auto shapes = textbookShapes(series.isAnimal());
        const BandBasis* basis = nullptr;
        std::vector<Eigen::MatrixXd> coefficients;
        for (const LevelEvidence& level : m_levels) {
            if (basis != &level.basis()) {
                basis = &level.basis();
                coefficients.clear();
                for (const ResponseShape& shape : shapes) {
                    coefficients.push_back(coefficientsOf(shape, *basis, searchable(*basis)));
                }
            }
            m_textbook.push_back(forAnyOf(level, coefficients, ExpectedSize::Unknown));
        }
    }

    /// Returns what a level shows of a textbook response.
    [[nodiscard]] Sighting likeTextbook(std::size_t level) const {
        const LatencyPrior prior = priorAt(m_series, m_series.levels[level].db);
        const LatencyRange range = rangeOf(prior);
        return weighed(prior, range, textbookOver(level, range));
    }

    /// Returns what a level shows by itself: a textbook response, and waves of any shape around it.
    [[nodiscard]] Sighting alone(std::size_t level) const {
        Sighting sighting = likeTextbook(level);
        const double power = m_levels[level].forPowerUntil(sighting.latencyMs + (m_series.isAnimal() ? 5 : 3));
        // Animals' waveforms vary with species and electrodes, so there the textbook cannot speak against one.
        sighting.evidence =
            m_series.isAnimal() ? std::max(sighting.evidence, 0.0) + power : sighting.evidence + std::max(power, 0.0);
        return sighting;
    }

    /// Returns what a level shows of the shape that another has at `knownMs`.
    [[nodiscard]] Sighting following(std::size_t level, const ResponseShape& shape, std::size_t known,
                                     double knownMs) const {
        const LatencyPrior prior = priorFrom(m_series, m_series.levels[known].db, knownMs, m_series.levels[level].db);
        const LatencyRange range = rangeOf(prior);
        std::vector<Eigen::MatrixXd> coefficients;
        for (const ResponseShape& variant : variantsOf(shape, m_series.isAnimal())) {
            coefficients.push_back(coefficientsOf(variant, m_levels[level].basis(), range));
        }
        const Eigen::ArrayXd alike =
            forAnyOf(m_levels[level], coefficients, level > known ? ExpectedSize::Smaller : ExpectedSize::Larger);
        // After a large step the shape may have changed, so a textbook one keeps a chance of one in five.
        const Eigen::ArrayXd textbook = textbookOver(level, range);
        const Eigen::ArrayXd most = alike.max(textbook);
        return weighed(prior, range, most + (0.8 * (alike - most).exp() + 0.2 * (textbook - most).exp()).log());
    }

    [[nodiscard]] Sighting following(std::size_t level, std::size_t known, double knownMs) const {
        return following(level, m_levels[known].shapeAt(knownMs), known, knownMs);
    }

    /// Returns the likeliest track. One that starts lower is tried where the loudest level may have misled.
    [[nodiscard]] Track bestTrack() const {
        Track best = trackFrom(0);
        for (std::size_t start = 1; start < std::min(startingLevels, m_levels.size()); ++start) {
            const Sighting& passed = best.levels[start];
            if (passed.evidence > guidingEvidence && std::abs(likeTextbook(start).latencyMs - passed.latencyMs) < 0.5) {
                continue;
            }
            if (Track other = trackFrom(start); other.evidence > best.evidence) {
                best = std::move(other);
            }
        }
        centreOnLeadingWave(best);
        return best;
    }

private:
    /// The leading wave needs half a millisecond after it to be seen.
    [[nodiscard]] LatencyRange searchable(const BandBasis& basis) const {
        const double latestMs = m_series.isAnimal() ? 5 : 17;
        const Eigen::Index end = basis.plan.first + basis.plan.points - std::lround(0.5 / m_stepMs);
        return {0, std::clamp<Eigen::Index>(end, 1, std::lround(latestMs / m_stepMs))};
    }

    [[nodiscard]] LatencyRange rangeOf(const LatencyPrior& prior) const {
        const Eigen::Index first = std::lround(prior.fromMs / m_stepMs);
        return {first, std::lround(prior.toMs / m_stepMs) - first + 1};
    }

    /// Beyond a trace's end there is no evidence either way.
    [[nodiscard]] Eigen::ArrayXd textbookOver(std::size_t level, LatencyRange range) const {
        const Eigen::ArrayXd& known = m_textbook[level];
        return Eigen::ArrayXd::NullaryExpr(range.count, [&](Eigen::Index index) {
            const Eigen::Index point = range.first + index;
            return point >= 0 && point < known.size() ? known[point] : 0.0;
        });
    }

    static Eigen::ArrayXd forAnyOf(const LevelEvidence& level, const std::vector<Eigen::MatrixXd>& shapes,
                                   ExpectedSize size) {
        Eigen::ArrayXXd each(shapes.front().cols(), shapes.size());
        for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
            each.col(static_cast<Eigen::Index>(shape)) = level.forShapes(shapes[shape], size);
        }
        const Eigen::ArrayXd most = each.rowwise().maxCoeff();
        return most + (each.colwise() - most).max(-50).exp().rowwise().mean().log();
    }

    /// Averages the evidence over the latencies by their prior, which is what the search for the best one costs.
    [[nodiscard]] Sighting weighed(const LatencyPrior& prior, LatencyRange range,
                                   const Eigen::ArrayXd& evidence) const {
        const auto timeMs = [&](Eigen::Index index) { return static_cast<double>(range.first + index) * m_stepMs; };
        const Eigen::ArrayXd density = Eigen::ArrayXd::NullaryExpr(
            range.count, [&](Eigen::Index index) { return prior.logDensity(timeMs(index)); });
        Eigen::Index best = 0;
        (evidence + density).maxCoeff(&best);
        return {evidenceForAny(evidence + density) - evidenceForAny(density), timeMs(best), prior.likeliestMs};
    }

    /// Each level is tested for a shape that only louder ones have made, so its own noise cannot flatter it.
    [[nodiscard]] Track trackFrom(std::size_t start) const {
        Track track{start, 0, {}};
        for (std::size_t level = 0; level <= start; ++level) {
            track.levels.push_back(alone(level));
        }
        std::size_t known = start;
        ResponseShape shape = m_levels[start].shapeAt(track.levels[start].latencyMs);
        // The evidence for each level at which the response may end.
        Eigen::ArrayXd downTo = Eigen::ArrayXd::Zero(static_cast<Eigen::Index>(m_levels.size() - start));
        for (std::size_t level = start + 1; level < m_levels.size(); ++level) {
            const Sighting sighting = following(level, shape, known, track.levels[known].latencyMs);
            track.levels.push_back(sighting);
            const auto below = static_cast<Eigen::Index>(level - start);
            downTo[below] = downTo[below - 1] + followingWeight * std::max(sighting.evidence, worstEvidence);
            if (sighting.evidence > guidingEvidence) {
                const double size = std::clamp(m_levels[level].sizeOf(shape, sighting.latencyMs), 0.2, 1.2);
                shape =
                    ResponseShape((size * shape.values() + m_levels[level].shapeAt(sighting.latencyMs).values()) / 2);
                known = level;
            }
        }
        track.evidence = track.levels[start].evidence + evidenceForAny(downTo);
        for (std::size_t louder = 0; louder < start; ++louder) {
            track.evidence += laterStartLogOdds + std::clamp(track.levels[louder].evidence, worstEvidence, 0.0);
        }
        return track;
    }

    /// A track keeps to whichever wave it started on. All its levels together tell better which is the leading one.
    void centreOnLeadingWave(Track& track) const {
        const LatencyPrior prior = priorAt(m_series, m_series.levels[track.start].db);
        const LatencyRange range = rangeOf(prior);
        const double startMs = track.levels[track.start].latencyMs;
        Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(range.count);
        for (std::size_t level = track.start; level < m_levels.size(); ++level) {
            if (const Sighting& one = track.levels[level]; level == track.start || one.evidence > guidingEvidence) {
                sum +=
                    textbookOver(level, {range.first + std::lround((one.latencyMs - startMs) / m_stepMs), range.count});
            }
        }
        const double likeliestMs = weighed(prior, range, sum).latencyMs;
        const LevelAverage& average = m_series.levels[track.start].average;
        const double shiftMs = (m_series.isAnimal() ? likeliestMs : pastWaveThree(average, likeliestMs)) - startMs;
        for (std::size_t level = track.start; level < m_levels.size(); ++level) {
            track.levels[level].latencyMs += shiftMs;
            track.levels[level].dueMs += level > track.start ? shiftMs : 0;
        }
    }

    const AbrSeries& m_series;
    std::vector<LevelEvidence> m_levels;
    double m_stepMs;
    /// For each level, the evidence for a textbook response at every point from the stimulus on.
    std::vector<Eigen::ArrayXd> m_textbook;
};

/// Going down, a level's odds are those of the step from the last clear one, less what speaks against those between.
std::vector<Detection> judgeDownwards(const AbrSeries& series, const Track& track) {
    std::vector<Detection> detections;
    std::optional<double> clearDb;
    double doubt = 0;
    for (std::size_t level = 0; level < track.levels.size(); ++level) {
        const auto [evidence, latencyMs, dueMs] = track.levels[level];
        const double confidence = sigmoid(evidence + logOddsBelow(clearDb, series.levels[level].db) + doubt);
        detections.push_back({confidence, evidence, latencyMs, dueMs});
        if (detections.back().isClear()) {
            clearDb = series.levels[level].db;
            doubt = 0;
        } else if (level >= track.start) {
            doubt += std::clamp(evidence, worstEvidence, 0.0);
        }
    }
    return detections;
}

/// Going up, a clear level vouches for the louder ones, and lends them its shape.
void judgeUpwards(const Tracker& tracker, const Track& track, std::vector<Detection>& detections) {
    std::optional<std::size_t> softer;
    for (std::size_t level = detections.size(); level-- > 0;) {
        Detection& own = detections[level];
        // A level above the track's start was judged alone, and may have been timed by another wave.
        if (softer && (!own.isClear() || level < track.start)) {
            const Sighting sighting = tracker.following(level, *softer, detections[*softer].latencyMs);
            if (sighting.evidence > own.evidence || level < track.start) {
                own = {0, sighting.evidence, sighting.latencyMs, sighting.dueMs};
            }
            own.confidence = sigmoid(own.evidence + vouchedLogOdds);
        }
        softer = own.isClear() ? level : softer;
    }
}

/// Harmonics of the mains can look like a slow wave. So unless the evidence for a person's response is overwhelming,
/// some of it must remain without them.
double earEvidence(const AbrSeries& series, const Track& track) {
    constexpr double overwhelming = 40;
    constexpr double mostFromHarmonics = 4.5;
    if (series.isAnimal() || track.evidence > overwhelming || track.evidence < -earLogOdds) {
        return track.evidence;
    }
    const Tracker tracker(series, LevelEvidence::ofSeries(series, Harmonics::Out));
    return std::min(track.evidence, tracker.bestTrack().evidence + mostFromHarmonics);
}

} // namespace

std::vector<Detection> detectResponses(const AbrSeries& series) {
    const Tracker tracker(series, LevelEvidence::ofSeries(series));
    const Track track = tracker.bestTrack();
    const double earConfidence = sigmoid(earEvidence(series, track) + earLogOdds);
    std::vector<Detection> detections = judgeDownwards(series, track);
    judgeUpwards(tracker, track, detections);
    for (std::size_t level = 0; level < detections.size(); ++level) {
        Detection& own = detections[level];
        own.confidence = std::min(own.confidence, earConfidence);
        const Sighting alone = tracker.alone(level);
        // Where the track is probably noise, it says nothing of what a response would look like.
        if (earConfidence < 0.5) {
            own = {own.confidence, alone.evidence, alone.latencyMs, alone.dueMs};
        }
        own.evidenceAlone = alone.evidence;
    }
    return detections;
}

bool looksUpsideDown(const AbrSeries& series) {
    // Either way up, a strong response is more like the textbook's than noise is. So the two are compared.
    constexpr double leastLead = 8;
    constexpr double leastRatio = 2;
    // Neither an animal's waves nor those of the far side have one textbook shape.
    if (series.isAnimal() || series.isContralateral()) {
        return false;
    }
    const auto likeness = [&](const std::vector<LevelEvidence>& levels) {
        const Tracker tracker(series, levels);
        double sum = 0;
        for (std::size_t level = 0; level < levels.size(); ++level) {
            sum += std::max(tracker.likeTextbook(level).evidence, 0.0);
        }
        return sum;
    };
    std::vector<LevelEvidence> levels = LevelEvidence::ofSeries(series);
    const double upright = likeness(levels);
    for (LevelEvidence& level : levels) {
        level = level.inverted();
    }
    const double inverted = likeness(levels);
    return inverted > upright + leastLead && inverted > leastRatio * upright;
}

} // namespace aurium
