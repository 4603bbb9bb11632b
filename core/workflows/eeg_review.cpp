#include "core/workflows/eeg_review.h"

#include "core/base/application.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/base/warnings_by_file.h"
#include "core/eeg/filtering.h"
#include "core/store/derived.h"
#include "core/store/recording_changes.h"
#include "core/workflows/import/import_plan.h"

#include <QCryptographicHash>

#include <algorithm>

namespace aurium {
namespace {

QStringList linesOf(const EegAnalysis& analysis, Messages DropLog::*part) {
    WarningsByFile notes;
    for (const auto& run : analysis.runs) {
        notes.add(run.name, run.*part);
    }
    return analysis.runs.size() == 1 ? (analysis.runs.front().*part).texts() : notes.lines();
}

QString shortHash(const QByteArray& bytes) {
    constexpr int digits = 16;
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(digits);
}

} // namespace

Decomposition withUsersChoice(Decomposition decomposition, const std::optional<std::vector<int>>& dropped) {
    if (dropped) {
        for (int index = 0; index < static_cast<int>(decomposition.components.size()); ++index) {
            decomposition.components[index].dropped = std::count(dropped->begin(), dropped->end(), index) > 0;
        }
    }
    return decomposition;
}

EegRun storedRun(Database& database, const StoredRecording& run, const std::function<void()>& onIcaNotKept) {
    return {run.file, *run.eeg, [&](const Progress& progress) { return loadEeg(database, run, progress); },
            [&, onIcaNotKept](const Eeg& eeg, const Progress& progress) {
                auto decomposition = findDecomposition(database, run.key);
                if (!decomposition) {
                    decomposition = decompose(eeg, progress);
                    if (!keepDecomposition(database, run.key, *decomposition) && onIcaNotKept) {
                        onIcaNotKept();
                    }
                }
                return withUsersChoice(std::move(*decomposition), run.droppedComponents);
            }};
}

std::vector<const EegHeader*> EegSet::headers() const {
    std::vector<const EegHeader*> all(runs.size());
    std::transform(runs.begin(), runs.end(), all.begin(), [](const StoredRecording& run) { return &*run.eeg; });
    return all;
}

QStringList EegSet::files() const {
    QStringList names;
    for (const auto& run : runs) {
        names.append(run.file);
    }
    return names;
}

bool EegSet::isSimulated() const {
    return std::any_of(runs.begin(), runs.end(), [](const StoredRecording& run) { return run.simulated; });
}

QString EegSet::title() const {
    return Tr::tr("%1, %n run(s)", nullptr, static_cast<int>(runs.size())).arg(paradigmTitle(paradigm()));
}

QString EegSet::contentsText() const {
    QStringList parts;
    for (const auto& run : runs) {
        parts.append(Tr::tr("%1 (%2)").arg(run.eeg->contentsText(), formatName(run.format)));
    }
    parts.removeDuplicates();
    return parts.join("; ") + '.';
}

QByteArray EegSet::recipe(const EegSettings& settings) const {
    Json parts = Json::array({programVersion(), analysisRevision, settings});
    for (const auto& run : runs) {
        parts.push_back(Json::array({run.key, run.eeg->paradigm, run.droppedComponents, run.eeg->unitFactor,
                                     run.eeg->channels, run.eeg->badStretches}));
    }
    return toBytes(parts);
}

QString EegSet::markItem(ErpComponent component) const {
    QStringList parts;
    for (const auto& run : runs) {
        const Paradigm& codes = run.eeg->paradigm;
        parts.append(shortHash(run.eeg->fingerprint) + ':' +
                     shortHash(toBytes(Json::array({codes.targets, codes.standards}))));
    }
    parts.sort();
    return erpItemPrefix + parts.join(',') + '|' + componentKey(component);
}

ErpMarks EegSet::marksIn(const ReviewEdits& edits) const {
    ErpMarks marks;
    for (const ErpComponent component : allErpComponents) {
        if (const QString value = edits.value(markItem(component)); !value.isEmpty()) {
            marks[component] = value == editedToNone ? std::nullopt : std::optional(value.toDouble());
        }
    }
    return marks;
}

bool EegSet::concerns(const QString& item, const StoredRecording& run) {
    return item.startsWith(erpItemPrefix) && item.contains(shortHash(run.eeg.value().fingerprint));
}

QString paradigmTitle(const Paradigm& paradigm) {
    if (paradigm.task == Task::Unknown) {
        return paradigm.isOddball() ? Tr::tr("Oddball") : Tr::tr("Continuous EEG");
    }
    const bool asExpected = paradigm.isOddball() != (paradigm.task == Task::Rest);
    const QString pattern = paradigm.isOddball() ? Tr::tr("%1 with targets") : Tr::tr("%1 with no target");
    return asExpected ? taskName(paradigm.task) : pattern.arg(taskName(paradigm.task));
}

std::vector<EegSet> eegSetsOf(const std::vector<StoredRecording>& recordings) {
    std::map<std::pair<bool, Task>, EegSet> byTask;
    for (const auto& recording : recordings) {
        if (recording.eeg) {
            byTask[{!recording.eeg->paradigm.isOddball(), recording.eeg->paradigm.task}].runs.push_back(recording);
        }
    }
    std::vector<EegSet> sets;
    sets.reserve(byTask.size());
    for (auto& [task, set] : byTask) {
        sets.push_back(std::move(set));
    }
    return sets;
}

QStringList EegReview::steps() const {
    return linesOf(analysis, &DropLog::steps);
}

QStringList EegReview::cleaningNotes() const {
    return linesOf(analysis, &DropLog::notes);
}

EegReview reviewEeg(Database& database, const EegSet& set, const EegSettings& settings, const Progress& progress,
                    const TrialLayout* layout, const MeasureOptions& measuring) {
    EegReview review;
    review.simulated = set.isSimulated();
    Messages layoutNotes;
    const TrialLayout used = layout != nullptr ? *layout : sharedLayout(set.headers(), settings, layoutNotes);
    review.notes = layoutNotes.texts();
    const QByteArray recipe = set.recipe(settings) + toBytes(used);
    const Key owner = set.runs.front().key;
    if (auto cached = findAnalysis(database, owner, recipe)) {
        review.analysis = std::move(*cached);
    } else {
        bool icaIsKept = true;
        std::vector<EegRun> runs;
        runs.reserve(set.runs.size());
        for (const auto& run : set.runs) {
            runs.push_back(storedRun(database, run, [&] { icaIsKept = false; }));
        }
        review.analysis = analyseRuns(runs, used, settings, {}, progress);
        // Else the cache would answer from now on, and the components would never be on offer.
        if (icaIsKept) {
            keepAnalysis(database, owner, recipe, review.analysis);
        }
    }
    for (std::size_t index = 0; index < review.analysis.runs.size(); ++index) {
        review.analysis.runs[index].name = set.runs.at(index).file;
    }
    review.notes += review.cleaningNotes();
    review.picked = findPeaks(review.analysis, measuring);
    review.peaks = withMarks(review.picked, review.analysis,
                             set.marksIn(reviewEditsOf(database, placeOf(database, owner).visit.key)));
    if (settings.cleaningFor(set.paradigm()) == Cleaning::Standard) {
        for (const auto& run : set.runs) {
            review.decompositions.push_back(
                withUsersChoice(findDecomposition(database, run.key).value_or(Decomposition()), run.droppedComponents));
        }
    }
    return review;
}

Eeg cleanedSignal(Database& database, const StoredRecording& run, const EegSettings& settings, double sampleRateHz,
                  const Progress& progress) {
    Eeg eeg = prepareRun(storedRun(database, run), settings, sampleRateHz, progress.slice(0, 0.8)).eeg;
    if (eeg.paradigm.isOddball() && settings.bandHz.to < settings.wideBandHz().to) {
        bandPass(eeg, {0, settings.bandHz.to}, progress.slice(0.8, 1));
    }
    return eeg;
}

EegReview reviewEegFiles(const QStringList& paths, const Paradigm& typed, const EegSettings& settings,
                         const AnalysisParts& wanted, const Progress& progress, const CorrectedReading& reading) {
    progress.stage(Tr::tr("Reading the files"));
    EegReview review;
    WarningsByFile warnings;
    std::vector<EegRun> runs;
    std::vector<const EegHeader*> headers;
    runs.reserve(paths.size());
    for (const QString& path : distinctRecordingFiles(paths)) {
        Recording recording = reading.read(path, progress.slice(0, 0.1).step(runs.size(), paths.size()));
        if (!recording.eeg) {
            throw FileError(path, Tr::tr("This is an ABR, not an EEG."), Tr::tr("Choose an EEG recording."));
        }
        recording.eeg->paradigm = resolveParadigm(typed, *recording.eeg, path);
        review.simulated |= recording.simulated;
        warnings.add(path, allWarnings(recording));
        const auto eeg = std::make_shared<Eeg>(std::move(*recording.eeg));
        headers.push_back(
            &runs.emplace_back(EegRun{path, *eeg, [eeg](const Progress&) { return std::move(*eeg); }}).header);
    }

    progress.stage(Tr::tr("Analysing"));
    Messages layoutNotes;
    review.analysis =
        analyseRuns(runs, sharedLayout(headers, settings, layoutNotes), settings, wanted, progress.slice(0.1, 1));
    review.notes = warnings.lines() + layoutNotes.texts() + linesOf(review.analysis, &DropLog::notes);
    if (review.analysis.to(Condition::Target).count == 0) {
        const auto& trials = review.analysis.runs.front().trials;
        if (std::none_of(trials.begin(), trials.end(), [](const Trial& trial) {
                return trial.condition == Condition::Target && trial.fate != Trial::Fate::Incomplete;
            })) {
            throw FileError(paths.front(),
                            Tr::tr("Every target's trial reaches past an end of the recording or of its segment."),
                            Tr::tr("Export it uncut, or with a Time 0 marker at each segment's stimulus."));
        }
        throw FileError(paths.front(), Tr::tr("No target trial is left. %1").arg(review.analysis.keptText()),
                        Tr::tr("Check the unit, or try --clean autoreject or --clean none."));
    }
    return review;
}

} // namespace aurium
