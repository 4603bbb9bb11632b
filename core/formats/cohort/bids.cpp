#include "core/formats/cohort/bids.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"
#include "core/formats/cohort/bids_events.h"
#include "core/formats/cohort/bids_table.h"
#include "core/formats/cohort/cohort_sheet.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/text/numbers.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace aurium {
namespace {

QString taskOf(const QString& file) {
    const QString stated = entityOf(file, "task").toLower();
    for (const char* task : {"passive", "active", "rest"}) {
        if (stated.contains(task)) {
            return task;
        }
    }
    return {};
}

QStringList eegFilesIn(const QDir& root, const Progress& progress) {
    QStringList files;
    for (const QString& subject : root.entryList({"sub-*"}, QDir::Dirs)) {
        QDirIterator found(
            root.filePath(subject),
            {"sub-*_eeg.vhdr", "sub-*_eeg.ahdr", "sub-*_eeg.edf", "sub-*_eeg.bdf", "sub-*_eeg.set", "sub-*_eeg.gdf"},
            QDir::Files | QDir::System, QDirIterator::Subdirectories);
        while (found.hasNext() && files.size() <= mostTableRows) {
            progress.checkCancelled();
            files.append(root.relativeFilePath(found.next()));
        }
    }
    if (files.isEmpty()) {
        throw FileError(root.path(), Tr::tr("This BIDS folder holds no EEG."),
                        Tr::tr("Check that its recordings were downloaded, and are named like %1.")
                            .arg("sub-01_task-rest_eeg.edf"));
    }
    std::sort(files.begin(), files.end(), naturalLess);
    return files;
}

/// From the subject's sessions.tsv.
QString sessionTimeOf(const QDir& root, const QString& file) {
    const QString subject = file.section('/', 0, 0);
    const BidsTable sessions(root.filePath(subject + '/' + subject + "_sessions.tsv"));
    const QString session = entityOf(file, "ses");
    for (const TableRow& row : sessions.rows()) {
        if (const QString id = sessions.text(row, "session_id"); id == "ses-" + session || id == session) {
            return sessions.text(row, "acq_time");
        }
    }
    return {};
}

/// From the scans.tsv of its subject or session, or else from sessions.tsv.
QString acquisitionTimeOf(const QDir& root, const QString& file) {
    const QString folder = file.section('/', 0, -3);
    const BidsTable scans(root.filePath(folder + '/' + QString(folder).replace('/', '_') + "_scans.tsv"));
    for (const TableRow& row : scans.rows()) {
        if (scans.text(row, "filename") == file.section('/', -2) && !scans.text(row, "acq_time").isEmpty()) {
            return scans.text(row, "acq_time");
        }
    }
    return sessionTimeOf(root, file);
}

/// Returns how many of the unit that participants.json gives the age make a year; empty for one that we do not know.
std::optional<double> ageUnitsPerYear(const QDir& root, Messages& warnings) {
    const QString path = root.filePath("participants.json");
    if (QFileInfo(path).size() == 0) {
        return 1;
    }
    QString unit;
    try {
        const Json columns = parseJson(readFile(path, largestTextFileBytes));
        for (const auto& column : columns.items()) {
            if (titleKey(QString::fromStdString(column.key())) == "age" && column.value().contains("Units")) {
                unit = column.value().at("Units").get<QString>();
            }
        }
    } catch (const Json::exception&) {
        warnings.append(Message("age_unit_unknown"));
        return std::nullopt;
    }
    static const std::vector<std::pair<double, QRegularExpression>> units{
        {1, QRegularExpression("^(|a|y|yrs?|.*year.*)$")},
        {12, QRegularExpression("^(mos?|.*month.*)$")},
        {365.25 / 7, QRegularExpression("^(w|wks?|.*week.*)$")},
        {365.25, QRegularExpression("^(d|.*day.*)$")}};
    for (const auto& [perYear, names] : units) {
        if (titleKey(unit).contains(names)) {
            return perYear;
        }
    }
    warnings.append(Message("age_unit_unknown"));
    return std::nullopt;
}

/// Ages such as "20-25" give no number.
QString ageInYearsText(QString age, std::optional<double> unitsPerYear) {
    const auto number = NumberReader().number(age.remove('+'));
    return number && unitsPerYear ? QString::number(std::floor(*number / *unitsPerYear)) : QString();
}

/// Returns the channels that the table's rows describe in turn if its names are others than the file's; else none.
std::vector<int> channelsInOrderOf(const QStringList& listed, const EegHeader& eeg) {
    std::vector<int> rows(eeg.channels.size());
    std::iota(rows.begin(), rows.end(), 0);
    // A table may leave out the trigger channel.
    if (static_cast<qsizetype>(rows.size()) != listed.size()) {
        rows.erase(std::remove_if(rows.begin(), rows.end(),
                                  [&](int row) { return eeg.channels[row].kind == ChannelKind::Trigger; }),
                   rows.end());
    }
    if (static_cast<qsizetype>(rows.size()) != listed.size()) {
        return {};
    }
    QStringList own;
    qsizetype inPlace = 0;
    for (const int row : rows) {
        inPlace += electrodeKey(eeg.channels[row].name) == electrodeKey(listed[own.size()]) ? 1 : 0;
        own.append(eeg.channels[row].name);
    }
    // An amplifier's C3 is the electrode C3 only by chance, so a few names in other places do not count.
    const auto shared = static_cast<qsizetype>(findElectrodes(own, listed).size());
    return shared < listed.size() && (shared == inPlace || 2 * shared < listed.size()) ? rows : std::vector<int>();
}

void takeChannels(const BidsTable& table, Eeg& eeg, Messages& warnings) {
    QStringList listed;
    for (const TableRow& row : table.rows()) {
        listed.append(table.text(row, "name"));
    }
    const std::vector<int> renamed = listed.contains(QString()) ? std::vector<int>() : channelsInOrderOf(listed, eeg);
    Messages renamings;
    for (qsizetype index = 0; index < static_cast<qsizetype>(renamed.size()); ++index) {
        if (Channel& channel = eeg.channels[renamed[index]]; channel.name != listed[index]) {
            renamings.append(Message("channels_renamed", Message::quote(channel.name), Message::quote(listed[index])));
            channel.name = listed[index];
            channel.kind = channel.kind == ChannelKind::Eeg ? channelKindOf(channel.name) : channel.kind;
        }
    }
    warnings += renamings.mid(0, 1);

    // A name that occurs twice is found at each of its places in turn.
    QHash<QString, QList<Channel*>> unlisted;
    for (Channel& channel : eeg.channels) {
        unlisted[electrodeKey(channel.name)].append(&channel);
    }
    Messages lacking;
    for (const TableRow& row : table.rows()) {
        const QString name = table.text(row, "name");
        if (QList<Channel*>& named = unlisted[electrodeKey(name)]; !named.isEmpty()) {
            Channel& channel = *named.takeFirst();
            channel.kind = channelKindOfType(table.text(row, "type")).value_or(channel.kind);
            channel.markedBad = channel.markedBad || titleKey(table.text(row, "status")) == "bad";
        } else {
            lacking.append(Message("channels_not_in_file", Message::quote(name)));
        }
    }
    warnings += lacking.mid(0, 1);
}

} // namespace

bool isBidsFolder(const QString& folder) {
    const QDir root(folder);
    return (root.exists("dataset_description.json") || root.exists("participants.tsv")) &&
           !root.entryList({"sub-*"}, QDir::Dirs).isEmpty();
}

TextTable bidsAsSheet(const QString& folder, const Progress& progress) {
    // Only between absolute paths does QDir find a relative one.
    const QDir root(QFileInfo(folder).canonicalFilePath());
    const BidsTable participants(root.filePath("participants.tsv"));
    QHash<QString, TableRow> people;
    for (const TableRow& row : participants.rows()) {
        const QString id = participants.text(row, "participant_id");
        people.insert(id.startsWith("sub-") ? id : "sub-" + id, row);
    }
    TextTable sheet{root.filePath("participants.tsv"),
                    '\t',
                    {{1, {"patient", "file", "label", "age", "sex", "task", "date"}}},
                    participants.table().warnings};
    for (const QString& title : participants.titles()) {
        sheet.rows.front().cells.append(isSheetTitle(title) ? title + " (BIDS)" : title);
    }
    const QStringList usualLabels{"label", "group", "diagnosis", "condition"};
    const auto label = std::find_if(usualLabels.begin(), usualLabels.end(),
                                    [&](const QString& title) { return participants.column(title) >= 0; });

    const auto unitsPerYear = participants.column("age") < 0 ? 1 : ageUnitsPerYear(root, sheet.warnings);

    for (const QString& file : eegFilesIn(root, progress)) {
        const QString subject = file.section('/', 0, 0);
        const TableRow person = people.value(subject, {1, {}});
        // A coded sex is only kept as it stands.
        const QString sex = participants.text(person, "sex");
        const QString time = acquisitionTimeOf(root, file);
        QStringList cells{subject,
                          file,
                          label == usualLabels.end() ? QString() : participants.text(person, *label),
                          ageInYearsText(participants.text(person, "age"), unitsPerYear),
                          parseSex(sex) ? sex : QString(),
                          taskOf(file),
                          time};
        for (qsizetype column = 0; column < participants.titles().size(); ++column) {
            cells.append(BidsTable::text(person, column));
        }
        sheet.rows.push_back({person.line, cells});
        if (time.isEmpty() && !entityOf(file, "ses").isEmpty()) {
            sheet.warnings.append(Message("sessions_without_date"));
        }
        if (person.cells.isEmpty()) {
            sheet.warnings.append(Message("subjects_not_listed"));
        }
    }
    sheet.warnings.removeDuplicates();
    return sheet;
}

void applyBidsSidecars(const QString& path, Recording& recording) {
    const QString name = QFileInfo(path).completeBaseName();
    if (!name.startsWith("sub-") || !name.endsWith("_eeg")) {
        return;
    }
    takeChannels(BidsTable(inheritedTable(path, "channels.tsv")), *recording.eeg, recording.warnings);
    takeBidsEvents(path, recording);
}

} // namespace aurium
