#include "core/ml/dataset/cohort_audit.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/readers.h"
#include "core/statistics/ranks.h"

#include <set>

namespace aurium {
namespace {

/// The chance of any false alarm in a sound cohort, shared among the checks.
constexpr double falseAlarmRate = 0.05;
/// A weaker link, however sure in a large cohort, explains little of what a model achieves.
constexpr double leastAuc = 0.7;

/// Something about a recording that is not the brain's.
struct Confound {
    const char* code;
    std::function<std::optional<double>(const LabelledRecording&, const SignalFacts&)> valueOf;
    /// Set for a share of the patients, such as that of one format.
    std::optional<Message> category = std::nullopt;
};

std::vector<Confound> confoundsIn(const Dataset& dataset) {
    std::vector<Confound> confounds{
        {"audit_hum_50", [](const auto&, const SignalFacts& facts) { return facts.humDb[0]; }},
        {"audit_hum_60", [](const auto&, const SignalFacts& facts) { return facts.humDb[1]; }},
        {"audit_slow_wave", [](const auto&, const SignalFacts& facts) { return facts.slowWaveShare; }},
        {"audit_amplitude", [](const auto&, const SignalFacts& facts) { return facts.microvolts; }},
        // Rounded, so that the noise of a mean makes no difference.
        {"audit_rate", [](const auto&, const SignalFacts& facts) { return std::round(facts.sampleRateHz); }},
        {"audit_duration", [](const auto&, const SignalFacts& facts) { return std::round(1e4 * facts.seconds) / 1e4; }},
        {"audit_age", [](const LabelledRecording& one, const auto&) { return one.ageYears; }},
        {"audit_sex",
         [](const LabelledRecording& one, const auto&) {
             return one.sex == Sex::Unknown ? std::nullopt : std::optional(one.sex == Sex::Female);
         },
         Message()}};
    std::set<QString> formats;
    for (std::size_t index = 0; index < dataset.firstTestRecording; ++index) {
        formats.insert(dataset.recordings[index]->recording.format);
    }
    // Of two formats, one says all that the other does.
    if (formats.size() == 2) {
        formats.erase(formats.begin());
    }
    for (const QString& format : formats) {
        confounds.push_back(
            {"audit_format",
             [format](const LabelledRecording& one, const auto&) { return one.recording.format == format; },
             Message::nameOf(format, formatName)});
    }
    return confounds;
}

/// For each label, negative first, a value per patient: their recordings are not independent of each other.
std::array<std::vector<double>, 2> valuesByLabel(const Dataset& dataset, const Confound& confound) {
    std::map<std::pair<bool, QString>, std::vector<double>> ofPatients;
    for (std::size_t index = 0; index < dataset.firstTestRecording; ++index) {
        const LabelledRecording& labelled = *dataset.recordings[index];
        if (const auto value = confound.valueOf(labelled, dataset.facts[index]); value && std::isfinite(*value)) {
            ofPatients[{labelled.label == dataset.description.positive.label, labelled.patient}].push_back(*value);
        }
    }
    std::array<std::vector<double>, 2> groups;
    for (const auto& [key, values] : ofPatients) {
        groups[key.first ? 1 : 0].push_back(median(values));
    }
    return groups;
}

void findConfounds(const Dataset& dataset, Messages& findings) {
    const TrainingData& data = dataset.description;
    std::vector<std::pair<double, Message>> suspects;
    int checks = 0;
    for (const Confound& confound : confoundsIn(dataset)) {
        const auto [negatives, positives] = valuesByLabel(dataset, confound);
        std::set<double> distinct(negatives.begin(), negatives.end());
        distinct.insert(positives.begin(), positives.end());
        if (negatives.empty() || positives.empty() || distinct.size() < 2) {
            continue;
        }
        ++checks;
        const RankTest test = mannWhitney(negatives, positives);
        const double auc = 1 - test.u / static_cast<double>(negatives.size() * positives.size());
        const auto figure = [&](const std::vector<double>& values, const LabelCount& count) {
            const double typical = median(values);
            const Message usual = std::abs(typical) < 100 ? Message::number(typical, 3) : Message::fixed(typical, 0);
            return Message("label_figure", Message::quote(count.label),
                           confound.category ? Message::percent(spreadOf(values).mean) : usual);
        };
        if (auc >= leastAuc) {
            const Message figures = Message::list({figure(positives, data.positive), figure(negatives, data.negative)});
            suspects.emplace_back(
                test.p, Message(confound.code, Message::fixed(auc, 2), figures, confound.category.value_or(Message())));
        }
    }
    // Holm's procedure.
    std::stable_sort(suspects.begin(), suspects.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (auto suspect = suspects.begin(); suspect != suspects.end() && suspect->first * checks-- <= falseAlarmRate;
         ++suspect) {
        findings.push_back(suspect->second);
    }
}

void countPatients(const TrainingData& data, Messages& findings) {
    constexpr int fewestInAll = 10;
    constexpr int fewestOfLabel = 5;
    if (data.patients < fewestInAll) {
        findings.append(Message("audit_few_patients", data.patients, fewestInAll));
    }
    for (const LabelCount& count : {data.positive, data.negative}) {
        if (count.patients == 1) {
            findings.append(Message("audit_one_patient", Message::quote(count.label)));
        } else if (count.patients < fewestOfLabel && data.patients >= fewestInAll) {
            findings.append(Message("audit_rare_label", count.patients, Message::quote(count.label)));
        }
    }
}

} // namespace

CohortAudit auditCohort(const Dataset& dataset) {
    CohortAudit audit;
    countPatients(dataset.description, audit.findings);
    findConfounds(dataset, audit.findings);
    audit.warnings = audit.findings.texts();
    qsizetype twins = 0;
    for (const QStringList& ids : dataset.patientIds) {
        if (ids.size() > 1) {
            twins += ids.size();
            audit.warnings.append(
                Tr::tr("The same signal is stored under %1 patients: %2. They are treated as one, and share a fold.")
                    .arg(QString::number(ids.size()), ids.join(", ")));
        }
    }
    if (twins > 0) {
        audit.findings.append(Message("audit_twins", twins));
    }
    return audit;
}

} // namespace aurium
