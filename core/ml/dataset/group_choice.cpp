#include "core/ml/dataset/group_choice.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/ml/dataset/matching.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace aurium {
namespace {

QStringList labelsIn(const Cohort& cohort, Modality modality) {
    std::set<QString> labels;
    for (const LabelledRecording& one : cohort.recordings) {
        if (one.recording.modality() == modality) {
            labels.insert(one.label);
        }
    }
    return {labels.begin(), labels.end()};
}

template <class Predicate>
void dropRecordings(Cohort& cohort, Predicate isUnwanted) {
    auto& recordings = cohort.recordings;
    recordings.erase(std::remove_if(recordings.begin(), recordings.end(), isUnwanted), recordings.end());
}

void keepTwoLabels(Cohort& cohort, const QStringList& two, Modality modality) {
    if (two.front() == two.back()) {
        throw UsageError(Tr::tr("%1 is both the positive and the negative label.").arg(quoted(two.front())),
                         Tr::tr("Pick two different labels."));
    }
    const QStringList labels = labelsIn(cohort, modality);
    for (const QString& label : two) {
        if (!labels.contains(label)) {
            throw Error(Tr::tr("No recording has the label %1. The labels are: %2.")
                            .arg(quoted(label), labels.mid(0, 10).join(", ")),
                        Tr::tr("Pick two different labels."));
        }
    }
    dropRecordings(cohort, [&](const LabelledRecording& one) { return !two.contains(one.label); });
}

QString matchCohort(Cohort& cohort, const std::vector<Covariate>& on, const QString& positive) {
    std::vector<MatchCandidate> candidates(cohort.recordings.size());
    std::transform(cohort.recordings.begin(), cohort.recordings.end(), candidates.begin(), [&](const auto& one) {
        return MatchCandidate{one.patient, one.label == positive, one.covariates()};
    });
    const Matching matching = matchGroups(candidates, on);
    if (matching.keepsNobody()) {
        throw Error(matching.summary, matchingRemedy());
    }
    keepMatched(cohort.recordings, matching);
    cohort.matchedOn = on;
    return matching.summary;
}

} // namespace

std::optional<double> scoreInLabel(const QString& label) {
    bool isNumber = false;
    const double score = QString(label).replace(',', '.').toDouble(&isNumber);
    return isNumber && std::isfinite(score) ? std::optional(score) : std::nullopt;
}

QString labelFromCutOff(double cutOff) {
    return "≥" + QString::number(cutOff);
}

void splitAtCutOff(Cohort& cohort, double cutOff) {
    for (LabelledRecording& one : cohort.recordings) {
        const auto score = scoreInLabel(one.label);
        if (!score) {
            throw Error(Tr::tr("The label %1 is no score, so a cut-off cannot place it.").arg(quoted(one.label)),
                        Tr::tr("Change or clear that label, or pick two labels instead."));
        }
        one.label = *score >= cutOff ? labelFromCutOff(cutOff) : '<' + QString::number(cutOff);
    }
    cohort.cutOff = cutOff;
}

QStringList chooseGroups(Cohort& cohort, const GroupChoice& choice, const QString& positive, Modality modality) {
    if (choice.cutOff) {
        splitAtCutOff(cohort, *choice.cutOff);
    } else if (!choice.negative.isEmpty()) {
        keepTwoLabels(cohort, {canonicalLabel(positive), canonicalLabel(choice.negative)}, modality);
    }
    // Other labels than two are refused with the dataset.
    const QStringList labels = labelsIn(cohort, modality);
    if (choice.match.empty() || labels.size() != 2) {
        return {};
    }
    dropRecordings(cohort, [&](const LabelledRecording& one) { return one.recording.modality() != modality; });
    return {matchCohort(cohort, choice.match, labels.back())};
}

} // namespace aurium
