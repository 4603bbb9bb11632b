#include "core/formats/eeg/brainvision_writer.h"

#include "core/base/files.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QtEndian>

namespace aurium {
namespace {

QString asField(QString text) {
    static const QRegularExpression lineEnd("[\r\n]+");
    return text.replace(lineEnd, " ").replace(',', "\\1");
}

template <class Value, class Values>
QByteArray multiplexed(const Values& values) {
    QByteArray data(values.size() * qsizetype{sizeof(Value)}, Qt::Uninitialized);
    Eigen::Matrix<Value, Eigen::Dynamic, Eigen::Dynamic>::Map(reinterpret_cast<Value*>(data.data()), values.rows(),
                                                              values.cols()) = values.template cast<Value>();
    qToLittleEndian<Value>(data.data(), values.size(), data.data());
    return data;
}

QString markerLinesOf(const EegHeader& eeg) {
    // Each marker's type and description, and its length.
    std::multimap<Eigen::Index, std::pair<QString, Eigen::Index>> markers;
    for (const Eigen::Index start : eeg.segmentStarts) {
        markers.insert({start, {"New Segment,", 1}});
        if (eeg.samplesBeforeStimulus && start + *eeg.samplesBeforeStimulus < eeg.samples) {
            markers.insert({start + *eeg.samplesBeforeStimulus, {"Time 0,", 1}});
        }
    }
    for (const auto& [sample, code] : eeg.events) {
        markers.insert({sample, {"Stimulus," + asField(code), 1}});
    }
    for (const auto& [start, length] : eeg.badStretches) {
        markers.insert({start, {"Bad Interval,UserDefined", length}});
    }
    QString lines;
    int number = 0;
    for (const auto& [sample, marker] : markers) {
        lines += QString("Mk%1=%2,%3,%4,0\n")
                     .arg(QString::number(++number), marker.first, QString::number(sample + 1),
                          QString::number(marker.second));
    }
    return lines;
}

} // namespace

void writeBrainVision(const Eeg& eeg, const QString& stem, SampleStorage storage, bool simulated) {
    const bool floats = storage == SampleStorage::Floats;
    const QString name = QFileInfo(stem).fileName();
    const QString common = "\n\n[Common Infos]\nCodepage=UTF-8\nDataFile=" + name + ".eeg\n";
    QString header =
        "Brain Vision Data Exchange Header File Version 1.0" + common + "MarkerFile=" + name +
        QString(".vmrk\nDataFormat=BINARY\nDataOrientation=MULTIPLEXED\nNumberOfChannels=%1\nSamplingInterval=%2\n")
            .arg(eeg.channels.size())
            .arg(1e6 / eeg.sampleRateHz, 0, 'g', 17);
    if (eeg.samplesBeforeStimulus) {
        header += QString("SegmentationType=MARKERBASED\nSegmentDataPoints=%1\n").arg(eeg.segmentAt(0).length);
    }
    header +=
        QString("\n[Binary Infos]\nBinaryFormat=%1\n\n[Channel Infos]\n").arg(floats ? "IEEE_FLOAT_32" : "INT_16");
    for (std::size_t index = 0; index < eeg.channels.size(); ++index) {
        const Channel& channel = eeg.channels[index];
        header += QString("Ch%1=%2,,%3,%4\n")
                      .arg(QString::number(index + 1), asField(channel.name), floats ? "1" : "0.1",
                           channel.isVoltage() ? "µV" : "n/a");
    }
    saveFile(stem + ".eeg", floats
                                ? multiplexed<float>(eeg.microvolts)
                                : multiplexed<qint16>((10 * eeg.microvolts.array()).rint().max(-32'767).min(32'767)));
    saveFile(stem + ".vmrk", ("Brain Vision Data Exchange Marker File, Version 1.0" + common + "\n[Marker Infos]\n" +
                              markerLinesOf(eeg))
                                 .toUtf8());
    saveFile(stem + ".vhdr", (header + (simulated ? "\n[Comment]\nSimulated=yes\n" : "")).toUtf8());
}

} // namespace aurium
