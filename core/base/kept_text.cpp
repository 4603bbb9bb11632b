#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QFile>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <map>
#include <mutex>

namespace aurium {
namespace {

/// One entry of the catalogues, by which Qt finds its translations.
struct CatalogueEntry {
    QByteArray source;
    QByteArray disambiguation;
    bool counts = false;

    /// In the language in use, with %n still open.
    [[nodiscard]] QString wordingFor(int count) const {
        constexpr int several = 98'765;
        if (!counts) {
            return Tr::tr(source.constData(), disambiguation.constData());
        }
        const int shown = count == 1 ? 1 : several;
        const QRegularExpression number(QString(R"((?<![%\d])%1(?!\d))").arg(shown));
        return Tr::tr(source.constData(), disambiguation.constData(), shown).replace(number, "%n");
    }
};

/// A compiled catalogue cannot be listed, so the English one is there as XML too.
const std::vector<CatalogueEntry>& allMessages() {
    static const auto messages = [] {
        QFile file(":/i18n/aurium_en.ts");
        file.open(QIODevice::ReadOnly);
        std::vector<CatalogueEntry> all;
        for (QXmlStreamReader xml(&file); !xml.atEnd();) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"message") {
                all.push_back({{}, {}, xml.attributes().hasAttribute("numerus")});
            } else if (xml.isStartElement() && xml.name() == u"source") {
                all.back().source = xml.readElementText().toUtf8();
            } else if (xml.isStartElement() && xml.name() == u"comment") {
                all.back().disambiguation = xml.readElementText().toUtf8();
            }
        }
        return all;
    }();
    return messages;
}

const QRegularExpression& placeholder() {
    static const QRegularExpression pattern(R"(%L?(\d|n))");
    return pattern;
}

/// A message in one language, cut at its placeholders.
struct CutWording {
    const CatalogueEntry* message;
    QStringList fixedParts;
    QStringList placeholders;

    [[nodiscard]] qsizetype fixedLength() const { return fixedParts.join("").size(); }

    /// What stands in each placeholder, if the text has this wording. None reaches into the next sentence.
    [[nodiscard]] std::optional<QMap<QString, QString>> match(const QString& text) const {
        static const QRegularExpression sentenceEnd(R"([.!?] [\p{Lu}\p{Hangul}“„]|。)");
        if (!text.startsWith(fixedParts.front()) || !text.endsWith(fixedParts.back()) || text.size() < fixedLength()) {
            return std::nullopt;
        }
        QMap<QString, QString> values;
        qsizetype start = fixedParts.front().size();
        for (qsizetype index = 0; index < placeholders.size(); ++index) {
            const QString& next = fixedParts[index + 1];
            const qsizetype end =
                index + 1 == placeholders.size() ? text.size() - next.size() : text.indexOf(next, start + 1);
            const QString value = text.mid(start, end - start);
            if (end < start || value.contains(sentenceEnd) ||
                (placeholders[index] == "n" && value != QString::number(value.toInt()))) {
                return std::nullopt;
            }
            values.insert(placeholders[index], value);
            start = end + next.size();
        }
        return start == text.size() ? std::optional(values) : std::nullopt;
    }
};

/// The most particular first.
const std::vector<CutWording>& wordingsIn(const QString& language) {
    static std::mutex mutex;
    static std::map<QString, std::vector<CutWording>> byLanguage;
    const std::lock_guard lock(mutex);
    std::vector<CutWording>& wordings = byLanguage[language];
    if (wordings.empty()) {
        const LanguageScope speaking(language);
        for (const CatalogueEntry& message : allMessages()) {
            for (int count = 1; count <= (message.counts ? 2 : 1); ++count) {
                const QString text = message.wordingFor(count);
                CutWording& wording = wordings.emplace_back(CutWording{&message, text.split(placeholder()), {}});
                for (const auto& found : placeholder().globalMatch(text)) {
                    wording.placeholders.append(found.captured(1));
                }
            }
        }
        std::stable_sort(wordings.begin(), wordings.end(),
                         [](const CutWording& a, const CutWording& b) { return a.fixedLength() > b.fixedLength(); });
    }
    return wordings;
}

/// Puts text from one language into another.
class Restater {
public:
    Restater(const QString& from, const QString& to) : m_wordings(wordingsIn(from)), m_from(from), m_speaking(to) {}

    [[nodiscard]] QString restate(const QString& text) const {
        static const QRegularExpression inQuotes(R"(^[“„]([^“”]*)[”“]$)");
        static const QRegularExpression joint(R"((?<=[.!?])\s|(?<=。)\s?(?=.)|\n| · |; |, |(?<=”) )");
        if (const auto users = inQuotes.match(text); users.hasMatch()) {
            return Tr::tr("“%1”").arg(users.captured(1));
        }
        bool isNumber = false;
        m_from.toDouble(text, &isNumber);
        if (isNumber && !text.contains(m_from.groupSeparator())) {
            return QString(text).replace(m_from.decimalPoint(), localeInUse().decimalPoint());
        }
        if (const auto whole = asOneMessage(text)) {
            return *whole;
        }
        // The longest start that is one message, and else the shortest.
        std::vector<QRegularExpressionMatch> joints;
        for (const auto& found : joint.globalMatch(text)) {
            joints.push_back(found);
        }
        for (auto cut = joints.rbegin(); cut != joints.rend(); ++cut) {
            const QString start = text.left(cut->capturedStart());
            if (const auto first = cut + 1 == joints.rend() ? std::optional(restate(start)) : asOneMessage(start)) {
                return *first + (cut->capturedLength() > 0 ? cut->captured() : " ") +
                       restate(text.mid(cut->capturedEnd()));
            }
        }
        return text;
    }

private:
    [[nodiscard]] std::optional<QString> asOneMessage(const QString& text) const {
        for (const CutWording& wording : m_wordings) {
            if (const auto values = wording.match(text); values && wording.fixedLength() > 0) {
                const QString pattern = wording.message->wordingFor(values->value("n").toInt());
                QString result;
                qsizetype done = 0;
                for (const auto& found : placeholder().globalMatch(pattern)) {
                    result +=
                        pattern.mid(done, found.capturedStart() - done) + restate(values->value(found.captured(1)));
                    done = found.capturedEnd();
                }
                return result + pattern.mid(done);
            }
        }
        return std::nullopt;
    }

    const std::vector<CutWording>& m_wordings;
    QLocale m_from;
    LanguageScope m_speaking;
};

QString restated(const QString& text, const QString& from, const QString& to) {
    constexpr qsizetype longest = 1000;
    return from == to || text.isEmpty() || text.size() > longest ? text : Restater(from, to).restate(text);
}

} // namespace

QString inEnglish(const QString& text) {
    return restated(text, languageInUse(), english);
}

QString fromEnglish(const QString& text) {
    return restated(text, english, languageInUse());
}

QStringList inEnglish(QStringList texts) {
    for (QString& text : texts) {
        text = inEnglish(text);
    }
    return texts;
}

QStringList fromEnglish(QStringList texts) {
    for (QString& text : texts) {
        text = fromEnglish(text);
    }
    return texts;
}

} // namespace aurium
