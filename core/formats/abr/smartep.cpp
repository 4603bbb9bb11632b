#include "core/formats/abr/smartep.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/device_settings.h"
#include "core/formats/abr/table_origins.h"
#include "core/formats/text/numbers.h"

#include <algorithm>
#include <utility>

namespace aurium {
namespace {

constexpr int exportedPoints = 1024;

struct Place {
    std::size_t row = 0;
    qsizetype column = 0;
};

/// The "Data Pnt:" cell, above which the settings stand and below which the data.
std::optional<Place> findDataHeading(const TextTable& table) {
    for (std::size_t row = 0; row < std::min<std::size_t>(table.rows.size(), 60); ++row) {
        for (qsizetype column = 0; column < 3; ++column) {
            if (const QString cell = table.rows[row].cell(column); !isNumeral(cell) && titleKey(cell) == "datapnt") {
                return Place{row, column};
            }
        }
    }
    return std::nullopt;
}

class SmartEpReader {
public:
    SmartEpReader(const TextTable& table, Place heading) : m_table(table), m_numbers(table), m_heading(heading) {}

    Recordings read() {
        checkPointNumbers();
        Recordings recordings;
        const TableRow& titles = m_table.rows[m_heading.row];
        for (qsizetype column = m_heading.column + 1; column < titles.cells.size(); ++column) {
            // A trace's settings stand above its first column, and its microvolts in the second.
            if (titleKey(titles.cell(column)) == "average") {
                Origin origin;
                AbrTrace trace = readTrace(column, origin);
                recordingOf(recordings, origin).traces.push_back(std::move(trace));
            }
        }
        if (recordings.empty()) {
            throw FileError(m_table.path, titles.line, Tr::tr("No column is titled Average."), exportAgain());
        }
        if (pointCount() < exportedPoints) {
            warnAll(recordings, {Message("points_end_early", pointCount(), exportedPoints)});
        }
        return recordings;
    }

private:
    static QString exportAgain() { return Tr::tr("Export the recording from SmartEP again."); }

    [[nodiscard]] const TableRow& dataRow(Eigen::Index point) const { return m_table.rows[m_heading.row + 1 + point]; }

    /// A last row that was cut off in the middle does not count.
    [[nodiscard]] Eigen::Index pointCount() const {
        const auto rows = static_cast<Eigen::Index>(m_table.rows.size() - m_heading.row - 1);
        const bool lastIsCut = rows > 1 && dataRow(rows - 1).filledCells() < dataRow(rows - 2).filledCells();
        return lastIsCut ? rows - 1 : rows;
    }

    [[nodiscard]] double numberAt(const TableRow& row, qsizetype column) const {
        if (const auto found = m_numbers.quantity(row.cell(column))) {
            return found->value;
        }
        throw notANumber(m_table, row, column);
    }

    void checkPointNumbers() const {
        if (pointCount() < 2) {
            throw FileError(m_table.path, Tr::tr("There is no data below the settings."), exportAgain());
        }
        for (Eigen::Index point = 1; point < pointCount(); ++point) {
            if (numberAt(dataRow(point), m_heading.column) != numberAt(dataRow(point - 1), m_heading.column) + 1) {
                throw FileError(m_table.path, dataRow(point).line, Tr::tr("A data point is missing or repeated."),
                                exportAgain());
            }
        }
    }

    [[nodiscard]] const TableRow* settingRow(const QString& name) const {
        const auto end = m_table.rows.begin() + static_cast<std::ptrdiff_t>(m_heading.row);
        const auto found = std::find_if(m_table.rows.begin(), end, [&](const TableRow& row) {
            return titleKey(row.cell(m_heading.column)) == titleKey(name);
        });
        return found == end ? nullptr : &*found;
    }

    [[nodiscard]] QString setting(const QString& name, qsizetype column) const {
        const TableRow* row = settingRow(name);
        return row == nullptr ? QString() : row->cell(column);
    }

    [[nodiscard]] std::optional<double> optionalNumber(const QString& name, qsizetype column) const {
        return setting(name, column).isEmpty() ? std::nullopt : std::optional(numberAt(*settingRow(name), column));
    }

    [[nodiscard]] double requiredNumber(const QString& name, qsizetype column) const {
        const TableRow* row = settingRow(name);
        if (row == nullptr) {
            throw FileError(m_table.path, Tr::tr("The row %1 is missing.").arg(quoted(name)), exportAgain());
        }
        return numberAt(*row, column);
    }

    [[nodiscard]] Eigen::VectorXf dataColumn(qsizetype column) const {
        Eigen::VectorXf values(pointCount());
        for (Eigen::Index point = 0; point < values.size(); ++point) {
            values[point] = static_cast<float>(numberAt(dataRow(point), column));
        }
        return values;
    }

    /// Sorts the settings that readTrace() does not ask for into the origin and the trace's conditions.
    void readOtherSettings(qsizetype column, AbrTrace& trace, Origin& origin) const {
        static const QStringList asked{"filename", "ear",       "intensity",   "sweeps",
                                       "stimfreq", "smpperiod", "zeroposition"};
        for (std::size_t row = 0; row < m_heading.row; ++row) {
            const QString name = m_table.rows[row].cell(m_heading.column).remove(':').trimmed();
            const QString value = m_table.rows[row].cell(column);
            if (!name.isEmpty() && !asked.contains(titleKey(name)) && !takeOriginField(name, value, origin)) {
                noteSetting(name, value, trace);
            }
        }
        takeSmartEpSettings(trace);
    }

    AbrTrace readTrace(qsizetype column, Origin& origin) const {
        AbrTrace trace;
        trace.name = setting("File Name", column);
        trace.ear = parseEar(setting("Ear", column));
        trace.levelDb = optionalNumber("Intensity", column);
        trace.sweeps = sweepCount(optionalNumber("Sweeps", column));
        if (const auto frequencyHz = optionalNumber("Stim. Freq.", column)) {
            trace.stimulus = *frequencyHz > 0 ? Stimulus::tone(*frequencyHz) : Stimulus::click();
        }
        readOtherSettings(column, trace, origin);

        const double periodUs = requiredNumber("Smp. Period", column);
        const double firstPoint = numberAt(dataRow(0), m_heading.column);
        trace.sampleRateHz = 1e6 / periodUs;
        trace.startMs = (firstPoint - requiredNumber("Zero Position", column)) * periodUs / 1000;
        trace.microvolts = dataColumn(column + 1);
        trace.halvesMicrovolts.resize(trace.microvolts.size(), 2);
        trace.halvesMicrovolts.col(0) = dataColumn(column + 3);
        trace.halvesMicrovolts.col(1) = dataColumn(column + 5);
        return trace;
    }

    const TextTable& m_table;
    NumberReader m_numbers;
    Place m_heading;
};

} // namespace

bool isSmartEp(const TextTable& table) {
    return findDataHeading(table).has_value();
}

Recordings readSmartEp(const TextTable& table, const ReadOptions& /*options*/) {
    return SmartEpReader(table, findDataHeading(table).value_or(Place{})).read();
}

void takeSmartEpSettings(AbrTrace& trace) {
    static const QStringList harmless{"ampgain", "artifacts", "buffer", "time", "rectime"};
    for (const auto& [name, value] : std::exchange(trace.deviceSettings, {}).toStdMap()) {
        const QString key = titleKey(name);
        const auto number = deviceNumber(value);
        if (harmless.contains(key)) {
            noteSetting(name, value, trace);
        } else if (key == "channel" && value.toInt() > 0) {
            trace.channel = RecordingChannel::fromKey(value);
        } else if (key == "stimrate" && number > 0) {
            trace.rateHz = number;
        } else if ((key == "highpass" || key == "lowpass") && number) {
            FilterBand band = trace.filter.value_or(FilterBand());
            (key == "highpass" ? band.highPassHz : band.lowPassHz) = *number;
            trace.filter = band;
        } else if (key == "masking") {
            takeMasking(value, trace);
        } else {
            // Among them "Stim. Mode" and "Stimulus", whose codes are not documented.
            keepApartBy(name, value, trace);
        }
    }
}

} // namespace aurium
