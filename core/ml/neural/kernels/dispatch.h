#pragma once

#include "core/base/matrix.h"
#include "core/ml/neural/kernels/kernels.h"

#include <array>
#include <vector>

namespace aurium {

/// Returns the sets of kernels that this processor can run, the fastest first.
const std::vector<const Kernels*>& usableKernels();

inline const Kernels& fastestKernels() {
    return *usableKernels().front();
}

/// Returns the twiddle factors for Kernels::toSpectra on that many rows.
std::vector<float> fftRoots(Count rows);

/// Matrices of one shape that start on cache lines, as wide vectors need for their speed. They start as zeros.
class Buffer {
public:
    Buffer() = default;
    Buffer(Count rows, Count columns, Count count = 1);

    [[nodiscard]] float* data(Count index = 0) { return m_lines.front().values.data() + index * m_rows * m_columns; }
    [[nodiscard]] Eigen::Map<Matrix> operator[](Count index) { return {data(index), m_rows, m_columns}; }
    [[nodiscard]] Eigen::Map<Matrix> matrix() { return (*this)[0]; }
    [[nodiscard]] Count rows() const { return m_rows; }

private:
    struct alignas(64) CacheLine {
        std::array<float, Lanes::multiple> values;
    };

    Count m_rows = 0;
    Count m_columns = 0;
    std::vector<CacheLine> m_lines;
};

inline Count paddedWidth(Count lanes) {
    return (lanes + Lanes::multiple - 1) / Lanes::multiple * Lanes::multiple;
}

enum class Into { Overwrite, Add };

/// Multiplies two matrices with our kernels. Eigen's own product is fixed at compile time to the vectors that every
/// x86-64 has, and is several times slower.
template <class Left, class Right>
void multiplyInto(Eigen::Ref<Matrix> result, const Left& left, const Right& right, Into into = Into::Overwrite,
                  const Kernels& kernels = fastestKernels()) {
    const auto operand = [](const auto& matrix) {
        return Operand{matrix.data(), matrix.rowStride(), matrix.colStride()};
    };
    kernels.multiply({left.rows(), left.cols(), right.cols(), operand(left), operand(right), result.data(),
                      result.rowStride(), into == Into::Add});
}

template <class Left, class Right>
Matrix productOf(const Left& left, const Right& right) {
    Matrix result = Matrix::Zero(left.rows(), right.cols());
    multiplyInto(result, left, right);
    return result;
}

} // namespace aurium
