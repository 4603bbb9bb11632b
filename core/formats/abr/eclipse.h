#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// The XML export of Interacoustics' Eclipse.
bool isEclipse(const QByteArray& start);
Recordings readEclipse(const QString& path, const ReadOptions& options, const Progress& progress);

} // namespace aurium
