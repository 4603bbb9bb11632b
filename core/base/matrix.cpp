#include "core/base/matrix.h"

#include "core/base/system.h"

namespace aurium {

Matrix largeMatrix(Eigen::Index rows, Eigen::Index columns) {
    Matrix matrix(rows, columns);
    preferHugePages(matrix.data(), matrix.size() * sizeof(float));
    return matrix;
}

} // namespace aurium
