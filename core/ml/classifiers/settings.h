#pragma once

#include "core/abr/trend.h"
#include "core/eeg/eeg_settings.h"

#include <QMap>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace aurium {

/// The parts that model kinds are made of. Each setting belongs to one.
enum class ModelPart {
    Validation,
    Abr,
    Eeg,
    Trend,
    Svm,
    Logistic,
    Network,
    Steps,
    Batches,
    Gains,
    Filters,
    Hidden,
    Code,
    Blend,
    Trees,
    Sliding,
    Meta,
    Alignment,
    Refit,
    Siamese
};

struct SettingSpec {
    enum class Type { Whole, Real, Span, Band, Word, Text };

    const char* key;
    ModelPart part;
    Type type;
    /// The default; "auto" leaves the choice to the data.
    const char* defaultValue;
    double minimum;
    double maximum;
    /// What the setting means, in English; meaning() translates it.
    const char* description;
    /// The other words that it accepts, separated by spaces.
    const char* words = "";

    [[nodiscard]] QString meaning() const;
    /// Returns the values to offer to the user: the default, the words and the bands' names.
    [[nodiscard]] QStringList suggestions() const;
};

const std::vector<SettingSpec>& settingSpecs();

using SettingValues = QMap<QString, QString>;

/// Every setting of some model parts, checked, with defaults for those not given.
class Settings {
public:
    /// Throws UsageError for an unknown key or a value out of range. Keys of other parts are left out.
    Settings(const std::vector<ModelPart>& parts, const SettingValues& given);

    [[nodiscard]] QString text(const QString& key) const { return m_values[key]; }
    /// These return a setting as a number; 0 for a setting of a part that the model lacks.
    [[nodiscard]] int whole(const QString& key) const { return m_values[key].toInt(); }
    [[nodiscard]] double real(const QString& key) const { return m_values[key].toDouble(); }
    /// These return nothing where the value is a word, such as "auto".
    [[nodiscard]] std::optional<double> realUnlessAuto(const QString& key) const;
    [[nodiscard]] std::optional<std::array<double, 2>> span(const QString& key) const;

    [[nodiscard]] TrendSettings trend() const;
    /// Returns these settings with numbers that a fit has chosen in place of "auto".
    [[nodiscard]] Settings with(const QMap<QString, double>& chosen) const;
    [[nodiscard]] const SettingValues& values() const { return m_values; }

private:
    SettingValues m_values;
};

} // namespace aurium
