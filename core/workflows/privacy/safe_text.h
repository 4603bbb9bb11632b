#pragma once

#include <QString>

namespace aurium {

/// Returns whether the text is known to say nothing of a person: it is short, and made of the field's own words,
/// electrodes, markers such as "S  2", and numbers too few and too short for a date or a record number.
bool isSafeText(const QString& text);

/// Returns whether the whole text is an electrode, or a letter with a small number, such as "Fp1", "E100" or "S  2".
bool isMarkerOrElectrode(const QString& text);

} // namespace aurium
