#pragma once

#include <Eigen/Core>

#include <map>
#include <string>

namespace aurium {

/// A matrix of floats, row-major as LibTorch and safetensors lay out their data.
using Matrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// Returns an uninitialised matrix for a whole signal. It asks for huge pages, because faulting in small ones takes
/// longer than reading the file.
Matrix largeMatrix(Eigen::Index rows, Eigen::Index columns);

/// Everything that a model has learned, by name.
using Tensors = std::map<std::string, Matrix>;

} // namespace aurium
