#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/decoder/decoders.h"
#include "core/formats/decoder/memory_cap.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/markers.h"
#include "core/signal/resample.h"

#include <QtEndian>

#include <map>
#include <memory>

// Last, because it redefines names of the standard library.
#include <biosig.h>

namespace aurium {
namespace {

/// Days since the year 0 are in the upper half. Writers that know no date leave 0, or the start of Unix time.
QDate gdfDate(gdf_time time) {
    constexpr qint64 julianDayOfZero = 1'721'059;
    const QDate date = QDate::fromJulianDay((time >> 32) + julianDayOfZero);
    return date.year() >= 1900 && date.year() < 2200 && date != QDate(1970, 1, 1) ? date : QDate();
}

class GdfReader {
public:
    explicit GdfReader(const QString& path)
        : m_file(path, largestEegFileBytes), m_cap(path), m_eeg(m_recording.eeg.emplace()) {
        m_header.reset(sopen(QFile::encodeName(path).constData(), "r", constructHDR(0, 0)));
        if (!m_header || m_header->AS.B4C_ERRNUM != B4C_NO_ERROR || (m_header->TYPE != GDF && m_header->TYPE != GDF1) ||
            m_header->AS.bpb == 0) {
            throw damaged();
        }
        // Else a sample at the edge of its range would become no number.
        m_header->FLAG.OVERFLOWDETECTION = 0;
        m_header->FLAG.UCAL = 0;
        m_header->FLAG.ROW_BASED_CHANNELS = 0;
    }

    Recording read() {
        chooseChannels();
        countRecords();
        readSamples();
        readEvents();
        m_recording.statedDate = gdfDate(m_header->T0);
        m_recording.statedPatient.birthDate = gdfDate(m_header->Patient.Birthday);
        m_recording.statedPatient.sex =
            std::array{Sex::Unknown, Sex::Male, Sex::Female, Sex::Unknown}.at(m_header->Patient.Sex & 3);
        return std::move(m_recording);
    }

private:
    struct Row {
        Eigen::Index perRecord;
        double microvoltsPerUnit;
    };

    [[nodiscard]] FileError damaged() const {
        return {m_file.path(), Tr::tr("The GDF header is damaged."), Tr::tr("Copy or export the recording again.")};
    }

    void chooseChannels() {
        std::map<std::pair<bool, Eigen::Index>, int> votes;
        for (int index = 0; index < m_header->NS; ++index) {
            CHANNEL_TYPE& stated = m_header->CHANNEL[index];
            const QString name =
                QString::fromUtf8(stated.Label, static_cast<qsizetype>(qstrnlen(stated.Label, MAX_LENGTH_LABEL)))
                    .trimmed();
            stated.OnOff = stated.SPR > 0 && m_header->SPR % stated.SPR == 0 ? 1 : 0;
            if (stated.OnOff == 0) {
                m_recording.warnings.append(Message("no_steady_rate", Message::quote(name)));
                continue;
            }
            const QString unit = stated.PhysDimCode == 0 ? QString() : QString::fromUtf8(PhysDim3(stated.PhysDimCode));
            const auto [channel, factor] =
                channelWithUnit(name.isEmpty() ? QString("Ch%1").arg(index + 1) : name, unit);
            ++votes[{channel.kind == ChannelKind::Eeg, stated.SPR}];
            m_eeg.channels.push_back(channel);
            m_rows.push_back({stated.SPR, factor});
        }
        m_perRecord = commonestEegRate(votes);
        m_eeg.sampleRateHz = m_header->SampleRate * static_cast<double>(m_perRecord) / m_header->SPR;
    }

    void countRecords() {
        constexpr qint64 placeOfCount = 236;
        qint64_le promised{};
        m_file.readAt(placeOfCount, &promised, sizeof(promised));
        const qint64 present = (m_file.size() - m_header->HeadLen) / m_header->AS.bpb;
        m_records = promised > 0 ? std::min<qint64>(promised, present) : present;
        m_eeg.samples = m_records * m_perRecord;
        requireEegSize(m_file.path(), static_cast<double>(m_rows.size()), m_eeg.sampleRateHz,
                       static_cast<double>(m_eeg.samples));
        if (m_records < promised) {
            m_recording.warnings.append(
                endsEarlyWarning(m_eeg.samples, std::min<qint64>(promised, 1LL << 31) * m_perRecord));
            m_recording.warnings.append(Message("gdf_events_lost"));
        }
        m_header->NRec = m_records;
    }

    /// The library repeats samples until all channels have one rate, so each is first taken back to its own.
    void readSamples() {
        const auto rows = static_cast<Eigen::Index>(m_rows.size());
        const Eigen::Index stretched = m_header->SPR;
        std::vector<Eigen::VectorXf> own;
        own.reserve(rows);
        for (const Row& row : m_rows) {
            own.emplace_back(m_records * row.perRecord);
        }
        const qint64 recordsAtOnce = std::max<qint64>((1 << 20) / (stretched * rows), 1);
        for (qint64 first = 0; first < m_records; first += recordsAtOnce) {
            const qint64 count = std::min(recordsAtOnce, m_records - first);
            if (static_cast<qint64>(sread(nullptr, first, count, m_header.get())) != count ||
                m_header->data.block == nullptr ||
                static_cast<Eigen::Index>(m_header->data.size[0] * m_header->data.size[1]) !=
                    count * stretched * rows) {
                throw damaged();
            }
            for (Eigen::Index row = 0; row < rows; ++row) {
                const auto [perRecord, factor] = m_rows[row];
                const auto values =
                    Eigen::VectorXd::Map(m_header->data.block + row * count * stretched, count * perRecord,
                                         Eigen::InnerStride<>(stretched / perRecord));
                own[row].segment(first * perRecord, values.size()) = (factor * values).cast<float>();
            }
        }
        m_eeg.microvolts = largeMatrix(rows, m_eeg.samples);
        for (Eigen::Index row = 0; row < rows; ++row) {
            const double step = static_cast<double>(m_rows[row].perRecord) / static_cast<double>(m_perRecord);
            m_eeg.microvolts.row(row) = step == 1 ? own[row] : resample(own[row], 0, step, m_eeg.samples);
            if (step != 1) {
                m_recording.warnings.append(
                    resampledWarning(m_eeg.channels[row].name, step * m_eeg.sampleRateHz, m_eeg.sampleRateHz));
            }
        }
    }

    void readEvents() {
        constexpr int rejectedTrial = 0x03FF;
        constexpr int newSegment = 0x7FFE;
        constexpr int sparseSample = 0x7FFF;
        const auto& table = m_header->EVENT;
        const double samplesPerTick =
            m_eeg.sampleRateHz / (table.SampleRate >= 1 ? table.SampleRate : m_header->SampleRate);
        for (std::size_t index = 0; index < table.N; ++index) {
            const int type = table.TYP[index];
            const Eigen::Index sample = std::llround(table.POS[index] * samplesPerTick);
            const Eigen::Index length = table.DUR == nullptr ? 0 : std::llround(table.DUR[index] * samplesPerTick);
            if (type == newSegment) {
                addGap(m_eeg, sample);
            } else if (type == rejectedTrial) {
                addMarker(m_eeg, {sample, length}, "BAD");
            } else if (type != sparseSample) {
                const QString text =
                    type < table.LenCodeDesc ? QString::fromUtf8(table.CodeDesc[type]).trimmed() : QString();
                addMarker(m_eeg, {sample, length}, text.isEmpty() ? QString::number(type) : text);
            }
        }
    }

    InputFile m_file;
    MemoryCap m_cap;
    std::unique_ptr<HDRTYPE, decltype(&destructHDR)> m_header{nullptr, destructHDR};
    Recording m_recording;
    Eeg& m_eeg;
    std::vector<Row> m_rows;
    Eigen::Index m_perRecord = 0;
    qint64 m_records = 0;
};

} // namespace

Recording decodeGdf(const QString& path) {
    return GdfReader(path).read();
}

} // namespace aurium
