#include "core/formats/abr/tdt_record.h"

#include "core/formats/abr/device_settings.h"

#include <QDateTime>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <utility>

namespace aurium {
namespace {

/// The notes are free text. They may name the ear, and all else in them may tell one group from another.
void takeTdtNotes(const TdtGroup& group, AbrTrace& trace) {
    static const QRegularExpression side("(?<![a-z])(left|right)(?![a-z])", QRegularExpression::CaseInsensitiveOption);
    std::vector<Ear> ears;
    for (const auto& [name, note] : {std::pair{"Reference 1", group.firstReference},
                                     {"Reference 2", group.secondReference},
                                     {"Memo", group.memo}}) {
        if (const Ear ear = parseEar(note); ear != Ear::Unknown) {
            ears.push_back(ear);
            continue;
        }
        for (auto found = side.globalMatch(note); found.hasNext();) {
            ears.push_back(parseEar(found.next().captured()));
        }
        keepApartBy(name, note, trace);
    }
    if (std::adjacent_find(ears.begin(), ears.end(), std::not_equal_to<>()) != ears.end()) {
        keepApartBy("References", group.firstReference + ' ' + group.secondReference + ' ' + group.memo, trace);
    } else if (!ears.empty()) {
        trace.ear = ears.front();
    }
    keepApartBy("SigGen file", group.stimulusFile, trace);
}

void takeTdtVariables(const std::vector<TdtVariable>& variables, AbrTrace& trace) {
    const auto isLevel = [](const TdtVariable& one) { return titleKey(one.name) == "level"; };
    const bool hasLevel = std::any_of(variables.begin(), variables.end(), isLevel);
    for (const TdtVariable& variable : variables) {
        const QString key = titleKey(variable.name);
        if (key.isEmpty() || !std::isfinite(variable.value)) {
            continue;
        }
        if (isLevel(variable)) {
            trace.levelDb = variable.value;
        } else if (key == "freq" || key == "frequency") {
            // In whole hertz, as the three formats keep different numbers of digits.
            const double hz = std::round(variable.value * (titleKey(variable.unit) == "khz" ? 1000 : 1));
            trace.stimulus = hz > 0 ? Stimulus::tone(hz) : Stimulus();
        } else if (key.startsWith("atten") && hasLevel) {
            // The attenuator is how the level is made.
            noteSetting(variable.name, QString::number(variable.value), trace);
        } else {
            keepApartBy(variable.name, QString::number(variable.value), trace);
        }
    }
}

} // namespace

AbrTrace tdtTrace(const TdtGroup& group, const std::vector<TdtVariable>& variables) {
    AbrTrace trace;
    trace.reference = LevelReference::Spl;
    trace.species = Species::Animal;
    takeTdtNotes(group, trace);
    takeTdtVariables(variables, trace);
    if (!trace.stimulus.isStated() && titleKey(group.stimulusFile + group.firstReference).contains("click")) {
        trace.stimulus = Stimulus::click();
    }
    trace.name = (defaultTraceName(trace) + ' ' + trace.stimulus.key()).trimmed();
    return trace;
}

Origin TdtCalendar::originOf(const QString& subject, double seconds) {
    constexpr double longestPauseSeconds = 4 * 3600;
    Origin origin;
    origin.patient.id = subject;
    // From 1985 to 2096.
    if (seconds > 5e8 && seconds < 4e9) {
        Session& session = m_sessions[subject];
        if (std::abs(seconds - std::exchange(session.lastSeconds, seconds)) > longestPauseSeconds) {
            session.day = QDateTime::fromSecsSinceEpoch(static_cast<qint64>(seconds)).date();
        }
        origin.date = session.day;
    }
    return origin;
}

} // namespace aurium
