#include "core/store/old_traces.h"

#include "core/abr/edit_transfer.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/abr/smartep.h"
#include "core/store/columns.h"
#include "core/store/visits.h"

#include <QSet>

namespace aurium {
namespace {

struct OldTrace {
    Key key = 0;
    qint64 samples = 0;
    AbrTrace before;
    AbrTrace after;
};

/// `isUsersOwn` says that the user or a sheet has overruled the recording's titles, so that what is stored wins.
void takeTitle(AbrTrace& trace, const TraceTitle& title, bool isUsersOwn) {
    const AbrTrace stored = trace;
    static_cast<AbrConditions&>(trace) = title;
    if (stored.ear != Ear::Unknown && (isUsersOwn || title.ear == Ear::Unknown)) {
        trace.ear = stored.ear;
    }
    const bool titleSaysMore =
        title.stimulus.frequencyHz > 0 && stored.stimulus.frequencyHz == 0 && stored.stimulus != Stimulus::click();
    if (stored.stimulus.isStated() && !titleSaysMore && (isUsersOwn || !title.stimulus.isStated())) {
        trace.stimulus = stored.stimulus;
    }
    // The first number of a title used to be taken for the level, even if it was a frequency or a rate.
    const double hz = title.stimulus.frequencyHz;
    const bool wasNoLevel =
        !stored.levelDb || (hz > 0 && stored.levelDb == hz / 1000) || stored.levelDb == title.rateHz;
    trace.levelDb = wasNoLevel && title.levelDb ? title.levelDb : stored.levelDb;
}

/// As the readers of Eaton-Peabody and BioSigRZ files stored them.
void takeLaboratorySettings(AbrTrace& trace) {
    QMap<QString, QString>& settings = trace.deviceSettings;
    if (!settings.take("Laboratory system").isEmpty()) {
        trace.species = Species::Animal;
        trace.reference = parseLevelReference(settings.take("Level reference"));
        trace.channel = RecordingChannel::fromKey(settings.take("Channel"));
        const double rateHz = settings.take("Rate (/s)").toDouble();
        trace.rateHz = rateHz > 0 ? std::optional(rateHz) : std::nullopt;
    }
}

std::vector<OldTrace> rereadRecording(Database& database, Key recording, const QString& format,
                                      const QString& warnings) {
    std::vector<OldTrace> traces;
    QStringList names;
    for (const auto& row :
         database.run("SELECT key, samples, description FROM traces WHERE recording = ? ORDER BY key", {recording})) {
        const auto stored = column::parsed<AbrTrace>(row[2]);
        traces.push_back({row[0].toLongLong(), row[1].toLongLong(), stored, stored});
        names.append(stored.name);
    }
    const std::vector<TraceTitle> titles = parseTraceTitles(format == "abr-table" ? names : QStringList());
    for (std::size_t index = 0; index < traces.size(); ++index) {
        AbrTrace& trace = traces[index].after;
        if (trace.stimulus.kind == Stimulus::Kind::Other) {
            trace.stimulus = parseStimulus(trace.stimulus.otherName);
        }
        if (!titles.empty()) {
            takeTitle(trace, titles[index], warnings.contains("Set at import") || warnings.contains("The sheet says"));
        } else if (format == "smartep") {
            takeSmartEpSettings(trace);
        } else {
            takeLaboratorySettings(trace);
        }
        database.run("UPDATE traces SET description = ? WHERE key = ?", {column::asJson(trace), traces[index].key});
    }
    return traces;
}

bool wasPooledWrongly(const std::vector<OldTrace>& traces) {
    QHash<QString, QSet<std::pair<QString, bool>>> successors;
    for (const OldTrace& trace : traces) {
        successors[seriesKey(trace.before)].insert({seriesKey(trace.after), trace.after.isControl});
    }
    return std::any_of(successors.begin(), successors.end(), [](const auto& series) { return series.size() > 1; });
}

/// Returns how many edits had no traces left to follow.
int moveEdits(Database& database, Key visit, std::vector<OldTrace>& traces) {
    const ReviewEdits edits = reviewEditsOf(database, visit);
    std::vector<AbrTrace> before;
    std::vector<AbrTrace> after;
    for (OldTrace& trace : traces) {
        if (!edits.isEmpty() && !edits.contains(traceItem(trace.key)) &&
            readSamples(database.readChunks("trace_chunks", trace.key), trace.samples, trace.before)) {
            trace.after.microvolts = trace.before.microvolts;
            before.push_back(trace.before);
            after.push_back(trace.after);
        }
    }
    const CarriedEdits carried = carriedEdits(before, after, edits);
    addReviewEdits(database, visit, carried.changes);
    return carried.dropped;
}

void rereadVisit(Database& database, Key visit) {
    const auto recordings = database.run(
        "SELECT key, format, warnings FROM recordings WHERE visit = ? AND kind = 'abr' ORDER BY key", {visit});
    std::vector<OldTrace> traces;
    for (const auto& recording : recordings) {
        const auto own =
            rereadRecording(database, recording[0].toLongLong(), recording[1].toString(), recording[2].toString());
        traces.insert(traces.end(), own.begin(), own.end());
    }
    const int dropped = moveEdits(database, visit, traces);
    if (wasPooledWrongly(traces) || dropped > 0) {
        auto warnings = column::parsed<Messages>(recordings.front()[2]);
        warnings.append(dropped > 0 ? Message("visit_split_with_edits", Message("visit_split"), dropped)
                                    : Message("visit_split"));
        database.run("UPDATE recordings SET warnings = ? WHERE key = ?",
                     {column::asJson(warnings), recordings.front()[0]});
    }
}

} // namespace

void rereadOldTraces(Database& database) {
    for (const auto& visit : database.run("SELECT DISTINCT visit FROM recordings WHERE kind = 'abr'")) {
        rereadVisit(database, visit[0].toLongLong());
    }
}

} // namespace aurium
