#pragma once

#include "core/ml/classifiers/classifier.h"

namespace aurium {

/// The mean signal of the cohort's patients, both labels weighing the same. Empty in a model that was saved without it.
struct TypicalSignal {
    /// The mean waveform, with a row per channel. An EEG without stimuli has zeros.
    Matrix waveform;
    /// The power spectrum of an EEG's trials less their mean, in dB, with a column per bin.
    Matrix powerDb;
};

/// Returns the mean waveform and spectrum of one patient's inputs.
TypicalSignal signalOf(const Inputs& inputs);

/// Returns the mean of the patients' signals, both labels weighing the same.
TypicalSignal typicalOf(const Samples& samples, const Progress& progress = {});

/// Returns at most `most` indices below `count`, evenly spread.
std::vector<int> evenlyFrom(int count, int most);

} // namespace aurium
