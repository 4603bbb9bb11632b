#include "core/formats/text/text_encoding.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/formats/abr/title_words.h"

#include <QStringDecoder>
#include <uchardet.h>

#include <algorithm>
#include <memory>

namespace aurium {
namespace {

constexpr qsizetype sniffedBytes = 4096;

/// Without a byte-order mark, UTF-16 shows itself by the zero half of each digit and separator.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes) {
    const qsizetype units = std::min(bytes.size(), sniffedBytes) / 2;
    std::array<qsizetype, 2> zeros{};
    for (qsizetype index = 0; index < 2 * units; ++index) {
        zeros[index % 2] += bytes[index] == '\0' ? 1 : 0;
    }
    if (2 * std::max(zeros[0], zeros[1]) <= units) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

QByteArray codePageByLetters(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), std::min(bytes.size(), 256 * sniffedBytes));
    uchardet_data_end(detector.get());
    const QByteArray guess = QByteArray(uchardet_get_charset(detector.get())).toUpper();

    // A few accents or a µ are too little to tell Latin code pages apart, and these scripts come in runs.
    static const QByteArrayList otherScripts{"GB18030", "BIG5", "SHIFT_JIS", "EUC-JP", "EUC-KR", "WINDOWS-1251"};
    if (guess == "UHC") {
        return "Windows-949";
    }
    return otherScripts.contains(guess) ? guess : "Windows-1252";
}

/// A row of titles is too little for the statistics of letters. So the code page that yields most known words wins.
QByteArray guessCodePage(const QByteArray& bytes) {
    QByteArray foreignLines;
    for (const QByteArray& line : bytes.left(64 * sniffedBytes).split('\n')) {
        foreignLines += line.isValidUtf8() || foreignLines.size() > sniffedBytes ? QByteArray() : line + '\n';
    }
    const auto knownWordsIn = [&](const QByteArray& codePage) {
        const auto text = fromCodePage(foreignLines.left(sniffedBytes), codePage);
        return text ? countKnownForeignWords(*text) : 0;
    };
    QByteArray best = codePageByLetters(bytes);
    int most = knownWordsIn(best);
    for (const QString& other : legacyCodePages()) {
        if (const int known = knownWordsIn(other.toLatin1()); known > most) {
            best = other.toLatin1();
            most = known;
        }
    }
    return best;
}

std::optional<QStringConverter::Encoding> evidentUnicode(const QByteArray& bytes) {
    const auto marked = QStringConverter::encodingForData(bytes);
    return marked ? marked : unmarkedUtf16(bytes);
}

QString decodeBytes(const QByteArray& bytes, Messages& warnings, const QString& given) {
    if (const auto unicode = evidentUnicode(bytes)) {
        return QStringDecoder(*unicode).decode(bytes);
    }
    if (bytes.isValidUtf8()) {
        return QString::fromUtf8(bytes);
    }
    const QByteArray codePage = given.isEmpty() ? guessCodePage(bytes) : given.toLatin1();
    if (given.isEmpty()) {
        warnings.append(Message("guessed_encoding", QString::fromLatin1(codePage)));
    }
    const auto text = fromCodePage(bytes, codePage);
    return text ? *text : QString::fromLatin1(bytes);
}

bool looksBinary(QStringView text) {
    const QStringView start = text.left(sniffedBytes);
    const auto controls = std::count_if(start.begin(), start.end(),
                                        [](QChar letter) { return letter.unicode() < 0x20 && !letter.isSpace(); });
    return controls > 2 + start.size() / 50;
}

} // namespace

QStringList legacyCodePages() {
    return {"Windows-1252", "Windows-1250", "Windows-1251", "Windows-1254", "macintosh",
            "IBM850",       "Windows-949",  "GB18030",      "Big5",         "Shift_JIS"};
}

bool isUnicode(const QByteArray& bytes) {
    return evidentUnicode(bytes) || bytes.isValidUtf8();
}

QString decodeText(const QByteArray& bytes, const QString& path, Messages& warnings, const QString& codePage) {
    if (bytes.startsWith("\xD0\xCF\x11\xE0")) {
        throw FileError(path, Tr::tr("This Office file is in the old format, or has a password."),
                        Tr::tr("Save it as xlsx without a password, or as CSV."));
    }
    QString text = decodeBytes(bytes, warnings, codePage);
    if (bytes.startsWith("PK\x03\x04") || looksBinary(text)) {
        throw FileError(path, Tr::tr("This is neither text nor a format that Aurium reads."),
                        Tr::tr("Export the recording as BrainVision, EDF, BDF, GDF, EEGLAB, CSV or xlsx."));
    }
    // U+001A ends files written by DOS programs.
    return text.remove(QChar(0xFEFF)).remove(QChar(0x1A)).replace("\r\n", "\n").replace('\r', '\n');
}

QString TextStream::next(Messages& warnings, const QString& codePage) {
    QByteArray bytes = m_file.read(pieceBytes);
    if (!std::exchange(m_started, true)) {
        if (const auto unicode = evidentUnicode(bytes); unicode && *unicode != QStringConverter::Utf8) {
            m_wideDecoder.emplace(*unicode);
        }
    }
    // In every encoding that is left, a line end is a byte of its own.
    bytes = m_rest + (m_wideDecoder ? QString(m_wideDecoder->decode(bytes)).toUtf8() : bytes);
    qsizetype end = bytes.lastIndexOf('\n');
    end = end < 0 ? bytes.lastIndexOf('\r') : end;
    end = m_file.atEnd() || end < 0 ? bytes.size() : end + 1;
    m_rest = bytes.sliced(end);
    return decodeText(bytes.first(end), m_file.path(), warnings, codePage);
}

} // namespace aurium
