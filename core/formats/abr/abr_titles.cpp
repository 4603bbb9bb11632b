#include "core/formats/abr/abr_titles.h"

#include "core/base/json.h"
#include "core/formats/abr/title_grammar.h"
#include "core/formats/abr/trace_fields.h"
#include "core/formats/text/numbers.h"

#include <QCryptographicHash>
#include <QRegularExpression>

#include <map>

namespace aurium {
namespace {

constexpr const char* maskerKey = "masker";

QStringList lettersOf(const QString& title) {
    static const QRegularExpression betweenWords(R"(\P{L}+)");
    return title.normalized(QString::NormalizationForm_KC).toLower().split(betweenWords, Qt::SkipEmptyParts);
}

/// "Control" marks a control run only beside plain titles. Beside "tinnitus", or in all titles, it may be the group.
void settleControls(std::vector<TitleWords>& titles) {
    const bool anyIsPlain = std::any_of(titles.begin(), titles.end(), [](const TitleWords& words) {
        return hasRole(words, WordRole::Level) && !hasRole(words, WordRole::ControlOrGroup) &&
               !hasRole(words, WordRole::Unknown);
    });
    for (TitleWords& words : titles) {
        const bool isRun = anyIsPlain || hasRole(words, WordRole::Control);
        for (TitleWord& word : words) {
            if (word.role == WordRole::ControlOrGroup) {
                word.role = isRun ? WordRole::Control : WordRole::Unknown;
                word.isDoubtful = !isRun;
            }
        }
    }
}

/// Gathers what the settled words of one title state.
class TitleReader {
public:
    explicit TitleReader(const TitleWords& words) : m_words(words) {}

    TraceTitle read() {
        // In "Rec L Stim R" the ear is the stimulated one.
        for (std::size_t place = 1; place < m_words.size(); ++place) {
            if (m_words[place].role == WordRole::Ear && m_words[place - 1].is(WordRole::Label, TraceField::Stimulus)) {
                take(m_words[place]);
            }
        }
        QStringList unknown;
        for (const TitleWord& word : m_words) {
            m_title.isDoubtful |= word.isDoubtful;
            if (!take(word)) {
                unknown.append(word.text);
            }
        }
        if (!unknown.isEmpty()) {
            m_title.otherSettings.insert(AbrConditions::titleWords, unknown.join(' '));
        }
        if (m_title.stimulus.frequencyHz > 0 && !m_title.stimulus.isStated()) {
            m_title.stimulus.kind = Stimulus::Kind::Tone;
        }
        nameChirpVariant();
        return m_title;
    }

private:
    /// Keeps the first value. A second one that differs is not understood, and casts doubt on the first.
    template <class Field, class Value>
    bool state(Field& field, const Value& value, const Field& unstated = Field()) {
        const bool fits = field == unstated || field == value;
        field = fits ? Field(value) : field;
        m_title.isDoubtful |= !fits;
        return fits;
    }

    template <class Enum>
    bool stateEnum(Enum& field, const TitleWord& word) {
        return state(field, static_cast<Enum>(word.value));
    }

    bool takeTransducer(Transducer named) {
        Transducer& own = m_title.transducer;
        if (own == Transducer::Air && named != Transducer::Bone) {
            own = named;
        }
        return (named == Transducer::Air && own != Transducer::NotStated && own != Transducer::Bone) ||
               state(own, named);
    }

    /// A side says more than the device's number.
    bool takeChannel(const TitleWord& word) {
        if (word.role == WordRole::Side) {
            return stateEnum(m_title.channel.side, word);
        }
        return hasRole(m_words, WordRole::Side) || state(m_title.channel.number, static_cast<int>(word.number));
    }

    bool takeNumber(const TitleWord& word) {
        constexpr double mostSweeps = 1e8;
        switch (word.role) {
        case WordRole::Level:
            return state(m_title.levelDb, word.number);
        case WordRole::MaskerLevel:
            m_title.deviceSettings.insert(maskerKey, QString("%1 dB").arg(word.number));
            return true;
        case WordRole::Frequency:
            return !hasWord(m_words, WordRole::Stimulus, Stimulus::Kind::Click) &&
                   state(m_title.stimulus.frequencyHz, word.number);
        case WordRole::Rate:
            return state(m_title.rateHz, word.number);
        case WordRole::SweepCount:
            return state(m_title.sweeps, static_cast<int>(std::min(word.number, mostSweeps)));
        case WordRole::Band:
            m_title.filter = FilterBand{word.number, static_cast<double>(word.value)};
            return true;
        default:
            return false;
        }
    }

    /// Returns false for a word that is not understood.
    bool take(const TitleWord& word) {
        switch (word.role) {
        case WordRole::Ear:
            return state(m_title.ear, static_cast<Ear>(word.value), Ear::Unknown);
        case WordRole::Reference:
            return stateEnum(m_title.reference, word);
        case WordRole::Transducer:
            return takeTransducer(static_cast<Transducer>(word.value));
        case WordRole::Stimulus:
            return stateEnum(m_title.stimulus.kind, word);
        case WordRole::ChirpVariant:
            return isChirp() && (!word.is(WordRole::ChirpVariant, ChirpVariant::IChirp) ||
                                 state(m_title.stimulus.kind, Stimulus::Kind::Chirp));
        case WordRole::Polarity:
            return stateEnum(m_title.polarity, word);
        case WordRole::Species:
            return stateEnum(m_title.species, word);
        case WordRole::Side:
        case WordRole::Channel:
            return takeChannel(word);
        case WordRole::Masked:
        case WordRole::Masking:
        case WordRole::Unmasked:
            return state(m_title.masked, word.role != WordRole::Unmasked);
        case WordRole::Control:
            return state(m_title.isControl, true);
        case WordRole::Voltage:
            return state(m_title.microvoltsPerUnit, microvoltsPer(word.text));
        case WordRole::Average:
            return state(m_title.isAverage, true);
        case WordRole::Simulated:
            return state(m_title.simulated, true);
        case WordRole::Label:
            // "Ref" may mark a reference run.
            return !word.is(WordRole::Label, TraceField::Reference) || hasRole(m_words, WordRole::Reference);
        case WordRole::Hertz:
            return word.text != "k";
        case WordRole::Filler:
        case WordRole::Decibel:
        case WordRole::PerSecond:
        case WordRole::Run:
        case WordRole::Ordinal:
            return true;
        default:
            return takeNumber(word);
        }
    }

    [[nodiscard]] bool isChirp() const {
        return hasWord(m_words, WordRole::Stimulus, Stimulus::Kind::Chirp) ||
               hasWord(m_words, WordRole::ChirpVariant, ChirpVariant::IChirp);
    }

    /// That a chirp is narrow goes without saying where it has a frequency.
    void nameChirpVariant() {
        const QStringList names{"CE", "LS", "iChirp", m_title.stimulus.frequencyHz > 0 ? "" : "NB"};
        QStringList stated;
        for (int variant = 0; variant < names.size(); ++variant) {
            if (hasWord(m_words, WordRole::ChirpVariant, variant) && !names[variant].isEmpty()) {
                stated.append(names[variant]);
            }
        }
        if (m_title.stimulus.kind == Stimulus::Kind::Chirp && !stated.isEmpty()) {
            m_title.otherSettings.insert(chirpVariantKey, stated.join(' '));
        }
    }

    const TitleWords& m_words;
    TraceTitle m_title;
};

/// A masker usually follows the stimulus up and down, so its level makes no series. But where one level was tried with
/// several maskers, only the loudest stays in the series.
void keepSofterMaskersApart(std::vector<TraceTitle>& titles) {
    std::map<std::pair<QString, std::optional<double>>, std::vector<TraceTitle*>> levels;
    for (TraceTitle& title : titles) {
        if (title.deviceSettings.contains(maskerKey)) {
            levels[{seriesKey(title), title.levelDb}].push_back(&title);
        }
    }
    const auto maskerDb = [](const TraceTitle* title) {
        return title->deviceSettings[maskerKey].section(' ', 0, 0).toDouble();
    };
    for (const auto& [key, runs] : levels) {
        const double loudest = maskerDb(*std::max_element(
            runs.begin(), runs.end(), [&](const auto* a, const auto* b) { return maskerDb(a) < maskerDb(b); }));
        for (TraceTitle* run : runs) {
            if (maskerDb(run) < loudest) {
                run->otherSettings.insert(maskerKey, run->deviceSettings.take(maskerKey));
            }
        }
    }
}

/// Returns a word that is in no language.
QString madeUpWordFor(const Json& text) {
    constexpr int length = 6;
    const QString consonants = "bcdfghjkmnpqrtwz";
    QString word = "set";
    for (const char byte : QCryptographicHash::hash(toBytes(text), QCryptographicHash::Sha256).left(length)) {
        word += consonants[static_cast<unsigned char>(byte) % consonants.size()];
    }
    return word;
}

} // namespace

std::vector<TraceTitle> parseTraceTitles(const QStringList& titles) {
    std::vector<TitleWords> all;
    all.reserve(titles.size());
    for (const QString& title : titles) {
        TitleWords& words = all.emplace_back(splitTitle(title));
        bindNumbers(words);
        settleNegations(words);
    }
    settleMaskers(all);
    settleLetters(all);
    settleBareNumbers(all);
    settleControls(all);
    std::vector<TraceTitle> parsed;
    parsed.reserve(all.size());
    for (const TitleWords& words : all) {
        parsed.push_back(TitleReader(words).read());
        parsed.back().name = titles[static_cast<qsizetype>(parsed.size()) - 1];
    }
    keepSofterMaskersApart(parsed);
    return parsed;
}

TraceTitle parseTraceTitle(const QString& title) {
    return parseTraceTitles({title}).front();
}

QString titleOf(const AbrTrace& trace) {
    AbrTrace known = trace;
    QMap<QString, QString> freeText = trace.otherSettings;
    const QString variant = freeText.value(chirpVariantKey);
    if (trace.stimulus.kind == Stimulus::Kind::Chirp &&
        parseTraceTitle(variant + ' ' + trace.stimulus.key()).otherSettings.value(chirpVariantKey) == variant) {
        freeText.remove(chirpVariantKey);
    } else {
        known.otherSettings.clear();
    }
    if (trace.stimulus.kind == Stimulus::Kind::Other) {
        freeText.insert({}, std::exchange(known.stimulus, {}).otherName);
    }
    QStringList words{trace.ear == Ear::Unknown ? "trace" : ""};
    for (const TraceField field : allTraceFields) {
        words.append(fieldValue(field, known));
    }
    if (trace.filter) {
        words.append(QString("filter %1-%2 Hz").arg(trace.filter->highPassHz).arg(trace.filter->lowPassHz));
    }
    words.append(freeText.isEmpty() ? QString() : madeUpWordFor(freeText));
    return words.join(' ').simplified();
}

Stimulus parseStimulus(const QString& text) {
    return parseField(TraceField::Stimulus, text).value_or(AbrTrace()).stimulus;
}

bool isTimeTitle(const QString& title) {
    static const QRegularExpression timeWord("^(t|(time|zeit|latency|latenz|tiempo|temps|时间|時間|시간).*)$");
    const QStringList words = lettersOf(title);
    return !words.isEmpty() && (timeWord.match(words.front()).hasMatch() || millisecondsPer(title));
}

std::optional<double> timeUnitOf(const QString& title) {
    static const QRegularExpression joinedToTime("^time(?=[mu]s$)");
    for (QString word : lettersOf(title)) {
        if (const auto unit = millisecondsPer(word.remove(joinedToTime))) {
            return unit;
        }
    }
    return std::nullopt;
}

bool isPlausibleLevel(double levelDb) {
    return levelDb >= -30 && levelDb <= 140;
}

} // namespace aurium
