#include "ui/eeg/result_views.h"

#include "core/base/tr.h"
#include "ui/eeg/peak_panel.h"

#include <QHeaderView>

namespace aurium {
namespace {

QComboBox* makeWaveChoice() {
    return makeChoice("wave", Tr::tr("Condition"),
                      {erpWaveName(ErpWave::Target), erpWaveName(ErpWave::Standard), erpWaveName(ErpWave::Difference)});
}

/// A patient's band powers, which groups have a view of their own for.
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
        fillTable(m_table, measuresTable(measuresOf(subjects.first(), {})));
        m_table->setFixedHeight(m_table->rowCount() * m_table->verticalHeader()->defaultSectionSize());
    }

private:
    QTableWidget* m_table;
};

/// Says of groups whether what is in view has had a cluster test.
QString clusterHint(const ClusterTest* test) {
    return test == nullptr ? Tr::tr("This view has no cluster test; see Cluster tests.")
                           : Tr::tr("Clusters with p ≤ 0.05 are marked.");
}

class ErpView : public ResultView {
public:
    explicit ErpView(PeakPanel* peaks)
        : ResultView(Region::P300), m_peaks(peaks), m_wave(makeWaveChoice()),
          m_hint(makeParagraph({}, TextRole::Muted)), m_plot(new Plot("erpPlot", Tr::tr("Averaged responses"))),
          m_scalp(new Plot("erpScalp", Tr::tr("Scalp map at the cursor"))) {
        QBoxLayout* layout = vbox({hbox({siteChoice(), {m_hint, 1}, m_wave}),
                                   {hbox({{makeCard(vbox({m_plot})), 5}, {makeCard(vbox({m_scalp})), 2}}), 1}});
        layout->setSpacing(6);
        setLayout(layout);
        redrawOnChangeOf(m_wave);
        m_plot->onPointed = [this](QPointF point) { moveCursor(point.x()); };
        if (m_peaks != nullptr) {
            layout->addWidget(m_peaks);
            m_peaks->addKeysTo(m_plot);
            m_peaks->onChanged = [this] { showSelectedPeak(); };
            m_plot->onGrabbed = [this](QPointF pixel) { return grabMark(pixel); };
            m_plot->onDropped = [this](double ms) { m_peaks->moveMarkTo(ms); };
        }
    }

private:
    [[nodiscard]] ErpWave wave() const { return static_cast<ErpWave>(m_wave->currentIndex()); }

    void draw(bool isNew) override {
        const ErpPeaks peaks = m_peaks == nullptr ? ErpPeaks() : m_peaks->peaks();
        m_plot->updateFigure(
            withEnglishCopy([&] { return erpFigure(subjects(), siteChoice()->currentIndex(), wave(), peaks); }));
        m_hint->setText(Tr::tr("Bands are ± one standard error.") + ' ' +
                        (subjects().areGroups() ? clusterHint(clusterTestOf(subjects(), site(), wave()))
                                                : Tr::tr("Drag a mark to move it.")));
        m_scalp->parentWidget()->setVisible(projector().canDraw());
        m_wave->setVisible(projector().canDraw() || subjects().areGroups());
        moveCursor(isNew ? findP300(subjects().first()).value_or(ErpPeak()).latencyMs : m_cursorMs);
    }

    void showSelectedPeak() {
        if (const ErpPeak* peak = m_peaks->selected(); peak != nullptr && isDrawn()) {
            if (site().channels != peak->channels) {
                const Region region = specOf(peak->component).region;
                siteChoice()->setCurrentIndex(
                    static_cast<int>(siteIndexOf(region, subjects().first().layout.channels)));
            }
            m_wave->setCurrentIndex(static_cast<int>(peak->wave));
            m_cursorMs = peak->latencyMs;
            draw(/*isNew=*/false);
        }
    }

    /// Selects the mark that is nearest to the pixel, and returns whether one is within reach.
    bool grabMark(QPointF pixel) {
        double nearestPixels = 12;
        std::optional<ErpComponent> nearest;
        for (const ErpPeak& peak : m_peaks->peaks()) {
            const double pixels = QLineF(pixel, m_plot->pixelOf({peak.latencyMs, peak.microvolts})).length();
            if (peak.call() == ErpCall::Present && peak.channels == site().channels && pixels < nearestPixels) {
                nearestPixels = pixels;
                nearest = peak.component;
            }
        }
        if (nearest) {
            m_peaks->select(*nearest);
        }
        return nearest.has_value();
    }

    void moveCursor(double timeMs) {
        m_cursorMs = timeMs;
        m_plot->showCursor(timeMs);
        m_scalp->setFigure(withEnglishCopy([&] { return erpScalpFigure(subjects(), projector(), wave(), timeMs); }));
    }

    /// Null for groups.
    PeakPanel* m_peaks;
    QComboBox* m_wave;
    QLabel* m_hint;
    Plot* m_plot;
    Plot* m_scalp;
    double m_cursorMs = 0;
};

class TimeFrequencyView : public ResultView {
public:
    TimeFrequencyView()
        : ResultView(Region::Parietal), m_wave(makeWaveChoice()),
          m_kind(makeChoice("mapKind", Tr::tr("Kind of map"),
                            {mapKindName(MapChoice::Kind::Total), mapKindName(MapChoice::Kind::Evoked),
                             mapKindName(MapChoice::Kind::Coherence)})),
          m_baseline(makeChoice(
              "baseline", Tr::tr("Baseline from −400 to −100 ms"),
              {mapBaselineName(MapChoice::Baseline::Logarithmic), mapBaselineName(MapChoice::Baseline::None),
               mapBaselineName(MapChoice::Baseline::Subtracted), mapBaselineName(MapChoice::Baseline::Decibels)})),
          m_hint(makeParagraph({}, TextRole::Muted)), m_rhythms(named(makeParagraph(), "rhythms", Tr::tr("Measures"))),
          m_scalp(new Plot("mapScalp", Tr::tr("Scalp map at the pointer"))), m_row(hbox({})) {
        for (const char* name : {"firstMap", "secondMap", "differenceMap"}) {
            m_maps.push_back(new Plot(name, Tr::tr("Time-frequency map")));
            m_row->addWidget(makeCard(vbox({m_maps.back()})), 2);
        }
        m_row->addWidget(makeCard(vbox({m_scalp})), 1);
        m_baseline->setToolTip(m_baseline->accessibleName());
        setLayout(vbox({hbox({siteChoice(), m_wave, m_kind, m_baseline, {m_hint, 1}}), {m_row, 1}, m_rhythms}));
        connect(m_kind, &QComboBox::activated, this, [this] { chooseUsualBaseline(); });
        for (QComboBox* choice : {m_wave, m_kind, m_baseline}) {
            redrawOnChangeOf(choice);
        }
        m_maps.front()->onPointed = [this](QPointF point) { pointAt(point); };
    }

private:
    [[nodiscard]] MapChoice choice() const {
        return {static_cast<ErpWave>(m_wave->currentIndex()), static_cast<MapChoice::Kind>(m_kind->currentIndex()),
                static_cast<MapChoice::Baseline>(m_baseline->currentIndex())};
    }

    void chooseUsualBaseline() {
        m_baseline->setCurrentIndex(static_cast<int>(usualMap(choice().kind, subjects().first()).baseline));
    }

    [[nodiscard]] QString rhythmsText() const {
        QStringList parts;
        for (const Measure& measure : rhythmMeasures(subjects().first())) {
            if (measure.value) {
                parts.append(
                    Tr::tr("%1: %2").arg(measure.name, Tr::tr("%1 (%2)").arg(measure.valueText(), measure.where)));
            }
        }
        return parts.join(" · ");
    }

    void draw(bool isNew) override {
        if (isNew) {
            chooseUsualBaseline();
        }
        m_baseline->setEnabled(hasMapBaseline(subjects().first()));
        m_hint->setText(subjects().areGroups() ? clusterHint(clusterTestOf(subjects(), site(), choice().wave, choice()))
                                               : Tr::tr("Pale edges are distorted by the trial's ends."));
        showText(m_rhythms, subjects().areGroups() ? QString() : rhythmsText());
        auto figures = withEnglishCopy([&] { return mapFigures(subjects(), site(), choice()); });
        for (std::size_t place = 0; place < m_maps.size(); ++place) {
            m_maps[place]->parentWidget()->setVisible(place < figures.size());
            m_maps[place]->setFigure(place < figures.size() ? std::move(figures[place]) : Figure());
        }
        m_scalp->parentWidget()->setVisible(!subjects().areGroups() && projector().canDraw());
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
    QLabel* m_hint;
    QLabel* m_rhythms;
    std::vector<Plot*> m_maps;
    Plot* m_scalp;
    QBoxLayout* m_row;
    /// At first on the theta burst that comes with the P300.
    QPointF m_pointed{350, 5};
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
        m_row = hbox({{makeCard(vbox({m_plot})), 3}, {vbox({{makeCard(vbox({m_scalp})), 1}, m_measures}), 2}});
        setLayout(vbox({hbox({siteChoice(), Stretch{}, m_band}), {m_row, 1}}));
        redrawOnChangeOf(m_band);
    }

private:
    void draw(bool /*isNew*/) override {
        const NamedBand& band = namedBands().at(m_band->currentIndex());
        m_plot->setFigure(withEnglishCopy([&] { return spectrumFigure(subjects(), site(), &band); }));
        m_scalp->setFigure(withEnglishCopy([&] { return bandScalpFigure(subjects(), projector(), band); }));
        m_scalp->parentWidget()->setVisible(projector().canDraw());
        // With no scalp map the measures go below the plot, which then has the whole width.
        m_row->setDirection(projector().canDraw() ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
        m_row->setStretch(1, projector().canDraw() ? 2 : 0);
        m_measures->showMeasuresOf(subjects());
    }

    QComboBox* m_band;
    Plot* m_plot;
    Plot* m_scalp;
    MeasuresCard* m_measures;
    QBoxLayout* m_row = nullptr;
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
    return sitesOf(m_channels).at(m_site->currentIndex()).without(m_subjects.first().unrepairedChannels());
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

ResultView* makeErpView(PeakPanel* peaks) {
    return new ErpView(peaks);
}

ResultView* makeTimeFrequencyView() {
    return new TimeFrequencyView;
}

ResultView* makeSpectrumView() {
    return new SpectrumView;
}

} // namespace aurium
