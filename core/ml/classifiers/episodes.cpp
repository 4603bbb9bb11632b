#include "core/ml/classifiers/episodes.h"

#include <algorithm>

namespace aurium {
namespace {

/// That many of the rows, going round them if need be.
std::vector<int> cycled(std::vector<int>::const_iterator first, std::vector<int>::const_iterator end, int count) {
    std::vector<int> rows(count);
    for (int place = 0; place < count; ++place) {
        rows[place] = first[place % (end - first)];
    }
    return rows;
}

} // namespace

Matrix scaledWindows(const Inputs& traces, int index) {
    constexpr float stretch = 4;
    Matrix windows = traces[index];
    for (auto window : windows.rowwise()) {
        window = (window.array() - window.mean()) * stretch / std::max(window.maxCoeff() - window.minCoeff(), 1e-20F);
    }
    return windows;
}

EpisodeSampler::EpisodeSampler(const Samples& samples, bool learnsEars, bool pairs)
    : m_samples(samples), m_learnsEars(learnsEars), m_pairs(pairs), m_rowsByPatient(samples.rowsByPatient()) {
    for (const auto& [patient, rows] : m_rowsByPatient) {
        for (const bool label : {false, true}) {
            if (std::any_of(rows.begin(), rows.end(), [&](int row) { return samples.positive[row] == label; })) {
                m_patients[label ? 1 : 0].push_back(patient);
            }
        }
    }
}

void EpisodeSampler::addSet(PairBatch& batch, const std::vector<std::vector<int>>& rowsOfPatients,
                            Random& random) const {
    const auto first = static_cast<std::int64_t>(batch.labels.size());
    std::vector<int> patients;
    for (const auto& rows : rowsOfPatients) {
        for (const int row : rows) {
            const Matrix windows = scaledWindows(m_samples.inputs, row);
            const auto place = std::uniform_int_distribution<Eigen::Index>(0, windows.rows() - 1)(random);
            batch.traces.row(static_cast<Eigen::Index>(batch.labels.size())) = windows.row(place);
            batch.labels.push_back(m_samples.positive[row] ? 1 : 0);
            const Ear ear = m_samples.inputs.ear(row);
            const float side = ear == Ear::Right ? 1 : 0;
            batch.ears.push_back(m_learnsEars && ear != Ear::Unknown ? side : -1);
            patients.push_back(m_samples.patient[row]);
        }
    }
    const auto size = static_cast<std::int64_t>(rowsOfPatients.front().size());
    for (std::int64_t place = 0; m_pairs && place < 2 * size; ++place) {
        const bool crosses = place % size >= size / 2;
        const std::int64_t partner = (place / size + (crosses ? 1 : 0)) % 2 * size + (place + 1) % size;
        batch.first.push_back(first + place);
        batch.second.push_back(first + partner);
        batch.samePatient.push_back(patients[place] == patients[partner] ? 1 : 0);
    }
}

Episode EpisodeSampler::draw(int tasks, int supportSize, int querySize, Random& random) const {
    const int perTask = m_pairs ? 2 : 1;
    Episode episode;
    episode.support.traces.resize(Eigen::Index{tasks} * perTask * supportSize, m_samples.inputs.shape().points);
    episode.query.traces.resize(Eigen::Index{tasks} * perTask * querySize, m_samples.inputs.shape().points);
    episode.support.tasks = episode.query.tasks = tasks;
    std::size_t turn = random() % 2;
    for (int task = 0; task < tasks; ++task) {
        std::vector<std::vector<int>> support;
        std::vector<std::vector<int>> query;
        for (int member = 0; member < perTask; ++member) {
            // The second of two may have either label, or all pairs across patients would be across labels too.
            std::vector<int> rows =
                m_rowsByPatient.at(pickOne(m_patients[(member == 0 ? turn++ : random()) % 2], random));
            std::shuffle(rows.begin(), rows.end(), random);
            const auto split = rows.cbegin() + std::min(supportSize, static_cast<int>(rows.size()) - 1);
            support.push_back(cycled(rows.cbegin(), std::max(split, rows.cbegin() + 1), supportSize));
            query.push_back(cycled(split, rows.cend(), querySize));
        }
        addSet(episode.support, support, random);
        addSet(episode.query, query, random);
    }
    return episode;
}

} // namespace aurium
