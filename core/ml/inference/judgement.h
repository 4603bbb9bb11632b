#pragma once

#include "core/base/text.h"
#include "core/ml/evaluation/trained_model.h"
#include "core/results/verdict.h"

namespace aurium {

/// Builds one result. It gathers every reason for doubt, and any of them makes the verdict inconclusive.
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

    /// Scores that ear's inputs, using the folds that never saw the patient if there are any.
    void score(const Inputs& inputs, Ear ear, const Progress& progress = {});

    /// Holds one ear's traces of one stimulus, or an EEG's trials, against the cohort's. Adds a reason for the first
    /// trait that is out of distribution, and returns whether there was none.
    bool checkTraits(const Inputs& inputs, const QString& stimulus = {});
    /// Returns whether checkTraits() has anything to go by, which a model of the first releases has not.
    [[nodiscard]] bool knowsTraits() const { return !m_model.traits.empty(); }

    /// These add an explanation, unless score() has found no probability.
    void explain(const std::vector<const AbrTrace*>& traces);
    void explain(const Inputs& trials, const Progress& progress);

    [[nodiscard]] EarResult result(Ear ear, const QStringList& traces) const;

private:
    [[nodiscard]] bool canExplain() const { return m_result.probability && m_model.typical.waveform.size() > 0; }

    const TrainedModel& m_model;
    std::vector<const FoldModel*> m_folds;
    EarResult m_result;
};

/// Returns the first few distinct names, separated by commas.
QString shortList(QStringList names);

} // namespace aurium
