#pragma once

#include "core/base/error.h"
#include "core/base/message.h"
#include "core/ml/dataset/dataset.h"

namespace aurium {

/// The faults and confounds that could make a cohort's results misleading.
struct CohortAudit {
    /// The findings for the model's card, which name no patient.
    Messages findings;
    /// The findings as text for the user, which names the patients who share a signal.
    QStringList warnings;
};

CohortAudit auditCohort(const Dataset& dataset);

/// A refusal to train that the audit explains.
class AuditError : public Error {
public:
    AuditError(const Error& cause, const CohortAudit& audit)
        : Error((QStringList{cause.message()} + audit.warnings).join('\n'), {}), m_warnings(audit.warnings) {}

    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }

private:
    QStringList m_warnings;
};

} // namespace aurium
