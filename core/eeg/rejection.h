#pragma once

#include "core/base/message.h"
#include "core/eeg/preparation.h"
#include "core/eeg/trials.h"

namespace aurium {

/// One run's trials, each kept or dropped with its reason.
struct DropLog {
    QString name;
    std::vector<Trial> trials;
    Messages steps;
    Messages notes;
    /// The bad channels that could not be repaired.
    QStringList unrepaired = {};

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("name", self.name);
        visit("trials", self.trials);
        visit("steps", self.steps);
        visit("notes", self.notes);
        visit("unrepaired", self.unrepaired);
    }
};

/// Drops or repairs the log's trials as the cleaning says, and notes what it did.
void rejectTrials(DropLog& log, Cleaning cleaning, const TrialCutter& cutter, const PreparedRun& prepared,
                  const Progress& progress = {});

} // namespace aurium
