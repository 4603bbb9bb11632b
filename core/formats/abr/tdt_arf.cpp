#include "core/formats/abr/tdt_arf.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/formats/abr/device_settings.h"
#include "core/formats/abr/tdt_record.h"

#include <QtEndian>

namespace aurium {
namespace {

// The layout, in bytes: little-endian and packed.
namespace arf {

constexpr int mostGroups = 200;
constexpr int mostRecords = 2000;
constexpr int variables = 10;

constexpr qint64 groupCount = 2;
constexpr qint64 recordCount = 4;
constexpr qint64 groupOffsets = 6;
constexpr qint64 recordOffsets = 806;
constexpr qint64 headerSize = 8806;

namespace group {
constexpr qint64 firstRecord = 2;
constexpr qint64 recordCount = 4;
constexpr qint64 subject = 6;
constexpr qint64 firstReference = 22;
constexpr qint64 secondReference = 38;
constexpr qint64 memo = 54;
constexpr qint64 startTime = 104;
constexpr qint64 stimulusFile = 120;
constexpr qint64 secondStimulusFile = 220;
constexpr qint64 variableNames = 320;
constexpr qint64 variableUnits = 470;
constexpr qint64 nameSize = 15;
constexpr qint64 unitSize = 5;
constexpr qint64 size = 626;
/// The older BioSigRP has times of four bytes, not eight.
constexpr qint64 sizeInBioSigRp = 618;
} // namespace group

namespace record {
constexpr qint64 channel = 16;
constexpr qint64 points = 18;
constexpr qint64 delayMs = 20;
constexpr qint64 periodUs = 28;
constexpr qint64 gain = 36;
constexpr qint64 averages = 42;
constexpr qint64 variables = 62;
constexpr qint64 volts = 462;
} // namespace record

} // namespace arf

/// The caller has seen to it that the bytes reach that far.
template <class Number>
Number arfNumber(const QByteArray& bytes, qint64 place) {
    return qFromLittleEndian<Number>(bytes.constData() + place);
}

/// Text ends at its first zero; what follows is left over from longer text.
QString arfText(const QByteArray& bytes, qint64 offset, qint64 nextOffset) {
    const QByteArray field = bytes.mid(offset, nextOffset - offset) + '\0';
    return QString::fromLatin1(field.left(field.indexOf('\0'))).simplified();
}

/// The first record follows the first group's header.
qint64 arfGroupSize(const QByteArray& start) {
    return qint64{arfNumber<qint32>(start, arf::recordOffsets)} - arfNumber<qint32>(start, arf::groupOffsets);
}

class ArfReader {
public:
    explicit ArfReader(const QString& path) : m_file(path, largestArfBytes) {}

    Recordings read(const Progress& progress) {
        m_header = take(0, arf::headerSize);
        if (m_header.isEmpty() || !isTdtArf(m_header)) {
            throw damaged();
        }
        if (arfGroupSize(m_header) == arf::group::sizeInBioSigRp) {
            throw FileError(m_file.path(), Tr::tr("This .arf file is BioSigRP's, and only BioSigRZ's can be read."),
                            Tr::tr("Export its records as text."));
        }
        const int groups = arfNumber<qint16>(m_header, arf::groupCount);
        bool isWhole = true;
        for (qint64 group = 0; group < groups && isWhole; ++group) {
            progress.set(static_cast<double>(group) / groups);
            isWhole = readGroup(arfNumber<qint32>(m_header, arf::groupOffsets + 4 * group));
        }
        if (m_recordings.empty()) {
            throw damaged();
        }
        warnAll(m_recordings, isWhole ? Messages() : Messages{Message("waveforms_end_early")});
        return std::move(m_recordings);
    }

private:
    static constexpr qint64 largestArfBytes = 256 * megabyte;

    [[nodiscard]] FileError damaged() const {
        return {m_file.path(), Tr::tr("The .arf file's index does not fit its content."),
                Tr::tr("Copy the file from the recording system again.")};
    }

    /// Returns nothing if the file ends before those bytes do. No bytes belong to two parts, so all that is taken must
    /// fit into the file.
    QByteArray take(qint64 place, qint64 count) {
        if (place + count > m_file.size()) {
            return {};
        }
        m_bytesTaken += count;
        if (place < m_header.size() || m_bytesTaken > m_file.size()) {
            throw damaged();
        }
        QByteArray bytes(count, Qt::Uninitialized);
        m_file.readAt(place, bytes.data(), count);
        return bytes;
    }

    Origin originOfGroup(const QByteArray& group) {
        return m_calendar.originOf(arfText(group, arf::group::subject, arf::group::firstReference),
                                   static_cast<double>(arfNumber<qint64>(group, arf::group::startTime)));
    }

    /// Returns false if the file ends within the group.
    bool readGroup(qint64 place) {
        const QByteArray group = take(place, arf::group::size);
        if (group.isEmpty()) {
            return false;
        }
        const qint64 first = arfNumber<qint16>(group, arf::group::firstRecord);
        const qint64 end = first + arfNumber<qint16>(group, arf::group::recordCount);
        if (first < 0 || end < first || end > arfNumber<qint16>(m_header, arf::recordCount)) {
            throw damaged();
        }
        for (qint64 index = first; index < end; ++index) {
            if (!readRecord(arfNumber<qint32>(m_header, arf::recordOffsets + 4 * index), group)) {
                return false;
            }
        }
        return true;
    }

    static AbrTrace conditions(const QByteArray& group, const QByteArray& record) {
        using namespace arf::group;
        std::vector<TdtVariable> variables;
        for (qint64 index = 0; index < arf::variables; ++index) {
            const qint64 name = variableNames + index * nameSize;
            const qint64 unit = variableUnits + index * unitSize;
            variables.push_back({arfText(group, name, name + nameSize), arfText(group, unit, unit + unitSize),
                                 arfNumber<float>(record, arf::record::variables + 4 * index)});
        }
        return tdtTrace({arfText(group, firstReference, secondReference), arfText(group, secondReference, memo),
                         arfText(group, memo, startTime), arfText(group, stimulusFile, secondStimulusFile)},
                        variables);
    }

    /// Returns false if the file ends within the record.
    bool readRecord(qint64 place, const QByteArray& group) {
        const QByteArray record = take(place, arf::record::volts);
        if (record.isEmpty()) {
            return false;
        }
        const qint64 points = arfNumber<quint16>(record, arf::record::points);
        if (points == 0) {
            throw damaged();
        }
        const QByteArray volts = take(place + arf::record::volts, 4 * points);
        if (volts.isEmpty()) {
            return false;
        }
        AbrTrace trace = conditions(group, record);
        trace.channel.number = arfNumber<quint8>(record, arf::record::channel);
        trace.sweeps = sweepCount(arfNumber<qint16>(record, arf::record::averages));
        trace.startMs = arfNumber<float>(record, arf::record::delayMs);
        trace.sampleRateHz = 1e6 / arfNumber<float>(record, arf::record::periodUs);
        trace.microvolts.resize(points);
        qFromLittleEndian<float>(volts.constData(), points, trace.microvolts.data());
        trace.microvolts *= 1e6F;

        Recording& recording = recordingOf(m_recordings, originOfGroup(group));
        if (const auto gain = arfNumber<float>(record, arf::record::gain); gain != 1) {
            keepApartBy("Gain", QString::number(gain), trace);
            recording.warnings.append(Message("arf_gain", gain));
        }
        recording.traces.push_back(std::move(trace));
        return true;
    }

    InputFile m_file;
    QByteArray m_header;
    qint64 m_bytesTaken = 0;
    TdtCalendar m_calendar;
    Recordings m_recordings;
};

} // namespace

bool isTdtArf(const QByteArray& start) {
    if (start.size() < arf::recordOffsets + 4) {
        return false;
    }
    const int groups = arfNumber<qint16>(start, arf::groupCount);
    const int records = arfNumber<qint16>(start, arf::recordCount);
    return groups >= 1 && groups <= arf::mostGroups && records >= 1 && records <= arf::mostRecords &&
           (arfGroupSize(start) == arf::group::size || arfGroupSize(start) == arf::group::sizeInBioSigRp);
}

Recordings readTdtArf(const QString& path, const ReadOptions& /*options*/, const Progress& progress) {
    return ArfReader(path).read(progress);
}

} // namespace aurium
