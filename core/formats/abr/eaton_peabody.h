#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// A level sweep of the Eaton-Peabody Laboratories' Cochlear Function Test Suite.
bool isEatonPeabody(const QByteArray& start);
Recording readEatonPeabody(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
