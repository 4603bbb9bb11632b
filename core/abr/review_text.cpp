#include "core/abr/review_text.h"

#include "core/abr/review.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <set>

namespace aurium {
namespace {

constexpr QChar aboveSign(0x2191);
constexpr QChar belowSign(0x2193);

template <class Test>
bool anyLevel(const AbrSeries& series, Test test) {
    return std::any_of(series.levels.begin(), series.levels.end(), test);
}

std::vector<WaveMeasure> usualMeasuresOf(const AbrSeries& series) {
    using M = WaveMeasure;
    if (series.isAnimal()) {
        return {M::I,           M::II,           M::III,         M::IV,         M::V,           M::AmplitudeI,
                M::AmplitudeII, M::AmplitudeIII, M::AmplitudeIV, M::AmplitudeV, M::Correlation, M::Noise};
    }
    return {M::I,          M::III,   M::V,     M::IToIII,   M::IIIToV,      M::IToV, M::AmplitudeI, M::AmplitudeIII,
            M::AmplitudeV, M::Ratio, M::EarsV, M::EarsIToV, M::Correlation, M::Noise};
}

QStringList notesOn(const AbrSeries& series, const ReviewStandards& standards) {
    QStringList notes;
    if (const Norms* fitting = standards.normsFor(series); fitting == nullptr) {
        notes.append(standards.whyNoNorms(series));
    } else {
        const Norms& norms = *fitting;
        notes.append(Tr::tr("↑↓ Outside the norms %1 (%2).")
                         .arg(quoted(norms.name), norms.source.isEmpty() ? Tr::tr("no source given") : norms.source));
        if (!series.stimulus.isStated()) {
            notes.append(Tr::tr("The stimulus is not stated, and was assumed to be %1.").arg(quoted(norms.stimulus)));
        }
        if (series.reference == LevelReference::NotStated) {
            notes.append(Tr::tr("The levels were assumed to be in dB %1.").arg(norms.reference));
        }
    }
    if (series.isAnimal()) {
        notes.append(Tr::tr("In animals, levels are judged by wave I."));
    }
    if (anyLevel(series, [](const AbrLevel& level) { return level.average.hasCopies(); })) {
        notes.append(Tr::tr("Traces that are copies of each other count as one run."));
    }
    if (!series.isAnimal() && anyLevel(series, [](const AbrLevel& level) { return level.average.endMs() < 9.5; })) {
        notes.append(Tr::tr("Some traces end before 10 ms, so a late wave V may be cut off."));
    }
    return notes;
}

QString rangeText(const std::set<int>& values) {
    const QString first = numberText(*values.begin());
    return values.size() == 1 ? first : Tr::tr("%1 to %2").arg(first, numberText(*values.rbegin()));
}

} // namespace

std::array<WaveMeasureSpec, waveMeasureCount> waveMeasureSpecs() {
    const QString ms = Tr::tr("ms");
    const QString microvolts = Tr::tr("µV");
    return {{{"i_ms", "I", ms},
             {"iii_ms", "III", ms},
             {"v_ms", "V", ms},
             {"i_iii_ms", "I–III", ms},
             {"iii_v_ms", "III–V", ms},
             {"i_v_ms", "I–V", ms},
             {"i_uv", "I", microvolts},
             {"iii_uv", "III", microvolts},
             {"v_uv", "V", microvolts},
             {"v_i_ratio", "V/I", {}},
             {"v_less_other_ear_ms", "ΔV", ms},
             {"i_v_less_other_ear_ms", "ΔI–V", ms},
             {"replicate_correlation", "r", {}},
             {"noise_uv", Tr::tr("Noise"), Tr::tr("nV")},
             {"ii_ms", "II", ms},
             {"iv_ms", "IV", ms},
             {"ii_uv", "II", microvolts},
             {"iv_uv", "IV", microvolts}}};
}

QString measureTitle(WaveMeasure measure) {
    const WaveMeasureSpec spec = waveMeasureSpecs().at(static_cast<std::size_t>(measure));
    if (spec.unit.isEmpty()) {
        return spec.title;
    }
    const bool isAmplitude =
        std::any_of(allWaves.begin(), allWaves.end(), [&](Wave wave) { return amplitudeMeasure(wave) == measure; });
    return (isAmplitude ? Tr::tr("Amplitude %1 (%2)") : Tr::tr("Latency %1 (%2)")).arg(spec.title, spec.unit);
}

QString responseKey(Presence response) {
    return std::array{"clear", "inconclusive", "absent"}.at(static_cast<std::size_t>(response));
}

QString responseName(Presence response) {
    return std::array{Tr::tr("Clear"), Tr::tr("Inconclusive"), Tr::tr("Absent")}.at(static_cast<std::size_t>(response));
}

QString measureText(const AbrLevel& level, WaveMeasure measure, const Norms* norms) {
    const auto value = level[measure];
    QString text = measure == WaveMeasure::Noise ? fixedText(1000 * value.value(), 0) : fixedText(value, 2);
    for (const Wave wave : allWaves) {
        text += measure == latencyMeasure(wave) && level[wave].isEdited ? "*" : "";
    }
    if (const Flag flag = norms == nullptr ? Flag::None : norms->flagOf(level, measure); flag != Flag::None) {
        text += flag == Flag::Above ? aboveSign : belowSign;
    }
    return text;
}

bool ReviewTable::isFlagged(const QString& cell) {
    return cell.endsWith(aboveSign) || cell.endsWith(belowSign);
}

ReviewTable reviewTable(const std::vector<const AbrSeries*>& series, const ReviewStandards& standards,
                        std::vector<WaveMeasure> measures) {
    if (measures.empty()) {
        measures = usualMeasuresOf(series.empty() ? AbrSeries() : *series.front());
    }
    ReviewTable table{{{Tr::tr("Ear") + '\n', Tr::tr("Level\ndB"), Tr::tr("Response") + '\n'}}, {}, {}};
    const auto specs = waveMeasureSpecs();
    for (const WaveMeasure measure : measures) {
        const WaveMeasureSpec& spec = specs.at(static_cast<std::size_t>(measure));
        table.cells.front().append(spec.title + '\n' + spec.unit);
    }
    for (const AbrSeries* one : series) {
        const Norms* norms = standards.normsFor(*one);
        for (const AbrLevel& level : one->levels) {
            QStringList row{earLetter(one->ear), level.db ? numberText(*level.db) : "?", responseName(level.response)};
            for (const WaveMeasure measure : measures) {
                row.append(measureText(level, measure, norms));
            }
            table.cells.push_back(row);
            table.rows.push_back({one, &level});
        }
        table.notes += notesOn(*one, standards);
    }
    table.notes.removeDuplicates();
    table.notes.prepend(Tr::tr("* Edited. Δ Less the other ear."));
    return table;
}

QString conditionsText(const std::vector<const AbrSeries*>& all) {
    std::set<int> sweeps;
    std::set<int> runs;
    QStringList parts = statedConditions(*all.front());
    for (const AbrSeries* series : all) {
        parts.removeIf([own = statedConditions(*series)](const QString& part) { return !own.contains(part); });
        for (const AbrLevel& level : series->levels) {
            runs.insert(static_cast<int>(level.replicates.size()));
            for (const AbrTrace& trace : level.replicates) {
                sweeps.insert(trace.sweeps.value_or(0));
            }
        }
    }
    parts.append(Tr::tr("Runs per level %1").arg(rangeText(runs)));
    if (sweeps.erase(0); !sweeps.empty()) {
        parts.append(Tr::tr("Sweeps %1").arg(rangeText(sweeps)));
    }
    return parts.join(" · ");
}

QString ruleText(DetectionRule rule) {
    return rule == DetectionRule::Uk
               ? Tr::tr("Responses are judged by the UK rule: at least 40 nV, and three times the noise.")
               : Tr::tr(
                     "Responses are judged by Aurium's rule, which weighs replicates, neighbouring levels and noise.");
}

} // namespace aurium
