#pragma once

#include "core/workflows/import/import_commit.h"
#include "ui/common/workspace.h"
#include "ui/import/eeg_preview.h"
#include "ui/import/naming_form.h"
#include "ui/import/reading_choices.h"
#include "ui/import/recording_preview.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace aurium {

/// Shows what was understood of some files, lets the user correct it, and stores it only when asked.
class ImportDialog : public QDialog {
public:
    ImportDialog(Workspace& workspace, QStringList paths, ImportOptions options, ImportPlan plan, QWidget* parent);

    std::function<void(const ImportSummary&)> onImported;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeProblemsPanel();
    void showPlan(ImportPlan plan);
    void showRecordings();
    void showChosenRecording();
    void setParadigmOfAllAlike(const Paradigm& paradigm);
    void onCellEdited(const QTableWidgetItem& item);
    void rename();
    void readAgain();
    void store();
    void updateImportButton();

    Workspace& m_workspace;
    QStringList m_paths;
    ImportOptions m_options;
    ImportPlan m_plan;
    std::vector<RecordingEdits> m_edits;
    /// The rows whose events the user has set one by one.
    QSet<int> m_ownParadigms;

    QLineEdit* m_patient;
    QLineEdit* m_cohort;
    QTableWidget* m_recordings;
    RecordingPreview* m_preview;
    EegPreview* m_eegPreview;
    QWidget* m_readable = nullptr;
    QLabel* m_notes;
    QLabel* m_simulated;
    QPlainTextEdit* m_problems;
    ReadingChoices* m_choices;
    NamingForm* m_naming = nullptr;
    QCheckBox* m_skipBad;
    QWidget* m_problemsPanel;
    QPushButton* m_import;
};

} // namespace aurium
