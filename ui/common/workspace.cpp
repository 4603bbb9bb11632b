#include "ui/common/workspace.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/workflows/training.h"

namespace aurium {

Workspace::Workspace(QString databasePath) : m_databasePath(std::move(databasePath)) {
    // More than there are cores, so that a report never queues behind a training.
    constexpr int mostJobsAtOnce = 16;
    pool(Lane::Jobs).setMaxThreadCount(mostJobsAtOnce);
    pool(Lane::Edits).setMaxThreadCount(1);
    pool(Lane::Loads).setMaxThreadCount(1);
}

Workspace::~Workspace() {
    for (Job* job : std::as_const(m_running)) {
        job->cancel();
    }
    pool(Lane::Loads).clear();
    for (auto& threads : m_pools) {
        threads.waitForDone();
    }
}

void Workspace::noteEdit(Database& database) {
    m_lastEditAt = latestAuditKey(database);
}

Job* Workspace::start(Lane lane, const QString& title, Task task) {
    auto* job = new Job(title, this);
    ++m_unfinished;
    m_pendingEdits += lane == Lane::Edits ? 1 : 0;
    if (lane == Lane::Jobs) {
        m_running.append(job);
        emit jobStarted(job);
    }
    pool(lane).start([this, lane, job, task = std::move(task)] {
        Delivery delivery;
        QString error;
        try {
            delivery = task(Progress(*job));
        } catch (const std::exception& exception) {
            error = describe(exception);
        }
        QMetaObject::invokeMethod(
            this, [this, lane, job, delivery, error] { finish(lane, job, delivery, error); }, Qt::QueuedConnection);
    });
    return job;
}

void Workspace::finish(Lane lane, Job* job, const Delivery& delivery, const QString& error) {
    m_running.removeOne(job);
    const bool succeeded = static_cast<bool>(delivery);
    if (lane == Lane::Edits) {
        --m_pendingEdits;
        m_editsSucceeded = m_editsSucceeded && succeeded;
    }
    if (succeeded) {
        delivery();
    }
    emit job->finished(succeeded);
    if (!succeeded && job->isCancelled()) {
        notify(job->isSuperseded() ? QString() : Tr::tr("Cancelled: %1.").arg(job->title()));
    } else if (!succeeded) {
        emit failed(job->title(), error);
    }
    // An edit may have failed because of a change that the pages have yet to show.
    if (lane == Lane::Edits || (lane == Lane::Jobs && succeeded)) {
        emit dataChanged();
    }
    if (lane == Lane::Edits && !hasPendingEdits()) {
        emit editsFinished(std::exchange(m_editsSucceeded, true));
    }
    --m_unfinished;
}

void exportInBackground(Workspace& workspace, const QString& title, const QString& path,
                        const std::function<QByteArray(Database&, const Progress&)>& content) {
    workspace.run(
        title, &workspace,
        [=](Database& database, const Progress& progress) {
            saveExport(database, path, content(database, progress));
            return path;
        },
        [&workspace](const QString& written) { workspace.notify(Tr::tr("Wrote %1.").arg(written)); });
}

} // namespace aurium
