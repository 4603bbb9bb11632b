#include "ui/report/model_section.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/cautions.h"
#include "core/results/result_text.h"
#include "core/workflows/saved_models.h"
#include "ui/figures/explanation_figures.h"
#include "ui/figures/model_figures.h"

namespace aurium {
namespace {

Paragraphs resultParagraphs(const EarResult& result, const TrainingData& data) {
    Paragraphs paragraphs{
        {resultHeading(result, data), 9, QFont::DemiBold, earInk(result.ear), 1},
        {verdictText(result), 13, QFont::DemiBold, Ink::Text, 1},
        {probabilityText(result, data) + ' ' + spreadText(result, data), 8.5, QFont::Normal, Ink::Text, 4}};
    for (const QString& reason : reasonTexts(result)) {
        paragraphs.push_back({reason, 8, QFont::Normal, Ink::Caution, 2});
    }
    for (const QString& note : result.notes.texts()) {
        paragraphs.push_back(smallPrint(note));
    }
    return paragraphs;
}

void writeResults(PageFlow& flow, const QString& title, const Diagnosis& diagnosis) {
    constexpr double padding = 7;
    const TrainingData& data = diagnosis.card.data;
    const std::vector<EarResult>& results = diagnosis.results;
    const bool hasSpread = showsSpread(results.front());
    const int columns = static_cast<int>(results.size()) + (hasSpread ? 1 : 0);
    const double textWidth = flow.column(0, columns).width - 2 * padding - 3;
    double height = hasSpread ? 125 : 0;
    for (const auto& result : results) {
        height = std::max(height, flow.heightOf(resultParagraphs(result, data), textWidth) + 1.5 * padding);
    }
    const Paragraph cautions{cautionsOf(diagnosis.card).join(' '), 8.5, QFont::DemiBold, Ink::Caution, 3};
    flow.heading(title, height + 30 + flow.heightOf({cautions}, flow.column(0, 1).width));
    for (int index = 0; index < static_cast<int>(results.size()); ++index) {
        const Column column = flow.column(index, columns);
        flow.fill({column.left, flow.y(), column.width, height}, Ink::Wash);
        flow.fill({column.left, flow.y(), 3, height}, earInk(results[index].ear));
        flow.place(resultParagraphs(results[index], data), {column.left + padding + 3, textWidth}, flow.y() + padding);
    }
    if (hasSpread) {
        flow.placeFigure(trialSpreadFigure(results.front(), data), flow.column(1, columns), height);
    }
    flow.advance(height + 6);
    if (!cautions.text.isEmpty()) {
        flow.flow(cautions);
    }
    flow.flow(smallPrint(provenanceText(diagnosis)));
}

void writeModel(PageFlow& flow, const Diagnosis& diagnosis) {
    constexpr double height = 100;
    const ModelCard& card = diagnosis.card;
    std::vector<Figure> figures = explanationFigures(diagnosis.results, card.data);
    figures.push_back(rocFigure(card, RocView::Pooled));
    flow.advance(3);
    flow.reserve(height);
    const auto count = static_cast<int>(figures.size());
    for (int index = 0; index < count; ++index) {
        flow.placeFigure(figures[index], flow.column(index, std::max(count, 3)), height);
    }
    flow.advance(height + 3);
    if (const QString notes = explanationNotes(diagnosis.results, card.data); !notes.isEmpty()) {
        flow.flow({notes, 7, QFont::Normal, Ink::Muted, 4});
    }
    flow.reserve(40);
    flow.flow({Tr::tr("About the model %1").arg(quoted(card.name)), 8.5, QFont::DemiBold, Ink::Text, 1});
    for (const auto& entry : cardEntries(card)) {
        if (entry.essential) {
            flow.flow({Tr::tr("%1: %2").arg(entry.title, entry.text), 6.8, QFont::Normal, Ink::Text, 0});
        }
    }
}

} // namespace

void writeModelSection(PageFlow& flow, const Visit& visit, Modality modality) {
    const QString title = Tr::tr("Model output for the %1").arg(modalityName(modality));
    const Diagnosis* diagnosis = visit.newestDiagnosis(modality);
    if (diagnosis == nullptr || diagnosis->results.empty()) {
        flow.heading(title, 14);
        flow.flow({Tr::tr("No model has been applied to this visit.")});
        return;
    }
    writeResults(flow, title, *diagnosis);
    if (visit.isStale(*diagnosis)) {
        flow.flow({staleResultText(), 8, QFont::DemiBold, Ink::Caution, 2});
    }
    writeModel(flow, *diagnosis);
}

bool showsSimulatedModel(const Visit& visit) {
    const std::array shown{visit.newestDiagnosis(Modality::Abr), visit.newestDiagnosis(Modality::Eeg)};
    return std::any_of(shown.begin(), shown.end(),
                       [](const Diagnosis* one) { return one != nullptr && one->card.data.simulated; });
}

} // namespace aurium
