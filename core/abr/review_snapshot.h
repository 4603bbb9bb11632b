#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// All that was found at one level, without its traces.
struct LevelSnapshot {
    std::optional<double> db;
    /// For each wave and last for the suggestion: the peak, the trough and whether they were edited.
    std::vector<std::tuple<std::optional<double>, std::optional<double>, bool>> marks;
    Presence response = Presence::Inconclusive;
    std::optional<double> confidence;
    std::vector<std::optional<double>> measures;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("level_db", self.db);
        visit("marks", self.marks);
        visit("response", self.response);
        visit("confidence", self.confidence);
        visit("measures", self.measures);
    }
};

struct SeriesSnapshot {
    std::vector<LevelSnapshot> levels;
    DetectionRule rule = DetectionRule::Evidence;
    std::optional<double> thresholdDb;
    bool isThresholdEdited = false;
    bool seemsAnimal = false;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("levels", self.levels);
        visit("rule", self.rule);
        visit("threshold_db", self.thresholdDb);
        visit("threshold_edited", self.isThresholdEdited);
        visit("seems_animal", self.seemsAnimal);
    }
};

/// A review's findings by seriesKey(), to be stored. They then stand whatever a later picker would find.
using ReviewSnapshot = QMap<QString, SeriesSnapshot>;

/// Of a review as it was picked, or with its edits.
ReviewSnapshot snapshotOf(const AbrReview& review);

/// Lays the findings over a fresh review of the same traces. Series and levels that the snapshot lacks stay as they
/// are.
AbrReview withSnapshot(AbrReview review, const ReviewSnapshot& snapshot);

} // namespace aurium
