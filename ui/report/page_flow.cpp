#include "ui/report/page_flow.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "ui/figures/figure_painter.h"

#include <QTextLayout>
#include <numeric>

namespace aurium {
namespace {

constexpr QMarginsF pageMargins(48, 78, 48, 58);
constexpr double gutter = 16;

double lineHeight(const Paragraph& paragraph) {
    return 1.36 * paragraph.pointSize;
}

} // namespace

Paragraph smallPrint(const QString& text, double spaceAfter) {
    return {text, 7.5, QFont::Normal, Ink::Muted, spaceAfter};
}

Paragraph caution(const QString& text) {
    return {text, 7.5, QFont::Normal, Ink::Caution, 1};
}

Sheets sheetsOf(QPagedPaintDevice& device, const QPageSize& paper) {
    return {paper.sizePoints(), [&device](QPainter& painter) {
                if (painter.isActive() ? !device.newPage() : !painter.begin(&device)) {
                    throw Error(Tr::tr("The printer does not take the page."), Tr::tr("Check it, or export a PDF."));
                }
            }};
}

PageFlow::PageFlow(Sheets sheets, bool isDraft, std::function<void(PageFlow&)> decorate)
    : m_sheets(std::move(sheets)), m_isDraft(isDraft), m_decorate(std::move(decorate)),
      m_body(QRectF({}, m_sheets.size) - pageMargins), m_y(m_body.top()) {
    constexpr int dotsPerMetre = 47'244;
    m_gauge.setDotsPerMeterX(dotsPerMetre);
    m_gauge.setDotsPerMeterY(dotsPerMetre);
    beginPage();
}

void PageFlow::beginPage() {
    m_sheets.turnPage(m_painter);
    m_unitsPerPoint = m_painter.device()->logicalDpiX() / 72.0;
    ++m_page;
    m_y = m_body.top();
    m_decorate(*this);
}

Column PageFlow::column(int index, int count) const {
    const double width = (m_body.width() - gutter * (count - 1)) / count;
    return {m_body.left() + index * (width + gutter), width};
}

void PageFlow::reserve(double height) {
    if (m_y + height > m_body.bottom() && m_y > m_body.top()) {
        beginPage();
    }
}

void PageFlow::flow(const Paragraph& paragraph) {
    Paragraph line = paragraph;
    for (const QString& text : wrap(paragraph, m_body.width())) {
        line.text = text;
        reserve(lineHeight(line));
        placeLine(line, column(), m_y);
        m_y += lineHeight(line);
    }
    m_y += paragraph.spaceAfter;
}

void PageFlow::heading(const QString& text, double following) {
    advance(7);
    reserve(following + 19);
    flow({text, 11, QFont::DemiBold, Ink::Text, 4});
}

void PageFlow::table(const std::vector<QStringList>& rows, const QList<double>& shares,
                     const std::function<Ink(std::size_t, qsizetype)>& inkOf) {
    constexpr double rowHeight = 10.2;
    const double unit = m_body.width() / std::accumulate(shares.begin(), shares.end(), 0.0);
    const auto placeRow = [&](std::size_t row, int line) {
        Column cell{m_body.left() + 2, 0};
        for (qsizetype index = 0; index < shares.size(); ++index) {
            cell = {cell.left + cell.width, unit * shares[index]};
            const Ink ink = row > 0 && inkOf ? inkOf(row, index) : Ink::Text;
            const QString text = rows[row].value(index);
            placeLine({row == 0 ? text.section('\n', line, line) : text, 7.2,
                       ink == Ink::Text ? QFont::Normal : QFont::DemiBold, row == 0 ? Ink::Muted : ink},
                      {cell.left, cell.width - 2}, m_y);
        }
        m_y += rowHeight;
    };
    int pageOfTitles = 0;
    for (std::size_t row = 1; row < rows.size(); ++row) {
        reserve(row == 1 ? 4 * rowHeight : rowHeight);
        if (std::exchange(pageOfTitles, m_page) != m_page) {
            for (int line = 0; line <= rows.front().front().count('\n'); ++line) {
                placeRow(0, line);
            }
            rule(column(), m_y - 0.5);
        }
        if (row % 2 == 0) {
            fill({m_body.left(), m_y, m_body.width(), rowHeight}, Ink::Wash);
        }
        placeRow(row, 0);
    }
    m_y += 4;
}

void PageFlow::decorate(const QString& title, const QString& subject, const QString& banner, const QString& pageText,
                        const QImage& logo) {
    const double top = m_body.top();
    const Column whole = column();
    double indent = 0;
    if (!logo.isNull()) {
        const QSizeF size = QSizeF(logo.size()).scaled(110, 21, Qt::KeepAspectRatio);
        m_painter.drawImage(onDevice({QPointF(whole.left, top - 27 - size.height() / 2), size}), logo);
        indent = size.width() + 8;
    }
    placeLine({title, 11, QFont::DemiBold, Ink::Accent}, {whole.left + indent, 0.56 * whole.width - indent}, top - 34);
    placeLine(smallPrint(subject), {whole.left + 0.58 * whole.width, 0.42 * whole.width}, top - 30, Qt::AlignRight);
    rule(whole, top - 14, Ink::Accent);
    if (!banner.isEmpty()) {
        fill({whole.left, top - 56, whole.width, 16}, Ink::CautionWash);
        placeLine({banner, 8.5, QFont::DemiBold, Ink::Caution}, whole, top - 54, Qt::AlignHCenter);
    }
    rule(whole, m_body.bottom() + 12);
    placeLine(smallPrint(researchNotice() + ' ' + Tr::tr("Version %1.").arg(programVersion())), whole,
              m_body.bottom() + 17);
    if (languageInUse() != english) {
        placeLine(smallPrint(translationNotice()), whole, m_body.bottom() + 27);
    }
    placeLine(smallPrint(pageText), whole, m_body.bottom() + 17, Qt::AlignRight);
}

void PageFlow::placeFigure(const Figure& figure, Column column, double height) {
    if (!m_isDraft) {
        paintFigure(m_painter, onDevice({column.left, m_y, column.width, height}), figure);
    }
}

double PageFlow::heightOf(const Paragraphs& paragraphs, double width) const {
    double height = 0;
    for (const auto& paragraph : paragraphs) {
        height += static_cast<double>(wrap(paragraph, width).size()) * lineHeight(paragraph) + paragraph.spaceAfter;
    }
    return height;
}

void PageFlow::place(const Paragraphs& paragraphs, Column column, double top) {
    for (const auto& paragraph : paragraphs) {
        Paragraph line = paragraph;
        for (const QString& text : wrap(paragraph, column.width)) {
            line.text = text;
            placeLine(line, column, top);
            top += lineHeight(line);
        }
        top += paragraph.spaceAfter;
    }
}

void PageFlow::placeLine(const Paragraph& line, Column column, double top, Qt::Alignment side) {
    const QRectF area = onDevice({column.left, top, column.width, lineHeight(line)});
    m_painter.setFont(printFont(line.pointSize, line.weight));
    m_painter.setPen(colourOf(line.ink));
    // A point of grace, so that a line that was wrapped to this width is never cut.
    const QString shown =
        m_painter.fontMetrics().elidedText(line.text, Qt::ElideRight, qRound(area.width() + m_unitsPerPoint));
    m_painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip, shown);
}

void PageFlow::fill(const QRectF& area, Ink ink) {
    m_painter.fillRect(onDevice(area), colourOf(ink));
}

void PageFlow::rule(Column column, double y, Ink ink) {
    fill({column.left, y, column.width, 0.5}, ink);
}

QRectF PageFlow::onDevice(const QRectF& area) const {
    return {area.topLeft() * m_unitsPerPoint, area.size() * m_unitsPerPoint};
}

QStringList PageFlow::wrap(const Paragraph& paragraph, double width) const {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& text : QString(paragraph.text).replace('\t', ' ').split('\n')) {
        QTextLayout layout(text, printFont(paragraph.pointSize, paragraph.weight), &m_gauge);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width * m_gauge.logicalDpiX() / 72);
            lines.append(text.mid(line.textStart(), line.textLength()).trimmed());
        }
        layout.endLayout();
    }
    return lines;
}

} // namespace aurium
