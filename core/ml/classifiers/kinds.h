#pragma once

#include "core/ml/classifiers/classifier.h"
#include "core/ml/classifiers/settings.h"
#include "core/recording/recording.h"

#include <memory>

namespace aurium {

/// How a kind wants an EEG, where the settings leave that open.
struct EpochDefaults {
    double highestRateHz = 250;
    double epochSeconds = 2;
    /// Whether an epoch also holds the sample at its very end, as Allgaier's 501 at 500 Hz do.
    bool includesEnd = false;
};

/// A kind that reads both ABR and EEG is listed twice.
struct ModelKind {
    const char* key;
    Modality modality;
    /// Untranslated; see summary().
    const char* description;
    /// Beside Validation, and Abr or Eeg.
    std::vector<ModelPart> parts;
    std::function<std::unique_ptr<Classifier>(const Settings&, const InputShape&)> make;
    /// Where they differ from those of the settings' own table.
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
    /// Throws UsageError.
    [[nodiscard]] Settings settings(const SettingValues& given = {}) const;
};

/// The first is the default.
const std::vector<ModelKind>& modelKinds();

QStringList kindsFor(Modality modality);

/// For that modality if it reads it, else for the other. Throws UsageError, naming the kinds that exist.
const ModelKind& modelKind(const QString& key, Modality modality = Modality::Abr);

} // namespace aurium
