#include "ui/features/insight_views.h"

#include "core/base/tr.h"
#include "core/eeg/electrodes.h"

namespace aurium {
namespace {

QLayout* belowTheTabs(QLayout* layout) {
    return padded(layout, 0, 8, 0, 0);
}

QLabel* captionOf(const QWidget* control) {
    return makeLabel(control->accessibleName(), TextRole::Muted);
}

} // namespace

CodeView::CodeView(Workspace& workspace)
    : m_workspace(workspace), m_sample(named(new QSpinBox, "codeSample", Tr::tr("Sample"))),
      m_dimension(named(new QSpinBox, "codeDimension", Tr::tr("Dimension, the widest first"))),
      m_plots{new Plot("reconstruction", Tr::tr("A sample and its reconstruction")),
              new Plot("traversal", Tr::tr("Along one dimension of the code"))} {
    setLayout(belowTheTabs(vbox({hbox({captionOf(m_sample), m_sample, captionOf(m_dimension), m_dimension, Stretch{}}),
                                 {makeCard(vbox({m_plots[0]})), 1},
                                 {makeCard(vbox({m_plots[1]})), 1}})));
    for (const QSpinBox* box : {m_sample, m_dimension}) {
        connect(box, &QSpinBox::valueChanged, this, &CodeView::draw);
    }
}

void CodeView::showFold(std::shared_ptr<const Inspection> inspection, std::size_t fold) {
    m_inspection = std::move(inspection);
    m_fold = fold;
    for (const auto& [box, count] :
         {std::pair{m_sample, m_inspection->inputs.size()}, {m_dimension, m_inspection->codeSize()}}) {
        const QSignalBlocker quiet(box);
        box->setRange(1, count);
    }
    draw();
}

void CodeView::draw() {
    m_workspace.load(
        this,
        [inspection = m_inspection, fold = m_fold, sample = m_sample->value() - 1,
         dimension = m_dimension->value() - 1](Database&) {
            const Reconstruction rebuilt = reconstruct(*inspection, fold, sample, dimension);
            return withEnglishCopy([&] { return reconstructionFigures(*inspection, rebuilt, sample); });
        },
        [this](const std::array<Figure, 2>& figures) {
            m_plots[0]->setFigure(figures[0]);
            m_plots[1]->setFigure(figures[1]);
        });
}

TrendContrastView::TrendContrastView()
    : m_means(new Plot("trendMeans", Tr::tr("The labels' mean traces"))),
      m_map(new Plot("trendMap", Tr::tr("Where the trend descriptor differs"))) {
    m_means->alignWith(*m_map);
    m_map->onPointed = [this](QPointF point) { m_means->showCursor(point.x()); };
    setLayout(belowTheTabs(vbox({makeCard(vbox({{m_means, 1}, {m_map, 1}}))})));
}

void TrendContrastView::showContrast(const Inspection& inspection, const TrendContrast& contrast) {
    const auto figures = withEnglishCopy([&] { return trendContrastFigures(inspection, contrast); });
    m_means->setFigure(figures[0]);
    m_map->setFigure(figures[1]);
}

NetworkView::NetworkView()
    : m_spectra(new Plot("layerSpectra", Tr::tr("The first layer's spectra"))),
      m_page(makeChoice("patterns", Tr::tr("Spatial patterns"))) {
    QBoxLayout* heads = hbox({});
    for (Plot*& head : m_heads) {
        head = new Plot("pattern", Tr::tr("A spatial pattern"));
        heads->addWidget(head, 1);
    }
    m_patternCard = makeCard(
        vbox({hbox({makeLabel(Tr::tr("This fold's spatial patterns, those that it weighs most first"), TextRole::Muted),
                    Stretch{}, m_page}),
              {heads, 1}}));
    setLayout(belowTheTabs(vbox({{makeCard(vbox({m_spectra})), 1}, {m_patternCard, 1}})));
    connect(m_page, &QComboBox::currentIndexChanged, this, &NetworkView::drawPatterns);
}

void NetworkView::showNetwork(const Inspection& inspection, const LayerSpectra& spectra,
                              const std::vector<SpatialPattern>& patterns) {
    m_spectra->setFigure(withEnglishCopy([&] { return layerSpectraFigure(spectra, inspection.simulated); }));
    m_patterns.clear();
    QStringList pages;
    for (const SpatialPattern& pattern : patterns) {
        if (m_patterns.size() % m_heads.size() == 0) {
            pages.append(Tr::tr("%1 to %2")
                             .arg(m_patterns.size() + 1)
                             .arg(std::min(m_patterns.size() + m_heads.size(), patterns.size())));
        }
        m_patterns.push_back(withEnglishCopy([&] { return patternFigure(inspection, pattern); }));
    }
    setEntries(m_page, pages);
    m_patternCard->setVisible(!patterns.empty());
    drawPatterns();
}

void NetworkView::drawPatterns() {
    std::size_t index = m_heads.size() * std::max(m_page->currentIndex(), 0);
    for (Plot* head : m_heads) {
        head->setVisible(index < m_patterns.size());
        head->setFigure(index < m_patterns.size() ? m_patterns[index] : Figure());
        ++index;
    }
}

OutcomeView::OutcomeView(Workspace& workspace)
    : m_workspace(workspace), m_channel(makeChoice("outcomeChannel", Tr::tr("Channel"))) {
    auto* grid = new QGridLayout;
    grid->setSpacing(8);
    for (Plot*& plot : m_plots) {
        plot = new Plot("outcomeMap", Tr::tr("Time-frequency map of one outcome"));
        grid->addWidget(makeCard(vbox({plot})), grid->count() / 2, grid->count() % 2);
    }
    setLayout(belowTheTabs(vbox(
        {hbox(
             {captionOf(m_channel), m_channel,
              makeLabel(
                  Tr::tr("Each trial is called by the folds that never saw its patient. The pale edges are distorted."),
                  TextRole::Muted),
              Stretch{}}),
         {grid, 1}})));
    connect(m_channel, &QComboBox::currentIndexChanged, this, &OutcomeView::draw);
}

void OutcomeView::showInspection(std::shared_ptr<const Inspection> inspection) {
    m_inspection = std::move(inspection);
    const QStringList& channels = m_inspection->data().eeg->layout.channels;
    const QSignalBlocker quiet(m_channel);
    setEntries(m_channel, channels);
    const std::vector<int> usual = findElectrodes(channels, {"Pz"});
    m_channel->setCurrentIndex(usual.empty() ? 0 : usual.front());
    draw();
}

void OutcomeView::draw() {
    m_workspace.load(
        this,
        [inspection = m_inspection, channel = m_channel->currentIndex()](Database&) {
            const OutcomeMaps maps = outcomeMapsOf(*inspection, channel);
            return withEnglishCopy([&] { return outcomeFigures(maps, inspection->simulated); });
        },
        [this](const std::array<Figure, 4>& figures) {
            for (std::size_t outcome = 0; outcome < figures.size(); ++outcome) {
                m_plots.at(outcome)->setFigure(figures.at(outcome));
            }
        });
}

} // namespace aurium
