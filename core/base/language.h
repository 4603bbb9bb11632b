#pragma once

#include <QLocale>
#include <QStringList>

// Tr::tr() and the functions of text.h follow the language in use, which a thread can change for itself alone. So a
// report is written in one language while the window speaks another.

namespace aurium {

constexpr const char* english = "en";

/// Returns the keys of our languages: "en", "de", "ko" and "zh_CN".
QStringList languages();
/// Returns a language's name in that language, such as "Deutsch".
QString languageName(const QString& language);
/// Returns the first of the desktop's languages that we have, else English.
QString desktopLanguage();

/// Sets the language of every thread that has no LanguageScope. An unknown language stands for English.
void installLanguage(const QString& language);
QString languageInUse();
/// Returns the locale of the language in use, set to write no separators between thousands.
const QLocale& localeInUse();

/// Puts this thread, and the parallel tasks that it starts, into another language for a while.
class LanguageScope {
public:
    /// An empty `language` changes nothing.
    explicit LanguageScope(const QString& language);
    ~LanguageScope();
    Q_DISABLE_COPY_MOVE(LanguageScope)

private:
    int m_before;
};

} // namespace aurium
