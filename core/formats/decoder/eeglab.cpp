#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/decoder/decoders.h"
#include "core/formats/decoder/hdf5_variables.h"
#include "core/formats/decoder/memory_cap.h"
#include "core/formats/eeg/brainvision_data.h"
#include "core/formats/eeg/brainvision_files.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/markers.h"

#include <matio.h>

#include <QtEndian>
#include <algorithm>
#include <map>
#include <memory>

namespace aurium {
namespace {

/// A view of a MATLAB value. One that is absent reads as empty.
class MatValue {
public:
    explicit MatValue(matvar_t* variable = nullptr) : m_variable(variable) {}

    [[nodiscard]] std::size_t count() const {
        if (m_variable == nullptr || m_variable->data == nullptr || m_variable->dims == nullptr ||
            m_variable->data_size <= 0 || m_variable->isComplex != 0) {
            return 0;
        }
        double elements = 1;
        for (int dimension = 0; dimension < m_variable->rank; ++dimension) {
            elements *= static_cast<double>(m_variable->dims[dimension]);
        }
        // Never more than is really there.
        const std::size_t present = m_variable->nbytes / m_variable->data_size;
        return static_cast<std::size_t>(std::min(elements, static_cast<double>(present)));
    }

    [[nodiscard]] std::size_t rows() const { return count() > 0 ? m_variable->dims[0] : 0; }
    [[nodiscard]] bool is(matio_classes kind) const { return count() > 0 && m_variable->class_type == kind; }

    [[nodiscard]] MatValue field(const char* name, std::size_t element = 0) const {
        return MatValue(is(MAT_C_STRUCT) ? Mat_VarGetStructFieldByName(m_variable, name, element) : nullptr);
    }

    /// Calls `use` with a pointer to the numbers, in whichever type they have. False if there are none.
    template <class Use>
    [[nodiscard]] bool withNumbers(Use use) const {
        const auto as = [&](matio_classes kind, auto zero) {
            const bool fits = is(kind) && m_variable->data_size == sizeof(zero);
            if (fits) {
                use(static_cast<const decltype(zero)*>(m_variable->data));
            }
            return fits;
        };
        return as(MAT_C_SINGLE, float{}) || as(MAT_C_DOUBLE, double{}) || as(MAT_C_UINT8, quint8{}) ||
               as(MAT_C_INT16, qint16{}) || as(MAT_C_UINT16, quint16{}) || as(MAT_C_INT32, qint32{}) ||
               as(MAT_C_UINT32, quint32{}) || as(MAT_C_INT64, qint64{});
    }

    [[nodiscard]] std::optional<double> number() const {
        double first = 0;
        const bool found = withNumbers([&](const auto* numbers) { first = static_cast<double>(*numbers); });
        return found && std::abs(first) < 1e15 ? std::optional(first) : std::nullopt;
    }

    /// A number is written out.
    [[nodiscard]] QString text() const {
        if (!is(MAT_C_CHAR)) {
            return number() ? QString::number(*number(), 'g', 12) : QString();
        }
        if (m_variable->data_size == 2) {
            return QString::fromUtf16(static_cast<const char16_t*>(m_variable->data), static_cast<qsizetype>(count()))
                .trimmed();
        }
        const QByteArray bytes(static_cast<const char*>(m_variable->data), static_cast<qsizetype>(m_variable->nbytes));
        return (bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes))
            .remove(QChar::Null)
            .trimmed();
    }

private:
    matvar_t* m_variable;
};

/// matio would fill what is missing with whatever is in memory.
void requireWholeVariables(const QString& path) {
    constexpr qint64 headerBytes = 128;
    InputFile file(path, largestEegFileBytes);
    const QByteArray header = file.read(headerBytes);
    std::array<quint32, 2> typeAndLength{};
    for (qint64 next = headerBytes;
         header.startsWith("MATLAB 5") && next + qint64{sizeof typeAndLength} <= file.size();) {
        file.readAt(next, typeAndLength.data(), sizeof typeAndLength);
        next += qint64{sizeof typeAndLength} +
                (header.endsWith("IM") ? qFromLittleEndian(typeAndLength[1]) : qFromBigEndian(typeAndLength[1]));
        if (next > file.size()) {
            throw FileError(path, Tr::tr("The file ends early, and a MATLAB file cannot be read in part."),
                            Tr::tr("Copy or export the recording again."));
        }
    }
}

class EeglabReader {
public:
    explicit EeglabReader(const QString& path) : m_path(path), m_eeg(m_recording.eeg.emplace()) {
        requireWholeVariables(path);
        const MemoryCap cap(path);
        const std::vector<std::string> names{"nbchan", "pnts", "trials", "srate", "xmin", "chanlocs", "event", "data"};
        if (InputFile(path, largestEegFileBytes).read(10) == "MATLAB 7.3") {
            m_variables = readHdf5Variables(path, "EEG", names, {"labels", "type", "latency", "duration"});
            return;
        }
        const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(
            Mat_Open(QFile::encodeName(path).constData(), MAT_ACC_RDONLY), Mat_Close);
        const auto load = [&](const std::string& name) {
            m_variables.emplace(name, MatVariable(file ? Mat_VarRead(file.get(), name.c_str()) : nullptr));
        };
        load("EEG");
        if (!variable("EEG").is(MAT_C_STRUCT)) {
            std::for_each(names.begin(), names.end(), load);
        }
    }

    Recording read() {
        const double channels = required("nbchan");
        const double trials = std::max(field("trials").number().value_or(1), 1.0);
        const double length = required("pnts");
        m_eeg.sampleRateHz = required("srate");
        requireEegSize(m_path, channels, m_eeg.sampleRateHz, std::floor(length) * std::floor(trials));
        readChannels(static_cast<std::size_t>(channels));
        readSamples(static_cast<Eigen::Index>(length) * static_cast<Eigen::Index>(trials));
        readEvents();
        if (const double startSeconds = field("xmin").number().value_or(0); trials > 1 || startSeconds < 0) {
            cutIntoTrials(static_cast<Eigen::Index>(length), startSeconds);
        }
        return std::move(m_recording);
    }

private:
    [[nodiscard]] MatValue variable(const char* name) const {
        const auto found = m_variables.find(name);
        return MatValue(found == m_variables.end() ? nullptr : found->second.get());
    }

    [[nodiscard]] MatValue field(const char* name) const {
        return variable("EEG").is(MAT_C_STRUCT) ? variable("EEG").field(name) : variable(name);
    }

    [[nodiscard]] FileError lacks(const char* name) const {
        return {m_path,
                Tr::tr("This MATLAB file is not an EEGLAB dataset, or is damaged: %1 is missing or does not fit.")
                    .arg(quoted(name)),
                Tr::tr("Save the dataset again in EEGLAB.")};
    }

    [[nodiscard]] double required(const char* name) const {
        const auto value = field(name).number();
        if (!value) {
            throw lacks(name);
        }
        return *value;
    }

    void readChannels(std::size_t count) {
        const MatValue places = field("chanlocs");
        int unnamed = 0;
        for (std::size_t index = 0; index < count; ++index) {
            const QString label = places.field("labels", index).text();
            unnamed += label.isEmpty() ? 1 : 0;
            const QString name = label.isEmpty() ? QString("EEG %1").arg(index, 3, 10, QChar('0')) : label;
            Channel channel = channelWithUnit(name, {}).first;
            if (const auto kind = channelKindOfType(places.field("type", index).text());
                kind && kind != ChannelKind::Eeg) {
                channel.kind = *kind;
            }
            m_eeg.channels.push_back(channel);
        }
        if (unnamed > 0) {
            m_recording.warnings.append(Message("channels_numbered", unnamed));
        }
    }

    void readSamples(Eigen::Index promised) {
        const auto channels = static_cast<Eigen::Index>(m_eeg.channels.size());
        const MatValue data = field("data");
        if (data.is(MAT_C_CHAR)) {
            const QString path = findCompanion(m_path, data.text(), {"fdt"}, m_recording.warnings);
            if (path.isEmpty()) {
                throw FileError(m_path, Tr::tr("Its data file %1 is not in the same folder.").arg(quoted(data.text())),
                                Tr::tr("Keep the .set and .fdt files together."));
            }
            // Only EEGLAB's older .dat files go channel by channel.
            const SampleLayout layout{SampleLayout::Type::Float32,  false,
                                      data.text().endsWith(".dat"), promised,
                                      m_eeg.sampleRateHz,           Eigen::VectorXf::Ones(channels)};
            m_eeg.microvolts = readBrainVisionData(path, layout, m_recording.warnings, {});
        } else if (data.rows() != m_eeg.channels.size() ||
                   static_cast<Eigen::Index>(data.count()) != channels * promised ||
                   !data.withNumbers([&](const auto* numbers) {
                       using Stored = Eigen::Matrix<std::decay_t<decltype(*numbers)>, Eigen::Dynamic, Eigen::Dynamic>;
                       m_eeg.microvolts = Stored::Map(numbers, channels, promised).template cast<float>();
                   })) {
            throw lacks("data");
        }
        m_eeg.samples = m_eeg.microvolts.cols();
    }

    /// Latencies count from 1, and a boundary lies halfway between two samples.
    void readEvents() {
        const MatValue events = field("event");
        for (std::size_t index = 0; events.is(MAT_C_STRUCT) && index < events.count(); ++index) {
            const QString type = events.field("type", index).text();
            const double place = events.field("latency", index).number().value_or(-1) - 1;
            const double length = events.field("duration", index).number().value_or(0);
            if (marksGap(type) || type == "-99") {
                addGap(m_eeg, static_cast<Eigen::Index>(std::ceil(place)));
            } else {
                addMarker(m_eeg, {std::lround(place), std::lround(length)}, type.isEmpty() ? "?" : type);
            }
        }
    }

    void cutIntoTrials(Eigen::Index length, double startSeconds) {
        m_eeg.segmentStarts = {0};
        for (Eigen::Index start = length; start < m_eeg.samples; start += length) {
            m_eeg.segmentStarts.push_back(start);
        }
        if (startSeconds <= 0 && -startSeconds < m_eeg.seconds()) {
            m_eeg.samplesBeforeStimulus = m_eeg.samplesIn(-startSeconds);
        }
    }

    QString m_path;
    std::map<std::string, MatVariable> m_variables;
    Recording m_recording;
    Eeg& m_eeg;
};

} // namespace

Recording decodeEeglab(const QString& path) {
    return EeglabReader(path).read();
}

} // namespace aurium
