#pragma once

#include "core/formats/decoder/mat_value.h"

namespace aurium {

/// Reads the selected variables of a MATLAB 7.3 file. A value that cannot be read is empty.
MatValue readHdf5Variables(const QString& path, const MatSelection& selection);

} // namespace aurium
