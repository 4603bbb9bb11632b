#pragma once

#include "core/store/database.h"
#include "ui/common/job.h"

#include <QPointer>
#include <QThreadPool>

#include <atomic>
#include <functional>

namespace aurium {

/// The pages' only way to the database. Work runs on a worker thread with a connection of its own, and must not touch
/// a widget. `done` gets its result on the window's thread, unless the receiver is gone or the work failed.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QString databasePath);
    /// Cancels the jobs, and waits for them and for every edit.
    ~Workspace() override;
    Q_DISABLE_COPY_MOVE(Workspace)

    [[nodiscard]] const QString& databasePath() const { return m_databasePath; }
    [[nodiscard]] bool hasRunningJobs() const { return !m_running.isEmpty(); }
    /// Returns whether nothing at all is being read, written or computed.
    [[nodiscard]] bool isIdle() const { return m_unfinished == 0; }

    [[nodiscard]] bool hasPendingEdits() const { return m_pendingEdits > 0; }
    /// Returns whether what was read at that latestAuditKey() holds every edit made here so far.
    [[nodiscard]] bool includesOwnEdits(Key readAt) const { return !hasPendingEdits() && readAt >= m_lastEditAt; }

    /// Starts long work, `work(Database&, const Progress&)`, which the job strip shows with Cancel.
    template <class Work, class Done>
    Job* run(const QString& title, QObject* receiver, Work work, Done done) {
        return runUnopened(title, receiver, opening(std::move(work)), std::move(done));
    }

    /// Starts long work, `work(const Progress&)`, that runs even if the database cannot be opened.
    template <class Work, class Done>
    Job* runUnopened(const QString& title, QObject* receiver, Work work, Done done) {
        return start(Lane::Jobs, title, bind(receiver, std::move(work), std::move(done)));
    }

    /// Starts a short change, `work(Database&)`. Edits are made in order, and even when the window is closing.
    template <class Work>
    Job* edit(const QString& title, Work work) {
        const auto withResult = [work = std::move(work)](Database& database) {
            work(database);
            return true;
        };
        return edit(title, this, withResult, [](bool /*done*/) {});
    }

    /// The same for a change that has a result.
    template <class Work, class Done>
    Job* edit(const QString& title, QObject* receiver, Work work, Done done) {
        const auto noted = [this, work = std::move(work)](Database& database, const Progress&) {
            auto result = work(database);
            noteEdit(database);
            return result;
        };
        return start(Lane::Edits, title, bind(receiver, opening(noted), std::move(done)));
    }

    /// Starts a read for display, `work(Database&)`. Results arrive in the order in which they were asked for.
    template <class Work, class Done>
    void load(QObject* receiver, Work work, Done done) {
        const auto withoutProgress = [work = std::move(work)](Database& database, const Progress&) {
            return work(database);
        };
        start(Lane::Loads, {}, bind(receiver, opening(withoutProgress), std::move(done)));
    }

    void notify(const QString& text) { emit noticed(text); }

signals:
    void jobStarted(aurium::Job* job);
    /// Emitted after every edit, and every job that succeeded. Pages then reload what they show.
    void dataChanged();
    /// Emitted when no edit is pending any more.
    void editsFinished(bool allSucceeded);
    void failed(const QString& title, const QString& message);
    void noticed(const QString& text);

private:
    enum class Lane { Jobs, Edits, Loads };
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(const Progress&)>;

    template <class Work, class Done>
    static Task bind(QObject* receiver, Work work, Done done) {
        return [receiver = QPointer(receiver), work = std::move(work),
                done = std::move(done)](const Progress& progress) -> Delivery {
            using Result = decltype(work(progress));
            return [receiver, done, result = std::make_shared<Result>(work(progress))] {
                if (receiver) {
                    done(std::move(*result));
                }
            };
        };
    }

    template <class Work>
    [[nodiscard]] auto opening(Work work) const
        -> std::function<std::invoke_result_t<Work, Database&, const Progress&>(const Progress&)> {
        return [path = m_databasePath, work = std::move(work)](const Progress& progress) {
            Database database(path);
            return work(database, progress);
        };
    }

    void noteEdit(Database& database);
    Job* start(Lane lane, const QString& title, Task task);
    void finish(Lane lane, Job* job, const Delivery& delivery, const QString& error);
    QThreadPool& pool(Lane lane) { return m_pools.at(static_cast<std::size_t>(lane)); }

    QString m_databasePath;
    QList<Job*> m_running;
    int m_unfinished = 0;
    int m_pendingEdits = 0;
    bool m_editsSucceeded = true;
    std::atomic<Key> m_lastEditAt{0};
    std::array<QThreadPool, 3> m_pools;
};

/// Makes a file's content as a job, saves it, and says so.
void exportInBackground(Workspace& workspace, const QString& title, const QString& path,
                        const std::function<QByteArray(Database&, const Progress&)>& content);

} // namespace aurium
