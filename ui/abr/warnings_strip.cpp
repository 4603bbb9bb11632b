#include "ui/abr/warnings_strip.h"

#include "core/base/tr.h"
#include "core/workflows/mending.h"
#include "ui/common/dialogs.h"

namespace aurium {

WarningsStrip::WarningsStrip(Workspace& workspace, const ReviewSession& session)
    : m_workspace(workspace), m_session(session), m_text(makeParagraph({}, TextRole::Caution)),
      m_join(makeButton("joinSeries", Tr::tr("Join…"))), m_turn(makeButton("turnSeries", Tr::tr("Turn over…"))) {
    m_text->setObjectName("recordingWarnings");
    setLayout(hbox({{m_text, 1}, m_join, m_turn}));
    hide();
    connect(m_join, &QPushButton::clicked, this, &WarningsStrip::offerJoining);
    connect(m_turn, &QPushButton::clicked, this, &WarningsStrip::offerTurning);
}

void WarningsStrip::refresh() {
    // Many warnings must not squeeze the stacks. The report has them all.
    constexpr int mostLetters = 420;
    const QStringList warnings = m_session.visit().abrWarnings();
    const QString all = warnings.join(' ');
    m_text->setText(all.size() > mostLetters ? all.left(mostLetters) + "…" : all);
    m_text->setToolTip(all.size() > mostLetters ? plainToolTip(warnings.join('\n')) : QString());
    m_join->setVisible(!joinableDifferences().isEmpty());
    m_turn->setVisible(invertedSeries() != nullptr);
    setVisible(!warnings.isEmpty());
}

Messages WarningsStrip::joinableDifferences() const {
    Messages warnings = keptApartWarnings(m_session.visit().traces());
    warnings.removeIf([](const Message& warning) { return warning.code() != "kept_apart"; });
    return warnings;
}

const AbrSeries* WarningsStrip::invertedSeries() const {
    const AbrReview& review = m_session.visit().review;
    const auto found = std::find_if(review.begin(), review.end(), std::mem_fn(&AbrSeries::seemsInverted));
    return found == review.end() ? nullptr : &*found;
}

void WarningsStrip::offerJoining() {
    Correction joining;
    joining.join = true;
    offer(Tr::tr("Average these traces as replicates?"), joinableDifferences().join('\n'), Tr::tr("Join"), joining,
          [](const AbrTrace&) { return true; });
}

void WarningsStrip::offerTurning() {
    Correction turning;
    turning.invert = true;
    const AbrSeries& series = *invertedSeries();
    offer(Tr::tr("Turn this series over?"), withTitle(earName(series.ear), series, m_session.visit().review),
          Tr::tr("Turn over"), turning,
          [key = seriesKey(series)](const AbrTrace& trace) { return seriesKey(trace) == key; });
}

void WarningsStrip::offer(const QString& question, const QString& consequence, const QString& action,
                          const Correction& correction, const std::function<bool(const AbrTrace&)>& isMeant) {
    std::vector<Key> keys;
    for (const StoredRecording& recording : m_session.visit().recordings) {
        for (std::size_t index = 0; index < recording.traces.size(); ++index) {
            keys.insert(keys.end(), isMeant(recording.traces[index]) ? 1 : 0, recording.traceKeys[index]);
        }
        for (const LeftOutTrace& one : recording.leftOut) {
            keys.insert(keys.end(), isMeant(one.trace) ? 1 : 0, one.key);
        }
    }
    confirm(this, question, consequence, action, [=, visit = m_session.visit().key] {
        m_workspace.run(
            action, this,
            [=](Database& database, const Progress&) { return correctTraces(database, visit, keys, correction); },
            [this](const Mended& mended) { m_workspace.notify(mended.warnings().join(' ')); });
    });
}

} // namespace aurium
