#include "tests/support/eeg_files.h"

#include "core/formats/eeg/brainvision_writer.h"
#include "core/simulation/eeg_signal.h"

#include <cstring>

namespace aurium::test {
namespace {

constexpr int sampleRecords = 4;

QByteArray littleEndian(int value, int bytes) {
    QByteArray text;
    for (int byte = 0; byte < bytes; ++byte) {
        text += static_cast<char>(value >> (8 * byte));
    }
    return text;
}

QByteArray encoded(float count, const QByteArray& format) {
    if (format == "ASCII") {
        return QByteArray::number(count, 'f', 1) + ' ';
    }
    int bits = static_cast<int>(count);
    if (format == "IEEE_FLOAT_32") {
        std::memcpy(&bits, &count, sizeof bits);
    }
    return littleEndian(bits, format == "INT_16" ? 2 : 4);
}

} // namespace

Eeg sampleEeg() {
    Eeg eeg;
    eeg.sampleRateHz = 100;
    eeg.samples = 400;
    eeg.channels = {{"Fz", ChannelKind::Eeg}, {"Cz", ChannelKind::Eeg}, {"VEOG", ChannelKind::Eye}};
    eeg.events = {{50, "1"}, {150, "2"}, {300, "1"}};
    eeg.microvolts = Matrix::NullaryExpr(3, eeg.samples, [](Eigen::Index row, Eigen::Index sample) {
        return static_cast<float>(sample * (row + 3) % 41 - 20 + 10 * row) / 2;
    });
    return eeg;
}

BrainVisionFiles::BrainVisionFiles(const QByteArray& format, bool vectorised)
    : markers("Brain Vision Data Exchange Marker File, Version 1.0\r\n[Marker Infos]\r\n"
              "Mk1=New Segment,,1,1,0,20240305101500000000\r\n"
              "Mk2=Stimulus,1,51,1,0\r\nMk3=Stimulus,2,151,1,0\r\nMk4=Stimulus,1,301,1,0\r\n") {
    header =
        "Brain Vision Data Exchange Header File Version 1.0\r\n; A comment=1\r\n[Common Infos]\r\nCodepage=UTF-8\r\n"
        "DataFile=a.eeg\r\nMarkerFile=a.vmrk\r\nNumberOfChannels=3\r\nSamplingInterval=10000\r\n";
    header += vectorised ? "DataOrientation=VECTORIZED\r\nDataPoints=400\r\n" : "DataOrientation=MULTIPLEXED\r\n";
    header += format == "ASCII" ? QByteArray("DataFormat=ASCII\r\n[ASCII Infos]\r\nSkipLines=1\r\nSkipColumns=1\r\n")
                                : QByteArray("DataFormat=BINARY\r\n[Binary Infos]\r\nBinaryFormat=" + format + "\r\n");
    header +=
        "[Channel Infos]\r\nCh1=Fz,,0.5,µV\r\nCh2=Cz,,0.5,µV\r\nCh3=VEOG,,0.5,µV\r\n[Coordinates]\r\nCh1=1,45,90\r\n";

    const Matrix counts = 2 * sampleEeg().microvolts;
    const Matrix lines = vectorised ? counts : counts.transpose();
    data = format == "ASCII" ? "titles" : "";
    for (const auto& line : lines.rowwise()) {
        data += format == "ASCII" ? "\r\nname " : "";
        for (const float count : line) {
            data += encoded(count, format);
        }
    }
}

QString BrainVisionFiles::writeTo(const Scratch& scratch, const QString& stem, const QString& dataSuffix) const {
    scratch.write(stem + dataSuffix, data);
    if (!markers.isEmpty()) {
        scratch.write(stem + ".vmrk", markers);
    }
    return scratch.write(stem + ".vhdr", header);
}

EdfFile::EdfFile(bool isBdf) : sampleBytes(isBdf ? 3 : 2) {
    const Eeg eeg = sampleEeg();
    for (int row = 0; row < eeg.microvolts.rows(); ++row) {
        const Eigen::VectorXi digital = (2 * eeg.microvolts.row(row)).cast<int>();
        channels.emplace_back().label = eeg.channels[row].name.toLatin1();
        channels.back().digital = {digital.begin(), digital.end()};
    }
    if (!isBdf) {
        addAnnotations({"+0||\n+0.5|1|", "+1||\n+1.5~0.1|2|", "+2||", "+3||1|"});
        return;
    }
    variant = "24BIT";
    // Bits 16 and up are the amplifier's own state.
    channels.push_back({"Status", "Boolean", {"-1", "1", "-8388608", "8388607"}, std::vector(eeg.samples, 0x980000)});
    for (const auto& [sample, code] : eeg.events) {
        std::fill_n(channels.back().digital.begin() + sample, 3, 0x9A0000 + code.toInt());
    }
}

void EdfFile::addAnnotations(const QByteArrayList& lists) {
    channels.emplace_back().label = "EDF Annotations";
    for (QByteArray list : lists) {
        list = list.replace('|', '\x14').replace('~', '\x15').replace('\n', '\0').leftJustified(40, '\0');
        for (qsizetype byte = 0; byte < list.size(); byte += 2) {
            channels.back().digital.push_back(static_cast<uchar>(list[byte]) +
                                              256 * static_cast<uchar>(list[byte + 1]));
        }
    }
}

QByteArray EdfFile::bytes() const {
    QByteArray file = sampleBytes == 2 ? "0       " : "\377BIOSEMI";
    const auto field = [&](const QByteArray& text, int width) { file += text.leftJustified(width); };
    const auto ofEach = [&](int width, const auto& textOf) {
        for (const Signal& signal : channels) {
            field(textOf(signal), width);
        }
    };
    field(patient, 80);
    field(recording, 80);
    field(date + "10.15.00" + QByteArray::number(256 * qsizetype(channels.size() + 1)), 24);
    field(variant, 44);
    field(records, 8);
    field("1", 8);
    field(QByteArray::number(qsizetype(channels.size())), 4);
    ofEach(16, [](const Signal& signal) { return signal.label; });
    ofEach(80, [](const Signal&) { return QByteArray(); });
    ofEach(8, [](const Signal& signal) { return signal.unit; });
    for (int limit = 0; limit < 4; ++limit) {
        ofEach(8, [&](const Signal& signal) { return signal.ranges[limit]; });
    }
    ofEach(80, [](const Signal&) { return QByteArray(); });
    ofEach(8,
           [](const Signal& signal) { return QByteArray::number(qsizetype(signal.digital.size() / sampleRecords)); });
    ofEach(32, [](const Signal&) { return QByteArray(); });
    for (std::size_t record = 0; record < sampleRecords; ++record) {
        for (const Signal& signal : channels) {
            const std::size_t count = signal.digital.size() / sampleRecords;
            for (std::size_t sample = 0; sample < count; ++sample) {
                file += littleEndian(signal.digital[record * count + sample], sampleBytes);
            }
        }
    }
    return file;
}

QByteArray sampleEegTable() {
    const Eeg eeg = sampleEeg();
    QString text = "time_s,Fz,Cz,VEOG,Marker\n";
    for (Eigen::Index sample = 0; sample < eeg.samples; ++sample) {
        const auto event =
            std::find_if(eeg.events.begin(), eeg.events.end(), [&](const Event& one) { return one.sample == sample; });
        text += QString::number(1000 + static_cast<double>(sample) / 100, 'f', 3);
        for (const float value : eeg.microvolts.col(sample)) {
            text += ',' + QString::number(value);
        }
        text += ',' + (event == eeg.events.end() ? "0" : event->code) + '\n';
    }
    return text.toUtf8();
}

QString writeOddballRun(const QString& stem, std::uint64_t seed) {
    Random random = makeRandom(seed);
    writeBrainVision(simulateOddball({}, {125, 50}, random), stem, SampleStorage::Tenths, true);
    return stem + ".vhdr";
}

} // namespace aurium::test
