#include "core/ml/classifiers/settings.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace aurium {
namespace {

constexpr const char* automatic = "auto";

std::optional<double> toReal(const QString& text) {
    bool valid = false;
    const double value = text.toDouble(&valid);
    return valid ? std::optional(value) : std::nullopt;
}

std::optional<std::array<double, 2>> toSpan(const QString& text) {
    const auto from = toReal(text.section("..", 0, 0));
    const auto to = toReal(text.section("..", 1));
    return from && to && *from < *to ? std::optional(std::array{*from, *to}) : std::nullopt;
}

void checkValue(const SettingSpec& spec, const QString& value) {
    const auto inRange = [&](std::optional<double> number) { return number >= spec.minimum && number <= spec.maximum; };
    bool valid = false;
    QString remedy;
    switch (spec.type) {
    case SettingSpec::Type::Whole: {
        const int number = value.toInt(&valid);
        valid = valid && inRange(number);
        remedy = Tr::tr("Give a whole number from %1 to %2.");
        break;
    }
    case SettingSpec::Type::Real:
        valid = inRange(toReal(value));
        remedy = Tr::tr("Give a number from %1 to %2.");
        break;
    case SettingSpec::Type::Span: {
        const auto span = toSpan(value);
        valid = span && inRange(span->front()) && inRange(span->back());
        remedy = Tr::tr("Give a span within %1..%2.");
        break;
    }
    case SettingSpec::Type::Band:
        parseBand(value);
        return;
    case SettingSpec::Type::Word:
        break;
    case SettingSpec::Type::Text:
        valid = !value.isEmpty() && isOneShortLine(value);
        break;
    }
    if (const QStringList words = spec.suggestions(); !valid && !words.contains(value)) {
        remedy = remedy.isEmpty() ? remedy : remedy.arg(spec.minimum).arg(spec.maximum) + ' ';
        remedy += words.size() > 1 ? Tr::tr("It accepts these words: %1.").arg(words.join(", ")) : QString();
        throw UsageError(Tr::tr("%1 is not a valid value for the setting %2.").arg(quoted(value), spec.key),
                         remedy.trimmed());
    }
}

} // namespace

QString SettingSpec::meaning() const {
    return Tr::tr(description);
}

QStringList SettingSpec::suggestions() const {
    QStringList all = QStringList{defaultValue} + QString(words).split(' ', Qt::SkipEmptyParts);
    for (const auto& band : type == Type::Band ? namedBands() : std::vector<NamedBand>()) {
        all.append(band.key);
    }
    all.removeDuplicates();
    return all;
}

const std::vector<SettingSpec>& settingSpecs() {
    using Part = ModelPart;
    using Type = SettingSpec::Type;
    static const std::vector<SettingSpec> specs{
        {"events", Part::Eeg, Type::Text, automatic, 0, 0,
         QT_TRANSLATE_NOOP("aurium::Tr", "Trials: a word, or event codes"), "target standard all none"},
        {"task", Part::Eeg, Type::Word, "any", 0, 0, QT_TRANSLATE_NOOP("aurium::Tr", "Task"), "active passive rest"},
        {"window", Part::Eeg, Type::Span, "whole", -10'000, 30'000,
         QT_TRANSLATE_NOOP("aurium::Tr", "Window in ms, such as 0..500"), "before after"},
        {"band", Part::Eeg, Type::Band, "broadband", 0, 0,
         QT_TRANSLATE_NOOP("aurium::Tr", "Band to keep, such as 8-13"), "none"},
        {"remove_band", Part::Eeg, Type::Band, "none", 0, 0, QT_TRANSLATE_NOOP("aurium::Tr", "Band to remove")},
        {"channels", Part::Eeg, Type::Text, "all", 0, 0,
         QT_TRANSLATE_NOOP("aurium::Tr", "Channels, separated by commas")},
        {"clean", Part::Eeg, Type::Word, automatic, 0, 0, QT_TRANSLATE_NOOP("aurium::Tr", "Cleaning"),
         "none standard autoreject"},
        {"rate", Part::Eeg, Type::Real, automatic, resamplingRatesHz.from, resamplingRatesHz.to,
         QT_TRANSLATE_NOOP("aurium::Tr", "Rate in Hz"), "native"},
        {"epochs", Part::Network, Type::Whole, "300", 1, 100'000, QT_TRANSLATE_NOOP("aurium::Tr", "Most epochs")},
        {"min_epochs", Part::Network, Type::Whole, "1", 1, 100'000,
         QT_TRANSLATE_NOOP("aurium::Tr", "Earliest epoch to keep")},
        {"patience", Part::Network, Type::Whole, "15", 0, 100'000,
         QT_TRANSLATE_NOOP("aurium::Tr", "Patience in epochs (0: never stop early)")},
        {"learning_rate", Part::Network, Type::Real, "0.001", 1e-6, 1,
         QT_TRANSLATE_NOOP("aurium::Tr", "Learning rate")},
        {"batch_size", Part::Steps, Type::Whole, "128", 2, 4096,
         QT_TRANSLATE_NOOP("aurium::Tr", "Samples or pairs in a batch")},
        {"balance", Part::Batches, Type::Word, "up", 0, 0,
         QT_TRANSLATE_NOOP("aurium::Tr", "Balance the labels by sampling"), "down"},
        {"refit", Part::Refit, Type::Word, "no", 0, 0,
         QT_TRANSLATE_NOOP("aurium::Tr", "Train again, with the validation patients"), "yes"},
        {"gain_jitter", Part::Gains, Type::Real, "0", 0, 1,
         QT_TRANSLATE_NOOP("aurium::Tr", "Random gain in training (SD of its logarithm)")},
        {"shift_jitter", Part::Siamese, Type::Real, "0", 0, 2,
         QT_TRANSLATE_NOOP("aurium::Tr", "Random shift in training (SD in ms)")},
        {"noise_jitter", Part::Siamese, Type::Real, "0", 0, 2,
         QT_TRANSLATE_NOOP("aurium::Tr", "Random noise in training (share of a trace's size)")},
        {"pretrain_epochs", Part::Siamese, Type::Whole, "0", 0, 100'000,
         QT_TRANSLATE_NOOP("aurium::Tr", "Epochs of reconstruction alone, without labels")},
        {"dropout", Part::Batches, Type::Real, "0.5", 0, 0.9, QT_TRANSLATE_NOOP("aurium::Tr", "Dropout")},
        {"filters", Part::Filters, Type::Whole, "8", 1, 64,
         QT_TRANSLATE_NOOP("aurium::Tr", "Filters in the first layer")},
        {"tasks", Part::Sliding, Type::Whole, "16", 1, 256, QT_TRANSLATE_NOOP("aurium::Tr", "Tasks in an episode")},
        {"support", Part::Sliding, Type::Whole, "2", 2, 64,
         QT_TRANSLATE_NOOP("aurium::Tr", "Traces in a task's support set")},
        {"query", Part::Sliding, Type::Whole, "8", 2, 64,
         QT_TRANSLATE_NOOP("aurium::Tr", "Traces in a task's query set")},
        {"pretrain_epochs", Part::Meta, Type::Whole, "100", 0, 100'000,
         QT_TRANSLATE_NOOP("aurium::Tr", "Plain episodes before meta-learning")},
        {"inner_steps", Part::Meta, Type::Whole, "5", 1, 50,
         QT_TRANSLATE_NOOP("aurium::Tr", "Virtual steps, and steps of fine-tuning")},
        {"inner_rate", Part::Meta, Type::Real, "0.001", 1e-6, 1,
         QT_TRANSLATE_NOOP("aurium::Tr", "Rate α of the virtual steps")},
        {"trees", Part::Trees, Type::Whole, "200", 1, 5000, QT_TRANSLATE_NOOP("aurium::Tr", "Trees")},
        {"depth", Part::Trees, Type::Whole, "3", 1, 10, QT_TRANSLATE_NOOP("aurium::Tr", "Depth of a tree")},
        {"code_size", Part::Code, Type::Whole, "64", 1, 1024, QT_TRANSLATE_NOOP("aurium::Tr", "Size of the code")},
        {"hidden_size", Part::Hidden, Type::Whole, "256", 1, 8192,
         QT_TRANSLATE_NOOP("aurium::Tr", "Size of a hidden layer")},
        {"code_weight", Part::Blend, Type::Real, automatic, 0, 1,
         QT_TRANSLATE_NOOP("aurium::Tr", "Weight of the code beside the trend")},
        {"nu", Part::Svm, Type::Real, automatic, 0.05, 0.95,
         QT_TRANSLATE_NOOP("aurium::Tr", "ν, as a share of its largest value")},
        {"gamma", Part::Svm, Type::Real, automatic, 0.001, 100,
         QT_TRANSLATE_NOOP("aurium::Tr", "γ, times the number of features")},
        {"c", Part::Logistic, Type::Real, automatic, 0.001, 1e5,
         QT_TRANSLATE_NOOP("aurium::Tr", "C, times the number of features")},
        {"trend_window", Part::Trend, Type::Whole, "40", 5, 500, QT_TRANSLATE_NOOP("aurium::Tr", "Trend window α")},
        {"trend_step", Part::Trend, Type::Whole, "40", 5, 500, QT_TRANSLATE_NOOP("aurium::Tr", "Trend step β")},
        {"trend_scope", Part::Trend, Type::Whole, "10", 2, 100, QT_TRANSLATE_NOOP("aurium::Tr", "Trend scope δ")},
        {"trend_margin", Part::Trend, Type::Whole, "2", 0, 98, QT_TRANSLATE_NOOP("aurium::Tr", "Trend margin μ")},
        {"window", Part::Abr, Type::Span, automatic, 0, 15,
         QT_TRANSLATE_NOOP("aurium::Tr", "Window in ms, such as 1..8")},
        {"align", Part::Alignment, Type::Word, "plain", 0, 0,
         QT_TRANSLATE_NOOP("aurium::Tr", "Traces in µV, scaled to one range, or in sliding windows"), "scaled sliding"},
        {"level", Part::Abr, Type::Real, "all", -30, 140, QT_TRANSLATE_NOOP("aurium::Tr", "Only this level, in dB")},
        {"conduction", Part::Abr, Type::Word, "air", 0, 0,
         QT_TRANSLATE_NOOP("aurium::Tr", "Traces by air or bone conduction"), "air bone any"},
        {"signal", Part::Validation, Type::Word, automatic, 0, 0,
         QT_TRANSLATE_NOOP("aurium::Tr", "Signal, in a cohort with both"), "abr eeg"},
        {"repeats", Part::Validation, Type::Whole, "1", 1, 100, QT_TRANSLATE_NOOP("aurium::Tr", "Runs with new folds")},
        {"permutations", Part::Validation, Type::Whole, "0", 0, 10'000,
         QT_TRANSLATE_NOOP("aurium::Tr", "Runs with shuffled labels")},
    };
    return specs;
}

Settings::Settings(const std::vector<ModelPart>& parts, const SettingValues& given) {
    QStringList knownKeys;
    for (const auto& spec : settingSpecs()) {
        knownKeys.append(spec.key);
        if (std::find(parts.begin(), parts.end(), spec.part) != parts.end()) {
            const QString value = given.value(spec.key, spec.defaultValue).trimmed();
            checkValue(spec, value);
            m_values.insert(spec.key, value);
        }
    }
    knownKeys.removeDuplicates();
    for (const QString& key : given.keys()) {
        if (!knownKeys.contains(key)) {
            throw UsageError(Tr::tr("There is no setting %1.").arg(quoted(key)),
                             Tr::tr("The settings are: %1.").arg(knownKeys.join(", ")));
        }
    }
    if (m_values.contains("band")) {
        const Span kept = parseBand(text("band"));
        if (const Span removed = parseBand(text("remove_band"));
            kept.to > 0 && removed.from <= kept.from && removed.to >= kept.to) {
            throw UsageError(Tr::tr("The band to remove covers the band to keep."), Tr::tr("Change one of them."));
        }
    }
    if (m_values.contains("trend_scope") && trend().margin > trend().scope - 2) {
        throw UsageError(Tr::tr("With this trend_margin no point can rise or fall."),
                         Tr::tr("Keep it at least 2 below trend_scope."));
    }
}

std::optional<double> Settings::realUnlessAuto(const QString& key) const {
    return toReal(m_values[key]);
}

std::optional<std::array<double, 2>> Settings::span(const QString& key) const {
    return toSpan(m_values[key]);
}

Settings Settings::with(const QMap<QString, double>& chosen) const {
    Settings fixed = *this;
    for (const auto& [key, value] : chosen.asKeyValueRange()) {
        fixed.m_values.insert(key, QString::number(value));
    }
    return fixed;
}

TrendSettings Settings::trend() const {
    return {whole("trend_window"), whole("trend_step"), whole("trend_scope"), whole("trend_margin")};
}

} // namespace aurium
