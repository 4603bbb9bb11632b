#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// What the clinician has set, by item. It lies over the automatic review, which therefore never overwrites it.
/// A value is a number, or `editedToNone`.
using ReviewEdits = QMap<QString, QString>;

constexpr const char* editedToNone = "none";

// Databases hold these names: never change them.
QString markItem(const AbrSeries& series, std::optional<double> levelDb, Wave wave, bool isTrough = false);
QString thresholdItem(const AbrSeries& series);

/// Groups the traces and picks their waves. This is the slow part.
AbrReview pickAllWaves(const std::vector<AbrTrace>& traces, DetectionRule rule = DetectionRule::Evidence);

/// With the edits laid over it, and the measures and thresholds that follow.
AbrReview withEdits(AbrReview picked, const ReviewEdits& edits);

/// In their natural order; an empty one for traces that state none.
QStringList stimuliOf(const AbrReview& review);
/// A series for each ear.
std::vector<const AbrSeries*> seriesFor(const AbrReview& review, const QString& stimulus);

} // namespace aurium
