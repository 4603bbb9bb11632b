#pragma once

#include "core/ml/insight/eegnet_insight.h"
#include "core/ml/insight/outcome_maps.h"
#include "core/ml/insight/waveform_insight.h"
#include "ui/figures/figure.h"

namespace aurium {

enum class Colouring { Label, Patient, Ear, Cohort };

/// Returns a dot per sample. Those of patients whom the fold has learned from are hollow.
Figure embeddingFigure(const Inspection& inspection, const FoldMaps& maps, bool isLearned, Colouring colouring);

/// Returns a sample as the model gets it. Only a few of an EEG's channels are shown.
Figure sampleFigure(const Inspection& inspection, int sample);

/// Returns the sample beside its reconstruction, and then the walk along one dimension of the code.
std::array<Figure, 2> reconstructionFigures(const Inspection& inspection, const Reconstruction& reconstruction,
                                            int sample);

/// Returns the labels' mean traces, and on the same time axis the map.
std::array<Figure, 2> trendContrastFigures(const Inspection& inspection, const TrendContrast& contrast);

Figure layerSpectraFigure(const LayerSpectra& spectra, bool simulated);
Figure patternFigure(const Inspection& inspection, const SpatialPattern& pattern);
/// Returns the maps of the four outcomes, on one scale.
std::array<Figure, 4> outcomeFigures(const OutcomeMaps& maps, bool simulated);

} // namespace aurium
