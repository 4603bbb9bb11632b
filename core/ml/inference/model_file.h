#pragma once

#include "core/base/files.h"
#include "core/ml/evaluation/trained_model.h"

#include <QSet>

namespace aurium {

constexpr int modelFormatVersion = 3;

/// Returns the model as safetensors, with the card and the calibration as JSON in the metadata.
QByteArray writeModelFile(const TrainedModel& model);

/// Reads a model; `path` only names the file in errors. Throws FileError for a file that is damaged, newer or not ours.
TrainedModel parseModelFile(const QByteArray& bytes, const QString& path);

/// Returns the patient hashes from the start of an intact model file; nothing if `start` is too short to hold them.
std::optional<QSet<QString>> patientHashesIn(const QByteArray& start);

} // namespace aurium
