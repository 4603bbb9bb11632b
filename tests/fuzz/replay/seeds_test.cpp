#include "core/ml/inference/model_file.h"
#include "tests/fuzz/targets.h"
#include "tests/support/abr_files.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/eeg_files.h"
#include "tests/support/packed_files.h"

#include <QDir>
#include <QtEndian>

namespace aurium::test {
namespace {

QByteArray brainVisionSeed(const BrainVisionFiles& files) {
    return files.header + nextPart + files.markers + nextPart + files.data;
}

QByteArray smartEpSeed() {
    QByteArray text =
        "Identifier:,P,,,,,\nEar:,Right,,,,,\nIntensity:,80,,,,,\nSweeps:,1000,,,,,\nStim. Freq.:,0,,,,,\n"
        "Smp. Period:,100,,,,,\nZero Position:,0,,,,,\nData Pnt:,Average:,Average(uV):,B1:,B1(uV):,B2:,B2(uV):\n";
    for (int point = 0; point < 20; ++point) {
        text += QByteArray::number(point) + ",1,0.5,1,0.4,1,0.6\n";
    }
    return text;
}

QByteArrayList modelSeeds() {
    QByteArrayList seeds;
    for (const auto& [kind, modality] : {std::pair{"svm", Modality::Abr},
                                         {"trend-svm", Modality::Abr},
                                         {"xgboost", Modality::Abr},
                                         {"auto", Modality::Abr},
                                         {"eegnet", Modality::Abr},
                                         {"covariance", Modality::Eeg},
                                         {"ncsp", Modality::Eeg}}) {
        TrainingPlan plan = quickPlan(kind, modality);
        plan.isToBeSaved = true;
        TrainedModel model = evaluate(easyCohortOf(modality, 8), nullptr, plan).model;
        model.folds.resize(1);
        QByteArray file = writeModelFile(model);
        const auto length = qFromLittleEndian<qint64>(file.data());
        seeds.append(file.mid(sizeof length).insert(length, nextPart));
    }
    return seeds;
}

QMap<QString, QByteArrayList> fuzzSeeds() {
    WorkbookFile workbook;
    workbook.addSheet("A", "<row r='1'><c r='A1' t='s'><v>1</v></c><c s='1'><v>44289</v></c><c s='2'><v>7</v></c></row>"
                           "<row><c r='B2' t='inlineStr'><is><t>a</t></is></c></row><mergeCell ref='A1:A2'/>");
    QByteArray byRow = "ear,level,unit";
    for (int time = 0; time < 20; ++time) {
        byRow += ',' + QByteArray::number(0.25 * time) + " ms";
    }
    const QByteArray values = QByteArray("<Value>3</Value><Value>-4</Value>").repeated(9);
    return {
        {"abr-table",
         {zigzagTable("R 80 dB (nV)", 1), zigzagTable("80", 1.5).replace(',', ';').replace('.', ','),
          "Patient: 7\n" + zigzagTable("R 80 dB", 1),
          "patient," + byRow + "\nA,L,70,uV" + QByteArray(",1,2").repeated(10),
          byRow + "\nL,70,uV" + QByteArray(",1,2").repeated(10)}},
        {"smartep", {smartEpSeed()}},
        {"biosigrz",
         {"Sub. ID,No. Avgs,Freq(Hz),Level(dB),O.S. Time,Samp. Per.,No. Samps.,Data(uv)\nM,512,8000,80,0,200,20," +
          QByteArray(",1,2").repeated(10)}},
        {"eaton-peabody",
         {":RUN-1\t1/2/2020\t\r:SW EAR: R\tSW FREQ: 8\t# AVERAGES: 64\tSAMPLE (usec): 100\r:LEVELS:10;20;\r:DATA\r" +
          QByteArray("1\t2\r").repeated(40)}},
        {"eclipse",
         {"<EPxxWaveforms><Waveform StimuliSide='Left' Intensity='80' "
          "SampleRate='3000'><Gain>80</Gain><Response><IPSI_A_Raw>" +
              values + "</IPSI_A_Raw><IPSI_B_Raw>" + values + "</IPSI_B_Raw></Response></Waveform></EPxxWaveforms>",
          eclipseFile()}},
        {"cfts3", {cfts3File()}},
        {"tdt-arf", {arfFile("M2")}},
        {"tdt-text", {tdtTextFile("M2")}},
        {"bio-logic", {bioLogicFile()}},
        {"edf", {EdfFile().bytes(), EdfFile(true).bytes()}},
        {"eeg-table", {sampleEegTable().left(1500)}},
        {"brainvision",
         {brainVisionSeed(BrainVisionFiles()), brainVisionSeed(BrainVisionFiles("ASCII")),
          brainVisionSeed(BrainVisionFiles("IEEE_FLOAT_32", true))}},
        {"bids",
         {QByteArrayList{"participant_id\tage\tgroup\nsub-1\t40\ta",
                         "filename\tacq_time\neeg/sub-1_task-a_eeg.edf\t1900-01-01",
                         "onset\ttrial_type\tvalue\n1.5\ttarget\t2", "name\ttype\nFz\tEOG", ""}
              .join(nextPart)}},
        {"workbook", {workbook.parts.values().join(nextPart), workbook.bytes()}},
        {"cohort-sheet",
         {"patient;file;label;ear;level;date;birth_date;age;sex;task\n007;a;b;L;82,5;31/01/2024;3 Feb "
          "1980;43;F;rest\n"}},
        {"norms", {"level,I,V mean,V sd,I-V\n80,1.6 (0.1),5.5,0.2,3.9 ± 0.2\n"}},
        {"study",
         {R"({"cohorts": ["a"], "models": ["svm", "sae"], "positive": "b", "grid": {"folds": [3, 4]}, "repeats": 1, "seed": 2})"}},
        {"model", modelSeeds()},
        {"eeglab", {EeglabFile().bytes(false), EeglabFile("a.fdt").bytes() + nextPart + EeglabFile::samples()}},
        {"gdf", {sampleGdf()}}};
}

/// tests/fuzz/run has the seeds saved, as the start of each corpus.
TEST(FuzzTargets, AcceptTheirSeeds) {
    const QString corpus = qEnvironmentVariable("AURIUM_FUZZ_CORPUS");
    const auto seeds = fuzzSeeds();
    ASSERT_EQ(seeds.keys(), fuzzTargets().keys());
    for (const QString& name : seeds.keys()) {
        for (const QByteArray& seed : seeds[name]) {
            EXPECT_EQ(refusalOf([&] { fuzzTargets()[name](seed); }), "") << name.toStdString();
            if (!corpus.isEmpty()) {
                makeFolder(corpus + '/' + name);
                saveFile(corpus + '/' + name + "/seed" + QString::number(seeds[name].indexOf(seed)), seed);
            }
        }
    }
}

} // namespace
} // namespace aurium::test
