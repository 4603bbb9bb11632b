#include "ui/figures/audiology_figures.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {
namespace {

/// An ear is told by its markers as well as by its colour: the right ear's are dots.
void addLine(Figure& figure, Series line, Ear ear) {
    if (line.x.isEmpty()) {
        return;
    }
    Series points = markers({}, line.ink, ear == Ear::Left ? Series::Style::Troughs : Series::Style::Dots, 1.2);
    points.x = line.x;
    points.y = line.y;
    points.labels = std::exchange(line.labels, {});
    figure.series.insert(figure.series.end(), {std::move(line), std::move(points)});
}

Series earLine(Ear ear, const QString& name, bool inLegend = true) {
    return {name, earInk(ear), Series::Style::Line, 1.3, 1, inLegend, 0, {}, {}};
}

ErrorBand normBand(const Norms& norms, WaveMeasure measure) {
    ErrorBand band{Ink::Muted, {}, {}, {}};
    for (auto row = norms.rows.rbegin(); row != norms.rows.rend(); ++row) {
        if (const auto norm = norms.at(row->levelDb, measure)) {
            band.x.append(row->levelDb);
            band.lower.append(norm->mean - normalSds * norm->sd);
            band.upper.append(norm->mean + normalSds * norm->sd);
        }
    }
    return band;
}

double dayOf(const Visit& visit, const PatientFile& file) {
    return static_cast<double>(file.visits.back().date.daysTo(visit.date));
}

/// Oldest first.
template <class ValueOf>
Series overVisits(const PatientFile& file, Series line, ValueOf valueOf) {
    for (auto visit = file.visits.rbegin(); visit != file.visits.rend(); ++visit) {
        if (const std::optional<double> value = valueOf(*visit)) {
            line.x.append(dayOf(*visit, file));
            line.y.append(*value);
        }
    }
    return line;
}

void addScores(Figure& figure, const PatientFile& file, std::optional<int> VisitDetails::*score) {
    Series line = overVisits(file, earLine(Ear::Unknown, figure.title, false),
                             [&](const Visit& visit) { return visit.details.*score; });
    line.ink = Ink::Accent;
    for (const double value : line.y) {
        line.labels.append(QString::number(value));
    }
    addLine(figure, line, Ear::Unknown);
}

/// Of those that the most visits have, the loudest.
std::pair<QString, std::optional<double>> commonestCondition(const PatientFile& file) {
    std::map<std::pair<std::optional<double>, QString>, int> counts;
    for (const Visit& visit : file.visits) {
        for (const AbrSeries& series : visit.review) {
            for (const AbrLevel& level : series.levels) {
                ++counts[{level.db, series.stimulus.key()}];
            }
        }
    }
    const auto most = std::max_element(counts.rbegin(), counts.rend(),
                                       [](const auto& a, const auto& b) { return a.second < b.second; });
    return most == counts.rend() ? std::pair<QString, std::optional<double>>()
                                 : std::pair(most->first.second, most->first.first);
}

/// With no measure, the threshold.
void addEars(Figure& figure, const PatientFile& file, std::optional<WaveMeasure> measure) {
    const auto condition = commonestCondition(file);
    figure.title = Tr::tr("%1, %2").arg(
        figure.title, measure ? (levelText(condition.second) + ' ' +
                                 (condition.first.isEmpty() ? QString() : stimulusText(condition.first)))
                                    .trimmed()
                              : stimulusText(condition.first));
    for (const Ear ear : allEars) {
        const auto valueOf = [&](const Visit& visit) -> std::optional<double> {
            for (const AbrSeries* series : seriesFor(visit.review, condition.first)) {
                if (const AbrLevel* level = series->levelAt(condition.second);
                    series->ear == ear && (!measure || level != nullptr)) {
                    return measure ? (*level)[*measure] : series->threshold.db;
                }
            }
            return std::nullopt;
        };
        addLine(figure, overVisits(file, earLine(ear, earLetter(ear)), valueOf), ear);
    }
}

const EarResult* resultOf(const Visit& visit, const QString& model, Ear ear) {
    const auto newest = std::find_if(visit.diagnoses.begin(), visit.diagnoses.end(),
                                     [&](const Diagnosis& one) { return one.modelSha256 == model; });
    if (newest == visit.diagnoses.end()) {
        return nullptr;
    }
    const auto found = std::find_if(newest->results.begin(), newest->results.end(),
                                    [&](const EarResult& one) { return one.ear == ear && one.probability; });
    return found == newest->results.end() ? nullptr : &*found;
}

void addProbabilities(Figure& figure, const PatientFile& file) {
    std::map<QString, const ModelCard*> models;
    for (const Visit& visit : file.visits) {
        for (const Diagnosis& diagnosis : visit.diagnoses) {
            models.emplace(diagnosis.modelSha256, &diagnosis.card);
            figure.simulated |= diagnosis.card.data.simulated;
        }
    }
    bool isDashed = false;
    for (const auto& model : models) {
        const ModelCard& card = *model.second;
        for (const Ear ear : allEars) {
            QStringList doubts;
            const QString name = Tr::tr("%1 %2, by %3")
                                     .arg(card.data.eeg ? modalityName(Modality::Eeg) : earLetter(ear),
                                          card.data.positive.label, card.name);
            Series line = overVisits(file, earLine(ear, name), [&](const Visit& visit) -> std::optional<double> {
                const EarResult* result = resultOf(visit, model.first, ear);
                if (result == nullptr) {
                    return std::nullopt;
                }
                doubts.append(result->isConclusive() ? "" : "?");
                return 100 * *result->probability;
            });
            line.labels = doubts;
            line.style = isDashed ? Series::Style::Dashed : Series::Style::Line;
            addLine(figure, line, ear);
        }
        isDashed = !isDashed;
    }
}

/// The visits' dates, as far as there is room for them.
Axis visitAxis(const PatientFile& file) {
    const double days = std::max(dayOf(file.visits.front(), file), 1.0);
    Axis axis{Tr::tr("Visit"), -0.15 * days, 1.15 * days, {}};
    for (const Visit& visit : file.visits) {
        if (axis.names.isEmpty() || axis.names.firstKey() - dayOf(visit, file) > 0.45 * days) {
            axis.names.insert(dayOf(visit, file), dateText(visit.date));
        }
    }
    return axis;
}

} // namespace

Figure latencyFigure(const std::vector<const AbrSeries*>& ears, const Yardstick& yardstick) {
    Figure figure;
    figure.title = Tr::tr("Latency by level");
    for (const Wave wave : clinicalWaves) {
        if (yardstick.fits(*ears.front())) {
            figure.errorBands.push_back(normBand(yardstick.norms, latencyMeasure(wave)));
        }
        bool isLabelled = false;
        for (const AbrSeries* series : ears) {
            Series line = earLine(series->ear, earLetter(series->ear), wave == series->leadingWave());
            for (auto level = series->levels.rbegin(); level != series->levels.rend(); ++level) {
                if (level->db && (*level)[wave].peakMs) {
                    line.x.append(*level->db);
                    line.y.append(*(*level)[wave].peakMs);
                }
            }
            line.name += line.inLegend ? QString() : ' ' + waveName(wave);
            if (!line.x.isEmpty() && !std::exchange(isLabelled, true)) {
                line.labels = QStringList{waveName(wave)};
            }
            addLine(figure, line, series->ear);
        }
    }
    figure.x = axisAround(Tr::tr("Level (%1)").arg(levelUnit(*ears.front())), figure, &Series::x, 20, 0.06);
    figure.y = axisAround(Tr::tr("Latency (ms)"), figure, &Series::y, 2, 0.12);
    figure.legendCorner = Qt::AlignTop | Qt::AlignRight;
    return figure;
}

Figure audiogramFigure(const VisitDetails& details) {
    Figure figure;
    figure.title = Tr::tr("Audiogram");
    figure.x = {Tr::tr("Frequency (kHz)"), -2.3, 3.3, {}};
    // An audiogram's hearing level grows downwards.
    figure.y = {Tr::tr("Hearing level (dB HL)"), 125, -15, {}};
    for (int octave = -2; octave <= 3; ++octave) {
        figure.x.names.insert(octave, numberText(std::exp2(octave)));
    }
    for (int db = 0; db <= 120; db += 20) {
        figure.y.names.insert(db, QString::number(db));
    }
    for (const Ear ear : {Ear::Right, Ear::Left}) {
        Series line = earLine(ear, earLetter(ear));
        for (std::size_t place = 0; place < audiogramHz.size(); ++place) {
            if (const auto db = details.audiogram.at(static_cast<std::size_t>(ear)).at(place)) {
                line.x.append(std::log2(audiogramHz.at(place) / 1000.0));
                line.y.append(*db);
            }
        }
        addLine(figure, line, ear);
    }
    figure.legendCorner = Qt::AlignBottom | Qt::AlignLeft;
    return figure;
}

QString followUpName(FollowUpMeasure course) {
    return QStringList{Tr::tr("THI"),       Tr::tr("Annoyance"),     Tr::tr("Tinnitus pitch"),
                       Tr::tr("Wave V"),    Tr::tr("I–V interval"),  Tr::tr("Size of wave I"),
                       Tr::tr("V/I ratio"), Tr::tr("ABR threshold"), Tr::tr("Model's probability")}
        .value(static_cast<int>(course));
}

Figure followUpFigure(const PatientFile& file, FollowUpMeasure course) {
    Figure figure;
    figure.title = followUpName(course);
    figure.simulated = file.patient.simulated;
    figure.x = visitAxis(file);
    figure.legendCorner = Qt::AlignBottom | Qt::AlignLeft;
    const auto ofEars = [&](std::optional<WaveMeasure> measure, const QString& label, double leastSpan) {
        addEars(figure, file, measure);
        figure.y = axisAround(label, figure, &Series::y, leastSpan, 0.3);
    };
    switch (course) {
    case FollowUpMeasure::Thi:
        addScores(figure, file, &VisitDetails::thi);
        figure.y = {Tr::tr("THI, 0 to 100"), -3, 112, {}};
        break;
    case FollowUpMeasure::Annoyance:
        addScores(figure, file, &VisitDetails::annoyance);
        figure.y = {Tr::tr("Annoyance, 0 to 10"), -0.3, 11.2, {}};
        break;
    case FollowUpMeasure::Pitch:
        addScores(figure, file, &VisitDetails::pitchHz);
        figure.y = axisAround(Tr::tr("Pitch (Hz)"), figure, &Series::y, 1000, 0.3);
        break;
    case FollowUpMeasure::WaveV:
        ofEars(WaveMeasure::V, Tr::tr("Latency (ms)"), 1);
        break;
    case FollowUpMeasure::Interval:
        ofEars(WaveMeasure::IToV, Tr::tr("Interval (ms)"), 1);
        break;
    case FollowUpMeasure::AmplitudeI:
        ofEars(WaveMeasure::AmplitudeI, Tr::tr("Amplitude (µV)"), 0.3);
        break;
    case FollowUpMeasure::Ratio:
        ofEars(WaveMeasure::Ratio, Tr::tr("Ratio"), 1);
        break;
    case FollowUpMeasure::Threshold:
        ofEars(std::nullopt, Tr::tr("Level (dB)"), 30);
        break;
    case FollowUpMeasure::Probability:
        addProbabilities(figure, file);
        figure.title = Tr::tr("%1 (? inconclusive)").arg(figure.title);
        figure.y = {Tr::tr("Probability (%)"), -3, 112, {}};
        break;
    }
    return figure;
}

} // namespace aurium
