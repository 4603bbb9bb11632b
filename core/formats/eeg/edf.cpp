#include "core/formats/eeg/edf.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/eeg/edf_header.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/markers.h"
#include "core/formats/eeg/triggers.h"
#include "core/signal/resample.h"

#include <algorithm>
#include <numeric>

namespace aurium {
namespace {

/// Little-endian two's complement.
template <int Bytes>
void decodeSamples(const char* bytes, Eigen::Index count, double gain, double offset, float* values) {
    constexpr int signBit = 1 << (8 * Bytes - 1);
    for (Eigen::Index sample = 0; sample < count; ++sample, bytes += Bytes) {
        int digital = 0;
        for (int byte = 0; byte < Bytes; ++byte) {
            digital |= static_cast<unsigned char>(bytes[byte]) << (8 * byte);
        }
        values[sample] = static_cast<float>(gain * ((digital ^ signBit) - signBit) + offset);
    }
}

class EdfReader {
public:
    explicit EdfReader(const QString& path)
        : m_file(path, largestEegFileBytes), m_header(readEdfHeader(m_file, m_recording)),
          m_eeg(m_recording.eeg.emplace()) {}

    Recording read(const Progress& progress) {
        chooseChannels();
        countRecords();
        readRecords(progress);
        findSegments();
        std::vector<TypedMarker> triggers;
        for (int row = 0; row < static_cast<int>(m_rows.size()); ++row) {
            progress.checkCancelled();
            if (m_rows[row].samplesPerRecord != m_perRecord) {
                bringToCommonRate(row);
            }
            if (m_eeg.channels[row].kind == ChannelKind::Trigger) {
                readTriggers(row, triggers);
            }
        }
        // These gaps need not lie between records, as bringToCommonRate() would have them.
        findPauses();
        placeAnnotations();
        addTypedMarkers(m_eeg, triggers, triggers.empty() ? QString() : triggers.front().type);
        setAsideHousekeeping(m_eeg, m_recording.warnings);
        return std::move(m_recording);
    }

private:
    struct Annotation {
        double onsetSeconds = 0;
        double durationSeconds = 0;
        QString text;
    };

    void warn(const Message& warning) { m_recording.warnings.append(warning); }

    void chooseChannels() {
        std::map<std::pair<bool, Eigen::Index>, int> votes;
        for (EdfSignal signal : m_header.channels) {
            if (signal.isAnnotations()) {
                continue;
            }
            const auto [channel, factor] = channelWithUnit(signal.label, signal.unit);
            // BioSemi's Status is a set of bits, whatever range the header gives it.
            const bool raw = m_header.sampleBytes == 3 && channel.kind == ChannelKind::Trigger;
            signal.gain = raw ? 1 : signal.gain * factor;
            signal.offset = raw ? 0 : signal.offset * factor;
            ++votes[{channel.kind == ChannelKind::Eeg, signal.samplesPerRecord}];
            m_eeg.channels.push_back(channel);
            m_rows.push_back(signal);
        }
        m_perRecord = commonestEegRate(votes);
        m_eeg.sampleRateHz = static_cast<double>(m_perRecord) / m_header.recordSeconds;
    }

    void countRecords() {
        const qint64 bytes = m_file.size() - m_header.headerBytes;
        const qint64 present = bytes / m_header.recordBytes;
        const qint64 promised = m_header.promisedRecords;
        m_records = promised > 0 ? std::min(promised, present) : present;
        requireEegSize(m_file.path(), static_cast<double>(m_rows.size()), m_eeg.sampleRateHz,
                       static_cast<double>(m_records * m_perRecord));
        // Slow channels are stretched to the common rate, which a hostile header could turn into any amount of memory.
        if (m_records * m_perRecord * static_cast<qint64>(m_rows.size()) > 64 * bytes) {
            throw FileError(m_file.path(), Tr::tr("Its channels differ too much in their rates."),
                            Tr::tr("Export the EEG channels alone."));
        }
        if (promised <= 0) {
            warn(Message("length_from_size"));
        }
        if (const qint64 begun = promised > 0 ? promised : (bytes - 1) / m_header.recordBytes + 1; m_records < begun) {
            warn(endsEarlyWarning(m_records * m_perRecord, begun * m_perRecord));
        } else if (present > m_records) {
            warn(Message("data_past_end"));
        }
    }

    void readRecords(const Progress& progress) {
        m_eeg.samples = m_records * m_perRecord;
        m_eeg.microvolts = largeMatrix(static_cast<Eigen::Index>(m_rows.size()), m_eeg.samples);
        m_atOwnRate.resize(m_rows.size());
        std::vector<float*> targets;
        for (int row = 0; row < static_cast<int>(m_rows.size()); ++row) {
            const bool common = m_rows[row].samplesPerRecord == m_perRecord;
            m_atOwnRate[row].resize(common ? 0 : m_records * m_rows[row].samplesPerRecord);
            targets.push_back(common ? m_eeg.microvolts.row(row).data() : m_atOwnRate[row].data());
        }
        const auto decode = m_header.sampleBytes == 2 ? decodeSamples<2> : decodeSamples<3>;
        QByteArray bytes(m_header.recordBytes, Qt::Uninitialized);
        for (qint64 record = 0; record < m_records; ++record) {
            progress.set(static_cast<double>(record) / static_cast<double>(m_records));
            m_file.readAt(m_header.headerBytes + record * bytes.size(), bytes.data(), bytes.size());
            for (std::size_t row = 0; row < m_rows.size(); ++row) {
                const EdfSignal& signal = m_rows[row];
                decode(bytes.constData() + signal.firstByte, signal.samplesPerRecord, signal.gain, signal.offset,
                       targets[row] + record * signal.samplesPerRecord);
            }
            readAnnotations(bytes);
        }
    }

    /// "+onset[\x15duration]\x14text\x14text\x14". Returns the onset of a list that starts with no text, which is
    /// how a record states its own time.
    std::optional<double> readAnnotationList(const QByteArray& list) {
        const QByteArrayList parts = list.split('\x14');
        bool valid = false;
        const QByteArrayList times = parts.front().split('\x15');
        const double onset = times.front().toDouble(&valid);
        const double duration = times.value(1).toDouble();
        if (!valid || !(std::abs(onset) < 1e9)) {
            return std::nullopt;
        }
        for (const QByteArray& text : parts.mid(1)) {
            if (!text.trimmed().isEmpty()) {
                m_annotations.push_back(
                    {onset, duration > 0 && duration < 1e9 ? duration : 0, edfText(text).trimmed()});
            }
        }
        return parts.value(1).isEmpty() ? std::optional(onset) : std::nullopt;
    }

    void readAnnotations(const QByteArray& record) {
        QByteArrayList lists;
        for (const EdfSignal& signal : m_header.channels) {
            if (signal.isAnnotations()) {
                lists += record.mid(signal.firstByte, signal.samplesPerRecord * m_header.sampleBytes).split('\0');
            }
        }
        lists.removeAll(QByteArray());
        std::optional<double> start;
        for (const QByteArray& list : lists) {
            const auto stated = readAnnotationList(list);
            start = start ? start : stated;
        }
        const double inTurn = m_recordStarts.empty() ? 0 : m_recordStarts.back() + m_header.recordSeconds;
        const double stated = std::max(start.value_or(inTurn), inTurn);
        // Some programs leave gaps in a file that they call continuous. A small difference there is only rounding.
        const bool trusted =
            m_header.discontinuous || m_recordStarts.empty() || stated > inTurn + m_header.recordSeconds / 2;
        m_recordStarts.push_back(trusted ? stated : inTurn);
    }

    void findSegments() {
        for (qint64 record = 1; record < m_records; ++record) {
            const double gap = m_recordStarts[record] - m_recordStarts[record - 1] - m_header.recordSeconds;
            if (gap > 1 / m_eeg.sampleRateHz) {
                m_eeg.segmentStarts.push_back(record * m_perRecord);
            }
        }
    }

    /// BioSemi raises a bit of its Status whenever saving is resumed after a pause.
    void findPauses() {
        constexpr long newEpochBit = 1 << 16;
        for (const int row : m_eeg.rowsOf(ChannelKind::Trigger)) {
            if (m_header.sampleBytes != 3 || titleKey(m_rows[row].label) != "status" || m_atOwnRate[row].size() > 0) {
                continue;
            }
            const auto isHigh = [&](Eigen::Index sample) {
                return (std::llround(m_eeg.microvolts(row, sample)) & newEpochBit) != 0;
            };
            std::vector<Eigen::Index> rises;
            for (Eigen::Index sample = 1; sample < m_eeg.samples; ++sample) {
                if (isHigh(sample) && !isHigh(sample - 1)) {
                    rises.push_back(sample);
                }
            }
            // No one pauses every second: there the channel holds something else.
            if (static_cast<double>(rises.size()) < m_eeg.seconds()) {
                std::for_each(rises.begin(), rises.end(), [&](Eigen::Index sample) { addGap(m_eeg, sample); });
            }
        }
    }

    /// Returns the sample of a time, and whether one was recorded then. If none was, it is the next that was.
    [[nodiscard]] std::pair<Eigen::Index, bool> sampleAt(double seconds) const {
        const double halfSample = 0.5 / m_eeg.sampleRateHz;
        const auto after = std::upper_bound(m_recordStarts.begin(), m_recordStarts.end(), seconds + halfSample);
        const Eigen::Index record = after - m_recordStarts.begin() - 1;
        if (record < 0) {
            return {0, false};
        }
        const Eigen::Index within = m_eeg.samplesIn(std::max(seconds - m_recordStarts[record], 0.0));
        return {record * m_perRecord + std::min(within, m_perRecord), within < m_perRecord};
    }

    void placeAnnotations() {
        for (const auto& [onset, duration, text] : m_annotations) {
            const auto [start, recorded] = sampleAt(onset);
            const Eigen::Index length = sampleAt(onset + duration).first - start;
            // One that falls into a gap is put outside the signal, where it is counted and dropped.
            const bool inside = recorded || (length > 0 && marksBadStretch(text));
            addMarker(m_eeg, {inside ? start : -1, inside ? length : 0}, text);
        }
    }

    void bringToCommonRate(int row) {
        const Eigen::VectorXf& own = m_atOwnRate[row];
        const Eigen::Index ownPerRecord = m_rows[row].samplesPerRecord;
        const auto ownPlace = [&](Eigen::Index sample) { return sample * ownPerRecord / m_perRecord; };
        const double step = static_cast<double>(ownPerRecord) / static_cast<double>(m_perRecord);
        for (const auto& [start, length] : m_eeg.segments()) {
            auto target = m_eeg.microvolts.row(row).segment(start, length);
            if (m_eeg.channels[row].isVoltage()) {
                target = resample(own.segment(ownPlace(start), ownPlace(length)), 0, step, length);
            } else {
                target = Eigen::RowVectorXf::NullaryExpr(
                    length, [&, first = start](Eigen::Index at) { return own[ownPlace(first + at)]; });
            }
        }
        if (m_eeg.channels[row].isVoltage()) {
            warn(resampledWarning(m_rows[row].label, step * m_eeg.sampleRateHz, m_eeg.sampleRateHz));
        }
    }

    /// At the channel's own rate, at which no short pulse is lost.
    void readTriggers(int row, std::vector<TypedMarker>& triggers) {
        const Eigen::VectorXf values =
            m_atOwnRate[row].size() > 0 ? m_atOwnRate[row] : m_eeg.microvolts.row(row).transpose();
        std::vector<int> codes(values.size());
        const int mask = m_header.sampleBytes == 3 ? 0xFFFF : -1;
        std::transform(values.begin(), values.end(), codes.begin(),
                       [&](float value) { return static_cast<int>(std::llround(value)) & mask; });
        const int stuck =
            m_header.sampleBytes == 3 ? std::accumulate(codes.begin(), codes.end(), mask, std::bit_and()) : 0;
        for (int& code : codes) {
            code &= ~stuck;
        }

        const EdfSignal& signal = m_rows[row];
        const auto events = triggerEvents(codes, static_cast<double>(signal.samplesPerRecord) / m_header.recordSeconds,
                                          signal.label, m_recording.warnings);
        if (stuck != 0 && !events.empty()) {
            warn(Message("trigger_bits_stuck", stuck));
        }
        for (const auto& [sample, code] : events) {
            triggers.push_back({{sample * m_perRecord / signal.samplesPerRecord, 1}, signal.label, code});
        }
    }

    Recording m_recording;
    InputFile m_file;
    EdfHeader m_header;
    Eeg& m_eeg;
    /// The signals that are not annotations, scaled to µV.
    std::vector<EdfSignal> m_rows;
    Eigen::Index m_perRecord = 0;
    qint64 m_records = 0;
    /// Empty for a row at the common rate.
    std::vector<Eigen::VectorXf> m_atOwnRate;
    /// In seconds, as are the annotations' onsets.
    std::vector<double> m_recordStarts;
    std::vector<Annotation> m_annotations;
};

} // namespace

Recording readEdf(const QString& path, const ReadOptions& /*options*/, const Progress& progress) {
    return EdfReader(path).read(progress);
}

} // namespace aurium
