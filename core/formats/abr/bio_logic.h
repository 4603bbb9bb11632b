#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// What Bio-logic's "AEP to ASCII" writes: four lines of settings, then a value a line.
bool isBioLogic(const QByteArray& start);
Recordings readBioLogic(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
