#include "core/store/clinic.h"

#include "core/store/audit_trail.h"

namespace aurium {

Clinic loadClinic(Database& database) {
    const auto setting = [&](const char* name) {
        return database.value("SELECT value FROM settings WHERE name = ?", {name}).toString();
    };
    const double prevalence = setting("tinnitus_prevalence").toDouble();
    return {setting("clinic"), setting("paper") == "letter" ? Clinic::Paper::Letter : Clinic::Paper::A4,
            QByteArray::fromBase64(setting("logo").toLatin1()), setting("language"),
            prevalence > 0 && prevalence < 1 ? std::optional(prevalence) : std::nullopt};
}

void saveClinic(Database& database, const Clinic& clinic) {
    Transaction transaction(database);
    database.run("INSERT OR REPLACE INTO settings (name, value) VALUES ('clinic', ?), ('paper', ?), ('logo', ?), "
                 "('language', ?), ('tinnitus_prevalence', ?)",
                 {clinic.name.trimmed(), clinic.paper == Clinic::Paper::Letter ? "letter" : "a4",
                  QString(clinic.logo.toBase64()), clinic.language,
                  QString::number(clinic.tinnitusPrevalence.value_or(0))});
    audit(database, "clinic.edit", 0);
    transaction.commit();
}

} // namespace aurium
