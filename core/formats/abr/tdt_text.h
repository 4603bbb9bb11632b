#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// The text export of Tucker-Davis Technologies' BioSig: groups of records, with a value a line.
bool isTdtText(const QByteArray& start);
Recordings readTdtText(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
