#include "core/ml/evaluation/typical_signal.h"

#include "core/signal/spectrum.h"

namespace aurium {

TypicalSignal signalOf(const Inputs& inputs) {
    const InputShape& shape = inputs.shape();
    TypicalSignal own{Matrix::Zero(shape.isEeg() ? shape.channels : 1, shape.points), {}};
    for (int index = 0; shape.eventLocked && index < inputs.size(); ++index) {
        own.waveform += inputs[index].topRows(own.waveform.rows()) / inputs.size();
    }
    if (shape.isEeg()) {
        Periodogram periodogram(shape.points, shape.sampleRateHz);
        Matrix power = Matrix::Constant(shape.channels, shape.points / 2 + 1, 1e-12F);
        for (int index = 0; index < inputs.size(); ++index) {
            for (Eigen::Index channel = 0; channel < shape.channels; ++channel) {
                power.row(channel) +=
                    periodogram.of(inputs[index].row(channel) - own.waveform.row(channel)).matrix() / inputs.size();
            }
        }
        own.powerDb = 10 * power.array().log10();
    }
    return own;
}

std::vector<int> evenlyFrom(int count, int most) {
    std::vector<int> places(std::min(count, most));
    for (std::size_t index = 0; index < places.size(); ++index) {
        places[index] = static_cast<int>(index * count / places.size());
    }
    return places;
}

TypicalSignal typicalOf(const Samples& samples, const Progress& progress) {
    constexpr int enoughOfOnePatient = 60;
    TypicalSignal typical;
    for (const auto& ofLabel : samples.rowsByLabel()) {
        const Samples group = samples.rows(ofLabel);
        const auto patients = group.rowsByPatient();
        const float share = 0.5F / static_cast<float>(patients.size());
        for (const auto& [patient, rows] : patients) {
            progress.checkCancelled();
            const TypicalSignal own =
                signalOf(group.inputs.rows(rows).rows(evenlyFrom(static_cast<int>(rows.size()), enoughOfOnePatient)));
            if (typical.waveform.size() == 0) {
                typical = {0 * own.waveform, 0 * own.powerDb};
            }
            typical.waveform += share * own.waveform;
            typical.powerDb += share * own.powerDb;
        }
    }
    return typical;
}

} // namespace aurium
