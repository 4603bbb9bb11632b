#include "core/formats/readers.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_sidecar.h"
#include "core/formats/abr/abr_table.h"
#include "core/formats/abr/bio_logic.h"
#include "core/formats/abr/biosig_rz.h"
#include "core/formats/abr/eaton_peabody.h"
#include "core/formats/abr/eclipse.h"
#include "core/formats/abr/smartep.h"
#include "core/formats/abr/table_conditions.h"
#include "core/formats/abr/table_origins.h"
#include "core/formats/abr/tdt_arf.h"
#include "core/formats/abr/tdt_text.h"
#include "core/formats/cohort/bids.h"
#include "core/formats/eeg/brainvision.h"
#include "core/formats/eeg/brainvision_files.h"
#include "core/formats/eeg/decoder_process.h"
#include "core/formats/eeg/edf.h"
#include "core/formats/eeg/edf_header.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/eeg_table.h"
#include "core/formats/text/workbook.h"

#include <QDir>
#include <algorithm>

namespace aurium {
namespace {

/// Adapts the reader of a format that holds one recording.
template <auto Read, class... Arguments>
Recordings single(const Arguments&... arguments) {
    Recordings recordings;
    recordings.push_back(Read(arguments...));
    return recordings;
}

Recordings readAbrTables(const TextTable& table, const ReadOptions& options) {
    Recordings recordings;
    for (const auto& [origin, part] : splitByOrigin(table)) {
        Recording& recording = recordings.emplace_back(readAbrTable(part, options));
        recording.statedPatient = origin.patient;
        recording.statedDate = origin.date;
        recording.warnings = part.warnings + recording.warnings;
    }
    return recordings;
}

struct AbrFormat {
    const char* key;
    const char* name;
    bool (*recognises)(const TextTable&);
    Recordings (*read)(const TextTable&, const ReadOptions&);
};

// The most particular first: a plain table takes whatever is left.
constexpr std::array<AbrFormat, 3> abrFormats{{
    {"smartep", QT_TRANSLATE_NOOP("aurium::Tr", "IHS SmartEP export"), isSmartEp, readSmartEp},
    {"biosigrz", QT_TRANSLATE_NOOP("aurium::Tr", "TDT BioSigRZ export"), isBioSigRz, readBioSigRz},
    {"abr-table", QT_TRANSLATE_NOOP("aurium::Tr", "ABR table"), [](const TextTable&) { return true; }, readAbrTables},
}};

/// What is no table, or may be too large for one in memory, is told by its start and read from its path.
struct FileFormat {
    const char* key;
    const char* name;
    bool (*recognises)(const QString& path, const QByteArray& start);
    Recordings (*read)(const QString& path, const ReadOptions&, const Progress&);
};

template <bool (*ByStart)(const QByteArray&)>
bool startsAs(const QString& /*path*/, const QByteArray& start) {
    return ByStart(start);
}

/// Without its zero bytes, wide text shows its ASCII too.
template <bool (*ByStart)(const QByteArray&)>
bool textStartsAs(const QString& /*path*/, const QByteArray& start) {
    return ByStart(QByteArray(start).replace('\0', ""));
}

const AbrFormat& abrFormatOf(const TextTable& table) {
    return *std::find_if(abrFormats.begin(), abrFormats.end(),
                         [&](const AbrFormat& one) { return one.recognises(table); });
}

bool startsEegTable(const TextTable& start) {
    return &abrFormatOf(start) == &abrFormats.back() && isEegTable(start);
}

bool holdsEegTable(const QString& path, const QByteArray& firstBytes) {
    return !isWorkbook(firstBytes) && startsEegTable(TableStream(path, largestEegFileBytes).next());
}

constexpr std::array<FileFormat, 12> fileFormats{{
    {"brainvision", QT_TRANSLATE_NOOP("aurium::Tr", "BrainVision"), startsAs<isBrainVisionHeader>,
     single<readBrainVision>},
    {"edf", QT_TRANSLATE_NOOP("aurium::Tr", "EDF"), startsAs<isEdf>, single<readEdf>},
    {"bdf", QT_TRANSLATE_NOOP("aurium::Tr", "BDF"), startsAs<isBdf>, single<readEdf>},
    {"gdf", QT_TRANSLATE_NOOP("aurium::Tr", "GDF"), startsAs<isGdf>, single<readThroughDecoder>},
    {"eeglab", QT_TRANSLATE_NOOP("aurium::Tr", "EEGLAB"), startsAs<isMatlabFile>, single<readThroughDecoder>},
    {"eaton-peabody", QT_TRANSLATE_NOOP("aurium::Tr", "Eaton-Peabody CFTS"), textStartsAs<isEatonPeabody>,
     single<readEatonPeabody>},
    {"eclipse", QT_TRANSLATE_NOOP("aurium::Tr", "Interacoustics Eclipse XML"), textStartsAs<isEclipse>, readEclipse},
    {"cfts3", QT_TRANSLATE_NOOP("aurium::Tr", "Eaton-Peabody CFTS 3"), textStartsAs<isCfts3>, single<readCfts3>},
    {"tdt-arf", QT_TRANSLATE_NOOP("aurium::Tr", "TDT BioSigRZ .arf"), startsAs<isTdtArf>, readTdtArf},
    {"tdt-text", QT_TRANSLATE_NOOP("aurium::Tr", "TDT BioSig text"), textStartsAs<isTdtText>, readTdtText},
    {"bio-logic", QT_TRANSLATE_NOOP("aurium::Tr", "Bio-logic ASCII"), textStartsAs<isBioLogic>, readBioLogic},
    {"eeg-table", QT_TRANSLATE_NOOP("aurium::Tr", "EEG table"), holdsEegTable, single<readEegTable>},
}};

constexpr qint64 startBytes = 2048;

const FileFormat* fileFormatOf(const QString& path) {
    const QByteArray start = InputFile(path, largestEegFileBytes).read(startBytes);
    for (const FileFormat& format : fileFormats) {
        if (format.recognises(path, start)) {
            return &format;
        }
    }
    if (path.endsWith(".vmrk", Qt::CaseInsensitive) || path.endsWith(".amrk", Qt::CaseInsensitive)) {
        throw FileError(path, Tr::tr("This marker file has no header beside it."),
                        Tr::tr("Keep the .vhdr, .vmrk and .eeg files together."));
    }
    return nullptr;
}

void requireAbr(const AbrTrace& trace, const QString& path) {
    constexpr double slowestRateHz = 2000;
    constexpr double fastestRateHz = 1e6;
    constexpr double largestMicrovolts = 1e12;
    if (std::isnan(trace.sampleRateHz) || trace.sampleRateHz < slowestRateHz || trace.sampleRateHz > fastestRateHz) {
        throw FileError(path,
                        Tr::tr("The sample rate comes to %1 Hz, but an ABR has between 2 kHz and 1 MHz.")
                            .arg(numberText(trace.sampleRateHz)),
                        Tr::tr("Check that this is an ABR and that its times have the right unit."));
    }
    if (!spansResponse(trace)) {
        throw FileError(path,
                        Tr::tr("The trace %1 runs from %2 to %3 ms, where there is no brainstem response.")
                            .arg(quoted(trace.name), fixedText(trace.startMs, 2), fixedText(trace.endMs(), 2)),
                        Tr::tr("Check that the file is complete and that its times count from the stimulus."));
    }
    if (!(trace.microvolts.array().abs() < largestMicrovolts).all()) {
        throw FileError(path, Tr::tr("The trace %1 holds a number too large for a voltage.").arg(quoted(trace.name)),
                        Tr::tr("Export the file again."));
    }
}

Recordings readSheet(const TextTable& table, const ReadOptions& options) {
    const AbrFormat& format = abrFormatOf(table);
    Recordings recordings = namingFileInErrors(table.path, [&] { return format.read(table, options); });
    for (Recording& recording : recordings) {
        recording.format = format.key;
        recording.warnings = table.warnings + recording.warnings;
        applyAbrSidecar(table.path, recording);
        applySheetName(table.sheet, recording);
        for (const auto& trace : recording.traces) {
            requireAbr(trace, table.path);
        }
    }
    return recordings;
}

/// One recording for each origin, of the patient that the options name if they name one.
Recordings sortedOut(Recordings parts, const ReadOptions& options, const QString& path) {
    if (parts.size() > 1) {
        parts = namingFileInErrors(path, [&] { return joinedByOrigin(std::move(parts)); });
    }
    return options.subject.isEmpty() ? std::move(parts) : recordingsOfSubject(std::move(parts), options.subject, path);
}

} // namespace

QString principalFile(const QString& path) {
    const QFileInfo info(path);
    const bool isEeglabData = info.suffix().compare("fdt", Qt::CaseInsensitive) == 0;
    const QString header =
        isEeglabData ? fileCalled(info.dir(), info.completeBaseName() + ".set") : brainVisionHeaderOf(path);
    return header.isEmpty() ? path : header;
}

bool isRecordingByItsStart(const QString& path) {
    return fileFormatOf(principalFile(path)) != nullptr;
}

std::optional<TextTable> readSmallTable(const QString& path, const ReadOptions& options) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix != "csv" && suffix != "tsv" && suffix != "txt") {
        return std::nullopt;
    }
    InputFile file(path, largestEegFileBytes);
    if (file.size() >= TextStream::pieceBytes) {
        return std::nullopt;
    }
    const QByteArray bytes = file.read(file.size());
    const QByteArray start = bytes.left(startBytes);
    // The last format is the EEG table, which would read the file again.
    const auto recognises = [&](const FileFormat& format) { return format.recognises(path, start); };
    if (isWorkbook(start) || std::any_of(fileFormats.begin(), fileFormats.end() - 1, recognises)) {
        return std::nullopt;
    }
    TextTable table = parseTextTable(bytes, path, {}, options.codePage);
    return startsEegTable(table) ? std::nullopt : std::optional(std::move(table));
}

std::vector<TextTable> readTables(const QString& path, const ReadOptions& options, const Progress& progress) {
    const QByteArray bytes = readFile(path, largestTextFileBytes);
    if (!isWorkbook(bytes)) {
        return {parseTextTable(bytes, path, progress, options.codePage)};
    }
    std::vector<TextTable> sheets = parseWorkbook(bytes, path, progress);
    if (options.sheet.isEmpty()) {
        return sheets;
    }
    QStringList names;
    for (TextTable& sheet : sheets) {
        if (sheet.sheet.trimmed().compare(options.sheet, Qt::CaseInsensitive) == 0) {
            return {std::move(sheet)};
        }
        names.append(quoted(sheet.sheet));
    }
    throw FileError(path, Tr::tr("There is no sheet %1.").arg(quoted(options.sheet)),
                    Tr::tr("Its sheets are: %1.").arg(names.join(", ")));
}

Recordings parseRecordings(const std::vector<TextTable>& tables, const ReadOptions& options) {
    Recordings parts;
    Messages taken;
    Messages warnings;
    for (const TextTable& table : tables) {
        try {
            Recordings ofSheet = readSheet(table, options);
            std::move(ofSheet.begin(), ofSheet.end(), std::back_inserter(parts));
            taken.append(Message::quote(table.sheet));
        } catch (const NoTraces&) {
            if (taken.isEmpty() && &table == &tables.back()) {
                throw;
            }
            warnings.append(Message("sheet_without_traces", Message::quote(table.sheet)));
        }
    }
    Recordings recordings = sortedOut(std::move(parts), options, tables.front().path);
    std::for_each(recordings.begin(), recordings.end(), forgetSharedSheetWords);
    if (taken.size() > 1 && recordings.size() == 1 && options.subject.isEmpty()) {
        warnings.append(Message("sheets_joined", Message::list(taken)));
    }
    warnAll(recordings, warnings);
    return recordings;
}

Recordings readRecordings(const QString& path, const ReadOptions& options, const Progress& progress) {
    const QString principal = principalFile(path);
    const FileFormat* format = fileFormatOf(principal);
    if (format == nullptr) {
        return parseRecordings(readTables(path, options, progress), options);
    }
    Recordings recordings = namingFileInErrors(path, [&] { return format->read(principal, options, progress); });
    for (Recording& recording : recordings) {
        recording.format = format->key;
        if (recording.eeg) {
            applyBidsSidecars(principal, recording);
            tidyEeg(*recording.eeg, recording.warnings);
        }
        for (const auto& trace : recording.traces) {
            requireAbr(trace, path);
        }
        recording.warnings.removeDuplicates();
    }
    return sortedOut(std::move(recordings), options, path);
}

Recording parseRecording(const std::vector<TextTable>& tables, const ReadOptions& options) {
    return asOneRecording(parseRecordings(tables, options), tables.front().path);
}

Recording parseRecording(const TextTable& table, const ReadOptions& options) {
    return parseRecording(std::vector{table}, options);
}

Recording readRecording(const QString& path, const ReadOptions& options, const Progress& progress) {
    return asOneRecording(readRecordings(path, options, progress), path);
}

QString formatName(const QString& key) {
    QString name = key;
    const auto lookUp = [&](const auto& formats) {
        for (const auto& format : formats) {
            name = key == format.key ? Tr::tr(format.name) : name;
        }
    };
    lookUp(abrFormats);
    lookUp(fileFormats);
    return name;
}

Messages plausibilityWarnings(const Recording& recording) {
    if (recording.eeg) {
        return eegPlausibilityWarnings(*recording.eeg);
    }
    int withoutEar = 0;
    int withoutLevel = 0;
    double largestSd = 0;
    for (const auto& trace : recording.traces) {
        withoutEar += trace.ear == Ear::Unknown ? 1 : 0;
        withoutLevel += trace.levelDb || trace.isControl ? 0 : 1;
        largestSd = std::max(largestSd, standardDeviation(trace.microvolts));
    }
    const auto count = static_cast<int>(recording.traces.size());
    Messages doubts;
    if (withoutEar > 0) {
        doubts.append(withoutEar == count ? Message("ear_unstated") : Message("ear_partly_unstated"));
    }
    if (withoutLevel > 0) {
        doubts.append(withoutLevel == count ? Message("level_unstated") : Message("level_partly_unstated"));
    }
    if (largestSd > 50 || (largestSd > 0 && largestSd < 0.005)) {
        doubts.append(Message("abr_amplitude", Message::number(largestSd, 3)));
    }
    return doubts;
}

} // namespace aurium
