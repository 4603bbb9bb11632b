#include "core/eeg/erp_text.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/erp_calls.h"

namespace aurium {
namespace {

QString withErrorText(double value, std::optional<double> error, int decimals) {
    return fixedText(value, decimals) + (error ? " ± " + fixedText(error, decimals) : QString());
}

QString microvoltsText(double value, std::optional<double> error) {
    constexpr double smallError = 0.1;
    return Tr::tr("%1 µV").arg(withErrorText(value, error, error.value_or(1) < smallError ? 2 : 1));
}

} // namespace

QString erpCallKey(ErpCall call) {
    return std::array{"present", "inconclusive", "absent"}.at(static_cast<std::size_t>(call));
}

QString erpCallName(ErpCall call) {
    return std::array{Tr::tr("present"), Tr::tr("inconclusive"), Tr::tr("absent")}.at(static_cast<std::size_t>(call));
}

QString peakTitle(const ErpPeak& peak) {
    return Tr::tr("%1: %2").arg(componentName(peak.component), erpCallName(peak.call()));
}

QString peakBasisText(const ErpPeak& peak) {
    if (peak.edit != ErpPeak::Edit::None) {
        return peak.call() == peak.tested ? Tr::tr("set by hand")
                                          : Tr::tr("set by hand; test: %1").arg(erpCallName(peak.tested));
    }
    if (peak.isAtEdge) {
        return Tr::tr("no peak in the window");
    }
    return peak.p ? permutationPText(*peak.p) : Tr::tr("too few trials to test");
}

QString peakAmplitudeText(const ErpPeak& peak) {
    return microvoltsText(peak.microvolts, peak.microvoltsError);
}

QString peakLatencyText(const ErpPeak& peak) {
    return Tr::tr("%1 ms").arg(withErrorText(peak.latencyMs, peak.latencyErrorMs, 0));
}

QString peakMeanText(const ErpPeak& peak) {
    return Tr::tr("mean %1").arg(microvoltsText(peak.meanMicrovolts, peak.meanError));
}

QString meansLegend(const ErpPeaks& peaks) {
    QStringList windows;
    for (const ErpPeak& peak : peaks) {
        windows.append(componentName(peak.component) + ' ' +
                       Tr::tr("%1 to %2 ms").arg(numberText(peak.windowMs.from), numberText(peak.windowMs.to)));
    }
    return Tr::tr("Means are over the whole window: %1.").arg(windows.join(", "));
}

QString permutationPText(double p) {
    constexpr double smallest = 0.001;
    return p < smallest ? Tr::tr("p < %1").arg(numberText(smallest)) : Tr::tr("p = %1").arg(numberText(p, 2));
}

QStringList edgeWarnings(const ErpPeaks& peaks) {
    QStringList warnings;
    for (const ErpPeak& peak : peaks) {
        // An earlier component often lies on the slope of the next, which its call says well enough.
        const bool matters =
            peak.isWindowChosen || (peak.component == ErpComponent::P300 && peak.p.value_or(1) <= presenceAlpha);
        if (peak.isAtEdge && matters && peak.edit == ErpPeak::Edit::None) {
            warnings.append(Tr::tr("%1: the value at %2 ms is only the edge of the window, and no peak. The peak may "
                                   "lie beyond it.")
                                .arg(componentName(peak.component), fixedText(peak.latencyMs, 0)));
        }
    }
    return warnings;
}

} // namespace aurium
