#include "core/abr/review_warnings.h"

#include "core/abr/conditions_text.h"

#include <algorithm>

namespace aurium {

Messages reviewWarnings(const std::vector<AbrTrace>& traces, const AbrReview& review) {
    Messages warnings = keptApartWarnings(traces);
    const auto isLoneControl = [&](const AbrTrace& trace) {
        return trace.isControl && std::none_of(review.begin(), review.end(),
                                               [&](const AbrSeries& series) { return areCompatible(trace, series); });
    };
    if (std::any_of(traces.begin(), traces.end(), isLoneControl)) {
        warnings.append(Message("lone_control"));
    }
    for (const AbrSeries& series : review) {
        if (series.seemsAnimal) {
            warnings.append(Message("series_like_animal"));
        }
        if (series.seemsInverted) {
            warnings.append(Message("series_upside_down", Message::nameOf(series.ear, earName)));
        }
    }
    warnings.removeDuplicates();
    return warnings;
}

} // namespace aurium
