#include "core/ml/dataset/matching.h"

#include "core/base/tr.h"
#include "core/statistics/metrics.h"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace aurium {
namespace {

/// How far the two of a pair may differ.
constexpr double caliperYears = 10;
constexpr double caliperDb = 15;
/// How far the groups' means may differ: this share of the SD within the labels, or else half a year or half a dB.
constexpr double balanceInSds = 0.15;
constexpr double leastTolerance = 0.5;

/// The age, then the bands of hearing; NaN for what is unknown or not matched on.
constexpr Eigen::Index matchedMeasures = 1 + static_cast<Eigen::Index>(hearingBandsHz.size());
using MatchMeasures = Eigen::Array<double, matchedMeasures, 1>;

/// A patient's recordings of one label.
struct MatchUnit {
    QString patient;
    std::vector<std::size_t> candidates;
    /// The sex and the sites, as far as they are matched on. The two of a pair share it.
    QString stratum;
    MatchMeasures measures;
};

/// The negative units, then the positive ones.
using MatchUnits = std::array<std::vector<MatchUnit>, 2>;

struct MatchedPair {
    std::array<const MatchUnit*, 2> units{};
    double distance = 0;

    [[nodiscard]] MatchMeasures difference() const { return units[1]->measures - units[0]->measures; }
};

MatchUnit matchUnitOf(const std::vector<MatchCandidate>& candidates, const std::vector<std::size_t>& own,
                      const std::vector<Covariate>& on) {
    const auto isOn = [&](Covariate covariate) { return std::find(on.begin(), on.end(), covariate) != on.end(); };
    std::set<QString> strata;
    std::array<std::vector<std::optional<double>>, matchedMeasures> values;
    for (const std::size_t index : own) {
        const Covariates& known = candidates[index].covariates;
        strata.insert((isOn(Covariate::Sex) ? sexKey(known.sex) : QString()) + '|' +
                      (isOn(Covariate::Site) ? known.siteKey() : QString()));
        values[0].emplace_back(isOn(Covariate::Age) ? known.ageYears : std::nullopt);
        for (std::size_t band = 0; isOn(Covariate::Hearing) && band < known.hearing.size(); ++band) {
            values.at(band + 1).push_back(known.hearing.at(band));
        }
    }
    return {candidates[own.front()].patient, own, QStringList(strata.begin(), strata.end()).join('\n'),
            MatchMeasures::NullaryExpr(
                [&](Eigen::Index measure) { return meanOfKnown(values.at(measure)).value_or(std::nan("")); })};
}

/// Returns the distance in calipers; nothing for two who cannot be a pair.
std::optional<double> pairDistance(const MatchUnit& negative, const MatchUnit& positive) {
    constexpr Eigen::Index bands = matchedMeasures - 1;
    MatchMeasures apart = (positive.measures - negative.measures).abs() / caliperDb;
    apart[0] *= caliperDb / caliperYears;
    const auto sharedBands = static_cast<double>(apart.tail<bands>().isFinite().count());
    const bool needsHearing = positive.measures.tail<bands>().isFinite().any();
    if (negative.stratum != positive.stratum || (apart > 1).any() || (needsHearing && sharedBands == 0)) {
        return std::nullopt;
    }
    const MatchMeasures squares = apart.isNaN().select(0.0, apart.square());
    return squares[0] + squares.tail<bands>().sum() / std::max(sharedBands, 1.0);
}

/// Pairs the nearest first. Among equals, a patient's other ear comes before a stranger.
std::vector<MatchedPair> nearestPairs(const MatchUnits& units) {
    std::vector<MatchedPair> possible;
    for (const MatchUnit& positive : units[1]) {
        for (const MatchUnit& negative : units[0]) {
            if (const auto distance = pairDistance(negative, positive)) {
                possible.push_back(
                    {{&negative, &positive}, *distance - (negative.patient == positive.patient ? 1e-6 : 0)});
            }
        }
    }
    std::stable_sort(possible.begin(), possible.end(),
                     [](const auto& a, const auto& b) { return a.distance < b.distance; });
    std::set<const MatchUnit*> taken;
    std::vector<MatchedPair> pairs;
    for (const MatchedPair& pair : possible) {
        if (taken.count(pair.units[0]) + taken.count(pair.units[1]) == 0) {
            taken.insert(pair.units.begin(), pair.units.end());
            pairs.push_back(pair);
        }
    }
    return pairs;
}

MatchMeasures balanceTolerances(const MatchUnits& units) {
    return MatchMeasures::NullaryExpr([&](Eigen::Index measure) {
        double variance = 0;
        for (const auto& ofLabel : units) {
            std::vector<double> values;
            for (const MatchUnit& unit : ofLabel) {
                if (std::isfinite(unit.measures[measure])) {
                    values.push_back(unit.measures[measure]);
                }
            }
            variance += values.empty() ? 0 : std::pow(spreadOf(values).sd, 2) / 2;
        }
        return std::max(balanceInSds * std::sqrt(variance), leastTolerance);
    });
}

/// Near pairs may still all lean one way. This drops the pair that tilts the groups most, until they are level.
void balancePairs(std::vector<MatchedPair>& pairs, const MatchMeasures& tolerances) {
    MatchMeasures sums = MatchMeasures::Zero();
    MatchMeasures counts = MatchMeasures::Zero();
    const auto known = [](const MatchedPair& pair) -> MatchMeasures {
        return pair.difference().isFinite().cast<double>();
    };
    const auto lean = [&](const MatchedPair& pair) -> MatchMeasures {
        return pair.difference().isNaN().select(0.0, pair.difference() / tolerances);
    };
    for (const MatchedPair& pair : pairs) {
        sums += lean(pair);
        counts += known(pair);
    }
    const auto tiltWithout = [&](const MatchedPair& pair) {
        return ((sums - lean(pair)) / (counts - known(pair)).max(1.0)).square().sum();
    };
    while (!pairs.empty() && (sums.abs() > counts.max(1.0)).any()) {
        const auto worst = std::min_element(
            pairs.begin(), pairs.end(), [&](const auto& a, const auto& b) { return tiltWithout(a) < tiltWithout(b); });
        sums -= lean(*worst);
        counts -= known(*worst);
        pairs.erase(worst);
    }
}

} // namespace

bool Matching::keepsNobody() const {
    return std::find(isKept.begin(), isKept.end(), true) == isKept.end();
}

Matching matchGroups(const std::vector<MatchCandidate>& candidates, const std::vector<Covariate>& on) {
    std::map<std::pair<bool, QString>, std::vector<std::size_t>> complete;
    std::set<QString> everyone;
    std::map<Covariate, std::set<QString>> lacking;
    for (std::size_t index = 0; index < candidates.size(); ++index) {
        const MatchCandidate& one = candidates[index];
        everyone.insert(one.patient);
        const auto unknown =
            std::find_if(on.begin(), on.end(), [&](Covariate wanted) { return !one.covariates.has(wanted); });
        if (unknown == on.end()) {
            complete[{one.positive, one.patient}].push_back(index);
        } else {
            lacking[*unknown].insert(one.patient);
        }
    }
    MatchUnits units;
    for (const auto& [key, own] : complete) {
        units.at(key.first ? 1 : 0).push_back(matchUnitOf(candidates, own, on));
    }
    auto pairs = nearestPairs(units);
    balancePairs(pairs, balanceTolerances(units));

    Matching matching{std::vector<bool>(candidates.size()), {}};
    std::set<QString> kept;
    for (const MatchedPair& pair : pairs) {
        for (const MatchUnit* unit : pair.units) {
            kept.insert(unit->patient);
            for (const std::size_t index : unit->candidates) {
                matching.isKept[index] = true;
            }
        }
    }
    QStringList sentences{
        Tr::tr("Matching on %1 keeps %2 of %n patient(s).", nullptr, static_cast<int>(everyone.size()))
            .arg(covariateNames(on), QString::number(kept.size()))};
    for (const auto& [covariate, patients] : lacking) {
        sentences.append(Tr::tr("Not known for %n patient(s): %1.", nullptr, static_cast<int>(patients.size()))
                             .arg(covariateNames({covariate})));
    }
    matching.summary = sentences.join(' ');
    return matching;
}

QString matchingRemedy() {
    return Tr::tr("Add patients who resemble the other group, fill in what is not known, or match on less.");
}

} // namespace aurium
