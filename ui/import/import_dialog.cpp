#include "ui/import/import_dialog.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/recording/cohort.h"
#include "core/results/card_text.h"

#include <QKeyEvent>

namespace aurium {
namespace {

enum RecordingColumn { PatientColumn = 1, DateColumn, LabelColumn };

/// The value that all recordings share, or none.
template <class Field>
QString sharedText(const std::vector<PlannedRecording>& recordings, Field field) {
    const auto differ = [&](const PlannedRecording& a, const PlannedRecording& b) { return field(a) != field(b); };
    const bool shared =
        !recordings.empty() && std::adjacent_find(recordings.begin(), recordings.end(), differ) == recordings.end();
    return shared ? field(recordings.front()) : QString();
}

} // namespace

ImportDialog::ImportDialog(Workspace& workspace, QStringList paths, ImportOptions options, ImportPlan plan,
                           QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_paths(std::move(paths)), m_options(std::move(options)),
      m_patient(named(new QLineEdit, "importPatient", Tr::tr("Patient of all recordings"))),
      m_cohort(named(new QLineEdit, "importCohort", Tr::tr("Cohort"))),
      m_recordings(makeTable("importRecordings", Tr::tr("Recordings to import"))),
      m_preview(new RecordingPreview(workspace)), m_eegPreview(new EegPreview),
      m_notes(makeParagraph({}, TextRole::Muted)), m_simulated(makeLabel(simulatedNotice(), TextRole::Badge)),
      m_problems(named(new QPlainTextEdit, "importProblems", Tr::tr("What could not be read"))),
      m_choices(new ReadingChoices),
      m_skipBad(named(new QCheckBox(Tr::tr("Import the rest")), "importRest", Tr::tr("Import the rest"))),
      m_problemsPanel(makeProblemsPanel()), m_import(makePrimaryButton("confirmImport", Tr::tr("Import"))) {
    setObjectName("importDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Import"));
    resize(1180, 680);

    m_patient->setPlaceholderText(Tr::tr("As in each row"));
    m_cohort->setPlaceholderText(Tr::tr("None; needed only for training"));
    m_recordings->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Patient"), m_patient);
    form->addRow(Tr::tr("&Cohort"), m_cohort);
    m_naming = new NamingForm(*form, this);
    m_naming->onNamingEdited = [this] { rename(); };
    m_naming->onOnlyEdited = m_choices->onAnswered = [this] { readAgain(); };
    m_readable = makePanel(hbox(
        {{makeCard(vbox({form, {m_recordings, 1}, m_notes})), 2}, {makeCard(vbox({m_preview, m_eegPreview})), 3}}));
    QPushButton* cancel = makeButton("cancelImport", Tr::tr("Cancel"));
    QLabel* hint = makeLabel(Tr::tr("Nothing is stored yet. Double-click a cell to correct it."), TextRole::Muted);
    setLayout(padded(
        vbox(
            {{m_readable, 3}, {m_problemsPanel, 1}, m_choices, hbox({m_simulated, hint, Stretch{}, cancel, m_import})}),
        14, 14, 14, 14));
    m_import->setDefault(true);

    m_eegPreview->onParadigmEdited = [this](const Paradigm& paradigm) { setParadigmOfAllAlike(paradigm); };
    connect(m_patient, &QLineEdit::textEdited, this, [this](const QString& id) {
        for (auto& entry : m_plan.recordings) {
            entry.patient.id = id;
            entry.patientIsAssumed = false;
        }
        showRecordings();
    });
    connect(m_cohort, &QLineEdit::textEdited, this, [this](const QString& name) {
        for (auto& entry : m_plan.recordings) {
            entry.cohort = name.trimmed();
            entry.cohortIsAssumed = false;
        }
        showRecordings();
    });
    connect(m_recordings, &QTableWidget::itemChanged, this,
            [this](const QTableWidgetItem* item) { onCellEdited(*item); });
    connect(m_recordings, &QTableWidget::currentCellChanged, this, &ImportDialog::showChosenRecording);
    connect(m_skipBad, &QCheckBox::toggled, this, &ImportDialog::updateImportButton);
    connect(m_import, &QPushButton::clicked, this, &ImportDialog::store);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    showPlan(std::move(plan));
}

void ImportDialog::keyPressEvent(QKeyEvent* event) {
    // In a field, Enter only ends the editing. The user has yet to see what that has changed.
    if (qobject_cast<QLineEdit*>(focusWidget()) == nullptr || event->matches(QKeySequence::Cancel)) {
        QDialog::keyPressEvent(event);
    }
}

QWidget* ImportDialog::makeProblemsPanel() {
    m_problems->setReadOnly(true);
    m_problems->setFrameShape(QFrame::NoFrame);
    return makeCard(vbox({hbox({makeLabel(Tr::tr("What could not be read"), TextRole::Heading), Stretch{}, m_skipBad}),
                          {m_problems, 1}}));
}

void ImportDialog::showPlan(ImportPlan plan) {
    m_preview->showRecording(nullptr, nullptr);
    m_plan = std::move(plan);
    const auto& recordings = m_plan.recordings;
    m_edits.assign(recordings.size(), {});
    m_ownParadigms.clear();
    m_patient->setText(sharedText(recordings, [](const PlannedRecording& entry) { return entry.patient.id; }));
    m_cohort->setText(sharedText(recordings, [](const PlannedRecording& entry) { return entry.cohort; }));
    // One id for all would merge the patients that a sheet names.
    m_patient->setEnabled(
        !m_patient->text().isEmpty() ||
        std::all_of(recordings.begin(), recordings.end(), [](const auto& entry) { return entry.patientIsAssumed; }));
    m_simulated->setVisible(
        std::any_of(recordings.begin(), recordings.end(), [](const auto& entry) { return entry.recording.simulated; }));
    m_problems->setPlainText(m_plan.problems.join('\n'));
    m_problemsPanel->setVisible(!m_plan.problems.isEmpty());
    m_choices->askAbout(m_plan, m_paths);
    m_naming->showPlan(m_plan);
    m_readable->setVisible(!recordings.empty() || !m_naming->only().isEmpty());
    m_preview->hide();
    m_eegPreview->hide();
    m_skipBad->setVisible(!recordings.empty());
    showRecordings();
    m_recordings->setCurrentCell(0, 0);
    showChosenRecording();
}

void ImportDialog::showRecordings() {
    std::vector<QStringList> rows{{Tr::tr("File"), Tr::tr("Patient"), Tr::tr("Visit"), Tr::tr("Label")}};
    for (const auto& entry : m_plan.recordings) {
        rows.push_back({entry.recording.file, entry.patient.id,
                        entry.date.isValid() ? entry.date.toString(Qt::ISODate) : Tr::tr("today"), entry.label});
    }
    fillTable(m_recordings, rows, {PatientColumn, DateColumn, LabelColumn});
    showText(m_notes, m_plan.allNotes().join(' '));
    updateImportButton();
}

void ImportDialog::showChosenRecording() {
    if (const int row = m_recordings->currentRow(); row >= 0 && row < static_cast<int>(m_edits.size())) {
        PlannedRecording& entry = m_plan.recordings[row];
        m_preview->setVisible(!entry.recording.eeg);
        m_eegPreview->setVisible(entry.recording.eeg.has_value());
        if (entry.recording.eeg) {
            m_eegPreview->showRecording(&entry, &m_edits[row].all);
        } else {
            m_preview->showRecording(&entry.recording, &m_edits[row]);
        }
    }
}

void ImportDialog::setParadigmOfAllAlike(const Paradigm& paradigm) {
    const int chosen = m_recordings->currentRow();
    const QString likeness = montageKeyOf(m_plan.recordings[chosen].recording);
    m_ownParadigms.insert(chosen);
    int others = 0;
    for (int row = 0; row < static_cast<int>(m_edits.size()); ++row) {
        PlannedRecording& entry = m_plan.recordings[row];
        const auto& eeg = entry.recording.eeg;
        const bool follows = eeg && !entry.paradigmIsFromSheet && !m_ownParadigms.contains(row) &&
                             montageKeyOf(entry.recording) == likeness && paradigm.fits(eeg->eventCounts());
        if (row == chosen || follows) {
            // The plan's notes doubt the events that are named now.
            m_edits[row].all.paradigm = entry.recording.eeg->paradigm = paradigm;
            entry.paradigmIsAssumed = false;
            others += follows ? 1 : 0;
        }
    }
    const QString also =
        others > 0 ? Tr::tr("The events are set for %n more file(s) like this.", nullptr, others) : QString();
    showText(m_notes, (m_plan.allNotes() << also).join(' ').trimmed());
}

void ImportDialog::onCellEdited(const QTableWidgetItem& item) {
    PlannedRecording& entry = m_plan.recordings[item.row()];
    const QString text = item.text().trimmed();
    QString refusal;
    if (item.column() == PatientColumn) {
        entry.patient.id = text;
        entry.patientIsAssumed = false;
    } else if (item.column() == LabelColumn) {
        entry.label = canonicalLabel(text);
    } else if (const QDate date = parseDate(text, DateOrder::Unknown); date.isValid() || text.isEmpty()) {
        entry.date = date;
    } else {
        refusal = Tr::tr("%1 is no date.").arg(quoted(text)) + ' ' + Tr::tr("Write dates like 2024-01-31.");
    }
    showRecordings();
    if (!refusal.isEmpty()) {
        showText(m_notes, refusal);
    }
}

void ImportDialog::updateImportButton() {
    const auto& recordings = m_plan.recordings;
    const bool allNamed = std::none_of(recordings.begin(), recordings.end(),
                                       [](const auto& entry) { return entry.patient.id.trimmed().isEmpty(); });
    m_import->setEnabled(!recordings.empty() && allNamed && (m_plan.problems.isEmpty() || m_skipBad->isChecked()));
    m_import->setText(Tr::tr("Import %n recording(s)", nullptr, static_cast<int>(recordings.size())));
}

void ImportDialog::rename() {
    const QStringList problems = applyNaming(m_plan, m_naming->naming());
    m_patient->setText(sharedText(m_plan.recordings, [](const PlannedRecording& entry) { return entry.patient.id; }));
    m_cohort->setText(sharedText(m_plan.recordings, [](const PlannedRecording& entry) { return entry.cohort; }));
    showRecordings();
    if (!problems.isEmpty()) {
        showText(m_notes, problems.front());
    }
}

void ImportDialog::readAgain() {
    ImportOptions options = m_options;
    options.only = m_naming->only();
    options.naming = m_naming->naming();
    options.cohort = m_cohort->isModified() ? m_cohort->text().trimmed() : options.cohort;
    m_choices->applyTo(options);
    disableDuring(m_workspace.run(
                      Tr::tr("Read files"), this,
                      [paths = m_paths, options](Database& database, const Progress& progress) {
                          return planImportInto(database, paths, options, progress);
                      },
                      [this](ImportPlan plan) { showPlan(std::move(plan)); }),
                  this);
}

void ImportDialog::store() {
    const auto work = [planned = m_plan, edits = m_edits](Database& database, const Progress& progress) {
        ImportPlan plan = planned;
        for (std::size_t index = 0; index < edits.size(); ++index) {
            edits[index].applyTo(plan.recordings[index].recording);
        }
        // The button is enabled only when there are no problems, or the user has chosen to go on without them.
        return commitImport(database, plan, OnProblems::StoreTheRest, progress);
    };
    // The dialog stays, so that a refusal or a cancel loses none of the user's corrections.
    disableDuring(m_workspace.run(Tr::tr("Import"), this, work,
                                  [this](const ImportSummary& summary) {
                                      accept();
                                      onImported(summary);
                                  }),
                  this);
}

} // namespace aurium
