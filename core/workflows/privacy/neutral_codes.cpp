#include "core/workflows/privacy/neutral_codes.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/eeg/electrodes.h"
#include "core/eeg/event_codes.h"
#include "core/formats/text/csv_writer.h"
#include "core/workflows/privacy/safe_text.h"

#include <QDir>

#include <array>

namespace aurium {
namespace {

/// Returns the whole path with its links followed and a slash at its end. It need not exist yet.
QString resolvedPath(const QString& path) {
    QFileInfo existing(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    QString rest;
    while (!existing.exists() && existing.path() != existing.filePath()) {
        rest.prepend(existing.fileName() + '/');
        existing.setFile(existing.path());
    }
    const QString start = existing.canonicalFilePath();
    return (start.endsWith('/') ? start : start + '/') + rest;
}

} // namespace

/// Walks a value. A type that it does not know, and that has no fields(), does not compile.
struct NeutralCodes::FieldVisitor {
    NeutralCodes& codes;

    template <class Member>
    void operator()(const char* /*key*/, Member& member) const {
        walk(member);
    }

    void walk(QString& text) const { text = codes.forText(text); }
    void walk(Stimulus& stimulus) const { walk(stimulus.otherName); }
    void walk(Channel& channel) const { channel.name = codes.forChannel(channel); }
    void walk(Event& event) const { event.code = codes.forEvent(event.code); }
    static void walk(RecordingChannel& /*sideAndNumber*/) {}

    /// An EEG's only lists of text are its targets and standards.
    void walk(QStringList& events) const {
        for (QString& code : events) {
            code = codes.forEvent(code);
        }
    }

    /// Under a name that is not understood, even a number may be the patient's.
    void walk(QMap<QString, QString>& settings) const {
        QMap<QString, QString> neutral;
        for (const auto& [name, value] : settings.asKeyValueRange()) {
            const QString shownName = codes.forText(name);
            neutral.insert(shownName, shownName == name ? codes.forText(value) : codes.codeOf({}, value, value));
        }
        settings = neutral;
    }

    template <class Value>
    void walk(std::optional<Value>& value) const {
        if (value) {
            walk(*value);
        }
    }

    template <class Value>
    void walk(std::vector<Value>& values) const {
        for (Value& value : values) {
            walk(value);
        }
    }

    template <class Value>
    void walk([[maybe_unused]] Value& value) const {
        if constexpr (!std::is_arithmetic_v<Value> && !std::is_enum_v<Value>) {
            Value::fields(value, *this);
        }
    }
};

bool NeutralCodes::letsOut(const QString& text) const {
    auto known = m_verdicts.find(text);
    if (known == m_verdicts.end()) {
        // P10 is an electrode even where it is also somebody's id.
        known = m_verdicts.insert(text, isMarkerOrElectrode(text) || (isSafeText(text) && !m_patients.areIn(text)));
    }
    return *known;
}

QString NeutralCodes::forText(const QString& text) {
    return letsOut(text) ? text : codeOf({}, text, text);
}

QString NeutralCodes::forEvent(const QString& code) {
    return letsOut(code) ? code : codeOf(isOtherThanStimulus(code) ? "comment-" : "", code, code);
}

QString NeutralCodes::forChannel(const Channel& channel) {
    if (letsOut(channel.name)) {
        return channel.name;
    }
    QString electrode = electrodeKey(channel.name);
    if (standardPosition(channel.name)) {
        return electrode;
    }
    const std::array prefixes{"channel-", "EOG-", "ECG-", "trigger-", "misc-"};
    return codeOf(prefixes.at(static_cast<std::size_t>(channel.kind)), electrode, channel.name);
}

void NeutralCodes::neutralise(AbrConditions& conditions) {
    FieldVisitor{*this}.walk(conditions);
}

void NeutralCodes::neutralise(AbrTrace& trace) {
    trace.name.clear();
    FieldVisitor{*this}.walk(trace);
}

void NeutralCodes::neutralise(EegHeader& eeg) {
    FieldVisitor{*this}.walk(eeg);
}

QString NeutralCodes::codeOf(const QString& prefix, const QString& likeness, const QString& text) {
    QString& code = m_codes[{prefix, likeness}];
    if (code.isEmpty()) {
        // "text" is no safe word, so no text that goes out as it is can equal a code.
        code = QString("%1text-%2").arg(prefix).arg(m_key.size() + 1);
        m_key.emplace_back(code, text);
    }
    return code;
}

QByteArray keyFileOf(const QMap<QString, QString>& patients, const NeutralCodes& codes) {
    const qsizetype columns = codes.key().isEmpty() ? 2 : 3;
    CsvWriter key;
    key.textRow(QStringList{"pseudonym", "patient", "text"}.first(columns));
    for (const auto& [pseudonym, id] : patients.asKeyValueRange()) {
        key.textRow(QStringList{pseudonym, id, {}}.first(columns));
    }
    for (const auto& [code, text] : codes.key()) {
        key.textRow({code, {}, text});
    }
    return key.bytes();
}

void requireKeyOutside(const QString& keyPath, const QString& folder) {
    if (!keyPath.isEmpty() && resolvedPath(keyPath).startsWith(resolvedPath(folder), fileNameCase)) {
        throw FileError(keyPath, Tr::tr("The key would be handed over with the cohort."),
                        Tr::tr("Save it outside the folder."));
    }
}

} // namespace aurium
