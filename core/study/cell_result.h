#pragma once

#include "core/ml/evaluation/evaluation.h"
#include "core/study/study.h"
#include "core/study/study_cohort.h"

namespace aurium {

/// One repeat of a cell.
struct CellRun {
    /// The metrics by unit: "sample", "recording", "right", "left" and "both". Only the recordings' has a ROC curve.
    QMap<QString, Metrics> metrics;
    /// Each fold's AUC per sample; empty for a fold that tested one label.
    std::vector<std::optional<double>> foldAucs;
    /// A hash that is equal for runs whose folds tested the same patients.
    QString folds;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("metrics", self.metrics);
        visit("fold_aucs", self.foldAucs);
        visit("folds", self.folds);
    }
};

/// A cell's runs, or its error. With neither, the cell is still to be computed.
struct CellResult {
    std::vector<CellRun> runs;
    /// Why the cell failed, in English.
    QString error;
    bool simulated = false;
    /// The same error by language, where the cell was computed in another than English.
    QMap<QString, QString> translatedErrors = {};

    /// Returns the error in the language in use if the cell was computed in it, and else in English.
    [[nodiscard]] QString errorText() const;

    /// Returns a metric's mean and SD over the repeats that have it.
    [[nodiscard]] std::optional<Spread> spread(const QString& unit,
                                               std::optional<double> Metrics::*metric = &Metrics::auc) const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("runs", self.runs);
        visit("error", self.error);
        visit("simulated", self.simulated);
        visit("translated_errors", self.translatedErrors);
    }
};

/// A study's cohorts by name.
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

/// Evaluates each repeat of a cell. A refusal becomes the result's error.
CellResult computeCell(const StudyCell& cell, const StudyCohorts& cohorts, DatasetCache& datasets,
                       const Progress& progress);

/// Saves a cell's result atomically.
void saveCell(const QString& studyFolder, const QString& key, const CellResult& result);
/// Returns a cell's saved result; an empty one if it is missing or damaged.
CellResult savedCell(const QString& studyFolder, const QString& key);

/// Returns why the cell's settings will be refused for that signal; empty if they are valid.
QString faultInSettings(const StudyCell& cell, Modality modality);

} // namespace aurium
