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

/// A stimulus and level at which waves are followed over the visits.
struct FollowedPlace {
    Stimulus stimulus;
    std::optional<double> levelDb;
};

/// Of the places that the most visits have by air conduction, the loudest.
FollowedPlace commonestPlace(const PatientFile& file) {
    std::map<std::pair<std::optional<double>, QString>, int> counts;
    for (const Visit& visit : file.visits) {
        for (const AbrSeries& series : visit.review) {
            if (&series == principalSeries(visit.review, series.ear, series.stimulus, Conduction::Air)) {
                for (const AbrLevel& level : series.levels) {
                    ++counts[{level.db, series.stimulus.key()}];
                }
            }
        }
    }
    const auto most = std::max_element(counts.rbegin(), counts.rend(),
                                       [](const auto& a, const auto& b) { return a.second < b.second; });
    return most == counts.rend() ? FollowedPlace()
                                 : FollowedPlace{Stimulus::fromKey(most->first.second), most->first.first};
}

/// With no measure, the threshold. A visit counts only if its stated conditions agree with the latest one's.
void addEars(Figure& figure, const PatientFile& file, std::optional<WaveMeasure> measure) {
    const FollowedPlace place = commonestPlace(file);
    const QString stimulus = place.stimulus.isStated() || !measure ? place.stimulus.message().text() : QString();
    figure.title =
        Tr::tr("%1, %2").arg(figure.title, measure ? (levelText(place.levelDb) + ' ' + stimulus).trimmed() : stimulus);
    for (const Ear ear : allEars) {
        const auto seriesIn = [&](const Visit& visit) {
            return principalSeries(visit.review, ear, place.stimulus, Conduction::Air);
        };
        const auto latest = std::find_if(file.visits.begin(), file.visits.end(), seriesIn);
        const auto valueOf = [&](const Visit& visit) -> std::optional<double> {
            const AbrSeries* series = seriesIn(visit);
            if (series == nullptr || !areCompatible(*series, *seriesIn(*latest))) {
                return std::nullopt;
            }
            const AbrLevel* level = series->levelAt(place.levelDb);
            if (!measure) {
                return series->threshold.db;
            }
            return level == nullptr ? std::nullopt : (*level)[*measure];
        };
        addLine(figure, overVisits(file, earLine(ear, earLetter(ear)), valueOf), ear);
    }
}

/// The softest first.
Series overLevels(const AbrSeries& series, WaveMeasure measure, bool inLegend) {
    Series line = earLine(series.ear, earLetter(series.ear), inLegend);
    for (auto level = series.levels.rbegin(); level != series.levels.rend(); ++level) {
        if (level->db && (*level)[measure]) {
            line.x.append(*level->db);
            line.y.append(*(*level)[measure]);
        }
    }
    return line;
}

Series overRates(const std::vector<const AbrSeries*>& study, const AbrLevel& level) {
    std::map<double, double> latencies;
    for (const AbrSeries* series : study) {
        if (const AbrLevel* same = series->levelAt(level.db);
            same != nullptr && series->rateHz && (*same)[WaveMeasure::V]) {
            latencies[*series->rateHz] = *(*same)[WaveMeasure::V];
        }
    }
    Series line = earLine(study.front()->ear, earLetter(study.front()->ear) + ' ' + levelText(level.db));
    for (const auto& [hz, ms] : latencies) {
        line.x.append(hz);
        line.y.append(ms);
    }
    return line;
}

const EarResult* resultOf(const Visit& visit, const QString& model, Ear ear) {
    const auto newest = std::find_if(visit.diagnoses.begin(), visit.diagnoses.end(),
                                     [&](const Diagnosis& one) { return one.modelSha256 == model; });
    if (newest == visit.diagnoses.end()) {
        return nullptr;
    }
    const auto found = std::find_if(newest->results.begin(), newest->results.end(),
                                    [&](const EarResult& one) { return one.ear == ear && one.showsProbability(); });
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
                return 100 * result->postTestProbability().value();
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

Figure latencyFigure(const SeriesGroup& ears, const ReviewStandards& standards) {
    Figure figure;
    figure.title = Tr::tr("Latency by level");
    for (const Wave wave : ears.front()->waves()) {
        if (const Norms* norms = standards.normsFor(*ears.front())) {
            figure.errorBands.push_back(normBand(*norms, latencyMeasure(wave)));
        }
        bool isLabelled = false;
        for (const AbrSeries* series : ears) {
            Series line = overLevels(*series, latencyMeasure(wave), wave == series->leadingWave());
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

Figure growthFigure(const SeriesGroup& ears) {
    Figure figure;
    figure.title = Tr::tr("Growth of wave I");
    for (const AbrSeries* series : ears) {
        if (const Series line = overLevels(*series, WaveMeasure::AmplitudeI, true); line.x.size() > 1) {
            addLine(figure, line, series->ear);
        }
    }
    figure.x = axisAround(Tr::tr("Level (%1)").arg(levelUnit(*ears.front())), figure, &Series::x, 20, 0.06);
    figure.y = axisAround(Tr::tr("Amplitude (µV)"), figure, &Series::y, 0.1, 0.15);
    figure.y.from = 0;
    return figure;
}

Figure rateFigure(const SeriesGroup& ears, const AbrReview& review) {
    Figure figure;
    figure.title = Tr::tr("Wave V by rate");
    for (const AbrSeries* series : ears) {
        auto study = variantsOf(review, *series, &AbrConditions::rateHz);
        study.push_back(series);
        for (const AbrLevel& level : series->levels) {
            if (const Series line = overRates(study, level); line.x.size() > 1) {
                addLine(figure, line, series->ear);
                break;
            }
        }
    }
    figure.x = axisAround(Tr::tr("Stimuli a second"), figure, &Series::x, 20, 0.08);
    figure.y = axisAround(Tr::tr("Latency (ms)"), figure, &Series::y, 1, 0.15);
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
