#include "ui/figures/audiogram_figures.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {
namespace {

/// One threshold, as an audiogram draws it.
struct AudiogramPoint {
    /// In octaves from 1 kHz.
    double x = 0;
    double db = 0;
    Ear ear = Ear::Unknown;
    bool isBone = false;
    bool isMasked = false;
    bool isNoResponse = false;
    QString label = {};
};

double octavesOf(double hz) {
    return std::log2(hz / 1000);
}

/// The standard symbol. Those for bone stand beside the point, the right ear's on its left.
QPainterPath symbolOf(const AudiogramPoint& point) {
    const double side = point.ear == Ear::Left ? 1 : -1;
    QPainterPath path;
    const auto stroke = [&](const QPolygonF& corners) { path.addPolygon(corners); };
    if (point.isBone && point.isMasked) {
        stroke({{0.6 * side, -1}, {1.5 * side, -1}, {1.5 * side, 1}, {0.6 * side, 1}});
    } else if (point.isBone) {
        stroke({{0.6 * side, -1}, {1.9 * side, 0}, {0.6 * side, 1}});
    } else if (point.isMasked) {
        stroke(side > 0 ? QPolygonF(QRectF(-0.9, -0.9, 1.8, 1.8))
                        : QPolygonF{{0, -1.1}, {1.1, 0.8}, {-1.1, 0.8}, {0, -1.1}});
    } else if (side > 0) {
        stroke({{-0.9, -0.9}, {0.9, 0.9}});
        stroke({{-0.9, 0.9}, {0.9, -0.9}});
    } else {
        path.addEllipse({0, 0}, 1, 1);
    }
    if (point.isNoResponse) {
        stroke({{0.7 * side, 0.9}, {2.2 * side, 2.6}});
        stroke({{1.2 * side, 2.5}, {2.2 * side, 2.6}, {2.2 * side, 1.6}});
    }
    return path;
}

/// Adds the symbols, and a line through those by air that have a response.
void addAudiogramPoints(Figure& figure, const std::vector<AudiogramPoint>& points) {
    Series line;
    line.width = 1;
    for (const AudiogramPoint& point : points) {
        const QString name =
            earLetter(point.ear) + ' ' + transducerName(point.isBone ? Transducer::Bone : Transducer::Air);
        Series& symbol = figure.series.emplace_back(
            markers(point.isNoResponse ? Tr::tr("%1, %2").arg(name, Tr::tr("No response")) : name, earInk(point.ear),
                    Series::Style::Shapes, 1.6));
        symbol.x = {point.x};
        symbol.y = {point.db};
        symbol.shape = symbolOf(point);
        symbol.labels = point.label.isEmpty() ? QStringList() : QStringList{point.label};
        line.ink = symbol.ink;
        if (!point.isBone && !point.isNoResponse) {
            line.x.append(point.x);
            line.y.append(point.db);
        }
    }
    if (line.x.size() > 1) {
        figure.series.push_back(std::move(line));
    }
}

Figure emptyAudiogram(const QString& title, const QString& levelLabel, int lowestOctave, int highestOctave) {
    Figure figure;
    figure.title = title;
    figure.x = {Tr::tr("Frequency (kHz)"), lowestOctave - 0.4, highestOctave + 0.4, {}};
    // An audiogram's level grows downwards.
    figure.y = {levelLabel, 125, -15, {}};
    for (int octave = lowestOctave; octave <= highestOctave; ++octave) {
        figure.x.names.insert(octave, numberText(std::exp2(octave)));
    }
    for (int db = 0; db <= 120; db += 20) {
        figure.y.names.insert(db, QString::number(db));
    }
    return figure;
}

/// Draws the ABR thresholds of one ear after another.
class AbrAudiogram {
public:
    AbrAudiogram(const AbrReview& review, const ReviewStandards& standards) : m_standards(standards) {
        int lowest = -1;
        for (const AbrSeries& series : review) {
            if (const double hz = series.stimulus.frequencyHz; hz > 0) {
                lowest = std::min(lowest, static_cast<int>(std::floor(octavesOf(hz))));
                m_highestOctave = std::max(m_highestOctave, static_cast<int>(std::ceil(octavesOf(hz))));
            }
            m_unit = m_unit.isEmpty() || standards.correctionFor(series) ? unitOf(series) : m_unit;
        }
        m_figure = emptyAudiogram(Tr::tr("ABR thresholds"), Tr::tr("Level (%1)").arg(m_unit), lowest, m_highestOctave);
        for (const Ear ear : allEars) {
            addEar(thresholdsByStimulus(review, ear));
        }
    }

    [[nodiscard]] const Figure& figure() const { return m_figure; }

private:
    [[nodiscard]] QString unitOf(const AbrSeries& series) const {
        return m_standards.correctionFor(series) ? Tr::tr("dB %1").arg("eHL") : levelUnit(series);
    }

    double placeOf(const Stimulus& stimulus) {
        if (stimulus.frequencyHz > 0) {
            return octavesOf(stimulus.frequencyHz);
        }
        if (!m_broadStimuli.contains(stimulus.key())) {
            m_broadStimuli.append(stimulus.key());
        }
        const auto x = static_cast<double>(m_highestOctave + 1 + m_broadStimuli.indexOf(stimulus.key()));
        m_figure.x.names.insert(x, stimulus.isStated() ? stimulus.message().text() : "?");
        m_figure.x.to = std::max(m_figure.x.to, x + 0.5);
        m_figure.bands = {{m_highestOctave + 0.5, m_figure.x.to}};
        return x;
    }

    std::optional<AudiogramPoint> pointOf(const AbrSeries* series) {
        using Kind = ThresholdFinding::Kind;
        const auto [kind, db] = series == nullptr ? ThresholdFinding() : thresholdFinding(*series);
        if (kind == Kind::Open || !series->levels.front().db) {
            return std::nullopt;
        }
        // A point that is in another unit than the axis says so.
        const QString label =
            QString(kind == Kind::AtOrBelow ? "≤ " : "") + (unitOf(*series) == m_unit ? QString() : unitOf(*series));
        return AudiogramPoint{placeOf(series->stimulus),
                              db - m_standards.correctionFor(*series).value_or(0),
                              series->ear,
                              series->isBone(),
                              series->isMasked(),
                              kind == Kind::NoResponse,
                              label.trimmed()};
    }

    void addEar(const std::vector<AirAndBone>& entries) {
        constexpr double gapHalfWidth = 0.07;
        // A line joins the frequencies of one kind of stimulus.
        std::map<QString, std::vector<AudiogramPoint>> lines;
        for (const AirAndBone& entry : entries) {
            const auto air = pointOf(entry.air);
            const auto bone = pointOf(entry.bone);
            auto& line = lines[entry.stimulus.frequencyHz > 0 ? Stimulus{entry.stimulus.kind}.key()
                                                              : '|' + entry.stimulus.key()];
            for (const auto& point : {air, bone}) {
                line.insert(line.end(), point ? 1 : 0, point.value_or(AudiogramPoint()));
            }
            if (air && bone && entry.gapDb(m_standards) > 0) {
                m_figure.errorBands.push_back({earInk(air->ear),
                                               {air->x - gapHalfWidth, air->x + gapHalfWidth},
                                               {bone->db, bone->db},
                                               {air->db, air->db}});
            }
        }
        for (const auto& [kind, points] : lines) {
            addAudiogramPoints(m_figure, points);
        }
    }

    const ReviewStandards& m_standards;
    Figure m_figure;
    QString m_unit;
    int m_highestOctave = 2;
    QStringList m_broadStimuli;
};

} // namespace

Figure pureToneAudiogram(const VisitDetails& details) {
    std::vector<std::vector<AudiogramPoint>> ears(2);
    int highestOctave = 3;
    for (std::size_t ear = 0; ear < ears.size(); ++ear) {
        for (std::size_t tone = 0; tone < audiogramHz.size(); ++tone) {
            const double x = octavesOf(audiogramHz.at(tone));
            if (const auto db = details.audiogram.at(ear).at(tone)) {
                ears[ear].push_back({x, static_cast<double>(*db), allEars.at(ear), false, details.isAirMasked.at(ear)});
                highestOctave = std::max(highestOctave, static_cast<int>(std::ceil(x)));
            }
            if (const auto db = details.boneAudiogram.at(ear).at(tone)) {
                ears[ear].push_back({x, static_cast<double>(*db), allEars.at(ear), true, details.isBoneMasked.at(ear)});
            }
        }
    }
    Figure figure = emptyAudiogram(Tr::tr("Pure-tone audiogram"), Tr::tr("Hearing level (dB HL)"), -2, highestOctave);
    for (const auto& points : ears) {
        addAudiogramPoints(figure, points);
    }
    return figure;
}

bool needsAbrAudiogram(const AbrReview& review) {
    return std::any_of(review.begin(), review.end(), [](const AbrSeries& series) {
        return (series.isBone() || series.stimulus.frequencyHz > 0) &&
               thresholdFinding(series).kind != ThresholdFinding::Kind::Open;
    });
}

Figure abrAudiogram(const AbrReview& review, const ReviewStandards& standards) {
    return AbrAudiogram(review, standards).figure();
}

QString audiogramKey() {
    return Tr::tr("R in red and L in blue. Air: ○ ×, masked △ □. Bone: < >, masked [ ]. An arrow is no response, and a "
                  "bar the air–bone gap.");
}

} // namespace aurium
