#include "core/formats/abr/device_text.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/device_settings.h"

#include <vector>

namespace aurium {

DeviceText::DeviceText(const QString& path, QString remedy) : m_path(path), m_remedy(std::move(remedy)) {
    // These programs write their system's code page, so having to guess it is no news.
    Messages guesses;
    const QString text = decodeText(readFile(path, largestTextFileBytes), path, guesses).replace(QChar::Nbsp, ' ');
    requireTableSize(path, 1, 0, 0, text.count('\n'));
    m_lines = text.split('\n');
}

qsizetype DeviceText::find(const QString& start) const {
    for (qsizetype index = 0; index < size(); ++index) {
        if (line(index).startsWith(start, Qt::CaseInsensitive)) {
            return index;
        }
    }
    return -1;
}

FileError DeviceText::refusal(const QString& cause) const {
    return {m_path, cause, m_remedy};
}

FileError DeviceText::refusal(qsizetype index, const QString& cause) const {
    return {m_path, static_cast<int>(index + 1), cause, m_remedy};
}

double DeviceText::required(const QString& value, const QString& name) const {
    if (const auto found = deviceQuantity(value)) {
        return found->value;
    }
    throw refusal(Tr::tr("The header has no number for %1.").arg(quoted(name)));
}

float DeviceText::numberIn(const QString& text, qsizetype index) const {
    if (const auto value = deviceNumber(text)) {
        return static_cast<float>(*value);
    }
    throw refusal(index, Tr::tr("%1 is not a number.").arg(quoted(text)));
}

Eigen::VectorXf DeviceText::readSamples(qsizetype& next, double count, Messages& warnings) const {
    std::vector<float> samples;
    const auto isShort = [&](std::size_t more) { return static_cast<double>(samples.size() + more) < count; };
    for (; next < size() && isShort(0); ++next) {
        // A last line that is not the last sample may have lost digits, or its exponent.
        const bool isCut = next + 1 == size() && isShort(1);
        if (!line(next).isEmpty() && !isCut) {
            samples.push_back(numberIn(line(next), next));
        }
    }
    if (isShort(0)) {
        warnings.append(Message("points_end_early", samples.size(), count));
    }
    return Eigen::VectorXf::Map(samples.data(), static_cast<Eigen::Index>(samples.size()));
}

Eigen::MatrixXf DeviceText::readRows(qsizetype first, Eigen::Index columns, Messages& warnings) const {
    std::vector<float> values;
    Eigen::Index rows = 0;
    for (qsizetype index = first; index < size(); ++index) {
        const QStringList cells = line(index).simplified().split(' ', Qt::SkipEmptyParts);
        if (cells.isEmpty()) {
            continue;
        }
        if (cells.size() < columns && index + 1 == size()) {
            warnings.append(Message("ends_within_row"));
            break;
        }
        if (cells.size() != columns) {
            throw refusal(index,
                          Tr::tr("The row has %1 values, but the header calls for %2.").arg(cells.size()).arg(columns));
        }
        ++rows;
        requireTableSize(m_path, static_cast<int>(index + 1), rows, columns, rows * columns);
        for (const QString& cell : cells) {
            values.push_back(numberIn(cell, index));
        }
    }
    return Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>::Map(values.data(), rows, columns);
}

} // namespace aurium
