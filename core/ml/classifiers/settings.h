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
    Meta
};

struct SettingSpec {
    enum class Type { Whole, Real, Span, Band, Word, Text };

    const char* key;
    ModelPart part;
    Type type;
    /// "auto" leaves the choice to the data.
    const char* defaultValue;
    double minimum;
    double maximum;
    /// Untranslated; see meaning().
    const char* description;
    /// What else it may be, parted by spaces.
    const char* words = "";

    [[nodiscard]] QString meaning() const;
    /// The words and the bands' names, to offer to the user.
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
    /// A setting of a part that the model lacks is 0.
    [[nodiscard]] int whole(const QString& key) const { return m_values[key].toInt(); }
    [[nodiscard]] double real(const QString& key) const { return m_values[key].toDouble(); }
    /// Both are empty for a word, such as "auto".
    [[nodiscard]] std::optional<double> realUnlessAuto(const QString& key) const;
    [[nodiscard]] std::optional<std::array<double, 2>> span(const QString& key) const;

    [[nodiscard]] TrendSettings trend() const;
    [[nodiscard]] const SettingValues& values() const { return m_values; }

private:
    SettingValues m_values;
};

} // namespace aurium
