#include "ui/patients/recordings_tab.h"

#include "core/base/tr.h"
#include "core/formats/abr/trace_field_text.h"
#include "core/formats/readers.h"
#include "core/workflows/mending.h"
#include "ui/patients/mending_forms.h"

#include <algorithm>

namespace aurium {
namespace {

std::vector<QStringList> channelKindsTable(const EegHeader& eeg) {
    std::vector<QStringList> rows{{Tr::tr("Channel"), Tr::tr("Kind")}};
    for (const Channel& channel : eeg.channels) {
        rows.push_back({channel.name, channelKindName(channel.kind)});
    }
    return rows;
}

} // namespace

RecordingsTab::RecordingsTab(Workspace& workspace)
    : m_list(makeTable("visitRecordings", Tr::tr("The visit's recordings"))),
      m_file(makeParagraph({}, TextRole::Heading)),
      m_warnings(named(makeParagraph({}, TextRole::Caution), "warningsOfRecording", Tr::tr("Warnings"))),
      m_noWarnings(makeLabel(Tr::tr("No warnings."), TextRole::Muted)),
      m_details(makeTable("recordingDetails", Tr::tr("What the recording holds"))) {
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_details->setSelectionMode(QAbstractItemView::NoSelection);
    QPushButton* correct = makeButton("correctRecording", Tr::tr("Correct…"));
    QPushButton* move = makeButton("moveRecording", Tr::tr("Move…"));
    QPushButton* remove = makeButton("deleteRecording", Tr::tr("Delete recording…"));
    QFrame* detail =
        makeCard(vbox({hbox({{m_file, 1}, correct, move, remove}), m_warnings, m_noWarnings, {m_details, 1}}));
    setLayout(padded(vbox({{makeCard(vbox({m_list})), 2}, {detail, 3}}), 0, 10, 0, 0));

    connect(m_list, &QTableWidget::currentCellChanged, this, &RecordingsTab::showChosen);
    connect(correct, &QPushButton::clicked, this,
            [this, &workspace] { openCorrectionForm(this, workspace, m_visit.key, chosen()); });
    connect(move, &QPushButton::clicked, this,
            [this, &workspace] { openMoveForm(this, workspace, m_patient, m_visit.date, chosen()); });
    connect(remove, &QPushButton::clicked, this,
            [this, &workspace] { confirmRecordingDeletion(this, workspace, chosen()); });
}

void RecordingsTab::showVisit(const Patient& patient, const Visit& visit) {
    const Key before = m_recordings.empty() ? 0 : chosen().key;
    m_patient = patient.id;
    m_visit = static_cast<const StoredVisit&>(visit);
    m_recordings.clear();
    for (const StoredRecording* recording : visit.allRecordings()) {
        m_recordings.push_back(withAllTraces(*recording));
    }
    std::vector<QStringList> rows{
        {Tr::tr("File"), Tr::tr("Kind"), Tr::tr("Format"), Tr::tr("Contents"), Tr::tr("Warnings")}};
    int current = 0;
    for (const StoredRecording& recording : m_recordings) {
        current = recording.key == before ? static_cast<int>(rows.size()) - 1 : current;
        rows.push_back({recording.file, modalityName(recording.modality()), formatName(recording.format),
                        recordingContentsText(recording),
                        recording.warnings.isEmpty() ? QString() : QString::number(recording.warnings.size())});
    }
    fillTable(m_list, rows);
    m_list->setCurrentCell(current, 0);
    showChosen();
}

void RecordingsTab::showEvent(QShowEvent* event) {
    showChosen();
    QWidget::showEvent(event);
}

const StoredRecording& RecordingsTab::chosen() const {
    return m_recordings.at(std::clamp(m_list->currentRow(), 0, static_cast<int>(m_recordings.size()) - 1));
}

void RecordingsTab::showChosen() {
    if (m_recordings.empty() || !isVisible()) {
        return;
    }
    const StoredRecording& recording = chosen();
    m_file->setText(recording.file);
    showText(m_warnings, recording.warnings.join('\n'));
    m_noWarnings->setVisible(recording.warnings.isEmpty());
    fillTable(m_details, recording.eeg ? channelKindsTable(*recording.eeg) : conditionsTable(recording.traces));
}

} // namespace aurium
