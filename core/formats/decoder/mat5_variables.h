#pragma once

#include "core/formats/decoder/mat_value.h"

namespace aurium {

/// Reads the selected variables of a MATLAB 5 file, which is what `save -v6` and `-v7` write. Cells, objects, and
/// sparse and complex arrays read as empty. Throws FileError for a file that is damaged or ends early, or whose
/// variables would unpack to more than `limitBytes`.
MatValue readMat5Variables(const QString& path, const MatSelection& selection, qint64 limitBytes);

} // namespace aurium
