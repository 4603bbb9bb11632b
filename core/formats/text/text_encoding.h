#pragma once

#include "core/base/files.h"
#include "core/base/message.h"

#include <QStringDecoder>
#include <QStringList>

#include <optional>

namespace aurium {

/// Decodes UTF-8, UTF-16, UTF-32 or a legacy code page, and makes every line end a line feed.
/// A code page that is not given is guessed, with a warning. Throws FileError for bytes that are no text.
QString decodeText(const QByteArray& bytes, const QString& path, Messages& warnings, const QString& codePage = {});

/// Those that the user can choose from, for text that is not Unicode.
QStringList legacyCodePages();

/// Returns whether the text needs no code page.
bool isUnicode(const QByteArray& bytes);

/// Decodes a file too large to hold, a piece of whole lines at a time.
class TextStream {
public:
    static constexpr qint64 pieceBytes = megabyte / 4;

    TextStream(const QString& path, qint64 limitBytes) : m_file(path, limitBytes) {}

    [[nodiscard]] const InputFile& file() const { return m_file; }
    QString next(Messages& warnings, const QString& codePage = {});

private:
    InputFile m_file;
    std::optional<QStringDecoder> m_wideDecoder;
    bool m_started = false;
    /// The beginning of a line whose end has not been read.
    QByteArray m_rest;
};

} // namespace aurium
