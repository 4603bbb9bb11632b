#pragma once

#include "core/abr/conditions_text.h"
#include "core/abr/review_standards.h"
#include "core/abr/series_choice.h"

namespace aurium {

struct WaveMeasureSpec {
    /// For JSON and CSV, with its unit.
    const char* key;
    QString title;
    QString unit;
};

/// In the order of WaveMeasure.
std::array<WaveMeasureSpec, waveMeasureCount> waveMeasureSpecs();

/// Returns the title of a latency, an amplitude or the ratio for where it stands alone, such as "Amplitude I (µV)".
QString measureTitle(WaveMeasure measure);

/// For JSON and CSV.
QString responseKey(Presence response);
QString responseName(Presence response);

/// Returns a measure's value. One outside the norms ends in an arrow, and one from an edited mark in an asterisk.
QString measureText(const AbrLevel& level, WaveMeasure measure, const Norms* norms);

/// The measures of some series. The first row holds the titles, and the first column the ears.
struct ReviewTable {
    static constexpr int firstMeasureColumn = 3;

    struct Row {
        const AbrSeries* series;
        const AbrLevel* level;
    };

    std::vector<QStringList> cells;
    /// For each row below the titles.
    std::vector<Row> rows;
    /// The signs, the norms and their source, and whatever was assumed.
    QStringList notes;

    static bool isFlagged(const QString& cell);
};

/// Has a column for each of `measures`, or by default for all that suit the species.
ReviewTable reviewTable(const std::vector<const AbrSeries*>& series, const ReviewStandards& standards,
                        std::vector<WaveMeasure> measures = {});

/// Returns the conditions that all the series share, on one line. Their titles have the rest.
QString conditionsText(const std::vector<const AbrSeries*>& all);

/// Returns a sentence that names the rule by which responses were judged.
QString ruleText(DetectionRule rule);

} // namespace aurium
