#include "core/formats/text/workbook.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/number_format.h"
#include "core/formats/text/workbook_archive.h"

#include <QDate>
#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace aurium {
namespace {

// No value starts with an equals sign, so these cannot be mistaken for one.
constexpr QChar errorMark = u'=';
constexpr const char* unsavedResult = "=?";

/// What a number format does to a cell's meaning.
struct CellStyle {
    bool isDate = false;
    NumberFormat number;
};

CellStyle styleOf(int format, QString code) {
    static const QRegularExpression literal(R"("[^"]*"|\\.|\[[^\]]*\])");
    static const QRegularExpression dayOrYear("[dy]", QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestCode = 255;
    // Numbers that the standard gives to dates, the East Asian ones among them.
    const bool builtInDate = (format >= 14 && format <= 17) || format == 22 || (format >= 27 && format <= 31) ||
                             format == 36 || (format >= 50 && format <= 58);
    code = code.left(longestCode);
    const NumberFormat number(code.isEmpty() ? QStringList{"", "0", "0.00", "#,##0", "#,##0.00"}.value(format) : code);
    return {code.isEmpty() ? builtInDate : code.remove(literal).contains(dayOrYear), number};
}

/// From "B12", both counted from 1. What is missing is 0.
std::pair<int, int> rowAndColumnOf(QStringView reference) {
    int column = 0;
    for (; !reference.isEmpty() && reference[0] >= 'A' && reference[0] <= 'Z'; reference = reference.mid(1)) {
        column = std::min(26 * column + reference[0].unicode() - 'A' + 1, mostTableColumns + 1);
    }
    return {std::max(reference.toInt(), 0), column};
}

struct CellContent {
    /// The value or the runs of text, without phonetic hints.
    QString text;
    bool hasValue = false;
    bool hasFormula = false;
};

/// Reads a cell or a shared string to its end.
CellContent contentWithin(QXmlStreamReader& xml) {
    CellContent content;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement) {
            --depth;
        } else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v")) {
            content.text += xml.readElementText();
            content.hasValue = true;
        } else if (xml.isStartElement() && xml.name() == u"rPh") {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            content.hasFormula |= xml.name() == u"f";
            ++depth;
        }
    }
    content.text = content.text.remove("_x000D_").trimmed();
    return content;
}

/// Parsing a sheet that is far too long would take seconds, and this takes a moment.
void requireSheetSize(const QByteArray& part, const QString& path) {
    qsizetype rows = 0;
    qsizetype cells = 0;
    bool filled = false;
    for (qsizetype end = part.indexOf('>', 4); end >= 0; end = part.indexOf('>', end + 1)) {
        const QByteArrayView before(part.constData() + end - 4, 4);
        if (before.endsWith("</c") || before.endsWith(":c")) {
            ++cells;
            filled = true;
        } else if (before.endsWith("row") && std::exchange(filled, false)) {
            ++rows;
            requireTableSize(path, static_cast<int>(rows), rows, 0, cells);
        }
    }
}

class WorkbookReader {
public:
    WorkbookReader(const QByteArray& bytes, const QString& path) : m_path(path), m_archive(bytes, path) {}

    std::vector<TextTable> read(const Progress& progress) {
        const auto sheets = readIndex();
        std::vector<QByteArray> parts;
        for (const auto& sheet : sheets) {
            requireSheetSize(parts.emplace_back(m_archive.unpack(sheet.second)), m_path);
        }
        readStyles();
        m_archive.forEachElement(m_archive.unpack(m_partsByType.value("sharedStrings")), [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si") {
                m_strings.append(contentWithin(xml).text);
                requireTableSize(m_path, 1, 0, 0, m_strings.size());
            }
        });
        std::vector<TextTable> tables;
        for (std::size_t index = 0; index < sheets.size(); ++index) {
            TextTable table = readSheet(sheets[index].first, parts[index], progress.step(index, sheets.size()));
            if (!table.rows.empty()) {
                tables.push_back(std::move(table));
            }
        }
        if (tables.empty()) {
            throw FileError(m_path, Tr::tr("The file is empty."), Tr::tr("Export it again."));
        }
        return tables;
    }

private:
    /// The name and the part of each visible sheet.
    std::vector<std::pair<QString, QString>> readIndex() {
        QHash<QString, QString> partsById;
        m_archive.forEachElement(m_archive.unpack("xl/_rels/workbook.xml.rels"), [&](QXmlStreamReader& xml) {
            const auto attribute = [&](const char* name) { return xml.attributes().value(name).toString(); };
            const QString target = attribute("Target");
            const QString part = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
            partsById.insert(attribute("Id"), part);
            m_partsByType.insert(attribute("Type").section('/', -1), part);
        });
        std::vector<std::pair<QString, QString>> sheets;
        m_archive.forEachElement(m_archive.unpack("xl/workbook.xml"), [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            if (const QStringView since1904 = attributes.value("date1904"); since1904 == u"1" || since1904 == u"true") {
                m_dayZero = QDate(1904, 1, 1);
            }
            const auto id =
                std::find_if(attributes.begin(), attributes.end(), [](const auto& one) { return one.name() == u"id"; });
            if (xml.name() == u"sheet" && id != attributes.end() && !attributes.value("state").endsWith(u"idden")) {
                sheets.emplace_back(attributes.value("name").toString(), partsById.value(id->value().toString()));
            }
        });
        constexpr std::size_t mostSheets = 1000;
        if (sheets.empty() || sheets.size() > mostSheets) {
            throw m_archive.damaged();
        }
        return sheets;
    }

    void readStyles() {
        QHash<int, QString> codes;
        bool ofCells = false;
        m_archive.forEachElement(m_archive.unpack(m_partsByType.value("styles")), [&](QXmlStreamReader& xml) {
            const int format = xml.attributes().value("numFmtId").toInt();
            if (xml.name() == u"numFmt") {
                codes.insert(format, xml.attributes().value("formatCode").toString());
            } else if (xml.name().endsWith(u"Xfs")) {
                ofCells = xml.name() == u"cellXfs";
            } else if (xml.name() == u"xf" && ofCells) {
                m_styles.append(styleOf(format, codes.value(format)));
            }
        });
    }

    [[nodiscard]] QString shownNumber(const QString& stored, const CellStyle& style) const {
        constexpr double lastDay = 2'958'465;
        bool valid = false;
        const double value = stored.toDouble(&valid);
        if (!valid || !std::isfinite(value)) {
            return stored;
        }
        if (style.isDate && value >= 0 && value <= lastDay) {
            return m_dayZero.addDays(static_cast<qint64>(value)).toString(Qt::ISODate);
        }
        return style.number.show(value);
    }

    QString readCell(QXmlStreamReader& xml, const QXmlStreamAttributes& attributes) const {
        const QStringView type = attributes.value("t");
        const auto [text, hasValue, hasFormula] = contentWithin(xml);
        if (type == u"e") {
            return errorMark + (text.startsWith('#') ? text : '#' + text);
        }
        // Only a formula that gives text can give an empty result.
        if (hasFormula && text.isEmpty() && !(hasValue && type == u"str")) {
            return unsavedResult;
        }
        if (type == u"b" && !text.isEmpty()) {
            return text == "0" ? "FALSE" : "TRUE";
        }
        if (type == u"s" && !text.isEmpty()) {
            bool valid = false;
            const qsizetype index = text.toUInt(&valid);
            if (!valid || index >= m_strings.size()) {
                throw m_archive.damaged();
            }
            return m_strings[index];
        }
        return type.isEmpty() || type == u"n" ? shownNumber(text, m_styles.value(attributes.value("s").toInt())) : text;
    }

    void setCell(TextTable& table, TableRow& row, int column, const QString& text) {
        m_cells += std::max<qsizetype>(column - row.cells.size(), 1);
        requireTableSize(table.path, row.line, static_cast<qsizetype>(table.rows.size()), column, m_cells);
        row.cells.resize(std::max<qsizetype>(row.cells.size(), column));
        row.cells[column - 1] = text;
    }

    /// A cell that is merged over several rows, such as a patient's id beside their files, holds for each of them.
    void fillMergedRows(TextTable& table, const QString& range) {
        const auto [top, column] = rowAndColumnOf(range.section(':', 0, 0));
        const int bottom = rowAndColumnOf(range.section(':', 1)).first;
        auto row = std::lower_bound(table.rows.begin(), table.rows.end(), top,
                                    [](const TableRow& one, int line) { return one.line < line; });
        if (row == table.rows.end() || row->line != top || column == 0) {
            return;
        }
        const QString text = row->cell(column - 1);
        for (++row; row != table.rows.end() && row->line <= bottom; ++row) {
            setCell(table, *row, column, text);
        }
    }

    TextTable readSheet(const QString& name, const QByteArray& part, const Progress& progress) {
        constexpr int lastLine = 1 << 20;
        TextTable table{Tr::tr("%1, sheet %2").arg(m_path, quoted(QString(name).remove('/'))), '\t', {}, {}, name};
        int line = 0;
        int column = 0;
        m_archive.forEachElement(part, [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const auto [statedLine, statedColumn] = rowAndColumnOf(attributes.value("r"));
            if (xml.name() == u"row") {
                progress.set(static_cast<double>(xml.characterOffset()) / static_cast<double>(part.size()));
                line = std::min(std::max(statedLine, line + 1), lastLine);
                column = 0;
            } else if (xml.name() == u"c") {
                column = statedColumn > 0 ? statedColumn : column + 1;
                if (const QString text = readCell(xml, attributes); !text.isEmpty()) {
                    if (table.rows.empty() || table.rows.back().line != line) {
                        table.rows.push_back({line, {}});
                    }
                    setCell(table, table.rows.back(), column, text);
                }
            } else if (xml.name() == u"mergeCell") {
                fillMergedRows(table, attributes.value("ref").toString());
            }
        });
        return table;
    }

    QString m_path;
    WorkbookArchive m_archive;
    QHash<QString, QString> m_partsByType;
    QStringList m_strings;
    QList<CellStyle> m_styles;
    QDate m_dayZero{1899, 12, 30};
    /// Over all sheets.
    qsizetype m_cells = 0;
};

} // namespace

bool isWorkbook(const QByteArray& start) {
    return start.startsWith("PK\x03\x04");
}

bool isErrorCell(const QString& cell) {
    // A CSV file keeps the errors as their spreadsheet spelled them, in its language.
    static const QRegularExpression error(R"(^(=#.*|=\?|#(N/A|N/D|NV)|#[¡¿]?\p{Lu}[\p{Lu}/0]+[!?])$)");
    return (cell.startsWith('#') || cell.startsWith(errorMark)) && cell.contains(error);
}

FileError errorCellRefusal(const QString& path, int line, const QString& cell) {
    if (cell == unsavedResult) {
        return {path, line, Tr::tr("A formula has no saved result."),
                Tr::tr("Open the workbook in a spreadsheet program and save it again.")};
    }
    return {path, line, Tr::tr("A cell shows the error %1.").arg(quoted(QString(cell).remove(errorMark))),
            Tr::tr("Correct its formula, or type the value.")};
}

std::vector<TextTable> parseWorkbook(const QByteArray& bytes, const QString& path, const Progress& progress) {
    return WorkbookReader(bytes, path).read(progress);
}

} // namespace aurium
