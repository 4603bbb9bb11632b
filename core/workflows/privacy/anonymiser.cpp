#include "core/workflows/privacy/anonymiser.h"

#include "core/base/tr.h"
#include "core/workflows/privacy/stored_sentences.h"
#include "core/workflows/result_basis.h"

#include <QRegularExpression>

namespace aurium {

Anonymiser::Anonymiser(const PatientFile& file) {
    m_mentions.add(file.patient);
    m_codes = NeutralCodes(m_mentions);
    for (const Visit& visit : file.visits) {
        for (const Modality modality : {Modality::Abr, Modality::Eeg}) {
            for (const StoredRecording* recording : visit.recordingsOf(modality)) {
                m_mentions.addFileName(recording->file);
                if (!m_aliases.contains(recording->file)) {
                    m_aliases.insert(recording->file, Tr::tr("Recording %1").arg(m_aliases.size() + 1));
                }
            }
        }
    }
}

void Anonymiser::anonymise(PatientFile& file) {
    for (Visit& visit : file.visits) {
        anonymise(visit);
    }
    Patient& patient = file.patient;
    patient = {Tr::tr("Anonymous"), {}, {}, patient.sex, {}, patient.simulated};
}

void Anonymiser::anonymise(EegReview& review) {
    review.notes.resize(review.notes.size() - review.cleaningNotes().size());
    anonymiseChannels(review.analysis.layout.channels);
    for (DropLog& run : review.analysis.runs) {
        run.name = m_aliases.value(run.name, withheldText());
        anonymiseChannels(run.unrepaired);
        anonymise(run.steps);
        anonymise(run.notes);
    }
    review.notes += review.cleaningNotes();
}

QString Anonymiser::typedText(const QString& text) const {
    return m_mentions.areIn(text) ? withheldText() : text;
}

void Anonymiser::anonymise(Visit& visit) {
    std::vector<Diagnosis*> upToDate;
    for (Diagnosis& diagnosis : visit.diagnoses) {
        if (!visit.isStale(diagnosis)) {
            upToDate.push_back(&diagnosis);
        } else {
            // Without its traces' names a result cannot be held against the review, so it must match no basis.
            diagnosis.basis = "stale";
        }
    }
    for (StoredRecording& recording : visit.recordings) {
        anonymise(recording);
    }
    for (EegSet& set : visit.eegSets) {
        for (StoredRecording& run : set.runs) {
            anonymise(run);
        }
    }
    // The codes in the recordings are no change that a result should be flagged for.
    for (Diagnosis* diagnosis : upToDate) {
        diagnosis->basis = basisOf(visit.recordingsOf(diagnosis->card.data.modality()));
    }
    anonymise(visit.picked);
    anonymise(visit.review);
    for (Diagnosis& diagnosis : visit.diagnoses) {
        anonymise(diagnosis);
    }
    visit.eegSettings.reference = m_codes.forText(visit.eegSettings.reference);
    visit.details.site.clear();
    std::vector<QString*> typed{&visit.details.therapy, &visit.details.notes, &visit.conclusion.text,
                                &visit.conclusion.clinician};
    for (Norms& norms : visit.standards.norms) {
        typed.insert(typed.end(), {&norms.name, &norms.source, &norms.stimulus});
    }
    if (visit.standards.corrections) {
        typed.push_back(&visit.standards.corrections->name);
    }
    for (SignedReport& version : visit.signing.versions) {
        typed.insert(typed.end(), {&version.clinician, &version.reason, &version.account});
    }
    for (QString* text : typed) {
        *text = typedText(*text);
    }
}

void Anonymiser::anonymise(StoredRecording& recording) {
    recording.file = m_aliases.value(recording.file);
    anonymise(recording.warnings);
    for (AbrTrace& trace : recording.traces) {
        anonymiseTrace(trace);
    }
    for (LeftOutTrace& one : recording.leftOut) {
        anonymiseTrace(one.trace);
        one.reason = typedText(one.reason);
    }
    if (recording.eeg) {
        m_codes.neutralise(*recording.eeg);
    }
}

void Anonymiser::anonymise(AbrReview& review) {
    for (AbrSeries& series : review) {
        m_codes.neutralise(series);
        for (AbrTrace& control : series.controls) {
            anonymiseTrace(control);
        }
        for (AbrLevel& level : series.levels) {
            for (AbrTrace& trace : level.replicates) {
                anonymiseTrace(trace);
            }
        }
    }
}

void Anonymiser::anonymiseTrace(AbrTrace& trace) {
    // These tell no traces apart, so a code in their place would be of no use to the reader.
    trace.deviceSettings.removeIf([this](QMap<QString, QString>::iterator setting) {
        return !m_codes.letsOut(setting.key()) || !m_codes.letsOut(setting.value());
    });
    m_codes.neutralise(trace);
    trace.name = defaultTraceName(trace);
}

void Anonymiser::anonymiseChannels(QStringList& names) {
    for (QString& name : names) {
        name = m_codes.forChannel({name});
    }
}

void Anonymiser::anonymise(Diagnosis& diagnosis) {
    anonymise(diagnosis.card);
    for (EarResult& result : diagnosis.results) {
        result.verdict = result.isConclusive() ? m_codes.forText(result.verdict) : result.verdict;
        result.traces.fill(withheldText());
        anonymise(result.reasons);
        anonymise(result.notes);
        anonymiseChannels(result.explanation.channels);
    }
}

void Anonymiser::anonymise(ModelCard& card) {
    card.name = typedText(card.name);
    // A cohort is often named after a file, which may be another patient's.
    std::vector<QString*> texts{&card.data.cohort, &card.testCohort, &card.data.positive.label,
                                &card.data.negative.label};
    for (ModelCheck& check : card.checks) {
        texts.push_back(&check.cohort);
    }
    for (QString& stimulus : card.data.stimuli) {
        texts.push_back(&stimulus);
    }
    if (card.data.eeg) {
        texts.push_back(&card.data.eeg->events);
        anonymiseChannels(card.data.eeg->layout.channels);
    }
    for (QString* text : texts) {
        *text = m_codes.forText(*text);
    }
    anonymise(card.notes);
    if (card.audit) {
        anonymise(*card.audit);
    }
}

void Anonymiser::anonymise(Messages& messages) const {
    for (Message& message : messages) {
        message = safeMessage(message);
    }
}

Message Anonymiser::safeMessage(const Message& message) const {
    if (message.code().isEmpty()) {
        return safeArgument(message.text());
    }
    if (message.code() == "number") {
        return message;
    }
    // A term is Aurium's own name for something, but may quote an event's code.
    if (message.code() == "term") {
        const QString term = Messages(message.arguments().begin(), message.arguments().end()).join(' ');
        const bool quotesUnsafe = !m_codes.letsOut(term.section(u'“', 1).remove(u'”'));
        return quotesUnsafe || m_mentions.areIn(term) ? Message::verbatim(withheldText()) : message;
    }
    std::vector<Message> arguments = message.arguments();
    for (Message& argument : arguments) {
        argument = safeMessage(argument);
    }
    return Message::restored(message.code(), std::move(arguments));
}

Message Anonymiser::safeArgument(const QString& text) const {
    static const QRegularExpression count(R"(\A\d+\z)");
    if (m_aliases.contains(text)) {
        return Message::verbatim(m_aliases[text]);
    }
    if (m_codes.letsOut(text) || (text.contains(count) && !m_mentions.areIn(text))) {
        return Message::verbatim(text);
    }
    if (const auto recognised = recogniseSentence(text)) {
        return safeMessage(*recognised);
    }
    Messages parts;
    for (const QString& part : text.split(", ")) {
        const bool isKept = m_aliases.contains(part) || (m_codes.letsOut(part) && !m_mentions.areIn(text));
        parts.append(Message::verbatim(isKept ? m_aliases.value(part, part) : withheldText()));
    }
    parts.removeDuplicates();
    return Message::list(parts);
}

QString withheldText() {
    return Tr::tr("[left out, since it may name the patient]");
}

} // namespace aurium
