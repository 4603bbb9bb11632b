#include "core/ml/dataset/abr_samples.h"

#include "core/abr/quality.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <set>

namespace aurium {
namespace {

constexpr double shortestWindowMs = 2;

std::vector<AbrTrace> wantedTraces(const LabelledRecording& labelled, const Settings& settings) {
    const auto levelDb = settings.realUnlessAuto("level");
    std::vector<AbrTrace> traces;
    std::copy_if(labelled.recording.traces.begin(), labelled.recording.traces.end(), std::back_inserter(traces),
                 [&](const AbrTrace& trace) { return !levelDb || trace.levelDb == levelDb; });
    return traces;
}

void keepWantedLevel(Dataset& dataset, const Settings& settings) {
    dataset.keepRecordings([&](const LabelledRecording& one) { return !wantedTraces(one, settings).empty(); });
    for (const LabelCount& count : {dataset.description.positive, dataset.description.negative}) {
        if (std::none_of(dataset.recordings.begin(), dataset.recordings.end(),
                         [&](const auto* one) { return one->label == count.label; })) {
            throw Error(Tr::tr("No trace at %1 dB has the label %2.").arg(settings.text("level"), quoted(count.label)),
                        Tr::tr("Set a level that both labels have, or level=all."));
        }
    }
}

ResponseWindow sharedWindow(const std::vector<const LabelledRecording*>& recordings, const Settings& settings) {
    const auto asked = settings.span("window");
    ResponseWindow window = asked ? ResponseWindow{asked->front(), asked->back()} : ResponseWindow{};
    for (const auto* labelled : recordings) {
        for (const auto& trace : wantedTraces(*labelled, settings)) {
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

void describeConditions(Dataset& dataset, const Settings& settings) {
    std::set<QString> stimuli;
    std::set<double> levels;
    for (std::size_t index = 0; index < dataset.firstTestRecording; ++index) {
        for (const auto& trace : wantedTraces(*dataset.recordings[index], settings)) {
            stimuli.insert(trace.stimulus.key());
            if (trace.levelDb) {
                levels.insert(*trace.levelDb);
            }
        }
    }
    stimuli.erase(QString());
    dataset.description.stimuli = QStringList(stimuli.begin(), stimuli.end());
    dataset.description.levelsDb.assign(levels.begin(), levels.end());
}

} // namespace

void addAbrSamples(Dataset& dataset, const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                   const Progress& progress) {
    keepWantedLevel(dataset, settings);
    describeConditions(dataset, settings);
    dataset.description.window = sharedWindow(dataset.recordings, settings);
    std::vector<const AbrTrace*> traces;
    std::vector<std::vector<AbrTrace>> wanted(dataset.recordings.size());
    int unfit = 0;
    for (int index = 0; index < static_cast<int>(dataset.recordings.size()); ++index) {
        wanted[index] = wantedTraces(*dataset.recordings[index], settings);
        for (const auto& trace : wanted[index]) {
            traces.push_back(&trace);
            dataset.origins.push_back({index, trace.name});
            const TraceQuality quality = checkQuality(trace);
            unfit += quality.flat || quality.clipped ? 1 : 0;
        }
    }
    if (unfit > 0) {
        dataset.notes.append(Message("unfit_traces", unfit));
    }
    const ResponseWindow plain = dataset.description.window;
    if (kind.has(ModelPart::Sliding)) {
        dataset.description.window = slidingWindow(plain, traces);
    }
    request.checkSize(dataset.description.shape(), static_cast<int>(traces.size()));
    dataset.samples.inputs = alignedInputs(traces, dataset.description.window, progress.slice(0, 0.5));
    for (const auto& own : wanted) {
        progress.slice(0.5, 1).set(static_cast<double>(dataset.facts.size()) /
                                   static_cast<double>(dataset.recordings.size()));
        dataset.facts.push_back(factsOf(own, plain));
    }
}

} // namespace aurium
