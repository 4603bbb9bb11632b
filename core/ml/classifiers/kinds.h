#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"
#include "core/recording/recording.h"

#include <memory>

namespace aurium {

/// How a kind cuts EEG epochs, where the settings leave that open.
struct EpochDefaults {
    double highestRateHz = 250;
    double epochSeconds = 2;
    /// Whether an epoch also holds the sample at its very end, as Allgaier's 501 at 500 Hz do.
    bool includesEnd = false;
};

/// An entry in the table of model kinds. A kind that reads both ABR and EEG is listed twice.
struct ModelKind {
    const char* key;
    Modality modality;
    /// What the kind is, in English; summary() translates it.
    const char* description;
    /// The parts whose settings it takes, besides Validation, and Abr or Eeg.
    std::vector<ModelPart> parts;
    std::function<std::unique_ptr<Classifier>(const Settings&, const InputShape&)> make;
    /// The defaults that differ from those in settingSpecs().
    SettingValues defaults = {};
    EpochDefaults epochDefaults = {};
    /// Whether training uses the LibTorch module.
    bool needsLibTorch = false;

    [[nodiscard]] QString summary() const;
    /// Returns false for a kind that needs LibTorch in a build without it.
    [[nodiscard]] bool canBeTrained() const;
    /// Returns the summary for a list of kinds to train, with a notice if this build cannot train the kind.
    [[nodiscard]] QString trainingSummary() const;
    [[nodiscard]] bool has(ModelPart part) const;
    /// Returns whether it takes its traces in Li's sliding windows.
    [[nodiscard]] bool slides(const Settings& chosen) const;
    /// Returns the given settings with defaults for the rest. Throws UsageError.
    [[nodiscard]] Settings settings(const SettingValues& given = {}) const;
};

/// Returns all kinds. The first is the default.
const std::vector<ModelKind>& modelKinds();

QStringList kindsFor(Modality modality);

/// Returns the kind for that modality if it reads it, else for the other. Throws UsageError, naming the kinds that
/// exist.
const ModelKind& modelKind(const QString& key, Modality modality = Modality::Abr);

} // namespace aurium
