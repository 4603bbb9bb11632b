#pragma once

#include "core/recording/abr_conditions.h"

#include <Eigen/Core>

#include <vector>

namespace aurium {

/// A wave as it was marked on the recording device.
struct DeviceMark {
    /// "I" to "V", or the device's own label for what is no such wave.
    QString wave;
    double peakMs = 0;
    std::optional<double> troughMs = std::nullopt;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("wave", self.wave);
        visit("peak_ms", self.peakMs);
        visit("trough_ms", self.troughMs);
    }
};

/// One averaged brainstem response.
struct AbrTrace : AbrConditions {
    QString name;
    std::optional<double> levelDb;
    std::optional<int> sweeps;
    double sampleRateHz = 0;
    /// The time of the first sample after the stimulus; negative with a pre-stimulus part.
    double startMs = 0;
    /// The filter that the device showed the trace through. The samples have not been through it.
    std::optional<FilterBand> displayFilter;
    /// The device's own figure for the residual noise.
    std::optional<double> deviceNoiseMicrovolts;
    std::vector<DeviceMark> deviceMarks;
    /// Settings that leave the response as it is, such as the gain, by the device's own names.
    QMap<QString, QString> deviceSettings;

    Eigen::VectorXf microvolts;
    /// The averages of alternate sweeps, one per column, where the device exports them.
    Eigen::MatrixXf halvesMicrovolts;

    [[nodiscard]] double stepMs() const { return 1000 / sampleRateHz; }
    [[nodiscard]] double timeMs(Eigen::Index index) const { return startMs + static_cast<double>(index) * stepMs(); }
    [[nodiscard]] double endMs() const { return timeMs(microvolts.size() - 1); }

    /// Describes all but the samples. The store, the export, the cluster's copy, JSON and CSV follow this list.
    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("name", self.name);
        visit("level_db", self.levelDb);
        AbrConditions::fields(self, visit);
        visit("sweeps", self.sweeps);
        visit("sample_rate_hz", self.sampleRateHz);
        visit("start_ms", self.startMs);
        visit("display_filter", self.displayFilter);
        visit("device_noise_uv", self.deviceNoiseMicrovolts);
        visit("device_marks", self.deviceMarks);
        visit("device_settings", self.deviceSettings);
    }
};

/// Returns the samples as little-endian floats: the average, then each half.
QByteArray samplesAsBytes(const AbrTrace& trace);
/// Reverses samplesAsBytes() for an average of that length. Returns false if the bytes do not fit it.
[[nodiscard]] bool readSamples(const QByteArray& bytes, Eigen::Index samples, AbrTrace& trace);

/// Returns whether any of the trace lies where a brainstem response can be.
inline bool spansResponse(const AbrTrace& trace) {
    return trace.endMs() > 1 && trace.startMs < 10;
}

/// "80 dB", or a note that the level is not stated.
QString levelText(std::optional<double> levelDb);

/// "R 80 dB", in English: a name for a trace whose file gives it none.
QString defaultTraceName(const AbrTrace& trace);

} // namespace aurium
