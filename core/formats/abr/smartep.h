#pragma once

#include "core/formats/readers.h"

namespace aurium {

/// The text export of Intelligent Hearing Systems' SmartEP.
bool isSmartEp(const TextTable& table);
Recording readSmartEp(const TextTable& table, const ReadOptions& options);

} // namespace aurium
