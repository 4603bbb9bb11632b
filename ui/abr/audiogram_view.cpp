#include "ui/abr/audiogram_view.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/abr/corrections_dialog.h"
#include "ui/figures/audiogram_figures.h"

namespace aurium {

AudiogramView::AudiogramView(Workspace& workspace, ReviewSession& session)
    : m_workspace(workspace), m_session(session), m_findings(new FindingsCards),
      m_abr(new Plot("abrAudiogram", Tr::tr("ABR thresholds"))),
      m_pureTone(new Plot("pureToneAudiogram", Tr::tr("Pure-tone audiogram"))),
      m_key(makeParagraph({}, TextRole::Muted)) {
    m_key->setFont(auriumFont(8.5));
    QBoxLayout* layout =
        vbox({m_findings, {hbox({{makeCard(vbox({m_abr})), 1}, {makeCard(vbox({m_pureTone})), 1}}), 1}, m_key});
    layout->setSpacing(6);
    setLayout(layout);
}

QWidget* AudiogramView::controls() {
    QPushButton* corrections = makeButton("hearingCorrections", Tr::tr("Corrections to dB eHL…"));
    connect(corrections, &QPushButton::clicked, this, [this] { openCorrectionsDialog(this, m_workspace); });
    return makePanel(hbox({Stretch{}, corrections}));
}

void AudiogramView::refresh() {
    const Visit& visit = m_session.visit();
    m_findings->showFindings(findingsOf(visit.review, visit.standards));
    const auto showIn = [&](Plot* plot, const std::function<Figure()>& make) {
        Figure figure = withEnglishCopy(make);
        figure.simulated = m_session.file().patient.simulated;
        plot->updateFigure(std::move(figure));
    };
    showIn(m_abr, [&] { return abrAudiogram(visit.review, visit.standards); });
    showIn(m_pureTone, [&] { return pureToneAudiogram(visit.details); });
    m_pureTone->parentWidget()->setVisible(visit.details.hasAudiogram());
    QStringList key{audiogramKey()};
    if (const auto& corrections = visit.standards.corrections) {
        key.append(Tr::tr("dB eHL is by the table %1.").arg(quoted(corrections->name)));
    }
    if (!visit.details.hasAudiogram()) {
        key.append(Tr::tr("Enter the pure-tone audiogram under Details to see it here."));
    }
    m_key->setText(key.join(' '));
}

} // namespace aurium
