#include "core/abr/review_text.h"

#include "core/abr/review.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <set>

namespace aurium {
namespace {

constexpr QChar aboveSign(0x2191);
constexpr QChar belowSign(0x2193);

QString responseName(Presence response) {
    return std::array{Tr::tr("Clear"), Tr::tr("Inconclusive"), Tr::tr("Absent")}.at(static_cast<std::size_t>(response));
}

QString measureCell(const AbrLevel& level, WaveMeasure measure, Flag flag) {
    const auto index = static_cast<std::size_t>(measure);
    const auto value = level[measure];
    QString text = measure == WaveMeasure::Noise ? fixedText(1000 * value.value(), 0) : fixedText(value, 2);
    if (index < clinicalWaves.size() && level[clinicalWaves.at(index)].isEdited) {
        text += '*';
    }
    if (flag != Flag::None) {
        text += flag == Flag::Above ? aboveSign : belowSign;
    }
    return text;
}

template <class Test>
bool anyLevel(const AbrSeries& series, Test test) {
    return std::any_of(series.levels.begin(), series.levels.end(), test);
}

bool anyLevelIs(const AbrSeries& series, Presence response) {
    return anyLevel(series, [&](const AbrLevel& level) { return level.response == response; });
}

QStringList notesOn(const AbrSeries& series, const Yardstick& yardstick) {
    const Norms& norms = yardstick.norms;
    QStringList notes;
    if (const QString misfit = norms.misfit(series, yardstick.ageYears); !misfit.isEmpty()) {
        notes.append(Tr::tr("The norms %1 are not applied: %2.").arg(quoted(norms.name), misfit));
    } else {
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
        notes.append(
            Tr::tr("In a laboratory recording only wave I is marked automatically, and levels are judged by it."));
    }
    if (anyLevel(series, [](const AbrLevel& level) { return !level.average.isReplicated(); })) {
        notes.append(Tr::tr("Where a level has no replicate, its noise is estimated from the end of the trace."));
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

QString responseKey(Presence response) {
    return std::array{"clear", "inconclusive", "absent"}.at(static_cast<std::size_t>(response));
}

QString stimulusText(const QString& stimulus) {
    return Stimulus::fromKey(stimulus).message().text();
}

QString levelUnit(const AbrSeries& series) {
    return Tr::tr("dB %1").arg(keyOf(series.reference)).trimmed();
}

QString thresholdText(const AbrSeries& series) {
    const auto [db, isEdited] = series.threshold;
    if (!db) {
        const bool isAbsent =
            isEdited || (series.levels.front().response == Presence::Absent && !anyLevelIs(series, Presence::Clear));
        return isAbsent ? Tr::tr("No response") : Tr::tr("Not determined");
    }
    const QString level = numberText(*db) + ' ' + levelUnit(series);
    return isEdited || anyLevelIs(series, Presence::Absent) ? level : Tr::tr("%1 or lower").arg(level);
}

bool ReviewTable::isFlagged(const QString& cell) {
    return cell.endsWith(aboveSign) || cell.endsWith(belowSign);
}

ReviewTable reviewTable(const std::vector<const AbrSeries*>& ears, const Yardstick& yardstick) {
    ReviewTable table{{{Tr::tr("Ear") + '\n', Tr::tr("Level\ndB"), Tr::tr("Response") + '\n'}}, {}, {}};
    for (const auto& spec : waveMeasureSpecs()) {
        table.cells.front().append(spec.title + '\n' + spec.unit);
    }
    for (const AbrSeries* series : ears) {
        const bool fits = yardstick.fits(*series);
        for (const AbrLevel& level : series->levels) {
            QStringList row{earLetter(series->ear), level.db ? numberText(*level.db) : "?",
                            responseName(level.response)};
            for (std::size_t index = 0; index < waveMeasureCount; ++index) {
                const auto measure = static_cast<WaveMeasure>(index);
                row.append(measureCell(level, measure, fits ? yardstick.norms.flagOf(level, measure) : Flag::None));
            }
            table.cells.push_back(row);
            table.rows.push_back({series, &level});
        }
        table.notes += notesOn(*series, yardstick);
    }
    table.notes.removeDuplicates();
    table.notes.prepend(Tr::tr("* Edited. Δ Less the other ear."));
    return table;
}

QString conditionsText(const std::vector<const AbrSeries*>& ears) {
    std::set<int> sweeps;
    std::set<int> runs;
    std::map<QString, QStringList> settings;
    for (const AbrSeries* series : ears) {
        for (const AbrLevel& level : series->levels) {
            runs.insert(static_cast<int>(level.replicates.size()));
            for (const AbrTrace& trace : level.replicates) {
                sweeps.insert(trace.sweeps.value_or(0));
                settings[Tr::tr("Sampling")].append(Tr::tr("%1 kHz").arg(numberText(trace.sampleRateHz / 1000, 3)));
                for (const auto& [name, value] : trace.deviceSettings.asKeyValueRange()) {
                    settings[name].append(value);
                }
            }
        }
    }
    QStringList parts{stimulusText(ears.front()->stimulus.key()), Tr::tr("Runs per level %1").arg(rangeText(runs))};
    if (sweeps.erase(0); !sweeps.empty()) {
        parts.append(Tr::tr("Sweeps %1").arg(rangeText(sweeps)));
    }
    for (auto& [name, values] : settings) {
        values.removeDuplicates();
        values.removeAll(QString());
        if (!values.isEmpty()) {
            parts.append(name + ' ' + values.mid(0, 3).join(", ") + (values.size() > 3 ? ", …" : ""));
        }
    }
    return parts.join(" · ");
}

} // namespace aurium
