#include "core/workflows/cohort_drawing.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/ml/dataset/matching.h"

#include <algorithm>
#include <map>

namespace aurium {
namespace {

/// Returns the recording whole, or each of its stated ears if the rule labels ears.
std::vector<CohortMember> labelledParts(const RecordingOutline& outline, const CohortRule& rule) {
    std::vector<CohortMember> parts;
    const bool isByEar = rule.label.kind == LabelRule::Kind::TinnitusEar;
    for (const Ear ear : allEars) {
        if (ear == Ear::Unknown ? parts.empty() : isByEar) {
            if (auto member = memberOf(outline, {ear, rule.stimulus, rule.levelDb})) {
                member->label = rule.label.labelOf(outline.details, ear);
                parts.push_back(*member);
            }
        }
    }
    return parts;
}

bool passesFilter(const CohortMember& member, const CohortRule& rule) {
    const Covariates& known = member.covariates;
    const auto day = known.date.isValid() ? std::optional(known.date.toString(Qt::ISODate)) : std::nullopt;
    return rule.dates.admit(day) && rule.ageYears.admit(known.ageYears) &&
           rule.hearingDb.admit(meanHearingDb(known.hearing)) &&
           (rule.site.isEmpty() || known.siteKey() == tidyName(rule.site).toLower()) &&
           (rule.signal.isEmpty() || (rule.signal == "eeg") == (member.traces == 0));
}

bool isChosenByHand(const CohortMember& member, const CohortRule& rule) {
    const auto isAmong = [&](const std::vector<Key>& keys) {
        return std::find(keys.begin(), keys.end(), member.patientKey) != keys.end();
    };
    return (!rule.onlyPatients || isAmong(*rule.onlyPatients)) && !isAmong(rule.excludedPatients);
}

template <class Predicate>
std::vector<CohortMember> membersWhere(const std::vector<CohortMember>& members, Predicate isWanted) {
    std::vector<CohortMember> wanted;
    std::copy_if(members.begin(), members.end(), std::back_inserter(wanted), isWanted);
    return wanted;
}

void matchDraft(CohortDraft& draft, const std::vector<Covariate>& on) {
    std::vector<MatchCandidate> candidates(draft.members.size());
    std::transform(draft.members.begin(), draft.members.end(), candidates.begin(), [](const CohortMember& member) {
        return MatchCandidate{member.patient, member.label == "tinnitus", member.covariates};
    });
    const Matching matching = matchGroups(candidates, on);
    keepMatched(draft.members, matching);
    draft.notes.append(matching.summary + (matching.keepsNobody() ? ' ' + matchingRemedy() : QString()));
}

QString unlabelledNote(const LabelRule& rule, int count) {
    return rule.kind == LabelRule::Kind::Thi
               ? Tr::tr("Left out: %n recording(s) whose visit has no THI, or one that contradicts its side.", nullptr,
                        count)
               : Tr::tr("Left out: %n recording(s) that the side of the tinnitus does not label.", nullptr, count);
}

CohortChanges changesBetween(const std::vector<CohortMember>& stored, const std::vector<CohortMember>& drawn) {
    std::multimap<Key, const CohortMember*> byHand;
    std::map<std::pair<Key, Ear>, const CohortMember*> byRule;
    for (const CohortMember& member : stored) {
        if (member.isByHand) {
            byHand.emplace(member.recording, &member);
        } else {
            byRule.emplace(std::pair(member.recording, member.part.ear), &member);
        }
    }
    CohortChanges changes;
    for (const CohortMember& member : drawn) {
        const Ear ear = member.part.ear;
        const auto [first, last] = byHand.equal_range(member.recording);
        const bool isOverruled = std::any_of(first, last, [&](const auto& other) {
            return ear == Ear::Unknown || other.second->part.ear == Ear::Unknown || other.second->part.ear == ear;
        });
        if (const auto known = byRule.extract({member.recording, ear}); known.empty() && !isOverruled) {
            changes.added.push_back(member);
        } else if (!known.empty() && known.mapped()->label != member.label) {
            changes.relabelled.push_back(member);
        }
    }
    for (const auto& [key, member] : byRule) {
        changes.removed.push_back(*member);
    }
    return changes;
}

} // namespace

CohortDraft draftCohort(const std::vector<RecordingOutline>& records, const CohortRule& rule) {
    std::vector<CohortMember> fitting;
    for (const RecordingOutline& outline : records) {
        const auto parts =
            membersWhere(labelledParts(outline, rule), [&](const auto& one) { return passesFilter(one, rule); });
        fitting.insert(fitting.end(), parts.begin(), parts.end());
    }
    const auto count = [&](bool simulated, bool isLabelled) {
        return static_cast<int>(std::count_if(fitting.begin(), fitting.end(), [&](const CohortMember& one) {
            return one.simulated == simulated && one.label.isEmpty() != isLabelled && isChosenByHand(one, rule);
        }));
    };
    CohortDraft draft;
    draft.simulated = rule.simulated.value_or(count(/*simulated=*/false, /*isLabelled=*/true) == 0 &&
                                              count(/*simulated=*/true, /*isLabelled=*/true) > 0);
    if (const int unlabelled = count(draft.simulated, /*isLabelled=*/false); unlabelled > 0) {
        draft.notes.append(unlabelledNote(rule.label, unlabelled));
    }
    if (const int others = count(!draft.simulated, /*isLabelled=*/true); others > 0) {
        draft.notes.append(
            Tr::tr("Left out: %n recording(s), because simulated and real ones are never mixed.", nullptr, others));
    }
    draft.candidates = membersWhere(
        fitting, [&](const auto& one) { return one.simulated == draft.simulated && !one.label.isEmpty(); });
    draft.members = membersWhere(draft.candidates, [&](const auto& one) { return isChosenByHand(one, rule); });
    if (draft.members.empty()) {
        draft.notes.append(
            Tr::tr("Give the side or the THI under each visit's Details or in a sheet, or widen the filter."));
    } else if (!rule.match.empty()) {
        matchDraft(draft, rule.match);
    } else if (const auto labels = CohortListing{{}, draft.members}.labelCounts(); labels.size() == 1) {
        draft.notes.append(Tr::tr("All have the label %1, and a model needs two.").arg(quoted(labels.firstKey())));
    }
    return draft;
}

QStringList createCohort(Database& database, const QString& name, CohortRule rule) {
    Transaction transaction(database);
    const CohortDraft draft = draftCohort(recordingOutlines(database), rule);
    rule.simulated = draft.simulated;
    addCohort(database, name, rule);
    if (draft.members.empty()) {
        throw Error(Tr::tr("The cohort would be empty."), draft.notes.join(' '));
    }
    changeDrawnMembers(database, name, {}, draft.members);
    transaction.commit();
    return draft.notes;
}

QString CohortChanges::text() const {
    return Tr::tr("Recordings added: %1, relabelled: %2, taken out: %3.")
        .arg(added.size())
        .arg(relabelled.size())
        .arg(removed.size());
}

QString CohortChanges::warning() const {
    return isEmpty() ? QString()
                     : Tr::tr("The records have changed since the cohort was drawn. A refresh would add %1, relabel %2 "
                              "and take out %3.")
                           .arg(added.size())
                           .arg(relabelled.size())
                           .arg(removed.size());
}

CohortChanges pendingChanges(Database& database, const QString& name) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const CohortListing cohort = listCohort(database, name);
    return cohort.rule ? changesBetween(cohort.members, draftCohort(recordingOutlines(database), *cohort.rule).members)
                       : CohortChanges();
}

CohortChanges refreshCohort(Database& database, const QString& name) {
    Transaction transaction(database);
    if (!listCohort(database, name).rule) {
        throw Error(Tr::tr("The cohort %1 was imported, and has no rule to draw it again.").arg(quoted(name)),
                    Tr::tr("Import more recordings into it, or make a cohort from the records."));
    }
    CohortChanges changes = pendingChanges(database, name);
    changeDrawnMembers(database, name, changes.removed, changes.added);
    changeDrawnMembers(database, name, {}, changes.relabelled);
    transaction.commit();
    return changes;
}

} // namespace aurium
