#include "core/store/norm_tables.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"

namespace aurium {

std::vector<Norms> listNorms(Database& database) {
    std::vector<Norms> all{exampleNorms()};
    for (const auto& row : database.run("SELECT content FROM norms ORDER BY name COLLATE NOCASE")) {
        all.push_back(column::parsed<Norms>(row[0]));
    }
    return all;
}

Norms normsInUse(Database& database) {
    const QVariant content =
        database.value("SELECT content FROM norms JOIN settings ON value = norms.name WHERE settings.name = 'norms'");
    return content.isValid() ? column::parsed<Norms>(content) : exampleNorms();
}

void useNorms(Database& database, Norms norms) {
    norms.name = checkedName(norms.name);
    Transaction transaction(database);
    Key key = 0;
    if (norms.name != exampleNorms().name) {
        key = database.insert("INSERT OR REPLACE INTO norms (name, content) VALUES (?, ?)",
                              {norms.name, column::asJson(norms)});
    } else if (Json(norms) != Json(exampleNorms())) {
        throw Error(Tr::tr("The example cannot be changed."), Tr::tr("Give your table a name of its own."));
    }
    database.run("INSERT OR REPLACE INTO settings (name, value) VALUES ('norms', ?)", {norms.name});
    audit(database, "norms.use", key);
    transaction.commit();
}

void deleteNorms(Database& database, const QString& name) {
    Transaction transaction(database);
    audit(database, "norms.delete", database.value("SELECT key FROM norms WHERE name = ?", {name}).toLongLong());
    database.run("DELETE FROM norms WHERE name = ?", {name});
    transaction.commit();
}

ReviewStandards reviewStandardsOf(Database& database) {
    const auto setting = [&](const char* name) {
        return database.value("SELECT value FROM settings WHERE name = ?", {name});
    };
    ReviewStandards standards;
    auto& norms = standards.norms = listNorms(database);
    // The example comes last, unless the clinic has chosen it.
    std::rotate(norms.begin(), norms.begin() + 1, norms.end());
    const QString chosen = setting("norms").toString();
    std::stable_partition(norms.begin(), norms.end(), [&](const Norms& one) { return one.name == chosen; });
    if (const QVariant corrections = setting("hearing_corrections"); corrections.isValid()) {
        standards.corrections = column::parsed<std::optional<HearingCorrections>>(corrections);
    }
    standards.rule = setting("detection_rule") == "uk" ? DetectionRule::Uk : DetectionRule::Evidence;
    return standards;
}

void useDetectionRule(Database& database, DetectionRule rule) {
    Transaction transaction(database);
    database.run("INSERT OR REPLACE INTO settings (name, value) VALUES ('detection_rule', ?)",
                 {rule == DetectionRule::Uk ? "uk" : "evidence"});
    audit(database, "clinic.edit", 0);
    transaction.commit();
}

void useCorrections(Database& database, const std::optional<HearingCorrections>& corrections) {
    Transaction transaction(database);
    database.run("INSERT OR REPLACE INTO settings (name, value) VALUES ('hearing_corrections', ?)",
                 {column::asJson(corrections)});
    audit(database, "clinic.edit", 0);
    transaction.commit();
}

} // namespace aurium
