#include "ui/eeg/result_views.h"

#include "core/base/tr.h"

#include <QHeaderView>

namespace aurium {
namespace {

QComboBox* makeWaveChoice() {
    return makeChoice("wave", Tr::tr("Condition"),
                      {erpWaveName(ErpWave::Target), erpWaveName(ErpWave::Standard), erpWaveName(ErpWave::Difference)});
}

/// A patient's measures, which groups have a view of their own for.
class MeasuresCard : public QWidget {
public:
    MeasuresCard() : m_table(makeTable("measures", Tr::tr("Measures"))) {
        m_table->setSelectionMode(QAbstractItemView::NoSelection);
        m_table->horizontalHeader()->hide();
        m_table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setLayout(vbox({makeCard(vbox({m_table}))}));
    }

    void showMeasuresOf(const EegSubjects& subjects) {
        setVisible(!subjects.areGroups());
        fillTable(m_table, measuresTable(subjects.first()));
        m_table->setFixedHeight(m_table->rowCount() * m_table->verticalHeader()->defaultSectionSize());
    }

private:
    QTableWidget* m_table;
};

QLayout* plotBesideScalp(QLayout* controls, Plot* plot, Plot* scalp, MeasuresCard* measures) {
    return vbox(
        {controls, {hbox({{makeCard(vbox({plot})), 3}, {vbox({{makeCard(vbox({scalp})), 1}, measures}), 2}}), 1}});
}

class ErpView : public ResultView {
public:
    ErpView()
        : ResultView(Region::P300), m_wave(makeWaveChoice()), m_plot(new Plot("erpPlot", Tr::tr("Averaged responses"))),
          m_scalp(new Plot("erpScalp", Tr::tr("Scalp map at the cursor"))), m_measures(new MeasuresCard) {
        QLabel* hint = makeParagraph(Tr::tr("Bands are ± one standard error. The scalp map follows the pointer."),
                                     TextRole::Muted);
        setLayout(plotBesideScalp(hbox({siteChoice(), {hint, 1}, m_wave}), m_plot, m_scalp, m_measures));
        redrawOnChangeOf(m_wave);
        m_plot->onPointed = [this](QPointF point) { moveCursor(point.x()); };
    }

private:
    [[nodiscard]] ErpWave wave() const { return static_cast<ErpWave>(m_wave->currentIndex()); }

    void draw(bool isNew) override {
        m_plot->setFigure(withEnglishCopy([&] { return erpFigure(subjects(), siteChoice()->currentIndex(), wave()); }));
        m_measures->showMeasuresOf(subjects());
        moveCursor(isNew ? findP300(subjects().first()).value_or(Peak()).latencyMs : m_cursorMs);
    }

    void moveCursor(double timeMs) {
        m_cursorMs = timeMs;
        m_plot->showCursor(timeMs);
        m_scalp->setFigure(withEnglishCopy([&] { return erpScalpFigure(subjects(), projector(), wave(), timeMs); }));
    }

    QComboBox* m_wave;
    Plot* m_plot;
    Plot* m_scalp;
    MeasuresCard* m_measures;
    double m_cursorMs = 0;
};

class TimeFrequencyView : public ResultView {
public:
    TimeFrequencyView()
        : ResultView(Region::Parietal), m_wave(makeWaveChoice()),
          m_kind(makeChoice("mapKind", Tr::tr("Kind of map"),
                            {mapKindName(MapChoice::Kind::Total), mapKindName(MapChoice::Kind::Evoked),
                             mapKindName(MapChoice::Kind::Coherence)})),
          m_baseline(makeChoice("baseline", Tr::tr("Baseline from −400 to −100 ms"),
                                {Tr::tr("No baseline, in dB"), Tr::tr("No baseline, linear"),
                                 Tr::tr("Minus the baseline"), Tr::tr("Decibels over baseline")})),
          m_scalp(new Plot("mapScalp", Tr::tr("Scalp map at the pointer"))), m_row(hbox({})) {
        for (const char* name : {"firstMap", "secondMap", "differenceMap"}) {
            m_maps.push_back(new Plot(name, Tr::tr("Time-frequency map")));
            m_row->addWidget(makeCard(vbox({m_maps.back()})), 2);
        }
        m_row->addWidget(makeCard(vbox({m_scalp})), 1);
        m_baseline->setToolTip(m_baseline->accessibleName());
        QLabel* hint = makeParagraph(Tr::tr("Pale edges are distorted by the trial's ends."), TextRole::Muted);
        setLayout(vbox({hbox({siteChoice(), m_wave, m_kind, m_baseline, {hint, 1}}), {m_row, 1}}));
        for (QComboBox* choice : {m_wave, m_kind, m_baseline}) {
            redrawOnChangeOf(choice);
        }
        m_maps.front()->onPointed = [this](QPointF point) { pointAt(point); };
    }

private:
    [[nodiscard]] MapChoice choice() const {
        return {static_cast<ErpWave>(m_wave->currentIndex()), static_cast<MapChoice::Kind>(m_kind->currentIndex()),
                static_cast<MapChoice::Baseline>(m_baseline->isEnabled() ? m_baseline->currentIndex() : 0)};
    }

    void draw(bool /*isNew*/) override {
        m_baseline->setEnabled(!placesWithin(mapTimesMs(subjects().first()), prestimulusMs).empty());
        auto figures = withEnglishCopy([&] { return mapFigures(subjects(), site(), choice()); });
        for (std::size_t place = 0; place < m_maps.size(); ++place) {
            m_maps[place]->parentWidget()->setVisible(place < figures.size());
            m_maps[place]->setFigure(place < figures.size() ? std::move(figures[place]) : Figure());
        }
        m_scalp->parentWidget()->setVisible(!subjects().areGroups());
        pointAt(m_pointed);
    }

    void pointAt(QPointF point) {
        m_pointed = point;
        if (!subjects().areGroups()) {
            m_scalp->setFigure(
                withEnglishCopy([&] { return mapScalpFigure(subjects(), projector(), choice(), point); }));
        }
    }

    QComboBox* m_wave;
    QComboBox* m_kind;
    QComboBox* m_baseline;
    std::vector<Plot*> m_maps;
    Plot* m_scalp;
    QBoxLayout* m_row;
    /// At first on the alpha rhythm before the stimulus.
    QPointF m_pointed{-250, 10};
};

class SpectrumView : public ResultView {
public:
    SpectrumView()
        : ResultView(Region::All), m_band(makeChoice("band", Tr::tr("Band"))),
          m_plot(new Plot("spectrumPlot", Tr::tr("Spectrum"))),
          m_scalp(new Plot("bandScalp", Tr::tr("Band power over the scalp"))), m_measures(new MeasuresCard) {
        for (const auto& band : namedBands()) {
            m_band->addItem(band.name(), band.key);
        }
        m_band->setCurrentIndex(m_band->findData("alpha"));
        setLayout(plotBesideScalp(hbox({siteChoice(), Stretch{}, m_band}), m_plot, m_scalp, m_measures));
        redrawOnChangeOf(m_band);
    }

private:
    void draw(bool /*isNew*/) override {
        const NamedBand& band = namedBands().at(m_band->currentIndex());
        m_plot->setFigure(withEnglishCopy([&] { return spectrumFigure(subjects(), site(), &band); }));
        m_scalp->setFigure(withEnglishCopy([&] { return bandScalpFigure(subjects(), projector(), band); }));
        m_measures->showMeasuresOf(subjects());
    }

    QComboBox* m_band;
    Plot* m_plot;
    Plot* m_scalp;
    MeasuresCard* m_measures;
};

} // namespace

ResultView::ResultView(Region usualRegion)
    : m_usualRegion(usualRegion), m_site(makeChoice("site", Tr::tr("Region or channel"))) {
    redrawOnChangeOf(m_site);
}

void ResultView::showSubjects(EegSubjects subjects) {
    m_subjects = std::move(subjects);
    m_stale = true;
    drawIfStale();
}

void ResultView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    drawIfStale();
}

void ResultView::redrawOnChangeOf(QComboBox* choice) {
    connect(choice, &QComboBox::activated, this, [this] { draw(/*isNew=*/false); });
}

Site ResultView::site() const {
    return sitesOf(m_channels).at(m_site->currentIndex());
}

void ResultView::drawIfStale() {
    if (!isVisible() || m_subjects.members.empty() || !std::exchange(m_stale, false)) {
        return;
    }
    if (const QStringList& channels = m_subjects.first().layout.channels; channels != m_channels) {
        m_channels = channels;
        m_projector.emplace(channels);
        m_site->clear();
        for (const auto& one : sitesOf(channels)) {
            m_site->addItem(one.name);
        }
        m_site->setCurrentText(measuringSite(m_usualRegion, channels).name);
    }
    draw(/*isNew=*/true);
}

ResultView* makeErpView() {
    return new ErpView;
}

ResultView* makeTimeFrequencyView() {
    return new TimeFrequencyView;
}

ResultView* makeSpectrumView() {
    return new SpectrumView;
}

} // namespace aurium
