#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// The binary .arf file of Tucker-Davis Technologies' BioSigRZ.
bool isTdtArf(const QByteArray& start);
Recordings readTdtArf(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
