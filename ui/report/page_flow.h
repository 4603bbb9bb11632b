#pragma once

#include "ui/figures/figure.h"

#include <QPagedPaintDevice>
#include <QPainter>

#include <functional>

namespace aurium {

/// Plain text in one style. Nothing in a report is rich text, so users' text stays text.
struct Paragraph {
    QString text;
    double pointSize = 8.5;
    QFont::Weight weight = QFont::Normal;
    Ink ink = Ink::Text;
    double spaceAfter = 3;
};

Paragraph smallPrint(const QString& text, double spaceAfter = 2);
Paragraph caution(const QString& text);

using Paragraphs = std::vector<Paragraph>;

/// A vertical strip of the page.
struct Column {
    double left = 0;
    double width = 0;
};

/// What the pages are painted on.
struct Sheets {
    /// In typographic points.
    QSizeF size;
    /// Leaves the painter on an empty page. It is not yet active for the first.
    std::function<void(QPainter&)> turnPage;
    /// To be called after the last page, while the painter is still active.
    std::function<void()> finish = [] {};
};

/// Those of a PDF or a printer.
Sheets sheetsOf(QPagedPaintDevice& device, const QPageSize& paper);

/// Fills pages from top to bottom. All lengths are in typographic points.
class PageFlow {
public:
    /// `decorate` draws the header and the footer as each page begins.
    /// A draft leaves out the figures, which take most of the time, and serves to count the pages.
    PageFlow(Sheets sheets, bool isDraft, std::function<void(PageFlow&)> decorate);

    [[nodiscard]] int page() const { return m_page; }
    [[nodiscard]] double y() const { return m_y; }
    [[nodiscard]] QRectF body() const { return m_body; }
    [[nodiscard]] Column column(int index = 0, int count = 1) const;

    void advance(double height) { m_y += height; }
    /// Starts a new page unless that much fits on this one.
    void reserve(double height);
    /// Writes at the cursor, going on to further pages as needed.
    void flow(const Paragraph& paragraph);
    /// `following` is how much must fit below the heading on the same page.
    void heading(const QString& text, double following);

    /// The first row holds the titles, which are repeated on a further page. `shares` part the width among the columns,
    /// and `inkOf` colours a cell, whose text is bold unless that is Ink::Text.
    void table(const std::vector<QStringList>& rows, const QList<double>& shares,
               const std::function<Ink(std::size_t row, qsizetype column)>& inkOf = {});

    // These leave the cursor where it is.
    /// The header and the footer. `banner` and `logo` may be empty.
    void decorate(const QString& title, const QString& subject, const QString& banner, const QString& pageText,
                  const QImage& logo = {});
    [[nodiscard]] double heightOf(const Paragraphs& paragraphs, double width) const;
    void place(const Paragraphs& paragraphs, Column column, double top);
    /// One line, cut short if it does not fit.
    void placeLine(const Paragraph& line, Column column, double top, Qt::Alignment side = Qt::AlignLeft);
    void placeFigure(const Figure& figure, Column column, double height);
    void fill(const QRectF& area, Ink ink);
    void rule(Column column, double y, Ink ink = Ink::Rule);

private:
    void beginPage();
    [[nodiscard]] QRectF onDevice(const QRectF& area) const;
    [[nodiscard]] QStringList wrap(const Paragraph& paragraph, double width) const;

    Sheets m_sheets;
    /// Lines are broken on this, so that they break alike on paper and on screen.
    QImage m_gauge{1, 1, QImage::Format_RGB32};
    bool m_isDraft;
    QPainter m_painter;
    std::function<void(PageFlow&)> m_decorate;
    double m_unitsPerPoint = 1;
    QRectF m_body;
    double m_y;
    int m_page = 0;
};

} // namespace aurium
