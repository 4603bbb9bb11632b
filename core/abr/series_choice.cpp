#include "core/abr/series_choice.h"

#include "core/abr/conditions_text.h"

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

QString groupKey(AbrConditions conditions) {
    conditions.ear = Ear::Unknown;
    return seriesKey(conditions);
}

std::vector<SeriesGroup> groupsOf(const AbrReview& review) {
    QStringList keys;
    for (const AbrSeries* series : leadingSeries(review)) {
        keys.append(groupKey(*series));
    }
    std::transform(review.begin(), review.end(), std::back_inserter(keys), groupKey);
    const QStringList ofSeries = keys.last(static_cast<qsizetype>(review.size()));
    keys.removeDuplicates();
    std::vector<SeriesGroup> groups(keys.size());
    for (qsizetype index = 0; index < ofSeries.size(); ++index) {
        groups[keys.indexOf(ofSeries[index])].push_back(&review[index]);
    }
    return groups;
}

SeriesGroup groupWithKey(const AbrReview& review, const QString& key) {
    SeriesGroup group;
    for (const AbrSeries& series : review) {
        if (groupKey(series) == key) {
            group.push_back(&series);
        }
    }
    return group;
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

} // namespace aurium
