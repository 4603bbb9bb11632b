#include "core/abr/review.h"
#include "core/formats/abr/norms_table.h"
#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/properties.h"

#include <QStringEncoder>

namespace aurium::test {
namespace {

// Each file holds a ramp of 0.01 µV a sample at 80 dB.

QByteArray eatonPeabodyFile() {
    QByteArray file =
        ":RUN-1\tLEVEL SWEEP\tTEMP:29.50\t10/18/2017\t3:47 PM\r:SW EAR: L\tSW FREQ: 16.00\t# AVERAGES: 512\t"
        "SAMPLE (\xB5sec): 40\t\r:NOTES-\"odd\r:LEVELS:70;80;\r:DATA\r";
    for (int row = 0; row < 200; ++row) {
        file += " -0.000000\t  " + QByteArray::number(0.01 * row) + "\r\n";
    }
    return file + "\r\r";
}

QByteArray bioSigFile(const QByteArray& secondSubject = "M1") {
    QByteArray file = "SGI,Sub. ID,,Freq(Hz),Level(dB),,Samp. Per.,No. Samps.,O.S. Time,Data(nv)...,0,1,2\n";
    for (const QByteArray& start : {QByteArray("1,M1,,8000,70"), "2," + secondSubject + ",,8000,80"}) {
        file += start + ",,40.000,100,0.000,";
        for (int sample = 0; sample < 100; ++sample) {
            file += ',' + QByteArray::number(10 * sample);
        }
        file += ", \r\n";
    }
    return file;
}

QByteArray eclipseFile(double shareOfB = 0.5) {
    const auto response = [&] {
        QByteArray buffers;
        for (const auto& [name, factor] :
             {std::pair{"IPSI_A_Raw", 1.5}, {"Contra_A_Raw", 9.0}, {"IPSI_B_Raw", shareOfB}}) {
            buffers += QByteArray("<") + name + '>';
            for (int sample = 0; sample < 100; ++sample) {
                buffers += "<Value>" + QByteArray::number(factor * 2.048 * sample) + "</Value>\n";
            }
            buffers += QByteArray("</") + name + '>';
        }
        return "<Response>" + buffers + "</Response></Waveform>";
    };
    return "<?xml version='1.0'?>\n<EPxxWaveforms xmlns='urn:x'><Waveform><StimuliSide>Right</StimuliSide>"
           "<Intensity>70</Intensity><SampleRate>30000</SampleRate><Gain>80</Gain>" +
           response() +
           "<Waveform StimuliSide='Left' Intensity='80' SampleRate='25000' PrestimulusSamples='10' Gain='80'>" +
           response() + "</EPxxWaveforms>";
}

class AbrDevices : public testing::Test {
public:
    Scratch scratch;

    [[nodiscard]] Recording read(const QByteArray& bytes) const {
        return readRecording(scratch.write("export", bytes));
    }
    [[nodiscard]] QString refusal(const QByteArray& bytes) const {
        return refusalOf([&] { std::ignore = read(bytes); });
    }
};

TEST_F(AbrDevices, GiveTheirLevelsTimesAndMicrovoltsInAnyEncoding) {
    for (const QByteArray& file : {eatonPeabodyFile(), bioSigFile(), eclipseFile()}) {
        const QByteArray wide =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString::fromLatin1(file));
        for (const QByteArray& bytes : {file, wide}) {
            const Recording recording = read(bytes);
            ASSERT_EQ(recording.traces.size(), 2U) << recording.format.toStdString();
            const AbrTrace& trace = recording.traces[1];
            EXPECT_EQ(trace.levelDb, 80);
            EXPECT_NEAR(trace.sampleRateHz, 25'000, 1e-6);
            EXPECT_LT(largestError(trace.microvolts, Eigen::VectorXf::LinSpaced(100, 0, 0.99F)), 1e-5);
        }
    }
}

TEST_F(AbrDevices, KeepWhatTheirHeadersSay) {
    const Recording eaton = read(eatonPeabodyFile());
    EXPECT_EQ(std::tuple(eaton.traces[0].ear, eaton.traces[0].stimulus.key(), eaton.statedDate),
              std::tuple(Ear::Left, "16 kHz tone", QDate(2017, 10, 18)));
    EXPECT_THAT(eaton.warnings, testing::ElementsAre(says("first 100 of 200")));
    const Recording bioSig = read(bioSigFile());
    EXPECT_EQ(bioSig.statedPatient.id, "M1");
    EXPECT_THAT(exampleNorms().misfit(pickAllWaves(bioSig.traces).at(0), {}), says("laboratory"));
    const Recording eclipse = read(eclipseFile());
    EXPECT_EQ(std::pair(eclipse.traces[0].ear, eclipse.traces[1].ear), std::pair(Ear::Right, Ear::Left));
    EXPECT_NEAR(eclipse.traces[1].startMs, -0.4, 1e-9);
    EXPECT_NEAR(eclipse.traces[1].halvesMicrovolts(10, 0), 0.15, 1e-5);
    EXPECT_THAT(eclipse.warnings, testing::ElementsAre(says("not been tried on a real export")));
    const Recording halfEmpty = read(eclipseFile(0));
    EXPECT_NEAR(halfEmpty.traces[1].microvolts[10], 0.15, 1e-5);
    EXPECT_THAT(halfEmpty.warnings, testing::Contains(says("buffer of L 80 dB is empty")));
}

TEST_F(AbrDevices, NameTheirFaults) {
    EXPECT_THAT(refusal(eatonPeabodyFile().replace("  0.05\r", "  x\r")), says("export", "11", "not a number"));
    EXPECT_THAT(refusal(eatonPeabodyFile().replace("70;80;", "60;70;80;")), says("2 values", "3 levels"));
    EXPECT_THAT(refusal(bioSigFile("M2")), says("2 subjects"));
    EXPECT_THAT(refusal(eclipseFile().replace(" Gain='80'", "")), says("Gain", "missing"));
    EXPECT_THAT(refusal(eclipseFile().replace("?>", "?><!DOCTYPE a [<!ENTITY b 'c'>]>")), says("document type"));
    EXPECT_THAT(read(eclipseFile().chopped(300)).warnings, testing::Contains(says("ends early")));
    EXPECT_THAT(read(bioSigFile().chopped(44)).warnings, testing::Contains(says("90 of 100")));
}

RC_GTEST_FIXTURE_PROP(AbrDevices, ReadOrRefuseAnyDamagedFile, ()) {
    const QByteArray file = anyDamageTo(std::array{eatonPeabodyFile(), bioSigFile(), eclipseFile()}.at(anyWhole(0, 2)));
    if (refusal(file).isEmpty()) {
        for (const AbrTrace& trace : read(file).traces) {
            RC_ASSERT(trace.microvolts.allFinite() && spansResponse(trace));
        }
    }
}

TEST(NormsTable, ReadsBothLayoutsAndItsOwnCells) {
    const auto parse = [](const QByteArray& text) { return parseNormRows(parseTextTable(text, "n.csv")); };
    const std::vector<QStringList> expected{{"dB", "I", "III", "V", "I–III", "III–V", "I–V"},
                                            {"80", "", "", "5.47 (0.12)", "", "", "3.85 (0.14)"},
                                            {"30", "", "", "7.24 (0.42)", "", "", ""}};
    EXPECT_EQ(
        normCells(parse("Our norms\nLevel;Wave V (ms);V SD;I-V;I-V SD\n30;7,24;0,42;;\n80;5,47;0,12;3,85;0,14\n")),
        expected);
    EXPECT_EQ(normCells(parse("dB nHL,V,I–V\n80,5.47 (.12),3.85 ± 0.14\n30 dB,7.24 (0.42),\n")), expected);
    EXPECT_THAT(refusalOf([&] { parse("dB,V\n80,5.47\n"); }), says("n.csv", "2", "no mean and SD"));
    EXPECT_THAT(refusalOf([&] { parse("dB,V\n80,5.4 (1)\n80,5.5 (1)\n"); }), says("twice"));
}

} // namespace
} // namespace aurium::test
