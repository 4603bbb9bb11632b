#pragma once

#include "core/base/message.h"
#include "core/recording/abr_trace.h"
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

/// Returns the population standard deviation.
double standardDeviation(const Eigen::VectorXf& values);

/// Returns a hash of the samples alone, which recognises a signal under any name.
QByteArray fingerprint(const AbrTrace& trace);
/// Returns a hash of a whole recording's samples, whatever the order of its traces. An EEG carries its own.
QByteArray fingerprint(const Recording& recording);

} // namespace aurium
