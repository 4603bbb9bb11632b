#pragma once

#include "core/recording/cohort.h"

#include <array>

namespace aurium {

/// Two stimulus levels that a model is to tell apart, as in Liu's table IV.
class LevelLabels {
public:
    /// Reads "90..100". Throws UsageError.
    explicit LevelLabels(const QString& text);

    /// Returns the label of the louder level.
    [[nodiscard]] QString positive() const;
    /// Returns the cohort's traces at the two levels, each labelled with its level. Throws Error if one has none.
    [[nodiscard]] Cohort applyTo(const Cohort& cohort) const;

private:
    std::array<double, 2> m_levelsDb = {};
};

} // namespace aurium
