#pragma once

#include "core/recording/eeg.h"

// What a file's markers mean, whatever its format.

namespace aurium {

/// Returns whether a marker's text says that the recording breaks there, as "boundary" and "New Segment" do.
bool marksGap(const QString& text);
/// Returns whether it says that the signal is bad there, as "BAD_movement" and "Bad Interval" do.
bool marksBadStretch(const QString& text);

/// Starts a segment at that sample, unless one starts there or next to it, which is the same gap rounded another way.
void addGap(EegHeader& eeg, Eigen::Index sample);

/// Adds a marker as a gap, a bad stretch or an event, as its text says. tidyEeg() puts them in order.
void addMarker(EegHeader& eeg, Segment place, const QString& text);

/// A marker of a file that sorts its markers by type, or by the channel or column that holds them.
struct TypedMarker {
    Segment place;
    QString type;
    QString text;
};

/// Adds the markers. Those that could be taken for one of `stimulusType`, or of another type, are named with their own,
/// as "Response/2".
void addTypedMarkers(EegHeader& eeg, const std::vector<TypedMarker>& markers, const QString& stimulusType);

} // namespace aurium
