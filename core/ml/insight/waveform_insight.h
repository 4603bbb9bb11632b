#pragma once

#include "core/ml/insight/inspection.h"

namespace aurium {

/// One sample through one fold's autoencoder. All rows are in the same unit.
struct Reconstruction {
    Eigen::RowVectorXf given;
    Eigen::RowVectorXf rebuilt;
    /// The sample's code with one dimension set to −2, −1, 0, 1 and 2 SDs about that dimension's mean, decoded.
    Matrix alongDimension;
    bool isScaledToItsRange = false;
    int dimension = 0;
};

/// Encodes and decodes one sample. `rank` chooses the dimension to vary: 0 is the one in which the samples spread most.
Reconstruction reconstruct(const Inspection& inspection, std::size_t fold, int sample, int rank);

/// Where the labels differ in Liu's descriptor.
struct TrendContrast {
    /// A row for each of its four numbers and a column per window: the AUC between the labels' patients.
    Matrix auc;
    /// The middles of the first window and of the last.
    Span middlesMs;
    /// The negative label's mean trace, then the positive one's.
    Matrix means;
};

/// Returns the contrast; nothing for an EEG, for sliding windows, or unless both of the model's labels occur.
std::optional<TrendContrast> trendContrastOf(const Inspection& inspection);

} // namespace aurium
