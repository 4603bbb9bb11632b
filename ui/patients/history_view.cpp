#include "ui/patients/history_view.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/result_text.h"
#include "ui/figures/audiogram_figures.h"
#include "ui/figures/audiology_figures.h"
#include "ui/figures/explanation_figures.h"

namespace aurium {
namespace {

std::vector<QStringList> resultRowsOf(const PatientFile& file) {
    std::vector<QStringList> rows{
        {Tr::tr("Visit"), Tr::tr("Model"), Tr::tr("Ear"), Tr::tr("Verdict"), Tr::tr("Probability")}};
    for (const auto& visit : file.visits) {
        for (const auto& diagnosis : visit.diagnoses) {
            for (const auto& result : diagnosis.results) {
                rows.push_back(
                    {dateText(visit.date), diagnosis.card.name,
                     diagnosis.card.data.eeg ? modalityName(Modality::Eeg) : earLetter(result.ear), verdictText(result),
                     probabilityFigure(result) +
                         (result.showsProbability() ? ' ' + diagnosis.card.data.positive.label : QString())});
            }
        }
    }
    return rows;
}

} // namespace

HistoryView::HistoryView()
    : m_choice(makeChoice("course", Tr::tr("What to follow over the visits"))), m_views(new QStackedWidget),
      m_results(makeTable("history", Tr::tr("Results over all visits"))),
      m_plot(new Plot("coursePlot", Tr::tr("The course over the visits"))),
      m_explanations{new Plot("firstExplanation", Tr::tr("What moved the result")),
                     new Plot("secondExplanation", Tr::tr("What moved the result"))},
      m_explanationNotes(
          named(makeParagraph({}, TextRole::Muted), "explanationNotes", Tr::tr("What moved the result"))),
      m_tabs(named(new QTabBar, "historyTabs", Tr::tr("History or explanation"))) {
    m_results->setSelectionMode(QAbstractItemView::NoSelection);
    m_choice->setMinimumContentsLength(14);
    m_explanationNotes->setFont(auriumFont(8.5));
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->addTab(Tr::tr("History"));
    m_tabs->addTab(Tr::tr("What moved the result"));
    m_views->addWidget(m_results);
    m_views->addWidget(m_plot);
    QBoxLayout* explanation = vbox({{hbox({{m_explanations[0], 1}, {m_explanations[1], 1}}), 1}, m_explanationNotes});
    explanation->setSpacing(0);
    m_views->addWidget(makePanel(explanation));
    m_views->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    setMinimumHeight(200);
    QBoxLayout* layout = vbox({hbox({m_tabs, Stretch{}, m_choice}), {m_views, 1}});
    layout->setSpacing(2);
    setLayout(layout);
    connect(m_choice, &QComboBox::currentIndexChanged, this, &HistoryView::showChosen);
    connect(m_tabs, &QTabBar::currentChanged, this, &HistoryView::showChosen);
    connect(m_tabs, &QTabBar::tabBarClicked, this, [this] { m_isTabChosen = true; });
}

void HistoryView::showExplanation(const Diagnosis* diagnosis) {
    const auto figures = diagnosis == nullptr ? std::vector<Figure>() : withEnglishCopy([&] {
        return explanationFigures(diagnosis->results, diagnosis->card.data);
    });
    for (std::size_t place = 0; place < m_explanations.size(); ++place) {
        m_explanations.at(place)->setVisible(place < figures.size());
        m_explanations.at(place)->updateFigure(place < figures.size() ? figures[place] : Figure());
    }
    m_explanationNotes->setText(figures.empty() ? QString()
                                                : explanationNotes(diagnosis->results, diagnosis->card.data));
    setMinimumHeight(figures.empty() ? 200 : 260);
    m_tabs->setTabEnabled(1, !figures.empty());
    if (!m_isTabChosen) {
        m_tabs->setCurrentIndex(figures.empty() || m_hasCourse ? 0 : 1);
    }
}

void HistoryView::showVisit(const PatientFile& file, const Visit& visit) {
    fillTable(m_results, resultRowsOf(file));
    m_figures.clear();
    QStringList names;
    const auto add = [&](const QString& name, Figure figure) {
        if (!figure.series.empty()) {
            figure.simulated |= file.patient.simulated;
            names.append(name);
            m_figures[name] = std::move(figure);
        }
    };
    for (const FollowUpMeasure course : allFollowUpMeasures) {
        add(followUpName(course), withEnglishCopy([&] { return followUpFigure(file, course); }));
    }
    add(Tr::tr("Audiogram"), withEnglishCopy([&] { return pureToneAudiogram(visit.details); }));
    // A single visit has no course yet.
    m_hasCourse = file.visits.size() > 1;
    const bool prefersList = !m_hasCourse && m_results->rowCount() > 0;
    names.insert(prefersList ? 0 : names.size(), Tr::tr("Results"));
    if (std::exchange(m_patient, file.patient.key) != file.patient.key) {
        setEntries(m_choice, {});
    }
    setEntries(m_choice, names);
    showChosen();
}

void HistoryView::showChosen() {
    const auto figure = m_figures.find(m_choice->currentText());
    const bool showsPlot = figure != m_figures.end();
    const bool showsHistory = m_tabs->currentIndex() == 0;
    if (showsPlot) {
        m_plot->updateFigure(figure->second);
    }
    m_choice->setVisible(showsHistory);
    const int ofHistory = showsPlot ? 1 : 0;
    m_views->setCurrentIndex(showsHistory ? ofHistory : 2);
}

} // namespace aurium
