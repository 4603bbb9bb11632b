#pragma once

#include "core/ml/insight/eegnet_insight.h"
#include "core/ml/insight/outcome_maps.h"
#include "core/ml/insight/waveform_insight.h"
#include "ui/figures/figure.h"

namespace aurium {

enum class Colouring { Label, Patient, Ear, Cohort };

/// A dot per sample. Those of patients whom the fold has learned from are hollow.
Figure embeddingFigure(const Inspection& inspection, const FoldMaps& maps, bool isLearned, Colouring colouring);

/// As the model gets it. Of an EEG's channels, a few.
Figure sampleFigure(const Inspection& inspection, int sample);

/// The sample beside its reconstruction, and then the walk along one dimension of the code.
std::array<Figure, 2> reconstructionFigures(const Inspection& inspection, const Reconstruction& reconstruction,
                                            int sample);

/// The labels' mean traces, and on the same time axis the map.
std::array<Figure, 2> trendContrastFigures(const Inspection& inspection, const TrendContrast& contrast);

Figure layerSpectraFigure(const LayerSpectra& spectra, bool simulated);
Figure patternFigure(const Inspection& inspection, const SpatialPattern& pattern);
/// On one scale.
std::array<Figure, 4> outcomeFigures(const OutcomeMaps& maps, bool simulated);

} // namespace aurium
