#include "core/statistics/folds.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace aurium {
namespace {

constexpr double validationShare = 0.2;
constexpr double holdoutShare = 0.3;

/// Patients by what they carry, each group shuffled.
class Strata {
public:
    Strata(const std::vector<PatientLabels>& patients, const std::vector<int>& leftOut, Random& random) {
        for (int patient = 0; patient < static_cast<int>(patients.size()); ++patient) {
            if (!std::binary_search(leftOut.begin(), leftOut.end(), patient)) {
                of(patients[patient]).push_back(patient);
            }
        }
        for (auto& group : m_groups) {
            std::shuffle(group.begin(), group.end(), random);
        }
    }

    std::vector<int>& of(PatientLabels carries) { return m_groups[static_cast<std::size_t>(carries)]; }

    /// How many patients carry the rarer label.
    std::size_t rarer() {
        return of(PatientLabels::Both).size() +
               std::min(of(PatientLabels::Negative).size(), of(PatientLabels::Positive).size());
    }

    /// Takes that share of each group, at least one patient, but never a group's last.
    std::vector<int> take(double share) {
        std::vector<int> taken;
        for (auto& group : m_groups) {
            if (group.size() >= 2) {
                const auto count = std::max(1L, std::lround(share * static_cast<double>(group.size())));
                taken.insert(taken.end(), group.end() - count, group.end());
                group.erase(group.end() - count, group.end());
            }
        }
        return taken;
    }

    [[nodiscard]] std::vector<int> all() const {
        std::vector<int> patients;
        for (const auto& group : m_groups) {
            patients.insert(patients.end(), group.begin(), group.end());
        }
        return patients;
    }

private:
    std::array<std::vector<int>, 3> m_groups;
};

bool holdsBothLabels(const std::vector<int>& chosen, const std::vector<PatientLabels>& patients) {
    const auto anyBut = [&](PatientLabels other) {
        return std::any_of(chosen.begin(), chosen.end(), [&](int patient) { return patients[patient] != other; });
    };
    return anyBut(PatientLabels::Negative) && anyBut(PatientLabels::Positive);
}

Error tooFewPatients() {
    return {Tr::tr("There are too few patients to train on both labels and still test on others."),
            Tr::tr("Each label needs at least two patients, and many more for a useful model.")};
}

Fold splitRest(std::vector<int> test, const std::vector<PatientLabels>& patients, double share, Random& random) {
    std::sort(test.begin(), test.end());
    Strata rest(patients, test, random);
    Fold fold{rest.all(), rest.take(share), std::move(test)};
    if (holdsBothLabels(fold.validation, patients)) {
        fold.train = rest.all();
    } else {
        fold.validation.clear();
    }
    if (!holdsBothLabels(fold.train, patients)) {
        throw tooFewPatients();
    }
    std::sort(fold.train.begin(), fold.train.end());
    std::sort(fold.validation.begin(), fold.validation.end());
    return fold;
}

std::vector<std::vector<int>> dealOut(const std::vector<int>& order, std::size_t hands) {
    std::vector<std::vector<int>> dealt(hands);
    for (std::size_t place = 0; place < order.size(); ++place) {
        dealt[place % hands].push_back(order[place]);
    }
    return dealt;
}

/// A case with a control. The larger group's surplus is spread over the pairs, so that all are tested once.
std::vector<std::vector<int>> testPairs(Strata& strata) {
    auto& negatives = strata.of(PatientLabels::Negative);
    auto& positives = strata.of(PatientLabels::Positive);
    for (const int patient : strata.of(PatientLabels::Both)) {
        (negatives.size() < positives.size() ? negatives : positives).push_back(patient);
    }
    strata.of(PatientLabels::Both).clear();
    return dealOut(strata.all(), strata.rarer());
}

} // namespace

FoldScheme FoldScheme::parse(const QString& text) {
    if (text == "pairs") {
        return {Kind::Pairs, 0};
    }
    if (text == "holdout") {
        return {Kind::Holdout, 0};
    }
    if (text == "site") {
        return {Kind::Site, 0};
    }
    if (const int count = text.toInt(); count >= 2) {
        return {Kind::KFold, count};
    }
    throw UsageError(Tr::tr("%1 is not a valid fold scheme.").arg(quoted(text)),
                     Tr::tr("Give a number of 2 or more, pairs, holdout or site."));
}

QString FoldScheme::key() const {
    return QStringList{QString::number(folds), "pairs", "holdout", "site"}.at(static_cast<int>(kind));
}

bool canMakeFolds(const std::vector<PatientLabels>& patients) {
    const auto allBut = [&](PatientLabels other) {
        return patients.size() - std::count(patients.begin(), patients.end(), other);
    };
    return std::min(allBut(PatientLabels::Negative), allBut(PatientLabels::Positive)) >= 2;
}

std::vector<Fold> makeFolds(const std::vector<PatientLabels>& patients, FoldScheme scheme, Random& random) {
    Strata strata(patients, {}, random);
    if (!canMakeFolds(patients)) {
        throw tooFewPatients();
    }
    std::vector<std::vector<int>> tests;
    switch (scheme.kind) {
    case FoldScheme::Kind::KFold: {
        // Those who carry both labels are dealt in the middle, so that each label's patients are dealt in one run.
        std::vector<int> order = strata.of(PatientLabels::Negative);
        for (const PatientLabels carries : {PatientLabels::Both, PatientLabels::Positive}) {
            order.insert(order.end(), strata.of(carries).begin(), strata.of(carries).end());
        }
        tests = dealOut(order, std::min<std::size_t>(scheme.folds, patients.size()));
        break;
    }
    case FoldScheme::Kind::Pairs:
        tests = testPairs(strata);
        break;
    case FoldScheme::Kind::Holdout:
        tests = {strata.take(holdoutShare)};
        break;
    case FoldScheme::Kind::Site:
        throw std::invalid_argument("folds by site need the sites");
    }

    // A share of 0 takes one patient of each label: Hong's validation pair.
    const double share = scheme.kind == FoldScheme::Kind::Pairs ? 0 : validationShare;
    std::vector<Fold> folds;
    for (auto& test : tests) {
        if (test.empty()) {
            throw tooFewPatients();
        }
        folds.push_back(splitRest(std::move(test), patients, share, random));
    }
    return folds;
}

Fold foldWithTestSet(std::vector<int> test, const std::vector<PatientLabels>& patients, Random& random) {
    return splitRest(std::move(test), patients, validationShare, random);
}

} // namespace aurium
