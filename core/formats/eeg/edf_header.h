#pragma once

#include "core/base/files.h"
#include "core/recording/recording.h"

namespace aurium {

struct EdfSignal {
    QString label;
    QString unit;
    /// The physical value is gain × digital + offset. The gain is negative for an inverted range.
    double gain = 1;
    double offset = 0;
    Eigen::Index samplesPerRecord = 0;
    /// Where its samples start within a record.
    Eigen::Index firstByte = 0;

    [[nodiscard]] bool isAnnotations() const { return label == "EDF Annotations" || label == "BDF Annotations"; }
};

struct EdfHeader {
    /// 2 in EDF and 3 in BDF.
    int sampleBytes = 2;
    /// Whether the records may have gaps between them, as in EDF+D.
    bool discontinuous = false;
    double recordSeconds = 0;
    /// −1 where the recorder never filled it in.
    qint64 promisedRecords = 0;
    qint64 headerBytes = 0;
    qint64 recordBytes = 0;
    std::vector<EdfSignal> channels;
};

/// From the first bytes of a file.
bool isEdf(const QByteArray& start);
bool isBdf(const QByteArray& start);

/// Also fills in what the header states of the patient and the day, and its warnings. Throws FileError.
EdfHeader readEdfHeader(InputFile& file, Recording& recording);

/// The format allows only ASCII, but programs write UTF-8 or Latin-1.
QString edfText(const QByteArray& bytes);

} // namespace aurium
