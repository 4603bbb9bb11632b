#pragma once

#include "core/formats/readers.h"

#include <QIODevice>

// GDF and EEGLAB files are read by libraries that a damaged file can crash, so they run in a program of their own. It
// answers with a line of JSON, and then the samples as floats, channel after channel.

namespace aurium {

// From the first bytes of a file.
bool isGdf(const QByteArray& start);
bool isMatlabFile(const QByteArray& start);

/// Reads a GDF or EEGLAB file in the decoder program. Throws FileError, also if the decoder crashes or hangs.
Recording readThroughDecoder(const QString& path, const ReadOptions& options, const Progress& progress);

// The decoder's two answers.
void sendDecoded(const Recording& recording, QIODevice& output);
void sendRefusal(const QString& message, QIODevice& output);

} // namespace aurium
