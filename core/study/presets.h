#pragma once

#include "core/recording/cohort.h"
#include "core/study/study.h"

namespace aurium {

/// Returns the presets' keys, "liu", "li", "hong" and "allgaier", each with its title.
std::vector<std::pair<QString, QString>> studyPresets();

/// Returns the title of a preset's part in the language in use. A title that the user wrote is returned as it is.
QString partTitleText(const QString& title);

struct PresetRequest {
    /// Empty for a study of the user's own `models`.
    QString preset;
    QString positive = "tinnitus";
    QString testCohort;
    /// Settings that override the preset's, such as fewer epochs.
    SettingValues settings;
    /// Settings with the values to try, which replace the preset's.
    std::vector<StudyAxis> grid = {};
    QStringList models = {};
    /// 0 keeps the preset's.
    int repeats = 0;
};

/// Returns the request as a study file. A paper's study is cut to the levels and tasks that the cohort has. Throws
/// Error.
QByteArray presetStudy(const PresetRequest& request, const Cohort& cohort);

} // namespace aurium
