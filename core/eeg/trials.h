#pragma once

#include "core/eeg/layout.h"

namespace aurium {

/// The limits beyond which standard cleaning drops a trial; see docs/eeg-methods.md.
constexpr double amplitudeLimitMicrovolts = 100;
constexpr double gradientLimitMicrovoltsPerMs = 50;

/// The kind of stimulus that a trial is cut around. The store keeps these as numbers.
enum class Condition { Target, Standard, Plain };

QString conditionName(Condition condition);

struct Trial {
    /// Whether a trial was kept, or why it was dropped. The store keeps these as numbers.
    enum class Fate { Kept, Incomplete, Amplitude, Gradient, Autoreject, BadStretch };

    /// The trial's first sample in the prepared signal.
    Eigen::Index start = 0;
    Condition condition = Condition::Plain;
    Fate fate = Fate::Kept;
    /// The channel at fault, or the worst of them.
    QString channel;
    /// The value that exceeded its limit: µV, µV/ms, or a count of channels.
    double excess = 0;
    /// The channels that are interpolated in this trial alone, each by a row of the weights.
    std::vector<int> repaired;
    Matrix interpolationWeights;
    /// Whether a gap comes just as the trial ends. The sample that closes it then repeats the one before.
    bool endsAtGap = false;

    [[nodiscard]] bool isKept() const { return fate == Fate::Kept; }
    [[nodiscard]] QString fateText() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("start", self.start);
        visit("condition", self.condition);
        visit("fate", self.fate);
        visit("channel", self.channel);
        visit("excess", self.excess);
        visit("repaired", self.repaired);
        visit("ends_at_gap", self.endsAtGap);
    }
};

/// Returns a run's trials in time order. One that would reach past its segment, or that touches a bad stretch, is
/// listed as dropped. In a file that was cut into trials, a stimulus counts only in the trial that was cut around it.
std::vector<Trial> findTrials(const EegHeader& eeg, const TrialLayout& layout);

/// Cuts trials from a signal as they are needed, because all together can be as large as the signal.
class TrialCutter {
public:
    TrialCutter(const Matrix& signal, const TrialLayout& layout) : m_signal(signal), m_layout(layout) {}

    /// Returns one channel of a trial, interpolated if need be and baseline-corrected. The baseline is the time before
    /// the stimulus, or the whole trial if there is none.
    [[nodiscard]] Eigen::RowVectorXf channel(const Trial& trial, int row) const;
    [[nodiscard]] int channels() const { return static_cast<int>(m_signal.rows()); }
    [[nodiscard]] const TrialLayout& layout() const { return m_layout; }

private:
    const Matrix& m_signal;
    const TrialLayout& m_layout;
};

/// Drops the trials that pass the amplitude or the gradient limit in any of the judged channels.
void rejectByLimits(std::vector<Trial>& trials, const TrialCutter& cutter, const QStringList& names,
                    const std::vector<int>& judged);

} // namespace aurium
