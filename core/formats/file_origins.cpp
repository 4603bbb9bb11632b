#include "core/formats/file_origins.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>
#include <iterator>

namespace aurium {
namespace {

Origin originOf(const Recording& recording) {
    return {recording.statedPatient, recording.statedDate};
}

/// Returns whether `fuller` states all that `other` does, and alike.
bool coversPatient(const Patient& fuller, const Patient& other) {
    return (other.id.isEmpty() || other.id == fuller.id) && (other.name.isEmpty() || other.name == fuller.name) &&
           (!other.birthDate.isValid() || other.birthDate == fuller.birthDate) &&
           (other.sex == Sex::Unknown || other.sex == fuller.sex);
}

bool coversOrigin(const Recording& fuller, const Recording& other) {
    return coversPatient(fuller.statedPatient, other.statedPatient) &&
           (!other.statedDate.isValid() || other.statedDate == fuller.statedDate);
}

void appendPart(Recording& whole, Recording part) {
    whole.format = whole.format.isEmpty() ? part.format : whole.format;
    std::move(part.traces.begin(), part.traces.end(), std::back_inserter(whole.traces));
    whole.warnings += part.warnings;
    whole.warnings.removeDuplicates();
    whole.simulated |= part.simulated;
}

/// Returns the one origin that states the most of what `part` does, or its own where there are several.
Origin fullestOrigin(const Recording& part, const Recordings& all) {
    const Recording* fullest = &part;
    for (const Recording& other : all) {
        fullest = coversOrigin(other, *fullest) ? &other : fullest;
    }
    const bool hasRival = std::any_of(all.begin(), all.end(), [&](const Recording& rival) {
        return coversOrigin(rival, part) && !coversOrigin(*fullest, rival);
    });
    return originOf(hasRival ? part : *fullest);
}

/// The first few ids, for a message.
QString statedIds(const Recordings& recordings) {
    constexpr qsizetype mostNamed = 5;
    QStringList ids;
    for (const Recording& recording : recordings) {
        if (!recording.statedPatient.id.isEmpty()) {
            ids.append(quoted(recording.statedPatient.id));
        }
    }
    ids.removeDuplicates();
    return ids.mid(0, mostNamed).join(", ") + (ids.size() > mostNamed ? ", …" : "");
}

QString remedyBySubject(const Recordings& recordings) {
    const QString ids = statedIds(recordings);
    return ids.isEmpty() ? Tr::tr("Save each patient's traces in a file of their own.")
                         : Tr::tr("Import it, which keeps patients apart, or name one with --subject: %1.").arg(ids);
}

} // namespace

Recording& recordingOf(Recordings& recordings, const Origin& origin) {
    constexpr int mostOrigins = 10'000;
    Recording fresh;
    fresh.statedPatient = origin.patient;
    fresh.statedPatient.id = tidyName(origin.patient.id);
    fresh.statedPatient.name = tidyName(origin.patient.name);
    fresh.statedDate = origin.date;
    const auto found = std::find_if(recordings.rbegin(), recordings.rend(), [&](const Recording& one) {
        return coversOrigin(one, fresh) && coversOrigin(fresh, one);
    });
    if (found != recordings.rend()) {
        return *found;
    }
    if (recordings.size() == mostOrigins) {
        throw Error(Tr::tr("The file holds more than %L1 patients or visits.").arg(mostOrigins),
                    Tr::tr("Split it into smaller files."));
    }
    return recordings.emplace_back(std::move(fresh));
}

void warnAll(Recordings& recordings, const Messages& warnings) {
    for (Recording& recording : recordings) {
        recording.warnings += warnings;
        recording.warnings.removeDuplicates();
    }
}

Recordings joinedByOrigin(Recordings parts) {
    std::vector<Origin> origins;
    origins.reserve(parts.size());
    for (const Recording& part : parts) {
        origins.push_back(fullestOrigin(part, parts));
    }
    Recordings joined;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        Recording& whole = recordingOf(joined, origins[index]);
        if (parts[index].statedPatient.id.isEmpty() && !whole.statedPatient.id.isEmpty()) {
            whole.warnings.append(Message("patient_partly_unstated"));
        }
        appendPart(whole, std::move(parts[index]));
    }
    return joined;
}

int countPatients(const Recordings& recordings) {
    Recordings patients;
    for (const Recording& recording : recordings) {
        recordingOf(patients, {recording.statedPatient});
    }
    return static_cast<int>(joinedByOrigin(std::move(patients)).size());
}

Recordings recordingsOfSubject(Recordings recordings, const QString& id, const QString& path) {
    const auto others = std::stable_partition(recordings.begin(), recordings.end(), [&](const Recording& recording) {
        return recording.statedPatient.id == tidyName(id);
    });
    if (others == recordings.begin()) {
        const QString ids = statedIds(recordings);
        throw FileError(path, Tr::tr("The file states no patient %1.").arg(quoted(id)),
                        ids.isEmpty() ? Tr::tr("Leave out --subject.") : Tr::tr("Its patients are: %1.").arg(ids));
    }
    recordings.erase(others, recordings.end());
    return recordings;
}

Recording asOneRecording(Recordings recordings, const QString& path) {
    if (recordings.size() == 1) {
        return std::move(recordings.front());
    }
    if (const int patients = countPatients(recordings); patients > 1) {
        throw FileError(path, Tr::tr("The file holds %1 patients, and only one can be read here.").arg(patients),
                        remedyBySubject(recordings));
    }
    std::stable_sort(recordings.begin(), recordings.end(),
                     [](const Recording& one, const Recording& other) { return one.statedDate < other.statedDate; });
    Recording whole;
    whole.statedPatient = recordings.front().statedPatient;
    int day = 0;
    for (Recording& recording : recordings) {
        ++day;
        for (AbrTrace& trace : recording.traces) {
            trace.otherSettings.insert("Day", QString::number(day));
        }
        appendPart(whole, std::move(recording));
    }
    whole.warnings.append(Message("several_days", day));
    return whole;
}

} // namespace aurium
