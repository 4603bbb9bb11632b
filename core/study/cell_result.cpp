#include "core/study/cell_result.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/eeg/analysis.h"
#include "core/study/level_labels.h"

#include <QCryptographicHash>
#include <QDir>

namespace aurium {
namespace {

QString shortHash(const Json& json) {
    return QCryptographicHash::hash(toBytes(json), QCryptographicHash::Sha256).toHex().left(32);
}

QString cellPath(const QString& studyFolder, const QString& key) {
    return QDir(studyFolder).filePath("cells/" + key + ".json");
}

TrainingPlan planOf(const StudyCell& cell) {
    TrainingPlan plan;
    plan.kind = cell.model;
    plan.positive = cell.positive;
    plan.settings = cell.settings;
    if (plan.settings.contains("folds")) {
        plan.scheme = FoldScheme::parse(plan.settings.take("folds"));
    }
    if (plan.settings.contains(labelLevelsKey)) {
        plan.positive = LevelLabels(plan.settings.take(labelLevelsKey)).positive();
    }
    return plan;
}

CellRun runOf(const Evaluation& evaluation, const Cohort& tested) {
    const Performance& performance = evaluation.model.card.performance;
    CellRun run{{{"sample", performance.sample},
                 {"right", performance.rightEars},
                 {"left", performance.leftEars},
                 {"both", performance.bothEars}},
                {},
                {}};
    for (Metrics& metrics : run.metrics) {
        metrics.roc = {};
    }
    run.metrics.insert("recording", performance.recording);
    for (const FoldMetrics& fold : performance.folds) {
        run.foldAucs.push_back(fold.sample.auc);
    }
    // By their place in the cohort, which a pseudonymised copy keeps.
    Json tests = Json::array();
    for (const LabelledRecording& labelled : tested.recordings) {
        tests.push_back(std::find_if(evaluation.folds.begin(), evaluation.folds.end(),
                                     [&](const FoldRecord& fold) { return fold.test.contains(labelled.patient); }) -
                        evaluation.folds.begin());
    }
    run.folds = shortHash(tests);
    return run;
}

CellResult attemptCell(const StudyCell& cell, const StudyCohorts& cohorts, DatasetCache& datasets,
                       const Progress& progress) {
    const StudyCohort& source = cohorts.at(cell.cohort);
    const StudyCohort* test = cell.testCohort.isEmpty() ? nullptr : &cohorts.at(cell.testCohort);
    CellResult result;
    try {
        TrainingPlan plan = planOf(cell);
        plan.datasets = &datasets;
        plan.runOf = [&](const LabelledRecording& labelled) {
            const auto& own = source.cohort.recordings;
            const bool isOwn = std::any_of(own.begin(), own.end(), [&](const auto& one) { return &one == &labelled; });
            return (isOwn || test == nullptr ? source : *test).runOf(labelled);
        };
        std::array<const Cohort*, 2> used{&source.cohort, test == nullptr ? nullptr : &test->cohort};
        std::array<Cohort, 2> byLevel;
        for (std::size_t role = 0;
             cell.settings.contains(labelLevelsKey) && role < used.size() && used.at(role) != nullptr; ++role) {
            byLevel.at(role) = LevelLabels(cell.settings[labelLevelsKey]).applyTo(*used.at(role));
            used.at(role) = &byLevel.at(role);
            // The cache knows a cohort by its address, and these end with the cell.
            plan.datasets = nullptr;
        }
        for (int repeat = 0; repeat < cell.repeats; ++repeat) {
            plan.seed = cell.seed + repeat;
            const Evaluation evaluation = evaluate(*used[0], used[1], plan, progress.step(repeat, cell.repeats));
            result.runs.push_back(runOf(evaluation, *used.at(test == nullptr ? 0 : 1)));
            result.simulated = evaluation.model.card.data.simulated;
        }
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        result = {{}, describe(error)};
    }
    return result;
}

} // namespace

QString CellResult::errorText() const {
    return translatedErrors.value(languageInUse(), error);
}

std::optional<Spread> CellResult::spread(const QString& unit, std::optional<double> Metrics::*metric) const {
    std::vector<double> values;
    for (const CellRun& run : runs) {
        if (const auto value = run.metrics.value(unit).*metric) {
            values.push_back(*value);
        }
    }
    return values.empty() ? std::nullopt : std::optional(spreadOf(values));
}

QString faultInSettings(const StudyCell& cell, Modality modality) {
    try {
        std::ignore = modelKind(cell.model, modality).settings(planOf(cell).settings);
        return {};
    } catch (const UsageError& error) {
        return error.message();
    }
}

KeyedCell keyed(const StudyCell& cell, const StudyCohorts& cohorts) {
    const StudyCohort& source = cohorts.at(cell.cohort);
    const QString testKey = cell.testCohort.isEmpty() ? QString() : cohorts.at(cell.testCohort).key;
    KeyedCell result{cell, {}, source.key + testKey};
    Json settings = cell.settings;
    try {
        const TrainingPlan plan = planOf(cell);
        const ModelKind& kind = kindFor(source.cohort, plan);
        const Settings used = kind.settings(plan.settings);
        settings = Json::array({used.values(), plan.scheme.key(), cell.settings.value(labelLevelsKey)});
        result.preprocessing += DatasetCache::recipeOf(kind, used);
    } catch (const UsageError&) {
        // The cell will fail in the same words, and be reported then.
        result.preprocessing.clear();
    }
    result.key = shortHash(Json::array({programVersion(), analysisRevision, source.key, testKey, cell.model, settings,
                                        canonicalLabel(cell.positive), cell.seed, cell.repeats}));
    return result;
}

CellResult computeCell(const StudyCell& cell, const StudyCohorts& cohorts, DatasetCache& datasets,
                       const Progress& progress) {
    CellResult result = attemptCell(cell, cohorts, datasets, progress);
    if (result.error.isEmpty() || languageInUse() == english) {
        return result;
    }
    // An Error is worded where it is thrown, so only a second attempt gives the English that JSON and CSV hold.
    const QMap<QString, QString> translated{{languageInUse(), result.error}};
    const LanguageScope stored(english);
    result = attemptCell(cell, cohorts, datasets, progress);
    if (!result.error.isEmpty()) {
        result.translatedErrors = translated;
    }
    return result;
}

void saveCell(const QString& studyFolder, const QString& key, const CellResult& result) {
    makeFolder(QDir(studyFolder).filePath("cells"));
    saveFile(cellPath(studyFolder, key), toBytes(result));
}

CellResult savedCell(const QString& studyFolder, const QString& key) {
    try {
        return parseJson(readFile(cellPath(studyFolder, key), 64 * megabyte)).get<CellResult>();
    } catch (const std::exception&) {
        return {};
    }
}

} // namespace aurium
