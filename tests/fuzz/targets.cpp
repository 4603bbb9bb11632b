#include "tests/fuzz/targets.h"

#include "core/formats/abr/norms_table.h"
#include "core/formats/cohort/bids.h"
#include "core/formats/cohort/cohort_sheet.h"
#include "core/formats/decoder/decoders.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/readers.h"
#include "core/formats/text/workbook.h"
#include "core/ml/inference/model_file.h"
#include "core/results/card_text.h"
#include "core/study/study.h"
#include "core/workflows/saved_models.h"
#include "tests/support/zip_file.h"

#include <QTemporaryDir>
#include <QtEndian>

namespace aurium::test {
namespace {

QByteArrayList cutIntoParts(const QByteArray& input, qsizetype count) {
    QByteArrayList parts{input};
    while (parts.size() < count) {
        const QByteArray rest = parts.takeLast();
        const qsizetype end = rest.indexOf(nextPart);
        parts << rest.left(end < 0 ? rest.size() : end)
              << (end < 0 ? QByteArray() : rest.mid(end + QByteArrayView(nextPart).size()));
    }
    return parts;
}

/// Returns the first one's path.
QString asFiles(const QByteArray& input, const QStringList& names) {
    static const QTemporaryDir folder;
    const QByteArrayList parts = cutIntoParts(input, names.size());
    for (qsizetype index = 0; index < names.size(); ++index) {
        QFile file(folder.filePath(names[index]));
        makeFolder(QFileInfo(file).path());
        file.open(QIODevice::WriteOnly);
        file.write(parts[index]);
    }
    return folder.filePath(names.front());
}

void fuzzTable(const QByteArray& input) {
    for (const Recording& recording : parseRecordings({parseTextTable(input, "a")}, {20'000})) {
        plausibilityWarnings(recording);
    }
}

void fuzzFile(const QByteArray& input) {
    for (const Recording& recording : readRecordings(asFiles(input, {"a"}))) {
        plausibilityWarnings(recording);
    }
}

void fuzzBids(const QByteArray& input) {
    const QString first =
        asFiles(input, {"participants.tsv", "sub-1/sub-1_scans.tsv", "sub-1/eeg/sub-1_task-a_events.tsv",
                        "sub-1/eeg/sub-1_task-a_channels.tsv", "sub-1/eeg/sub-1_task-a_eeg.edf"});
    Recording recording;
    recording.eeg.emplace().channels = {{"Fz"}};
    recording.eeg->sampleRateHz = 100'000;
    for (const SheetRow& row : readCohortSheet(bidsAsSheet(QFileInfo(first).path())).rows) {
        applyBidsSidecars(row.path, recording);
    }
}

/// The XML is zipped here, since no mutation of an archive would get past its checksums.
void fuzzWorkbook(const QByteArray& input) {
    const QByteArrayList names{"xl/_rels/workbook.xml.rels", "xl/sheet4", "xl/strings.xml", "xl/styles.xml",
                               "xl/workbook.xml"};
    const QByteArrayList contents = cutIntoParts(input, names.size());
    QMap<QByteArray, QByteArray> parts;
    for (qsizetype index = 0; index < names.size(); ++index) {
        parts[names[index]] = contents[index];
    }
    parseWorkbook(isWorkbook(input) ? input : zipFile(parts, ZIP_CM_STORE), "a");
}

/// The header's length is put right, so that the header can grow and shrink.
void fuzzModel(const QByteArray& input) {
    const QByteArrayList parts = cutIntoParts(input, 2);
    QByteArray length(sizeof(qint64), 0);
    qToLittleEndian<qint64>(parts[0].size(), length.data());
    const TrainedModel model = parseModelFile(length + parts[0] + parts[1], "a");
    cardEntries(model.card);
}

template <Recording (*Decode)(const QString&)>
void fuzzDecoder(const QByteArray& input) {
    Recording recording = Decode(asFiles(input, {"a.set", "a.fdt"}));
    tidyEeg(*recording.eeg, recording.warnings);
}

} // namespace

const QMap<QString, std::function<void(const QByteArray&)>>& fuzzTargets() {
    static const QMap<QString, std::function<void(const QByteArray&)>> targets{
        {"abr-table", fuzzTable},
        {"smartep", fuzzTable},
        {"biosigrz", fuzzTable},
        {"eaton-peabody", fuzzFile},
        {"eclipse", fuzzFile},
        {"cfts3", fuzzFile},
        {"tdt-arf", fuzzFile},
        {"tdt-text", fuzzFile},
        {"bio-logic", fuzzFile},
        {"edf", fuzzFile},
        {"eeg-table", fuzzFile},
        {"brainvision",
         [](const QByteArray& input) {
             readRecording(asFiles(input, {"a.vhdr", "a.vmrk", "a.eeg"}));
         }},
        {"bids", fuzzBids},
        {"workbook", fuzzWorkbook},
        {"cohort-sheet", [](const QByteArray& input) { readCohortSheet(parseTextTable(input, "a")); }},
        {"norms", [](const QByteArray& input) { parseNormRows(parseTextTable(input, "a")); }},
        {"study", [](const QByteArray& input) { parseStudy(input, "a"); }},
        {"model", fuzzModel},
        {"eeglab", fuzzDecoder<decodeEeglab>},
        {"gdf", fuzzDecoder<decodeGdf>}};
    return targets;
}

} // namespace aurium::test
