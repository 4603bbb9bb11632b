#include "core/abr/threshold.h"

namespace aurium {

std::optional<double> proposedThreshold(const AbrSeries& series) {
    std::optional<double> lowest;
    for (auto level = series.levels.begin(); level != series.levels.end() && level->response != Presence::Absent;
         ++level) {
        lowest = level->response == Presence::Clear && level->db ? level->db : lowest;
    }
    return lowest;
}

} // namespace aurium
