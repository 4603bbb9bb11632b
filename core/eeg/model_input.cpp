#include "core/eeg/model_input.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"
#include "core/eeg/event_codes.h"
#include "core/eeg/filtering.h"
#include "core/eeg/rejection.h"
#include "core/statistics/ranks.h"

#include <QRegularExpression>

namespace aurium {
namespace {

/// For a recording whose codes nobody has named: the markers that recur, less those that are plainly no stimuli.
QStringList stimulusCodes(const EegHeader& eeg) {
    constexpr int fewestRepeats = 5;
    static const QRegularExpression stimulus(R"(^S *\d+$)");
    const QMap<QString, int> counts = eeg.eventCounts();
    QStringList codes = counts.keys();
    if (codes.indexOf(stimulus) >= 0) {
        return codes.filter(stimulus);
    }
    codes.removeIf([&](const QString& code) { return counts[code] < fewestRepeats || isOtherThanStimulus(code); });
    return codes;
}

/// The channels in which more than a hundredth of the samples lie at the channel's highest or lowest value.
std::vector<int> clippedRows(const Eeg& eeg, const std::vector<int>& rows) {
    std::vector<int> clipped;
    for (const int row : rows) {
        const auto values = eeg.microvolts.row(row).array();
        const float highest = values.maxCoeff();
        const float lowest = values.minCoeff();
        const Eigen::Index atLimit = (values == highest).count() + (values == lowest).count();
        if (highest > lowest && atLimit > std::max<Eigen::Index>(values.size() / 100, 10)) {
            clipped.push_back(row);
        }
    }
    return clipped;
}

QStringList flatChannels(const Matrix& trials, const EegInput& input) {
    constexpr double flatShare = 0.002;
    constexpr double leastMicrovolts = 1e-3;
    std::vector<double> sizes;
    std::vector<double> ofTrials(trials.rows());
    for (Eigen::Index channel = 0; channel < input.layout.channels.size() && trials.rows() > 0; ++channel) {
        Eigen::VectorXd::Map(ofTrials.data(), trials.rows()) =
            trials.middleCols(channel * input.points, input.points).rowwise().norm().cast<double>();
        sizes.push_back(median(ofTrials) / std::sqrt(static_cast<double>(input.points)));
    }
    QStringList flat;
    for (int channel = 0; channel < static_cast<int>(sizes.size()); ++channel) {
        if (sizes[channel] < std::max(flatShare * median(sizes), leastMicrovolts)) {
            flat.append(input.layout.channels[channel]);
        }
    }
    return flat;
}

/// Wide enough for the cleaning and for the model.
Span cleaningBand(Span modelHz) {
    return {std::min(modelHz.from, broadbandHz.from), modelHz.to > 0 ? std::max(modelHz.to, broadbandHz.to) : 0};
}

} // namespace

QStringList EegInput::missingIn(const EegHeader& eeg) const {
    const QStringList present = eeg.namesOf(ChannelKind::Eeg);
    QStringList missing = layout.channels;
    for (const int place : findElectrodes(layout.channels, present)) {
        missing[place].clear();
    }
    missing.removeAll(QString());
    return missing;
}

Message EegInput::eventsMessage() const {
    const QMap<QString, Message> names{{"target", Message("target_events")},
                                       {"standard", Message("standard_events")},
                                       {"all", Message("all_events")},
                                       {"none", Message("plain_epochs")}};
    return names.value(events, Message("named_events", Message::quote(events)));
}

QStringList chosenEvents(const EegHeader& eeg, const QString& choice) {
    const Paradigm& paradigm = eeg.paradigm;
    if (choice == "target" || choice == "standard") {
        return choice == "target" ? paradigm.targets : paradigm.standards;
    }
    if (choice == "all") {
        return paradigm.isOddball() ? paradigm.targets + paradigm.standards : stimulusCodes(eeg);
    }
    return choice == "none" ? QStringList() : matchingCodes(eeg, {choice});
}

int mostTrialsOf(const EegHeader& eeg, const EegInput& input) {
    if (!input.layout.eventLocked) {
        const double samples =
            eeg.seconds() * input.layout.sampleRateHz + static_cast<double>(eeg.segmentStarts.size());
        return static_cast<int>(samples / static_cast<double>(input.layout.length));
    }
    const QStringList codes = chosenEvents(eeg, input.events);
    return static_cast<int>(std::count_if(eeg.events.begin(), eeg.events.end(),
                                          [&](const Event& event) { return codes.contains(event.code); }));
}

ModelTrials cutTrials(const EegRun& run, const EegInput& input, const Progress& progress) {
    const TrialLayout& layout = input.layout;
    const std::vector<int> rows = findElectrodes(run.header.namesOf(ChannelKind::Eeg), layout.channels);
    ModelTrials result;
    EegRun checked = run;
    checked.load = [&](const Progress& loading) {
        Eeg eeg = run.load(loading);
        const std::vector<int> all = eeg.rowsOf(ChannelKind::Eeg);
        std::vector<int> used(rows.size());
        std::transform(rows.begin(), rows.end(), used.begin(), [&](int row) { return all[row]; });
        for (const int row : clippedRows(eeg, used)) {
            result.clipped.append(eeg.channels[row].name);
        }
        return eeg;
    };
    EegSettings settings;
    settings.bandHz = cleaningBand(input.bandHz);
    settings.cleaning = input.cleaning;
    PreparedRun prepared = prepareRun(checked, settings, layout.sampleRateHz, progress.slice(0, 0.8));

    Eeg& eeg = prepared.eeg;
    eeg.paradigm = {chosenEvents(eeg, input.events), {}, eeg.paradigm.task};
    DropLog log{run.name, findTrials(eeg, layout), {}, prepared.notes};
    const TrialCutter cutter(eeg.microvolts, layout);
    rejectTrials(log, input.cleaning, cutter, prepared, progress.slice(0.8, 0.9));
    const Span& band = input.bandHz;
    bandPass(eeg, {band.from > settings.bandHz.from ? band.from : 0, band.to < settings.bandHz.to ? band.to : 0},
             progress.slice(0.9, 0.95));
    if (input.removedHz.to > 0) {
        bandStop(eeg, input.removedHz, progress.slice(0.95, 1));
    }

    result.found = static_cast<int>(log.trials.size());
    result.notes = log.notes;
    result.values.resize(std::count_if(log.trials.begin(), log.trials.end(), std::mem_fn(&Trial::isKept)),
                         input.shape().size());
    for (const Trial& trial : log.trials) {
        if (trial.isKept()) {
            auto values = result.values.row(static_cast<Eigen::Index>(result.onsetsSeconds.size()));
            for (Eigen::Index channel = 0; channel < layout.channels.size(); ++channel) {
                values.segment(channel * input.points, input.points) =
                    cutter.channel(trial, rows[channel]).segment(input.firstSample, input.points);
            }
            result.onsetsSeconds.push_back(layout.onsetSeconds(trial.start));
        }
    }
    result.flat = flatChannels(result.values, input);
    return result;
}

} // namespace aurium
