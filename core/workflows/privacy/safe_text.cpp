#include "core/workflows/privacy/safe_text.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace aurium {
namespace {

/// Leave out whatever could introduce a person's details, such as "id", "born", "date" or "age".
const QSet<QString>& wordsOfTheField() {
    static const QStringList words =
        QString(
            // Labels and tasks
            "tinnitus control controls healthy normal abnormal hearing loss hyperacusis case cases patient patients "
            "group "
            "chronic acute mild moderate severe profound unilateral bilateral positive negative pre post before after "
            "sham placebo treatment therapy exposed unexposed responder inconclusive simulated demonstration cohort "
            "active "
            "passive rest resting oddball task kontrolle gesund 耳鸣 对照 正常 健康 이명 대조 대조군 정상 "
            // Events
            "stimulus stimuli stim target targets nontarget standard standards std deviant deviants dev novel rare "
            "frequent "
            "distractor response resp button press key correct incorrect error hit miss cue fixation feedback trial "
            "block "
            "run session start stop end begin pause resume onset offset new segment boundary edge sync comment event "
            "events "
            "marker trigger trig status code condition eyes eye open opened closed close blink movement artifact "
            "artefact "
            "artifacts bad impedance dc correction recording baseline silence sound beep omission gap square rt ignore "
            // Channels
            "eeg eog heog veog heo veo leog reog loc roc ecg ekg emg exg aux misc erg ergo gsr eda temp plet photic "
            "acc gyro "
            "sti ref reference le ar av avg average car cms drl gnd ground ch chan channel channels mastoid nose "
            "vertex "
            "flat noisy clipped "
            // ABR conditions and settings
            "abr left right both l r i ii iii iv v vi vii ear ipsi contra ipsilateral contralateral binaural click "
            "clicks "
            "tone tones toneburst burst pip chirp ichirp ce nb ls noise speech da ba ga air bone ac bc insert inserts "
            "headphone "
            "headphones speaker rarefaction condensation alternating alt cond polarity phase mask masked masker "
            "masking "
            "unmasked level intensity rate frequency freq duration dur rise fall plateau ramp cycles window envelope "
            "blackman "
            "hanning rectangular linear cosine sweeps gain amp filter notch high low pass band highpass lowpass "
            "mode type "
            "montage invert inverted quality value fmp fsp residual rejected rejection sampling delay time title trace "
            "wave "
            "peak trough summed merged repeat replicate clamped sheet "
            // Units and small words
            "db hl nhl ehl sl spl pespl hz khz s ms us µs μs uv µv μv mv nv kohm on off yes no true false none all not "
            "non and "
            "or of to at with without")
            .split(' ');
    static const QSet<QString> set(words.begin(), words.end());
    return set;
}

/// An electrode of the 10-5 system, or a letter with a small number.
constexpr const char* markerOrElectrode =
    R"((?:n|i|o|oi|t|c|[af]?f|a?fp|f[fct]?[ct]|[ct]?[ctp]?p|p?po|poo)(?:z|\d{1,2}h?)|[a-z] {0,3}\d{1,3})";

bool isWordOfTheField(const QString& word) {
    static const QRegularExpression camelHump(R"((?<=\p{Ll})(?=\p{Lu}))");
    const auto isKnown = [](const QString& part) { return wordsOfTheField().contains(part.toLower()); };
    const QStringList parts = word.split(camelHump);
    return isKnown(word) || std::all_of(parts.begin(), parts.end(), isKnown);
}

bool hasOnlySafeWords(QString text) {
    static const QRegularExpression form(
        QString(R"((?<!\p{L})(?:0x[\da-f]{1,4}|%1)(?![\p{L}\d]))").arg(markerOrElectrode),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression noLetters(R"(\P{L}+)");
    QStringList others = text.replace(form, " ").split(noLetters, Qt::SkipEmptyParts);
    others.removeIf(isWordOfTheField);
    // One letter is a group's name, but two may be initials, and with a long number it is an id.
    static const QRegularExpression letter(R"(\A[A-Za-z]\z)");
    static const QRegularExpression longNumber(R"(\d{4})");
    return others.isEmpty() || (others.join(' ').contains(letter) && !text.contains(longNumber));
}

bool hasOnlySafeNumbers(QString text) {
    // Trigger codes have 16 bits. A longer number passes only if it is round, as a gain is.
    static const QRegularExpression tooLong(R"((?<!\d)(?!\d{1,2}00000*(?!\d))\d{6,})");
    static const QRegularExpression quantity(R"((?<![\d.,])\d+(?:[.,]\d+)? ?(?:db|k?hz|[mµμu]s|[µμu]v)(?!\p{L}))",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression threeNumbers(R"(\d\D+\d+\D+\d)");
    return !text.contains(tooLong) && !text.remove(quantity).contains(threeNumbers);
}

} // namespace

bool isSafeText(const QString& text) {
    static const QRegularExpression plainLine(R"(\A[\p{L}\d _+\-./:,;()#=%<>*'±]{0,80}\z)");
    return text.contains(plainLine) && hasOnlySafeWords(text) && hasOnlySafeNumbers(text);
}

bool isMarkerOrElectrode(const QString& text) {
    static const QRegularExpression whole(QRegularExpression::anchoredPattern(markerOrElectrode),
                                          QRegularExpression::CaseInsensitiveOption);
    return text.contains(whole);
}

} // namespace aurium
