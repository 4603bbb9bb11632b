#pragma once

#include "core/workflows/patient_file.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

namespace aurium {

/// A visit's recordings with their warnings and conditions. Here a wrong import is corrected, moved or deleted.
class RecordingsTab : public QWidget {
public:
    explicit RecordingsTab(Workspace& workspace);

    void showVisit(const Patient& patient, const Visit& visit);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] const StoredRecording& chosen() const;
    void showChosen();

    QString m_patient;
    StoredVisit m_visit;
    /// In the order of their import, each with all its traces.
    std::vector<StoredRecording> m_recordings;
    QTableWidget* m_list;
    QLabel* m_file;
    QLabel* m_warnings;
    QLabel* m_noWarnings;
    QTableWidget* m_details;
};

} // namespace aurium
