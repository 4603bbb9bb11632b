#include "core/abr/group_comparison.h"

#include <algorithm>
#include <set>

namespace aurium {
namespace {

/// Removes the patients who are among the `shared`, or else those who are not.
void removePatients(std::vector<GroupPerson>& group, const std::set<QString>& shared, bool areShared) {
    group.erase(std::remove_if(group.begin(), group.end(),
                               [&](const GroupPerson& one) { return (shared.count(one.patient) > 0) == areShared; }),
                group.end());
}

void chooseDesign(WaveContrasts& contrasts) {
    GroupPeople& people = contrasts.people;
    std::set<QString> seen;
    std::set<QString> shared;
    for (auto& group : people) {
        std::sort(group.begin(), group.end(), [](const auto& a, const auto& b) { return a.patient < b.patient; });
        for (const GroupPerson& person : group) {
            if (!seen.insert(person.patient).second) {
                shared.insert(person.patient);
            }
        }
    }
    const std::size_t commoner = people[0].size() > people[1].size() ? 0 : 1;
    const std::size_t smallerIfIndependent =
        std::min(people.at(1 - commoner).size(), people.at(commoner).size() - shared.size());
    contrasts.withBothLabels = static_cast<int>(shared.size());
    contrasts.isPaired = shared.size() > smallerIfIndependent;
    if (contrasts.isPaired) {
        contrasts.unpaired = static_cast<int>(seen.size() - shared.size());
        for (auto& group : people) {
            removePatients(group, shared, /*areShared=*/false);
        }
    } else {
        removePatients(people.at(commoner), shared, /*areShared=*/true);
    }
}

template <std::size_t Size>
void subtract(std::array<std::optional<double>, Size>& from, const std::array<std::optional<double>, Size>& other) {
    std::transform(from.begin(), from.end(), other.begin(), from.begin(),
                   [](auto a, auto b) { return a && b ? std::optional(*a - *b) : std::nullopt; });
}

/// Returns the regression's cases: both groups, or for paired groups only their differences.
std::vector<std::vector<GroupPerson>> casesOf(const WaveContrasts& contrasts) {
    if (!contrasts.isPaired) {
        return {contrasts.people.begin(), contrasts.people.end()};
    }
    std::vector<GroupPerson> differences = contrasts.people[0];
    for (std::size_t index = 0; index < differences.size(); ++index) {
        subtract(differences[index].measures, contrasts.people[1][index].measures);
        subtract(differences[index].covariates, contrasts.people[1][index].covariates);
    }
    return {differences};
}

std::optional<double> covariateOf(const GroupPerson& person, GroupCovariate covariate) {
    return person.covariates.at(static_cast<std::size_t>(covariate));
}

bool hasCovariates(const GroupPerson& person, const std::vector<GroupCovariate>& covariates) {
    return std::all_of(covariates.begin(), covariates.end(),
                       [&](GroupCovariate one) { return covariateOf(person, one).has_value(); });
}

bool isUsable(GroupCovariate covariate, const std::vector<std::vector<GroupPerson>>& cases) {
    constexpr double leastShareKnown = 0.8;
    std::set<double> distinct;
    for (const auto& group : cases) {
        double known = 0;
        for (const GroupPerson& person : group) {
            if (const auto value = covariateOf(person, covariate)) {
                distinct.insert(*value);
                ++known;
            }
        }
        if (known < leastShareKnown * static_cast<double>(group.size())) {
            return false;
        }
    }
    // A difference that all pairs share cannot be told from the label, which the regression then finds.
    return distinct.size() > 1 || (cases.size() == 1 && !distinct.empty() && *distinct.begin() != 0);
}

/// The design's columns are: in the first group, the covariates, and with two groups a constant.
std::optional<TestedEffect> adjustedDifference(const std::vector<std::vector<GroupPerson>>& cases, std::size_t measure,
                                               const std::vector<GroupCovariate>& covariates) {
    constexpr Eigen::Index fewestInGroup = 3;
    const auto most = static_cast<Eigen::Index>(cases.front().size() + cases.back().size());
    Eigen::MatrixXd design = Eigen::MatrixXd::Ones(most, static_cast<Eigen::Index>(covariates.size() + cases.size()));
    Eigen::VectorXd values(most);
    Eigen::Index rows = 0;
    for (const auto& group : cases) {
        const Eigen::Index first = rows;
        for (const GroupPerson& person : group) {
            if (const auto value = person.measures.at(measure); value && hasCovariates(person, covariates)) {
                design(rows, 0) = &group == &cases.front() ? 1 : 0;
                std::transform(covariates.begin(), covariates.end(), design.row(rows).begin() + 1,
                               [&](GroupCovariate one) { return covariateOf(person, one).value_or(0); });
                values[rows++] = *value;
            }
        }
        if (rows - first < fewestInGroup) {
            return std::nullopt;
        }
    }
    return firstCoefficient(design.topRows(rows), values.head(rows));
}

MeasureContrast unadjustedContrast(const WaveContrasts& contrasts, std::size_t measure) {
    MeasureContrast contrast{comparedMeasures.at(measure)};
    for (std::size_t group = 0; group < contrasts.people.size(); ++group) {
        for (std::size_t index = 0; index < contrasts.people.at(group).size(); ++index) {
            const auto value = contrasts.people.at(group)[index].measures.at(measure);
            if (value && (!contrasts.isPaired || contrasts.people.at(1 - group)[index].measures.at(measure))) {
                contrast.values.at(group).push_back(*value);
            }
        }
    }
    const auto& [first, second] = contrast.values;
    contrast.effectSize = contrasts.isPaired ? pairedHedgesG(first, second) : hedgesG(first, second);
    if (!contrasts.isPaired && !first.empty() && !second.empty()) {
        contrast.rankTest = mannWhitney(first, second);
    }
    return contrast;
}

} // namespace

WaveContrasts contrastWaves(GroupPeople people) {
    WaveContrasts contrasts;
    contrasts.people = std::move(people);
    chooseDesign(contrasts);
    const auto cases = casesOf(contrasts);
    for (const GroupCovariate covariate :
         {GroupCovariate::Age, GroupCovariate::Hearing, GroupCovariate::HighFrequencies}) {
        if (isUsable(covariate, cases)) {
            contrasts.adjustedFor.push_back(covariate);
        }
    }
    for (const auto& group : cases) {
        contrasts.withoutCovariates +=
            static_cast<int>(std::count_if(group.begin(), group.end(), [&](const GroupPerson& one) {
                return !hasCovariates(one, contrasts.adjustedFor);
            }));
    }
    std::vector<double> pValues;
    for (std::size_t measure = 0; measure < comparedMeasures.size(); ++measure) {
        MeasureContrast& contrast = contrasts.measures.emplace_back(unadjustedContrast(contrasts, measure));
        contrast.adjusted = adjustedDifference(cases, measure, contrasts.adjustedFor);
        if (contrast.adjusted) {
            pValues.push_back(contrast.adjusted->p);
        }
    }
    const std::vector<double> corrected = holmAdjusted(pValues);
    auto next = corrected.begin();
    for (MeasureContrast& contrast : contrasts.measures) {
        contrast.holmP = contrast.adjusted ? std::optional(*next++) : std::nullopt;
    }
    return contrasts;
}

} // namespace aurium
