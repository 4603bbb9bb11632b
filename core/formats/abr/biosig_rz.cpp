#include "core/formats/abr/biosig_rz.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/device_settings.h"
#include "core/formats/abr/tdt_record.h"
#include "core/formats/text/numbers.h"

#include <QRegularExpression>

namespace aurium {
namespace {

const TableRow* findBioSigHeader(const TextTable& table) {
    for (std::size_t row = 0; row < std::min<std::size_t>(table.rows.size(), 20); ++row) {
        const QStringList& cells = table.rows[row].cells;
        if (std::any_of(cells.begin(), cells.end(),
                        [](const QString& cell) { return !isNumeral(cell) && titleKey(cell) == "sampper"; })) {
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

    Recordings read() {
        Recordings recordings;
        TdtCalendar calendar;
        for (const TableRow& row : m_table.rows) {
            if (row.line <= m_header.line || row.cells == m_header.cells) {
                continue;
            }
            const Origin origin = calendar.originOf(row.cell(columnOf("Sub. ID")),
                                                    m_numbers.number(row.cell(columnOf("Time"))).value_or(0));
            Recording& recording = recordingOf(recordings, origin);
            recording.traces.push_back(readTrace(row, recording.warnings));
        }
        if (recordings.empty()) {
            throw FileError(m_table.path, Tr::tr("The file holds no waveform."), exportAgain());
        }
        return recordings;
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

    /// They stand between the memo and the cursors, titled like "Level(dB)".
    [[nodiscard]] std::vector<TdtVariable> variablesOf(const TableRow& row) const {
        static const QRegularExpression titled(R"(^(?![TV]\d+ ?\()([^(]+)\((.*)\)$)");
        std::vector<TdtVariable> variables;
        for (qsizetype column = 0; column < m_data; ++column) {
            if (const auto title = titled.match(m_header.cell(column));
                title.hasMatch() && !row.cell(column).isEmpty()) {
                variables.push_back({title.captured(1).trimmed(), title.captured(2), numberAt(row, column)});
            }
        }
        return variables;
    }

    /// The file does not say which waves its cursors stand on, so they keep their titles. One not placed is at -1.
    [[nodiscard]] std::vector<DeviceMark> cursorsOf(const TableRow& row) const {
        constexpr int cursors = 10;
        std::vector<DeviceMark> marks;
        for (int cursor = 1; cursor <= cursors; ++cursor) {
            const QString title = QString("T%1").arg(cursor);
            if (const auto timeMs = m_numbers.number(row.cell(columnOf(title + "(ms)"))); timeMs && *timeMs > 0) {
                marks.push_back({title, *timeMs});
            }
        }
        return marks;
    }

    [[nodiscard]] AbrTrace readTrace(const TableRow& row, Messages& warnings) const {
        const auto text = [&](const char* title) { return row.cell(columnOf(title)); };
        AbrTrace trace = tdtTrace({text("Sub. Ref-1"), text("Sub. Ref-2"), text("Sub. Memo")}, variablesOf(row));
        trace.levelDb = required(row, "Level(dB)");
        trace.sampleRateHz = 1e6 / required(row, "Samp. Per.");
        trace.startMs = orZero(row, "O.S. Time");
        trace.sweeps = sweepCount(orZero(row, "No. Avgs"));
        trace.channel = RecordingChannel::fromKey(text("Chan"));
        trace.deviceMarks = cursorsOf(row);
        noteSetting("Gain", text("Gain"), trace);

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

Recordings readBioSigRz(const TextTable& table, const ReadOptions& /*options*/) {
    return BioSigReader(table, *findBioSigHeader(table)).read();
}

} // namespace aurium
