#include "core/formats/cohort/cohort_sheet.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/table_conditions.h"
#include "core/formats/abr/trace_fields.h"
#include "core/formats/cohort/detail_columns.h"
#include "core/formats/text/csv_writer.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/workbook.h"
#include "core/recording/cohort.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace aurium {
namespace {

/// These titles may also be the user's own, as an EEG's "reference" is. So their cells are never refused, and are kept
/// among the other columns too.
std::optional<TraceField> conditionColumn(const QString& title) {
    static const QMap<QString, TraceField> fields{{"reference", TraceField::Reference},
                                                  {"levelreference", TraceField::Reference},
                                                  {"frequency", TraceField::Frequency},
                                                  {"frequencyhz", TraceField::Frequency},
                                                  {"frequencykhz", TraceField::Frequency},
                                                  {"stimulusfrequency", TraceField::Frequency},
                                                  {"transducer", TraceField::Transducer},
                                                  {"conduction", TraceField::Transducer},
                                                  {"masked", TraceField::Masked},
                                                  {"masking", TraceField::Masked},
                                                  {"rate", TraceField::Rate},
                                                  {"ratehz", TraceField::Rate},
                                                  {"stimulusrate", TraceField::Rate},
                                                  {"polarity", TraceField::Polarity},
                                                  {"channel", TraceField::Channel},
                                                  {"control", TraceField::Control},
                                                  {"controlrun", TraceField::Control},
                                                  {"species", TraceField::Species}};
    const auto found = fields.find(titleKey(title));
    return found == fields.end() ? std::nullopt : std::optional(*found);
}

/// Copies the field, and whatever else the cell names that is still open.
void takeStatement(TraceField field, const AbrTrace& cell, AbrTrace& stated) {
    for (const TraceField named : allTraceFields) {
        if (isStated(named, cell) && (named == field || !isStated(named, stated))) {
            if (named != TraceField::Frequency) {
                copyField(named, cell, stated);
            } else if (stated.stimulus.kind != Stimulus::Kind::Click && stated.stimulus.kind != Stimulus::Kind::Other) {
                // A frequency alone may be a tone's or a chirp's.
                stated.stimulus.frequencyHz = cell.stimulus.frequencyHz;
            }
        }
    }
}

/// The column that a title stands for, or empty for a column of the user's own.
QString sheetColumn(const QString& title) {
    static const QMap<QString, QStringList> spellings{
        {"patient", {"patient", "patientid", "subject", "subjectid", "participantid"}},
        {"file", {"file", "filename", "filepath", "path"}},
        {"sheet", {"sheet", "worksheet"}},
        {"label", {"label"}},
        {"ear", {"ear"}},
        {"level", {"level", "leveldb"}},
        {"stimulus", {"stimulus"}},
        {"task", {"task"}},
        {"target", {"target"}},
        {"standard", {"standard"}},
        {"date", {"date", "visitdate"}},
        {"name", {"name", "patientname"}},
        {"birth_date", {"birthdate", "dateofbirth", "dob"}},
        {"age", {"age", "ageyears"}},
        {"sex", {"sex", "gender"}},
        {"simulated", {"simulated"}},
    };
    const QString key = titleKey(title);
    for (const auto& [column, keys] : spellings.asKeyValueRange()) {
        if (keys.contains(key)) {
            return column;
        }
    }
    return {};
}

std::optional<std::size_t> findSheetHeader(const TextTable& table) {
    for (std::size_t row = 0; row < std::min<std::size_t>(table.rows.size(), 100); ++row) {
        QStringList columns;
        for (const QString& title : table.rows[row].cells.mid(0, 200)) {
            if (!isNumeral(title)) {
                columns.append(sheetColumn(title));
            }
        }
        if (columns.contains("patient") && columns.contains("file")) {
            return row;
        }
    }
    return std::nullopt;
}

class SheetReader {
public:
    SheetReader(const TextTable& table, std::size_t header)
        : m_table(table), m_header(header), m_titles(table.rows[header]), m_numbers(table),
          m_folder(QFileInfo(table.path).dir()) {
        for (qsizetype column = 0; column < m_titles.cells.size(); ++column) {
            const QString known = sheetColumn(m_titles.cell(column));
            if (known.isEmpty()) {
                m_otherColumns.push_back(column);
                if (const auto field = conditionColumn(m_titles.cell(column))) {
                    m_conditionColumns.emplace(*field, column);
                }
            } else if (m_columns.contains(known)) {
                throw FileError(table.path, m_titles.line, Tr::tr("Two columns stand for %1.").arg(quoted(known)),
                                Tr::tr("Rename or remove one of them."));
            } else {
                m_columns.insert(known, column);
            }
        }
    }

    CohortSheet read(DateOrder givenOrder) {
        const auto body = m_table.rows.begin() + static_cast<std::ptrdiff_t>(m_header) + 1;
        if (body == m_table.rows.end() || m_table.rows.end() - body > mostTableRows) {
            throw FileError(m_table.path,
                            Tr::tr("A cohort sheet has from 1 to %L1 rows below its titles.").arg(mostTableRows),
                            Tr::tr("Give it a row per recording, or split it."));
        }
        QStringList dates;
        std::for_each(body, m_table.rows.end(),
                      [&](const TableRow& row) { dates << text(row, "date") << text(row, "birth_date"); });
        m_dateOrder = givenOrder == DateOrder::Unknown ? provenDateOrder(dates) : givenOrder;

        CohortSheet sheet{{}, {}, m_table.warnings};
        if (const auto open = std::find_if(dates.begin(), dates.end(), isAmbiguousDate);
            open != dates.end() && m_dateOrder == DateOrder::Unknown) {
            sheet.openDate = *open;
        }
        DetailColumns details(m_titles, m_numbers);
        std::for_each(body, m_table.rows.end(), [&](const TableRow& row) {
            try {
                const TableRow sound = withoutErrorCells(row, sheet.warnings);
                sheet.rows.push_back(readRow(sound));
                sheet.rows.back().details = details.read(sound);
            } catch (const FileError& error) {
                sheet.problems.append(error.message());
            }
        });
        sheet.warnings += doubtsAbout(sheet.rows) + details.warnings();
        return sheet;
    }

private:
    [[nodiscard]] QString text(const TableRow& row, const QString& column) const {
        const QString cell = tidyName(withoutFormulaGuard(row.cell(m_columns.value(column, -1))));
        // An id or a name is taken as it stands.
        return isMissingValue(cell) && column != "patient" && column != "name" ? QString() : cell;
    }

    /// One of a few set words, which an East Asian keyboard may have typed in full-width letters.
    [[nodiscard]] QString word(const TableRow& row, const QString& column) const {
        return text(row, column).normalized(QString::NormalizationForm_KC).toLower();
    }

    [[nodiscard]] FileError badCell(const TableRow& row, const QString& column, const QString& remedy) const {
        return {m_table.path, row.line,
                text(row, column).isEmpty()
                    ? Tr::tr("The column %1 is empty.").arg(quoted(column))
                    : Tr::tr("%1 does not fit the column %2.").arg(quoted(text(row, column)), quoted(column)),
                remedy};
    }

    /// Ids, labels and names are shown on one line and compared letter by letter.
    [[nodiscard]] QString line(const TableRow& row, const QString& column) const {
        QString value = text(row, column);
        if (!isOneShortLine(value)) {
            throw badCell(row, column, Tr::tr("Use at most %1 ordinary characters.").arg(longestName));
        }
        return value;
    }

    [[nodiscard]] QDate date(const TableRow& row, const QString& column) const {
        const QString cell = text(row, column);
        const QDate parsed = parseDate(cell, m_dateOrder);
        if (cell.isEmpty() || parsed.isValid()) {
            return parsed;
        }
        if (isAmbiguousDate(cell)) {
            throw FileError(m_table.path, row.line, Tr::tr("The date %1 can be read in two ways.").arg(quoted(cell)),
                            Tr::tr("Say whether the day or the month comes first (--dates day-first or month-first)."));
        }
        throw badCell(row, column, Tr::tr("Write dates like 2024-01-31."));
    }

    [[nodiscard]] std::optional<double> number(const TableRow& row, const QString& column, bool (*fits)(double),
                                               const QString& remedy) const {
        if (text(row, column).isEmpty()) {
            return std::nullopt;
        }
        const auto found = m_numbers.quantity(text(row, column));
        if (!found || !fits(found->value)) {
            throw badCell(row, column, remedy);
        }
        return found->value;
    }

    [[nodiscard]] Patient patient(const TableRow& row) const {
        const auto sex = parseSex(word(row, "sex"));
        if (text(row, "patient").isEmpty()) {
            throw badCell(row, "patient", Tr::tr("Give the patient's id."));
        }
        if (!sex) {
            throw badCell(row, "sex", Tr::tr("Use female, male or other, or leave it empty."));
        }
        return {line(row, "patient"), line(row, "name"), date(row, "birth_date"), *sex, {}, false};
    }

    [[nodiscard]] Paradigm paradigm(const TableRow& row) const {
        const auto task = parseTask(word(row, "task"));
        if (!task) {
            throw badCell(row, "task", Tr::tr("Use active, passive or rest, or leave it empty."));
        }
        const auto codes = [&](const char* column) {
            return text(row, column).isEmpty() ? QStringList() : QStringList{line(row, column)};
        };
        return {codes("target"), codes("standard"), *task};
    }

    /// A sheet made on Windows has backslashes, and a Mac may compose accents otherwise than the sheet does.
    [[nodiscard]] QString resolve(const QString& file) const {
        const QString slashed = QString(file).replace('\\', '/');
        for (const QString& spelling : {file, slashed, slashed.normalized(QString::NormalizationForm_C),
                                        slashed.normalized(QString::NormalizationForm_D)}) {
            if (m_folder.exists(spelling)) {
                return m_folder.filePath(spelling);
            }
        }
        return m_folder.filePath(slashed);
    }

    /// Refuses a row with an error in a column that has a meaning, and empties such a cell in any other.
    [[nodiscard]] TableRow withoutErrorCells(TableRow row, Messages& warnings) const {
        for (const auto& [column, place] : m_columns.asKeyValueRange()) {
            if (isErrorCell(row.cell(place)) && !text(row, column).isEmpty()) {
                throw errorCellRefusal(m_table.path, row.line, row.cell(place));
            }
        }
        for (const qsizetype place : m_otherColumns) {
            if (isErrorCell(row.cell(place))) {
                row.cells[place].clear();
                warnings.append(Message("error_cells_left_out", Message::quote(m_titles.cell(place))));
                warnings.removeDuplicates();
            }
        }
        return row;
    }

    [[nodiscard]] AbrTrace conditions(const TableRow& row) const {
        AbrTrace stated;
        if (const QString ear = word(row, "ear"); !ear.isEmpty() && ear != "both") {
            stated.ear = parseField(TraceField::Ear, ear).value_or(stated).ear;
            if (stated.ear == Ear::Unknown) {
                throw badCell(row, "ear", Tr::tr("Use left, right or both, or leave it empty."));
            }
        }
        stated.levelDb = number(row, "level", isPlausibleLevel, Tr::tr("Give the level in dB."));
        for (const auto& [field, column] :
             {std::pair{TraceField::Level, "level"}, {TraceField::Stimulus, "stimulus"}}) {
            if (const auto cell = line(row, column).isEmpty() ? std::nullopt : parseField(field, line(row, column))) {
                takeStatement(field == TraceField::Level ? TraceField::Reference : field, *cell, stated);
            }
        }
        for (const auto& [field, column] : m_conditionColumns) {
            const QString value = shortLine(withoutFormulaGuard(row.cell(column)));
            if (isMissingValue(value)) {
                continue;
            }
            if (const auto cell = parseField(field, value, m_titles.cell(column))) {
                takeStatement(field, *cell, stated);
            } else {
                stated.otherSettings.insert(titleKey(m_titles.cell(column)), value);
            }
        }
        return stated;
    }

    /// In a study of tinnitus these two titles often mean something else.
    [[nodiscard]] Messages doubtsAbout(const std::vector<SheetRow>& rows) const {
        Messages doubts;
        for (const auto& [field, column] : m_conditionColumns) {
            const QString key = titleKey(m_titles.cell(column));
            const auto statesIt = [field = field](const SheetRow& row) { return isStated(field, row.stated); };
            if ((key == "frequency" || key == "control") && std::any_of(rows.begin(), rows.end(), statesIt)) {
                doubts.append(Message(key == "control" ? "sheet_control_column" : "sheet_frequency_column"));
            }
        }
        return doubts;
    }

    [[nodiscard]] SheetRow readRow(const TableRow& row) const {
        SheetRow read;
        read.line = row.line;
        read.patient = patient(row);
        read.file = row.cell(m_columns["file"]);
        if (read.file.isEmpty() || read.file.contains(QChar::Null)) {
            throw badCell(row, "file", Tr::tr("Name the recording's file, relative to the sheet."));
        }
        read.path = resolve(read.file);
        read.sheet = text(row, "sheet");
        read.label = canonicalLabel(line(row, "label"));
        read.stated = conditions(row);
        read.paradigm = paradigm(row);
        read.date = date(row, "date");
        if (const auto age = number(
                row, "age", [](double years) { return years >= 0 && years < 130; }, Tr::tr("Give the age in years."))) {
            read.ageYears = static_cast<int>(*age);
        }
        read.simulated = QStringList{"yes", "true", "1"}.contains(word(row, "simulated"));
        for (const qsizetype column : m_otherColumns) {
            if (!row.cell(column).isEmpty()) {
                const QString title = m_titles.cell(column);
                read.otherColumns.insert(title.isEmpty() ? QString::number(column + 1) : title, row.cell(column));
            }
        }
        return read;
    }

    const TextTable& m_table;
    std::size_t m_header;
    const TableRow& m_titles;
    NumberReader m_numbers;
    QDir m_folder;
    QMap<QString, qsizetype> m_columns;
    std::vector<qsizetype> m_otherColumns;
    std::multimap<TraceField, qsizetype> m_conditionColumns;
    DateOrder m_dateOrder = DateOrder::Unknown;
};

} // namespace

bool isSheetTitle(const QString& title) {
    return !sheetColumn(title).isEmpty();
}

bool isCohortSheet(const TextTable& table) {
    return findSheetHeader(table).has_value();
}

CohortSheet readCohortSheet(const TextTable& table, DateOrder dateOrder) {
    return SheetReader(table, findSheetHeader(table).value_or(0)).read(dateOrder);
}

} // namespace aurium
