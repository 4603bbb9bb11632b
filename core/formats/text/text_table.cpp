#include "core/formats/text/text_table.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/text/text_encoding.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace aurium {
namespace {

/// Room for a title, export details and a header above a full table.
constexpr int headingRows = 100;

/// Lends parts of a text out as strings, with no allocation for each: that took a quarter of an import's time.
class SharedText {
public:
    explicit SharedText(QString text) : m_text(std::move(text)), m_letters(m_text.data()) {}

    [[nodiscard]] QStringView view() const { return m_text; }

    /// Overwrites the letter after the part with the zero that ends every QString.
    QString lend(QStringView part) {
        QString lent = m_text;
        QChar* start = m_letters + (part.data() - m_letters);
        start[part.size()] = QChar::Null;
        lent.data_ptr().ptr = reinterpret_cast<char16_t*>(start);
        lent.data_ptr().size = part.size();
        return lent;
    }

private:
    QString m_text;
    QChar* m_letters;
};

/// Splits text into rows by the rules of RFC 4180, and forgives a quotation mark in the middle of a cell.
class RowScanner {
public:
    RowScanner(QStringView text, QChar delimiter, int firstLine = 1)
        : m_text(text), m_delimiter(delimiter), m_line(firstLine) {}

    [[nodiscard]] bool atEnd() const { return m_next >= m_text.size(); }
    [[nodiscard]] double fraction() const { return static_cast<double>(m_next) / static_cast<double>(m_text.size()); }
    [[nodiscard]] bool ranOutInQuotes() const { return m_ranOutInQuotes; }
    [[nodiscard]] int line() const { return m_line; }

    /// `text` is what is being scanned. Only numerals share it, as a title that is kept would keep all of it alive.
    TableRow nextRow(SharedText& text) {
        TableRow row{m_line, {}};
        row.cells.reserve(m_lastWidth);
        scanRow([&](QString quotedText, QStringView rest) {
            if (!quotedText.isEmpty()) {
                row.cells.append(quotedText.append(rest).trimmed());
                return;
            }
            const QStringView cell = rest.trimmed();
            row.cells.append(!cell.isEmpty() && isNumeral(cell) ? text.lend(cell) : cell.toString());
        });
        m_lastWidth = row.cells.size();
        return row;
    }

    /// Its number of cells, and whether any is filled. Much faster than building it.
    std::pair<qsizetype, bool> skipRow() {
        qsizetype cells = 0;
        bool filled = false;
        scanRow([&](const QString& quotedText, QStringView rest) {
            ++cells;
            filled = filled || !rest.trimmed().isEmpty() || !QStringView(quotedText).trimmed().isEmpty();
        });
        return {cells, filled};
    }

private:
    template <class OnCell>
    void scanRow(OnCell onCell) {
        for (bool goesOn = true; goesOn;) {
            while (!atEnd() && m_text[m_next] == ' ') {
                ++m_next;
            }
            QString quotedText = !atEnd() && m_text[m_next] == '"' ? quotedPart() : QString();
            const QChar* start = m_text.begin() + m_next;
            const QChar* end = std::find_if(start, m_text.end(), [delimiter = m_delimiter](QChar letter) {
                return letter == delimiter || letter == '\n';
            });
            m_next += end - start;
            goesOn = !atEnd() && m_text[m_next++] != '\n';
            onCell(std::move(quotedText), QStringView(start, end));
        }
        ++m_line;
    }

    QString quotedPart() {
        QString part;
        for (++m_next; !atEnd(); ++m_next) {
            if (m_text[m_next] == '"') {
                ++m_next;
                if (atEnd() || m_text[m_next] != '"') {
                    return part;
                }
            }
            m_line += m_text[m_next] == '\n' ? 1 : 0;
            part.append(m_text[m_next]);
        }
        m_ranOutInQuotes = true;
        return part;
    }

    QStringView m_text;
    QChar m_delimiter;
    qsizetype m_next = 0;
    qsizetype m_lastWidth = 0;
    int m_line;
    bool m_ranOutInQuotes = false;
};

/// How many of the first rows this delimiter cuts into the same number of cells.
int agreeingRows(QStringView text, QChar delimiter) {
    if (!text.left(megabyte).contains(delimiter)) {
        return 0;
    }
    RowScanner scanner(text.left(megabyte), delimiter);
    std::map<qsizetype, int> rowsByWidth;
    int most = 0;
    for (int row = 0; row < 2 * headingRows && !scanner.atEnd(); ++row) {
        if (const qsizetype width = scanner.skipRow().first; width > 1) {
            most = std::max(most, ++rowsByWidth[width]);
        }
    }
    return most;
}

QChar findDelimiter(QStringView text) {
    static const QRegularExpression excelHint("^\"?sep=(.)\"?\n");
    if (const auto hint = excelHint.match(text.left(10).toString()); hint.hasMatch()) {
        return hint.captured(1).front();
    }
    // The comma and the space also occur inside cells, so they must do clearly better than the others.
    QChar best = '\t';
    double bestRows = 0;
    for (const auto& [delimiter, weight] : {std::pair{'\t', 1.0}, {';', 1.0}, {'|', 1.0}, {',', 0.75}, {' ', 0.4}}) {
        if (const double rows = weight * agreeingRows(text, delimiter); rows > bestRows) {
            best = delimiter;
            bestRows = rows;
        }
    }
    return best;
}

bool isDecoration(const TableRow& row) {
    const QString& first = row.cells.front();
    return (first.isEmpty() && row.filledCells() == 0) || first.startsWith("```") ||
           (row.line == 1 && first.startsWith("sep="));
}

/// Before any cell is built, which for a table past the limits would take seconds.
void requireReadable(RowScanner scanner, const QString& path) {
    qsizetype rows = 0;
    qsizetype cells = 0;
    while (!scanner.atEnd()) {
        const int line = scanner.line();
        const auto [width, filled] = scanner.skipRow();
        if (scanner.ranOutInQuotes()) {
            throw FileError(path, line, Tr::tr("A quotation mark is opened and never closed."),
                            Tr::tr("Close or remove it."));
        }
        rows += filled ? 1 : 0;
        cells += width;
        requireTableSize(path, line, rows, width, cells);
    }
}

void addRows(TextTable& table, QString text, int firstLine, const Progress& progress) {
    // Without quotation marks, short text with few delimiters can break no rule.
    if (text.size() > mostTableRows || text.contains('"') || text.count(table.delimiter) >= mostTableColumns) {
        requireReadable({text, table.delimiter, firstLine}, table.path);
    }
    SharedText shared(std::move(text));
    RowScanner scanner(shared.view(), table.delimiter, firstLine);
    while (!scanner.atEnd()) {
        if (TableRow row = scanner.nextRow(shared); !isDecoration(row)) {
            table.rows.push_back(std::move(row));
            progress.set(scanner.fraction());
        }
    }
}

} // namespace

void requireTableSize(const QString& path, int line, qsizetype rows, qsizetype columns, qsizetype cells) {
    if (rows > mostTableRows + headingRows || columns > mostTableColumns || cells > mostTableCells) {
        throw FileError(path, line,
                        Tr::tr("The table is past the limit of %L1 rows, %L2 columns or %L3 cells.")
                            .arg(mostTableRows)
                            .arg(mostTableColumns)
                            .arg(mostTableCells),
                        Tr::tr("Split it into smaller files."));
    }
}

TextTable parseTextTable(const QByteArray& bytes, const QString& path, const Progress& progress,
                         const QString& codePage) {
    TextTable table{path, {}, {}, {}};
    QString text = decodeText(bytes, path, table.warnings, codePage);
    table.delimiter = findDelimiter(text);
    addRows(table, std::move(text), 1, progress);
    if (table.rows.empty()) {
        throw FileError(path, Tr::tr("The file is empty."), Tr::tr("Export it again."));
    }
    return table;
}

TextTable readTextTable(const QString& path, const Progress& progress, const QString& codePage) {
    return parseTextTable(readFile(path, largestTextFileBytes), path, progress, codePage);
}

TextTable TableStream::next() {
    TextTable piece{m_text.file().path(), {}, {}, {}};
    QString text = m_text.next(piece.warnings, m_codePage);
    piece.delimiter = m_delimiter = m_delimiter.isNull() ? findDelimiter(text) : m_delimiter;
    const int firstLine = std::exchange(m_nextLine, m_nextLine + static_cast<int>(text.count('\n')));
    addRows(piece, std::move(text), firstLine, {});
    return piece;
}

QString titleKey(const QString& title) {
    QString key = title.normalized(QString::NormalizationForm_KC).toLower();
    key.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
    return key;
}

} // namespace aurium
