#include "core/ml/dataset/eeg_samples.h"

#include "core/base/error.h"
#include "core/base/memory.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/base/warnings_by_file.h"
#include "core/eeg/electrodes.h"
#include "core/eeg/event_checks.h"

#include <set>

namespace aurium {
namespace {

const EegHeader& headerOf(const LabelledRecording* labelled) {
    return labelled->recording.eeg.value();
}

/// Targets where any are named, else all stimuli where every recording has enough of them, else plain epochs.
QString usualEvents(const std::vector<const LabelledRecording*>& recordings) {
    const auto hasTargets = [](const auto* one) { return headerOf(one).paradigm.isOddball(); };
    const auto hasStimuli = [](const auto* one) {
        constexpr int fewestStimuli = 10;
        EegInput all;
        all.events = "all";
        all.layout.eventLocked = true;
        return headerOf(one).paradigm.task != Task::Rest && mostTrialsOf(headerOf(one), all) >= fewestStimuli;
    };
    if (std::any_of(recordings.begin(), recordings.end(), hasTargets)) {
        return "target";
    }
    return std::all_of(recordings.begin(), recordings.end(), hasStimuli) ? "all" : "none";
}

/// Keeps the recordings of the wanted task that have the wanted events, and returns those.
QString chooseRecordings(Dataset& dataset, const Settings& settings, WarningsByFile& warnings) {
    if (const auto task = parseTask(settings.text("task")); task && settings.text("task") != "any") {
        dataset.keepRecordings([&](const LabelledRecording& one) { return headerOf(&one).paradigm.task == *task; });
        if (dataset.firstTestRecording == 0) {
            throw Error(Tr::tr("No recording has the task %1.").arg(quoted(taskName(*task))),
                        Tr::tr("Name the task in the cohort sheet or in the EEG tab, or set task=any."));
        }
    }
    QString events = settings.text("events") == "auto" ? usualEvents(dataset.recordings) : settings.text("events");
    const QStringList codes = headerOf(dataset.recordings.front()).eventCounts().keys().mid(0, 20);
    const auto hasEvents = [&](const LabelledRecording& one) {
        return events == "none" || !chosenEvents(headerOf(&one), events).isEmpty();
    };
    for (const auto* labelled : dataset.recordings) {
        if (!hasEvents(*labelled)) {
            warnings.add(labelled->file, Tr::tr("Left out, for it has no events of the kind %1.").arg(quoted(events)));
        }
    }
    dataset.keepRecordings(hasEvents);
    if (dataset.firstTestRecording == 0) {
        throw Error(Tr::tr("No recording has events of the kind %1.").arg(quoted(events)),
                    Tr::tr("Set events=none for plain epochs, or to some of the codes: %1.").arg(codes.join(", ")));
    }
    return events;
}

TrialLayout layoutFor(Dataset& dataset, const QString& events, const EpochDefaults& epochDefaults,
                      const Settings& settings) {
    std::vector<EegHeader> headers;
    std::vector<const EegHeader*> pointers;
    headers.reserve(dataset.recordings.size());
    double slowestHz = std::numeric_limits<double>::infinity();
    for (const auto* labelled : dataset.recordings) {
        EegHeader& header = headers.emplace_back(headerOf(labelled));
        header.paradigm.targets = chosenEvents(header, events);
        pointers.push_back(&header);
        slowestHz = std::min(slowestHz, header.sampleRateHz);
    }
    EegSettings wanted;
    const bool tooFast = settings.text("rate") == "auto" && slowestHz > epochDefaults.highestRateHz;
    wanted.rateHz = settings.realUnlessAuto("rate").value_or(tooFast ? epochDefaults.highestRateHz : 0);

    TrialSeconds seconds;
    seconds.plain = epochDefaults.epochSeconds +
                    (epochDefaults.includesEnd ? 1 / (wanted.rateHz > 0 ? wanted.rateHz : slowestHz) : 0);
    if (const auto window = settings.span("window")) {
        seconds = {std::max(seconds.before, -window->front() / 1000), std::max(seconds.after, window->back() / 1000),
                   window->back() / 1000};
    }
    return sharedLayout(pointers, wanted, dataset.notes, seconds);
}

void chooseWindow(EegInput& input, const Settings& settings) {
    const TrialLayout& layout = input.layout;
    const Eigen::Index stimulus = layout.samplesBeforeStimulus;
    // Hong's 1500 ms are 1500 samples, so the one at the very end is left off.
    const Eigen::Index length = layout.length - (layout.eventLocked ? layout.length % 2 : 0);
    Eigen::Index first = settings.text("window") == "after" ? stimulus : 0;
    Eigen::Index end = settings.text("window") == "before" ? stimulus : length;
    if (const auto window = settings.span("window")) {
        first = stimulus + std::lround(window->front() * layout.sampleRateHz / 1000);
        end = stimulus + std::lround(window->back() * layout.sampleRateHz / 1000);
    }
    constexpr Eigen::Index fewestPoints = 4;
    if (first < 0 || end > layout.length || end - first < fewestPoints) {
        throw Error(Tr::tr("The trials run from %1 to %2 ms, and do not hold the window %3.")
                        .arg(fixedText(layout.timeMs(0), 0), fixedText(layout.timeMs(length), 0),
                             quoted(settings.text("window"))),
                    Tr::tr("Set a window within that span."));
    }
    input.firstSample = first;
    input.points = end - first;
}

QString nearestChannel(const QString& wanted, const QStringList& channels) {
    const Eigen::Vector3d place = standardPosition(wanted).value();
    const auto nearness = [&](const QString& name) { return standardPosition(name).value_or(-place).dot(place); };
    return *std::max_element(channels.begin(), channels.end(),
                             [&](const auto& a, const auto& b) { return nearness(a) < nearness(b); });
}

void chooseChannels(QStringList& channels, const ModelKind& kind, const QString& choice, Messages& notes) {
    if (choice == "all") {
        return;
    }
    const QStringList wanted = choice.split(',', Qt::SkipEmptyParts);
    QStringList chosen;
    for (const int place : findElectrodes(channels, wanted)) {
        chosen.append(channels[place]);
    }
    if (chosen.isEmpty() && choice == kind.defaults["channels"]) {
        chosen.append(nearestChannel(choice, channels));
        notes.append(Message("channel_substituted", choice, chosen.front()));
    }
    if (chosen.isEmpty() || chosen.size() < wanted.size()) {
        throw Error(Tr::tr("Not every recording has the channels %1.").arg(quoted(choice)),
                    Tr::tr("Choose from: %1.").arg(channels.join(", ")));
    }
    channels = chosen;
}

EegInput settleInput(Dataset& dataset, const ModelKind& kind, const Settings& settings, WarningsByFile& warnings) {
    EegInput input;
    input.events = chooseRecordings(dataset, settings, warnings);
    input.layout = layoutFor(dataset, input.events, kind.epochDefaults, settings);
    chooseWindow(input, settings);
    chooseChannels(input.layout.channels, kind, settings.text("channels"), dataset.notes);
    input.bandHz = parseBand(settings.text("band"));
    input.removedHz = parseBand(settings.text("remove_band"));

    std::set<Task> tasks;
    bool anyTarget = false;
    for (std::size_t index = 0; index < dataset.firstTestRecording; ++index) {
        tasks.insert(headerOf(dataset.recordings[index]).paradigm.task);
        anyTarget |= headerOf(dataset.recordings[index]).paradigm.isOddball();
    }
    tasks.erase(Task::Unknown);
    input.tasks.assign(tasks.begin(), tasks.end());
    const QMap<QString, Cleaning> cleanings{{"auto", anyTarget ? Cleaning::Standard : Cleaning::None},
                                            {"standard", Cleaning::Standard},
                                            {"autoreject", Cleaning::Autoreject}};
    input.cleaning = cleanings.value(settings.text("clean"), Cleaning::None);
    return input;
}

void warnOf(const ModelTrials& trials, const QString& file, WarningsByFile& warnings) {
    warnings.add(file, trials.notes);
    if (trials.onsetsSeconds.empty()) {
        warnings.add(file, Tr::tr("Left out, for none of its trials is whole and clean."));
    }
    if (const QStringList faulty = trials.flat + trials.clipped; !faulty.isEmpty()) {
        warnings.add(file, Tr::tr("Flat or clipped: %1.").arg(faulty.join(", ")));
    }
}

/// As many as there are cores, unless that many signals would crowd the memory.
int recordingsAtOnce(const std::vector<const LabelledRecording*>& recordings) {
    double largest = 1;
    for (const auto* labelled : recordings) {
        largest = std::max(largest, static_cast<double>(sizeof(float) * headerOf(labelled).samples *
                                                        headerOf(labelled).channels.size()));
    }
    return static_cast<int>(std::clamp<double>(availableMemoryBytes() / (8 * largest), 1, usableCores()));
}

} // namespace

void addEegSamples(Dataset& dataset, const DatasetRequest& request, const ModelKind& kind, const Settings& settings,
                   const Progress& progress) {
    WarningsByFile warnings;
    const EegInput& input = dataset.description.eeg.emplace(settleInput(dataset, kind, settings, warnings));
    const auto count = static_cast<int>(dataset.recordings.size());
    std::vector<int> firstRows{0};
    double sharedSeconds = 30;
    StimulusCounts counts;
    for (const auto* labelled : dataset.recordings) {
        counts.add(labelled->patient, headerOf(labelled));
        sharedSeconds = std::min(sharedSeconds, headerOf(labelled).seconds());
        firstRows.push_back(firstRows.back() + mostTrialsOf(headerOf(labelled), input));
    }
    request.checkSize(input.shape(), firstRows.back());

    // Each recording fills rows of its own, and the gaps are closed afterwards: the trials are never in memory twice.
    Matrix values = largeMatrix(firstRows.back(), input.shape().size());
    std::vector<ModelTrials> trials(count);
    dataset.facts.resize(count);
    runOnThreads(recordingsAtOnce(dataset.recordings), count, progress, [&](int index, const Progress& own) {
        const LabelledRecording& labelled = *dataset.recordings[index];
        const EegRun run = request.runOf(labelled);
        EegRun watched = run;
        watched.load = [&](const Progress& loading) {
            Eeg eeg = run.load(loading);
            dataset.facts[index] = factsOf(eeg, input.layout.channels, sharedSeconds);
            return eeg;
        };
        trials[index] = namingFileInErrors(labelled.file, [&] { return cutTrials(watched, input, own); });
        values.middleRows(firstRows[index], trials[index].values.rows()) = trials[index].values;
        trials[index].values = Matrix();
    });
    int found = 0;
    for (int index = 0; index < count; ++index) {
        warnOf(trials[index], dataset.recordings[index]->file, warnings);
        found += trials[index].found;
        Eigen::Index row = firstRows[index];
        for (const double onset : trials[index].onsetsSeconds) {
            values.row(static_cast<Eigen::Index>(dataset.origins.size())) = values.row(row++);
            dataset.origins.push_back({index, QString::number(onset, 'f', 3) + " s"});
        }
    }
    values.conservativeResize(static_cast<Eigen::Index>(dataset.origins.size()), Eigen::NoChange);
    if (values.rows() < found) {
        dataset.notes.append(Message("clean_trials", found, values.rows()));
    }
    dataset.samples.inputs = {std::move(values), input.shape()};
    dataset.warnings += warnings.lines() + counts.warnings();
}

} // namespace aurium
