#include "core/eeg/preparation.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/event_checks.h"
#include "core/eeg/filtering.h"
#include "core/eeg/splines.h"

namespace aurium {
namespace {

// Each of these changes `weights`, so that all three cost a single pass over the signal.

/// Also appends the components' patterns to the weights, so that the later steps change them alike.
void removeComponents(Matrix& weights, const Decomposition& decomposition, PreparedRun& run) {
    Messages& notes = run.notes;
    if (decomposition.components.empty()) {
        notes.append(Message("ica_skipped", fewestChannelsForIca));
        return;
    }
    if (!decomposition.hasEyeChannels) {
        notes.append(Message("no_eye_channel"));
    }
    const std::vector<int> dropped = decomposition.droppedComponents();
    const Matrix patterns = decomposition.ica.patterns(Eigen::all, dropped);
    const Matrix unmixing = decomposition.ica.unmixing(dropped, Eigen::all);
    weights -= patterns * unmixing;
    weights.conservativeResize(Eigen::NoChange, weights.cols() + patterns.cols());
    weights.rightCols(patterns.cols()) = patterns;
    if (run.eeg.paradigm.isOddball()) {
        run.removed.sources.noalias() = unmixing * run.eeg.microvolts;
    }
    run.steps.append(Message("ica_removed", dropped.size(), decomposition.components.size()));
}

void repairChannels(Matrix& weights, const std::vector<BadChannel>& bad, PreparedRun& run) {
    const QStringList names = run.eeg.namesOf(ChannelKind::Eeg);
    const SphericalSpline spline(positionsOf(names));
    const bool enoughSources = spline.sourcesWithout(channelsOf(bad)).size() >= fewestSplineSources;
    std::vector<int> repaired;
    for (const auto& one : bad) {
        const bool repairable = enoughSources && spline.knows(one.channel);
        (repairable ? repaired : run.unrepaired).push_back(one.channel);
        run.notes.append(Message(repairable ? "channel_repaired" : "channel_unrepaired", names[one.channel],
                                 Message::nameOf(one, std::mem_fn(&BadChannel::faultText))));
    }
    if (!repaired.empty()) {
        const Matrix repairs = spline.interpolationWeights(repaired) * weights;
        weights(repaired, Eigen::all) = repairs;
    }
}

void rereference(Matrix& weights, const QString& reference, const QStringList& names, const std::vector<int>& good) {
    if (reference.isEmpty()) {
        return;
    }
    const QStringList wanted = reference.split(',');
    const std::vector<int> rows = reference == averageReference ? good : findElectrodes(names, wanted);
    if (reference != averageReference && static_cast<qsizetype>(rows.size()) < wanted.size()) {
        throw Error(Tr::tr("The reference %1 is not among the EEG channels.").arg(quoted(reference)),
                    Tr::tr("Choose average, or from: %1.").arg(names.join(", ")));
    }
    weights.rowwise() -= Eigen::RowVectorXf(weights(rows, Eigen::all).colwise().mean());
}

} // namespace

PreparedRun prepareRun(const EegRun& run, const EegSettings& settings, double sampleRateHz, const Progress& progress) {
    PreparedRun prepared{run.load(progress.slice(0, 0.1)), {}, {}, {}};
    Eeg& eeg = prepared.eeg;
    prepared.notes = paradigmWarnings(eeg);
    const Cleaning cleaning = settings.cleaningFor(eeg.paradigm);
    Decomposition decomposition;
    if (cleaning == Cleaning::Standard) {
        decomposition = run.decomposition(eeg, progress.slice(0.1, 0.8));
    } else if (cleaning == Cleaning::Autoreject) {
        decomposition.badChannels = findBadChannels(screeningCopy(eeg, progress.slice(0.1, 0.8)));
    }

    keepChannels(eeg, eeg.rowsOf(ChannelKind::Eeg));
    resampleTo(eeg, sampleRateHz, progress.slice(0.8, 0.85));
    bandPass(eeg, settings.wideBandHz(), progress.slice(0.85, 0.92));
    notch(eeg, settings.notchHz, progress.slice(0.92, 0.96));

    Matrix weights = Matrix::Identity(eeg.microvolts.rows(), eeg.microvolts.rows());
    if (cleaning == Cleaning::Standard) {
        removeComponents(weights, decomposition, prepared);
    }
    repairChannels(weights, withMarkedChannels(decomposition.badChannels, eeg), prepared);
    rereference(weights, settings.reference, eeg.namesOf(ChannelKind::Eeg), prepared.soundChannels());
    prepared.removed.patterns = weights.rightCols(weights.cols() - weights.rows());
    mixChannels(eeg, weights.leftCols(weights.rows()), progress.slice(0.96, 1));
    return prepared;
}

std::vector<int> PreparedRun::soundChannels() const {
    const std::vector<int> all = eeg.rowsOf(ChannelKind::Eeg);
    std::vector<int> sound;
    std::set_difference(all.begin(), all.end(), unrepaired.begin(), unrepaired.end(), std::back_inserter(sound));
    return sound;
}

} // namespace aurium
