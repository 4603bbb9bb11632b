#pragma once

#include "core/base/text.h"
#include "core/ml/evaluation/trained_model.h"
#include "core/results/verdict.h"

namespace aurium {

/// A result in the making. It gathers every reason for doubt, and any of them makes the verdict inconclusive.
class Judgement {
public:
    /// Starts with the doubts about the model itself.
    Judgement(const TrainedModel& model, const QStringList& patientHashes, bool simulated);

    /// Adds a reason, which makes the verdict inconclusive.
    template <class... Arguments>
    void doubt(const char* code, const Arguments&... arguments) {
        m_result.reasons.append(Message(code, arguments...));
    }
    /// Adds something that the reader should know, and that leaves the verdict as it is.
    template <class... Arguments>
    void note(const char* code, const Arguments&... arguments) {
        m_result.notes.append(Message(code, arguments...));
    }

    /// By the folds that never saw the patient, if there are any. The result is for the inputs of that ear.
    void score(const Inputs& inputs, Ear ear, const Progress& progress = {});

    /// Both do nothing unless score() has found a probability.
    void explain(const std::vector<const AbrTrace*>& traces);
    void explain(const Inputs& trials, const Progress& progress);

    [[nodiscard]] EarResult result(Ear ear, const QStringList& traces) const;

private:
    [[nodiscard]] bool canExplain() const { return m_result.probability && m_model.typical.waveform.size() > 0; }

    const TrainedModel& m_model;
    std::vector<const FoldModel*> m_folds;
    EarResult m_result;
};

/// The first few, each once.
QString shortList(QStringList names);

} // namespace aurium
