#pragma once

#include "core/base/json.h"
#include "core/ml/classifiers/settings.h"

namespace aurium {

/// The key of a study's setting that labels each trace by its level, such as "90..100", in place of the cohort's
/// labels.
constexpr const char* labelLevelsKey = "label_levels";

/// One model kind with one choice of settings on one cohort.
struct StudyCell {
    QString cohort;
    QString testCohort;
    QString model;
    /// The settings of the study and of the grid, with "folds" and `labelLevelsKey` among them.
    SettingValues settings;
    QString positive;
    std::uint64_t seed = 1;
    int repeats = 1;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("cohort", self.cohort);
        visit("test_cohort", self.testCohort);
        visit("model", self.model);
        visit("settings", self.settings);
        visit("positive", self.positive);
        visit("seed", self.seed);
        visit("repeats", self.repeats);
    }
};

/// What varies in a grid: "cohort", "model" or a setting, with its values in the file's order.
using StudyAxis = std::pair<QString, QStringList>;

/// One grid, which becomes one table.
struct StudyPart {
    QString title;
    /// The axes that have more than one value.
    std::vector<StudyAxis> axes;
    /// The cells of the grid, with the last axis varying fastest.
    std::vector<StudyCell> cells;
};

struct Study {
    QString name;
    std::vector<StudyPart> parts;

    [[nodiscard]] std::vector<StudyCell> cells() const;
};

constexpr int mostStudyCells = 20'000;

/// Returns the keys that a study's settings and grids accept.
QStringList studySettingKeys();

/// Reads a study. Throws FileError if the text is not one, or names a key or a kind that does not exist. A value that
/// one kind refuses only fails its cells.
Study parseStudy(const QByteArray& bytes, const QString& path);
QByteArray readStudyFile(const QString& path);

/// Saves the study's text beside its results as study-as-run.json, a name that the user's own file is unlikely to have.
void keepStudyFile(const QByteArray& bytes, const QString& folder);

} // namespace aurium
