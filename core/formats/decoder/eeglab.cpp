#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/decoder/decoders.h"
#include "core/formats/decoder/hdf5_variables.h"
#include "core/formats/decoder/mat5_variables.h"
#include "core/formats/decoder/memory_cap.h"
#include "core/formats/eeg/brainvision_data.h"
#include "core/formats/eeg/brainvision_files.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/markers.h"

#include <algorithm>

namespace aurium {
namespace {

MatValue readDataset(const QString& path) {
    const MatSelection selection{"EEG",
                                 {"nbchan", "pnts", "trials", "srate", "xmin", "chanlocs", "event", "data"},
                                 {"labels", "type", "latency", "duration"}};
    const bool isHdf5 = InputFile(path, largestEegFileBytes).read(10) == "MATLAB 7.3";
    const MemoryCap cap(path);
    return isHdf5 ? readHdf5Variables(path, selection) : readMat5Variables(path, selection, mostMemoryFor(path));
}

class EeglabReader {
public:
    explicit EeglabReader(const QString& path)
        : m_path(path), m_dataset(readDataset(path)), m_eeg(m_recording.eeg.emplace()) {}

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
    [[nodiscard]] const MatValue& field(const char* name) const { return m_dataset.field(name); }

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
        const MatValue& places = field("chanlocs");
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
        const MatValue& data = field("data");
        if (data.isText()) {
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
        } else if (const MatNumbers* numbers = data.numbers()) {
            const auto take = [&](const auto& stored) {
                if (stored.rows() != channels || stored.cols() != promised) {
                    throw lacks("data");
                }
                m_eeg.microvolts = stored.template cast<float>();
            };
            std::visit(take, *numbers);
        } else {
            throw lacks("data");
        }
        m_eeg.samples = m_eeg.microvolts.cols();
    }

    /// Latencies count from 1, and a boundary lies halfway between two samples.
    void readEvents() {
        const MatValue& events = field("event");
        for (std::size_t index = 0; index < events.structCount(); ++index) {
            const QString type = events.field("type", index).text();
            const double place = events.field("latency", index).number().value_or(-1) - 1;
            const double length = events.field("duration", index).number().value_or(0);
            if (marksGap(type) || type == "-99") {
                addGap(m_eeg, static_cast<Eigen::Index>(std::ceil(place)));
            } else {
                addMarker(m_eeg, {std::llround(place), std::llround(length)}, type.isEmpty() ? "?" : type);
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
    MatValue m_dataset;
    Recording m_recording;
    Eeg& m_eeg;
};

} // namespace

Recording decodeEeglab(const QString& path) {
    return EeglabReader(path).read();
}

} // namespace aurium
