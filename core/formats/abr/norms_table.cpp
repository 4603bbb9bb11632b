#include "core/formats/abr/norms_table.h"

#include "core/abr/review_text.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/text/numbers.h"

#include <QRegularExpression>

namespace aurium {
namespace {

/// The columns of one measure; −1 where there is none.
struct NormColumns {
    qsizetype mean = -1;
    qsizetype sd = -1;
};

std::array<NormColumns, normedMeasureCount> normColumnsOf(const TableRow& header) {
    // "I-III" and "III-I" would be alike without their punctuation, so words are kept apart.
    static const QRegularExpression betweenWords(R"([^\p{L}]+)");
    const QStringList measures{"i", "iii", "v", "i iii", "iii v", "i v"};
    std::array<NormColumns, normedMeasureCount> columns;
    for (qsizetype column = 0; column < header.cells.size(); ++column) {
        QStringList words = header.cell(column).toLower().split(betweenWords, Qt::SkipEmptyParts);
        const bool isSd = words.contains("sd") && !words.contains("mean");
        words.removeIf([](const QString& word) {
            return QStringList{"sd", "mean", "ms", "wave", "latency"}.contains(word);
        });
        if (const qsizetype measure = measures.indexOf(words.join(' ')); measure >= 0) {
            (isSd ? columns.at(measure).sd : columns.at(measure).mean) = column;
        }
    }
    return columns;
}

std::optional<Spread> normIn(const TextTable& table, const TableRow& row, NormColumns columns) {
    static const QRegularExpression meanAndSd(R"(^(\d*\.?\d+) *(?:ms)?[ (±]+(\d*\.?\d+) *(?:ms)?[ )]*$)");
    const QString text = (row.cell(columns.mean) + ' ' + row.cell(columns.sd)).simplified();
    if (text.isEmpty() || text == "-" || text == "–") {
        return std::nullopt;
    }
    const auto found = meanAndSd.match(QString(text).replace(',', '.'));
    const Spread spread{found.captured(1).toDouble(), found.captured(2).toDouble()};
    if (spread.mean <= 0 || spread.mean > 30 || spread.sd <= 0 || spread.sd > 5) {
        throw FileError(table.path, row.line, Tr::tr("%1 is no mean and SD in ms.").arg(quoted(text)),
                        Tr::tr("Write it like 5.47 (0.12), or leave it empty."));
    }
    return spread;
}

} // namespace

std::vector<NormRow> parseNormRows(const TextTable& table) {
    const QString layout =
        Tr::tr("Start each row with the level, and title the other columns I, III, V, I-III, III-V and I-V.");
    const auto header = std::find_if(table.rows.begin(), table.rows.end(), [](const TableRow& row) {
        const auto columns = normColumnsOf(row);
        return std::any_of(columns.begin(), columns.end(), [](NormColumns one) { return one.mean > 0; });
    });
    if (header == table.rows.end() || header + 1 == table.rows.end()) {
        throw FileError(table.path, Tr::tr("There are no norms in the table."), layout);
    }
    const auto columns = normColumnsOf(*header);
    const qsizetype titled =
        std::max<qsizetype>(header->cells.indexOf(QRegularExpression(".*(level|db|intensity).*",
                                                                     QRegularExpression::CaseInsensitiveOption)),
                            0);
    std::map<double, NormRow, std::greater<>> byLevel;
    for (auto row = header + 1; row != table.rows.end(); ++row) {
        const auto level = NumberReader().quantity(row->cell(titled).replace(',', '.'));
        if (!level || !isPlausibleLevel(level->value) || byLevel.count(level->value) > 0) {
            throw FileError(table.path, row->line,
                            Tr::tr("%1 is no level, or is there twice.").arg(quoted(row->cell(titled))), layout);
        }
        NormRow& norm = byLevel[level->value] = {level->value, {}};
        std::transform(columns.begin(), columns.end(), norm.values.begin(),
                       [&](NormColumns one) { return normIn(table, *row, one); });
    }
    std::vector<NormRow> rows(byLevel.size());
    std::transform(byLevel.begin(), byLevel.end(), rows.begin(), [](const auto& entry) { return entry.second; });
    return rows;
}

std::vector<QStringList> normCells(const std::vector<NormRow>& rows) {
    std::vector<QStringList> cells{{"dB"}};
    for (std::size_t measure = 0; measure < normedMeasureCount; ++measure) {
        cells.front().append(waveMeasureSpecs().at(measure).title);
    }
    for (const NormRow& row : rows) {
        QStringList& line = cells.emplace_back(QStringList{QString::number(row.levelDb)});
        for (const auto& value : row.values) {
            line.append(value ? QString("%1 (%2)").arg(value->mean, 0, 'f', 2).arg(std::max(value->sd, 0.01), 0, 'f', 2)
                              : QString());
        }
    }
    return cells;
}

} // namespace aurium
