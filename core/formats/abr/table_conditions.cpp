#include "core/formats/abr/table_conditions.h"

#include "core/formats/abr/title_grammar.h"
#include "core/formats/abr/trace_field_text.h"
#include "core/formats/text/numbers.h"

#include <QRegularExpression>
#include <QSet>

#include <cmath>

namespace aurium {
namespace {

constexpr const char* sheetWordsKey = "sheet";

bool contradictAnywhere(const AbrTrace& first, const AbrTrace& second) {
    return std::any_of(allTraceFields.begin(), allTraceFields.end(),
                       [&](TraceField field) { return contradict(field, first, second); });
}

bool statesCondition(const AbrTrace& trace) {
    return std::any_of(allTraceFields.begin(), allTraceFields.end(),
                       [&](TraceField field) { return field != TraceField::Level && isStated(field, trace); });
}

/// Copies what `to` leaves unstated, and returns it in words.
Messages fillIn(const AbrTrace& from, AbrTrace& to) {
    Messages filled;
    for (const TraceField field : allTraceFields) {
        // A title that gives only a frequency is taken for a tone's.
        const bool isChirp = field == TraceField::Stimulus && from.stimulus.kind == Stimulus::Kind::Chirp &&
                             to.stimulus.kind == Stimulus::Kind::Tone &&
                             !hasRole(splitTitle(to.name), WordRole::Stimulus);
        if (isChirp || (isStated(field, from) && !isStated(field, to) && !contradict(field, from, to))) {
            copyField(field, from, to);
            filled.append(fieldMessage(field, from));
        }
    }
    return filled;
}

class TraceDescriber {
public:
    TraceDescriber(const QStringList& titles, Messages& warnings)
        : m_traces(parseTraceTitles(titles)), m_warnings(warnings) {}

    std::vector<TraceTitle> describe(const std::vector<TraceAttribute>& attributes) {
        std::multimap<TraceField, const TraceAttribute*> known;
        std::vector<const TraceAttribute*> unknown;
        for (const TraceAttribute& attribute : attributes) {
            if (const auto field = fieldTitled(attribute.title)) {
                known.emplace(*field, &attribute);
            } else {
                unknown.push_back(&attribute);
            }
        }
        warnOfDoubts();
        for (const auto& [field, attribute] : known) {
            takeField(field, *attribute);
        }
        for (const TraceAttribute* attribute : unknown) {
            if (!takeAsCount(*attribute) && !takeAsTitles(*attribute)) {
                takeAsSetting(*attribute);
            }
        }
        m_warnings.removeDuplicates();
        return std::move(m_traces);
    }

private:
    void warnOfDoubts() {
        constexpr int mostNamed = 3;
        Messages doubts;
        for (const TraceTitle& title : m_traces) {
            if (title.isDoubtful && doubts.size() < mostNamed) {
                Messages reading;
                for (const TraceField field : allTraceFields) {
                    reading.append(fieldMessage(field, title));
                }
                reading.removeAll(Message());
                doubts.append(Message("title_doubtful", Message::quote(title.name),
                                      reading.isEmpty() ? Message("unstated") : Message::list(reading)));
                doubts.removeDuplicates();
            }
        }
        m_warnings += doubts;
    }

    template <class Take>
    void forEachValue(const TraceAttribute& attribute, Take take) {
        for (std::size_t index = 0; index < m_traces.size(); ++index) {
            if (const QString value = attribute.values.value(static_cast<qsizetype>(index)); !isMissingValue(value)) {
                take(m_traces[index], value, index);
            }
        }
    }

    void takeField(TraceField field, const TraceAttribute& attribute) {
        std::map<QString, std::optional<AbrTrace>> parsed;
        forEachValue(attribute, [&](TraceTitle& trace, const QString& value, std::size_t /*index*/) {
            if (parsed.count(value) == 0) {
                parsed[value] = parseField(field, value, attribute.title);
            }
            const auto& stated = parsed[value];
            const Stimulus::Kind kind = trace.stimulus.kind;
            // A device may leave a frequency standing beside a click.
            if (!stated || (field == TraceField::Frequency && isStated(field, *stated) &&
                            (kind == Stimulus::Kind::Click || kind == Stimulus::Kind::Other))) {
                trace.otherSettings.insert(attribute.title, value);
                return;
            }
            fillIn(*stated, trace);
            if (contradict(field, *stated, trace)) {
                m_warnings.append(Message("attribute_overrules", Message::quote(attribute.title)));
                m_warnings.removeDuplicates();
            }
            const bool isVaguer = field == TraceField::Transducer && !contradict(field, *stated, trace) &&
                                  stated->transducer == Transducer::Air;
            if (isStated(field, *stated) && !isVaguer) {
                copyField(field, *stated, trace);
            }
        });
    }

    /// Takes the sweeps, and passes over what only counts the runs or gives their time of day.
    bool takeAsCount(const TraceAttribute& attribute) {
        static const QRegularExpression counter(R"(^(?:\p{L}|.*\d.*|)$)");
        const TitleWords words = splitTitle(attribute.title);
        const QString key = titleKey(attribute.title);
        if (hasRole(words, WordRole::Sweeps) && !hasRole(words, WordRole::Unknown)) {
            forEachValue(attribute, [](TraceTitle& trace, const QString& value, std::size_t /*index*/) {
                trace.sweeps = parseTraceTitle("sweeps " + value).sweeps;
            });
            return true;
        }
        const bool namesRuns = (hasRole(words, WordRole::Run) && !hasRole(words, WordRole::Unknown)) ||
                               QStringList{"", "id", "no", "index", "traceid", "runid", "recno"}.contains(key) ||
                               isTimeTitle(attribute.title);
        return namesRuns && std::all_of(attribute.values.begin(), attribute.values.end(),
                                        [](const QString& value) { return counter.match(value).hasMatch(); });
    }

    /// Takes values that speak for themselves, as "BC masked" does under "condition".
    bool takeAsTitles(const TraceAttribute& attribute) {
        const auto titles = parseTraceTitles(attribute.values);
        bool allSpeak = true;
        forEachValue(attribute, [&](const TraceTitle& trace, const QString& /*value*/, std::size_t index) {
            const TraceTitle& title = titles[index];
            allSpeak = allSpeak && title.isUnderstood() && !title.isDoubtful && !contradictAnywhere(title, trace) &&
                       (statesCondition(title) || title.microvoltsPerUnit) && !NumberReader().number(title.name);
        });
        if (allSpeak) {
            forEachValue(attribute, [&](TraceTitle& trace, const QString& /*value*/, std::size_t index) {
                fillIn(titles[index], trace);
                trace.microvoltsPerUnit =
                    trace.microvoltsPerUnit ? trace.microvoltsPerUnit : titles[index].microvoltsPerUnit;
            });
        }
        return allSpeak;
    }

    /// Numbers that are each trace's or each level's own were measured, as a latency is, and not set.
    bool isMeasured(const TraceAttribute& attribute, qsizetype distinctValues) {
        std::map<std::pair<QString, std::optional<double>>, QString> byLevel;
        bool allNumbers = true;
        bool allWhole = true;
        bool followsLevel = true;
        forEachValue(attribute, [&](const TraceTitle& trace, QString value, std::size_t /*index*/) {
            const auto number = NumberReader().number(value.replace(',', '.'));
            allNumbers = allNumbers && number;
            allWhole = allWhole && number && *number == std::round(*number);
            followsLevel =
                byLevel.try_emplace({seriesKey(trace), trace.levelDb}, value).first->second == value && followsLevel;
        });
        const bool isSetting = 2 * distinctValues <= attribute.values.size() || (allWhole && distinctValues == 2);
        return allNumbers && (followsLevel || !isSetting);
    }

    void takeAsSetting(const TraceAttribute& attribute) {
        const qsizetype distinctValues = QSet<QString>(attribute.values.begin(), attribute.values.end()).size();
        if (distinctValues < 2) {
            return;
        }
        if (isMeasured(attribute, distinctValues)) {
            m_warnings.append(Message("attribute_unused", Message::quote(attribute.title)));
            return;
        }
        forEachValue(attribute, [&](TraceTitle& trace, const QString& value, std::size_t /*index*/) {
            QString& setting =
                trace.otherSettings[attribute.title.isEmpty() ? AbrConditions::titleWords : attribute.title];
            setting = (setting + ' ' + value.toLower()).trimmed();
        });
    }

    std::vector<TraceTitle> m_traces;
    Messages& m_warnings;
};

/// Returns whether the trace is the mean of the runs, but for rounding and for their weights.
bool isMeanOf(const AbrTrace& trace, const std::vector<const AbrTrace*>& runs) {
    constexpr float largestShareOff = 0.1F;
    Eigen::VectorXf mean = Eigen::VectorXf::Zero(trace.microvolts.size());
    for (const AbrTrace* run : runs) {
        if (run->microvolts.size() != mean.size()) {
            return false;
        }
        mean += run->microvolts / static_cast<float>(runs.size());
    }
    return (trace.microvolts - mean).stableNorm() <= largestShareOff * mean.stableNorm();
}

} // namespace

std::vector<TraceTitle> describeTraces(const QStringList& titles, const std::vector<TraceAttribute>& attributes,
                                       Messages& warnings) {
    return TraceDescriber(titles, warnings).describe(attributes);
}

void applyCaption(const QString& caption, Recording& recording) {
    const TraceTitle stated = parseTraceTitle(caption);
    if (!stated.isUnderstood() || stated.isDoubtful || !statesCondition(stated)) {
        return;
    }
    Messages filled;
    for (AbrTrace& trace : recording.traces) {
        filled += fillIn(stated, trace);
        filled.removeDuplicates();
    }
    if (!filled.isEmpty()) {
        recording.warnings.append(Message("taken_from_caption", Message::list(filled)));
    }
}

void applySheetName(const QString& sheet, Recording& recording) {
    if (sheet.isEmpty()) {
        return;
    }
    TraceTitle stated = parseTraceTitle(sheet);
    QString unknown = stated.otherSettings.value(AbrConditions::titleWords);
    if (stated.isDoubtful && !unknown.isEmpty()) {
        // "Right and left" says nothing of any one trace.
        stated = {};
        unknown = sheet;
    } else if (stated.levelDb && std::fmod(*stated.levelDb, 5) != 0 && !hasRole(splitTitle(sheet), WordRole::Decibel)) {
        stated.levelDb.reset();
    }
    Messages filled;
    bool isOverruled = false;
    for (AbrTrace& trace : recording.traces) {
        filled += fillIn(stated, trace);
        filled.removeDuplicates();
        const bool disagrees = contradictAnywhere(stated, trace);
        isOverruled |= disagrees;
        if (disagrees || !unknown.isEmpty()) {
            trace.otherSettings.insert(sheetWordsKey, disagrees ? sheet : unknown);
        }
    }
    if (!filled.isEmpty()) {
        recording.warnings.append(Message("taken_from_sheet_name", Message::quote(sheet), Message::list(filled)));
    }
    if (isOverruled) {
        recording.warnings.append(Message("sheet_name_overruled", Message::quote(sheet)));
    }
}

void forgetSharedSheetWords(Recording& recording) {
    auto& traces = recording.traces;
    const auto differ = [](const AbrTrace& one, const AbrTrace& other) {
        return one.otherSettings.value(sheetWordsKey) != other.otherSettings.value(sheetWordsKey);
    };
    if (std::adjacent_find(traces.begin(), traces.end(), differ) == traces.end()) {
        for (AbrTrace& trace : traces) {
            trace.otherSettings.remove(sheetWordsKey);
        }
    }
}

void setAveragesAside(const std::vector<TraceTitle>& titles, Recording& recording) {
    if (std::none_of(titles.begin(), titles.end(), std::mem_fn(&TraceTitle::isAverage))) {
        return;
    }
    const auto levelOf = [](const AbrTrace& trace) {
        return std::tuple(seriesKey(trace), trace.levelDb, trace.isControl);
    };
    std::map<decltype(levelOf(AbrTrace())), std::vector<const AbrTrace*>> runsByLevel;
    for (std::size_t index = 0; index < titles.size(); ++index) {
        if (!titles[index].isAverage) {
            runsByLevel[levelOf(recording.traces[index])].push_back(&recording.traces[index]);
        }
    }
    std::vector<AbrTrace> kept;
    for (std::size_t index = 0; index < titles.size(); ++index) {
        AbrTrace trace = recording.traces[index];
        const auto runs = titles[index].isAverage ? runsByLevel.find(levelOf(trace)) : runsByLevel.end();
        if (runs != runsByLevel.end() && isMeanOf(trace, runs->second)) {
            recording.warnings.append(Message("average_left_out", Message::quote(trace.name)));
            continue;
        }
        if (runs != runsByLevel.end()) {
            QString& words = trace.otherSettings[AbrConditions::titleWords];
            words = (words + " average").trimmed();
        }
        kept.push_back(std::move(trace));
    }
    recording.traces = std::move(kept);
}

bool isMissingValue(const QString& cell) {
    static const QStringList missing{"", "NA", "N/A", "n/a", "NaN", "nan", "#N/A"};
    return missing.contains(cell);
}

} // namespace aurium
