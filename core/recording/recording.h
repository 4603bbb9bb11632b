#pragma once

#include "core/base/message.h"
#include "core/recording/ear.h"
#include "core/recording/eeg.h"
#include "core/recording/patient.h"

#include <Eigen/Core>
#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

namespace aurium {

enum class Modality { Abr, Eeg };

QString modalityName(Modality modality);

/// One averaged brainstem response.
struct AbrTrace {
    QString name;
    Ear ear = Ear::Unknown;
    std::optional<double> levelDb;
    /// Such as "click" or "4 kHz tone"; empty where not stated.
    QString stimulus;
    std::optional<int> sweeps;
    double sampleRateHz = 0;
    /// The time of the first sample after the stimulus; negative with a pre-stimulus part.
    double startMs = 0;
    Eigen::VectorXf microvolts;
    /// The averages of alternate sweeps, one per column, where the device exports them.
    Eigen::MatrixXf halvesMicrovolts;
    /// The device's settings, by its own names.
    QMap<QString, QString> conditions;

    [[nodiscard]] double stepMs() const { return 1000 / sampleRateHz; }
    [[nodiscard]] double timeMs(Eigen::Index index) const { return startMs + static_cast<double>(index) * stepMs(); }
    [[nodiscard]] double endMs() const { return timeMs(microvolts.size() - 1); }
};

/// What one file held: ABR traces, or an EEG.
struct Recording {
    /// The key of the format, such as "smartep".
    QString format;
    std::vector<AbrTrace> traces;
    std::optional<Eeg> eeg;
    /// Every repair and assumption made while reading it.
    Messages warnings;
    /// As much as the file itself states of its patient and its day.
    Patient statedPatient;
    QDate statedDate;
    bool simulated = false;

    [[nodiscard]] Modality modality() const { return eeg ? Modality::Eeg : Modality::Abr; }
};

/// Whether any of the trace lies where a brainstem response can be.
inline bool spansResponse(const AbrTrace& trace) {
    return trace.endMs() > 1 && trace.startMs < 10;
}

/// The population standard deviation.
double standardDeviation(const Eigen::VectorXf& values);

/// A hash of the samples alone, by which a signal is known again under any name.
QByteArray fingerprint(const AbrTrace& trace);
/// The same for a whole recording, whatever the order of its traces. An EEG carries its own.
QByteArray fingerprint(const Recording& recording);

/// "80 dB", or a note that the level is not stated.
QString levelText(std::optional<double> levelDb);

} // namespace aurium
