#pragma once

#include "core/base/matrix.h"
#include "core/base/message.h"
#include "core/base/progress.h"

namespace aurium {

/// How the samples lie in a BrainVision data file.
struct SampleLayout {
    enum class Type { Int16, UnsignedInt16, Int32, Float32, Text };

    Type type = Type::Int16;
    bool bigEndian = false;
    /// Whether the file holds one channel after another. Otherwise it is multiplexed.
    bool vectorised = false;
    /// The number of samples that the header states; 0 if it states none.
    Eigen::Index samples = 0;
    double sampleRateHz = 0;
    /// Each channel's resolution, in µV per count.
    Eigen::VectorXf scales;
    int skipLines = 0;
    int skipColumns = 0;
};

/// Returns the samples, with a row per channel. Data that ends early is read as far as all channels go, with a warning.
/// Throws FileError.
Matrix readBrainVisionData(const QString& path, const SampleLayout& layout, Messages& warnings,
                           const Progress& progress);

} // namespace aurium
