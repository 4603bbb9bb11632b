#include "core/abr/review_snapshot.h"

namespace aurium {
namespace {

void restoreLevel(AbrLevel& level, const LevelSnapshot& kept) {
    for (std::size_t index = 0; index < kept.marks.size(); ++index) {
        WaveMark& mark = index < level.marks.size() ? level.marks.at(index) : level.suggestion;
        std::tie(mark.peakMs, mark.troughMs, mark.isEdited) = kept.marks[index];
    }
    level.response = kept.response;
    level.confidence = kept.confidence;
    std::copy_n(kept.measures.begin(), std::min(kept.measures.size(), level.measures.size()), level.measures.begin());
}

} // namespace

ReviewSnapshot snapshotOf(const AbrReview& review) {
    ReviewSnapshot snapshot;
    for (const AbrSeries& series : review) {
        SeriesSnapshot& kept = snapshot[seriesKey(series)] = {
            {}, series.rule, series.threshold.db, series.threshold.isEdited, series.seemsAnimal};
        for (const AbrLevel& level : series.levels) {
            kept.levels.push_back(
                {level.db, {}, level.response, level.confidence, {level.measures.begin(), level.measures.end()}});
            for (const WaveMark& mark : level.marks) {
                kept.levels.back().marks.emplace_back(mark.peakMs, mark.troughMs, mark.isEdited);
            }
            kept.levels.back().marks.emplace_back(level.suggestion.peakMs, level.suggestion.troughMs, false);
        }
    }
    return snapshot;
}

AbrReview withSnapshot(AbrReview review, const ReviewSnapshot& snapshot) {
    for (AbrSeries& series : review) {
        const auto kept = snapshot.find(seriesKey(series));
        if (kept == snapshot.end()) {
            continue;
        }
        series.rule = kept->rule;
        series.seemsAnimal = kept->seemsAnimal;
        series.threshold = {kept->thresholdDb, kept->isThresholdEdited};
        for (AbrLevel& level : series.levels) {
            const auto same = std::find_if(kept->levels.begin(), kept->levels.end(),
                                           [&](const LevelSnapshot& one) { return one.db == level.db; });
            if (same != kept->levels.end()) {
                restoreLevel(level, *same);
            }
        }
    }
    return review;
}

} // namespace aurium
