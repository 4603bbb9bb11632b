#pragma once

#include "core/base/error.h"

namespace aurium {

/// What requirePatient() throws, for callers that know a better remedy.
class UnknownPatient : public FileError {
public:
    using FileError::FileError;
};

} // namespace aurium
