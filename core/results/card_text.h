#pragma once

#include "core/results/model_card.h"

#include <QVariant>

namespace aurium {

/// One entry of a model card as plain text, for the window, the report and the terminal alike.
struct CardEntry {
    QString title;
    QString text;
    /// Whether it belongs in a patient's report too.
    bool essential = false;
};

/// Returns the whole card in words. `kindSummary` says in a line what its kind of model is.
std::vector<CardEntry> cardEntries(const ModelCard& card, const QString& kindSummary);

/// Returns a text such as "90% (70% to 97%)".
QString withInterval(const QString& figure, const QString& lower, const QString& upper);
/// Returns a text such as "AUC 0.93 (95% interval 0.85 to 0.99)".
QString aucText(const Performance& performance);
QString chanceText(const Performance& performance);
QString performanceText(const ModelCard& card);
QString checkText(const ModelCheck& check);
/// Returns what an audit with no findings says.
QString soundCohortText();

/// Returns "Traces" or "Trials".
QString samplesTitle(const TrainingData& data);
/// Returns a text such as "12 traces" or "80 trials".
QString sampleCountText(const TrainingData& data, int count);

/// Returns a text such as "epochs=100, seed=1".
template <class Value>
QString assignmentsText(const QMap<QString, Value>& values) {
    QStringList parts;
    for (const auto& [key, value] : values.asKeyValueRange()) {
        parts.append(key + '=' + QVariant(value).toString());
    }
    return parts.join(", ");
}

/// Returns a list such as "70, 80, 90".
Message levelList(const std::vector<double>& levelsDb);

QString simulatedNotice();
/// Returns the text, followed by simulatedNotice() if the data is simulated.
QString withSimulatedNotice(const QString& text, bool simulated);
QString researchNotice();
QString translationNotice();

} // namespace aurium
