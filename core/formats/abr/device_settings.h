#pragma once

#include "core/formats/text/numbers.h"
#include "core/recording/abr_trace.h"

// What the devices' readers share in making conditions of settings. A value that is not understood goes into the
// trace's otherSettings, so that traces which differ in it stay apart.

namespace aurium {

/// Reads a number with either decimal sign and any unit, such as "33 Hz 6/oct". Devices group no thousands.
std::optional<Quantity> deviceQuantity(const QString& text);
std::optional<double> deviceNumber(const QString& text);
/// Reads "500", "500 Hz" and "0.5 kHz".
std::optional<double> frequencyHzIn(const QString& text);
/// Empty for a number that is no count of sweeps.
std::optional<int> sweepCount(std::optional<double> stated);

/// Keeps a setting that may shape the response. "100.00" and "100" are the same value, and an empty one is none.
void keepApartBy(const QString& name, const QString& value, AbrTrace& trace);
/// Keeps a setting that leaves the response as it is.
void noteSetting(const QString& name, const QString& value, AbrTrace& trace);

/// `frequencyHz` is 0 unless the device states it apart from the stimulus's name.
void takeStimulus(const QString& name, double frequencyHz, AbrTrace& trace);
void takeTransducer(const QString& name, AbrTrace& trace);
void takePolarity(const QString& name, AbrTrace& trace);
/// Reads "Off", "On" or a level, of which 0 is off.
void takeMasking(const QString& value, AbrTrace& trace);

} // namespace aurium
