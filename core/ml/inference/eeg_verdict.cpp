#include "core/base/error.h"
#include "core/ml/inference/judgement.h"
#include "core/ml/inference/judging.h"

#include <algorithm>

namespace aurium {
namespace {

constexpr int fewestTrials = 10;

/// Narrows a visit's runs down to those that the model can read, and pools their trials.
class EegJudgement : public Judgement {
public:
    EegJudgement(const TrainedModel& model, std::vector<EegRun> runs, const QStringList& patientHashes, bool simulated)
        : Judgement(model, patientHashes, simulated), m_input(model.card.data.eeg.value()), m_runs(std::move(runs)) {}

    EarResult finish(const Progress& progress, Explain wanted) {
        keepKnownTask();
        if (!keepWithEvents() || !keepWithChannels()) {
            return result(Ear::Unknown, {});
        }
        checkRates();
        const Inputs trials = poolTrials(progress.slice(0, 0.6));
        checkTraits(trials);
        score(trials, Ear::Unknown, progress);
        if (wanted == Explain::Yes) {
            explain(trials, progress.slice(0.6, 1));
        }
        return result(Ear::Unknown, namesOf(m_runs));
    }

private:
    static QStringList namesOf(const std::vector<EegRun>& runs) {
        QStringList names;
        for (const auto& run : runs) {
            names.append(run.name);
        }
        return names;
    }

    /// Keeps them all, and returns false, where none is wanted.
    template <class Predicate>
    bool narrowTo(Predicate wanted) {
        const auto rest =
            std::stable_partition(m_runs.begin(), m_runs.end(), [&](const EegRun& run) { return wanted(run.header); });
        if (rest == m_runs.begin()) {
            return false;
        }
        if (rest != m_runs.end()) {
            note("runs_left_out", shortList(namesOf({rest, m_runs.end()})));
        }
        m_runs.erase(rest, m_runs.end());
        return true;
    }

    void keepKnownTask() {
        Messages known;
        for (const Task task : m_input.tasks) {
            known.append(Message::nameOf(task, taskName));
        }
        if (known.isEmpty() || narrowTo([&](const EegHeader& eeg) {
                return known.contains(Message::nameOf(eeg.paradigm.task, taskName));
            })) {
            return;
        }
        if (narrowTo([](const EegHeader& eeg) { return eeg.paradigm.task == Task::Unknown; })) {
            note("task_not_stated", Message::list(known));
        } else {
            doubt("other_task", Message::nameOf(m_runs.front().header.paradigm.task, taskName), Message::list(known));
        }
    }

    bool keepWithEvents() {
        const bool found = !m_input.layout.eventLocked ||
                           narrowTo([&](const EegHeader& eeg) { return !chosenEvents(eeg, m_input.events).isEmpty(); });
        if (!found) {
            doubt("no_events", m_input.eventsMessage());
        }
        return found;
    }

    bool keepWithChannels() {
        const bool found = narrowTo([&](const EegHeader& eeg) { return m_input.missingIn(eeg).isEmpty(); });
        if (!found) {
            doubt("missing_channels", m_input.missingIn(m_runs.front().header).join(", "));
        }
        return found;
    }

    /// Resampling cannot bring back frequencies that were never recorded.
    void checkRates() {
        const double modelHz = m_input.layout.sampleRateHz;
        const double neededHz = m_input.bandHz.to > 0 ? std::min(2 * m_input.bandHz.to, modelHz) : modelHz;
        if (!narrowTo([&](const EegHeader& eeg) { return eeg.sampleRateHz >= 0.99 * neededHz; })) {
            doubt("low_rate", m_runs.front().header.sampleRateHz, neededHz);
        }
    }

    Inputs poolTrials(const Progress& progress) {
        Matrix values(0, m_input.shape().size());
        QStringList flat;
        QStringList clipped;
        int found = 0;
        for (std::size_t index = 0; index < m_runs.size(); ++index) {
            const EegRun& run = m_runs[index];
            const ModelTrials trials = namingFileInErrors(
                run.name, [&] { return cutTrials(run, m_input, progress.step(index, m_runs.size())); });
            values.conservativeResize(values.rows() + trials.values.rows(), Eigen::NoChange);
            values.bottomRows(trials.values.rows()) = trials.values;
            flat += trials.flat;
            clipped += trials.clipped;
            found += trials.found;
            for (const Message& text : trials.notes) {
                note("cleaning", run.name, text);
            }
        }
        for (const auto& [code, channels] : {std::pair{"flat", flat}, {"clipped", clipped}}) {
            if (!channels.isEmpty()) {
                doubt(code, shortList(channels));
            }
        }
        if (values.rows() < fewestTrials) {
            doubt("few_trials", values.rows(), found, fewestTrials);
        }
        return {std::move(values), m_input.shape()};
    }

    const EegInput& m_input;
    std::vector<EegRun> m_runs;
};

} // namespace

EarResult judgeEeg(const TrainedModel& model, std::vector<EegRun> runs, bool simulated,
                   const QStringList& patientHashes, const Progress& progress, Explain explain) {
    return EegJudgement(model, std::move(runs), patientHashes, simulated).finish(progress, explain);
}

} // namespace aurium
