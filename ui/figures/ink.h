#pragma once

#include "core/recording/ear.h"

#include <QColor>
#include <QFont>

namespace aurium {

/// Colours by meaning. Red is the right ear and blue the left, so no other ink is red or blue.
enum class Ink { Paper, Wash, Rule, Muted, Text, Accent, Caution, CautionWash, Violet, Olive, RightEar, LeftEar };

enum class Scheme { Light, Dark };

QColor colourOf(Ink ink, Scheme scheme = Scheme::Light);

QColor translucent(QColor colour, double opacity);

Ink earInk(Ear ear);
/// Returns the ink for the n-th of several like things, such as folds.
Ink categoryInk(std::size_t index);

QFont auriumFont(double pointSize, QFont::Weight weight = QFont::Normal);

} // namespace aurium
