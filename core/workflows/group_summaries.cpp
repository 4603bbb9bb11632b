#include "core/workflows/group_summaries.h"

#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>
#include <map>

namespace aurium {
namespace {

using MembersByPatient = std::map<QString, std::vector<const CohortMember*>>;

/// Returns the spread of the patients' means; nothing if no value is known.
template <class Value>
std::optional<Spread> spreadOverPatients(const MembersByPatient& patients, Value valueOf) {
    std::vector<double> means;
    for (const auto& [id, members] : patients) {
        std::vector<std::optional<double>> values(members.size());
        std::transform(members.begin(), members.end(), values.begin(),
                       [&](const CohortMember* member) { return valueOf(member->covariates); });
        if (const auto mean = meanOfKnown(values)) {
            means.push_back(*mean);
        }
    }
    return means.empty() ? std::nullopt : std::optional(spreadOf(means));
}

QString meanAndSdText(const std::optional<Spread>& spread) {
    return spread ? fixedText(spread->mean, 0) + " ± " + fixedText(spread->sd, 0) : fixedText({}, 0);
}

} // namespace

std::vector<GroupSummary> groupSummaries(const std::vector<CohortMember>& members) {
    std::map<QString, MembersByPatient> labels;
    for (const CohortMember& member : members) {
        labels[member.label][member.patient].push_back(&member);
    }
    labels.erase(QString());
    std::vector<GroupSummary> groups;
    for (const auto& [label, patients] : labels) {
        GroupSummary& group = groups.emplace_back();
        group.label = label;
        group.patients = static_cast<int>(patients.size());
        for (const auto& [id, own] : patients) {
            group.recordings += static_cast<int>(own.size());
        }
        group.ageYears = spreadOverPatients(patients, [](const Covariates& one) { return one.ageYears; });
        group.hearingDb =
            spreadOverPatients(patients, [](const Covariates& one) { return meanHearingDb(one.hearing); });
        group.extendedHearingDb =
            spreadOverPatients(patients, [](const Covariates& one) { return one.hearing.back(); });
        if (const auto women = spreadOverPatients(patients, [](const Covariates& one) {
                return one.has(Covariate::Sex) ? std::optional(one.sex == Sex::Female ? 1.0 : 0.0) : std::nullopt;
            })) {
            group.femaleShare = women->mean;
        }
    }
    return groups;
}

TextGrid groupsGrid(const std::vector<GroupSummary>& groups) {
    TextGrid grid{{""},
                  {Tr::tr("Patients")},
                  {Tr::tr("Recordings")},
                  {Tr::tr("Age")},
                  {Tr::tr("Women")},
                  {Tr::tr("Hearing (dB HL)")},
                  {Tr::tr("Above 8 kHz")}};
    for (const GroupSummary& group : groups) {
        const QStringList column{group.label,
                                 QString::number(group.patients),
                                 QString::number(group.recordings),
                                 meanAndSdText(group.ageYears),
                                 percentText(group.femaleShare),
                                 meanAndSdText(group.hearingDb),
                                 meanAndSdText(group.extendedHearingDb)};
        for (qsizetype row = 0; row < column.size(); ++row) {
            grid[row].append(column[row]);
        }
    }
    if (std::none_of(groups.begin(), groups.end(), [](const auto& one) { return one.extendedHearingDb.has_value(); })) {
        grid.pop_back();
    }
    return grid;
}

} // namespace aurium
