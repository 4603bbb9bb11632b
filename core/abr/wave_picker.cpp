#include "core/abr/wave_picker.h"

#include "core/abr/marking.h"
#include "core/abr/noise.h"

namespace aurium {

void pickWaves(AbrSeries& series) {
    const std::vector<double> noises = residualNoises(series, broadWaves);
    const std::vector<Detection> detections = detectResponses(series);
    const std::vector<WaveMarks> candidates = candidateMarks(series, detections, noises);
    for (std::size_t index = 0; index < noises.size(); ++index) {
        AbrLevel& level = series.levels[index];
        level[WaveMeasure::Noise] = noises[index];
        level[WaveMeasure::Correlation] = level.average.correlation(broadWaves);
        level.suggestion = candidates[index].at(static_cast<std::size_t>(series.leadingWave()));
    }
    classifyLevels(series, detections);
    for (std::size_t index = 0; index < noises.size(); ++index) {
        AbrLevel& level = series.levels[index];
        level.marks = level.response == Presence::Clear ? candidates[index] : WaveMarks{};
        level.suggestion = level.response == Presence::Inconclusive ? level.suggestion : WaveMark{};
    }
    if (!series.isAnimal()) {
        markEarlyWaves(series);
    }
}

} // namespace aurium
