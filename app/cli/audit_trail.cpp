#include "core/store/audit_trail.h"

#include "app/cli/commands.h"
#include "core/store/patients.h"

namespace aurium::cli {

void addAuditTrail(CLI::App& app, Console& console) {
    const auto patient = std::make_shared<QString>();
    CLI::App* command = addCommand(app, "audit-trail", Tr::tr("List who changed what, and when"));
    addOption(command, "--patient", *patient, Tr::tr("Only what concerns this patient"))->type_name("ID");
    command->callback([patient, &console] {
        Database& database = console.database();
        Json entries = Json::array();
        std::vector<QStringList> rows{{Tr::tr("Time"), Tr::tr("Account"), Tr::tr("Action"), Tr::tr("Row")}};
        for (const AuditEntry& entry : patient->isEmpty()
                                           ? auditTrail(database)
                                           : auditTrailOf(database, requirePatient(database, *patient).key)) {
            const QString time = entry.time.toUTC().toString(Qt::ISODate);
            entries.push_back(
                {{"time", time}, {"account", entry.account}, {"action", entry.action}, {"row", entry.subject}});
            rows.push_back({time, entry.account, entry.action, QString::number(entry.subject)});
        }
        console.answer({{"entries", entries}}, tabulated(rows));
    });
}

} // namespace aurium::cli
