#include "core/ml/insight/outcome_maps.h"

#include "core/signal/morlet.h"

namespace aurium {

OutcomeMaps outcomeMapsOf(const Inspection& inspection, int channel, const Progress& progress) {
    const TrainingData& data = inspection.data();
    const EegInput& input = data.eeg.value();
    const MorletGrid grid(input.layout.sampleRateHz, input.points, 0);
    MorletTransform transform(grid);
    std::array<MorletSums, 4> sums;
    for (int row = 0; row < inspection.inputs.size(); ++row) {
        progress.checkCancelled();
        const InspectedSample& sample = inspection.samples[row];
        const bool isPositive = sample.label == data.positive.label;
        if (sample.unseenScore && (isPositive || sample.label == data.negative.label)) {
            // A model that is no better than chance has a flat calibration, and only its scores take sides.
            const Calibration& calibration = inspection.model.calibration;
            const bool isCalledPositive =
                calibration.slope > 0 ? calibration.probability(*sample.unseenScore) > 0.5 : sample.unseenScore > 0;
            transform.add(inspection.inputs[row].row(channel),
                          sums.at((isPositive ? 0 : 2) + (isCalledPositive ? 0 : 1)));
        }
    }
    const auto timeMs = [&](Eigen::Index column) {
        return input.layout.timeMs(input.firstSample + grid.firstSample + column * grid.stride);
    };
    OutcomeMaps maps{{},
                     {},
                     {timeMs(0), timeMs(grid.times - 1)},
                     {MorletGrid::lowestHz, static_cast<double>(MorletGrid::lowestHz + grid.frequencies - 1)}};
    for (std::size_t outcome = 0; outcome < sums.size(); ++outcome) {
        maps.trials.at(outcome) = sums.at(outcome).trials;
        maps.power.at(outcome) = sums.at(outcome).trials > 0 ? sums.at(outcome).maps().total : Matrix();
    }
    return maps;
}

} // namespace aurium
