#include "core/formats/abr/eclipse.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/device_settings.h"
#include "core/formats/text/dates.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

FileError eclipseRefusal(const QString& path, qint64 line, const QString& cause) {
    return {path, static_cast<int>(line), cause, Tr::tr("Export the session from Eclipse again.")};
}

/// One Waveform element: its settings, be they attributes or children, its marks and its buffers.
class EclipseWaveform {
public:
    /// Reads on to the element's end.
    EclipseWaveform(QString path, QXmlStreamReader& xml) : m_path(std::move(path)), m_line(xml.lineNumber()) {
        constexpr qsizetype deepestNesting = 16;
        QStringList open;
        takeAttributes(xml, {});
        while (!xml.atEnd() && (xml.readNext() != QXmlStreamReader::EndElement || !open.isEmpty())) {
            if (xml.isStartElement()) {
                open.append(xml.name().toString());
                takeAttributes(xml, open.first() + '/');
            } else if (xml.isEndElement()) {
                open.removeLast();
            } else if (xml.isCharacters() && !xml.isWhitespace() && !open.isEmpty() && open.size() < deepestNesting) {
                takeText(open, xml.text().toString().trimmed(), xml.lineNumber());
            }
        }
    }

    [[nodiscard]] Origin origin() const {
        Origin origin;
        origin.patient.id = setting("PatientID");
        origin.patient.birthDate = parseDate(setting("DayOfBirth"), DateOrder::Unknown);
        origin.date = parseDate(setting("Date"), DateOrder::Unknown);
        return origin;
    }

    /// Adds the ipsilateral trace, and the contralateral one if that channel was recorded.
    void addTo(Recording& recording) const {
        AbrTrace contralateral = conditions();
        AbrTrace ipsilateral = contralateral;
        ipsilateral.channel.side = RecordingChannel::Side::Ipsilateral;
        if (!takeBuffers("IPSI", ipsilateral, recording.warnings)) {
            throw eclipseRefusal(m_path, m_line,
                                 Tr::tr("The waveform lacks two buffers of one length, IPSI_A_Raw and IPSI_B_Raw."));
        }
        ipsilateral.deviceMarks = marksOn(ipsilateral);
        if (const auto noise = deviceQuantity(setting("Quality/ResidualNoiseValue")); noise && noise->value > 0) {
            if (const auto unit = microvoltsPer(noise->unit)) {
                ipsilateral.deviceNoiseMicrovolts = noise->value * *unit;
            }
        }
        recording.traces.push_back(std::move(ipsilateral));

        contralateral.channel.side = RecordingChannel::Side::Contralateral;
        contralateral.name += " contra";
        if (takeBuffers("Contra", contralateral, recording.warnings) && !contralateral.microvolts.isZero(0)) {
            recording.traces.push_back(std::move(contralateral));
        }
        if (!setting("Date").isEmpty() && !recording.statedDate.isValid()) {
            recording.warnings.append(Message("date_unclear"));
        }
    }

private:
    void takeAttributes(const QXmlStreamReader& xml, const QString& prefix) {
        for (const auto& attribute : xml.attributes()) {
            m_settings.insert(prefix + attribute.name().toString(), attribute.value().toString().trimmed());
        }
    }

    /// A nested setting is named like "Burst/Frequency". Of one that is repeated as the average grows, the last counts.
    void takeText(const QStringList& open, const QString& text, qint64 line) {
        const QString parent = open.value(open.size() - 2);
        if (parent.endsWith("_Raw") && open.last() == "Value") {
            m_counts[parent].push_back(static_cast<float>(numberIn(text, "Value", line)));
        } else if (parent == "Jewetts" && open.last() == "Value") {
            m_markedSamples.emplace_back(setting("Jewetts/JewettName"), numberIn(text, "Jewetts", line));
        } else {
            m_settings.insert(open.size() == 1 ? open.last() : open.first() + '/' + open.last(), text);
        }
    }

    [[nodiscard]] QString setting(const QString& name) const {
        auto found = m_settings.find(name);
        if (found == m_settings.end()) {
            const auto nested = std::find_if(m_settings.keyBegin(), m_settings.keyEnd(),
                                             [&](const QString& key) { return key.endsWith('/' + name); });
            found = nested.base();
        }
        return found == m_settings.end() || *found == "Not defined" ? QString() : *found;
    }

    [[nodiscard]] double numberIn(const QString& text, const QString& name, qint64 line) const {
        if (const auto found = deviceQuantity(text)) {
            return found->value;
        }
        throw eclipseRefusal(m_path, line, Tr::tr("%1 is missing or not a number.").arg(quoted(name)));
    }

    [[nodiscard]] double number(const QString& name) const { return numberIn(setting(name), name, m_line); }

    /// A corner that is "None" is 0.
    [[nodiscard]] std::optional<FilterBand> filter(const QString& suffix) const {
        const QString high = setting("HighPass" + suffix);
        const QString low = setting("LowPass" + suffix);
        if (high.isEmpty() && low.isEmpty()) {
            return std::nullopt;
        }
        return FilterBand{frequencyHzIn(high).value_or(0), frequencyHzIn(low).value_or(0)};
    }

    [[nodiscard]] AbrTrace conditions() const {
        AbrTrace trace;
        trace.ear = parseEar(setting("StimuliSide"));
        trace.levelDb = number("Intensity");
        trace.name = defaultTraceName(trace);
        trace.reference = parseLevelReference(setting("SoundLevelPrefix"));
        trace.sampleRateHz = number("SampleRate");
        trace.startMs = setting("PrestimulusSamples").isEmpty() ? 0 : 0 - number("PrestimulusSamples") * trace.stepMs();
        trace.sweeps = sweepCount(deviceNumber(setting("NumberOfMeasurements")));
        trace.rateHz = deviceNumber(setting("StimulusRate"));
        trace.filter = filter("HW");
        trace.displayFilter = filter("Display");
        takeStimulus(setting("StimuliType"), frequencyHzIn(setting("Burst/Frequency")).value_or(0), trace);
        takeTransducer(setting("Transducer"), trace);
        takePolarity(setting("StimulusPolarity"), trace);
        takeMasking(setting("Masking"), trace);
        for (const char* name : {"Gain", "NumberOfRejected", "RejectionLevel", "AveragingType", "Correlation"}) {
            noteSetting(name, setting(name), trace);
        }
        noteSetting(setting("Quality/QualityType"), setting("Quality/QualityValue"), trace);
        takeOtherSettings(trace);
        return trace;
    }

    /// Most other elements describe the screen. Those on the stimulus, and on curves made from others, do not.
    void takeOtherSettings(AbrTrace& trace) const {
        static const QRegularExpression shaping("^(?!Show)(.*(Stimul|Burst|Chirp|Click|Mask|Filter|Montage|Invert).*|"
                                                "Merged|Summed|WhatCurveContains|MeasureType)$");
        static const QRegularExpression usual(R"(^(false|Not defined|Standalone|ABR\d*)$)");
        static const QStringList understood{"StimuliSide",  "StimuliType",     "StimulusPolarity",
                                            "StimulusRate", "Burst/Frequency", "Masking"};
        for (const auto& [name, value] : m_settings.asKeyValueRange()) {
            if (!name.contains(shaping) || value.contains(usual) || understood.contains(name)) {
                continue;
            }
            const bool isMaskersLevel = name.contains("Mask") && deviceQuantity(value);
            (isMaskersLevel ? noteSetting : keepApartBy)(name, value, trace);
        }
        keepApartBy("StimuliSide", trace.ear == Ear::Unknown ? setting("StimuliSide") : QString(), trace);
    }

    /// Returns false unless the channel has two buffers of one length.
    bool takeBuffers(const QString& channel, AbrTrace& trace, Messages& warnings) const {
        const std::vector<float> first = m_counts.value(channel + "_A_Raw");
        const std::vector<float> second = m_counts.value(channel + "_B_Raw");
        if (first.empty() || first.size() != second.size()) {
            return false;
        }
        // The buffers run on past the stored samples, with values that are no part of the average.
        const double stored = deviceNumber(setting("NumberOfStoredSamples")).value_or(0);
        const auto all = static_cast<double>(first.size());
        const auto size = static_cast<Eigen::Index>(stored >= 1 ? std::min(stored, all) : all);
        // A 16-bit converter of ±1.6 V, behind the amplifier.
        const double microvoltsPerCount = 1.6e6 / 32768 / std::pow(10, number("Gain") / 20);
        trace.halvesMicrovolts.resize(size, 2);
        trace.halvesMicrovolts << Eigen::VectorXf::Map(first.data(), size), Eigen::VectorXf::Map(second.data(), size);
        trace.halvesMicrovolts *= static_cast<float>(microvoltsPerCount);
        trace.microvolts = trace.halvesMicrovolts.rowwise().mean();
        if (trace.halvesMicrovolts.col(0).isZero(0) != trace.halvesMicrovolts.col(1).isZero(0)) {
            warnings.append(Message("empty_buffer", trace.name));
            trace.microvolts *= 2;
            trace.halvesMicrovolts.resize(0, 0);
        }
        return true;
    }

    /// The marks are named like "V" and "V trough", and count samples from 0.
    [[nodiscard]] std::vector<DeviceMark> marksOn(const AbrTrace& trace) const {
        QMap<QString, double> times;
        for (const auto& [name, sample] : m_markedSamples) {
            if (sample >= 0 && sample < static_cast<double>(trace.microvolts.size())) {
                times.insert(name, trace.startMs + sample * trace.stepMs());
            }
        }
        std::vector<DeviceMark> marks;
        for (const auto& [name, timeMs] : times.asKeyValueRange()) {
            if (!name.endsWith(" trough")) {
                const auto trough = times.constFind(name + " trough");
                marks.push_back({name, timeMs, trough == times.constEnd() ? std::nullopt : std::optional(*trough)});
            }
        }
        return marks;
    }

    QString m_path;
    qint64 m_line;
    QMap<QString, QString> m_settings;
    QMap<QString, std::vector<float>> m_counts;
    std::vector<std::pair<QString, double>> m_markedSamples;
};

} // namespace

bool isEclipse(const QByteArray& start) {
    return start.contains("EPxxWaveforms");
}

Recordings readEclipse(const QString& path, const ReadOptions& /*options*/, const Progress& progress) {
    Recordings recordings;
    Messages warnings;
    QXmlStreamReader xml(decodeText(readFile(path, largestTextFileBytes), path, warnings).trimmed());
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::DTD) {
            xml.raiseError(Tr::tr("It defines a document type, which no export does."));
        }
        if (xml.isStartElement() && xml.name() == u"Waveform") {
            progress.checkCancelled();
            if (const EclipseWaveform waveform(path, xml); !xml.hasError()) {
                waveform.addTo(recordingOf(recordings, waveform.origin()));
            }
        }
    }
    if (xml.error() == QXmlStreamReader::PrematureEndOfDocumentError && !recordings.empty()) {
        warnings.append(Message("waveforms_end_early"));
    } else if (xml.hasError() || recordings.empty()) {
        throw eclipseRefusal(path, xml.lineNumber(),
                             xml.hasError() ? Tr::tr("The XML is damaged: %1").arg(xml.errorString())
                                            : Tr::tr("The file holds no waveform."));
    }
    warnAll(recordings, warnings);
    return recordings;
}

} // namespace aurium
