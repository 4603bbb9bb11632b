#include "ui/features/map_view.h"

#include "core/base/tr.h"

namespace aurium {

MapView::MapView()
    : m_method(makeChoice("embedding", Tr::tr("Method"), {Tr::tr("t-SNE"), Tr::tr("PCA")})),
      m_colouring(makeChoice("colouring", Tr::tr("Colour by"),
                             {Tr::tr("Label"), Tr::tr("Patient"), Tr::tr("Ear"), Tr::tr("Cohort")})),
      m_raw(new Plot("rawMap", Tr::tr("Map of the raw signals"))),
      m_learned(new Plot("learnedMap", Tr::tr("Map of the learned features"))),
      m_sample(new Plot("pointedSample", Tr::tr("The waveform of a dot"))) {
    auto* form = new QFormLayout;
    form->addRow(m_method->accessibleName(), m_method);
    form->addRow(m_colouring->accessibleName(), m_colouring);
    QLabel* advice = makeParagraph(
        Tr::tr(
            "Hollow dots are this fold's training patients, and separate too well; trust the filled ones. Point at a "
            "dot for its waveform, and click to open the patient. Distances between t-SNE's clusters mean little."),
        TextRole::Muted);
    setLayout(
        padded(vbox({{hbox({{makeCard(vbox({m_raw})), 1}, {makeCard(vbox({m_learned})), 1}}), 2},
                     {hbox({{makeCard(vbox({m_sample})), 2}, {makeCard(vbox({form, advice, Stretch{}})), 1}}), 1}}),
               0, 8, 0, 0));
    for (Plot* plot : {m_raw, m_learned}) {
        plot->onPointed = [this, plot](QPointF point) {
            if (const auto sample = sampleNear(*plot, plot->pixelOf(point))) {
                m_sample->setFigure(withEnglishCopy([&] { return sampleFigure(*m_inspection, *sample); }));
            }
        };
        plot->onClicked = [this, plot](QPointF pixel) {
            if (const auto sample = sampleNear(*plot, pixel)) {
                onPatientClicked(m_inspection->samples[*sample].patient);
            }
        };
    }
    connect(m_colouring, &QComboBox::currentIndexChanged, this, &MapView::draw);
}

void MapView::showMaps(std::shared_ptr<const Inspection> inspection, std::shared_ptr<const FoldMaps> maps) {
    m_inspection = std::move(inspection);
    m_maps = std::move(maps);
    m_sample->setFigure(withEnglishCopy([&] { return sampleFigure(*m_inspection, 0); }));
    draw();
}

void MapView::draw() {
    for (Plot* plot : {m_raw, m_learned}) {
        const auto colouring = static_cast<Colouring>(m_colouring->currentIndex());
        plot->updateFigure(
            withEnglishCopy([&] { return embeddingFigure(*m_inspection, *m_maps, plot == m_learned, colouring); }));
    }
}

std::optional<int> MapView::sampleNear(const Plot& plot, QPointF pixel) const {
    const Matrix& points = &plot == m_learned ? m_maps->learned : m_maps->raw;
    std::optional<int> nearest;
    double reach = 8;
    for (int row = 0; row < points.rows(); ++row) {
        if (const double gap = QLineF(plot.pixelOf({points(row, 0), points(row, 1)}), pixel).length(); gap < reach) {
            nearest = row;
            reach = gap;
        }
    }
    return nearest;
}

} // namespace aurium
