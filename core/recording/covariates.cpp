#include "core/recording/covariates.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>
#include <set>

namespace aurium {

std::optional<double> meanOfKnown(const std::vector<std::optional<double>>& values) {
    double sum = 0;
    int count = 0;
    for (const auto& value : values) {
        sum += value.value_or(0);
        count += value ? 1 : 0;
    }
    return count == 0 ? std::nullopt : std::optional(sum / count);
}

HearingBands hearingOf(const VisitDetails& details, Ear ear) {
    HearingBands hearing;
    for (std::size_t band = 0; band < hearing.size(); ++band) {
        const auto [lowestHz, highestHz] = hearingBandsHz.at(band);
        std::vector<std::optional<double>> thresholds;
        for (std::size_t side = 0; side < details.audiogram.size(); ++side) {
            for (std::size_t tone = 0; tone < audiogramHz.size(); ++tone) {
                const int hz = audiogramHz.at(tone);
                if ((ear == Ear::Unknown || ear == allEars.at(side)) && hz >= lowestHz && hz <= highestHz) {
                    thresholds.emplace_back(details.audiogram.at(side).at(tone));
                }
            }
        }
        hearing.at(band) = meanOfKnown(thresholds);
    }
    return hearing;
}

std::optional<double> meanHearingDb(const HearingBands& hearing) {
    return meanOfKnown({hearing.begin(), hearing.end() - 1});
}

QStringList keysOf(Covariate /*type*/) {
    return {"age", "sex", "hearing", "site"};
}

std::vector<Covariate> parseCovariates(const QString& text) {
    const QStringList keys = keysOf(Covariate());
    std::set<Covariate> named;
    for (const QString& word : text.split(',', Qt::SkipEmptyParts)) {
        const qsizetype index = keys.indexOf(word.trimmed().toLower());
        if (index < 0) {
            throw UsageError(Tr::tr("Groups cannot be matched on %1.").arg(quoted(word)),
                             Tr::tr("Give any of these, separated by commas: %1.").arg(keys.join(", ")));
        }
        named.insert(static_cast<Covariate>(index));
    }
    return {named.begin(), named.end()};
}

QString covariateNames(const std::vector<Covariate>& covariates) {
    const QStringList all{Tr::tr("age"), Tr::tr("sex"), Tr::tr("hearing"), Tr::tr("site")};
    QStringList names;
    for (const Covariate covariate : covariates) {
        names.append(all.at(static_cast<int>(covariate)));
    }
    return names.join(", ");
}

bool Covariates::has(Covariate covariate) const {
    const std::array known{ageYears.has_value(), sex != Sex::Unknown, hearing != HearingBands(), !site.isEmpty()};
    return known.at(static_cast<std::size_t>(covariate));
}

} // namespace aurium
