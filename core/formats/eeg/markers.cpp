#include "core/formats/eeg/markers.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <set>

namespace aurium {

bool marksGap(const QString& text) {
    static const QRegularExpression gap(R"(^(\w+/)?((bad|edge)[ _])?boundary$|^new ?segment(/|$))",
                                        QRegularExpression::CaseInsensitiveOption);
    return text.contains(gap);
}

bool marksBadStretch(const QString& text) {
    // "Badminton" may be a stimulus.
    static const QRegularExpression bad(R"(^(\w+/)?(BAD|[Bb]ad(?!\p{Ll})))");
    return text.contains(bad) && !marksGap(text);
}

void addGap(EegHeader& eeg, Eigen::Index sample) {
    auto& starts = eeg.segmentStarts;
    const auto next = std::lower_bound(starts.begin(), starts.end(), sample - 1);
    if (sample > 0 && (next == starts.end() || *next > sample + 1)) {
        starts.insert(next, sample);
    }
}

void addMarker(EegHeader& eeg, Segment place, const QString& text) {
    if (marksGap(text)) {
        addGap(eeg, place.start);
    } else if (marksBadStretch(text)) {
        eeg.badStretches.push_back({place.start, std::max<Eigen::Index>(place.length, 1)});
    } else {
        eeg.events.push_back({place.start, text});
    }
}

void addTypedMarkers(EegHeader& eeg, const std::vector<TypedMarker>& markers, const QString& stimulusType) {
    static const QRegularExpression bareNumber(R"(^\d+$)");
    QHash<QString, QSet<QString>> typesByText;
    std::set<std::pair<Eigen::Index, QString>> stimuli;
    const auto isStimulus = [&](const QString& type) { return type.compare(stimulusType, Qt::CaseInsensitive) == 0; };
    for (const auto& [place, type, text] : markers) {
        typesByText[text].insert(type.toLower());
        if (isStimulus(type)) {
            stimuli.emplace(place.start, text);
        }
    }
    for (const auto& [place, type, text] : markers) {
        // A user types 2 for "S  2" too, so among stimuli no other marker may be a bare number.
        const bool mistakable = typesByText[text].size() > 1 || (!stimuli.empty() && text.contains(bareNumber));
        // Two channels may carry the same trigger.
        const bool qualified =
            mistakable && stimuli.count({place.start, text}) == 0 && !marksGap(text) && !marksBadStretch(text);
        addMarker(eeg, place, qualified ? type + '/' + text : text);
    }
}

} // namespace aurium
