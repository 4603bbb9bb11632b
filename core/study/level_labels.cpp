#include "core/study/level_labels.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/study.h"

#include <algorithm>

namespace aurium {
namespace {

QString levelLabel(double db) {
    return canonicalLabel(QString::number(db) + " dB");
}

} // namespace

LevelLabels::LevelLabels(const QString& text) {
    bool hasSofter = false;
    bool hasLouder = false;
    m_levelsDb = {text.section("..", 0, 0).toDouble(&hasSofter), text.section("..", 1).toDouble(&hasLouder)};
    if (!hasSofter || !hasLouder || !(m_levelsDb[0] < m_levelsDb[1])) {
        throw UsageError(Tr::tr("%1 is not a valid value for the setting %2.").arg(quoted(text), labelLevelsKey),
                         Tr::tr("Give the softer and the louder level in dB, such as 90..100."));
    }
}

QString LevelLabels::positive() const {
    return levelLabel(m_levelsDb[1]);
}

Cohort LevelLabels::applyTo(const Cohort& cohort) const {
    Cohort byLevel = cohort;
    byLevel.recordings.clear();
    for (const double db : m_levelsDb) {
        const std::size_t before = byLevel.recordings.size();
        for (LabelledRecording labelled : cohort.recordings) {
            auto& traces = labelled.recording.traces;
            traces.erase(std::remove_if(traces.begin(), traces.end(),
                                        [&](const AbrTrace& trace) { return trace.levelDb != db; }),
                         traces.end());
            labelled.label = levelLabel(db);
            if (!traces.empty()) {
                byLevel.recordings.push_back(std::move(labelled));
            }
        }
        if (byLevel.recordings.size() == before) {
            throw Error(Tr::tr("The cohort has no trace at %1.").arg(levelText(db)),
                        Tr::tr("Give two levels that it has."));
        }
    }
    return byLevel;
}

} // namespace aurium
