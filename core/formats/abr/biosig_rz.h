#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// The CSV export of Tucker-Davis Technologies' BioSigRZ.
bool isBioSigRz(const TextTable& table);
Recordings readBioSigRz(const TextTable& table, const ReadOptions& options);

} // namespace aurium
