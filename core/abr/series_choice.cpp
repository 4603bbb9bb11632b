#include "core/abr/series_choice.h"

#include "core/abr/conditions_text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace aurium {
namespace {

/// Lower for the channel that measures are taken from.
int channelRank(const AbrConditions& conditions) {
    if (conditions.isContralateral()) {
        return std::numeric_limits<int>::max();
    }
    return conditions.channel.side == RecordingChannel::Side::Ipsilateral ? 0 : conditions.channel.number;
}

auto principalRank(const AbrSeries& series) {
    return std::tuple(channelRank(series), preferenceRank(series), -static_cast<int>(series.levels.size()));
}

} // namespace

std::tuple<double, bool, bool> preferenceRank(const AbrConditions& conditions) {
    const bool isHearingLevel =
        conditions.reference == LevelReference::NHl || conditions.reference == LevelReference::NotStated;
    return {rateOrUsualHz(conditions), !conditions.isMasked(), !isHearingLevel};
}

QString keyWithoutEar(AbrConditions conditions) {
    conditions.ear = Ear::Unknown;
    return seriesKey(conditions);
}

std::vector<SeriesGroup> groupsOf(const AbrReview& review) {
    const auto keyOf = [&](const AbrSeries& series) {
        const Conduction conduction = series.isBone() ? Conduction::Bone : Conduction::Air;
        const bool isPrincipal = &series == principalSeries(review, series.ear, series.stimulus, conduction);
        return isPrincipal ? QString(series.isBone() ? "bone " : "air ") + series.stimulus.key()
                           : keyWithoutEar(series);
    };
    QStringList keys;
    if (const auto leading = leadingSeries(review); !leading.empty()) {
        keys.append(keyOf(*leading.front()));
    }
    std::vector<SeriesGroup> groups(keys.size());
    for (const AbrSeries& series : review) {
        const QString key = keyOf(series);
        if (!keys.contains(key)) {
            keys.append(key);
            groups.emplace_back();
        }
        SeriesGroup& group = groups[keys.indexOf(key)];
        group.insert(std::find_if(group.begin(), group.end(), [&](const auto* one) { return one->ear > series.ear; }),
                     &series);
    }
    return groups;
}

const AbrSeries* seriesWithKey(const AbrReview& review, const QString& key) {
    const auto found =
        std::find_if(review.begin(), review.end(), [&](const auto& one) { return seriesKey(one) == key; });
    return found == review.end() ? nullptr : &*found;
}

const AbrSeries* principalSeries(const AbrReview& review, Ear ear, const Stimulus& stimulus, Conduction conduction) {
    const AbrSeries* best = nullptr;
    for (const AbrSeries& series : review) {
        if (series.ear == ear && series.isMainChannel && series.isBone() == (conduction == Conduction::Bone) &&
            series.stimulus == stimulus && (best == nullptr || principalRank(series) < principalRank(*best))) {
            best = &series;
        }
    }
    return best;
}

std::vector<const AbrSeries*> leadingSeries(const AbrReview& review) {
    std::optional<Stimulus> stimulus;
    for (const AbrSeries& series : review) {
        if (!series.isBone() && series.isMainChannel && (!stimulus || series.stimulus == Stimulus::click())) {
            stimulus = series.stimulus;
        }
    }
    std::vector<const AbrSeries*> leading;
    for (const Ear ear : allEars) {
        if (const AbrSeries* series = stimulus ? principalSeries(review, ear, *stimulus, Conduction::Air) : nullptr) {
            leading.push_back(series);
        }
    }
    return leading;
}

bool isOfMainChannel(const AbrConditions& own, const std::vector<const AbrConditions*>& all) {
    const auto isLowerChannel = [&](const AbrConditions* other) {
        AbrConditions same = *other;
        same.channel = own.channel;
        return channelRank(*other) < channelRank(own) && seriesKey(same) == seriesKey(own);
    };
    return channelRank(own) <= 1 || (!own.isContralateral() && std::none_of(all.begin(), all.end(), isLowerChannel));
}

double rateOrUsualHz(const AbrConditions& conditions) {
    constexpr double usualRateHz = 20;
    return conditions.rateHz.value_or(usualRateHz);
}

QString seriesTitle(const AbrSeries& series, const AbrReview& review) {
    return conditionsTitle(series, conditionsOf(review));
}

QString withTitle(const QString& text, const AbrSeries& series, const AbrReview& review) {
    const QString title = seriesTitle(series, review);
    return title.isEmpty() ? text : Tr::tr("%1, %2").arg(text, title);
}

} // namespace aurium
