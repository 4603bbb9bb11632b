#include "core/formats/abr/tdt_text.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/device_settings.h"
#include "core/formats/abr/device_text.h"
#include "core/formats/abr/tdt_record.h"

#include <map>
#include <utility>

namespace aurium {
namespace {

constexpr const char* tdtGroupTitle = "ABR Group Header";

class TdtTextReader {
public:
    explicit TdtTextReader(const QString& path) : m_text(path, Tr::tr("Export the records from BioSigRZ again.")) {}

    Recordings read(const Progress& progress) {
        while (m_next < m_text.size()) {
            const QString line = m_text.line(m_next);
            if (deviceNumber(line)) {
                progress.checkCancelled();
                readRecord();
                continue;
            }
            takeHeaderLine(line);
            ++m_next;
        }
        if (m_recordings.empty()) {
            throw m_text.refusal(Tr::tr("The file holds no waveform."));
        }
        finishGroup();
        warnAll(m_recordings, m_warnings);
        return std::move(m_recordings);
    }

private:
    void takeHeaderLine(const QString& line) {
        const QString name = line.section(':', 0, 0).trimmed();
        if (line.startsWith(tdtGroupTitle)) {
            finishGroup();
        } else if (name == "Record Number") {
            m_isInRecord = true;
            m_record.clear();
            m_variables.clear();
        } else if (m_isInRecord && line.contains('=')) {
            const QString variable = line.section('=', 0, 0).section(':', -1).trimmed();
            const QString value = line.section('=', 1);
            m_variables.push_back(
                {variable, deviceQuantity(value).value_or(Quantity()).unit, m_text.required(value, variable)});
        } else if (line.contains(':')) {
            (m_isInRecord ? m_record : m_group).insert(name, line.section(':', 1).trimmed());
        }
    }

    void finishGroup() {
        if (deviceNumber(m_group.value("Records")) > m_recordsInGroup) {
            m_warnings.append(Message("waveforms_end_early"));
        }
        m_group.clear();
        m_recordsInGroup = 0;
        m_isInRecord = false;
    }

    [[nodiscard]] double required(const QString& name) const { return m_text.required(m_record.value(name), name); }

    void readRecord() {
        if (!std::exchange(m_isInRecord, false)) {
            throw m_text.refusal(m_next, Tr::tr("There are more values than the header states."));
        }
        AbrTrace trace = tdtTrace({m_group.value("Reference #1"), m_group.value("Reference #2"), m_group.value("Memo"),
                                   m_group.value("SigGen File #1")},
                                  m_variables);
        const double points = required("No. Points");
        trace.sampleRateHz = 1000 * points / required("Aqu. Duration");
        trace.startMs = required("Onset Delay");
        trace.sweeps = sweepCount(deviceNumber(m_record.value("No. Averages")));
        // "Tue Dec 08 22:14" has no year, so it makes no date. It still tells a group of another day from the first.
        const QString day = m_group.value("Start Time").section(' ', 0, -2);
        const QString subject = m_group.value("Subject ID");
        if (m_firstDays.try_emplace(subject, day).first->second != day) {
            keepApartBy("Day", day, trace);
        }
        trace.microvolts = 1e6F * m_text.readSamples(m_next, points, m_warnings);
        ++m_recordsInGroup;
        // What is left of a record that the file's end has cut may be too short to be a trace.
        if (m_next < m_text.size() || m_recordings.empty() || spansResponse(trace)) {
            Origin origin;
            origin.patient.id = subject;
            recordingOf(m_recordings, origin).traces.push_back(std::move(trace));
        }
    }

    DeviceText m_text;
    qsizetype m_next = 0;
    QMap<QString, QString> m_group;
    QMap<QString, QString> m_record;
    std::vector<TdtVariable> m_variables;
    bool m_isInRecord = false;
    int m_recordsInGroup = 0;
    std::map<QString, QString> m_firstDays;
    Recordings m_recordings;
    Messages m_warnings;
};

} // namespace

bool isTdtText(const QByteArray& start) {
    return QString::fromUtf8(start).simplified().contains(tdtGroupTitle);
}

Recordings readTdtText(const QString& path, const ReadOptions& /*options*/, const Progress& progress) {
    return TdtTextReader(path).read(progress);
}

} // namespace aurium
