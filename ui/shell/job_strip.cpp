#include "ui/shell/job_strip.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "ui/figures/ink.h"

#include <QProgressBar>
#include <QTimer>

namespace aurium {

JobStrip::JobStrip(Workspace& workspace) : m_rows(vbox({})) {
    setObjectName("jobStrip");
    QLabel* notice = makeLabel();
    notice->setObjectName("notice");
    notice->setMinimumWidth(1);
    QLabel* disclaimer = makeLabel(researchNotice(), TextRole::Muted);
    disclaimer->setFont(auriumFont(8.5));
    m_rows->addLayout(hbox({{notice, 1}, disclaimer}));
    m_rows->setSpacing(4);
    setLayout(padded(m_rows, 12, 4, 12, 4));

    auto* expiry = new QTimer(this);
    expiry->setSingleShot(true);
    expiry->setInterval(std::chrono::seconds(12));
    connect(expiry, &QTimer::timeout, notice, &QLabel::clear);
    connect(&workspace, &Workspace::noticed, notice, &QLabel::setText);
    connect(&workspace, &Workspace::noticed, expiry, qOverload<>(&QTimer::start));
    connect(&workspace, &Workspace::jobStarted, this, &JobStrip::addRow);
}

void JobStrip::addRow(Job* job) {
    constexpr int steps = 1000;
    auto* bar = named(new QProgressBar, "jobProgress", job->title());
    bar->setRange(0, steps);
    bar->setTextVisible(false);
    bar->setFixedWidth(260);
    QLabel* status = makeLabel({}, TextRole::Muted);
    status->setObjectName("jobStatus");
    QPushButton* cancel = makeButton("cancelJob", Tr::tr("Cancel"));
    QWidget* row = makePanel(hbox({makeLabel(job->title()), bar, {status, 1}, cancel}));
    m_rows->insertWidget(m_rows->count() - 1, row);

    // Polled, so that a worker can report as often as it likes without flooding the event loop.
    auto* poll = new QTimer(job);
    connect(poll, &QTimer::timeout, row, [job, bar, status] {
        QStringList parts{percentText(job->fraction()), job->stage(), job->timeLeft()};
        parts.removeAll(QString());
        bar->setValue(static_cast<int>(job->fraction() * steps));
        status->setText(job->isCancelled() ? Tr::tr("Cancelling…") : parts.join(" · "));
    });
    poll->start(100);
    connect(cancel, &QPushButton::clicked, job, [job, cancel] {
        job->cancel();
        cancel->setEnabled(false);
    });
    connect(job, &Job::finished, row, &QObject::deleteLater);
}

} // namespace aurium
