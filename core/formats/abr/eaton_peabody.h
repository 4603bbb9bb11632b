#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// A level sweep of the Eaton-Peabody Laboratories' Cochlear Function Test Suite (CFTS), up to version 2.
bool isEatonPeabody(const QByteArray& start);
Recording readEatonPeabody(const QString& path, const ReadOptions& options, const Progress& progress);

/// The same from version 3, and other devices' data as the converters for its analysis program write them.
bool isCfts3(const QByteArray& start);
Recording readCfts3(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
