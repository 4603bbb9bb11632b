#include "core/eeg/autoreject.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/eeg/splines.h"
#include "core/statistics/ranks.h"

#include <algorithm>
#include <numeric>

namespace aurium {
namespace {

/// Every choice is scored by how near the mean of the kept training trials comes to the median of the validation ones.
class Autorejecter {
public:
    Autorejecter(std::vector<Trial*> trials, const TrialCutter& cutter, const SphericalSpline& spline)
        : m_trials(std::move(trials)), m_cutter(cutter), m_spline(spline), m_count(static_cast<int>(m_trials.size())),
          m_folds(std::min(m_count, 10)), m_stride(cutter.layout().length / mostPoints + 1),
          m_points((cutter.layout().length - 1) / m_stride + 1), m_swings(m_count, cutter.channels()),
          m_medians(m_folds, Matrix(cutter.channels(), m_points)), m_usual(cutter.channels()) {
        m_choice.limitsMicrovolts.resize(cutter.channels());
    }

    AutorejectChoice run(const QStringList& names, const Progress& progress) {
        runInParallel(m_cutter.channels(), progress.slice(0, 0.5),
                      [this](int channel, const Progress&) { chooseLimit(channel); });
        chooseConsensus(progress.slice(0.5, 1));
        for (int index = 0; index < m_count; ++index) {
            Trial& trial = *m_trials[index];
            const auto over = channelsOverLimit(index);
            if (static_cast<int>(over.size()) >= dropsFrom(m_choice.consensus)) {
                trial.fate = Trial::Fate::Autoreject;
                trial.channel = names[over.front()];
                trial.excess = static_cast<double>(over.size());
            } else {
                trial = repaired(trial, over, m_choice.mostRepaired);
            }
        }
        return m_choice;
    }

private:
    /// A filtered trial's neighbouring samples say the same, so the scores use no more than these.
    static constexpr Eigen::Index mostPoints = 256;
    static constexpr int consensusSteps = 10;

    [[nodiscard]] int foldOf(int trial) const { return trial * m_folds / m_count; }
    [[nodiscard]] int dropsFrom(double consensus) const {
        return static_cast<int>(std::ceil(consensus * m_cutter.channels() - 1e-9));
    }
    [[nodiscard]] auto points() const { return Eigen::seqN(0, m_points, m_stride); }

    /// A target's P300 would count as an artefact among so many standards, so a trial is judged by what is left
    /// without its condition's median response.
    void findUsualResponses(int channel) {
        for (const Condition condition : {Condition::Target, Condition::Standard}) {
            constexpr std::size_t mostAsked = 80;
            std::vector<Eigen::RowVectorXf> asked;
            for (const Trial* trial : m_trials) {
                if (trial->condition == condition && asked.size() < mostAsked) {
                    asked.push_back(m_cutter.channel(*trial, channel));
                }
            }
            if (asked.size() >= fewestTrialsForAutoreject) {
                m_usual[channel][condition] =
                    Eigen::RowVectorXf::NullaryExpr(asked.front().size(), [&](Eigen::Index sample) {
                        std::vector<double> values(asked.size());
                        std::transform(asked.begin(), asked.end(), values.begin(),
                                       [&](const auto& one) { return one[sample]; });
                        return static_cast<float>(median(std::move(values)));
                    });
            }
        }
    }

    [[nodiscard]] Eigen::RowVectorXf residual(const Trial& trial, int channel) const {
        Eigen::RowVectorXf values = m_cutter.channel(trial, channel);
        if (const auto usual = m_usual[channel].find(trial.condition); usual != m_usual[channel].end()) {
            values -= usual->second;
        }
        return values;
    }

    void chooseLimit(int channel) {
        findUsualResponses(channel);
        Matrix values(m_count, m_points);
        std::vector<std::vector<int>> members(m_folds);
        for (int index = 0; index < m_count; ++index) {
            const Eigen::RowVectorXf whole = residual(*m_trials[index], channel);
            m_swings(index, channel) = whole.maxCoeff() - whole.minCoeff();
            values.row(index) = whole(points());
            members[foldOf(index)].push_back(index);
        }
        std::vector<int> order(m_count);
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](int a, int b) { return m_swings(a, channel) < m_swings(b, channel); });

        // Each higher limit admits one more trial, so running sums score every possible limit in one pass.
        Eigen::ArrayXd errors = Eigen::ArrayXd::Zero(m_count);
        for (int fold = 0; fold < m_folds; ++fold) {
            auto goal = m_medians[fold].row(channel);
            for (Eigen::Index point = 0; point < m_points; ++point) {
                const Eigen::VectorXf column = values(members[fold], point);
                goal[point] = static_cast<float>(median({column.begin(), column.end()}));
            }
            Eigen::RowVectorXf sum = Eigen::RowVectorXf::Zero(m_points);
            float kept = 0;
            for (int place = 0; place < m_count; ++place) {
                if (foldOf(order[place]) != fold) {
                    sum += values.row(order[place]);
                    ++kept;
                }
                errors[place] += kept > 0 ? (sum / kept - goal).norm() : std::numeric_limits<double>::infinity();
            }
        }
        Eigen::Index fromTop = 0;
        errors.reverse().minCoeff(&fromTop);
        m_choice.limitsMicrovolts[channel] = m_swings(order[m_count - 1 - fromTop], channel);
    }

    /// The worst first.
    [[nodiscard]] std::vector<int> channelsOverLimit(int trial) const {
        std::vector<int> over;
        for (int channel = 0; channel < m_cutter.channels(); ++channel) {
            if (m_swings(trial, channel) > m_choice.limitsMicrovolts[channel]) {
                over.push_back(channel);
            }
        }
        std::sort(over.begin(), over.end(), [&](int a, int b) { return m_swings(trial, a) > m_swings(trial, b); });
        return over;
    }

    [[nodiscard]] Trial repaired(Trial trial, const std::vector<int>& over, int most) const {
        const std::size_t spare = m_spline.sourcesWithout({}).size() - fewestSplineSources;
        std::copy_if(over.begin(), over.end(), std::back_inserter(trial.repaired),
                     [this](int channel) { return m_spline.knows(channel); });
        trial.repaired.resize(std::min({trial.repaired.size(), spare, static_cast<std::size_t>(most)}));
        if (!trial.repaired.empty()) {
            trial.interpolationWeights = m_spline.interpolationWeights(trial.repaired);
        }
        return trial;
    }

    /// The score of each consensus, from one tenth to all channels.
    [[nodiscard]] std::vector<double> consensusErrors(int mostRepaired, const Progress& progress) const {
        std::vector<std::pair<std::vector<int>, int>> cleanestFirst(m_count);
        for (int index = 0; index < m_count; ++index) {
            cleanestFirst[index] = {channelsOverLimit(index), index};
        }
        std::stable_sort(cleanestFirst.begin(), cleanestFirst.end(),
                         [](const auto& a, const auto& b) { return a.first.size() < b.first.size(); });

        Matrix total = Matrix::Zero(m_cutter.channels(), m_points);
        std::vector<Matrix> sums(m_folds, total);
        Eigen::ArrayXf counts = Eigen::ArrayXf::Zero(m_folds);
        std::vector<double> errors;
        auto next = cleanestFirst.begin();
        for (int step = 1; step <= consensusSteps; ++step) {
            const auto limit = static_cast<std::size_t>(dropsFrom(static_cast<double>(step) / consensusSteps));
            for (; next != cleanestFirst.end() && next->first.size() < limit; ++next) {
                progress.set(counts.sum() / static_cast<float>(m_count));
                const Trial trial = repaired(*m_trials[next->second], next->first, mostRepaired);
                for (int channel = 0; channel < m_cutter.channels(); ++channel) {
                    const Eigen::RowVectorXf values = residual(trial, channel)(points());
                    sums[foldOf(next->second)].row(channel) += values;
                    total.row(channel) += values;
                }
                ++counts[foldOf(next->second)];
            }
            double error = 0;
            for (int fold = 0; fold < m_folds; ++fold) {
                const float kept = counts.sum() - counts[fold];
                error += kept > 0 ? ((total - sums[fold]) / kept - m_medians[fold]).norm()
                                  : std::numeric_limits<double>::infinity();
            }
            errors.push_back(error);
        }
        return errors;
    }

    void chooseConsensus(const Progress& progress) {
        constexpr std::array repairCounts{1, 4, 32};
        std::array<std::vector<double>, repairCounts.size()> errors;
        runInParallel(repairCounts.size(), progress, [&](int index, const Progress& own) {
            errors[index] = consensusErrors(repairCounts[index], own);
        });
        m_choice.consensus = 1;
        m_choice.mostRepaired = repairCounts.front();
        double lowest = std::numeric_limits<double>::infinity();
        for (std::size_t index = 0; index < repairCounts.size(); ++index) {
            for (int step = consensusSteps; step >= 1; --step) {
                const double consensus = static_cast<double>(step) / consensusSteps;
                // It makes no sense to allow more repairs than would drop the trial.
                if (repairCounts[index] < dropsFrom(consensus) && errors[index][step - 1] < lowest) {
                    lowest = errors[index][step - 1];
                    m_choice.consensus = consensus;
                    m_choice.mostRepaired = repairCounts[index];
                }
            }
        }
    }

    std::vector<Trial*> m_trials;
    const TrialCutter& m_cutter;
    const SphericalSpline& m_spline;
    int m_count;
    int m_folds;
    Eigen::Index m_stride;
    Eigen::Index m_points;
    /// Peak to peak, by trial and channel.
    Eigen::ArrayXXf m_swings;
    /// Per fold, of its validation trials.
    std::vector<Matrix> m_medians;
    /// Per channel.
    std::vector<std::map<Condition, Eigen::RowVectorXf>> m_usual;
    AutorejectChoice m_choice;
};

} // namespace

AutorejectChoice autoreject(std::vector<Trial>& trials, const TrialCutter& cutter, const QStringList& names,
                            const Progress& progress) {
    const SphericalSpline spline(positionsOf(names));
    std::vector<Trial*> whole;
    for (Trial& trial : trials) {
        if (trial.isKept()) {
            whole.push_back(&trial);
        }
    }
    if (spline.sourcesWithout({}).size() < fewestChannelsForAutoreject || whole.size() < fewestTrialsForAutoreject) {
        throw Error(Tr::tr("Autoreject needs at least %1 trials, and %2 channels with 10-10 names.")
                        .arg(fewestTrialsForAutoreject)
                        .arg(fewestChannelsForAutoreject),
                    Tr::tr("Choose another cleaning."));
    }
    return Autorejecter(std::move(whole), cutter, spline).run(names, progress);
}

} // namespace aurium
