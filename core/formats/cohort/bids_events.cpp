#include "core/formats/cohort/bids_events.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/eeg/event_codes.h"
#include "core/formats/cohort/bids_table.h"
#include "core/formats/eeg/markers.h"
#include "core/formats/text/numbers.h"

#include <QDateTime>
#include <QDirIterator>
#include <QSet>

#include <algorithm>
#include <mutex>
#include <set>

namespace aurium {
namespace {

/// The column that names an event and the one that numbers it, either of which may be -1.
struct EventColumns {
    qsizetype type = -1;
    qsizetype value = -1;
    /// Whether one of them has the title that BIDS gives it.
    bool areStandard = false;
};

qsizetype firstFilledColumn(const BidsTable& table, const QStringList& titles) {
    const auto found = std::find_if(titles.begin(), titles.end(), [&](const QString& title) {
        return table.distinctValues(table.column(title)) > 0;
    });
    return found == titles.end() ? -1 : table.column(*found);
}

EventColumns eventColumnsOf(const BidsTable& table) {
    if (const EventColumns standard{firstFilledColumn(table, {"trial_type"}), firstFilledColumn(table, {"value"}),
                                    true};
        standard.type >= 0 || standard.value >= 0) {
        return standard;
    }
    EventColumns columns{
        firstFilledColumn(table, {"event_type", "stim_type", "type", "condition", "stimulus", "event", "label"}),
        firstFilledColumn(table, {"event_value", "event_code", "event_id", "code", "trigger", "marker"})};
    if (columns.type < 0 && columns.value < 0) {
        // Codes recur, and times and measurements do not.
        static const QRegularExpression noCodes("^(onset|duration|sample|hed)$|time|latency");
        QStringList others = table.titles();
        others.removeIf([&](const QString& title) {
            return titleKey(title).contains(noCodes) ||
                   2 * table.distinctValues(table.column(title)) > static_cast<qsizetype>(table.rows().size());
        });
        columns.type = firstFilledColumn(table, others);
    }
    return columns;
}

/// The types and values that occur together in the rows of stimuli.
using Pairings = std::set<std::pair<QString, QString>>;

Pairings pairingsIn(const BidsTable& table) {
    const EventColumns columns = eventColumnsOf(table);
    Pairings pairings;
    for (const TableRow& row : table.rows()) {
        pairings.emplace(BidsTable::text(row, columns.type), BidsTable::text(row, columns.value));
    }
    for (auto one = pairings.begin(); one != pairings.end();) {
        const auto& [type, value] = *one;
        const bool tellsNothing = type.isEmpty() || value.isEmpty() || isOtherThanStimulus(type) || marksGap(type);
        one = tellsNothing ? pairings.erase(one) : std::next(one);
    }
    return pairings;
}

/// Every recording of a data set asks for all its tables, so each is read once for as long as it stays unchanged.
Pairings rememberedPairings(const QFileInfo& file) {
    static std::mutex mutex;
    static QHash<QString, std::pair<std::pair<QDateTime, qint64>, Pairings>> known;
    const std::pair state(file.lastModified(), file.size());
    const std::lock_guard lock(mutex);
    auto& [knownState, pairings] = known[file.filePath()];
    if (knownState != state) {
        try {
            pairings = pairingsIn(BidsTable(file.filePath()));
        } catch (const FileError&) {
            // It is refused when its own recording is read.
            pairings.clear();
        }
        knownState = state;
    }
    return pairings;
}

/// Returns the pairings of each table of the recording's task in its data set.
std::vector<Pairings> pairingsOfDataSet(const QString& recording) {
    const QString root = bidsRootOf(recording);
    const QString ofTask = "sub-*_task-" + entityOf(recording, "task") + '_';
    std::vector<Pairings> all;
    for (const QString& subject : root.isEmpty() ? QStringList() : QDir(root).entryList({"sub-*"}, QDir::Dirs)) {
        QDirIterator tables(root + '/' + subject, {ofTask + "*events.tsv"}, QDir::Files, QDirIterator::Subdirectories);
        while (tables.hasNext()) {
            all.push_back(rememberedPairings(tables.nextFileInfo()));
        }
    }
    return all;
}

/// Returns whether no two pairings share their type, or their value.
bool eachHasItsOwn(const Pairings& pairings, QString std::pair<QString, QString>::*part) {
    QSet<QString> distinct;
    for (const auto& pairing : pairings) {
        distinct.insert(pairing.*part);
    }
    return static_cast<std::size_t>(distinct.size()) == pairings.size();
}

bool valueTellsType(const Pairings& pairings) {
    return eachHasItsOwn(pairings, &std::pair<QString, QString>::second);
}

bool typeTellsValue(const Pairings& pairings) {
    return eachHasItsOwn(pairings, &std::pair<QString, QString>::first);
}

bool isOneToOne(const Pairings& pairings) {
    return valueTellsType(pairings) && typeTellsValue(pairings);
}

/// Returns whether the type is itself a trigger's number, such as "Stimulus/S  2", and the value is another.
bool isRenumbered(const std::pair<QString, QString>& pairing) {
    static const QRegularExpression trigger(R"(^(?:\w+/)?[Ss]? *(\d+)$)");
    const auto parts = trigger.match(pairing.first);
    return parts.hasMatch() && parts.captured(1).toDouble() != pairing.second.toDouble();
}

enum class CodeSource {
    Value,
    Type,
    /// The type, because the values mean different things in different tables. MNE-BIDS numbers them anew in each.
    TypeForItsSteadiness,
    Both
};

CodeSource chooseCodeSource(const std::vector<Pairings>& tables) {
    Pairings pooled;
    for (const Pairings& table : tables) {
        pooled.insert(table.begin(), table.end());
    }
    const auto inEach = [&](const auto& holds) { return std::all_of(tables.begin(), tables.end(), holds); };
    if ((inEach(isOneToOne) && !isOneToOne(pooled)) || (inEach(valueTellsType) && !valueTellsType(pooled))) {
        return CodeSource::TypeForItsSteadiness;
    }
    if (isOneToOne(pooled) && std::any_of(pooled.begin(), pooled.end(), isRenumbered)) {
        return CodeSource::Type;
    }
    if (valueTellsType(pooled)) {
        return CodeSource::Value;
    }
    return inEach(typeTellsValue) ? CodeSource::Type : CodeSource::Both;
}

/// In our own export the values are the recordings' own codes, which need not be alike.
bool isOwnExport(const QString& root) {
    const QString path = root + "/dataset_description.json";
    if (root.isEmpty() || QFileInfo(path).size() == 0) {
        return false;
    }
    try {
        return parseJson(readFile(path, largestTextFileBytes)).at("GeneratedBy").at(0).at("Name") == "Aurium";
    } catch (const Json::exception&) {
        return false;
    }
}

CodeSource codeSourceFor(const QString& recording, const BidsTable& table, const EventColumns& columns) {
    if (columns.type < 0 || columns.value < 0) {
        return columns.type < 0 ? CodeSource::Value : CodeSource::Type;
    }
    if (isOwnExport(bidsRootOf(recording))) {
        return CodeSource::Value;
    }
    std::vector<Pairings> tables = pairingsOfDataSet(recording);
    tables.push_back(pairingsIn(table));
    return chooseCodeSource(tables);
}

QString codeOfRow(const QString& type, const QString& value, CodeSource source) {
    if (type.isEmpty() || value.isEmpty() || type == value) {
        return type.isEmpty() ? value : type;
    }
    for (const QString& text : {type, value}) {
        if (marksGap(text) || marksBadStretch(text)) {
            return text;
        }
    }
    if (source == CodeSource::Type || source == CodeSource::TypeForItsSteadiness) {
        return type;
    }
    // A response may have a stimulus's number.
    const bool qualified = source == CodeSource::Both || (isOtherThanStimulus(type) && !isOtherThanStimulus(value));
    return qualified ? type + '/' + value : value;
}

void takeParadigm(const QMap<QString, QSet<QString>>& typesByCode, Paradigm& paradigm) {
    static const QSet<QString> targets{"target", "deviant", "oddball"};
    static const QSet<QString> standards{"standard", "nontarget"};
    for (const auto& [code, types] : typesByCode.asKeyValueRange()) {
        if (targets.contains(types)) {
            paradigm.targets.append(code);
        } else if (standards.contains(types)) {
            paradigm.standards.append(code);
        }
    }
}

/// Adds the table's markers, and returns the types that each event code has.
QMap<QString, QSet<QString>> addEventRows(const BidsTable& table, const EventColumns& columns, CodeSource source,
                                          EegHeader& eeg) {
    constexpr double longestSeconds = 1e9;
    const qsizetype onset = table.column("onset");
    const qsizetype duration = table.column("duration");
    const NumberReader numbers(table.table());
    QMap<QString, QSet<QString>> typesByCode;
    for (const TableRow& row : table.rows()) {
        if (onset >= 0 && BidsTable::text(row, onset).isEmpty()) {
            continue;
        }
        const auto seconds = numbers.number(row.cell(onset));
        if (!seconds || std::abs(*seconds) > longestSeconds) {
            throw notANumber(table.table(), row, std::max<qsizetype>(onset, 0));
        }
        const double lasting = std::clamp(numbers.number(row.cell(duration)).value_or(0), 0.0, longestSeconds);
        const QString type = BidsTable::text(row, columns.type);
        const QString stated = codeOfRow(type, BidsTable::text(row, columns.value), source);
        const QString code = stated.isEmpty() ? "?" : stated;
        addMarker(eeg, {eeg.samplesIn(*seconds), eeg.samplesIn(lasting)}, code);
        typesByCode[code].insert(titleKey(type.section('/', -1)));
    }
    return typesByCode;
}

} // namespace

void takeBidsEvents(const QString& path, Recording& recording) {
    const BidsTable table(inheritedTable(path, "events.tsv"));
    const EventColumns columns = eventColumnsOf(table);
    Eeg& eeg = *recording.eeg;
    if (table.rows().empty() || (columns.type < 0 && columns.value < 0 && !eeg.events.empty())) {
        return;
    }
    const CodeSource source = codeSourceFor(path, table, columns);

    EegHeader own;
    own.events = std::exchange(eeg.events, {});
    const auto typesByCode = addEventRows(table, columns, source, eeg);
    // Under another title the table may say anything of the events, so the file's own markers stay.
    if (eeg.events.empty() || (!columns.areStandard && !matchingCodes(own, eeg.eventCounts().keys()).isEmpty())) {
        eeg.events = std::move(own.events);
        return;
    }
    if (!columns.areStandard) {
        eeg.events.insert(eeg.events.end(), own.events.begin(), own.events.end());
    }
    takeParadigm(typesByCode, eeg.paradigm);

    const QString title = table.titles().value(source == CodeSource::Value ? columns.value : columns.type);
    if (source == CodeSource::TypeForItsSteadiness) {
        recording.warnings.append(Message("values_differ_between_files", Message::quote(title)));
    } else if (!columns.areStandard && !title.isEmpty()) {
        recording.warnings.append(Message("codes_from_column", Message::quote(title)));
    }
}

} // namespace aurium
