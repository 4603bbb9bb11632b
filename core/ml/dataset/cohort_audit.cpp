#include "core/ml/dataset/cohort_audit.h"

#include "core/base/tr.h"
#include "core/ml/dataset/confounds.h"

namespace aurium {
namespace {

void countPatients(const TrainingData& data, Messages& findings) {
    constexpr int fewestInAll = 10;
    constexpr int fewestOfLabel = 5;
    if (data.patients < fewestInAll) {
        findings.append(Message("audit_few_patients", data.patients, fewestInAll));
    }
    for (const LabelCount& count : {data.positive, data.negative}) {
        if (count.patients == 1) {
            findings.append(Message("audit_one_patient", Message::quote(count.label)));
        } else if (count.patients < fewestOfLabel && data.patients >= fewestInAll) {
            findings.append(Message("audit_rare_label", count.patients, Message::quote(count.label)));
        }
    }
}

} // namespace

CohortAudit auditCohort(const Dataset& dataset) {
    CohortAudit audit;
    countPatients(dataset.description, audit.findings);
    audit.findings += findConfounds(dataset);
    audit.warnings = audit.findings.texts();
    qsizetype twins = 0;
    for (const QStringList& ids : dataset.patientIds) {
        if (ids.size() > 1) {
            twins += ids.size();
            audit.warnings.append(
                Tr::tr("The same signal is stored under %1 patients: %2. They are treated as one, and share a fold.")
                    .arg(QString::number(ids.size()), ids.join(", ")));
        }
    }
    if (twins > 0) {
        audit.findings.append(Message("audit_twins", twins));
    }
    return audit;
}

} // namespace aurium
