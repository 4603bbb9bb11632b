#pragma once

#include "core/eeg/erp_calls.h"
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

    /// Returns the item of the visit's edits that holds the clinician's mark: a latency in ms, or `editedToNone`. It
    /// names the runs and their codes, so that a mark is never laid on another average than it was set on.
    [[nodiscard]] QString markItem(ErpComponent component) const;
    [[nodiscard]] ErpMarks marksIn(const ReviewEdits& edits) const;
    /// Returns whether the item is a mark on an average that the run is part of.
    static bool concerns(const QString& item, const StoredRecording& run);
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
    /// The peaks as they were picked and tested, and with the clinician's marks.
    ErpPeaks picked;
    ErpPeaks peaks;

    /// What the cleaning did where all went as planned.
    [[nodiscard]] QStringList steps() const;
    /// The runs' own notes, with which `notes` ends.
    [[nodiscard]] QStringList cleaningNotes() const;
};

/// From the cache where it can. `layout` is for sets that are to be compared with others. `measuring` may
/// choose windows, but no channels.
EegReview reviewEeg(Database& database, const EegSet& set, const EegSettings& settings, const Progress& progress = {},
                    const TrialLayout* layout = nullptr, const MeasureOptions& measuring = {});

/// One run's continuous signal as its trials are cut from it.
Eeg cleanedSignal(Database& database, const StoredRecording& run, const EegSettings& settings, double sampleRateHz,
                  const Progress& progress = {});

/// Pools files that are in no database. `typed` has the codes as the user typed them; the notes include the readers'
/// warnings, and no peaks are picked. Throws Error if no target is left to average.
EegReview reviewEegFiles(const QStringList& paths, const Paradigm& typed, const EegSettings& settings,
                         const AnalysisParts& wanted, const Progress& progress = {},
                         const CorrectedReading& reading = {});

} // namespace aurium
