#include "core/formats/safetensors.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

namespace aurium {
namespace {

constexpr qsizetype lengthBytes = 8;
constexpr qint64 floatBytes = sizeof(float);
/// The format's own limit.
constexpr qint64 largestHeaderBytes = 100'000'000;
constexpr const char* metadataKey = "__metadata__";

std::optional<Matrix> readTensor(const QJsonObject& entry, QByteArrayView data, qint64& unclaimedBytes) {
    const QJsonArray shape = entry["shape"].toArray();
    const qint64 rows = shape.at(0).toInt(-1);
    const qint64 columns = shape.at(1).toInt(-1);
    const qint64 begin = entry["data_offsets"][0].toInteger(-1);
    const qint64 end = entry["data_offsets"][1].toInteger(-1);
    if (entry["dtype"] != "F32" || shape.size() != 2 || std::min({rows, columns, begin}) < 0 || end < begin ||
        end > data.size() || (end - begin) / floatBytes != rows * columns || end - begin > unclaimedBytes) {
        return std::nullopt;
    }
    unclaimedBytes -= end - begin;
    Matrix matrix(rows, columns);
    if (matrix.size() > 0) {
        qFromLittleEndian<float>(data.data() + begin, matrix.size(), matrix.data());
    }
    return matrix;
}

/// Empty if the bytes hold no whole header.
QByteArray headerTextOf(const QByteArray& bytes) {
    const qint64 length = bytes.size() > lengthBytes ? qFromLittleEndian<qint64>(bytes.data()) : 0;
    return length > 0 && length <= std::min<qint64>(bytes.size() - lengthBytes, largestHeaderBytes)
               ? bytes.sliced(lengthBytes, length)
               : QByteArray();
}

QMap<QString, QString> metadataIn(const QJsonObject& header) {
    const QJsonObject entries = header[metadataKey].toObject();
    QMap<QString, QString> metadata;
    for (const QString& key : entries.keys()) {
        metadata.insert(key, entries[key].toString());
    }
    return metadata;
}

} // namespace

QByteArray writeSafetensors(const Safetensors& content) {
    QJsonObject metadata;
    for (const auto& [key, value] : content.metadata.asKeyValueRange()) {
        metadata[key] = value;
    }
    QJsonObject header{{metadataKey, metadata}};
    qint64 end = 0;
    for (const auto& [name, matrix] : content.tensors) {
        const qint64 begin = std::exchange(end, end + matrix.size() * floatBytes);
        header[QString::fromStdString(name)] =
            QJsonObject{{"dtype", "F32"},
                        {"shape", QJsonArray{qint64{matrix.rows()}, qint64{matrix.cols()}}},
                        {"data_offsets", QJsonArray{begin, end}}};
    }
    QByteArray text = QJsonDocument(header).toJson(QJsonDocument::Compact);
    // Padded, so that readers which map the file find the numbers aligned.
    text.append((lengthBytes - text.size() % lengthBytes) % lengthBytes, ' ');
    QByteArray bytes(lengthBytes + text.size() + end, Qt::Uninitialized);
    qToLittleEndian<qint64>(text.size(), bytes.data());
    char* next = std::copy(text.cbegin(), text.cend(), bytes.data() + lengthBytes);
    for (const auto& [name, matrix] : content.tensors) {
        if (matrix.size() > 0) {
            qToLittleEndian<float>(matrix.data(), matrix.size(), next);
        }
        next += matrix.size() * floatBytes;
    }
    return bytes;
}

Safetensors parseSafetensors(const QByteArray& bytes, const QString& path) {
    const auto refusal = [&] {
        return FileError(path, Tr::tr("This is not an Aurium model file, or it is incomplete."),
                         Tr::tr("Choose a file that Aurium has exported, or copy it again."));
    };
    const QByteArray headerText = headerTextOf(bytes);
    const QJsonObject header = QJsonDocument::fromJson(headerText).object();
    if (header.isEmpty()) {
        throw refusal();
    }
    const QByteArrayView data = QByteArrayView(bytes).sliced(lengthBytes + headerText.size());
    qint64 unclaimedBytes = data.size();

    Safetensors content;
    for (const QString& name : header.keys()) {
        if (name == metadataKey) {
            content.metadata = metadataIn(header);
        } else if (auto matrix = readTensor(header[name].toObject(), data, unclaimedBytes)) {
            content.tensors.emplace(name.toStdString(), std::move(*matrix));
        } else {
            throw refusal();
        }
    }
    return content;
}

QMap<QString, QString> safetensorsMetadataOf(const QByteArray& start) {
    return metadataIn(QJsonDocument::fromJson(headerTextOf(start)).object());
}

} // namespace aurium
