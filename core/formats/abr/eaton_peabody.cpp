#include "core/formats/abr/eaton_peabody.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/text/numbers.h"

#include <QRegularExpression>

namespace aurium {
namespace {

class CftsHeader {
public:
    CftsHeader(QString path, QString text) : m_path(std::move(path)), m_text(std::move(text)) {}

    /// `name` is a pattern. A value ends with its cell or its line.
    [[nodiscard]] QString field(const QString& name) const {
        return QRegularExpression("(?:^|[:\\t\\n]) *" + name + ":([^\\t\\n]*)").match(m_text).captured(1).trimmed();
    }

    [[nodiscard]] std::optional<double> number(const QString& name) const { return anyDecimal(field(name)); }

    [[nodiscard]] std::vector<double> list(const QString& name) const {
        std::vector<double> values;
        for (const QString& part : field(name).split(';', Qt::SkipEmptyParts)) {
            values.push_back(required(anyDecimal(part), name));
        }
        return values;
    }

    [[nodiscard]] double required(std::optional<double> value, const QString& name) const {
        if (!value) {
            throw FileError(m_path, Tr::tr("The header has no number for %1.").arg(quoted(name)), copyAgain());
        }
        return *value;
    }

    static std::optional<double> anyDecimal(QString text) {
        return NumberReader().number(text.replace(',', '.').trimmed());
    }
    static QString copyAgain() { return Tr::tr("Copy the file from the recording system again."); }

private:
    QString m_path;
    QString m_text;
};

/// A column per level.
Eigen::MatrixXf readCftsData(const QString& path, const QStringList& lines, int firstLine, Eigen::Index levels,
                             Messages& warnings) {
    Eigen::MatrixXf values(std::min<qsizetype>(lines.size(), mostTableRows), levels);
    Eigen::Index rows = 0;
    for (int line = 0; line < lines.size(); ++line) {
        const QStringList cells = lines[line].simplified().split(' ', Qt::SkipEmptyParts);
        if (cells.isEmpty()) {
            continue;
        }
        if (cells.size() < levels && line + 1 == lines.size()) {
            warnings.append(Message("ends_within_row"));
            break;
        }
        const auto refusal = [&](const QString& cause) {
            return FileError(path, firstLine + line, cause, CftsHeader::copyAgain());
        };
        if (cells.size() != levels || rows == values.rows()) {
            throw refusal(Tr::tr("The row has %1 values, but there are %2 levels.").arg(cells.size()).arg(levels));
        }
        for (Eigen::Index level = 0; level < levels; ++level) {
            const auto value = CftsHeader::anyDecimal(cells[level]);
            if (!value) {
                throw refusal(Tr::tr("%1 is not a number.").arg(quoted(cells[level])));
            }
            values(rows, level) = static_cast<float>(*value);
        }
        ++rows;
    }
    return values.topRows(rows);
}

} // namespace

bool isEatonPeabody(const QByteArray& start) {
    return start.contains(":RUN-") && start.contains("SW EAR");
}

Recording readEatonPeabody(const QString& path, const ReadOptions& /*options*/, const Progress& /*progress*/) {
    constexpr std::size_t mostLevels = 200;
    constexpr Eigen::Index fewestRows = 32;
    // The format's own encoding is Latin-1, so guessing that is no news.
    Messages guesses;
    const QString text = decodeText(readFile(path, largestTextFileBytes), path, guesses);
    const qsizetype data = text.indexOf("\n:DATA");
    const CftsHeader header(path, text.left(data));
    const std::vector<double> levels = header.list("LEVELS");
    if (data < 0 || levels.empty() || levels.size() > mostLevels) {
        throw FileError(path, Tr::tr("The header lacks :DATA, or a :LEVELS: line with 1 to %1 levels.").arg(mostLevels),
                        CftsHeader::copyAgain());
    }
    Recording recording;
    const Eigen::MatrixXf values =
        readCftsData(path, text.mid(data + 1).split('\n').mid(1), static_cast<int>(text.left(data).count('\n')) + 3,
                     static_cast<Eigen::Index>(levels.size()), recording.warnings);
    if (values.rows() < fewestRows) {
        throw FileError(path, Tr::tr("There is no data below the settings."), CftsHeader::copyAgain());
    }
    recording.warnings.append(Message("first_half_of_rows", values.rows() / 2, values.rows()));
    recording.statedDate =
        QDate::fromString(QRegularExpression(R"(\t(\d+/\d+/\d{4})\t)").match(text.left(data)).captured(1), "M/d/yyyy");

    AbrTrace trace;
    trace.ear = parseEar(header.field("SW EAR"));
    const auto kilohertz = header.number("SW FREQ");
    trace.stimulus = kilohertz > 0 ? Stimulus::tone(1000 * *kilohertz) : parseStimulus(header.field("SW FREQ"));
    trace.sampleRateHz = 1e6 / header.required(header.number("SAMPLE[^:]*"), "SAMPLE");
    trace.reference = LevelReference::Spl;
    trace.species = Species::Animal;
    trace.rateHz = header.number("REP RATE[^:]*");
    const std::vector<double> sweeps = header.list("Avgs");
    for (std::size_t level = 0; level < levels.size(); ++level) {
        const double count = sweeps.size() == levels.size() ? sweeps[level] : header.number("# AVERAGES").value_or(0);
        trace.sweeps = count >= 1 && count < 1e9 ? std::optional(static_cast<int>(count)) : std::nullopt;
        trace.levelDb = levels[level];
        trace.name = defaultTraceName(trace);
        trace.microvolts = values.col(static_cast<Eigen::Index>(level)).head(values.rows() / 2);
        recording.traces.push_back(trace);
    }
    return recording;
}

} // namespace aurium
