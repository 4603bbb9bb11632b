#include "core/study/presets.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <set>

namespace aurium {
namespace {

/// `count` values from `first` on, in steps of `step`, each divided by `divisor` so that they print exactly.
Json stepsOf(int first, int step, int count, double divisor = 0) {
    Json values = Json::array();
    for (int value = first; value < first + step * count; value += step) {
        values.push_back(divisor > 0 ? Json(value / divisor) : Json(value));
    }
    return values;
}

/// The title stays English in the study file; see partTitleText().
Json studyPart(const char* title, const QStringList& models, const Json& grid = Json::object()) {
    return {{"title", title}, {"models", models}, {"grid", grid}};
}

/// Returns the two loudest levels that so many labels have, as Liu's 90 and 100 dB.
QStringList loudestLevelsOf(const Cohort& cohort, std::size_t fewestLabels) {
    std::map<double, std::set<QString>, std::greater<>> labels;
    for (const auto& labelled : cohort.recordings) {
        for (const auto& trace : labelled.recording.traces) {
            if (trace.levelDb) {
                labels[*trace.levelDb].insert(labelled.label);
            }
        }
    }
    QStringList levels;
    for (const auto& [db, own] : labels) {
        if (own.size() >= fewestLabels && levels.size() < 2) {
            levels.append(QString::number(db));
        }
    }
    return levels;
}

/// Returns the settings that take our additions out of Liu's autoencoder and Hong's network.
Json asPublished() {
    const Json network{{"refit", "no"}, {"min_epochs", 1}, {"gain_jitter", 0}};
    Json siamese = network;
    siamese.update({{"shift_jitter", 0}, {"noise_jitter", 0}, {"pretrain_epochs", 0}, {"patience", 0}});
    Json whole = siamese;
    // Liu joins the two blocks as they are: a code of 64 beside a descriptor of 48.
    whole["code_weight"] = 0.57;
    return {{"sae", whole}, {"sae-only", siamese}, {"eegnet", network}};
}

constexpr const char* levelPartTitle = QT_TRANSLATE_NOOP("aurium::Tr", "Telling two levels apart");

/// Liu's tables I to IV have this learning rate, and the parameter studies 0.001.
Json liuTable(const char* title, const QStringList& models) {
    const Json rate{{"learning_rate", 0.005}};
    Json part = studyPart(title, models);
    part["model_settings"] = {{"sae", rate}, {"sae-only", rate}};
    return part;
}

Json liuStudy(const Cohort& cohort) {
    const QStringList compared{"svm", "ncsp", "cram", "ae-xgb", "eegnet", "shallow", "deep", "sae"};
    const QStringList shared = loudestLevelsOf(cohort, /*fewestLabels=*/2);
    Json parts =
        Json::array({liuTable(QT_TRANSLATE_NOOP("aurium::Tr", "The comparison models"), compared),
                     liuTable(QT_TRANSLATE_NOOP("aurium::Tr", "The two ablations"), {"trend-svm", "sae-only", "sae"})});
    if (const QStringList levels = shared.size() == 2 ? shared : loudestLevelsOf(cohort, /*fewestLabels=*/1);
        levels.size() == 2) {
        Json byLevel = liuTable(levelPartTitle, compared);
        byLevel["grid"] = {{"level", QStringList{"all"}}, {labelLevelsKey, QStringList{levels[1] + ".." + levels[0]}}};
        parts.push_back(byLevel);
    }
    parts.push_back(studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Learning rate"), {"sae"},
                              {{"learning_rate", stepsOf(1, 1, 10, 1000)}}));
    parts.push_back(
        studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Batch size"), {"sae"}, {{"batch_size", stepsOf(64, 32, 7)}}));
    parts.push_back(
        studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Code size"), {"sae"}, {{"code_size", stepsOf(16, 16, 8)}}));
    return {{"repeats", 3},
            {"model_settings", asPublished()},
            {"grid", {{"level", shared.isEmpty() ? QStringList{"all"} : shared}}},
            {"parts", parts}};
}

Json liStudy() {
    return {
        {"repeats", 3},
        {"settings", {{"align", "sliding"}}},
        {"model_settings", asPublished()},
        {"parts",
         {studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "All kinds across cohorts"),
                    {"xgboost", "svm", "ncsp", "deep", "shallow", "ae-xgb", "eegnet", "ae", "sae-only", "meta-ae",
                     "meta-sae", "smeta-ae", "smeta-sae"}),
          studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Tasks in an episode"), {"smeta-ae"},
                    {{"tasks", {1, 2, 4, 8, 16, 32, 64, 128}}}),
          studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Inner steps"), {"smeta-ae"}, {{"inner_steps", stepsOf(1, 1, 10)}}),
          studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Rate α"), {"smeta-ae"},
                    {{"inner_rate", stepsOf(6, 1, 10, 10'000)}}),
          studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Rate β"), {"smeta-ae"},
                    {{"learning_rate", stepsOf(6, 1, 10, 10'000)}})}}};
}

Json hongStudy(const Cohort& cohort) {
    QStringList tasks;
    for (const auto& one : {std::pair{Task::Active, "active"}, {Task::Passive, "passive"}}) {
        if (std::any_of(cohort.recordings.begin(), cohort.recordings.end(), [&](const LabelledRecording& labelled) {
                return labelled.recording.eeg && labelled.recording.eeg->paradigm.task == one.first;
            })) {
            tasks.append(one.second);
        }
    }
    Json withoutAlpha = studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "The SVM without alpha"), {"svm"},
                                  {{"remove_band", {"none", "alpha"}}});
    withoutAlpha["settings"] = {{"band", "broadband"}};
    return {
        {"settings", {{"folds", "pairs"}, {"rate", "native"}, {"refit", "no"}, {"min_epochs", 1}, {"gain_jitter", 0}}},
        {"grid", {{"task", tasks.isEmpty() ? QStringList{"any"} : tasks}}},
        {"parts",
         {studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Bands, windows and stimuli"), {"eegnet"},
                    {{"events", {"target", "standard"}},
                     {"window", {"before", "after", "whole"}},
                     {"band", {"delta", "theta", "alpha", "beta", "gamma", "broadband"}}}),
          studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "EEGNet and the SVM on alpha"), {"eegnet", "svm"},
                    {{"band", Json::array({"alpha"})}}),
          withoutAlpha,
          studyPart(QT_TRANSLATE_NOOP("aurium::Tr", "Five filters against eight"), {"eegnet"},
                    {{"filters", {5, 8}}})}}};
}

Json allgaierStudy() {
    return {{"models", Json::array({"dense"})},
            {"settings", {{"folds", "holdout"}}},
            {"grid", {{"clean", {"none", "autoreject"}}, {"balance", {"down", "up"}}}}};
}

std::map<QString, Json> presetsFor(const Cohort& cohort) {
    return {{"liu", liuStudy(cohort)}, {"li", liStudy()}, {"hong", hongStudy(cohort)}, {"allgaier", allgaierStudy()}};
}

Json papersStudy(const PresetRequest& request, const Cohort& cohort) {
    const auto studies = presetsFor(cohort);
    const auto found = studies.find(request.preset);
    if (found == studies.end()) {
        throw UsageError(Tr::tr("There is no preset %1.").arg(quoted(request.preset)),
                         Tr::tr("The presets are liu, li, hong and allgaier."));
    }
    if (request.preset == "li" && request.testCohort.isEmpty()) {
        throw UsageError(Tr::tr("Li's study tests on a second cohort."), Tr::tr("Name a test cohort."));
    }
    Json study{{"settings", {{"signal", request.preset.startsWith("li") ? "abr" : "eeg"}}}};
    study.update(found->second, /*merge_objects=*/true);
    return study;
}

Json ownStudy(const PresetRequest& request) {
    if (request.models.isEmpty()) {
        throw UsageError(Tr::tr("The study has no kind of model."), Tr::tr("Choose at least one."));
    }
    return {{"models", request.models}};
}

/// Takes a setting from the single kinds of a study and of its parts, where it would prevail over the user's.
void dropModelSetting(Json& study, const std::string& key) {
    if (const auto models = study.find("model_settings"); models != study.end()) {
        for (Json& settings : *models) {
            settings.erase(key);
        }
    }
    if (const auto parts = study.find("parts"); parts != study.end()) {
        for (Json& part : *parts) {
            dropModelSetting(part, key);
        }
    }
}

/// A list of plain values stays on one line.
QString laidOut(const Json& json, const QString& indent) {
    const bool isFlat = std::none_of(json.begin(), json.end(), std::mem_fn(&Json::is_structured));
    if (!json.is_structured()) {
        return toBytes(json);
    }
    QStringList parts;
    for (const auto& entry : json.items()) {
        parts.append((json.is_object() ? QString(toBytes(entry.key()) + ": ") : QString()) +
                     laidOut(entry.value(), indent + "  "));
    }
    const QString inside =
        isFlat ? parts.join(", ") : '\n' + indent + "  " + parts.join(",\n  " + indent) + '\n' + indent;
    return json.is_object() ? '{' + inside + '}' : '[' + inside + ']';
}

} // namespace

std::vector<std::pair<QString, QString>> studyPresets() {
    return {{"liu", Tr::tr("Liu 2021: ABR models by level")},
            {"li", Tr::tr("Li 2022: ABR across cohorts")},
            {"hong", Tr::tr("Hong 2023: oddball EEG by band")},
            {"allgaier", Tr::tr("Allgaier 2021: resting EEG")}};
}

QString partTitleText(const QString& title) {
    if (title == levelPartTitle) {
        return Tr::tr(levelPartTitle);
    }
    for (const auto& [key, study] : presetsFor({})) {
        for (const Json& part : study.value("parts", Json::array())) {
            if (part.at("title").get<QString>() == title) {
                return Tr::tr(title.toUtf8().constData());
            }
        }
    }
    return title;
}

QByteArray presetStudy(const PresetRequest& request, const Cohort& cohort) {
    const bool isOwn = request.preset.isEmpty();
    Json study{{"name", isOwn ? cohort.name : request.preset + ' ' + cohort.name},
               {"cohorts", QStringList{cohort.name}},
               {"positive", request.positive}};
    if (!request.testCohort.isEmpty()) {
        study["test_cohort"] = request.testCohort;
    }
    study.update(isOwn ? ownStudy(request) : papersStudy(request, cohort));
    if (request.repeats > 0) {
        study["repeats"] = request.repeats;
    }
    for (const auto& [key, value] : request.settings.asKeyValueRange()) {
        study["settings"][key.toStdString()] = value;
        dropModelSetting(study, key.toStdString());
    }
    for (const auto& [key, values] : request.grid) {
        study["grid"][key.toStdString()] = values;
    }
    return laidOut(study, {}).toUtf8() + '\n';
}

} // namespace aurium
