#include "ui/figures/scalp_figure.h"

#include "core/base/tr.h"
#include "core/eeg/splines.h"

namespace aurium {
namespace {

constexpr int cellsPerRadius = 40;
/// From one head's centre to the next, which leaves room for a caption and a nose.
constexpr int cellsPerHead = 108;

} // namespace

ScalpProjector::ScalpProjector(const QStringList& channels) : m_names(channels) {
    const auto positions = positionsOf(channels);
    // Distance on the page is the angle from the vertex, and the rim lies just outside the lowest electrode.
    double rimAngle = M_PI / 2;
    for (int channel = 0; channel < channels.size(); ++channel) {
        if (const Position& place = positions[channel]) {
            const double angle = std::acos(std::min(place->z(), 1.0));
            const Eigen::Vector2d onPage = angle * place->head<2>().normalized();
            m_electrodes.emplace_back(channel, QPointF(onPage.x(), onPage.y()));
            rimAngle = std::max(rimAngle, angle);
        }
    }
    rimAngle *= 1.06;
    for (auto& [channel, point] : m_electrodes) {
        point /= rimAngle;
    }
    if (m_electrodes.size() < fewestElectrodes) {
        return;
    }
    std::vector<Eigen::Vector3d> points;
    for (int row = -cellsPerRadius; row <= cellsPerRadius; ++row) {
        for (int column = -cellsPerRadius; column <= cellsPerRadius; ++column) {
            if (const double radius = std::hypot(row, column) / cellsPerRadius; radius <= 1) {
                const double azimuth = std::atan2(column, row);
                const double outwards = std::sin(radius * rimAngle);
                m_cells.emplace_back(column + cellsPerRadius, row + cellsPerRadius);
                points.emplace_back(outwards * std::sin(azimuth), outwards * std::cos(azimuth),
                                    std::cos(radius * rimAngle));
            }
        }
    }
    m_weights = SphericalSpline(positions).weightsAt(points);
}

void ScalpProjector::addHead(Figure& figure, const QString& caption, double centreY) const {
    Series outline{{}, Ink::Text, Series::Style::Outline, /*width=*/1.6};
    for (int degrees = 0; degrees <= 360; degrees += 4) {
        const double radius = degrees % 360 == 0 ? 1.14 : 1 + (std::abs(degrees - 180) == 176 ? 0.07 : 0);
        outline.x.append(radius * std::sin(degrees * M_PI / 180));
        outline.y.append(centreY + radius * std::cos(degrees * M_PI / 180));
    }
    Series dots{{}, Ink::Text, Series::Style::Dots, /*width=*/0.35, /*opacity=*/0.7, /*inLegend=*/false};
    for (const auto& [channel, point] : m_electrodes) {
        dots.x.append(point.x());
        dots.y.append(centreY + point.y());
    }
    figure.series.insert(figure.series.end(), {outline, dots});
    figure.captions.insert(figure.captions.end(), {{{0, centreY - 1.02}, caption},
                                                   {{-1.02, centreY + 1}, earLetter(Ear::Left)},
                                                   {{1.02, centreY + 1}, earLetter(Ear::Right)}});
}

Figure ScalpProjector::figure(const std::vector<ScalpValues>& heads, const QString& label, Span scale) const {
    constexpr double pitch = static_cast<double>(cellsPerHead) / cellsPerRadius;
    const auto count = static_cast<int>(heads.size());
    const double top = pitch * std::max(count - 1, 0);
    Figure figure;
    figure.isPicture = true;
    figure.x = {Tr::tr("Left to right (head radii)"), -1.2, 1.2, {}};
    figure.y = {Tr::tr("Back to front (head radii)"), -1.5, top + 1.2, {}};
    if (!canDraw() || heads.empty()) {
        const QString reason = Tr::tr("A scalp map needs\n%1 channels with 10-10 names.").arg(fewestElectrodes);
        figure.captions.emplace_back(QPointF(0, top / 2), canDraw() ? Tr::tr("No trials") : reason);
        return figure;
    }
    constexpr int across = 2 * cellsPerRadius + 1;
    Matrix values = Matrix::Constant(cellsPerHead * (count - 1) + across, across, std::nanf(""));
    for (int head = 0; head < count; ++head) {
        const int fromBottom = count - 1 - head;
        const Eigen::VectorXf cells = m_weights * heads[head].second;
        for (Eigen::Index cell = 0; cell < cells.size(); ++cell) {
            values(fromBottom * cellsPerHead + m_cells[cell].y(), m_cells[cell].x()) = cells[cell];
        }
        addHead(figure, heads[head].first, pitch * fromBottom);
    }
    figure.map = {values, {-1, 1}, {-1, top + 1}, label, scale};
    return figure;
}

Figure ScalpProjector::figure(const std::vector<ScalpValues>& heads, const QString& label, bool signedValues) const {
    Matrix all(heads.size(), m_names.size());
    for (Eigen::Index head = 0; head < all.rows(); ++head) {
        all.row(head) = heads[head].second;
    }
    return figure(heads, label, scaleFor(all, signedValues));
}

} // namespace aurium
