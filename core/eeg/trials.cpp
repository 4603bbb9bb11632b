#include "core/eeg/trials.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/event_checks.h"

#include <algorithm>
#include <array>

namespace aurium {
namespace {

std::vector<Trial> plainEpochs(const EegHeader& eeg, const TrialLayout& layout) {
    std::vector<Trial> trials;
    for (const Segment& segment : eeg.segments()) {
        for (Eigen::Index start = segment.start; start + layout.length <= segment.end(); start += layout.length) {
            trials.emplace_back().start = start;
        }
    }
    return trials;
}

std::vector<Trial> eventLockedTrials(const EegHeader& eeg, const TrialLayout& layout) {
    std::vector<Trial> trials;
    for (const auto& [sample, code] : eventsWithoutNeighbours(eeg)) {
        const bool isTarget = eeg.paradigm.targets.contains(code);
        if (!isTarget && !eeg.paradigm.standards.contains(code)) {
            continue;
        }
        const Eigen::Index start = sample - layout.samplesBeforeStimulus;
        const Condition condition = isTarget ? Condition::Target : Condition::Standard;
        // A stimulus may be there under two codes, such as a marker's and a table's.
        if (!trials.empty() && trials.back().condition == condition && start - trials.back().start <= 1) {
            continue;
        }
        Trial& trial = trials.emplace_back();
        trial.start = start;
        trial.condition = condition;
        const Segment segment = eeg.segmentAt(sample);
        const Eigen::Index end = start + layout.length;
        trial.endsAtGap = end == segment.end() + 1 && end <= eeg.samples && !eeg.samplesBeforeStimulus;
        if (start < segment.start || (end > segment.end() && !trial.endsAtGap)) {
            trial.fate = Trial::Fate::Incomplete;
        }
    }
    return trials;
}

} // namespace

QString conditionName(Condition condition) {
    return std::array{Tr::tr("Target"), Tr::tr("Standard"), Tr::tr("Epoch")}.at(static_cast<std::size_t>(condition));
}

QString Trial::fateText() const {
    switch (fate) {
    case Fate::Kept:
        break;
    case Fate::Incomplete:
        return Tr::tr("Reaches past a gap or an end of the recording");
    case Fate::BadStretch:
        return Tr::tr("In a stretch marked as bad");
    case Fate::Amplitude:
        return Tr::tr("%1 µV at %2").arg(fixedText(excess, 0), channel);
    case Fate::Gradient:
        return Tr::tr("%1 µV/ms at %2").arg(fixedText(excess, 0), channel);
    case Fate::Autoreject:
        return Tr::tr("%n channel(s) over the limit, most of all %1", nullptr, static_cast<int>(excess)).arg(channel);
    }
    return repaired.empty() ? Tr::tr("Kept")
                            : Tr::tr("Kept, with %n channel(s) repaired", nullptr, static_cast<int>(repaired.size()));
}

std::vector<Trial> findTrials(const EegHeader& eeg, const TrialLayout& layout) {
    std::vector<Trial> trials = layout.eventLocked ? eventLockedTrials(eeg, layout) : plainEpochs(eeg, layout);
    for (Trial& trial : trials) {
        if (trial.isKept() && eeg.touchesBadStretch({trial.start, layout.length})) {
            trial.fate = Trial::Fate::BadStretch;
        }
    }
    return trials;
}

Eigen::RowVectorXf TrialCutter::channel(const Trial& trial, int row) const {
    const auto all = m_signal.middleCols(trial.start, m_layout.length);
    Eigen::RowVectorXf values = all.row(row);
    if (const auto repair = std::find(trial.repaired.begin(), trial.repaired.end(), row);
        repair != trial.repaired.end()) {
        values = trial.interpolationWeights.row(repair - trial.repaired.begin()) * all;
    }
    if (trial.endsAtGap) {
        values[values.size() - 1] = values[values.size() - 2];
    }
    const Eigen::Index before = m_layout.samplesBeforeStimulus;
    values.array() -= values.head(before > 0 ? before + 1 : values.size()).mean();
    return values;
}

void rejectByLimits(std::vector<Trial>& trials, const TrialCutter& cutter, const QStringList& names,
                    const std::vector<int>& judged) {
    const double samplesPerMs = cutter.layout().sampleRateHz / 1000;
    for (Trial& trial : trials) {
        if (!trial.isKept()) {
            continue;
        }
        double worstShare = 1;
        const auto judge = [&](Trial::Fate fate, int row, double value, double limit) {
            if (value / limit > worstShare) {
                worstShare = value / limit;
                std::tie(trial.fate, trial.channel, trial.excess) = std::tuple(fate, names[row], value);
            }
        };
        for (const int row : judged) {
            const Eigen::RowVectorXf values = cutter.channel(trial, row);
            const Eigen::Index steps = values.size() - 1;
            judge(Trial::Fate::Amplitude, row, values.cwiseAbs().maxCoeff(), amplitudeLimitMicrovolts);
            judge(Trial::Fate::Gradient, row,
                  samplesPerMs * (values.tail(steps) - values.head(steps)).cwiseAbs().maxCoeff(),
                  gradientLimitMicrovoltsPerMs);
        }
    }
}

} // namespace aurium
