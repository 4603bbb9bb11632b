#include "core/formats/abr/bio_logic.h"

#include "core/base/tr.h"
#include "core/formats/abr/device_settings.h"
#include "core/formats/abr/device_text.h"
#include "core/formats/text/dates.h"

#include <QRegularExpression>

#include <array>

namespace aurium {
namespace {

/// With inserts, the device's own marks fit a start this much earlier than the stated one: the sound's time in the
/// tube.
constexpr double bioLogicInsertDelayMs = 0.8;

const QRegularExpression& bioLogicChannel() {
    static const QRegularExpression channel(R"((?:^|[\r\n])[\t ]*"?Chan (\d+) Bank (\d+))");
    return channel;
}

class BioLogicReader {
public:
    explicit BioLogicReader(const QString& path)
        : m_text(path, Tr::tr("Export the waveform with AEP to ASCII again.")) {}

    Recordings read() {
        Recordings recordings;
        while (readHeader()) {
            Recording& recording = recordingOf(recordings, origin());
            if (!recording.statedDate.isValid()) {
                recording.warnings.append(Message("date_unclear"));
            }
            recording.traces.push_back(readTrace(recording.warnings));
        }
        if (recordings.empty()) {
            throw m_text.refusal(Tr::tr("The file holds no waveform."));
        }
        warnAll(recordings, {});
        return recordings;
    }

private:
    /// Reads up to a channel's line. A later waveform may leave out the first lines, which then hold for it too.
    bool readHeader() {
        std::vector<QStringList> lines;
        for (; m_next < m_text.size(); ++m_next) {
            const QString line = m_text.line(m_next);
            if (line.isEmpty()) {
                continue;
            }
            if (deviceNumber(line) || lines.size() == m_lines.size()) {
                throw m_text.refusal(m_next, Tr::tr("There are more values than the header states."));
            }
            lines.push_back(QString(line).remove('"').split('\t'));
            if (line.contains(bioLogicChannel())) {
                std::copy_backward(lines.begin(), lines.end(), m_lines.end());
                ++m_next;
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] QString patientField(qsizetype index) const { return m_lines[0].value(index).trimmed(); }
    [[nodiscard]] QString epochField(qsizetype index) const { return m_lines[1].value(index).trimmed(); }
    [[nodiscard]] QString stimulusField(qsizetype index) const { return m_lines[2].value(index).trimmed(); }

    /// The dates are in the order of the computer's locale. One with AM or PM is American.
    [[nodiscard]] Origin origin() const {
        const QString tested = patientField(5).isEmpty() ? epochField(1) : patientField(5);
        DateOrder order = provenDateOrder({patientField(3), tested, epochField(1)});
        if (order == DateOrder::Unknown && (tested.endsWith("AM") || tested.endsWith("PM"))) {
            order = DateOrder::MonthFirst;
        }
        Origin origin;
        origin.patient.id = patientField(0);
        origin.patient.name = patientField(1) + ' ' + patientField(2);
        origin.patient.birthDate = parseDate(patientField(3), order);
        origin.patient.sex = parseSex(patientField(4)).value_or(Sex::Unknown);
        origin.date = parseDate(tested, order);
        return origin;
    }

    [[nodiscard]] AbrTrace conditions() const {
        AbrTrace trace;
        trace.ear = parseEar(stimulusField(0));
        keepApartBy("Ear", trace.ear == Ear::Unknown ? stimulusField(0) : QString(), trace);
        takeTransducer(stimulusField(1), trace);
        // A custom stimulus is named by its file.
        takeStimulus(stimulusField(2).section('\\', -1), 0, trace);
        takePolarity(stimulusField(3), trace);
        trace.levelDb = m_text.required(stimulusField(4), "Level");
        trace.reference = parseLevelReference(deviceQuantity(stimulusField(4)).value_or(Quantity()).unit);
        trace.rateHz = deviceNumber(stimulusField(5));
        for (qsizetype index = 6; index < m_lines[2].size(); ++index) {
            keepApartBy(QString("Stimulus field %1").arg(index + 1),
                        stimulusField(index) == "None" ? QString() : stimulusField(index), trace);
        }
        // A calculated waveform is made of others, and is no replicate of them.
        keepApartBy("Type", epochField(0), trace);
        noteSetting("Label", epochField(7), trace);
        const auto channel = bioLogicChannel().match(m_lines[3].value(0));
        trace.channel = RecordingChannel::fromKey(channel.captured(1));
        keepApartBy("Bank", channel.captured(2) == "1" ? QString() : channel.captured(2), trace);
        trace.name = defaultTraceName(trace);
        return trace;
    }

    AbrTrace readTrace(Messages& warnings) {
        AbrTrace trace = conditions();
        const double points = m_text.required(epochField(4), "Points");
        trace.sampleRateHz = 1000 * points / m_text.required(epochField(3), "Epoch");
        trace.startMs = m_text.required(epochField(5), "Start");
        if (trace.transducer == Transducer::Insert) {
            trace.startMs -= bioLogicInsertDelayMs;
            warnings.append(Message("insert_delay_taken_off", bioLogicInsertDelayMs));
        }
        // The file does not say which waves its ten marks are, so they keep their numbers.
        for (qsizetype index = 1; index < m_lines[3].size(); ++index) {
            if (const auto timeMs = deviceNumber(m_lines[3][index])) {
                trace.deviceMarks.push_back({QString::number(index), *timeMs});
            }
        }
        trace.microvolts = m_text.readSamples(m_next, points, warnings);
        return trace;
    }

    DeviceText m_text;
    qsizetype m_next = 0;
    /// The fields of the patient, the epoch, the stimulus and the channel.
    std::array<QStringList, 4> m_lines;
};

} // namespace

bool isBioLogic(const QByteArray& start) {
    return QString::fromLatin1(start).contains(bioLogicChannel());
}

Recordings readBioLogic(const QString& path, const ReadOptions& /*options*/, const Progress& /*progress*/) {
    return BioLogicReader(path).read();
}

} // namespace aurium
