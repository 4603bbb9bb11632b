#pragma once

#include "core/eeg/measuring.h"

#include <array>

namespace aurium {

enum class ErpComponent { N1, P2, Mmn, P300 };

inline constexpr std::array allErpComponents{ErpComponent::N1, ErpComponent::P2, ErpComponent::Mmn, ErpComponent::P300};

/// How a component is looked for; see docs/eeg-methods.md.
struct ComponentSpec {
    const char* key;
    /// +1 for a peak, and −1 for a trough.
    float sign;
    Span windowMs;
    Region region;
    /// A peak is the extreme within this time to either side, and is tested on the mean over it.
    double halfWidthMs;
    /// The component is absent where the trials rule out one of this size.
    double leastMicrovolts;
};

const ComponentSpec& specOf(ErpComponent component);
/// Returns the component's name in files, which is never translated.
QString componentKey(ErpComponent component);
QString componentName(ErpComponent component);

enum class ErpCall { Present, Inconclusive, Absent };

/// A component as it was measured. The values are there whatever the call.
struct ErpPeak {
    enum class Edit { None, Moved, Removed };

    ErpComponent component = ErpComponent::P300;
    ErpWave wave = ErpWave::Target;
    std::vector<int> channels;
    Span windowMs;
    /// Whether the user chose the window; see MeasureOptions.
    bool isWindowChosen = false;

    double microvolts = 0;
    double latencyMs = 0;
    /// The mean amplitude over the window.
    double meanMicrovolts = 0;
    /// Whether the value is no peak, but only the extreme of the window on a slope that goes on beyond it.
    bool isAtEdge = false;

    /// The standard errors of the three values, and the test's p. They are empty with too few trials.
    std::optional<double> microvoltsError;
    std::optional<double> latencyErrorMs;
    std::optional<double> meanError;
    std::optional<double> p;
    /// What the trials say of the peak that was picked, whatever the clinician has done since.
    ErpCall tested = ErpCall::Inconclusive;
    Edit edit = Edit::None;

    /// Returns the clinician's call, or else the test's.
    [[nodiscard]] ErpCall call() const;
};

/// The components that could be measured, in the order of ErpComponent.
using ErpPeaks = std::vector<ErpPeak>;

/// Returns null if the component was not measured.
const ErpPeak* peakOf(const ErpPeaks& peaks, ErpComponent component);

struct Extremum {
    Eigen::Index place = 0;
    bool isAtEdge = false;
};

/// Returns where the peak's component lies in a waveform with these times, some of which must be in its window: at the
/// largest local extremum or, with none or in a chosen window, at the extreme value.
Extremum extremumFor(const ErpPeak& peak, const Eigen::RowVectorXf& waveform, const Eigen::ArrayXd& timesMs);

/// Picks a component in the average, untested. It is empty where the trials or the times that it needs are missing.
std::optional<ErpPeak> findPeak(const EegAnalysis& analysis, ErpComponent component,
                                const MeasureOptions& options = {});
inline std::optional<ErpPeak> findP300(const EegAnalysis& analysis, const MeasureOptions& options = {}) {
    return findPeak(analysis, ErpComponent::P300, options);
}

/// Returns the time of the next local extremum of the peak's sign, or its own if there is none. `direction` is ±1.
double nextExtremumMs(const EegAnalysis& analysis, const ErpPeak& peak, int direction);

} // namespace aurium
