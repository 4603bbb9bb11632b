#include "core/study/level_labels.h"
#include "core/study/presets.h"
#include "core/study/study_run.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"

namespace aurium::test {
namespace {

/// Every patient has 80 and 90 dB, and the louder traces are twice as large.
Cohort twoLevelCohort(int patients) {
    Cohort cohort = easyCohort(patients);
    for (LabelledRecording& labelled : cohort.recordings) {
        for (const std::size_t louder : {0, 2}) {
            labelled.recording.traces[louder].levelDb = 90;
            labelled.recording.traces[louder].microvolts *= 2;
        }
    }
    return cohort;
}

Study studyOf(const PresetRequest& request) {
    return parseStudy(presetStudy(request, twoLevelCohort(2)), "s.json");
}

Settings usedBy(const StudyCell& cell, Modality modality = Modality::Abr) {
    SettingValues given = cell.settings;
    given.remove("folds");
    given.remove(labelLevelsKey);
    return modelKind(cell.model, modality).settings(given);
}

TEST(StudyPresets, HongsHasNoneOfOurAdditions) {
    const Settings used = usedBy(studyOf({"hong", "tinnitus", {}, {}}).cells().front(), Modality::Eeg);
    EXPECT_EQ((QStringList{used.text("rate"), used.text("refit"), used.text("min_epochs"), used.text("gain_jitter")}),
              (QStringList{"native", "no", "1", "0"}));
}

TEST(StudyPresets, LisAlignsEveryKindAsLiDoes) {
    for (const StudyCell& cell : studyOf({"li", "tinnitus", "other", {}}).cells()) {
        EXPECT_TRUE(modelKind(cell.model).slides(usedBy(cell))) << cell.model.toStdString();
    }
}

TEST(StudyPresets, LiusTablesGiveOnlyTheAutoencoderTheHigherRate) {
    const Study study = studyOf({"liu", "tinnitus", {}, {}});
    for (const StudyCell& cell : study.parts.front().cells) {
        EXPECT_EQ(usedBy(cell).text("learning_rate") == "0.005", cell.model == "sae");
    }
    const Settings varied = usedBy(study.parts.back().cells.front());
    EXPECT_EQ(varied.text("learning_rate"), "0.001");
    EXPECT_EQ(varied.text("refit"), "no");
    EXPECT_EQ(varied.text("noise_jitter"), "0");
}

TEST(StudyPresets, YieldToTheUsersSetting) {
    EXPECT_EQ(studyOf({"liu", "tinnitus", {}, {{"learning_rate", "0.1"}}})
                  .parts.front()
                  .cells.back()
                  .settings["learning_rate"],
              "0.1");
}

TEST(StudyPresets, LiusTellsTheTwoLevelsApart) {
    StudyCell cell = studyOf({"liu", "tinnitus", {}, {}}).parts.at(2).cells.front();
    EXPECT_EQ(cell.settings[labelLevelsKey], "80..90");
    cell.repeats = 1;
    StudyCohorts cohorts;
    cohorts["easy"].cohort = twoLevelCohort(10);
    DatasetCache datasets;
    const CellResult result = computeCell(cell, cohorts, datasets, {});
    ASSERT_EQ(result.error, "");
    EXPECT_EQ(result.runs.front().metrics["recording"].count, 20);
    EXPECT_GT(result.spread("sample")->mean, 0.95);
}

TEST(LevelLabels, RefuseWhatIsNoPairOfTheCohortsLevels) {
    EXPECT_THAT(refusalOf([] { return LevelLabels("90"); }), says("label_levels", "90..100"));
    EXPECT_THAT(refusalOf([] { return LevelLabels("70..80").applyTo(easyCohort(2)); }), says("70 dB"));
}

TEST(StudyFile, LaysTheGridOverAKindsSettingsOverTheStudys) {
    const auto cells = parseStudy(R"({"cohorts": "a", "models": ["svm", "sae"], "settings": {"nu": 0.1, "gamma": 1},
        "model_settings": {"SAE": {"nu": 0.2, "epochs": 1}}, "grid": {"epochs": [5]}})",
                                  "s.json")
                           .cells();
    EXPECT_EQ(cells.at(0).settings, (SettingValues{{"nu", "0.1"}, {"gamma", "1"}, {"epochs", "5"}}));
    EXPECT_EQ(cells.at(1).settings, (SettingValues{{"nu", "0.2"}, {"gamma", "1"}, {"epochs", "5"}}));
}

TEST(StudyFile, RefusesSettingsOfAnUnknownKind) {
    EXPECT_THAT(refusalOf([] {
                    parseStudy(R"({"cohorts": "a", "models": "svm", "model_settings": {"forest": {}}})", "s.json");
                }),
                says("s.json", "forest"));
}

} // namespace
} // namespace aurium::test
