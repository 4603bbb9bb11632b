#pragma once

#include "core/base/progress.h"

#include <QElapsedTimer>
#include <QWidget>

#include <atomic>
#include <mutex>

namespace aurium {

/// The window's view of work on another thread. It deletes itself after `finished`.
class Job : public QObject, public ProgressSink {
    Q_OBJECT

public:
    Job(QString title, QObject* parent);

    [[nodiscard]] const QString& title() const { return m_title; }
    [[nodiscard]] double fraction() const { return m_fraction; }
    [[nodiscard]] QString stage() const;
    [[nodiscard]] QString timeLeft() const;
    void cancel() { m_cancelled = true; }
    /// Cancels the job without a notice, because the user has moved on to something else.
    void supersede() { m_cancelled = m_superseded = true; }
    [[nodiscard]] bool isSuperseded() const { return m_superseded; }

    void onFraction(double fraction) override { m_fraction = fraction; }
    void onStage(const QString& stage) override;
    void onEpoch(const EpochLoss& loss) override;
    [[nodiscard]] bool isCancelled() const override { return m_cancelled; }

signals:
    // Both are emitted on the window's thread.
    void epochFinished(const aurium::EpochLoss& loss);
    void finished(bool succeeded);

private:
    QString m_title;
    QElapsedTimer m_clock;
    std::atomic<double> m_fraction{0};
    std::atomic<bool> m_cancelled{false};
    bool m_superseded = false;
    mutable std::mutex m_mutex;
    QString m_stage;
};

void disableDuring(Job* job, QWidget* widget);

} // namespace aurium
