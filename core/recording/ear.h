#pragma once

#include <QStringList>

#include <array>

namespace aurium {

enum class Ear { Right, Left, Unknown };

/// All ears, in the order of an audiogram: the right ear first.
constexpr std::array<Ear, 3> allEars{Ear::Right, Ear::Left, Ear::Unknown};

/// Reads R, right, RE, AD and their like. Anything else is Unknown.
Ear parseEar(const QString& text);

/// Returns "right", "left" or nothing, for files. It is never translated.
QString earKey(Ear ear);
QStringList keysOf(Ear /*type*/);

/// Returns "R", "L" or "?".
QString earLetter(Ear ear);

/// Returns "Right ear", "Left ear" or "Ear not stated".
QString earName(Ear ear);

/// Returns the name after its letter, for wherever the ear's colour is used.
QString earHeading(Ear ear);

} // namespace aurium
