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
    /// The offset of the signal's samples within a record.
    Eigen::Index firstByte = 0;

    [[nodiscard]] bool isAnnotations() const { return label == "EDF Annotations" || label == "BDF Annotations"; }
};

struct EdfHeader {
    /// The size of a sample: 2 in EDF and 3 in BDF.
    int sampleBytes = 2;
    /// Whether the records may have gaps between them, as in EDF+D.
    bool discontinuous = false;
    double recordSeconds = 0;
    /// The number of records that the header states; −1 if the recorder never filled it in.
    qint64 promisedRecords = 0;
    qint64 headerBytes = 0;
    qint64 recordBytes = 0;
    std::vector<EdfSignal> channels;
};

/// These return whether the first bytes of a file are those of the format.
bool isEdf(const QByteArray& start);
bool isBdf(const QByteArray& start);

/// Reads the header, and gives the recording its stated patient, date and warnings. Throws FileError.
EdfHeader readEdfHeader(InputFile& file, Recording& recording);

/// Decodes a header's text. The format allows only ASCII, but programs write UTF-8 or Latin-1.
QString edfText(const QByteArray& bytes);

} // namespace aurium
