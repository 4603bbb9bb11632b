#include "core/eeg/rejection.h"

#include "core/base/tr.h"
#include "core/eeg/autoreject.h"

#include <algorithm>

namespace aurium {

void rejectTrials(DropLog& log, Cleaning cleaning, const TrialCutter& cutter, const PreparedRun& prepared,
                  const Progress& progress) {
    const QStringList names = prepared.eeg.namesOf(ChannelKind::Eeg);
    const auto countKept = [&] {
        return std::count_if(log.trials.begin(), log.trials.end(), std::mem_fn(&Trial::isKept));
    };
    for (const int channel : prepared.unrepaired) {
        log.unrepaired.append(names[channel]);
    }
    const auto inBadStretches = std::count_if(log.trials.begin(), log.trials.end(),
                                              [](const Trial& trial) { return trial.fate == Trial::Fate::BadStretch; });
    if (inBadStretches > 0) {
        log.notes.append(Message("trials_in_bad_stretches", inBadStretches));
    }
    if (cleaning == Cleaning::Standard) {
        const auto whole = countKept();
        rejectByLimits(log.trials, cutter, names, prepared.soundChannels());
        if (2 * countKept() < whole) {
            log.notes.append(Message("limits_drop_most", amplitudeLimitMicrovolts, gradientLimitMicrovoltsPerMs));
        }
    } else if (cleaning == Cleaning::Autoreject) {
        const AutorejectChoice choice = autoreject(log.trials, cutter, names, progress);
        log.steps.append(Message("autoreject_limits", std::lround(choice.limitsMicrovolts.minCoeff()),
                                 std::lround(choice.limitsMicrovolts.maxCoeff()), choice.consensus,
                                 choice.mostRepaired));
    }
}

} // namespace aurium
