#include "core/ml/evaluation/baselines.h"

#include "core/ml/classifiers/heads/logistic.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace aurium {
namespace {

/// A recording that has samples.
struct BaselineCase {
    int recording = 0;
    int patient = 0;
    bool positive = false;
    /// The mean score of its samples.
    double signal = 0;
};

using BaselineCases = std::vector<BaselineCase>;

/// Returns the recordings of these rows. The scores may be empty.
BaselineCases recordingsOfRows(const Dataset& dataset, const RowScores& scored) {
    std::map<int, std::vector<Eigen::Index>> places;
    for (std::size_t place = 0; place < scored.rows.size(); ++place) {
        places[dataset.origins[scored.rows[place]].recording].push_back(static_cast<Eigen::Index>(place));
    }
    BaselineCases cases;
    cases.reserve(places.size());
    for (const auto& [recording, own] : places) {
        const int row = scored.rows[own.front()];
        cases.push_back({recording, dataset.samples.patient[row], dataset.samples.positive[row],
                         scored.scores.size() == 0 ? 0 : scored.scores(own).mean()});
    }
    return cases;
}

Matrix rowsOfCases(const Matrix& byRecording, const BaselineCases& cases) {
    Matrix rows(static_cast<Eigen::Index>(cases.size()), byRecording.cols());
    for (Eigen::Index row = 0; row < rows.rows(); ++row) {
        rows.row(row) = byRecording.row(cases[row].recording);
    }
    return rows;
}

std::vector<Scored> scoredCases(const Eigen::VectorXd& byRecording, const BaselineCases& cases) {
    std::vector<Scored> scores(cases.size());
    std::transform(cases.begin(), cases.end(), scores.begin(), [&](const BaselineCase& one) {
        return Scored{byRecording[one.recording], one.positive, one.patient};
    });
    return scores;
}

/// Returns a row for each recording, with NaN for what is unknown: age, sex, the bands of hearing and a flag per site.
Matrix covariateTable(const Dataset& dataset) {
    QStringList sites;
    for (const LabelledRecording* labelled : dataset.recordings) {
        sites.append(labelled->covariates().siteKey());
    }
    sites.removeDuplicates();
    const double unknown = std::nan("");
    Matrix table(static_cast<Eigen::Index>(dataset.recordings.size()),
                 2 + static_cast<Eigen::Index>(hearingBandsHz.size()) + sites.size());
    for (Eigen::Index row = 0; row < table.rows(); ++row) {
        const Covariates known = dataset.recordings[row]->covariates();
        std::vector<std::optional<double>> values{known.ageYears, std::nullopt};
        if (known.has(Covariate::Sex)) {
            values.back() = known.sex == Sex::Female ? 1 : 0;
        }
        values.insert(values.end(), known.hearing.begin(), known.hearing.end());
        for (const QString& site : std::as_const(sites)) {
            values.emplace_back(site == known.siteKey() ? 1 : 0);
        }
        std::transform(values.begin(), values.end(), table.row(row).begin(),
                       [&](const auto& value) { return static_cast<float>(value.value_or(unknown)); });
    }
    return table;
}

/// Fits a ridge logistic regression to the training cases, and returns the log odds of every recording. An unknown
/// value counts as the training mean.
Eigen::VectorXd logOddsOfAll(Matrix table, const BaselineCases& train, const Progress& progress) {
    const Matrix seen = rowsOfCases(table, train);
    for (Eigen::Index column = 0; column < table.cols(); ++column) {
        const auto isKnown = seen.col(column).array().isFinite();
        const float mean = isKnown.select(seen.col(column).array(), 0.0F).sum() /
                           static_cast<float>(std::max<Eigen::Index>(isKnown.count(), 1));
        table.col(column) = table.col(column).array().isFinite().select(table.col(column).array(), mean).matrix();
    }
    const Standardiser standardise = Standardiser::fittedTo(rowsOfCases(table, train));
    if (standardise.scale.isZero(0)) {
        return Eigen::VectorXd::Zero(table.rows());
    }
    table = standardise(table);
    std::vector<bool> positive(train.size());
    std::transform(train.begin(), train.end(), positive.begin(), std::mem_fn(&BaselineCase::positive));
    Logistic regression(Settings({}, {}));
    Random unused = makeRandom(0);
    // A penalty of ½|w|² against the summed loss, whatever the number of columns.
    regression.fit(rowsOfCases(table, train), positive, static_cast<double>(table.cols()), unused, progress);
    return regression.score(table);
}

/// The recordings that one fold learned from, and those that it held out.
struct BaselineFold {
    BaselineCases train;
    BaselineCases seen;
    BaselineCases validation;
    BaselineCases test;
};

BaselineFold baselineFoldOf(const Dataset& dataset, const FoldRun& run) {
    BaselineFold fold{recordingsOfRows(dataset, {dataset.rowsOf(run.patients.train), {}}),
                      {},
                      recordingsOfRows(dataset, run.validation),
                      recordingsOfRows(dataset, run.test)};
    fold.seen = fold.train;
    fold.seen.insert(fold.seen.end(), fold.validation.begin(), fold.validation.end());
    return fold;
}

void copyScores(const Eigen::VectorXd& from, const BaselineCases& cases, Eigen::VectorXd& to) {
    for (const BaselineCase& one : cases) {
        to[one.recording] = from[one.recording];
    }
}

/// Returns each test recording's log odds from the fold that held it out. With a single fold the validation recordings
/// get theirs too, from the training patients alone.
Eigen::VectorXd heldOutLogOdds(const Matrix& table, const std::vector<BaselineFold>& folds, const Progress& progress) {
    Eigen::VectorXd scores = Eigen::VectorXd::Zero(table.rows());
    for (const BaselineFold& fold : folds) {
        copyScores(logOddsOfAll(table, fold.seen, progress), fold.test, scores);
    }
    if (folds.size() == 1) {
        copyScores(logOddsOfAll(table, folds.front().train, progress), folds.front().validation, scores);
    }
    return scores;
}

/// Joins the baseline's held-out scores with the model's. Each fold's weights are fitted on the other folds' patients,
/// or on the validation patients where there is no other fold.
Eigen::VectorXd combinedLogOdds(const Eigen::VectorXd& baseline, const std::vector<BaselineFold>& folds,
                                const Progress& progress) {
    Eigen::VectorXd signal = Eigen::VectorXd::Zero(baseline.size());
    for (const BaselineFold& fold : folds) {
        for (const BaselineCase& one : fold.test) {
            signal[one.recording] = one.signal;
        }
    }
    for (const BaselineCase& one : folds.size() == 1 ? folds.front().validation : BaselineCases()) {
        signal[one.recording] = one.signal;
    }
    Eigen::VectorXd combined = baseline + signal;
    for (const BaselineFold& fold : folds) {
        const BaselineCases& pool = folds.size() == 1 ? fold.validation : fold.seen;
        if (pool.empty()) {
            continue;
        }
        // Held-out scores of something useless lean the wrong way, and a negative weight would profit from that.
        const auto ifUseful = [&](const Eigen::VectorXd& scores) -> Eigen::VectorXf {
            return scores.cast<float>() * (areaUnderRoc(scoredCases(scores, pool)) > 0.5 ? 1.0F : 0.0F);
        };
        Matrix both(baseline.size(), 2);
        both << ifUseful(baseline), ifUseful(signal);
        copyScores(logOddsOfAll(both, pool, progress), fold.test, combined);
    }
    return combined;
}

/// Returns the AUC, or 0.5 if that is higher. Where groups are level, what a fold leaves out tilts the rest the other
/// way, so held-out scores fall far below chance. That says nothing of the covariates, and is no credit to the signal.
double aucOrChance(const std::vector<Scored>& scores) {
    return std::max(areaUnderRoc(scores).value_or(0.5), 0.5);
}

std::optional<double> aucGain(const std::vector<Scored>& baseline, const std::vector<Scored>& combined) {
    const auto with = areaUnderRoc(combined);
    return with ? std::optional(*with - aucOrChance(baseline)) : std::nullopt;
}

/// Returns the gain's 95% percentile interval from a bootstrap over patients; nothing with too few of them.
std::optional<Interval> gainInterval(const Eigen::VectorXd& baseline, const Eigen::VectorXd& combined,
                                     const BaselineCases& cases, Random& random, const Progress& progress) {
    if (const auto counts = patientsByLabel(scoredCases(baseline, cases));
        std::min(counts[0], counts[1]) < fewestPatientsForInterval) {
        return std::nullopt;
    }
    std::map<int, BaselineCases> byPatient;
    for (const BaselineCase& one : cases) {
        byPatient[one.patient].push_back(one);
    }
    const std::vector<std::pair<int, BaselineCases>> patients(byPatient.begin(), byPatient.end());
    constexpr std::size_t resamples = 1000;
    std::vector<double> gains;
    while (gains.size() < resamples) {
        progress.checkCancelled();
        BaselineCases drawn;
        for (std::size_t draw = 0; draw < patients.size(); ++draw) {
            const BaselineCases& own = pickOne(patients, random).second;
            drawn.insert(drawn.end(), own.begin(), own.end());
        }
        if (const auto gain = aucGain(scoredCases(baseline, drawn), scoredCases(combined, drawn))) {
            gains.push_back(*gain);
        }
    }
    return std::array{quantile(gains, 0.025), quantile(gains, 0.975)};
}

std::vector<Covariate> mostlyKnownCovariates(const Dataset& dataset) {
    std::vector<Covariate> known;
    std::copy_if(allCovariates.begin(), allCovariates.end(), std::back_inserter(known), [&](Covariate covariate) {
        std::map<QString, int> knownLessUnknown;
        for (std::size_t index = 0; index < dataset.firstTestRecording; ++index) {
            const LabelledRecording& one = *dataset.recordings[index];
            knownLessUnknown[one.label] += one.covariates().has(covariate) ? 1 : -1;
        }
        return std::all_of(knownLessUnknown.begin(), knownLessUnknown.end(),
                           [](const auto& label) { return label.second >= 0; });
    });
    return known;
}

} // namespace

Baseline measureBaseline(const Dataset& dataset, const std::vector<FoldRun>& runs, std::uint64_t seed,
                         const Progress& progress) {
    std::vector<BaselineFold> folds;
    BaselineCases tested;
    for (const FoldRun& run : runs) {
        const BaselineFold& fold = folds.emplace_back(baselineFoldOf(dataset, run));
        tested.insert(tested.end(), fold.test.begin(), fold.test.end());
    }
    const auto aucOf = [&](const Eigen::VectorXd& scores) { return aucOrChance(scoredCases(scores, tested)); };
    const Eigen::VectorXd without = heldOutLogOdds(covariateTable(dataset), folds, progress);
    const Eigen::VectorXd with = combinedLogOdds(without, folds, progress);

    Baseline baseline;
    baseline.covariates = mostlyKnownCovariates(dataset);
    baseline.auc = aucOf(without);
    baseline.combinedAuc = areaUnderRoc(scoredCases(with, tested)).value_or(0.5);
    baseline.addedAuc = baseline.combinedAuc - baseline.auc;
    Random random = makeRandom(~seed, 2);
    baseline.addedInterval = gainInterval(without, with, tested, random, progress);
    if (dataset.description.modality() == Modality::Abr) {
        Matrix sizes(without.size(), 1);
        for (Eigen::Index recording = 0; recording < sizes.rows(); ++recording) {
            sizes(recording, 0) = static_cast<float>(std::log(dataset.facts[recording].microvolts));
        }
        baseline.sizeAuc = aucOf(heldOutLogOdds(sizes, folds, progress));
    }
    return baseline;
}

} // namespace aurium
