#include "core/ml/evaluation/scoring.h"

#include <map>
#include <set>

#include "core/statistics/ranks.h"

namespace aurium {
namespace {

struct TestCase : CalibratedCase {
    std::size_t fold = 0;
    Ear ear = Ear::Unknown;
    const LabelledRecording* recording = nullptr;
};

std::vector<TestCase> casesOf(const Dataset& dataset, const RowScores& scored, CaseUnit unit) {
    std::map<std::pair<int, Ear>, std::vector<Eigen::Index>> groups;
    for (Eigen::Index place = 0; place < scored.scores.size(); ++place) {
        const int row = scored.rows[place];
        const SampleOrigin& origin = dataset.origins[row];
        groups[{unit == CaseUnit::Sample ? row : origin.recording,
                unit == CaseUnit::Ear ? dataset.samples.inputs.ear(row) : Ear::Unknown}]
            .push_back(place);
    }
    std::vector<TestCase> cases;
    for (const auto& [key, places] : groups) {
        const int row = scored.rows[places.front()];
        TestCase& one = cases.emplace_back();
        one.score = scored.scores(places).mean();
        one.positive = dataset.samples.positive[row];
        one.patient = dataset.samples.patient[row];
        one.ear = key.second;
        one.recording = dataset.recordings[dataset.origins[row].recording];
    }
    return cases;
}

std::vector<TestCase> testCases(const Dataset& dataset, const std::vector<FoldRun>& runs, CaseUnit unit) {
    std::vector<TestCase> cases;
    for (std::size_t fold = 0; fold < runs.size(); ++fold) {
        for (TestCase one : casesOf(dataset, runs[fold].test, unit)) {
            one.fold = fold;
            cases.push_back(one);
        }
    }
    return cases;
}

template <class Case, class Predicate>
std::vector<Case> casesWhere(const std::vector<TestCase>& cases, Predicate wanted) {
    std::vector<Case> chosen;
    std::copy_if(cases.begin(), cases.end(), std::back_inserter(chosen), wanted);
    return chosen;
}

bool anyCase(const TestCase& /*one*/) {
    return true;
}

/// Each fold's probabilities come from a calibration that has not seen its patients' labels: one fitted on the
/// other folds, or on the validation patients where there is no other fold.
std::vector<TestCase> judgedCases(const Dataset& dataset, const std::vector<FoldRun>& runs, CaseUnit unit) {
    auto cases = testCases(dataset, runs, unit);
    const auto pool = runs.size() > 1 ? cases : casesOf(dataset, runs.front().validation, unit);
    for (std::size_t fold = 0; fold < runs.size(); ++fold) {
        const Calibration calibration = fitCalibration(
            casesWhere<Scored>(pool, [&](const TestCase& one) { return runs.size() == 1 || one.fold != fold; }));
        for (auto& one : cases) {
            if (one.fold == fold) {
                one.probability = calibration.probability(one.score);
            }
        }
    }
    return cases;
}

template <class Predicate>
Metrics metricsWhere(const std::vector<TestCase>& cases, Predicate wanted) {
    return computeMetrics(casesWhere<CalibratedCase>(cases, wanted));
}

std::vector<Subgroup> subgroupsOf(const std::vector<TestCase>& recordings) {
    std::vector<Subgroup> subgroups;
    const auto add = [&](Subgroup subgroup, auto belongs) {
        const auto members =
            casesWhere<CalibratedCase>(recordings, [&](const TestCase& one) { return belongs(*one.recording); });
        std::set<int> patients;
        for (const auto& member : members) {
            patients.insert(member.patient);
        }
        if (!patients.empty()) {
            subgroup.patients = static_cast<int>(patients.size());
            subgroup.recording = computeMetrics(members);
            subgroups.push_back(std::move(subgroup));
        }
    };
    for (const Sex sex : {Sex::Female, Sex::Male, Sex::Other}) {
        add({sexKey(sex), {}, 0, {}}, [&](const LabelledRecording& one) { return one.sex == sex; });
    }
    for (const std::array<int, 2> ages : {std::array{0, 17}, {18, 39}, {40, 59}, {60, 129}}) {
        add({{}, ages, 0, {}},
            [&](const LabelledRecording& one) { return one.ageYears >= ages[0] && one.ageYears <= ages[1]; });
    }
    return subgroups;
}

void summariseFolds(Performance& performance) {
    std::vector<double> aucs;
    std::vector<RocCurve> curves;
    for (const auto& fold : performance.folds) {
        if (fold.sample.auc) {
            aucs.push_back(*fold.sample.auc);
            curves.push_back(fold.sample.roc);
        }
    }
    if (aucs.size() > 1) {
        performance.foldAuc = spreadOf(aucs);
        performance.meanRoc = meanRoc(curves);
        std::transform(aucs.begin(), aucs.end(), aucs.begin(), [](double auc) { return auc - 0.5; });
        performance.wilcoxonP = wilcoxonP(aucs);
    }
}

} // namespace

std::vector<Scored> pooledCases(const Dataset& dataset, const std::vector<FoldRun>& runs, CaseUnit unit) {
    return casesWhere<Scored>(testCases(dataset, runs, unit), anyCase);
}

Performance measurePerformance(const Dataset& dataset, const std::vector<FoldRun>& runs, std::uint64_t seed,
                               const Progress& progress) {
    const auto samples = judgedCases(dataset, runs, CaseUnit::Sample);
    const auto ears = judgedCases(dataset, runs, CaseUnit::Ear);
    const auto recordings = judgedCases(dataset, runs, CaseUnit::Recording);

    Performance performance;
    performance.sample = metricsWhere(samples, anyCase);
    performance.recording = metricsWhere(recordings, anyCase);
    performance.rightEars = metricsWhere(ears, [](const TestCase& one) { return one.ear == Ear::Right; });
    performance.leftEars = metricsWhere(ears, [](const TestCase& one) { return one.ear == Ear::Left; });
    performance.bothEars = metricsWhere(ears, [](const TestCase& one) { return one.ear != Ear::Unknown; });
    performance.reliability = reliability(casesWhere<CalibratedCase>(ears, anyCase));
    performance.subgroups = subgroupsOf(recordings);
    for (std::size_t fold = 0; fold < runs.size(); ++fold) {
        const auto inFold = [&](const TestCase& one) { return one.fold == fold; };
        performance.folds.push_back({static_cast<int>(runs[fold].patients.test.size()), runs[fold].summary.chosen,
                                     metricsWhere(samples, inFold), metricsWhere(recordings, inFold)});
    }
    summariseFolds(performance);
    Random random = makeRandom(~seed);
    performance.aucInterval = aucInterval(casesWhere<Scored>(recordings, anyCase), random, progress,
                                          runs.size() > 1 ? ScoreSource::CrossValidation : ScoreSource::OneModel);
    return performance;
}

} // namespace aurium
