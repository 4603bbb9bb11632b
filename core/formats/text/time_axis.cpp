#include "core/formats/text/time_axis.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <Eigen/Core>

#include <algorithm>

namespace aurium {
namespace {

double assumeTimeUnit(double span, Messages& warnings) {
    const auto assume = [&](const char* name, double milliseconds) {
        warnings.append(Message("times_without_unit", name));
        return milliseconds;
    };
    if (span < 0.5) {
        return assume("s", 1e3);
    }
    return span > 1000 ? assume("µs", 1e-3) : assume("ms", 1);
}

/// How far rounding can move a step: the last decimal place that the times use, judged where they are largest.
double roundingOf(const Eigen::ArrayXd& times, double step) {
    const auto last = times.tail(std::min<Eigen::Index>(times.size(), 8));
    double place = std::pow(10, std::ceil(std::log10(step)));
    while (place > step / 100 && ((last / place) - (last / place).round()).abs().maxCoeff() > 1e-3) {
        place /= 10;
    }
    return std::clamp(1.01 * place, 0.05 * step, 0.6 * step);
}

/// The first time that rounding cannot explain: a missing or repeated row, else a slow drift.
std::optional<Eigen::Index> firstUnevenTime(const Eigen::ArrayXd& times, const Eigen::ArrayXd& fitted) {
    const Eigen::ArrayXd steps = times.tail(times.size() - 1) - times.head(times.size() - 1);
    Eigen::ArrayXd sorted = steps;
    std::nth_element(sorted.begin(), sorted.begin() + sorted.size() / 2, sorted.end());
    const double usual = sorted[sorted.size() / 2];
    const double tolerance = usual > 0 ? roundingOf(times, usual) : 0;
    for (Eigen::Index step = 0; step < steps.size(); ++step) {
        if (!(steps[step] > 0) || std::abs(steps[step] - usual) > tolerance) {
            return step + 1;
        }
    }
    Eigen::Index worst = 0;
    return (times - fitted).abs().maxCoeff(&worst) > 0.6 * usual ? std::optional(worst) : std::nullopt;
}

} // namespace

TimeAxis fitTimeAxis(const std::vector<StatedTime>& times, std::optional<double> millisecondsPerUnit,
                     const QString& path, Messages& warnings) {
    const auto count = static_cast<Eigen::Index>(times.size());
    Eigen::ArrayXd values(count);
    std::transform(times.begin(), times.end(), values.begin(), [](const StatedTime& time) { return time.value; });

    const double middle = static_cast<double>(count - 1) / 2;
    const Eigen::ArrayXd places = Eigen::ArrayXd::LinSpaced(count, -middle, middle);
    const double step = (places * values).sum() / places.square().sum();
    if (const auto uneven = firstUnevenTime(values, values.mean() + step * places)) {
        throw FileError(path, times[*uneven].line, Tr::tr("The time steps are uneven at %1.").arg(times[*uneven].value),
                        Tr::tr("Look for a missing or repeated row, or export the times with more decimals."));
    }

    const double unit = millisecondsPerUnit ? *millisecondsPerUnit : assumeTimeUnit(2 * middle * step, warnings);
    const double rateHz = 1000 / (step * unit);
    // Rounded times leave 48 kHz a hair off.
    const double wholeRateHz = std::round(rateHz);
    return {values[0] * unit, std::abs(rateHz - wholeRateHz) < 0.03 ? wholeRateHz : rateHz};
}

} // namespace aurium
