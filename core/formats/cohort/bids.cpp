#include "core/formats/cohort/bids.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/cohort/cohort_sheet.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/text/csv_writer.h"
#include "core/formats/text/numbers.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QSet>

#include <cmath>

namespace aurium {
namespace {

/// A table with its titles in the first row and "n/a" for nothing. One that does not exist has no rows.
class BidsTable {
public:
    explicit BidsTable(const QString& path) {
        if (QFileInfo(path).size() > 0) {
            m_table = readTextTable(path);
            m_titles = m_table.rows.front().cells;
            m_table.rows.erase(m_table.rows.begin());
        }
    }

    [[nodiscard]] const TextTable& table() const { return m_table; }
    [[nodiscard]] const std::vector<TableRow>& rows() const { return m_table.rows; }
    [[nodiscard]] const QStringList& titles() const { return m_titles; }

    [[nodiscard]] qsizetype column(const QString& title) const {
        const auto found = std::find_if(m_titles.begin(), m_titles.end(), [&](const QString& one) {
            return one.compare(title, Qt::CaseInsensitive) == 0;
        });
        return found == m_titles.end() ? -1 : found - m_titles.begin();
    }

    static QString text(const TableRow& row, qsizetype column) {
        return row.cell(column).compare("n/a", Qt::CaseInsensitive) == 0 ? QString()
                                                                         : withoutFormulaGuard(row.cell(column));
    }
    [[nodiscard]] QString text(const TableRow& row, const QString& title) const { return text(row, column(title)); }

    [[nodiscard]] qsizetype distinctValues(qsizetype column) const {
        QSet<QString> values;
        for (const TableRow& row : rows()) {
            values.insert(text(row, column));
        }
        return values.size() - (values.contains(QString()) ? 1 : 0);
    }

private:
    TextTable m_table;
    QStringList m_titles;
};

/// The value in "sub-01_task-rest_eeg.edf" of a key such as "task".
QString entityOf(const QString& file, const QString& key) {
    return QRegularExpression("(?:^|[/_])" + key + "-([^/_]+)_").match(file.section('/', -1)).captured(1);
}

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
        QDirIterator found(root.filePath(subject),
                           {"sub-*_eeg.vhdr", "sub-*_eeg.edf", "sub-*_eeg.bdf", "sub-*_eeg.set", "sub-*_eeg.gdf"},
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

void takeChannelKinds(const BidsTable& table, Eeg& eeg) {
    QHash<QString, std::optional<ChannelKind>> kinds;
    for (const TableRow& row : table.rows()) {
        kinds.insert(table.text(row, "name"), channelKindOfType(table.text(row, "type")));
    }
    for (Channel& channel : eeg.channels) {
        channel.kind = kinds.value(channel.name).value_or(channel.kind);
    }
}

void takeEvents(const BidsTable& table, Eeg& eeg) {
    const qsizetype onset = table.column("onset");
    const qsizetype type = table.column("trial_type");
    const qsizetype value = table.column("value");
    // Data sets put their codes into either column, and a coarser grouping into the other.
    const qsizetype code = table.distinctValues(type) > table.distinctValues(value) ? type : value;
    const NumberReader numbers(table.table());
    QMap<QString, QSet<QString>> typesByCode;
    eeg.events.clear();
    for (const TableRow& row : table.rows()) {
        if (onset >= 0 && BidsTable::text(row, onset).isEmpty()) {
            continue;
        }
        const auto seconds = numbers.number(row.cell(onset));
        if (!seconds || std::abs(*seconds) > 1e9) {
            throw notANumber(table.table(), row, std::max<qsizetype>(onset, 0));
        }
        QString text = BidsTable::text(row, code);
        text = text.isEmpty() ? BidsTable::text(row, code == type ? value : type) : text;
        eeg.events.push_back({eeg.samplesIn(*seconds), text.isEmpty() ? "?" : text});
        typesByCode[eeg.events.back().code].insert(titleKey(BidsTable::text(row, type)));
    }
    for (const auto& [text, types] : typesByCode.asKeyValueRange()) {
        if (QSet<QString>{"target", "deviant", "oddball"}.contains(types)) {
            eeg.paradigm.targets.append(text);
        } else if (QSet<QString>{"standard", "nontarget"}.contains(types)) {
            eeg.paradigm.standards.append(text);
        }
    }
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
    const QString stem = QFileInfo(path).dir().filePath(name.chopped(3));
    takeChannelKinds(BidsTable(stem + "channels.tsv"), *recording.eeg);
    if (const BidsTable events(stem + "events.tsv"); !events.rows().empty()) {
        takeEvents(events, *recording.eeg);
    }
}

} // namespace aurium
