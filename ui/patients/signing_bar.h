#pragma once

#include "core/workflows/patient_file.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

namespace aurium {

/// Says above a signed visit's tabs who signed it, and what has changed since. It is hidden for an unsigned visit.
class SigningBar : public QWidget {
public:
    explicit SigningBar(Workspace& workspace);

    void showVisit(const QString& patient, const Visit& visit);
    /// "Sign…" or "Amend…", which the owner places and connects.
    [[nodiscard]] QPushButton* signButton() const { return m_sign; }

private:
    void openVersions();

    Workspace& m_workspace;
    QString m_patient;
    Key m_visit = 0;
    QDate m_day;
    std::vector<SignedReport> m_versions;
    /// The edit that switches between the signed review and a fresh one.
    ReviewEdits m_reassessment;
    QLabel* m_signature;
    QLabel* m_changes;
    QPushButton* m_reassess;
    QPushButton* m_sign;
};

} // namespace aurium
