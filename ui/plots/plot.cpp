#include "ui/plots/plot.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/plots/canvas.h"

#include <QBuffer>
#include <QMenu>
#include <QPdfWriter>
#include <QToolButton>
#include <qcustomplot.h>

namespace aurium {
namespace {

/// For export: on white whatever the theme, with its title, and zoomed as on screen.
void copyForExport(QCustomPlot& copy, const QCustomPlot& shown, const Figure& figure) {
    drawFigure(copy, figure, Scheme::Light);
    copy.xAxis->setRange(shown.xAxis->range());
    copy.yAxis->setRange(shown.yAxis->range());
    auto* title = new QCPTextElement(&copy, figure.titleWithNotice(), auriumFont(10.5, QFont::DemiBold));
    title->setTextColor(colourOf(figure.titleInk));
    copy.plotLayout()->insertRow(0);
    copy.plotLayout()->addElement(0, 0, title);
    QObject::connect(&copy, &QCustomPlot::afterLayout, &copy, [&] { keepProportions(copy, figure); });
}

QByteArray pictureOf(QCustomPlot& canvas, QSize size, const QString& format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == "png") {
        constexpr double printScale = 3;
        canvas.toPixmap(size.width(), size.height(), printScale).save(&buffer, "PNG");
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(canvas.logicalDpiX());
        pdf.setPageSize(QPageSize(QSizeF(size) / pdf.resolution(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        QCPPainter painter(&pdf);
        painter.setMode(QCPPainter::pmVectorized);
        canvas.toPainter(&painter, size.width(), size.height());
    }
    return buffer.data();
}

/// A label ends in its unit, if it has one.
QString withUnit(double number, const QString& label, int digits = 3) {
    const QString text = std::abs(number) < 1000 ? numberText(number, digits) : fixedText(number, digits - 3);
    return QString(text + ' ' + label.section('(', 1).remove(')')).trimmed();
}

} // namespace

Plot::Plot(const char* name, const QString& accessibleName)
    : m_canvas(new QCustomPlot), m_title(makeLabel({}, TextRole::Heading)), m_readout(makeLabel({}, TextRole::Muted)) {
    named(this, name, accessibleName);
    m_title->setMinimumWidth(1);
    m_readout->setObjectName("readout");
    m_readout->setFont(auriumFont(8.5));
    m_readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_canvas->setObjectName("canvas");
    m_canvas->setMinimumSize(160, 110);
    m_canvas->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);

    auto* options = named(new QToolButton, "plotOptions", Tr::tr("Zoom and export"));
    options->setText(Tr::tr("Plot"));
    options->setAutoRaise(true);
    options->setMenu(makeMenu());
    options->setPopupMode(QToolButton::InstantPopup);
    m_header = hbox({{m_title, 1}, options});
    QBoxLayout* layout = vbox({m_header, {m_canvas, 1}, m_readout});
    layout->setSpacing(0);
    setLayout(layout);

    connect(m_canvas, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) { readOut(event->position()); });
    connect(m_canvas, &QCustomPlot::afterLayout, this, [this] { keepProportions(*m_canvas, m_figure); });
    connect(m_canvas, &QCustomPlot::afterReplot, this, [this] { m_isStale = false; });
    // Queued, because the answer replaces what the canvas is in the middle of changing.
    connect(
        m_canvas->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
        [this] {
            if (const QCPRange span = m_canvas->xAxis->range();
                onSpanWanted && span != QCPRange(m_figure.x.from, m_figure.x.to)) {
                onSpanWanted({span.lower, span.upper});
            }
        },
        Qt::QueuedConnection);
    connect(m_canvas, &QCustomPlot::mouseDoubleClick, this, &Plot::resetZoom);
    followGrabs();
}

void Plot::followGrabs() {
    const auto draggedTo = [this](const QMouseEvent* event) -> std::optional<double> {
        constexpr double shortestDrag = 3;
        if (!m_grabbedAt || std::abs(event->position().x() - m_grabbedAt->x()) < shortestDrag) {
            return std::nullopt;
        }
        return std::clamp(m_canvas->xAxis->pixelToCoord(event->position().x()), m_figure.x.from, m_figure.x.to);
    };
    connect(m_canvas, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) {
        const bool grabs =
            onGrabbed && event->button() == Qt::LeftButton && onGrabbed(event->position() + m_canvas->pos());
        m_pressedAt = event->position();
        m_grabbedAt = grabs ? std::optional(event->position()) : std::nullopt;
        m_canvas->setInteraction(QCP::iRangeDrag, !grabs);
    });
    connect(m_canvas, &QCustomPlot::mouseMove, this, [this, draggedTo](QMouseEvent* event) {
        if (const auto x = draggedTo(event)) {
            showCursor(*x);
        }
    });
    connect(m_canvas, &QCustomPlot::mouseRelease, this, [this, draggedTo](QMouseEvent* event) {
        const auto x = draggedTo(event);
        if (std::exchange(m_grabbedAt, std::nullopt)) {
            updateFigure(m_figure);
        }
        if (x) {
            onDropped(*x);
        } else if (onClicked && event->button() == Qt::LeftButton &&
                   QLineF(m_pressedAt, event->position()).length() < 3) {
            onClicked(event->position() + m_canvas->pos());
        }
    });
}

QPointF Plot::pixelOf(QPointF point) const {
    return m_canvas->pos() +
           QPointF(m_canvas->xAxis->coordToPixel(point.x()), m_canvas->yAxis->coordToPixel(point.y()));
}

void Plot::updateFigure(Figure figure) {
    const auto limitsOf = [](const Figure& one) { return std::array{one.x.from, one.x.to, one.y.from, one.y.to}; };
    const bool sameAxes = limitsOf(figure) == limitsOf(m_figure);
    const std::array shown{m_canvas->xAxis->range(), m_canvas->yAxis->range()};
    setFigure(std::move(figure));
    if (sameAxes) {
        m_canvas->xAxis->setRange(shown[0]);
        m_canvas->yAxis->setRange(shown[1]);
    }
}

QMenu* Plot::makeMenu() {
    auto* menu = new QMenu(this);
    for (const auto& [text, factor] : {std::pair{Tr::tr("Zoom in"), 0.5}, {Tr::tr("Zoom out"), 2.0}}) {
        menu->addAction(text, this, [this, scale = factor] { zoomBy(scale); });
    }
    menu->addAction(Tr::tr("Reset zoom"), this, &Plot::resetZoom);
    menu->addSeparator();
    for (const QString format : {"png", "pdf", "csv"}) {
        const auto saveOrExplain = [this, format](const QString& path) {
            try {
                save(path, format);
            } catch (const Error& error) {
                showMessage(this, Tr::tr("Export plot"), error.message());
            }
        };
        menu->addAction(Tr::tr("Export as %1…").arg(format.toUpper()), this, [this, format, saveOrExplain] {
            chooseToSave(this, Tr::tr("Export plot"), m_figure.title, format, saveOrExplain);
        });
    }
    return menu;
}

void Plot::zoomBy(double factor) {
    m_canvas->xAxis->scaleRange(factor);
    m_canvas->yAxis->scaleRange(onSpanWanted ? 1 : factor);
    m_canvas->replot();
}

void Plot::resetZoom() {
    if (onSpanWanted) {
        onSpanWanted({m_figure.x.from, m_figure.x.from});
    } else {
        setFigure(m_figure);
    }
}

void Plot::showCursor(double x) {
    if (m_cursor == nullptr) {
        m_cursor = new QCPItemStraightLine(m_canvas);
        m_cursor->setLayer("grid");
        m_cursor->setPen(QPen(colourOf(Ink::Caution, currentScheme()), 1, Qt::DashLine));
    }
    m_cursor->point1->setCoords(x, 0);
    m_cursor->point2->setCoords(x, 1);
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::setFigure(Figure figure) {
    m_figure = std::move(figure);
    m_title->setText(m_figure.title);
    // Setting a style sheet is slow, even when it is the same.
    if (const QString style = "color: " + colourOf(m_figure.titleInk, currentScheme()).name();
        style != m_title->styleSheet()) {
        m_title->setStyleSheet(style);
    }
    const Qt::Orientations free = onSpanWanted ? Qt::Horizontal : Qt::Horizontal | Qt::Vertical;
    m_canvas->axisRect()->setRangeDrag(free);
    m_canvas->axisRect()->setRangeZoom(free);
    m_cursor = nullptr;
    m_readout->clear();
    drawFigure(*m_canvas, m_figure, currentScheme());
    m_isStale = true;
    if (isVisible()) {
        m_canvas->replot(QCustomPlot::rpQueuedReplot);
    }
}

void Plot::alignWith(Plot& other) {
    connect(other.m_canvas, &QCustomPlot::afterLayout, this, [this, source = other.m_canvas] {
        const QRect area = source->axisRect()->rect();
        m_canvas->axisRect()->setAutoMargins(QCP::msTop | QCP::msBottom);
        m_canvas->axisRect()->setMargins({area.left(), 0, source->width() - area.right() - 1, 0});
        m_canvas->xAxis->setRange(source->xAxis->range());
        m_canvas->replot(QCustomPlot::rpQueuedReplot);
    });
}

void Plot::addControl(QWidget* control) {
    m_header->insertWidget(m_header->count() - 1, control);
}

void Plot::save(const QString& path, const QString& format) {
    if (format == "csv") {
        saveFile(path, figureCsv(m_figure));
        return;
    }
    QCustomPlot copy;
    copyForExport(copy, *m_canvas, m_figure);
    saveFile(path, pictureOf(copy, m_canvas->size().expandedTo({480, 400}), format));
}

void Plot::showEvent(QShowEvent* event) {
    if (m_isStale) {
        m_canvas->replot();
    }
    QWidget::showEvent(event);
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        setFigure(m_figure);
    }
    QWidget::changeEvent(event);
}

void Plot::readOut(QPointF position) {
    const QPointF pointed(m_canvas->xAxis->pixelToCoord(position.x()), m_canvas->yAxis->pixelToCoord(position.y()));
    if (onPointed && m_canvas->axisRect()->rect().contains(position.toPoint())) {
        onPointed(pointed);
    }
    if (m_figure.map) {
        const auto value = m_figure.map->valueAt(pointed);
        const QString place =
            Tr::tr(" at %1, %2").arg(withUnit(pointed.x(), m_figure.x.label), withUnit(pointed.y(), m_figure.y.label));
        m_readout->setText(value ? withUnit(*value, m_figure.map->label) + (m_figure.isPicture ? QString() : place)
                                 : QString());
        return;
    }
    const Series* nearest = nullptr;
    qsizetype nearestPoint = 0;
    double nearestDistance = std::numeric_limits<double>::infinity();
    for (const auto& series : m_figure.series) {
        for (qsizetype point = 0; point < series.x.size() && !series.name.isEmpty(); ++point) {
            const QPointF gap = position - QPointF(m_canvas->xAxis->coordToPixel(series.x[point]),
                                                   m_canvas->yAxis->coordToPixel(series.y[point] + series.offset));
            if (const double distance = QPointF::dotProduct(gap, gap); distance <= nearestDistance) {
                std::tie(nearest, nearestPoint, nearestDistance) = std::tuple(&series, point, distance);
            }
        }
    }
    if (nearest != nullptr) {
        const QString value = withUnit(nearest->y[nearestPoint], m_figure.valueLabel());
        const QString place = withUnit(nearest->x[nearestPoint], m_figure.x.label, m_figure.isDense ? 6 : 3);
        m_readout->setText(Tr::tr("%1 · %2").arg(
            m_figure.x.names.isEmpty() ? Tr::tr("%1 at %2").arg(value, place) : value, nearest->name));
    }
}

} // namespace aurium
