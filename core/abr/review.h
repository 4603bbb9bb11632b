#pragma once

#include "core/abr/waves.h"

namespace aurium {

/// What the clinician has set, by item. It lies over the automatic review, which therefore never overwrites it.
/// A value is a number, `editedToNone` or `editedToClear`.
using ReviewEdits = QMap<QString, QString>;

constexpr const char* editedToNone = "none";
constexpr const char* editedToClear = "clear";

// Databases hold these names: never change them.
QString markItem(const AbrSeries& series, std::optional<double> levelDb, Wave wave, bool isTrough = false);
/// Its value is `editedToClear` once the clinician has accepted a mark that the picker did not vouch for.
QString responseItem(const AbrSeries& series, std::optional<double> levelDb);
QString thresholdItem(const AbrSeries& series);

/// Sorts the traces into series and picks their waves. This is the slow part.
AbrReview pickAllWaves(const std::vector<AbrTrace>& traces, DetectionRule rule = DetectionRule::Evidence);

/// Sets the latencies, intervals, amplitudes and ratio that follow from the level's marks.
void measureWaves(AbrLevel& level);

/// With the edits laid over it, and the measures and thresholds that follow.
AbrReview withEdits(AbrReview picked, const ReviewEdits& edits);

/// Returns the edits that accept the level's suggested wave; none where there is no suggestion.
ReviewEdits acceptingSuggestion(const AbrSeries& series, const AbrLevel& level);

/// Returns the marks that the recording device saved with the level's runs: for each wave, their mean.
std::array<WaveMark, allWaves.size()> deviceMarksOf(const AbrLevel& level);
/// Returns the edits that put the device's marks in place of the picker's, at every level of the series.
ReviewEdits adoptingDeviceMarks(const AbrSeries& series);

} // namespace aurium
