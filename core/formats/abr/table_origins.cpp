#include "core/formats/abr/table_origins.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/text/csv_writer.h"
#include "core/formats/text/dates.h"
#include "core/formats/text/numbers.h"
#include "core/formats/text/workbook.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace aurium {
namespace {

enum class OriginField { Id, Name, BirthDate, Sex, Date };
using OriginTexts = std::map<OriginField, QString>;

constexpr std::size_t deepestOriginRow = 100;
/// A header with more titles than a trace needs samples is that of a table with a row per trace.
constexpr qsizetype widestDetailRow = 16;

/// These patterns match titleKey()s.
const QString& personWords() {
    static const QString words = "patient(?:in|en|e)?|subject|participant|proband(?:en)?|paciente|sujeto|sujet|animal|"
                                 "mouse|환자|피험자|대상자|患者|病人|受试者";
    return words;
}

std::optional<OriginField> originFieldOf(const QString& title) {
    const auto pattern = [](const QString& words) {
        return QRegularExpression(QRegularExpression::anchoredPattern(QString(words).replace("@", personWords())));
    };
    static const std::vector<std::pair<OriginField, QRegularExpression>> fields{
        {OriginField::Id, pattern("(?:id|n|no)?(?:de|du|del)?(?:@)(?:id|no|nr|number|nummer|code|번호|编号|号)?|"
                                  "identifier|subid|patid|mrn|등록번호|차트번호|病历号")},
        {OriginField::Name, pattern("(?:@)(?:name|명|이름|姓名)|nom(?:bre)?(?:du|del)(?:@)|성명|姓名")},
        {OriginField::BirthDate, pattern("birthdate|dateofbirth|dob|geburtsdatum|datedenaissance|fechadenacimiento|"
                                         "생년월일|出生日期")},
        {OriginField::Sex, pattern("sex|gender|geschlecht|sexe|sexo|성별|性别")},
        {OriginField::Date, pattern("(?:visit|test|exam|rec|recording)?date|(?:untersuchungs|mess)?datum|fecha|날짜|"
                                    "검사일자?|(?:检查|测试)?日期")}};
    if (title.isEmpty() || title.back().isDigit()) {
        return std::nullopt;
    }
    const QString key = titleKey(title);
    for (const auto& [field, words] : fields) {
        if (words.match(key).hasMatch()) {
            return field;
        }
    }
    return std::nullopt;
}

void setOriginField(OriginField field, const QString& text, DateOrder order, Origin& origin) {
    switch (field) {
    case OriginField::Id:
        origin.patient.id = text;
        break;
    case OriginField::Name:
        origin.patient.name = text;
        break;
    case OriginField::BirthDate:
        origin.patient.birthDate = parseDate(text, order);
        break;
    case OriginField::Sex:
        origin.patient.sex = parseSex(text).value_or(Sex::Unknown);
        break;
    case OriginField::Date:
        origin.date = parseDate(text, order);
        break;
    }
}

/// The "12" of a sheet named "Patient 12". In "Patient data" the second word is no id.
QString idInSheetName(const QString& sheet) {
    static const QRegularExpression named("^(?i:" + personWords() + R"()(?:[ _#-]*(\S*\d\S*)|[ _-]+([A-Z]{1,2})\b))");
    const auto found = named.match(sheet.trimmed());
    return found.captured(1) + found.captured(2);
}

class OriginSplitter {
public:
    explicit OriginSplitter(TextTable table) : m_table(std::move(table)), m_numbers(m_table) {
        if (const QString id = idInSheetName(m_table.sheet); !id.isEmpty()) {
            m_common[OriginField::Id] = id;
        }
    }

    std::vector<TablePart> split() {
        for (std::size_t row = 0; row < std::min(m_table.rows.size(), deepestOriginRow) && m_columns.empty(); ++row) {
            readLabelsIn(row);
        }
        if (!m_columns.empty()) {
            splitRows();
        } else if (!m_byColumn.empty()) {
            splitColumns();
        }
        if (m_parts.empty()) {
            m_parts.emplace_back(m_common, std::move(m_table));
        }
        return finishedParts();
    }

private:
    [[nodiscard]] bool holdsNumber(const TableRow& row) const {
        return std::any_of(row.cells.begin(), row.cells.end(),
                           [&](const QString& cell) { return m_numbers.quantity(cell).has_value(); });
    }

    [[nodiscard]] const TableRow& middleRow() const { return m_table.rows[m_table.rows.size() / 2]; }

    /// Labels in the time column name their rows, as no patient's id can stand among the times.
    [[nodiscard]] bool isTimeColumn(qsizetype column) const {
        // An id such as "T1" passes for a time's title, so the times must also rise.
        constexpr std::size_t rowsAsked = 6;
        const auto& rows = m_table.rows;
        std::vector<double> times;
        for (std::size_t row = rows.size() / 2; row < std::min(rows.size(), rows.size() / 2 + rowsAsked); ++row) {
            if (const auto time = m_numbers.quantity(rows[row].cell(column))) {
                times.push_back(time->value);
            }
        }
        const auto end = rows.begin() + static_cast<std::ptrdiff_t>(std::min(rows.size(), deepestOriginRow));
        return times.size() == rowsAsked &&
               std::adjacent_find(times.begin(), times.end(), std::greater_equal<>()) == times.end() &&
               std::any_of(rows.begin(), end, [&](const TableRow& row) { return isTimeTitle(row.cell(column)); });
    }

    [[nodiscard]] bool titlesColumns(const TableRow& row, qsizetype firstLabel) const {
        const bool hasTimeColumn = std::any_of(row.cells.begin(), row.cells.end(), isTimeTitle) &&
                                   row.filledCells() + 1 >= middleRow().filledCells();
        return (hasTimeColumn || row.filledCells() > widestDetailRow) && !isTimeColumn(firstLabel);
    }

    void readLabelsIn(std::size_t index) {
        TableRow& row = m_table.rows[index];
        std::map<qsizetype, OriginField> labels;
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            if (isNumeral(row.cells.at(column))) {
                continue;
            }
            const QString cell = row.cell(column).replace(u'：', ':').replace('=', ':');
            const QString label = cell.section(':', 0, 0);
            const auto field = originFieldOf(label);
            if (field && cell.size() > label.size() + 1) {
                stateForAll(*field, label, std::exchange(row.cells[column], {}).mid(label.size() + 1), row);
            } else if (field) {
                labels[column] = *field;
            }
        }
        if (labels.empty()) {
            return;
        }
        const auto [first, firstField] = *labels.begin();
        if (titlesColumns(row, first)) {
            m_titleRow = index;
            m_columns = labels;
        } else if (labels.size() == 1 && spansTraces(row, first)) {
            readHeaderRow(row, first, firstField);
        } else {
            readDetails(row, labels);
        }
    }

    /// "Patient, A, A, B, B" and "Patient, A, , B, " do; "Patient, 12, Kim, , " is a detail.
    [[nodiscard]] bool spansTraces(const TableRow& row, qsizetype label) const {
        const qsizetype values = row.filledCells() - 1;
        bool hasNeighbours = false;
        for (qsizetype column = label + 2; column < row.cells.size(); ++column) {
            hasNeighbours |= !row.cell(column).isEmpty() && !row.cell(column - 1).isEmpty();
        }
        const bool hasOtherLabel = std::any_of(row.cells.begin() + label + 1, row.cells.end(),
                                               [](const QString& cell) { return cell.endsWith(':'); });
        const bool repeats = row.cell(label + 1) == row.cell(label + 2);
        return values > 1 && !hasOtherLabel && (!hasNeighbours || repeats || values + 1 >= middleRow().filledCells());
    }

    /// A merged cell holds for the columns up to the next one.
    void readHeaderRow(TableRow& row, qsizetype label, OriginField field) {
        QString value;
        for (qsizetype column = label + 1; column < std::max(row.cells.size(), middleRow().cells.size()); ++column) {
            value = row.cell(column).isEmpty() ? value : checked(row.cell(column), row);
            if (!value.isEmpty() && !isTimeColumn(column)) {
                m_byColumn[column][field] = value;
            }
        }
        row.cells.clear();
    }

    void readDetails(TableRow& row, const std::map<qsizetype, OriginField>& labels) {
        for (const auto& [column, field] : labels) {
            if (!row.cell(column + 1).isEmpty() && labels.count(column + 1) == 0) {
                stateForAll(field, row.cell(column), std::exchange(row.cells[column + 1], {}), row);
                row.cells[column].clear();
            }
        }
    }

    void stateForAll(OriginField field, const QString& label, const QString& text, const TableRow& row) {
        const QString value = checked(text, row);
        if (m_details.try_emplace(titleKey(label), value).first->second != value) {
            throw FileError(m_table.path, row.line,
                            Tr::tr("%1 is stated twice, with different values.").arg(quoted(label)),
                            Tr::tr("Give each patient and day a sheet of their own, or state them in a column."));
        }
        m_common[field] = value;
    }

    [[nodiscard]] QString checked(const QString& cell, const TableRow& row) const {
        if (isErrorCell(cell)) {
            throw errorCellRefusal(m_table.path, row.line, cell);
        }
        return tidyName(withoutFormulaGuard(cell.trimmed()));
    }

    /// Returns the table of that origin, which starts with `heading`.
    TextTable& partOf(OriginTexts texts, const std::vector<TableRow>& heading) {
        texts.insert(m_common.begin(), m_common.end());
        const auto [place, isNew] = m_partIndex.try_emplace(texts, m_parts.size());
        if (isNew) {
            m_cellsCopied += static_cast<qsizetype>(heading.size()) * middleRow().cells.size();
            requireTableSize(m_table.path, 1, 0, 0, m_cellsCopied);
            m_parts.emplace_back(texts,
                                 TextTable{m_table.path, m_table.delimiter, heading, m_table.warnings, m_table.sheet});
        }
        return m_parts[place->second].second;
    }

    /// Returns the row without its origin's cells, and those in `texts`.
    [[nodiscard]] TableRow withoutOrigin(TableRow row, OriginTexts& texts) const {
        for (const auto& [column, field] : m_columns) {
            if (!row.cell(column).isEmpty()) {
                // Of two columns for one field, such as "Subject" and "Animal", both count.
                const QString value = checked(std::exchange(row.cells[column], {}), row);
                texts[field] += texts[field].isEmpty() ? value : ' ' + value;
            }
        }
        return row;
    }

    void splitRows() {
        const auto& rows = m_table.rows;
        OriginTexts titles;
        std::vector<TableRow> heading(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(m_titleRow));
        heading.push_back(withoutOrigin(rows[m_titleRow], titles));
        const TableRow* unnamed = nullptr;
        OriginTexts above;
        for (std::size_t index = m_titleRow + 1; index < rows.size(); ++index) {
            const TableRow& row = rows[index];
            if (!holdsNumber(row)) {
                // Units below the titles are every part's, and a note is the last one's.
                (m_parts.empty() ? heading : partOf(above, heading).rows).push_back(row);
            } else if (row.cells != rows[m_titleRow].cells) {
                above.clear();
                TableRow rest = withoutOrigin(row, above);
                const bool isNamed = above.count(OriginField::Id) + above.count(OriginField::Name) > 0;
                unnamed = isNamed || unnamed != nullptr ? unnamed : &row;
                partOf(above, heading).rows.push_back(std::move(rest));
            }
        }
        if (unnamed != nullptr) {
            joinUnnamedRows(*unnamed, heading.size());
        }
    }

    /// Rows with no patient are the only patient's. Among several they could be anyone's.
    void joinUnnamedRows(const TableRow& first, std::size_t headingRows) {
        const auto isNamed = [](const auto& part) {
            return part.first.count(OriginField::Id) + part.first.count(OriginField::Name) > 0;
        };
        const auto unnamed = std::stable_partition(m_parts.begin(), m_parts.end(), isNamed);
        if (unnamed - m_parts.begin() > 1 && unnamed != m_parts.end()) {
            throw FileError(m_table.path, first.line, Tr::tr("The row names no patient, and the table holds several."),
                            Tr::tr("Give every row its patient's id."));
        }
        if (unnamed - m_parts.begin() == 1 && m_parts.size() == 2) {
            auto& rows = m_parts.front().second.rows;
            const auto& rest = m_parts.back().second.rows;
            rows.insert(rows.end(), rest.begin() + static_cast<std::ptrdiff_t>(headingRows), rest.end());
            std::stable_sort(rows.begin(), rows.end(),
                             [](const TableRow& one, const TableRow& other) { return one.line < other.line; });
            m_parts.pop_back();
        }
    }

    /// Each part keeps the columns of no origin, such as the times, and its own.
    void splitColumns() {
        std::map<OriginTexts, std::vector<qsizetype>> owned;
        for (const auto& [column, texts] : m_byColumn) {
            partOf(texts, {});
            owned[texts].push_back(column);
        }
        for (auto& [texts, columns] : owned) {
            for (qsizetype column = 0; column < m_byColumn.rbegin()->first; ++column) {
                if (m_byColumn.count(column) == 0) {
                    columns.push_back(column);
                }
            }
            std::sort(columns.begin(), columns.end());
            m_cellsCopied += static_cast<qsizetype>(columns.size() * m_table.rows.size()) / 2;
            requireTableSize(m_table.path, 1, 0, 0, m_cellsCopied);
            TextTable& part = partOf(texts, {});
            for (const TableRow& row : m_table.rows) {
                TableRow& kept = part.rows.emplace_back(TableRow{row.line, {}});
                for (const qsizetype column : columns) {
                    kept.cells.append(row.cell(column));
                }
            }
        }
    }

    std::vector<TablePart> finishedParts() {
        QStringList dates;
        for (auto& part : m_parts) {
            dates << part.first[OriginField::Date] << part.first[OriginField::BirthDate];
        }
        const DateOrder order = provenDateOrder(dates);
        std::vector<TablePart> parts;
        for (auto& [texts, table] : m_parts) {
            Origin origin;
            for (const auto& [field, text] : texts) {
                if (!text.isEmpty()) {
                    setOriginField(field, text, order, origin);
                }
            }
            if (!texts[OriginField::Date].isEmpty() && !origin.date.isValid()) {
                if (m_parts.size() > 1) {
                    throw FileError(table.path,
                                    Tr::tr("The date %1 cannot be read, or can be read in two ways.")
                                        .arg(quoted(texts[OriginField::Date])),
                                    Tr::tr("Write dates like 2024-01-31."));
                }
                table.warnings.append(Message("date_unclear"));
            }
            table.rows.erase(std::remove_if(table.rows.begin(), table.rows.end(),
                                            [](const TableRow& row) { return row.filledCells() == 0; }),
                             table.rows.end());
            parts.push_back({origin, std::move(table)});
        }
        return parts;
    }

    TextTable m_table;
    NumberReader m_numbers;
    /// The values of lines such as "Patient: 12", by their labels.
    std::map<QString, QString> m_details;
    /// What holds for the whole table, and for single columns.
    OriginTexts m_common;
    std::map<qsizetype, OriginTexts> m_byColumn;
    /// The columns that state each row's origin, and the row of their titles.
    std::map<qsizetype, OriginField> m_columns;
    std::size_t m_titleRow = 0;
    std::vector<std::pair<OriginTexts, TextTable>> m_parts;
    std::map<OriginTexts, std::size_t> m_partIndex;
    qsizetype m_cellsCopied = 0;
};

} // namespace

std::vector<TablePart> splitByOrigin(TextTable table) {
    return OriginSplitter(std::move(table)).split();
}

bool takeOriginField(const QString& name, const QString& value, Origin& origin) {
    const auto field = originFieldOf(name);
    if (field) {
        setOriginField(*field, value, DateOrder::Unknown, origin);
    }
    return field.has_value();
}

} // namespace aurium
