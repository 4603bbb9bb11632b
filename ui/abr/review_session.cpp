#include "ui/abr/review_session.h"

#include "core/abr/wave_picker.h"
#include "core/base/tr.h"
#include "ui/common/history.h"

namespace aurium {

void ReviewSession::open(const PatientFile& file, const Visit& visit) {
    const bool goesOn = visit.key == m_visit.key;
    const ReviewEdits own = m_visit.edits;
    m_file = file;
    m_visit = visit;
    if (goesOn && !m_workspace.includesOwnEdits(visit.readAt)) {
        m_visit.edits = own;
    } else if (goesOn && visit.edits != own) {
        // Changed elsewhere, or not stored: undoing would no longer lead back.
        m_history.clear();
    } else if (!goesOn) {
        m_history.clear();
        m_selection = {};
        m_shownSeries.clear();
    }
    refresh();
}

void ReviewSession::refresh() {
    m_visit.applyEdits();
    findGroup();
}

void ReviewSession::showGroupOf(const AbrSeries& series) {
    m_shownSeries = seriesKey(series);
    findGroup();
}

void ReviewSession::findGroup() {
    const AbrSeries* shown = seriesWithKey(m_visit.review, m_shownSeries);
    m_ears.clear();
    for (const SeriesGroup& group : groupsOf(m_visit.review)) {
        if (m_ears.empty() || std::count(group.begin(), group.end(), shown) > 0) {
            m_ears = group;
        }
    }
    select(m_selection);
}

const AbrSeries& ReviewSession::selectedSeries() const {
    const SeriesGroup& all = ears();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const auto* one) { return one->ear == m_selection.ear; });
    return found == all.end() ? *all.at(0) : **found;
}

std::optional<double> ReviewSession::selectedMs() const {
    const WaveMark& mark = selectedLevel()[m_selection.wave];
    return m_selection.isTrough ? mark.troughMs : mark.peakMs;
}

void ReviewSession::select(const MarkSelection& selection) {
    m_selection = selection;
    if (!ears().empty()) {
        const AbrSeries& series = selectedSeries();
        m_selection.ear = series.ear;
        m_selection.levelDb =
            series.levelAt(selection.levelDb) != nullptr ? selection.levelDb : series.levels.front().db;
        if (const auto waves = series.waves(); std::count(waves.begin(), waves.end(), selection.wave) == 0) {
            m_selection.wave = series.leadingWave();
        }
        m_selection.isTrough = selection.isTrough && selectedLevel()[m_selection.wave].peakMs;
    }
    emit changed();
}

void ReviewSession::moveMarkTo(double ms) {
    constexpr double gapMs = LevelAverage::stepMs;
    const AbrLevel& level = selectedLevel();
    const double earliestMs =
        m_selection.isTrough ? level[m_selection.wave].peakMs.value() + gapMs : level.average.timeMs(0);
    const double latestMs = level.average.endMs() - (m_selection.isTrough ? 0 : gapMs);
    const QString value = QString::number(std::max(std::min(ms, latestMs), earliestMs), 'f', 2);
    const QString action = Tr::tr("move wave %1").arg(waveName(m_selection.wave));
    if (m_selection.isTrough) {
        edit(action, {{markItem(selectedSeries(), level.db, m_selection.wave, true), value}});
    } else {
        editWave(action, value);
    }
}

void ReviewSession::stepMark(int direction) {
    const AbrLevel& level = selectedLevel();
    // A wave with no mark starts just short of its usual place.
    const double fromMs =
        selectedMs().value_or(usualLatencyMs(selectedSeries(), level.db, m_selection.wave) - 0.5 * direction);
    if (const double ms = nextTurn(level.average, fromMs, direction, m_selection.isTrough); ms != selectedMs()) {
        moveMarkTo(ms);
    }
}

void ReviewSession::removeWave() {
    editWave(Tr::tr("remove wave %1").arg(waveName(m_selection.wave)), editedToNone);
}

void ReviewSession::resetWave() {
    editWave(Tr::tr("reset wave %1").arg(waveName(m_selection.wave)), {});
}

void ReviewSession::acceptSuggestion() {
    edit(Tr::tr("accept the suggestion"), acceptingSuggestion(selectedSeries(), selectedLevel()));
}

void ReviewSession::adoptDeviceMarks() {
    edit(Tr::tr("adopt the device's marks"), adoptingDeviceMarks(selectedSeries()));
}

void ReviewSession::editWave(const QString& action, const QString& peak) {
    const auto item = [&](bool isTrough) {
        return markItem(selectedSeries(), m_selection.levelDb, m_selection.wave, isTrough);
    };
    // A trough that the clinician has set stays while its peak moves before it.
    const QString trough = m_visit.edits.value(item(true));
    ReviewEdits changes{{item(false), peak},
                        {item(true), peak.toDouble() > 0 && trough.toDouble() > peak.toDouble() ? trough : QString()}};
    if (m_selection.wave == selectedSeries().leadingWave() && peak.toDouble() == 0) {
        changes.insert(responseItem(selectedSeries(), m_selection.levelDb), {});
    }
    edit(action, changes);
}

void ReviewSession::edit(const QString& action, const ReviewEdits& changes) {
    ReviewEdits before;
    ReviewEdits after;
    for (const auto& [item, value] : changes.asKeyValueRange()) {
        if (m_visit.edits.value(item) != value) {
            before.insert(item, m_visit.edits.value(item));
            after.insert(item, value);
        }
    }
    if (!after.isEmpty()) {
        pushChange(
            m_history, action, [this, before] { apply(before); }, [this, after] { apply(after); });
    }
}

void ReviewSession::apply(const ReviewEdits& changes) {
    m_workspace.edit(Tr::tr("Store the edit"),
                     [visit = m_visit.key, shown = m_visit.edits, changes](Database& database) {
                         changeReviewEdits(database, visit, shown, changes);
                     });
    m_visit.edits.insert(changes);
    m_visit.edits.removeIf([](ReviewEdits::iterator entry) { return entry->isEmpty(); });
    refresh();
}

} // namespace aurium
