#include "core/formats/eeg/edf_header.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/eeg/eeg_checks.h"

#include <QLocale>
#include <QRegularExpression>

namespace aurium {
namespace {

constexpr qint64 edfBlockBytes = 256;

/// Hands out a header's fixed-width fields in turn.
class FieldCutter {
public:
    FieldCutter(InputFile& file, qint64 first, qint64 count) : m_path(file.path()) {
        if (first + count > file.size()) {
            throw FileError(m_path, Tr::tr("The file ends within its header."),
                            Tr::tr("Copy or export the recording again."));
        }
        m_bytes.resize(count);
        file.readAt(first, m_bytes.data(), count);
    }

    QString text(qsizetype width) {
        m_next += width;
        return edfText(m_bytes.mid(m_next - width, width).replace('\0', ' ')).trimmed();
    }

    double number(qsizetype width, const QString& meaning) {
        const QString field = text(width);
        bool valid = false;
        const double value = QString(field).replace(',', '.').toDouble(&valid);
        if (!valid || !std::isfinite(value)) {
            throw damaged(meaning, field);
        }
        return value;
    }

    qint64 whole(qsizetype width, const QString& meaning, qint64 lowest) {
        const double value = number(width, meaning);
        if (value < static_cast<double>(lowest) || value > 1e8 || value != std::floor(value)) {
            throw damaged(meaning, QString::number(value));
        }
        return static_cast<qint64>(value);
    }

private:
    [[nodiscard]] FileError damaged(const QString& meaning, const QString& field) const {
        return {m_path, Tr::tr("The header is damaged: it gives %1 as %2.").arg(meaning, quoted(field)),
                Tr::tr("Copy or export the recording again.")};
    }

    QString m_path;
    QByteArray m_bytes;
    qsizetype m_next = 0;
};

QDate spelledDate(const QString& text) {
    const QDate date = QLocale::c().toDate(text.left(4).toUpper() + text.mid(4).toLower(), "dd-MMM-yyyy");
    return date.year() >= 1900 ? date : QDate();
}

/// EDF+ has the code, sex, birth date and name, with X for what is unknown. Plain EDF has free text, which is not read.
Patient edfPatient(const QString& field) {
    QStringList parts = field.split(' ', Qt::SkipEmptyParts);
    if (parts.size() < 4 || !QStringList{"F", "M", "X"}.contains(parts[1])) {
        return {};
    }
    std::replace(parts.begin(), parts.end(), QString("X"), QString());
    // Taken for an id, an anonymiser's placeholder would merge different people.
    static const QRegularExpression placeholder(
        "^(-1|[0x?_-]+|anon.*|unknown|none|no_?(id|code)|n/?a|patient|subject)$");
    if (placeholder.match(parts[0].toLower()).hasMatch()) {
        parts[0].clear();
    }
    return {parts[0], parts[3].replace('_', ' '), spelledDate(parts[2]), parseSex(parts[1]).value_or(Sex::Unknown), {},
            false};
}

QDate edfDate(const QString& recordingField, const QString& dateField, Messages& warnings) {
    if (recordingField.startsWith("Startdate ")) {
        return spelledDate(recordingField.section(' ', 1, 1));
    }
    const int year = dateField.mid(6).toInt();
    const QDate date(year + (year < 85 ? 2000 : 1900), dateField.mid(3, 2).toInt(), dateField.left(2).toInt());
    if (!date.isValid()) {
        warnings.append(Message("no_valid_date"));
    }
    // The format's first day stands for a date that was withheld.
    return date == QDate(1985, 1, 1) ? QDate() : date;
}

void readSignalFields(FieldCutter fields, EdfHeader& header, Messages& warnings) {
    auto& channels = header.channels;
    const auto count = static_cast<qsizetype>(channels.size());
    for (auto& channel : channels) {
        channel.label = fields.text(16);
    }
    fields.text(80 * count);
    for (auto& channel : channels) {
        channel.unit = fields.text(8);
    }
    Eigen::ArrayX4d ranges(count, 4);
    for (double& limit : ranges.reshaped()) {
        limit = fields.number(8, Tr::tr("a channel's range"));
    }
    fields.text(80 * count);
    for (qsizetype index = 0; index < count; ++index) {
        EdfSignal& channel = channels[index];
        channel.samplesPerRecord = fields.whole(8, Tr::tr("the samples in a record"), 1);
        channel.firstByte = header.recordBytes;
        header.recordBytes += channel.samplesPerRecord * header.sampleBytes;

        const double gain = (ranges(index, 1) - ranges(index, 0)) / (ranges(index, 3) - ranges(index, 2));
        if (std::isnormal(gain)) {
            channel.gain = gain;
            channel.offset = ranges(index, 0) - gain * ranges(index, 2);
        } else if (!channel.isAnnotations()) {
            channel.unit = "counts";
            warnings.append(Message("empty_range", Message::quote(channel.label)));
        }
    }
}

} // namespace

bool isEdf(const QByteArray& start) {
    static const QRegularExpression dateAndTime(R"(^([\d ]{2}\D[\d ]{2}\D[\d y]{2}){2} *\d)");
    return start.startsWith("0       ") && (!start.left(edfBlockBytes).contains('\n') ||
                                            dateAndTime.match(QString::fromLatin1(start.mid(168, 24))).hasMatch());
}

bool isBdf(const QByteArray& start) {
    return start.startsWith("\xFF"
                            "BIOSEMI");
}

EdfHeader readEdfHeader(InputFile& file, Recording& recording) {
    FieldCutter fields(file, 0, edfBlockBytes);
    EdfHeader header;
    header.sampleBytes = fields.text(8) == "0" ? 2 : 3;
    recording.statedPatient = edfPatient(fields.text(80));
    const QString recordingField = fields.text(80);
    recording.statedDate = edfDate(recordingField, fields.text(8), recording.warnings);
    // The time of day; and the header's own size, which follows from the number of channels.
    fields.text(16);
    header.discontinuous = fields.text(44).mid(3, 2) == "+D";
    header.promisedRecords = fields.whole(8, Tr::tr("the number of records"), -1);
    header.recordSeconds = fields.number(8, Tr::tr("a record's length"));
    const qint64 count = fields.whole(4, Tr::tr("the number of channels"), 1);

    header.channels.resize(count);
    header.headerBytes = edfBlockBytes * (count + 1);
    readSignalFields(FieldCutter(file, edfBlockBytes, edfBlockBytes * count), header, recording.warnings);
    return header;
}

QString edfText(const QByteArray& bytes) {
    return bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
}

} // namespace aurium
