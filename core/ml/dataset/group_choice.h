#pragma once

#include "core/recording/cohort.h"

namespace aurium {

/// How a model's two groups are taken from a cohort that holds more.
struct GroupChoice {
    /// The other label to keep beside the positive one; empty for a cohort of two.
    QString negative = {};
    /// Splits labels that are scores into those from this value up, and the rest.
    std::optional<double> cutOff = std::nullopt;
    std::vector<Covariate> match = {};
};

/// Returns the score that a label states, if it is a number.
std::optional<double> scoreInLabel(const QString& label);
/// Returns the label of the scores that reach a cut-off, such as "≥38".
QString labelFromCutOff(double cutOff);

/// Turns scores into two labels. Throws Error if a label is no number.
void splitAtCutOff(Cohort& cohort, double cutOff);

/// Cuts the cohort down to the chosen groups of recordings of that signal, and returns what the user should know of it.
/// Throws Error if the choice does not fit the cohort.
QStringList chooseGroups(Cohort& cohort, const GroupChoice& choice, const QString& positive, Modality modality);

} // namespace aurium
