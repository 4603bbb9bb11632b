#pragma once

#include "core/workflows/patient_file.h"
#include "core/workflows/privacy/neutral_codes.h"

namespace aurium {

/// Takes a patient out of what a report shows. Text that came from files goes out only if it is known to be safe. What
/// the clinic has typed goes out unless it mentions the patient or one of their files.
class Anonymiser {
public:
    explicit Anonymiser(const PatientFile& file);

    /// Changes what is shown, and no finding. An EEG must have been analysed before.
    void anonymise(PatientFile& file);
    void anonymise(EegReview& review);

    /// Returns what the clinic has typed, or a note in its place.
    [[nodiscard]] QString typedText(const QString& text) const;

private:
    void anonymise(Visit& visit);
    void anonymise(StoredRecording& recording);
    void anonymise(AbrReview& review);
    void anonymise(Diagnosis& diagnosis);
    void anonymise(ModelCard& card);
    void anonymise(Messages& messages) const;
    void anonymiseTrace(AbrTrace& trace);
    void anonymiseChannels(QStringList& names);
    [[nodiscard]] Message safeMessage(const Message& message) const;
    [[nodiscard]] Message safeArgument(const QString& text) const;

    PatientMentions m_mentions;
    NeutralCodes m_codes;
    /// "Recording 1" and so on, by the file's name.
    QHash<QString, QString> m_aliases;
};

/// What stands in place of a text that an anonymous report does not print.
QString withheldText();

} // namespace aurium
