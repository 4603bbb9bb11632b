#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// The text export of Intelligent Hearing Systems' SmartEP.
bool isSmartEp(const TextTable& table);
Recordings readSmartEp(const TextTable& table, const ReadOptions& options);

/// Makes conditions of the export's settings, which `deviceSettings` holds by their names, such as "Stim. Rate". Only
/// the harmless ones stay there. Databases before version 6 stored them all that way.
void takeSmartEpSettings(AbrTrace& trace);

} // namespace aurium
