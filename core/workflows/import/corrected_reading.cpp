#include "core/workflows/import/corrected_reading.h"

#include "core/abr/review.h"
#include "core/abr/review_warnings.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/text/workbook.h"

#include <algorithm>

namespace aurium {
namespace {

void correctRead(Recording& recording, const Correction& correction, const QString& path) {
    try {
        correct(recording, correction);
    } catch (const Error& error) {
        throw FileError(path, error.message(), {});
    }
}

} // namespace

bool CorrectedReading::isEmpty() const {
    return correction.isEmpty() && !options.sampleRateHz &&
           (options.sheet + options.codePage + options.subject).isEmpty();
}

Recordings CorrectedReading::readAll(const QString& path, const Progress& progress) const {
    Recordings recordings = readRecordings(path, options, progress);
    for (Recording& recording : recordings) {
        warnOfUnusedOptions(path, options, recording);
        correctRead(recording, correction, path);
    }
    return recordings;
}

Recording CorrectedReading::read(const QString& path, const Progress& progress) const {
    // Corrected last, so that the traces of several days can be joined.
    Recording recording = readRecording(path, options, progress);
    warnOfUnusedOptions(path, options, recording);
    correctRead(recording, correction, path);
    return recording;
}

void warnOfUnusedOptions(const QString& path, const ReadOptions& options, Recording& recording) {
    const auto hasOwnTimes = [&](double givenHz) {
        const auto differs = [&](const AbrTrace& trace) { return trace.sampleRateHz != givenHz; };
        return recording.eeg ? recording.eeg->sampleRateHz != givenHz
                             : std::all_of(recording.traces.begin(), recording.traces.end(), differs);
    };
    if (options.sampleRateHz && hasOwnTimes(*options.sampleRateHz)) {
        recording.warnings.append(Message("rate_unused"));
    }
    if (options.sheet.isEmpty() && options.codePage.isEmpty()) {
        return;
    }
    const bool isTable = recording.format == "eeg-table" || !isRecordingByItsStart(path);
    const QByteArray bytes = isTable ? InputFile(path, largestEegFileBytes).read(largestTextFileBytes) : QByteArray();
    if (!options.sheet.isEmpty() && !isWorkbook(bytes)) {
        recording.warnings.append(Message("sheet_unused"));
    }
    if (!options.codePage.isEmpty() && (isWorkbook(bytes) || isUnicode(bytes))) {
        recording.warnings.append(Message("encoding_unused"));
    }
}

Messages seriesWarnings(const std::vector<AbrTrace>& traces) {
    return reviewWarnings(traces, pickAllWaves(traces));
}

} // namespace aurium
