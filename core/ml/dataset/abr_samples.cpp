#include "core/ml/dataset/abr_samples.h"

#include "core/abr/quality.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/dataset/model_conditions.h"

#include <set>

namespace aurium {
namespace {

constexpr double shortestWindowMs = 2;

using TracesByRecording = std::map<const LabelledRecording*, std::vector<const AbrTrace*>>;

/// Adds the traces of those recordings that a model is given, and returns how many.
std::size_t addWantedTraces(TracesByRecording& wanted, const std::vector<const LabelledRecording*>& recordings,
                            const QString& conduction) {
    std::size_t count = 0;
    for (const LabelledRecording* labelled : recordings) {
        count += (wanted[labelled] = tracesForModels(labelled->recording, conduction)).size();
    }
    return count;
}

TracesByRecording wantedTraces(Dataset& dataset, const Settings& settings) {
    const auto firstTest = dataset.recordings.begin() + static_cast<std::ptrdiff_t>(dataset.firstTestRecording);
    const std::vector test(firstTest, dataset.recordings.end());
    TracesByRecording wanted;
    if (addWantedTraces(wanted, {dataset.recordings.begin(), firstTest}, settings.text("conduction")) == 0) {
        throw Error(Tr::tr("The cohort has no trace for conduction=%1, beside control runs and other channels.")
                        .arg(settings.text("conduction")),
                    Tr::tr("Set conduction to air, bone or any."));
    }
    // A test cohort may cross from air to bone.
    if (addWantedTraces(wanted, test, settings.text("conduction")) == 0) {
        addWantedTraces(wanted, test, "any");
    }
    std::size_t leftOut = 0;
    const auto levelDb = settings.realUnlessAuto("level");
    for (auto& [labelled, traces] : wanted) {
        leftOut += labelled->recording.traces.size() - traces.size();
        traces.erase(std::remove_if(traces.begin(), traces.end(),
                                    [&](const AbrTrace* trace) { return levelDb && trace->levelDb != levelDb; }),
                     traces.end());
    }
    if (leftOut > 0) {
        dataset.notes.append(Message("traces_not_for_models", leftOut));
    }
    return wanted;
}

void keepWantedRecordings(Dataset& dataset, const TracesByRecording& wanted, const Settings& settings) {
    dataset.keepRecordings([&](const LabelledRecording& one) { return !wanted.at(&one).empty(); });
    for (const LabelCount& count : {dataset.description.positive, dataset.description.negative}) {
        if (std::none_of(dataset.recordings.begin(), dataset.recordings.end(),
                         [&](const auto* one) { return one->label == count.label; })) {
            if (!settings.realUnlessAuto("level")) {
                throw Error(Tr::tr("No trace for conduction=%1 has the label %2.")
                                .arg(settings.text("conduction"), quoted(count.label)),
                            Tr::tr("Set conduction to air, bone or any."));
            }
            throw Error(Tr::tr("No trace at %1 dB has the label %2.").arg(settings.text("level"), quoted(count.label)),
                        Tr::tr("Set a level that both labels have, or level=all."));
        }
    }
}

ResponseWindow sharedWindow(const std::vector<const LabelledRecording*>& recordings, const TracesByRecording& wanted,
                            const Settings& settings) {
    const auto asked = settings.span("window");
    ResponseWindow window = asked ? ResponseWindow{asked->front(), asked->back()} : ResponseWindow{};
    for (const auto* labelled : recordings) {
        for (const AbrTrace* one : wanted.at(labelled)) {
            const AbrTrace& trace = *one;
            const ResponseWindow narrower = window.narrowedTo(trace);
            if (narrower.endMs - narrower.startMs < shortestWindowMs || (asked && !window.isCoveredBy(trace))) {
                throw FileError(
                    labelled->file,
                    Tr::tr("Its traces run from %1 to %2 ms, which leaves too little of the window from %3 "
                           "to %4 ms.")
                        .arg(fixedText(trace.startMs, 1), fixedText(trace.endMs(), 1), fixedText(window.startMs, 1),
                             fixedText(window.endMs, 1)),
                    Tr::tr("Clear its label, or set another window of at least %1 ms.").arg(shortestWindowMs));
            }
            window = asked ? window : narrower;
        }
    }
    return window;
}

void describeConditions(Dataset& dataset, const TracesByRecording& wanted) {
    std::set<QString> stimuli;
    std::set<double> levels;
    std::map<QString, AbrConditions> conditions;
    for (std::size_t index = 0; index < dataset.firstTestRecording; ++index) {
        for (const AbrTrace* trace : wanted.at(dataset.recordings[index])) {
            stimuli.insert(trace->stimulus.key());
            const AbrConditions modelled = modelledConditions(*trace);
            conditions.emplace(seriesKey(modelled), modelled);
            if (trace->levelDb) {
                levels.insert(*trace->levelDb);
            }
        }
    }
    stimuli.erase(QString());
    TrainingData& data = dataset.description;
    data.stimuli = QStringList(stimuli.begin(), stimuli.end());
    data.levelsDb.assign(levels.begin(), levels.end());
    for (const auto& [key, one] : conditions) {
        data.conditions.push_back(one);
    }
}

void noteCrossedConditions(Dataset& dataset, const TracesByRecording& wanted) {
    const TrainingData& data = dataset.description;
    Messages crossed;
    for (std::size_t index = dataset.firstTestRecording; index < dataset.recordings.size(); ++index) {
        for (const AbrTrace* trace : wanted.at(dataset.recordings[index])) {
            if (trace->stimulus.isStated() && !data.stimuli.isEmpty() &&
                !data.stimuli.contains(trace->stimulus.key())) {
                crossed.append(trace->stimulus.message());
            }
            if (!hasKnownConditions(*trace, data.conditions)) {
                crossed.append(conditionsList({*trace}));
            }
            crossed.removeDuplicates();
        }
    }
    if (!crossed.isEmpty()) {
        dataset.notes.append(Message("test_crosses_conditions", Message::list(crossed)));
    }
}

} // namespace

void addAbrSamples(Dataset& dataset, const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                   const Progress& progress) {
    const TracesByRecording wanted = wantedTraces(dataset, settings);
    keepWantedRecordings(dataset, wanted, settings);
    describeConditions(dataset, wanted);
    noteCrossedConditions(dataset, wanted);
    dataset.description.window = sharedWindow(dataset.recordings, wanted, settings);
    std::vector<const AbrTrace*> traces;
    int unfit = 0;
    for (int index = 0; index < static_cast<int>(dataset.recordings.size()); ++index) {
        for (const AbrTrace* trace : wanted.at(dataset.recordings[index])) {
            traces.push_back(trace);
            dataset.origins.push_back({index, trace->name, trace});
            const TraceQuality quality = checkQuality(*trace);
            unfit += quality.flat || quality.clipped ? 1 : 0;
        }
    }
    if (unfit > 0) {
        dataset.notes.append(Message("unfit_traces", unfit));
    }
    const ResponseWindow plain = dataset.description.window;
    if (kind.slides(settings)) {
        dataset.description.window = slidingWindow(plain, traces);
    }
    request.checkSize(dataset.description.shape(), static_cast<int>(traces.size()));
    dataset.samples.inputs = alignedInputs(traces, dataset.description.window, progress.slice(0, 0.5));
    for (const LabelledRecording* labelled : dataset.recordings) {
        progress.slice(0.5, 1).set(static_cast<double>(dataset.facts.size()) /
                                   static_cast<double>(dataset.recordings.size()));
        dataset.facts.push_back(factsOf(wanted.at(labelled), plain));
    }
}

} // namespace aurium
