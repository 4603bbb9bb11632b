#include "core/formats/abr/eclipse.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/text/numbers.h"

#include <QXmlStreamReader>

namespace aurium {
namespace {

/// One Waveform element: its settings, be they attributes or children, and its two buffers.
struct EclipseWaveform {
    QString path;
    int line = 0;
    QMap<QString, QString> settings = {};
    std::array<std::vector<float>, 2> counts = {};

    [[nodiscard]] FileError refusal(const QString& cause, int at) const {
        return {path, at, cause, Tr::tr("Export the session from Eclipse again.")};
    }

    [[nodiscard]] double numberIn(QString text, const QString& name, int at) const {
        if (const auto found = NumberReader().quantity(text.replace(',', '.').trimmed())) {
            return found->value;
        }
        throw refusal(Tr::tr("%1 is missing or not a number.").arg(quoted(name)), at);
    }

    [[nodiscard]] double number(const QString& name) const { return numberIn(settings.value(name), name, line); }

    /// Reads on to the element's end.
    void read(QXmlStreamReader& xml) {
        for (const auto& attribute : xml.attributes()) {
            settings.insert(attribute.name().toString(), attribute.value().toString());
        }
        QStringList open;
        while (!xml.atEnd() && (xml.readNext() != QXmlStreamReader::EndElement || !open.isEmpty())) {
            if (xml.isStartElement()) {
                open.append(xml.name().toString());
            } else if (xml.isEndElement()) {
                open.removeLast();
            } else if (xml.isCharacters() && !xml.isWhitespace() && !open.isEmpty()) {
                take(open, xml.text().toString().trimmed(), static_cast<int>(xml.lineNumber()));
            }
        }
    }

    void take(const QStringList& open, const QString& text, int at) {
        const auto buffer = QStringList{"IPSI_A_Raw", "IPSI_B_Raw"}.indexOf(open.value(open.size() - 2));
        if (buffer >= 0 && open.last() == "Value") {
            counts.at(buffer).push_back(static_cast<float>(numberIn(text, "Value", at)));
        } else if (open.size() == 1 || !settings.contains(open.last())) {
            settings.insert(open.last(), text);
        }
    }

    [[nodiscard]] AbrTrace trace(Messages& warnings) const {
        const auto size = static_cast<Eigen::Index>(counts[0].size());
        if (size == 0 || counts[1].size() != counts[0].size()) {
            throw refusal(Tr::tr("The waveform lacks two buffers of one length, IPSI_A_Raw and IPSI_B_Raw."), line);
        }
        AbrTrace trace;
        trace.ear = parseEar(settings.value("StimuliSide"));
        trace.levelDb = number("Intensity");
        trace.sampleRateHz = number("SampleRate");
        trace.startMs = settings.contains("PrestimulusSamples") ? -number("PrestimulusSamples") * trace.stepMs() : 0;
        trace.stimulus = parseStimulus(settings.value("StimuliType"));
        trace.name = defaultTraceName(trace);
        trace.deviceSettings = {{QT_TRANSLATE_NOOP("aurium::Tr", "Gain (dB)"), settings.value("Gain")}};

        const double microvoltsPerCount = 1.6e6 / 32768 / std::pow(10, number("Gain") / 20);
        trace.halvesMicrovolts.resize(size, 2);
        trace.halvesMicrovolts << Eigen::VectorXf::Map(counts[0].data(), size),
            Eigen::VectorXf::Map(counts[1].data(), size);
        trace.halvesMicrovolts *= static_cast<float>(microvoltsPerCount);
        trace.microvolts = trace.halvesMicrovolts.rowwise().mean();
        if (trace.halvesMicrovolts.col(0).isZero(0) != trace.halvesMicrovolts.col(1).isZero(0)) {
            warnings.append(Message("empty_buffer", trace.name));
            trace.microvolts *= 2;
            trace.halvesMicrovolts.resize(0, 0);
        }
        return trace;
    }
};

} // namespace

bool isEclipse(const QByteArray& start) {
    return start.contains("EPxxWaveforms");
}

Recording readEclipse(const QString& path, const ReadOptions& /*options*/, const Progress& progress) {
    Recording recording;
    QXmlStreamReader xml(decodeText(readFile(path, largestTextFileBytes), path, recording.warnings).trimmed());
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::DTD) {
            xml.raiseError(Tr::tr("It defines a document type, which no export does."));
        }
        if (xml.isStartElement() && xml.name() == u"Waveform") {
            progress.checkCancelled();
            EclipseWaveform waveform{path, static_cast<int>(xml.lineNumber())};
            if (waveform.read(xml); !xml.hasError()) {
                recording.traces.push_back(waveform.trace(recording.warnings));
                recording.statedPatient.id = waveform.settings.value("PatientID");
            }
        }
    }
    if (xml.error() == QXmlStreamReader::PrematureEndOfDocumentError && !recording.traces.empty()) {
        recording.warnings.append(Message("waveforms_end_early"));
    } else if (xml.hasError() || recording.traces.empty()) {
        throw EclipseWaveform{path}.refusal(xml.hasError() ? Tr::tr("The XML is damaged: %1").arg(xml.errorString())
                                                           : Tr::tr("The file holds no waveform."),
                                            static_cast<int>(xml.lineNumber()));
    }
    recording.warnings.append(Message("eclipse_untried"));
    return recording;
}

} // namespace aurium
