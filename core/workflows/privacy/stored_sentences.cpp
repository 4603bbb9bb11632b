#include "core/workflows/privacy/stored_sentences.h"

#include "core/base/messages/wordings.h"

#include <QRegularExpression>

#include <algorithm>

namespace aurium {
namespace {

struct SentenceForm {
    const char* code;
    /// Its groups are named after the placeholders: "a1", "a2" and "an".
    QRegularExpression pattern;
    qsizetype fixedLength;
};

SentenceForm formOf(const Wording& wording) {
    static const QRegularExpression placeholder(R"(%L?([\dn]))");
    const QString english = wording.pattern;
    const QStringList fixedParts = english.split(placeholder);
    QString pattern = QRegularExpression::escape(fixedParts.front());
    qsizetype next = 1;
    for (const auto& found : placeholder.globalMatch(english)) {
        pattern += "(?<a" + found.captured(1) + ">.+?)" + QRegularExpression::escape(fixedParts[next++]);
    }
    pattern.replace(QRegularExpression::escape("(s)"), "s?");
    return {wording.code, QRegularExpression(QRegularExpression::anchoredPattern(pattern)),
            fixedParts.join(QString()).size()};
}

/// The most particular comes first. Tables that came after whole sentences have no place here.
const std::vector<SentenceForm>& sentenceForms() {
    static const auto forms = [] {
        std::vector<SentenceForm> all{formOf({"quote", "“%1”"})};
        for (const auto table : {abrFileWordings, abrTableWordings, cleaningWordings, eegFileWordings, importWordings,
                                 modelWordings, verdictWordings}) {
            const Wordings wordings = table();
            std::transform(wordings.begin(), wordings.end(), std::back_inserter(all), formOf);
        }
        // "%1 %2" would cut any text into words, each of which might pass for safe.
        all.erase(
            std::remove_if(all.begin(), all.end(),
                           [](const SentenceForm& form) { return form.fixedLength < 2 || !form.pattern.isValid(); }),
            all.end());
        std::stable_sort(all.begin(), all.end(),
                         [](const auto& a, const auto& b) { return a.fixedLength > b.fixedLength; });
        return all;
    }();
    return forms;
}

} // namespace

std::optional<Message> recogniseSentence(const QString& sentence) {
    for (const SentenceForm& form : sentenceForms()) {
        const auto found = form.pattern.match(sentence);
        if (!found.hasMatch()) {
            continue;
        }
        std::vector<Message> arguments;
        for (const QChar place : QString("123456789n")) {
            if (const QString name = QString("a") + place; found.hasCaptured(name)) {
                arguments.push_back(Message::verbatim(found.captured(name)));
            }
        }
        return Message::restored(form.code, std::move(arguments));
    }
    return std::nullopt;
}

} // namespace aurium
