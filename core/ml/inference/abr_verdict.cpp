#include "core/abr/quality.h"
#include "core/abr/review.h"
#include "core/abr/review_text.h"
#include "core/abr/series_choice.h"
#include "core/base/text.h"
#include "core/formats/abr/abr_titles.h"
#include "core/ml/dataset/model_conditions.h"
#include "core/ml/inference/judgement.h"
#include "core/ml/inference/judging.h"
#include "core/results/card_text.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

namespace aurium {
namespace {

/// Half of the usual step between levels.
constexpr double levelToleranceDb = 2.5;

using Traces = std::vector<const AbrTrace*>;

template <class Predicate>
Traces tracesWhere(const Traces& traces, Predicate wanted) {
    Traces chosen;
    std::copy_if(traces.begin(), traces.end(), std::back_inserter(chosen),
                 [&](const AbrTrace* trace) { return wanted(*trace); });
    return chosen;
}

QStringList textsIn(const Traces& traces, QString AbrTrace::*field) {
    QStringList values;
    for (const auto* trace : traces) {
        values.append(trace->*field);
    }
    return values;
}

QString distinct(const Traces& traces, QString AbrTrace::*field) {
    return shortList(textsIn(traces, field));
}

/// Narrows one ear's traces down to those that the model knows.
class EarJudgement : public Judgement {
public:
    EarJudgement(const TrainedModel& model, Traces traces, const AbrReview& review, const QStringList& patientHashes,
                 bool simulated)
        : Judgement(model, patientHashes, simulated), m_data(model.card.data), m_ear(traces.front()->ear),
          m_traces(std::move(traces)) {
        m_traces = tracesForModels(m_traces, conductionOf(model.card));
        if (m_traces.empty()) {
            doubt("no_model_traces");
            return;
        }
        keepLongEnough();
        if (!m_traces.empty()) {
            keepKnownStimulus();
            keepKnownConditions();
            keepNearestLevels();
            checkSignals();
            checkResponse(review);
            checkWaveforms(review);
        }
    }

    [[nodiscard]] const Traces& traces() const { return m_traces; }

    EarResult finish(const Inputs& ofAllEars, Explain wanted) {
        score(ofAllEars, m_ear);
        if (wanted == Explain::Yes) {
            explain(m_traces);
        }
        return result(m_ear, textsIn(m_traces, &AbrTrace::name));
    }

private:
    void keepLongEnough() {
        const auto covers = [&](const AbrTrace& trace) { return m_data.window.isCoveredBy(trace); };
        const Traces tooShort = tracesWhere(m_traces, std::not_fn(covers));
        m_traces = tracesWhere(m_traces, covers);
        if (m_traces.empty()) {
            doubt("too_short", Message::fixed(m_data.window.startMs, 1), Message::fixed(m_data.window.endMs, 1));
        } else if (!tooShort.empty()) {
            note("short_traces_left_out", distinct(tooShort, &AbrTrace::name));
        }
    }

    void keepKnownStimulus() {
        if (m_data.stimuli.isEmpty()) {
            return;
        }
        // The first releases kept a chirp's name as it was typed.
        const Traces known = tracesWhere(m_traces, [&](const AbrTrace& trace) {
            return std::any_of(m_data.stimuli.begin(), m_data.stimuli.end(), [&](const QString& key) {
                return key == trace.stimulus.key() || parseStimulus(key) == trace.stimulus;
            });
        });
        const Traces unstated = tracesWhere(m_traces, [](const AbrTrace& trace) { return !trace.stimulus.isStated(); });
        if (!known.empty()) {
            m_traces = known;
        } else if (!unstated.empty()) {
            m_traces = unstated;
            note("stimulus_not_stated", m_data.stimuliMessage());
        } else {
            doubt("other_stimulus", m_traces.front()->stimulus.message(), m_data.stimuliMessage());
        }
    }

    /// Of series that the model knows, the one that a clinician would quote: at the slowest rate, and masked.
    void keepKnownConditions() {
        Traces known =
            tracesWhere(m_traces, [&](const AbrTrace& trace) { return hasKnownConditions(trace, m_data.conditions); });
        if (known.empty()) {
            doubt("other_conditions", conditionsList({*m_traces.front()}), conditionsList(m_data.conditions));
            known = m_traces;
        }
        const auto rankOf = [](const AbrTrace* trace) { return preferenceRank(*trace); };
        const auto best = rankOf(*std::min_element(
            known.begin(), known.end(), [&](const auto* a, const auto* b) { return rankOf(a) < rankOf(b); }));
        known = tracesWhere(known, [&](const AbrTrace& trace) { return rankOf(&trace) == best; });
        if (known.size() < m_traces.size()) {
            const auto isLeftOut = [&](const AbrTrace& trace) {
                return std::count(known.begin(), known.end(), &trace) == 0;
            };
            note("other_series_left_out", distinct(tracesWhere(m_traces, isLeftOut), &AbrTrace::name));
        }
        m_traces = known;
    }

    [[nodiscard]] double gapToKnownLevelDb(const AbrTrace& trace) const {
        double gap = std::numeric_limits<double>::infinity();
        for (const double known : m_data.levelsDb) {
            gap = trace.levelDb ? std::min(gap, std::abs(*trace.levelDb - known)) : gap;
        }
        return gap;
    }

    void keepNearestLevels() {
        if (m_data.levelsDb.empty()) {
            return;
        }
        const AbrTrace& nearest =
            **std::min_element(m_traces.begin(), m_traces.end(), [&](const auto* a, const auto* b) {
                return gapToKnownLevelDb(*a) < gapToKnownLevelDb(*b);
            });
        const double allowedGap = std::max(gapToKnownLevelDb(nearest), levelToleranceDb);
        m_traces = tracesWhere(m_traces, [&](const AbrTrace& trace) { return gapToKnownLevelDb(trace) <= allowedGap; });
        if (!nearest.levelDb) {
            doubt("level_not_stated", levelList(m_data.levelsDb));
        } else if (allowedGap > levelToleranceDb) {
            doubt("other_level", *nearest.levelDb, levelList(m_data.levelsDb));
        }
    }

    void checkSignals() {
        const auto check = [&](bool TraceQuality::*fault, const char* code) {
            const Traces faulty =
                tracesWhere(m_traces, [&](const AbrTrace& trace) { return checkQuality(trace).*fault; });
            if (!faulty.empty()) {
                doubt(code, distinct(faulty, &AbrTrace::name), fewestSweeps);
            }
        };
        check(&TraceQuality::flat, "flat");
        check(&TraceQuality::clipped, "clipped");
        check(&TraceQuality::tooFewSweeps, "few_sweeps");
    }

    /// A model scores noise as readily as a response, so the review has to vouch for one.
    void checkResponse(const AbrReview& review) {
        std::set<Presence> found;
        std::set<double> unclearDb;
        for (const AbrTrace* trace : m_traces) {
            const AbrSeries* series = seriesWithKey(review, seriesKey(*trace));
            const AbrLevel* level = series == nullptr ? nullptr : series->levelAt(trace->levelDb);
            const Presence response = level == nullptr ? Presence::Inconclusive : level->response;
            found.insert(response);
            if (response != Presence::Clear && trace->levelDb) {
                unclearDb.insert(*trace->levelDb);
            }
        }
        if (const Presence best = *found.begin(); best != Presence::Clear) {
            doubt("no_clear_response", Message::nameOf(best, responseName));
        } else if (!unclearDb.empty()) {
            note("unclear_levels", levelList({unclearDb.begin(), unclearDb.end()}));
        }
    }

    void checkWaveforms(const AbrReview& review) {
        std::map<QString, Traces> byStimulus;
        bool seemsInverted = false;
        for (const AbrTrace* trace : m_traces) {
            byStimulus[trace->stimulus.key()].push_back(trace);
            const AbrSeries* series = seriesWithKey(review, seriesKey(*trace));
            seemsInverted = seemsInverted || (series != nullptr && series->seemsInverted);
        }
        const bool isFamiliar = std::all_of(byStimulus.begin(), byStimulus.end(), [&](const auto& one) {
            return checkTraits(alignedInputs(one.second, m_data.window), one.first);
        });
        // The picker goes by the textbook. A cohort that looks like this ear outranks it.
        if (seemsInverted && !(isFamiliar && knowsTraits())) {
            doubt("upside_down");
        }
    }

    const TrainingData& m_data;
    Ear m_ear;
    Traces m_traces;
};

} // namespace

std::vector<EarResult> judgeVisit(const TrainedModel& model, const std::vector<Recording>& recordings,
                                  const QStringList& patientHashes, Explain explain) {
    std::vector<AbrTrace> traces;
    for (const Recording& recording : recordings) {
        traces.insert(traces.end(), recording.traces.begin(), recording.traces.end());
    }
    return judgeVisit(model, recordings, pickAllWaves(traces), patientHashes, explain);
}

std::vector<EarResult> judgeVisit(const TrainedModel& model, const std::vector<Recording>& recordings,
                                  const AbrReview& review, const QStringList& patientHashes, Explain explain) {
    std::vector<EarJudgement> ears;
    Traces known;
    for (const Ear ear : allEars) {
        Traces traces;
        bool simulated = true;
        for (const auto& recording : recordings) {
            for (const auto& trace : recording.traces) {
                if (trace.ear == ear) {
                    traces.push_back(&trace);
                    simulated = simulated && recording.simulated;
                }
            }
        }
        if (!traces.empty()) {
            const Traces& kept = ears.emplace_back(model, std::move(traces), review, patientHashes, simulated).traces();
            known.insert(known.end(), kept.begin(), kept.end());
        }
    }
    // Together, because a model may adapt itself to both of a patient's ears.
    const Inputs inputs = alignedInputs(known, model.card.data.window);
    std::vector<EarResult> results(ears.size());
    std::transform(ears.begin(), ears.end(), results.begin(),
                   [&](EarJudgement& ear) { return ear.finish(inputs, explain); });
    return results;
}

} // namespace aurium
