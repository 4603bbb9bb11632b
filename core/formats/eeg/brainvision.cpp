#include "core/formats/eeg/brainvision.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/eeg/brainvision_data.h"
#include "core/formats/eeg/brainvision_files.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/markers.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace aurium {
namespace {

class BrainVisionReader {
public:
    explicit BrainVisionReader(const QString& path) : m_path(path), m_header(path) {}

    Recording read(const Progress& progress) {
        Eeg& eeg = m_recording.eeg.emplace();
        const double rateHz = 1e6 / number("SamplingInterval");
        // No interval gives 150 Hz exactly.
        eeg.sampleRateHz = std::abs(rateHz - std::round(rateHz)) < 1e-9 * rateHz ? std::round(rateHz) : rateHz;
        requireEegSize(m_path, number("NumberOfChannels"), eeg.sampleRateHz, 2);
        SampleLayout layout = sampleLayout();
        layout.sampleRateHz = eeg.sampleRateHz;
        layout.scales = readChannels(static_cast<int>(number("NumberOfChannels")));
        const Eigen::Index channels = layout.scales.size();
        if (hasUnlistedChannel(layout)) {
            layout.scales.conservativeResizeLike(Eigen::VectorXf::Zero(channels + 1));
        }

        const QString data = findCompanion(m_path, common("DataFile"), {"eeg", "dat"}, m_recording.warnings);
        if (data.isEmpty()) {
            throw FileError(m_path,
                            Tr::tr("Its data file %1 is not in the same folder.").arg(quoted(common("DataFile"))),
                            Tr::tr("Keep the .vhdr, .vmrk and .eeg files together."));
        }
        eeg.microvolts = readBrainVisionData(data, layout, m_recording.warnings, progress);
        eeg.microvolts.conservativeResize(channels, Eigen::NoChange);
        readSegments(readMarkers());
        m_recording.simulated = m_header.value("Comment", "Simulated") == "yes";
        return std::move(m_recording);
    }

private:
    [[nodiscard]] QString common(const char* key) const { return m_header.value("Common Infos", key); }

    [[nodiscard]] FileError unreadable(const QString& key, const QString& value) const {
        return {m_path,
                value.isEmpty() ? Tr::tr("The header does not state %1.").arg(key)
                                : Tr::tr("%1 is %2, which cannot be read.").arg(key, quoted(value)),
                Tr::tr("Export the recording again.")};
    }

    [[nodiscard]] double number(const char* key) const {
        bool valid = false;
        const double value = common(key).replace(',', '.').toDouble(&valid);
        if (!valid) {
            throw unreadable(key, common(key));
        }
        return value;
    }

    /// The place of the value among the choices. One that is not stated is the first, as the format has it.
    [[nodiscard]] qsizetype choice(const char* section, const char* key, const QStringList& choices) const {
        const QString value = m_header.value(section, key);
        const qsizetype place = value.isEmpty() ? 0 : choices.indexOf(value.toUpper());
        if (place < 0) {
            throw unreadable(key, value);
        }
        return place;
    }

    [[nodiscard]] SampleLayout sampleLayout() const {
        static_cast<void>(choice("Common Infos", "DataType", {"TIMEDOMAIN"}));
        SampleLayout layout;
        layout.type = choice("Common Infos", "DataFormat", {"BINARY", "ASCII"}) == 1
                          ? SampleLayout::Type::Text
                          : static_cast<SampleLayout::Type>(choice("Binary Infos", "BinaryFormat",
                                                                   {"INT_16", "UINT_16", "INT_32", "IEEE_FLOAT_32"}));
        layout.bigEndian = choice("Binary Infos", "UseBigEndianOrder", {"NO", "YES"}) == 1;
        layout.vectorised = choice("Common Infos", "DataOrientation", {"MULTIPLEXED", "VECTORIZED"}) == 1;
        layout.samples = std::clamp(common("DataPoints").toLongLong(), 0LL, 1000 * largestEegFileBytes);
        layout.skipLines = m_header.value("ASCII Infos", "SkipLines").toInt();
        layout.skipColumns = m_header.value("ASCII Infos", "SkipColumns").toInt();
        return layout;
    }

    /// A V-Amp's signed recording has one more channel than its header lists, which holds no signal.
    [[nodiscard]] bool hasUnlistedChannel(const SampleLayout& layout) const {
        const bool isSigned = m_path.endsWith(".ahdr", Qt::CaseInsensitive) ||
                              common("MarkerFile").endsWith(".amrk", Qt::CaseInsensitive);
        return isSigned && layout.type != SampleLayout::Type::Text;
    }

    /// Returns the name, the reference, the resolution and the unit. A decimal comma cuts the resolution in two, which
    /// leaves digits in the unit's place.
    [[nodiscard]] QStringList channelFields(const QString& key, const QString& line) const {
        static const QRegularExpression whole(R"(^[-+]?\d+$)");
        static const QRegularExpression decimals(R"(^\d+([eE][-+]?\d+)?$)");
        QStringList fields = BrainVisionText::fieldsOf(line);
        if (!fields.value(3).contains(decimals)) {
            return fields;
        }
        // With no unit after it, 2,1 could also be a resolution of 2 in the unit 1. No resolution is 0.
        const QString unit = fields.value(4);
        if (!fields[2].contains(whole) || unit.contains(decimals) || (unit.isEmpty() && fields[2].toDouble() != 0)) {
            throw FileError(m_path,
                            Tr::tr("%1 is %2, whose commas leave its resolution in doubt.").arg(key, quoted(line)),
                            Tr::tr("Write the resolution with a decimal point, and the unit after it."));
        }
        const QString afterComma = fields.takeAt(3);
        fields[2] += '.' + afterComma;
        return fields;
    }

    Eigen::VectorXf readChannels(int count) {
        if (!m_header.value("Channel Infos", QString("Ch%1").arg(count + 1)).isEmpty()) {
            throw FileError(m_path, Tr::tr("The header states %1 channels, but lists more.").arg(count),
                            Tr::tr("Export the recording again."));
        }
        Eigen::VectorXf scales(count);
        for (int index = 0; index < count; ++index) {
            const QString key = QString("Ch%1").arg(index + 1);
            const QString line = m_header.value("Channel Infos", key);
            const QStringList fields = channelFields(key, line);
            const double resolution = fields.value(2).isEmpty() ? 1 : QString(fields[2]).replace(',', '.').toDouble();
            if (line.isEmpty() || !std::isnormal(resolution)) {
                throw unreadable(key, line);
            }
            const auto [channel, factor] = channelWithUnit(fields[0].isEmpty() ? key : fields[0], fields.value(3));
            m_recording.eeg->channels.push_back(channel);
            scales[index] = static_cast<float>(resolution * factor);
        }
        return scales;
    }

    /// Returns where the first "Time 0" marker stands, if there is one.
    std::optional<Eigen::Index> readMarkers() {
        const QString path = findCompanion(m_path, common("MarkerFile"), {"vmrk", "amrk"}, m_recording.warnings);
        if (QFileInfo(path).size() == 0) {
            m_recording.warnings.append(Message("no_marker_file"));
            return std::nullopt;
        }
        std::optional<Eigen::Index> timeZero;
        std::vector<TypedMarker> markers;
        for (const QString& line : BrainVisionText(path).values("Marker Infos")) {
            const QStringList fields = BrainVisionText::fieldsOf(line);
            const QString type = titleKey(fields[0]);
            bool placed = false;
            const Eigen::Index position = fields.value(2).toUInt(&placed);
            // Positions count from 1, though some programs start at 0.
            const Eigen::Index sample = placed ? std::max<Eigen::Index>(position - 1, 0) : -1;
            const Segment place{sample, fields.value(3).toUInt()};
            if (type == "badinterval") {
                addBadInterval(place, fields.value(4).toInt());
            } else if (type == "newsegment") {
                addGap(*m_recording.eeg, sample);
                const QDate day = QDate::fromString(fields.value(5).left(8), "yyyyMMdd");
                m_recording.statedDate = m_recording.statedDate.isValid() ? m_recording.statedDate : day;
            } else if (type == "time0") {
                timeZero = timeZero ? timeZero : sample;
            } else {
                markers.push_back({place, fields[0], fields.value(1).isEmpty() ? fields[0] : fields[1]});
            }
        }
        addTypedMarkers(*m_recording.eeg, markers, "Stimulus");
        return timeZero;
    }

    /// `channel` counts from 1, and is 0 for all. One that is bad for most of the recording is a bad channel.
    void addBadInterval(Segment place, int channel) {
        Eeg& eeg = *m_recording.eeg;
        if (channel > 0 && channel <= eeg.microvolts.rows() && 2 * place.length > eeg.microvolts.cols()) {
            eeg.channels[channel - 1].markedBad = true;
        } else {
            addMarker(eeg, place, "BAD");
        }
    }

    void readSegments(std::optional<Eigen::Index> timeZero) {
        Eeg& eeg = *m_recording.eeg;
        const Eigen::Index length = common("SegmentDataPoints").toInt();
        const QString type = common("SegmentationType").toUpper();
        if (length > 1 && (type == "MARKERBASED" || type == "FIXTIME")) {
            for (Eigen::Index start = length; start < eeg.microvolts.cols(); start += length) {
                addGap(eeg, start);
            }
            eeg.samplesBeforeStimulus = std::max<Eigen::Index>(timeZero.value_or(0), 0) % length;
        }
    }

    QString m_path;
    BrainVisionText m_header;
    Recording m_recording;
};

} // namespace

Recording readBrainVision(const QString& headerPath, const ReadOptions& /*options*/, const Progress& progress) {
    return BrainVisionReader(headerPath).read(progress);
}

} // namespace aurium
