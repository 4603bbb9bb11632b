#pragma once

#include "core/recording/inputs.h"
#include "core/recording/recording.h"

namespace aurium {

/// Nothing later than this belongs to the brainstem response, and some devices leave junk there.
constexpr double latestResponseMs = 15;

/// The stretch of time that a model sees, as evenly spaced points.
struct ResponseWindow {
    double startMs = 0;
    double endMs = latestResponseMs;
    int points = 500;
    /// Li's alignment: the window slides on over a longer trace, to this many places in all, and is averaged down.
    /// 0 where it stays in place and is resampled.
    int slides = 0;
    double slideMs = 0;

    [[nodiscard]] double stepMs() const { return (endMs - startMs) / (points - 1); }
    [[nodiscard]] double timeMs(Eigen::Index point) const { return startMs + static_cast<double>(point) * stepMs(); }

    [[nodiscard]] InputShape shape() const {
        return {std::max(slides, 1), points, /*sampleRateHz=*/0, /*eventLocked=*/true, startMs, stepMs()};
    }

    /// This window, cut to what the trace has recorded.
    [[nodiscard]] ResponseWindow narrowedTo(const AbrTrace& trace) const;
    /// Allows for one sample at either end, by which devices of the same nominal span differ.
    [[nodiscard]] bool isCoveredBy(const AbrTrace& trace) const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("start_ms", self.startMs);
        visit("end_ms", self.endMs);
        visit("points", self.points);
        visit("slides", self.slides);
        visit("slide_ms", self.slideMs);
    }
};

/// The trace's own samples inside the window.
AbrTrace cutTo(const AbrTrace& trace, const ResponseWindow& window);

/// The trace at the window's points, less its mean. The trace must cover the window.
Eigen::VectorXf alignTo(const AbrTrace& trace, const ResponseWindow& window);

/// The window made to slide over the longest of the traces, with as many points as the coarsest has samples in it.
ResponseWindow slidingWindow(ResponseWindow shared, const std::vector<const AbrTrace*>& traces);

/// A row for each place of a sliding window, less its mean. A trace too short for them all repeats those that it has.
Matrix slideOver(const AbrTrace& trace, const ResponseWindow& window);

/// An input for each trace.
Inputs alignedInputs(const std::vector<const AbrTrace*>& traces, const ResponseWindow& window,
                     const Progress& progress = {});

} // namespace aurium
