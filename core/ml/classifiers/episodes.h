#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/neural/network_api.h"

namespace aurium {

/// Returns each window of a trace scaled to 0..1, as Li does, and then centred and stretched to suit a tanh network.
Matrix scaledWindows(const Inputs& traces, int index);

struct Episode {
    PairBatch support;
    PairBatch query;
};

/// Draws the episodes that Li's models learn from. Each trace comes as one of its windows, picked at random.
class EpisodeSampler {
public:
    /// With `pairs`, a task is two patients, and half of its pairs cross between them.
    EpisodeSampler(const Samples& samples, bool learnsEars, bool pairs);

    /// Draws an episode. Each task is a patient, or two, taken from each label in turn. A task's support and query
    /// share no trace unless the patient has too few.
    [[nodiscard]] Episode draw(int tasks, int supportSize, int querySize, Random& random) const;

private:
    void addSet(PairBatch& batch, const std::vector<std::vector<int>>& rowsOfPatients, Random& random) const;

    const Samples& m_samples;
    bool m_learnsEars;
    bool m_pairs;
    std::map<int, std::vector<int>> m_rowsByPatient;
    /// The patients who carry each label.
    std::array<std::vector<int>, 2> m_patients;
};

} // namespace aurium
