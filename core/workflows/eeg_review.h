#pragma once

#include "core/eeg/analysis.h"
#include "core/store/eeg_recordings.h"
#include "core/workflows/import/corrected_reading.h"

namespace aurium {

/// Runs of one task, which are pooled. They hold their headers only.
struct EegSet {
    std::vector<StoredRecording> runs;

    [[nodiscard]] const Paradigm& paradigm() const { return runs.front().eeg->paradigm; }
    [[nodiscard]] std::vector<const EegHeader*> headers() const;
    [[nodiscard]] QStringList files() const;
    [[nodiscard]] bool isSimulated() const;
    /// "Active oddball, 6 runs"
    [[nodiscard]] QString title() const;
    /// Their channels, rates, lengths and formats.
    [[nodiscard]] QString contentsText() const;
    /// Changes whenever an analysis of the set would.
    [[nodiscard]] QByteArray recipe(const EegSettings& settings) const;
};

/// The task, or with none stated what kind of analysis it gets. Runs with the same title belong together.
QString paradigmTitle(const Paradigm& paradigm);

/// With exactly those components dropped, if the user has chosen any.
Decomposition withUsersChoice(Decomposition decomposition, const std::optional<std::vector<int>>& dropped);

/// With the ICA that is kept for it and the user's choice of components. The database and the run must outlive it.
EegRun storedRun(Database& database, const StoredRecording& run, const std::function<void()>& onIcaNotKept = {});

/// Oddball sets first.
std::vector<EegSet> eegSetsOf(const std::vector<StoredRecording>& recordings);

struct EegReview {
    EegAnalysis analysis;
    /// What was repaired, skipped or assumed, each said once.
    QStringList notes;
    /// One per run, with the user's choices; none unless the cleaning uses ICA.
    std::vector<Decomposition> decompositions;
    bool simulated = false;

    /// What the cleaning did where all went as planned.
    [[nodiscard]] QStringList steps() const;
    /// The runs' own notes, with which `notes` ends.
    [[nodiscard]] QStringList cleaningNotes() const;
};

/// From the cache where it can. `layout` is for sets that are to be compared with others.
EegReview reviewEeg(Database& database, const EegSet& set, const EegSettings& settings, const Progress& progress = {},
                    const TrialLayout* layout = nullptr);

/// One run's continuous signal as its trials are cut from it.
Eeg cleanedSignal(Database& database, const StoredRecording& run, const EegSettings& settings, double sampleRateHz,
                  const Progress& progress = {});

/// Pools files that are in no database. `typed` has the codes as the user typed them; the notes include the readers'
/// warnings. Throws Error if no target is left to average.
EegReview reviewEegFiles(const QStringList& paths, const Paradigm& typed, const EegSettings& settings,
                         AnalysisParts wanted, const Progress& progress = {}, const CorrectedReading& reading = {});

} // namespace aurium
