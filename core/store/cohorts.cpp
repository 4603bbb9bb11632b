#include "core/store/cohorts.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/audit_trail.h"
#include "core/store/columns.h"
#include <algorithm>
#include <map>
#include <set>

namespace aurium {
namespace {

constexpr const char* membersWithPatients = R"(
    FROM cohort_members
    JOIN recordings ON recordings.key = cohort_members.recording
    JOIN visits ON visits.key = recordings.visit
    JOIN patients ON patients.key = visits.patient
    WHERE cohort = ?)";

QVariant findCohort(Database& database, const QString& name) {
    return database.value("SELECT key FROM cohorts WHERE name = ?", {tidyName(name)});
}

Key requireCohort(Database& database, const QString& name) {
    if (const QVariant key = findCohort(database, name); key.isValid()) {
        return key.toLongLong();
    }
    const QString names = database.value("SELECT group_concat(name, ', ') FROM cohorts").toString();
    throw FileError(database.path(), Tr::tr("There is no cohort %1.").arg(quoted(name)),
                    names.isEmpty() ? Tr::tr("Import a cohort sheet first, or make a cohort from the records.")
                                    : Tr::tr("The cohorts are: %1.").arg(names));
}

} // namespace

std::optional<CohortMember> memberOf(const RecordingOutline& outline, const TraceFilter& part) {
    CohortMember member{outline.key, outline.patient,    outline.file,      {}, 0, outline.simulated,
                        part,        outline.covariates, outline.patientKey};
    std::set<Ear> ears;
    for (const TraceGroup& group : outline.traces) {
        if (part.admits(group.ear, group.stimulus, group.levelDb)) {
            member.traces += group.count;
            ears.insert(group.ear);
        }
    }
    const bool isEmpty = outline.traces.empty() ? !part.admits(Ear::Unknown, {}, std::nullopt) : member.traces == 0;
    if (isEmpty) {
        return std::nullopt;
    }
    member.covariates.hearing = hearingOf(outline.details, ears.size() == 1 ? *ears.begin() : Ear::Unknown);
    return member;
}

QMap<QString, int> CohortListing::labelCounts() const {
    QMap<QString, int> counts;
    for (const auto& member : members) {
        ++counts[member.label];
    }
    counts.remove({});
    return counts;
}

bool CohortListing::isSimulated() const {
    return std::any_of(members.begin(), members.end(), [](const CohortMember& member) { return member.simulated; });
}

bool CohortListing::hasEeg() const {
    return std::any_of(members.begin(), members.end(), [](const CohortMember& member) { return member.traces == 0; });
}

bool CohortListing::hasAbr() const {
    return std::any_of(members.begin(), members.end(), [](const CohortMember& member) { return member.traces > 0; });
}

QStringList cohortNames(Database& database) {
    QStringList names;
    for (const auto& row : database.run("SELECT name FROM cohorts ORDER BY name COLLATE NOCASE")) {
        names.append(row[0].toString());
    }
    return names;
}

std::vector<CohortListing> listCohorts(Database& database) {
    const Transaction oneState(database, Transaction::Mode::Read);
    std::vector<CohortListing> cohorts;
    for (const QString& name : cohortNames(database)) {
        cohorts.push_back(listCohort(database, name));
    }
    return cohorts;
}

CohortListing listCohort(Database& database, const QString& name) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const Key key = requireCohort(database, name);
    CohortListing listing{
        tidyName(name),
        {},
        column::parsed<std::optional<CohortRule>>(database.value("SELECT rule FROM cohorts WHERE key = ?", {key}))};
    const CohortRule rule = listing.rule.value_or(CohortRule());
    std::map<Key, RecordingOutline> outlines;
    for (const RecordingOutline& outline : recordingOutlines(database, key)) {
        outlines[outline.key] = outline;
    }
    for (const auto& row : database.run(QString("SELECT recording, ear, cohort_members.file, label, by_hand") +
                                            membersWithPatients + " ORDER BY recording, ear DESC",
                                        {key})) {
        if (auto member = memberOf(outlines.at(row[0].toLongLong()),
                                   {parseEar(row[1].toString()), rule.stimulus, rule.levelDb})) {
            member->file = row[2].toString();
            member->label = row[3].toString();
            member->isByHand = row[4].toBool();
            listing.members.push_back(*member);
        }
    }
    return listing;
}

void addCohort(Database& database, const QString& name, const CohortRule& rule) {
    Transaction transaction(database);
    if (findCohort(database, name).isValid()) {
        throw Error(Tr::tr("There is a cohort %1 already.").arg(quoted(name)),
                    Tr::tr("Choose another name, or refresh or delete that cohort."));
    }
    audit(database, "cohort.add",
          database.insert("INSERT INTO cohorts (name, rule) VALUES (?, ?)", {checkedName(name), column::asJson(rule)}));
    transaction.commit();
}

void changeDrawnMembers(Database& database, const QString& cohort, const std::vector<CohortMember>& removed,
                        const std::vector<CohortMember>& labelled) {
    Transaction transaction(database);
    const Key key = requireCohort(database, cohort);
    for (const CohortMember& member : removed) {
        database.run("DELETE FROM cohort_members WHERE cohort = ? AND recording = ? AND ear = ?",
                     {key, member.recording, earKey(member.part.ear)});
        audit(database, "recording.label", member.recording);
    }
    for (const CohortMember& member : labelled) {
        // The row of an ear that a correction has emptied is not listed, and so not among those removed.
        database.run("DELETE FROM cohort_members WHERE cohort = ? AND recording = ? AND (ear = '') <> ?",
                     {key, member.recording, member.part.ear == Ear::Unknown});
        database.run(R"(INSERT OR REPLACE INTO cohort_members (cohort, recording, file, label, ear, by_hand)
                        VALUES (?, ?, ?, ?, ?, FALSE))",
                     {key, member.recording, member.file, member.label, earKey(member.part.ear)});
        audit(database, "recording.label", member.recording);
    }
    transaction.commit();
}

QString addToCohort(Database& database, const QString& cohort, Key recording, const QString& file,
                    const QString& label) {
    Transaction transaction(database);
    if (!findCohort(database, cohort).isValid()) {
        audit(database, "cohort.add", database.insert("INSERT INTO cohorts (name) VALUES (?)", {checkedName(cohort)}));
    }
    const Key key = requireCohort(database, cohort);
    const QVariant stored =
        database.value("SELECT label FROM cohort_members WHERE cohort = ? AND recording = ?", {key, recording});
    const QString before = stored.toString();
    const QString after = label.isEmpty() ? before : canonicalLabel(label);
    if (stored.isValid() && label.isEmpty()) {
        database.run("UPDATE cohort_members SET file = ? WHERE cohort = ? AND recording = ?", {file, key, recording});
    } else {
        database.run("DELETE FROM cohort_members WHERE cohort = ? AND recording = ?", {key, recording});
        database.run("INSERT INTO cohort_members (cohort, recording, file, label) VALUES (?, ?, ?, ?)",
                     {key, recording, file, after});
    }
    if (after != before) {
        audit(database, "recording.label", recording);
    }
    transaction.commit();
    return after == before ? QString() : before;
}

void inheritChoicesByHand(Database& database, Key from, Key into) {
    for (const auto& row : database.run("SELECT key, rule FROM cohorts WHERE rule <> 'null'")) {
        auto rule = column::parsed<CohortRule>(row[1]);
        std::replace(rule.excludedPatients.begin(), rule.excludedPatients.end(), from, into);
        if (auto& only = rule.onlyPatients) {
            std::replace(only->begin(), only->end(), from, into);
        }
        database.run("UPDATE cohorts SET rule = ? WHERE key = ?", {column::asJson(rule), row[0]});
    }
}

void setLabel(Database& database, const QString& cohort, const std::vector<Key>& recordings, const QString& label,
              Ear ear) {
    const QString checked = label.trimmed().isEmpty() ? QString() : canonicalLabel(checkedName(label));
    Transaction transaction(database);
    const Key key = requireCohort(database, cohort);
    for (const Key recording : recordings) {
        database.run(
            "UPDATE cohort_members SET label = ?, by_hand = TRUE WHERE cohort = ? AND recording = ? AND ? IN (ear, '')",
            {checked, key, recording, earKey(ear)});
        audit(database, "recording.label", recording);
    }
    transaction.commit();
}

void deleteCohort(Database& database, const QString& name) {
    Transaction transaction(database);
    const Key key = requireCohort(database, name);
    database.run("DELETE FROM cohorts WHERE key = ?", {key});
    audit(database, "cohort.delete", key);
    transaction.commit();
}

StoredRecording loadMember(Database& database, const CohortMember& member) {
    StoredRecording stored = loadRecording(database, member.recording);
    for (auto index = static_cast<std::ptrdiff_t>(stored.traces.size()) - 1; index >= 0; --index) {
        if (!member.part.admits(stored.traces[index])) {
            stored.traces.erase(stored.traces.begin() + index);
            stored.traceKeys.erase(stored.traceKeys.begin() + index);
        }
    }
    return stored;
}

Cohort loadCohort(Database& database, const QString& name, const Progress& progress) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const CohortListing listing = listCohort(database, name);
    std::multimap<Key, const CohortMember*> members;
    for (const CohortMember& member : listing.members) {
        if (!member.label.isEmpty()) {
            members.emplace(member.recording, &member);
        }
    }
    Cohort cohort{listing.name, {}};
    if (const auto& rule = listing.rule) {
        cohort.matchedOn = rule->match;
        if (rule->label.kind == LabelRule::Kind::Thi) {
            cohort.cutOff = rule->label.thiFrom;
        }
    }
    for (const auto& row :
         database.run(QString("SELECT recording, token") + membersWithPatients +
                          " AND label <> '' GROUP BY recording ORDER BY id, cohort_members.file, recording",
                      {requireCohort(database, name)})) {
        const auto [first, last] = members.equal_range(row[0].toLongLong());
        for (auto place = first; place != last; ++place) {
            progress.set(static_cast<double>(cohort.recordings.size()) / static_cast<double>(members.size()));
            const CohortMember& member = *place->second;
            const Covariates& known = member.covariates;
            if (StoredRecording stored = loadMember(database, member); !stored.traces.empty() || stored.eeg) {
                cohort.recordings.push_back({member.patient, row[1].toByteArray(), member.file, member.label, known.sex,
                                             known.ageYears, std::move(stored), member.recording, known.hearing,
                                             known.site, known.date});
            }
        }
    }
    return cohort;
}

} // namespace aurium
