#include "core/formats/eeg/brainvision_data.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/eeg/eeg_checks.h"
#include "core/formats/eeg/growing_signal.h"

#include <QtEndian>

#include <charconv>

namespace aurium {
namespace {

FileError cutVectorised(const QString& path) {
    return {path, Tr::tr("The data is stored channel by channel, and ends before the last channel."),
            Tr::tr("Copy or export the recording again.")};
}

template <class Value>
Matrix readBinary(InputFile& file, const SampleLayout& layout, Messages& warnings, const Progress& progress) {
    constexpr auto valueBytes = static_cast<Eigen::Index>(sizeof(Value));
    const Eigen::Index channels = layout.scales.size();
    const Eigen::Index values = file.size() / valueBytes;
    const bool ragged = file.size() % (valueBytes * channels) != 0;
    const Eigen::Index promised = layout.samples > 0 ? layout.samples : values / channels + (ragged ? 1 : 0);
    Eigen::Index samples = std::min(promised, values / channels);
    if (layout.vectorised && samples < promised) {
        // With no promised length, nothing tells where one channel ends and the next begins.
        samples = layout.samples > 0 ? values - (channels - 1) * promised : 0;
        if (samples <= 0) {
            throw cutVectorised(file.path());
        }
    }
    requireEegSize(file.path(), static_cast<double>(channels), layout.sampleRateHz, static_cast<double>(samples));
    if (samples < promised) {
        warnings.append(endsEarlyWarning(samples, promised));
    }

    Matrix signal = largeMatrix(channels, samples);
    const Eigen::Index rows = layout.vectorised ? 1 : channels;
    const Eigen::Index blockLength = std::max<Eigen::Index>(65'536 / rows, 256);
    Eigen::Matrix<Value, Eigen::Dynamic, Eigen::Dynamic> block(rows, blockLength);
    for (Eigen::Index top = 0; top < channels; top += rows) {
        for (Eigen::Index first = 0; first < samples; first += blockLength) {
            progress.set(static_cast<double>(top * samples + first * rows) / static_cast<double>(signal.size()));
            const Eigen::Index count = std::min(blockLength, samples - first);
            file.readAt((top * promised + first * rows) * valueBytes, block.data(), count * rows * valueBytes);
            (layout.bigEndian ? qFromBigEndian<Value>(block.data(), count * rows, block.data())
                              : qFromLittleEndian<Value>(block.data(), count * rows, block.data()));
            for (Eigen::Index row = 0; row < rows; ++row) {
                signal.row(top + row).segment(first, count) =
                    layout.scales[top + row] * block.row(row).head(count).template cast<float>();
            }
        }
    }
    return signal;
}

/// The numbers of a line, with either decimal sign.
std::vector<float> numbersOf(QByteArray line, int skipColumns, const QString& path, int lineNumber) {
    std::replace(line.begin(), line.end(), ',', '.');
    const auto isGap = [](char letter) { return static_cast<unsigned char>(letter) <= ' ' || letter == ';'; };
    std::vector<float> numbers;
    const char* next = std::find_if_not(line.cbegin(), line.cend(), isGap);
    for (int column = 0; next != line.cend(); ++column) {
        const char* end = std::find_if(next, line.cend(), isGap);
        if (column >= skipColumns &&
            std::from_chars(next + (*next == '+' ? 1 : 0), end, numbers.emplace_back()).ptr != end) {
            throw FileError(path, lineNumber,
                            Tr::tr("%1 is not a number.").arg(quoted(QString::fromUtf8(next, end - next))),
                            Tr::tr("Export the recording again."));
        }
        next = std::find_if_not(end, line.cend(), isGap);
    }
    return numbers;
}

Matrix readText(InputFile& file, const SampleLayout& layout, Messages& warnings, const Progress& progress) {
    const Eigen::Index channels = layout.scales.size();
    std::vector<std::vector<float>> byChannel;
    GrowingSignal bySample(channels);
    bool endsMidLine = false;
    for (int line = 1; !file.atEnd(); ++line) {
        progress.set(file.fractionRead());
        const QByteArray text = file.readLine();
        auto numbers =
            line > layout.skipLines ? numbersOf(text, layout.skipColumns, file.path(), line) : std::vector<float>();
        const auto count = static_cast<Eigen::Index>(numbers.size());
        endsMidLine = !layout.vectorised && line > layout.skipLines && count < channels && !text.trimmed().isEmpty();
        if (count > 0 && layout.vectorised) {
            byChannel.push_back(std::move(numbers));
        } else if (count == channels) {
            bySample.append(numbers);
        } else if (count > 0 && !file.atEnd()) {
            throw FileError(file.path(), line, Tr::tr("There are %1 numbers for %2 channels.").arg(count).arg(channels),
                            Tr::tr("Export the recording again."));
        }
    }
    Matrix signal = bySample.take();
    Eigen::Index promised = std::max(layout.samples, signal.cols() + (endsMidLine ? 1 : 0));
    if (layout.vectorised) {
        if (static_cast<Eigen::Index>(byChannel.size()) < channels) {
            throw cutVectorised(file.path());
        }
        const auto [shortest, longest] = std::minmax_element(
            byChannel.begin(), byChannel.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
        promised = std::max(promised, static_cast<Eigen::Index>(longest->size()));
        signal.resize(channels, static_cast<Eigen::Index>(shortest->size()));
        for (Eigen::Index row = 0; row < channels; ++row) {
            signal.row(row) = Eigen::RowVectorXf::Map(byChannel[row].data(), signal.cols());
        }
    }
    requireEegSize(file.path(), static_cast<double>(channels), layout.sampleRateHz, static_cast<double>(signal.cols()));
    if (signal.cols() < promised) {
        warnings.append(endsEarlyWarning(signal.cols(), promised));
    }
    signal.array().colwise() *= layout.scales.array();
    return signal;
}

} // namespace

Matrix readBrainVisionData(const QString& path, const SampleLayout& layout, Messages& warnings,
                           const Progress& progress) {
    InputFile file(path, largestEegFileBytes);
    constexpr std::array readers{readBinary<qint16>, readBinary<quint16>, readBinary<qint32>, readBinary<float>,
                                 readText};
    return readers.at(static_cast<std::size_t>(layout.type))(file, layout, warnings, progress);
}

} // namespace aurium
