#include "core/formats/abr/eaton_peabody.h"

#include "core/base/tr.h"
#include "core/formats/abr/device_settings.h"
#include "core/formats/abr/device_text.h"
#include "core/formats/text/dates.h"

#include <QRegularExpression>

#include <algorithm>

namespace aurium {
namespace {

/// The levels of a sweep, and a trace for each.
class LevelSweep {
public:
    /// `levels` and `sweeps` are lists with semicolons. A silent run has the level -Inf.
    LevelSweep(const DeviceText& text, const QString& levels, const QString& sweeps)
        : m_text(text), m_sweeps(sweeps.split(';', Qt::SkipEmptyParts)) {
        constexpr std::size_t mostLevels = 200;
        for (const QString& level : levels.split(';', Qt::SkipEmptyParts)) {
            const bool isSilent = level.trimmed().compare("-inf", Qt::CaseInsensitive) == 0;
            m_levels.push_back(isSilent ? std::nullopt : std::optional(text.required(level, "Levels")));
        }
        if (m_levels.empty() || m_levels.size() > mostLevels) {
            throw text.refusal(Tr::tr("The header lacks a list of 1 to %1 levels.").arg(mostLevels));
        }
    }

    [[nodiscard]] Eigen::Index size() const { return static_cast<Eigen::Index>(m_levels.size()); }

    /// `trace` holds what all levels share, and `microvolts` a column for each.
    [[nodiscard]] std::vector<AbrTrace> traces(AbrTrace trace, const Eigen::MatrixXf& microvolts) const {
        constexpr Eigen::Index fewestRows = 16;
        if (microvolts.rows() < fewestRows) {
            throw m_text.refusal(Tr::tr("There is no data below the settings."));
        }
        std::vector<AbrTrace> traces;
        int controls = 0;
        for (Eigen::Index column = 0; column < size(); ++column) {
            trace.levelDb = m_levels[column];
            trace.isControl = !trace.levelDb;
            trace.name = trace.isControl ? QString("Silent %1").arg(++controls) : defaultTraceName(trace);
            trace.sweeps = m_sweeps.size() == size() ? sweepCount(deviceNumber(m_sweeps[column])) : trace.sweeps;
            trace.microvolts = microvolts.col(column);
            traces.push_back(trace);
        }
        return traces;
    }

private:
    const DeviceText& m_text;
    QStringList m_sweeps;
    std::vector<std::optional<double>> m_levels;
};

DeviceText cftsText(const QString& path) {
    return {path, Tr::tr("Copy the file from the recording system again.")};
}

/// Returns the index of the line that ends the header.
qsizetype cftsDataLine(const DeviceText& text, const QString& start) {
    const qsizetype index = text.find(start);
    if (index < 0) {
        throw text.refusal(Tr::tr("There is no data below the settings."));
    }
    return index;
}

AbrTrace laboratoryTrace() {
    AbrTrace trace;
    trace.reference = LevelReference::Spl;
    trace.species = Species::Animal;
    return trace;
}

/// CFTS writes the month first.
QDate cftsDate(const QString& text) {
    const QDate date = parseDate(text, DateOrder::MonthFirst);
    return date.isValid() ? date : parseDate(text, DateOrder::DayFirst);
}

/// Where the masker's level was swept, the list of levels is not the stimulus's.
void takeLevelsAsMaskers(std::vector<AbrTrace>& traces) {
    for (AbrTrace& trace : traces) {
        keepApartBy("Masker level", trace.levelDb ? QString::number(*trace.levelDb) : "off", trace);
        trace.name = "Masker " + trace.otherSettings["Masker level"];
        trace.levelDb.reset();
        trace.isControl = false;
    }
}

/// Older files do not say what was swept. In a masker's sweep the silent runs are the unmasked ones, and so the
/// largest.
void warnOfMaskerSweep(Recording& recording) {
    const auto& traces = recording.traces;
    const AbrTrace& loudest =
        *std::max_element(traces.begin(), traces.end(),
                          [](const AbrTrace& one, const AbrTrace& other) { return one.levelDb < other.levelDb; });
    // Noise alone differs far less between runs of one sweep.
    constexpr double clearlyLarger = 2;
    if (std::any_of(traces.begin(), traces.end(), [&](const AbrTrace& trace) {
            return trace.isControl &&
                   standardDeviation(trace.microvolts) > clearlyLarger * standardDeviation(loudest.microvolts);
        })) {
        recording.warnings.append(Message("levels_may_be_maskers"));
    }
}

using Cfts3Settings = QMap<QString, QString>;

Cfts3Settings cfts3Settings(const DeviceText& text, qsizetype end) {
    Cfts3Settings settings;
    for (qsizetype index = 0; index < end; ++index) {
        if (const QString line = text.line(index); line.contains('=')) {
            settings.insert(line.section('=', 0, 0).trimmed(), line.section('=', 1).trimmed());
        }
    }
    return settings;
}

/// Takes what all levels share out of the settings.
AbrTrace cfts3Conditions(const DeviceText& text, Cfts3Settings settings) {
    AbrTrace trace = text.line(0).contains("Eclipse") ? AbrTrace() : laboratoryTrace();
    const auto either = [&](const char* name, const char* olderName) {
        const QString older = settings.take(olderName);
        return settings.contains(name) ? settings.take(name) : older;
    };
    trace.sampleRateHz = text.required(either("Response.Fs (Hz)", "Response.Sampling rate (Hz)"), "Response.Fs (Hz)");
    trace.sweeps = sweepCount(deviceNumber(settings.take("Response.Averages")));
    trace.rateHz = deviceNumber(settings.take("Stimulus.Rep rate (/sec)"));
    const QString destination = settings.take("Stimulus.Destination");
    trace.ear = parseEar(destination);
    keepApartBy("Stimulus.Destination", trace.ear == Ear::Unknown ? destination : QString(), trace);
    if (settings.take("Stimulus.Alternate Polarity").compare("true", Qt::CaseInsensitive) == 0) {
        trace.polarity = Polarity::Alternating;
    }
    const QString frequency = either("Frequency (kHz)", "Stimulus.Frequency (kHz)");
    const QString waveform = settings.take("Stimulus.Waveform");
    const auto kilohertz = deviceNumber(frequency);
    takeStimulus(waveform.isEmpty() && !kilohertz ? frequency : waveform, 1000 * kilohertz.value_or(0), trace);

    static const QRegularExpression harmless(
        R"(^(Response\.(Gain|Window)|Stimulus\.(Fs|Frame)|Reject|CFTS|Threshold))");
    static const QRegularExpression shaping(R"(^(Stimulus|Mask)|Filter)", QRegularExpression::CaseInsensitiveOption);
    for (const auto& [name, value] : settings.asKeyValueRange()) {
        if (name.contains(harmless)) {
            noteSetting(name, value, trace);
        } else if (name.contains(shaping)) {
            keepApartBy(name, value, trace);
        }
    }
    return trace;
}

/// The responses follow the times, if there are any. The CM_ columns after them hold the cochlear microphonic.
std::vector<Eigen::Index> cfts3ResponseColumns(const QStringList& titles, Eigen::Index levels) {
    std::vector<Eigen::Index> columns;
    for (Eigen::Index column = 0; column < titles.size(); ++column) {
        if (!titles[column].startsWith("time", Qt::CaseInsensitive) &&
            !titles[column].startsWith("CM", Qt::CaseInsensitive)) {
            columns.push_back(column);
        }
    }
    if (titles.size() == 2 * levels + 1 && static_cast<Eigen::Index>(columns.size()) > levels) {
        columns.resize(levels);
    }
    return columns;
}

} // namespace

bool isEatonPeabody(const QByteArray& start) {
    return start.contains(":RUN-") && start.contains("SW EAR");
}

Recording readEatonPeabody(const QString& path, const ReadOptions& /*options*/, const Progress& /*progress*/) {
    const DeviceText text = cftsText(path);
    const qsizetype data = cftsDataLine(text, ":DATA");
    QString header;
    for (qsizetype index = 0; index < data; ++index) {
        header += text.line(index) + '\n';
    }
    // `name` is a pattern. A value ends with its cell or its line.
    const auto field = [&](const QString& name) {
        return QRegularExpression("(?:^|[:\\t\\n]) *" + name + ":([^\\t\\n]*)").match(header).captured(1).trimmed();
    };
    const LevelSweep sweep(text, field("LEVELS"), field("Avgs"));

    AbrTrace trace = laboratoryTrace();
    trace.ear = parseEar(field("SW EAR"));
    const auto kilohertz = deviceNumber(field("SW FREQ"));
    takeStimulus(kilohertz ? QString() : field("SW FREQ"), 1000 * kilohertz.value_or(0), trace);
    trace.sampleRateHz = 1e6 / text.required(field("SAMPLE[^:]*"), "SAMPLE");
    trace.rateHz = deviceNumber(field("REP RATE[^:]*"));
    trace.sweeps = sweepCount(deviceNumber(field("# AVERAGES")));
    keepApartBy("Driver", field("DRIVER"), trace);
    keepApartBy("Masker dB", deviceNumber(field("MASKER dB")) == 0 ? QString() : field("MASKER dB"), trace);

    Recording recording;
    const Eigen::MatrixXf values = text.readRows(data + 1, sweep.size(), recording.warnings);
    recording.traces = sweep.traces(trace, values.topRows(values.rows() / 2));
    if (field("Vary signal level").compare("false", Qt::CaseInsensitive) == 0) {
        takeLevelsAsMaskers(recording.traces);
    }
    warnOfMaskerSweep(recording);
    recording.warnings.append(Message("first_half_of_rows", values.rows() / 2, values.rows()));
    recording.statedDate = cftsDate(QRegularExpression(R"(\t(\d+[/.]\d+[/.]\d{4})\s)").match(header).captured(1));
    return recording;
}

bool isCfts3(const QByteArray& start) {
    static const QRegularExpression title(R"(^\W*\[(FAST|STANDARD|IHS|Eclipse|CUSTOM) ABR\])");
    return QString::fromLatin1(start.left(64)).contains(title);
}

Recording readCfts3(const QString& path, const ReadOptions& /*options*/, const Progress& /*progress*/) {
    const DeviceText text = cftsText(path);
    qsizetype titleLine = cftsDataLine(text, "[DATA]") + 1;
    const Cfts3Settings settings = cfts3Settings(text, titleLine);
    const LevelSweep sweep(text, settings["Levels"], settings["Avgs"]);
    while (titleLine < text.size() && text.line(titleLine).isEmpty()) {
        ++titleLine;
    }
    const QStringList titles = text.line(titleLine).split('\t', Qt::SkipEmptyParts);
    const auto columns = cfts3ResponseColumns(titles, sweep.size());
    if (static_cast<Eigen::Index>(columns.size()) != sweep.size()) {
        throw text.refusal(
            titleLine, Tr::tr("The row has %1 values, but there are %2 levels.").arg(columns.size()).arg(sweep.size()));
    }

    Recording recording;
    AbrTrace trace = cfts3Conditions(text, settings);
    const Eigen::MatrixXf values = text.readRows(titleLine + 1, titles.size(), recording.warnings);
    // SmartEP keeps this many points, the first half of them before the stimulus. Only later converters drop that half.
    constexpr Eigen::Index smartEpPoints = 1024;
    if (columns.front() > 0 && values.rows() > 0) {
        trace.startMs = values(0, 0);
    } else if (text.line(0).contains("IHS") && values.rows() == smartEpPoints) {
        trace.startMs = -0.5 * smartEpPoints * trace.stepMs();
        recording.warnings.append(Message("stimulus_in_the_middle", smartEpPoints));
    }
    recording.traces = sweep.traces(trace, values(Eigen::all, columns));
    warnOfMaskerSweep(recording);
    recording.statedDate = cftsDate(settings["Date"]);
    // CFTS names a file after its subject.
    static const QRegularExpression subject(R"(([^\\/]+)-ABR-[^\\/]*$)");
    recording.statedPatient.id = subject.match(settings["Path"]).captured(1);
    return recording;
}

} // namespace aurium
