#include "core/formats/abr/biosig_rz.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/text/numbers.h"
#include <QRegularExpression>

namespace aurium {
namespace {

const TableRow* findBioSigHeader(const TextTable& table) {
    for (std::size_t row = 0; row < std::min<std::size_t>(table.rows.size(), 20); ++row) {
        const QStringList& cells = table.rows[row].cells;
        if (std::any_of(cells.begin(), cells.end(), [](const QString& cell) { return titleKey(cell) == "sampper"; })) {
            return &table.rows[row];
        }
    }
    return nullptr;
}

class BioSigReader {
public:
    BioSigReader(const TextTable& table, const TableRow& header) : m_table(table), m_header(header), m_numbers(table) {
        std::transform(header.cells.begin(), header.cells.end(), std::back_inserter(m_titles), titleKey);
        m_data = m_titles.indexOf(QRegularExpression("data.?v"));
        if (m_data < 0) {
            throw missing("Data(uv)");
        }
    }

    Recording read() {
        Recording recording;
        QStringList subjects;
        for (const TableRow& row : m_table.rows) {
            if (row.line > m_header.line && row.cells != m_header.cells) {
                recording.traces.push_back(readTrace(row, recording.warnings));
                subjects.append(row.cell(columnOf("Sub. ID")));
            }
        }
        subjects.removeDuplicates();
        if (subjects.size() != 1) {
            throw FileError(m_table.path,
                            Tr::tr("The file holds %n subject(s), and a recording is of one.", nullptr,
                                   static_cast<int>(subjects.size())),
                            Tr::tr("Export each subject's records from BioSigRZ by themselves."));
        }
        recording.statedPatient.id = subjects.front();
        return recording;
    }

private:
    static QString exportAgain() { return Tr::tr("Export the records from BioSigRZ again."); }

    [[nodiscard]] FileError missing(const QString& title) const {
        return {m_table.path, m_header.line, Tr::tr("The column %1 is missing.").arg(quoted(title)), exportAgain()};
    }

    [[nodiscard]] qsizetype columnOf(const QString& title) const { return m_titles.indexOf(titleKey(title)); }

    [[nodiscard]] double numberAt(const TableRow& row, qsizetype column) const {
        if (const auto found = m_numbers.quantity(row.cell(column))) {
            return found->value;
        }
        throw notANumber(m_table, row, column);
    }

    [[nodiscard]] double required(const TableRow& row, const QString& title) const {
        if (columnOf(title) < 0) {
            throw missing(title);
        }
        return numberAt(row, columnOf(title));
    }

    [[nodiscard]] double orZero(const TableRow& row, const QString& title) const {
        return row.cell(columnOf(title)).isEmpty() ? 0 : required(row, title);
    }

    [[nodiscard]] AbrTrace readTrace(const TableRow& row, Messages& warnings) const {
        AbrTrace trace;
        trace.levelDb = required(row, "Level(dB)");
        trace.sampleRateHz = 1e6 / required(row, "Samp. Per.");
        trace.startMs = orZero(row, "O.S. Time");
        const double hz = orZero(row, "Freq(Hz)");
        trace.stimulus = hz > 0 ? Stimulus::tone(hz) : parseTraceTitle(row.cell(columnOf("Sub. Ref-1"))).stimulus;
        trace.name = (defaultTraceName(trace) + ' ' + trace.stimulus.key()).trimmed();
        if (const double sweeps = orZero(row, "No. Avgs"); sweeps >= 1 && sweeps < 1e9) {
            trace.sweeps = static_cast<int>(sweeps);
        }
        trace.reference = LevelReference::Spl;
        trace.species = Species::Animal;
        trace.channel = RecordingChannel::fromKey(row.cell(columnOf("Chan")));

        // The cell under the unit is usually empty.
        const qsizetype first = m_data + (row.cell(m_data).isEmpty() ? 1 : 0);
        qsizetype end = row.cells.size();
        while (end > first && row.cell(end - 1).isEmpty()) {
            --end;
        }
        const double stated = required(row, "No. Samps.");
        const auto count = static_cast<Eigen::Index>(std::max(std::min(stated, static_cast<double>(end - first)), 0.0));
        if (static_cast<double>(count) < stated) {
            warnings.append(Message("row_ends_early", row.line, count, stated));
        }
        const double unit = microvoltsPer(m_titles[m_data].mid(4)).value_or(1);
        trace.microvolts.resize(count);
        for (Eigen::Index sample = 0; sample < count; ++sample) {
            trace.microvolts[sample] = static_cast<float>(unit * numberAt(row, first + sample));
        }
        return trace;
    }

    const TextTable& m_table;
    const TableRow& m_header;
    NumberReader m_numbers;
    QStringList m_titles;
    qsizetype m_data = 0;
};

} // namespace

bool isBioSigRz(const TextTable& table) {
    return findBioSigHeader(table) != nullptr;
}

Recording readBioSigRz(const TextTable& table, const ReadOptions& /*options*/) {
    return BioSigReader(table, *findBioSigHeader(table)).read();
}

} // namespace aurium
