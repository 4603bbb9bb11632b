#include "core/ml/evaluation/site_folds.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <algorithm>
#include <set>

namespace aurium {
namespace {

struct SitePatients {
    QString key;
    QString name;
    std::set<int> patients;
};

/// Returns the sites in the order of their first recordings, which does not depend on their names.
std::vector<SitePatients> sitesOf(const Dataset& dataset) {
    std::vector<SitePatients> sites;
    for (int row = 0; row < dataset.samples.size(); ++row) {
        const LabelledRecording& labelled = *dataset.recordings[dataset.origins[row].recording];
        const QString key = labelled.covariates().siteKey();
        if (key.isEmpty()) {
            throw Error(Tr::tr("The site of a recording of %1 is not known.").arg(quoted(labelled.patient)),
                        Tr::tr("Give it in the sheet's column site, or under the visit's Details."));
        }
        const auto site = std::find_if(sites.begin(), sites.end(), [&](const auto& one) { return one.key == key; });
        (site == sites.end() ? sites.emplace_back(SitePatients{key, labelled.site, {}}) : *site)
            .patients.insert(dataset.samples.patient[row]);
    }
    return sites;
}

} // namespace

std::vector<Fold> siteFolds(const Dataset& dataset, Random& random) {
    const auto labels = dataset.labelsByPatient();
    std::vector<Fold> folds;
    std::set<int> tested;
    for (const SitePatients& site : sitesOf(dataset)) {
        Fold fold;
        try {
            fold = foldWithTestSet({site.patients.begin(), site.patients.end()}, labels, random);
        } catch (const Error&) {
            throw Error(Tr::tr("Without the site %1, the cohort does not hold both labels.").arg(quoted(site.name)),
                        Tr::tr("Add patients of both labels from another site, or use other folds."));
        }
        fold.test.clear();
        std::copy_if(site.patients.begin(), site.patients.end(), std::back_inserter(fold.test),
                     [&](int patient) { return tested.count(patient) == 0; });
        tested.insert(fold.test.begin(), fold.test.end());
        if (!fold.test.empty()) {
            folds.push_back(std::move(fold));
        }
    }
    return folds;
}

} // namespace aurium
