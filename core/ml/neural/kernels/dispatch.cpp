#include "core/ml/neural/kernels/dispatch.h"

#include <QByteArray>

#include <cmath>

namespace aurium {

const std::vector<const Kernels*>& usableKernels() {
    static const auto usable = [] {
        std::vector<const Kernels*> found;
#ifdef AURIUM_X86_KERNELS
        // So that a benchmark can measure both on one processor.
        const bool onlyAvx2 = qgetenv("AURIUM_KERNELS") == "avx2";
        if (__builtin_cpu_supports("avx512f") && !onlyAvx2) {
            found.push_back(&avx512Kernels());
        }
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
            found.push_back(&avx2Kernels());
        }
#endif
        found.push_back(&portableKernels());
        return found;
    }();
    return usable;
}

std::vector<float> fftRoots(Count rows) {
    std::vector<double> angles(rows / 2, M_PI / 4);
    std::vector<float> roots(rows);
    for (Count node = 1; node < rows / 2; ++node) {
        if (node > 1) {
            angles[node] = angles[node / 2] / 2 + (node % 2 == 1 ? M_PI / 2 : 0);
        }
        roots[2 * node] = static_cast<float>(std::cos(angles[node]));
        roots[2 * node + 1] = static_cast<float>(std::sin(angles[node]));
    }
    return roots;
}

Buffer::Buffer(Count rows, Count columns, Count count)
    : m_rows(rows), m_columns(columns), m_lines(rows * columns * count / Lanes::multiple + 1) {}

} // namespace aurium
