#pragma once

#include <QString>

namespace aurium {

/// Returns what the program can still take without swapping, within the limits of its container and its shell. Infinite
/// on a system that does not tell.
double availableMemoryBytes();

/// Returns a size as text, such as "1.4 GB" or "350 MB".
QString bytesText(double bytes);

} // namespace aurium
