#pragma once

#include "core/eeg/analysis.h"

namespace aurium::test {

inline EegRun runOf(const Eeg& eeg) {
    return {"run", eeg, [eeg](const Progress&) { return eeg; }};
}

inline EegSettings cleaned(Cleaning cleaning) {
    EegSettings settings;
    settings.cleaning = cleaning;
    return settings;
}

inline EegAnalysis analyse(const std::vector<Eeg>& recordings, const EegSettings& settings = cleaned(Cleaning::None),
                           const AnalysisParts& wanted = {}) {
    std::vector<EegRun> runs;
    std::vector<const EegHeader*> headers;
    for (const Eeg& eeg : recordings) {
        runs.push_back(runOf(eeg));
        headers.push_back(&eeg);
    }
    Messages notes;
    return analyseRuns(runs, sharedLayout(headers, settings, notes), settings, wanted);
}

} // namespace aurium::test
