#include "ui/patients/result_card.h"

#include "core/base/tr.h"
#include "core/results/result_text.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QPainter>

namespace aurium {
namespace {

/// From the negative label to the positive one, with the interval and the stretch that decides nothing.
class ProbabilityScale : public QWidget {
public:
    ProbabilityScale(const EarResult& result, const TrainingData& data)
        : m_probability(result.postTestProbability().value()), m_interval(result.postTestInterval()),
          m_ink(earInk(result.ear)), m_negative(data.negative.label), m_positive(data.positive.label) {
        setFont(auriumFont(8.5));
        setFixedHeight(fontMetrics().height() + 18);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr double radius = 7;
        const auto colour = [](Ink ink) { return colourOf(ink, currentScheme()); };
        const auto xOf = [&](double probability) { return radius + probability * (width() - 2 * radius); };
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour(Ink::Rule), 6, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QPointF(xOf(0), radius), QPointF(xOf(1), radius));
        painter.setPen(QPen(colour(Ink::Muted), 6, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QPointF(xOf(uncertainFrom), radius), QPointF(xOf(uncertainTo), radius));
        if (m_interval) {
            painter.setPen(QPen(colour(m_ink), 2));
            painter.drawLine(QPointF(xOf(m_interval->front()), radius), QPointF(xOf(m_interval->back()), radius));
            for (const double limit : *m_interval) {
                painter.drawLine(QPointF(xOf(limit), 2), QPointF(xOf(limit), 2 * radius - 2));
            }
        }
        painter.setPen(QPen(colour(Ink::Paper), 2));
        painter.setBrush(colour(m_ink));
        painter.drawEllipse(QPointF(xOf(m_probability), radius), radius, radius);

        painter.setPen(colour(Ink::Muted));
        for (const auto& [text, side] : {std::pair{m_negative, Qt::AlignLeft},
                                         {Tr::tr("undecided"), Qt::AlignHCenter},
                                         {m_positive, Qt::AlignRight}}) {
            painter.drawText(rect(), static_cast<int>(side | Qt::AlignBottom),
                             fontMetrics().elidedText(text, Qt::ElideRight, width() / 3));
        }
    }

private:
    double m_probability;
    std::optional<Interval> m_interval;
    Ink m_ink;
    QString m_negative;
    QString m_positive;
};

} // namespace

QWidget* makeResultCard(const EarResult& result, const TrainingData& data) {
    QLabel* ear = makeLabel(resultHeading(result, data), TextRole::Heading);
    ear->setProperty("ear", earKey(result.ear));
    QLabel* verdict = makeParagraph(verdictText(result), TextRole::Title);
    verdict->setObjectName("verdict");
    QBoxLayout* layout = vbox({ear, verdict});
    layout->setSpacing(6);
    if (result.showsProbability()) {
        layout->addWidget(new ProbabilityScale(result, data));
    }
    layout->addWidget(makeParagraph(probabilityText(result, data)));
    if (showsSpread(result)) {
        layout->addWidget(makeParagraph(spreadText(result, data)));
    }
    for (const QString& reason : reasonTexts(result)) {
        layout->addWidget(makeParagraph(reason, TextRole::Caution));
    }
    for (const QString& note : result.notes.texts()) {
        layout->addWidget(makeParagraph(note, TextRole::Muted));
    }
    layout->addStretch();
    QFrame* card = named(makeCard(layout), "result_" + earKey(result.ear), resultHeading(result, data));
    card->setProperty("ear", earKey(result.ear));
    return card;
}

} // namespace aurium
