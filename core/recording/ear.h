#pragma once

#include <QStringList>

#include <array>

namespace aurium {

enum class Ear { Right, Left, Unknown };

/// In the order of an audiogram: the right ear first.
constexpr std::array<Ear, 3> allEars{Ear::Right, Ear::Left, Ear::Unknown};

/// Reads R, right, RE, AD and their like. Anything else is Unknown.
Ear parseEar(const QString& text);

/// "right", "left" or empty: for files, never translated.
QString earKey(Ear ear);
QStringList keysOf(Ear /*type*/);

/// "R", "L" or "?".
QString earLetter(Ear ear);

/// "Right ear", "Left ear" or "Ear not stated".
QString earName(Ear ear);

/// The name after its letter, for wherever the ear's colour is used.
QString earHeading(Ear ear);

} // namespace aurium
