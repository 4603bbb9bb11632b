#pragma once

#include "core/recording/recording.h"

namespace aurium {

/// A trace as a title such as "R BC 40 dB nHL #1" describes it. It has no samples. Words that are not understood
/// stand in `otherSettings[titleWords]`, so that they keep traces apart.
struct TraceTitle : AbrTrace {
    std::optional<double> microvoltsPerUnit;
    bool simulated = false;
    /// Whether it calls the trace an average, which may be that of its siblings.
    bool isAverage = false;
    /// Whether the title can be read in another way too.
    bool isDoubtful = false;

    [[nodiscard]] bool isUnderstood() const { return !otherSettings.contains(titleWords); }
};

/// The key in `otherSettings` of a chirp's make, such as "CE".
constexpr const char* chirpVariantKey = "chirp";

/// Reads the titles of one table. They explain each other: beside "80 dB C Left", the R of "80 dB R Left" is a
/// polarity.
std::vector<TraceTitle> parseTraceTitles(const QStringList& titles);
/// Reads a title that has no siblings.
TraceTitle parseTraceTitle(const QString& title);

/// Returns an English title that parses back to the trace's level and conditions. In place of what is free text, it
/// has a made-up word that is the same for the same text.
QString titleOf(const AbrTrace& trace);

/// Reads "Clicks" or "4000Hz tone burst". Text that names no known stimulus is kept, in lower case.
Stimulus parseStimulus(const QString& text);

bool isTimeTitle(const QString& title);
/// Milliseconds in the unit that a time column's title names, if it names one.
std::optional<double> timeUnitOf(const QString& title);

bool isPlausibleLevel(double levelDb);

} // namespace aurium
