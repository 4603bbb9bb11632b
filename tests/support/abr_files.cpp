#include "tests/support/abr_files.h"

#include <QList>
#include <QtEndian>

namespace aurium::test {
namespace {

constexpr int rampSamples = 100;
/// 1 September 2022, near noon in Europe.
constexpr qint64 tdtTime = 1'662'030'000;

/// `pattern` once for each sample, with the ramp in that unit in place of the @.
QByteArray rampText(const QByteArray& pattern, double unitsPerMicrovolt = 1) {
    QByteArray text;
    for (int sample = 0; sample < rampSamples; ++sample) {
        text += QByteArray(pattern).replace('@', QByteArray::number(0.01 * sample * unitsPerMicrovolt));
    }
    return text;
}

template <class Number>
void putNumber(QByteArray& bytes, qsizetype place, Number value) {
    qToLittleEndian<Number>(value, bytes.data() + place);
}

void putText(QByteArray& bytes, qsizetype place, const QByteArray& text) {
    bytes.replace(place, text.size(), text);
}

} // namespace

QByteArray eatonPeabodyFile() {
    return ":RUN-1\tLEVEL SWEEP\tTEMP:29.50\t10/18/2017\t3:47 PM\r:SW EAR: L\tSW FREQ: 16.00\t# AVERAGES: 512\t"
           "SAMPLE (\xB5sec): 40\t\r:NOTES-\"odd\r:LEVELS:70;80;\r:DATA\r" +
           rampText(" -0.000000\t  @\r\n") + rampText(" 9\t  9\r\n") + "\r\r";
}

QByteArray cfts3File() {
    QByteArray file = "[FAST ABR]\r\nPath=C:\\Data\\M1\\M1-ABR-15-1000.tsv\r\nDate=1/2/2025 11:41:48 AM\r\n"
                      "Frequency (kHz)=1\r\nLevels=70;80;\r\nAvgs=50;60;\r\n[Params]\r\n"
                      "Stimulus.Destination=Right ear\r\nStimulus.Rep rate (/sec)=77\r\n"
                      "Stimulus.Alternate Polarity=TRUE\r\nResponse.Fs (Hz)=25000\r\n[DATA]\r\n"
                      "Time (ms)\tNeural_70\tNeural_80\tCM_70\tCM_80\r\n";
    for (int sample = 0; sample < rampSamples; ++sample) {
        file += QByteArray::number(0.04 * sample) + "\t 0.5\t " + QByteArray::number(0.01 * sample) + "\t9\t9\r\n";
    }
    return file;
}

QByteArray eclipseFile(double shareOfB) {
    constexpr double countsPerMicrovolt = 204.8;
    const auto buffer = [&](const QByteArray& name, double size) {
        return QByteArray('<' + name + '>' + rampText("<Value>@</Value>\n", size * countsPerMicrovolt) + "</" + name +
                          '>');
    };
    const QByteArray end = "<PatientID>E1</PatientID><Response>" + buffer("IPSI_A_Raw", 1.5) +
                           buffer("Contra_A_Raw", 0) + buffer("IPSI_B_Raw", shareOfB) + buffer("Contra_B_Raw", 0) +
                           "</Response></Waveform>";
    return "<?xml version='1.0'?>\n<EPxxWaveforms xmlns='urn:x'><Waveform><StimuliSide>Right</StimuliSide>"
           "<Intensity>70</Intensity><SampleRate>30000</SampleRate><Gain>80</Gain>" +
           end +
           "<Waveform StimuliSide='Left' Intensity='80' SampleRate='25000' PrestimulusSamples='10' Gain='80' "
           "Date='2021-03-04' DayOfBirth='1980-01-02' Transducer='Bone' SoundLevelPrefix='HL'>"
           "<StimuliType>Burst</StimuliType><Burst><Frequency>500</Frequency></Burst><Masking>40 dB</Masking>"
           "<StimulusPolarity>Rarefaction</StimulusPolarity><StimulusRate>39.1</StimulusRate>"
           "<NumberOfMeasurements>2000</NumberOfMeasurements><HighPassHW>33 Hz 6/oct</HighPassHW>"
           "<LowPassHW>3 kHz</LowPassHW><HighPassDisplay>100Hz</HighPassDisplay><LowPassDisplay>None</LowPassDisplay>"
           "<Jewetts JewettName='V trough'><Value>85</Value></Jewetts><Jewetts "
           "JewettName='V'><Value>60</Value></Jewetts>"
           "<Quality><Recordings><ResidualNoiseValue>90nV</ResidualNoiseValue></Recordings>"
           "<Recordings><ResidualNoiseValue>40.5nV</ResidualNoiseValue></Recordings></Quality>" +
           end + "</EPxxWaveforms>";
}

QByteArray bioLogicFile() {
    QByteArray file;
    for (const QByteArray level : {"70", "80"}) {
        file += "'B1'\t'Kim'\t'Min'\t'1/2/1980'\t'F'\t'3/4/2005 9:00:00 AM'\r\n"
                "'Collected'\t'3/4/2005 9:30:00 AM'\t'1'\t'4.00'\t'100'\t'0.0'\t'0.0'\t'A1'\r\n"
                "'Right'\t'Insert Earphone (ER3)'\t'Click'\t'Alternating'\t'" +
                level + " dB HL'\t'10.9'\t'None'\r\n'Chan 1 Bank 1'\t''\t'2.5'\t''\r\n" + rampText("@\r\n");
    }
    return file.replace('\'', '"');
}

QByteArray bioSigFile(const QByteArray& secondSubject) {
    const auto row = [](const QByteArray& subject, const QByteArray& levelAndAttenuation) {
        return QByteArray(QByteArray::number(tdtTime) + ',' + subject + ",Left Ear,,8000," + levelAndAttenuation +
                          ",,1.5,-1,,40.000,100,0.000," + rampText(",@", 1000) + ", \r\n");
    };
    return "Time,Sub. ID,Sub. Ref-1,,Freq(Hz),Level(dB),Atten-A(dB),,T1(ms),T2(ms),,Samp. Per.,No. Samps.,O.S. Time,"
           "Data(nv)...,0,1,2\n" +
           row("M1", "70,20") + row(secondSubject, "80,10");
}

QByteArray tdtTextFile(const QByteArray& secondSubject) {
    const auto group = [](const QByteArray& subject, int level) {
        return QByteArray("ABR Group Header  =====\r\n   Records: 1\r\n  Subject ID: " + subject +
                          "\r\n Reference #1: Left Ear\r\n Start Time: Thu Sep 01 13:00\r\n-----\r\n"
                          " Record Number: 0\r\n Aqu. Duration: 4 ms\r\n Onset Delay: 0 ms\r\n No. Points: 100\r\n\r\n"
                          " Variables: \r\n   Freq = 8 kHz\r\n   Level = " +
                          QByteArray::number(level) + " dB\r\n   Atten-A = " + QByteArray::number(90 - level) +
                          " dB\r\n" + rampText("@\r\n", 1e-6));
    };
    return group("M1", 70) + group(secondSubject, 80);
}

QByteArray arfFile(const QByteArray& secondSubject, float gain) {
    QByteArray file(8811, 0);
    putNumber<qint16>(file, 2, 2);
    putNumber<qint16>(file, 4, 2);
    for (const int index : {0, 1}) {
        QByteArray group(626, 0);
        putNumber(group, 2, static_cast<qint16>(index));
        putNumber<qint16>(group, 4, 1);
        putText(group, 6, (index == 0 ? "M1" : secondSubject) + QByteArray("\0old", 4));
        putText(group, 22, "Left Ear");
        putNumber(group, 104, tdtTime);
        putText(group, 320, "Freq");
        putText(group, 335, "Level");
        putText(group, 350, "Atten-A");
        QByteArray record(462 + 4 * rampSamples, 0);
        putNumber<quint16>(record, 18, rampSamples);
        putNumber(record, 28, 40.0F);
        putNumber(record, 36, gain);
        putNumber(record, 62, 8000.0F);
        putNumber(record, 66, index == 0 ? 70.0F : 80.0F);
        putNumber(record, 70, index == 0 ? 20.0F : 10.0F);
        for (int sample = 0; sample < rampSamples; ++sample) {
            putNumber(record, 462 + 4 * sample, static_cast<float>(1e-8 * sample));
        }
        putNumber(file, 6 + 4 * index, static_cast<qint32>(file.size()));
        putNumber(file, 806 + 4 * index, static_cast<qint32>(file.size() + group.size()));
        file += group + record;
    }
    return file;
}

} // namespace aurium::test
