#pragma once

#include "core/base/files.h"
#include "core/ml/evaluation/trained_model.h"

#include <QSet>

namespace aurium {

constexpr int modelFormatVersion = 3;

/// Safetensors, with the card and the calibration as JSON in its metadata.
QByteArray writeModelFile(const TrainedModel& model);

/// `path` only names the file in errors. Throws FileError for a file that is damaged, newer or not ours.
TrainedModel parseModelFile(const QByteArray& bytes, const QString& path);

/// From the start of a sound model file; empty if that is too short to tell.
std::optional<QSet<QString>> patientHashesIn(const QByteArray& start);

} // namespace aurium
