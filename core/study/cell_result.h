#pragma once

#include "core/ml/evaluation/evaluation.h"
#include "core/study/study.h"
#include "core/study/study_cohort.h"

namespace aurium {

/// One repeat of a cell.
struct CellRun {
    /// By "sample", "recording", "right", "left" and "both". Only the recordings' has a ROC curve.
    QMap<QString, Metrics> metrics;
    /// By sample; empty for a fold that tested one label.
    std::vector<std::optional<double>> foldAucs;
    /// Equal where the folds tested the same patients.
    QString folds;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("metrics", self.metrics);
        visit("fold_aucs", self.foldAucs);
        visit("folds", self.folds);
    }
};

/// With neither runs nor an error, it is still to be computed.
struct CellResult {
    std::vector<CellRun> runs;
    /// Why the cell failed, in English.
    QString error;
    bool simulated = false;
    /// The same error by language, where the cell was computed in another than English.
    QMap<QString, QString> translatedErrors = {};

    /// Returns the error in the language in use if the cell was computed in it, and else in English.
    [[nodiscard]] QString errorText() const;

    /// Over the repeats that have the figure.
    [[nodiscard]] std::optional<Spread> spread(const QString& unit,
                                               std::optional<double> Metrics::*figure = &Metrics::auc) const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("runs", self.runs);
        visit("error", self.error);
        visit("simulated", self.simulated);
        visit("translated_errors", self.translatedErrors);
    }
};

/// By name.
using StudyCohorts = std::map<QString, StudyCohort>;

/// A cell with the names under which its result and its preprocessing are kept.
struct KeyedCell {
    StudyCell cell;
    /// A hash of the data, of every setting that the kind uses, and of the program's version.
    QString key;
    QString preprocessing;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("cell", self.cell);
        visit("key", self.key);
    }
};

KeyedCell keyed(const StudyCell& cell, const StudyCohorts& cohorts);

/// A refusal becomes the result's error.
CellResult computeCell(const StudyCell& cell, const StudyCohorts& cohorts, DatasetCache& datasets,
                       const Progress& progress);

/// Whole or not at all.
void saveCell(const QString& studyFolder, const QString& key, const CellResult& result);
/// Empty where it is missing or damaged.
CellResult savedCell(const QString& studyFolder, const QString& key);

} // namespace aurium
