#include "core/workflows/import/identity_check.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/patients.h"

#include <map>

namespace aurium {

std::vector<Statement> knownStatements(Database& database, const QString& id) {
    const auto patient = findPatient(database, id);
    if (!patient) {
        return {};
    }
    const auto stored = statementsOf(database, patient->key);
    std::vector<Statement> known(stored.begin(), stored.end());
    known.push_back(statementOf(*patient));
    return known;
}

void requireOnePersonPerId(Database& database, const ImportPlan& plan, WarningsByFile& warnings) {
    const Transaction oneState(database, Transaction::Mode::Read);
    std::map<QString, std::vector<Statement>> knownById;
    std::map<std::pair<QString, QString>, QString> codeByIdAndFile;
    QStringList refusals;
    for (const PlannedRecording& entry : plan.recordings) {
        const QString id = tidyName(entry.patient.id);
        const auto [place, isFirst] = knownById.try_emplace(id);
        std::vector<Statement>& known = place->second;
        if (isFirst) {
            known = knownStatements(database, id);
        }
        const StoredRecording& recording = entry.recording;
        if (const QString& code = recording.statedPatient.id;
            !code.isEmpty() && codeByIdAndFile.try_emplace({id, entry.path}, code).first->second != code) {
            refusals.append(Tr::tr("%1: The file holds several patients, who cannot all be %2. Give no id, or read one "
                                   "of them (--subject).")
                                .arg(recording.file, quoted(id)));
            continue;
        }
        if (const QString code = tidyName(recording.statedPatient.id);
            !code.isEmpty() && code != id && findPatient(database, code)) {
            warnings.add(
                recording.file,
                Tr::tr("The file names the patient %1, but was filed under %2.").arg(quoted(code), quoted(id)));
        }
        for (const Statement& stated : {statementOf(entry.patient), Statement{identityOf(recording.statedPatient),
                                                                              recording.ageYears, entry.date}}) {
            const auto [conflicts, doubts] = disagreementOf(stated, known);
            if (!conflicts.isEmpty()) {
                refusals.append(Tr::tr("%1: This may be someone other than the patient %2. What differs: %3.")
                                    .arg(recording.file, quoted(id), conflicts.join(", ")));
                break;
            }
            if (!doubts.isEmpty()) {
                warnings.add(recording.file,
                             Tr::tr("Check that this is the patient %1. What differs from their other recordings: %2.")
                                 .arg(quoted(id), doubts.join(", ")));
            }
            known.push_back(stated);
        }
    }
    refusals.removeDuplicates();
    if (!refusals.isEmpty()) {
        throw Error(refusals.join('\n') + '\n' + Tr::tr("Nothing was stored."),
                    Tr::tr("Give each person an id of their own (--patient, --patient-from). If it is one person, "
                           "correct the details, or import under a new id and merge the two records."));
    }
}

} // namespace aurium
