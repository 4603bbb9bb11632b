#pragma once

#include <QString>

namespace aurium {

/// One point of a network's learning curve.
struct EpochLoss {
    int fold = 0;
    int epoch = 0;
    double training = 0;
    double validation = 0;
};

/// The receiver of a job's progress, such as a progress bar, the job strip or a test. Calls come from any thread.
class ProgressSink {
public:
    virtual ~ProgressSink() = default;

    virtual void onFraction(double /*fraction*/) {}
    virtual void onStage(const QString& /*stage*/) {}
    virtual void onEpoch(const EpochLoss& /*loss*/) {}
    [[nodiscard]] virtual bool isCancelled() const { return false; }
};

/// A cheap handle through which long work reports on its part of a job. A default one reports to nobody.
class Progress {
public:
    Progress() = default;
    explicit Progress(ProgressSink& sink) : m_sink(&sink) {}

    /// Reports the share of this part that is done. Throws Cancelled when the job should stop.
    void set(double fraction) const;
    void checkCancelled() const;
    void stage(const QString& stage) const;
    void epoch(const EpochLoss& loss) const;
    [[nodiscard]] bool isCancelled() const;

    [[nodiscard]] Progress slice(double from, double to) const;
    /// Returns the slice for step `index` of `count` equal steps.
    [[nodiscard]] Progress step(std::size_t index, std::size_t count) const;

private:
    ProgressSink* m_sink = nullptr;
    double m_start = 0;
    double m_width = 1;
};

} // namespace aurium
