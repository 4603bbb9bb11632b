#include "core/store/visit_content.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/store/columns.h"
#include "core/store/eeg_recordings.h"
#include "core/store/results.h"

#include <algorithm>

namespace aurium {
namespace {

/// A recording without its samples. It has no key, because a merge may replace it by its twin.
struct RecordingContent {
    QString fingerprint;
    std::optional<int> ageYears;
    std::vector<AbrTrace> traces;
    std::optional<EegHeader> eeg;
    std::optional<std::vector<int>> droppedComponents;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("fingerprint", self.fingerprint);
        visit("age_years", self.ageYears);
        visit("traces", self.traces);
        visit("eeg", self.eeg);
        visit("dropped_components", self.droppedComponents);
    }
};

struct VisitContent {
    /// The id, name, birth date and sex.
    QStringList patient;
    QString date;
    VisitDetails details;
    std::vector<RecordingContent> recordings;
    EegSettings eegSettings;
    ReviewEdits edits;
    ReviewEdits erpMarks;
    /// Each result's time and model.
    QStringList results;
    QString conclusion;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("patient", self.patient);
        visit("date", self.date);
        visit("details", self.details);
        visit("recordings", self.recordings);
        visit("eeg_settings", self.eegSettings);
        visit("edits", self.edits);
        visit("erp_marks", self.erpMarks);
        visit("results", self.results);
        visit("conclusion", self.conclusion);
    }
};

std::vector<RecordingContent> recordingContentsOf(Database& database, Key visit) {
    std::vector<RecordingContent> contents;
    for (StoredRecording& recording : recordingsOf(database, visit)) {
        RecordingContent& content = contents.emplace_back();
        content.fingerprint = fingerprint(recording).toHex();
        content.ageYears = recording.ageYears;
        content.traces = std::move(recording.traces);
        content.droppedComponents = recording.droppedComponents;
        if (recording.eeg) {
            // The events are many, and never change; what they mean is in the paradigm.
            content.eeg.emplace(static_cast<const EegHeader&>(*recording.eeg)).events.clear();
        }
    }
    std::stable_sort(contents.begin(), contents.end(),
                     [](const auto& a, const auto& b) { return a.fingerprint < b.fingerprint; });
    return contents;
}

} // namespace

QByteArray contentOfVisit(Database& database, Key visit) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const auto found = database.run(R"(SELECT id, name, birth_date, sex, date, details FROM visits
                                       JOIN patients ON patients.key = patient WHERE visits.key = ?)",
                                    {visit});
    if (found.empty()) {
        throw Error(Tr::tr("The visit has been deleted or merged meanwhile."), Tr::tr("Open the patient again."));
    }
    const QVariantList& row = found.front();
    VisitContent content{{row[0].toString(), row[1].toString(), row[2].toString(), row[3].toString()},
                         row[4].toString(),
                         column::parsed<VisitDetails>(row[5]),
                         recordingContentsOf(database, visit),
                         eegSettingsOf(database, visit),
                         {},
                         {},
                         {},
                         latestConclusion(database, visit).text};
    const ReviewEdits edits = reviewEditsOf(database, visit);
    for (const auto& [item, value] : edits.asKeyValueRange()) {
        (item.startsWith(erpItemPrefix) ? content.erpMarks : content.edits).insert(item, value);
    }
    for (const auto& result :
         database.run("SELECT made_at || ' ' || model_sha256 FROM diagnoses WHERE visit = ? ORDER BY 1", {visit})) {
        content.results.append(result[0].toString());
    }
    return toBytes(content);
}

QStringList changedParts(const QByteArray& before, const QByteArray& after) {
    if (before == after) {
        return {};
    }
    const Json first = parseJson(before).get<VisitContent>();
    const Json second = parseJson(after).get<VisitContent>();
    const std::vector<std::pair<const char*, QString>> parts{
        {"patient", Tr::tr("the patient's details")},   {"date", Tr::tr("the visit's date")},
        {"details", Tr::tr("the visit's details")},     {"recordings", Tr::tr("the recordings")},
        {"eeg_settings", Tr::tr("the EEG's settings")}, {"edits", Tr::tr("the review of the ABR")},
        {"erp_marks", Tr::tr("the EEG's peaks")},       {"results", Tr::tr("the models' results")},
        {"conclusion", Tr::tr("the conclusion")}};
    QStringList changed;
    for (const auto& [key, name] : parts) {
        if (first.at(key) != second.at(key)) {
            changed.append(name);
        }
    }
    return changed;
}

} // namespace aurium
