#include "core/study/study_cohort.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/store/cohorts.h"
#include "core/workflows/eeg_review.h"
#include "core/workflows/training.h"

#include <QCryptographicHash>
#include <QDir>

namespace aurium {
namespace {

constexpr const char* copyIndex = "cohort.json";

/// Returns all but its samples and its names, with its texts as the codes let them out.
Json outlineOf(const LabelledRecording& labelled, const std::optional<std::vector<int>>& dropped, NeutralCodes& codes) {
    const Recording& recording = labelled.recording;
    Json outline{{"label", codes.forText(labelled.label)},
                 {"format", recording.format},
                 {"simulated", recording.simulated},
                 {"fingerprint", QString(fingerprint(recording).toHex())},
                 {"traces", Json::array()}};
    // Folds may be made by site.
    if (!labelled.site.isEmpty()) {
        outline["site"] = codes.forText(labelled.covariates().siteKey());
    }
    for (AbrTrace trace : recording.traces) {
        codes.neutralise(trace);
        outline["traces"].push_back(trace);
        outline["traces"].back().update(
            {{"samples", trace.microvolts.size()}, {"halves", trace.halvesMicrovolts.cols()}});
    }
    if (recording.eeg) {
        auto header = static_cast<EegHeader>(*recording.eeg);
        codes.neutralise(header);
        outline["eeg"] = header;
        outline["dropped_components"] = dropped;
    }
    return outline;
}

QString signalPath(const QString& folder, std::size_t recording) {
    return QDir(folder).filePath(QString("%1.f32").arg(recording));
}

template <class Values>
QByteArray bytesOf(const Values& values) {
    return QByteArray::fromRawData(reinterpret_cast<const char*>(values.data()),
                                   values.size() * static_cast<qsizetype>(sizeof(float)));
}

void saveReadOnly(const QString& path, const QByteArray& bytes) {
    // Windows removes no file that is read-only.
    QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
    QFile::remove(path);
    saveFile(path, bytes);
    QFile::setPermissions(path, QFile::ReadOwner);
}

/// Fills the values, which have their size already, and returns where they end.
template <class Values>
qint64 readValues(const QString& path, qint64 position, Values& values) {
    const qint64 bytes = values.size() * static_cast<qint64>(sizeof(float));
    if (bytes > 0) {
        InputFile(path, std::numeric_limits<qint64>::max()).readAt(position, values.data(), bytes);
    }
    return position + bytes;
}

Recording recordingFrom(const Json& outline, const QString& path) {
    Recording recording;
    outline.at("format").get_to(recording.format);
    outline.at("simulated").get_to(recording.simulated);
    qint64 position = 0;
    for (const Json& one : outline.at("traces")) {
        AbrTrace& trace = recording.traces.emplace_back(one.get<AbrTrace>());
        trace.microvolts.resize(one.at("samples").get<Eigen::Index>());
        trace.halvesMicrovolts.resize(trace.microvolts.size(), one.value("halves", 0));
        position = readValues(path, readValues(path, position, trace.microvolts), trace.halvesMicrovolts);
    }
    if (outline.contains("eeg")) {
        outline["eeg"].get_to(static_cast<EegHeader&>(recording.eeg.emplace()));
    }
    return recording;
}

} // namespace

StudyCohort loadStudyCohort(Database& database, const QString& name, const Progress& progress) {
    StudyCohort source{loadCohort(database, name, progress), {}, runsIn(database), {}};
    QCryptographicHash hash(QCryptographicHash::Sha256);
    NeutralCodes codes;
    QString patient;
    for (const LabelledRecording& labelled : source.cohort.recordings) {
        const auto& dropped = source.droppedComponents[labelled.key] =
            labelled.recording.eeg ? loadRecording(database, labelled.key).droppedComponents : std::nullopt;
        // They come by patient, so it is enough to say where the next begins.
        hash.addData(std::exchange(patient, labelled.patient) == labelled.patient ? "+" : "|");
        hash.addData(toBytes(outlineOf(labelled, dropped, codes)));
    }
    // The key reaches the cluster. With a secret in it, nobody there can check a guess at a text against it.
    for (const auto& [code, text] : codes.key()) {
        hash.addData(source.cohort.recordings.front().patientToken + toBytes(text));
    }
    source.key = hash.result().toHex().left(32);
    return source;
}

QString writeCohortCopy(Database& database, const StudyCohort& source,
                        const std::function<QString(const QString&)>& idOf, NeutralCodes& codes,
                        const QString& parentFolder, const Progress& progress) {
    const std::vector<LabelledRecording>& recordings = source.cohort.recordings;
    Json outlines = Json::array();
    for (const LabelledRecording& labelled : recordings) {
        outlines.push_back(outlineOf(labelled, source.droppedComponents.at(labelled.key), codes));
        outlines.back()["patient"] = idOf(labelled.patient);
    }
    const QByteArray index = toBytes(outlines);
    QString name = "cohort-" + QCryptographicHash::hash(index, QCryptographicHash::Sha256).toHex().left(16);
    const QString folder = QDir(parentFolder).filePath(name);
    if (QFile::exists(QDir(folder).filePath(copyIndex))) {
        return name;
    }
    makeFolder(folder);
    for (std::size_t place = 0; place < recordings.size(); ++place) {
        const LabelledRecording& labelled = recordings[place];
        const Progress own = progress.step(place, recordings.size());
        QByteArray traces;
        for (const AbrTrace& trace : labelled.recording.traces) {
            traces.append(samplesAsBytes(trace));
        }
        const Eeg eeg = labelled.recording.eeg ? loadEeg(database, loadRecording(database, labelled.key), own) : Eeg();
        saveReadOnly(signalPath(folder, place), labelled.recording.eeg ? bytesOf(eeg.microvolts) : traces);
        own.set(1);
    }
    // Last, so that a copy with its index is whole.
    saveReadOnly(QDir(folder).filePath(copyIndex), index);
    return name;
}

StudyCohort readCohortCopy(const QString& folder) {
    StudyCohort copy;
    const QString index = QDir(folder).filePath(copyIndex);
    try {
        for (const Json& outline : parseJson(readFile(index, 1024 * megabyte))) {
            const std::size_t place = copy.cohort.recordings.size();
            const QString path = signalPath(folder, place);
            copy.cohort.recordings.push_back({outline.at("patient").get<QString>(),
                                              {},
                                              path,
                                              outline.at("label").get<QString>(),
                                              Sex::Unknown,
                                              {},
                                              recordingFrom(outline, path),
                                              static_cast<Key>(place)});
            copy.cohort.recordings.back().site = outline.value("site", QString());
            outline.value("dropped_components", Json()).get_to(copy.droppedComponents[static_cast<Key>(place)]);
        }
    } catch (const Json::exception&) {
        throw FileError(index, Tr::tr("The copy of the cohort is damaged."),
                        Tr::tr("Delete its folder, and submit the study again."));
    }
    copy.runOf = [dropped = copy.droppedComponents](const LabelledRecording& labelled) {
        const auto load = [&labelled](const Progress&) {
            Eeg eeg = labelled.recording.eeg.value();
            eeg.microvolts = largeMatrix(static_cast<Eigen::Index>(eeg.channels.size()), eeg.samples);
            readValues(labelled.file, 0, eeg.microvolts);
            return eeg;
        };
        return EegRun{labelled.file, *labelled.recording.eeg, load,
                      [own = dropped.at(labelled.key)](const Eeg& eeg, const Progress& progress) {
                          return withUsersChoice(decompose(eeg, progress), own);
                      }};
    };
    return copy;
}

} // namespace aurium
