#pragma once

#include "core/recording/recording.h"
#include "core/workflows/privacy/patient_mentions.h"

#include <QHash>

namespace aurium {

/// Replaces every text that is not known to be safe by a code such as "text-3". Equal texts get one code and others
/// another, so what was told apart still is. Codes are counted up, and so tell nothing of their texts.
class NeutralCodes {
public:
    /// A text that mentions one of those patients is replaced even if it looks safe, as the name "Low" does.
    explicit NeutralCodes(PatientMentions patients = {}) : m_patients(std::move(patients)) {}

    [[nodiscard]] bool letsOut(const QString& text) const;

    // These return the text itself if it may go out.
    QString forText(const QString& text);
    /// The code of a comment or a response says so, and is therefore not taken for a stimulus either.
    QString forEvent(const QString& code);
    /// The code says the channel's kind, and is the same for all spellings of one electrode.
    QString forChannel(const Channel& channel);

    // These follow the type's fields(), so a new text field is replaced with no change here.
    void neutralise(AbrConditions& conditions);
    /// Also clears the trace's name, on which nothing depends.
    void neutralise(AbrTrace& trace);
    void neutralise(EegHeader& eeg);

    /// Returns each code with its text, in the order in which they were given out.
    [[nodiscard]] const QList<std::pair<QString, QString>>& key() const { return m_key; }

private:
    struct FieldVisitor;

    /// Texts with the same prefix and `likeness` share a code.
    QString codeOf(const QString& prefix, const QString& likeness, const QString& text);

    PatientMentions m_patients;
    mutable QHash<QString, bool> m_verdicts;
    QHash<std::pair<QString, QString>, QString> m_codes;
    QList<std::pair<QString, QString>> m_key;
};

/// Returns a key file as CSV: each pseudonym with its patient's id, and each code with its text.
QByteArray keyFileOf(const QMap<QString, QString>& patients, const NeutralCodes& codes);

/// Throws FileError if the key would lie in the folder that is handed over. An empty path passes.
void requireKeyOutside(const QString& keyPath, const QString& folder);

} // namespace aurium
