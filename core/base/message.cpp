#include "core/base/message.h"

#include "core/base/language.h"
#include "core/base/messages/wordings.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace aurium {
namespace {

/// Null for a code of a later release.
const char* patternOf(const QString& code) {
    static const auto patterns = [] {
        QHash<QString, const char*> all{{"quote", QT_TRANSLATE_NOOP("aurium::Tr", "“%1”")},
                                        {"percent", QT_TRANSLATE_NOOP("aurium::Tr", "%1%")}};
        for (const auto table : {abrFileWordings, abrTableWordings, cleaningWordings, conditionWordings,
                                 eegFileWordings, importWordings, modelWordings, recordWordings, verdictWordings}) {
            for (const Wording& wording : table()) {
                all.insert(wording.code, wording.pattern);
            }
        }
        return all;
    }();
    return patterns.value(code);
}

/// Fills all placeholders in one pass, so that a %2 in a user's text stays text.
QString filledIn(const QString& pattern, const QStringList& arguments) {
    static const QRegularExpression placeholder(R"(%L?(\d))");
    QString text;
    qsizetype done = 0;
    for (const auto& found : placeholder.globalMatch(pattern)) {
        text += pattern.mid(done, found.capturedStart() - done) + arguments.value(found.captured(1).toInt() - 1);
        done = found.capturedEnd();
    }
    return text + pattern.mid(done);
}

} // namespace

Message Message::verbatim(const QString& text) {
    Message message;
    message.m_verbatim = text;
    return message;
}

Message Message::quote(const QString& text) {
    return Message("quote", shortLine(text));
}

Message Message::number(double value, int digits) {
    return Message("number", QString::number(value, 'g', digits));
}

Message Message::fixed(std::optional<double> value, int decimals) {
    const LanguageScope stored(english);
    return Message("number", fixedText(value, decimals));
}

Message Message::percent(double share) {
    return Message("percent", fixed(100 * share, 0));
}

Message Message::list(const Messages& parts) {
    return restored("list", {parts.begin(), parts.end()});
}

Message Message::term(const std::function<QString()>& name) {
    const LanguageScope stored(english);
    return Message("term", name());
}

Message Message::restored(const QString& code, std::vector<Message> arguments) {
    Message message;
    message.m_code = code;
    message.m_arguments = std::move(arguments);
    return message;
}

QString Message::text() const {
    if (m_code.isEmpty()) {
        return m_verbatim;
    }
    const QStringList shown = Messages(m_arguments.begin(), m_arguments.end()).texts();
    if (m_code == "number") {
        return shown.value(0).replace('.', localeInUse().decimalPoint());
    }
    if (m_code == "list") {
        return shown.join(", ");
    }
    if (m_code == "term") {
        return Tr::tr(shown.value(0).toUtf8().constData());
    }
    const char* pattern = patternOf(m_code);
    if (pattern == nullptr) {
        return (QStringList{m_code} + shown).join(' ');
    }
    const int count = QLatin1String(pattern).contains(QLatin1String("%n")) ? shown.value(shown.size() - 1).toInt() : -1;
    return filledIn(Tr::tr(pattern, nullptr, count), shown);
}

bool Message::operator==(const Message& other) const {
    return m_code == other.m_code && m_arguments == other.m_arguments && m_verbatim == other.m_verbatim;
}

QStringList Messages::texts() const {
    QStringList all;
    std::transform(begin(), end(), std::back_inserter(all), std::mem_fn(&Message::text));
    return all;
}

void Messages::removeDuplicates() {
    Messages distinct;
    for (const Message& message : std::as_const(*this)) {
        if (!distinct.contains(message)) {
            distinct.append(message);
        }
    }
    *this = distinct;
}

} // namespace aurium
