#include "core/ml/dataset/confounds.h"

#include "core/abr/conditions_text.h"
#include "core/base/json.h"
#include "core/formats/readers.h"
#include "core/results/cautions.h"
#include "core/statistics/association.h"
#include "core/statistics/group_difference.h"
#include "core/statistics/ranks.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace aurium {
namespace {

/// The chance of any false alarm in a sound cohort, shared among the checks.
constexpr double falseAlarmRate = 0.05;
/// A weaker link, however sure in a large cohort, explains little of what a model achieves.
constexpr double leastAuc = 0.7;
/// A perfect separation confounds a model even if it arose by luck, so it is reported up to this p with no correction.
constexpr double perfectSeparationP = 0.02;

/// A training recording, with the traces that the model is given.
struct Audited {
    const LabelledRecording* labelled = nullptr;
    const SignalFacts* facts = nullptr;
    std::vector<const AbrTrace*> traces;
};

/// The recordings of each label and patient, which count as one because they are not independent.
using AuditedPatients = std::map<std::pair<bool, QString>, std::vector<Audited>>;

struct ConfoundTest {
    double p = 1;
    double auc = 0.5;
    Message finding;
};

AuditedPatients auditedPatients(const Dataset& dataset) {
    std::vector<std::vector<const AbrTrace*>> traces(dataset.recordings.size());
    for (const SampleOrigin& origin : dataset.origins) {
        if (origin.trace != nullptr) {
            traces[origin.recording].push_back(origin.trace);
        }
    }
    AuditedPatients patients;
    for (std::size_t index = 0; index < dataset.firstTestRecording; ++index) {
        const LabelledRecording* labelled = dataset.recordings[index];
        patients[{labelled->label == dataset.description.positive.label, labelled->patient}].push_back(
            {labelled, &dataset.facts[index], traces[index]});
    }
    return patients;
}

Message findingOf(const char* code, double auc, const TrainingData& data, const Message& ofPositives,
                  const Message& ofNegatives, const Message& detail, const Message& name = {}) {
    const Message figures = Message::list({Message("label_figure", Message::quote(data.positive.label), ofPositives),
                                           Message("label_figure", Message::quote(data.negative.label), ofNegatives)});
    return Message(code, Message::fixed(auc, 2), figures, detail, name);
}

Message medianFigure(const std::vector<double>& values) {
    const double typical = median(values);
    return std::abs(typical) < 100 ? Message::number(typical, 3) : Message::fixed(typical, 0);
}

/// Something about a recording that is a number.
struct NumericConfound {
    const char* code;
    std::function<std::optional<double>(const Audited&)> valueOf;
    /// Words the values of one label.
    std::function<Message(const std::vector<double>&)> figure = medianFigure;
    Message detail = {};
};

template <class Member>
std::optional<double> meanOfTraces(const Audited& one, Member member) {
    std::vector<std::optional<double>> values(one.traces.size());
    std::transform(one.traces.begin(), one.traces.end(), values.begin(), std::mem_fn(member));
    const auto mean = meanOfKnown(values);
    return mean ? std::optional(std::round(100 * *mean) / 100) : std::nullopt;
}

std::optional<double> fractionalYear(QDate date) {
    return date.isValid() ? std::optional(date.year() + (date.dayOfYear() - 1) / 366.0) : std::nullopt;
}

std::vector<NumericConfound> numericConfounds() {
    std::vector<NumericConfound> confounds{
        {"audit_hum_50", [](const Audited& one) { return one.facts->humDb[0]; }},
        {"audit_hum_60", [](const Audited& one) { return one.facts->humDb[1]; }},
        {"audit_slow_wave", [](const Audited& one) { return one.facts->slowWaveShare; }},
        {"audit_amplitude", [](const Audited& one) { return one.facts->microvolts; }},
        // Rounded, so that the noise of a mean makes no difference.
        {"audit_rate", [](const Audited& one) { return std::round(one.facts->sampleRateHz); }},
        {"audit_duration", [](const Audited& one) { return std::round(1e4 * one.facts->seconds) / 1e4; }},
        {"audit_level", [](const Audited& one) { return meanOfTraces(one, &AbrTrace::levelDb); }},
        {"audit_sweeps", [](const Audited& one) { return meanOfTraces(one, &AbrTrace::sweeps); }},
        {"audit_date", [](const Audited& one) { return fractionalYear(one.labelled->date); },
         [](const std::vector<double>& years) { return Message::fixed(std::floor(10 * median(years)) / 10, 1); }},
        {"audit_age", [](const Audited& one) { return one.labelled->ageYears; }},
        {"audit_sex",
         [](const Audited& one) {
             const Sex sex = one.labelled->sex;
             return sex == Sex::Unknown ? std::nullopt : std::optional(sex == Sex::Female ? 1.0 : 0.0);
         },
         [](const std::vector<double>& values) { return Message::percent(spreadOf(values).mean); }}};
    for (std::size_t band = 0; band < hearingBandsHz.size(); ++band) {
        const auto [lowestHz, highestHz] = hearingBandsHz.at(band);
        confounds.push_back({"audit_hearing", [band](const Audited& one) { return one.labelled->hearing.at(band); },
                             medianFigure, Message("tones_khz", lowestHz / 1000.0, highestHz / 1000.0)});
    }
    return confounds;
}

/// Returns nothing where the values do not vary, or a label has none.
std::optional<ConfoundTest> testNumeric(const NumericConfound& confound, const AuditedPatients& patients,
                                        const TrainingData& data) {
    std::vector<double> negatives;
    std::vector<double> positives;
    std::set<double> distinct;
    for (const auto& [key, recordings] : patients) {
        std::vector<double> own;
        for (const Audited& one : recordings) {
            if (const auto value = confound.valueOf(one); value && std::isfinite(*value)) {
                own.push_back(*value);
            }
        }
        if (!own.empty()) {
            distinct.insert((key.first ? positives : negatives).emplace_back(median(own)));
        }
    }
    if (negatives.empty() || positives.empty() || distinct.size() < 2) {
        return std::nullopt;
    }
    const RankTest test = mannWhitney(negatives, positives);
    const double auc = 1 - test.u / static_cast<double>(negatives.size() * positives.size());
    return ConfoundTest{
        test.p, auc,
        findingOf(confound.code, auc, data, confound.figure(positives), confound.figure(negatives), confound.detail)};
}

/// Something about a recording or its traces that has a few values, such as the site.
struct CategoricalConfound {
    Message name;
    /// Returns a value for the recording, or one for each trace. An empty one stands for "not stated".
    std::function<Messages(const Audited&)> valuesOf;
    const char* code = "audit_condition";
    /// Whether the values may go on the card. Free text of a file may name a patient.
    bool isShown = true;
};

std::function<Messages(const Audited&)> ofEachTrace(const std::function<Message(const AbrTrace&)>& valueOf) {
    return [valueOf](const Audited& one) {
        Messages values;
        for (const AbrTrace* trace : one.traces) {
            values.append(valueOf(*trace));
        }
        return values;
    };
}

std::function<Messages(const Audited&)> ofRecording(const std::function<Message(const LabelledRecording&)>& valueOf) {
    return [valueOf](const Audited& one) { return Messages{valueOf(*one.labelled)}; };
}

Message siteValue(const LabelledRecording& one) {
    return one.site.isEmpty() ? Message() : Message::quote(one.covariates().siteKey());
}

Message yearValue(const LabelledRecording& one) {
    return one.date.isValid() ? Message("year", one.date.year()) : Message();
}

Message taskValue(const LabelledRecording& one) {
    return one.recording.eeg ? Message::nameOf(one.recording.eeg->paradigm.task, taskName) : Message();
}

std::vector<CategoricalConfound> categoricalConfounds() {
    std::vector<CategoricalConfound> confounds{
        {Message("condition_format"),
         ofRecording([](const auto& one) { return Message::nameOf(one.recording.format, formatName); }),
         "audit_format"},
        {Message("condition_site"), ofRecording(siteValue)},
        // The year and the level are tested as numbers too. Here they need not rise or fall with the label.
        {Message("condition_date"), ofRecording(yearValue)},
        {Message("condition_level"),
         ofEachTrace([](const auto& trace) { return trace.levelDb ? Message("level", *trace.levelDb) : Message(); })},
        {Message("condition_task"), ofRecording(taskValue)},
        {Message("condition_origin"), ofRecording([](const auto& one) {
             return Message(one.recording.simulated ? "origin_simulated" : "origin_real");
         })},
        {Message("condition_ear"), ofEachTrace([](const auto& trace) { return Message::nameOf(trace.ear, earName); })},
        {Message("condition_settings"),
         ofEachTrace([](const AbrTrace& trace) { return Message::verbatim(toBytes(trace.otherSettings)); }),
         "audit_settings", /*isShown=*/false}};
    const auto conditions = namedConditions({});
    for (std::size_t index = 0; index < conditions.size(); ++index) {
        confounds.push_back({conditions[index].first,
                             ofEachTrace([index](const auto& trace) { return namedConditions(trace)[index].second; })});
    }
    return confounds;
}

/// Returns nothing where every patient has the same shares of the values.
std::optional<ConfoundTest> testCategorical(const CategoricalConfound& confound, const AuditedPatients& patients,
                                            const TrainingData& data) {
    Messages categories;
    std::vector<CategorisedCase> cases;
    for (const auto& [key, recordings] : patients) {
        Messages values;
        for (const Audited& one : recordings) {
            values += confound.valuesOf(one);
        }
        CategorisedCase& patient = cases.emplace_back(CategorisedCase{key.first, {}});
        for (const Message& value : std::as_const(values)) {
            if (!categories.contains(value)) {
                categories.append(value);
            }
            ++patient.shares[static_cast<int>(categories.indexOf(value))];
        }
        for (auto& [category, share] : patient.shares) {
            share /= static_cast<double>(values.size());
        }
    }
    if (std::all_of(cases.begin(), cases.end(), [&](const auto& one) { return one.shares == cases.front().shares; })) {
        return std::nullopt;
    }
    const Association found = associationOf(cases, static_cast<int>(categories.size()));
    const Message value = confound.isShown ? categories[found.mostTelling] : Message();
    return ConfoundTest{found.p, found.auc,
                        findingOf(confound.code, found.auc, data, Message::percent(found.positiveShare),
                                  Message::percent(found.negativeShare),
                                  value == Message() ? Message("unstated") : value, confound.name)};
}

} // namespace

Messages findConfounds(const Dataset& dataset) {
    const AuditedPatients patients = auditedPatients(dataset);
    std::vector<ConfoundTest> tests;
    for (const NumericConfound& confound : numericConfounds()) {
        if (const auto test = testNumeric(confound, patients, dataset.description)) {
            tests.push_back(*test);
        }
    }
    for (const CategoricalConfound& confound : categoricalConfounds()) {
        if (const auto test = testCategorical(confound, patients, dataset.description)) {
            tests.push_back(*test);
        }
    }
    std::stable_sort(tests.begin(), tests.end(), [](const auto& a, const auto& b) { return a.p < b.p; });

    std::vector<double> pValues(tests.size());
    std::transform(tests.begin(), tests.end(), pValues.begin(), [](const ConfoundTest& test) { return test.p; });
    const std::vector<double> holmPs = holmAdjusted(pValues);

    // A confound that was tested in several ways gives one finding.
    Messages findings;
    Messages named;
    for (std::size_t index = 0; index < tests.size(); ++index) {
        const ConfoundTest& test = tests[index];
        const bool isSure = holmPs[index] <= falseAlarmRate;
        const bool isPerfect = test.auc == 1 && test.p <= perfectSeparationP;
        if (const Message name = confoundNameOf(test.finding);
            ((isSure && test.auc >= leastAuc) || isPerfect) && !named.contains(name)) {
            findings.append(test.finding);
            named.append(name);
        }
    }
    return findings;
}

} // namespace aurium
