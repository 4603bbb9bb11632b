#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"
#include "tests/support/packed_files.h"
#include "tests/support/properties.h"

#include <QStringEncoder>

// What every EEG reader must do, in every layout of its format.

namespace aurium::test {
namespace {

struct EegLayout {
    const char* name;
    const char* format;
    /// Returns the file to open, and the one that holds the samples.
    std::function<std::pair<QString, QString>(const Scratch&)> write;
    /// Of events, after the samples.
    int trailingBytes = 0;
};

EegLayout brainVision(const char* name, const BrainVisionFiles& files) {
    return {name, "brainvision",
            [files](const Scratch& scratch) { return std::pair(files.writeTo(scratch), scratch.path("a.eeg")); }};
}

/// Under a name that says nothing of its format.
EegLayout oneFile(const char* name, const char* format, const QByteArray& bytes, int trailingBytes = 0) {
    return {name, format,
            [bytes](const Scratch& scratch) { return std::pair(scratch.write("a.rec", bytes), scratch.path("a.rec")); },
            trailingBytes};
}

std::vector<EegLayout> eegLayouts() {
    BrainVisionFiles commas("ASCII");
    commas.data.replace('.', ',');
    return {
        brainVision("Int16", BrainVisionFiles()),
        brainVision("Int32", BrainVisionFiles("INT_32")),
        brainVision("Float", BrainVisionFiles("IEEE_FLOAT_32")),
        brainVision("Vectorised", BrainVisionFiles("INT_16", true)),
        brainVision("Text", BrainVisionFiles("ASCII")),
        brainVision("VectorisedText", BrainVisionFiles("ASCII", true)),
        brainVision("TextWithCommas", commas),
        oneFile("Edf", "edf", EdfFile().bytes()),
        oneFile("Bdf", "bdf", EdfFile(true).bytes()),
        oneFile("Gdf", "gdf", sampleGdf(), 26),
        {"Eeglab", "eeglab",
         [](const Scratch& scratch) {
             return std::pair(scratch.write("a.set", EeglabFile("a.fdt").bytes()),
                              scratch.write("a.fdt", EeglabFile::samples()));
         }},
        oneFile("Table", "eeg-table", sampleEegTable()),
        oneFile("GermanTable", "eeg-table", sampleEegTable().replace(',', ';').replace('.', ',').replace('\n', "\r\n")),
        oneFile("Utf16Table", "eeg-table",
                QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)
                    .encode(QString(sampleEegTable())))};
}

class EveryEegReader : public testing::TestWithParam<EegLayout> {
public:
    Scratch scratch;
    std::pair<QString, QString> files = GetParam().write(scratch);
};

TEST_P(EveryEegReader, GivesTheSignalInMicrovoltsWithItsChannelsAndEvents) {
    const Recording recording = readRecording(files.first);
    const Eeg& eeg = recording.eeg.value();
    EXPECT_EQ(recording.format, GetParam().format);
    EXPECT_EQ(eeg.sampleRateHz, 100);
    EXPECT_EQ(eeg.samples, 400);
    EXPECT_EQ(eeg.namesOf(ChannelKind::Eeg), (QStringList{"Fz", "Cz"}));
    EXPECT_EQ(eeg.namesOf(ChannelKind::Eye), QStringList{"VEOG"});
    EXPECT_EQ(largestError(eeg.microvolts.topRows(3), sampleEeg().microvolts), 0);
    EXPECT_EQ(Json(eeg.events), Json(sampleEeg().events));
    EXPECT_THAT(eeg.segmentStarts, testing::ElementsAre(0));
    EXPECT_THAT(recording.warnings + plausibilityWarnings(recording), testing::IsEmpty());
}

TEST_P(EveryEegReader, ReadsACutFileAsFarAsItGoes) {
    saveFile(files.second, contentOf(files.second).chopped(14 + GetParam().trailingBytes));
    const Recording recording = readRecording(files.first);
    const Eigen::Index samples = recording.eeg.value().samples;
    EXPECT_THAT(samples, testing::AllOf(testing::Ge(300), testing::Lt(400)));
    // The last number of a text may itself have been cut.
    EXPECT_EQ(largestError(recording.eeg->microvolts.topLeftCorner(3, samples - 1),
                           sampleEeg().microvolts.leftCols(samples - 1)),
              0);
    EXPECT_THAT(recording.warnings.join(' '), says("as far as it goes"));
}

TEST_P(EveryEegReader, RefusesAFileWithNoSamplesByName) {
    saveFile(files.second, contentOf(files.second).left(4));
    EXPECT_THAT(refusalOf([&] { readRecording(files.first); }), says(files.second));
}

TEST_P(EveryEegReader, IsReadSoundlyOrRefusedAfterAnyDamageToItsStart) {
    const QByteArray whole = contentOf(files.first);
    EXPECT_TRUE(rc::check([&] {
        saveFile(files.first, anyDamageTo(whole.left(1400)) + whole.mid(1400));
        const QString refusal = refusalOf([&] {
            const Eeg eeg = readRecording(files.first).eeg.value_or(sampleEeg());
            RC_ASSERT(eeg.microvolts.allFinite() && eeg.microvolts.cols() == eeg.samples &&
                      eeg.segmentStarts.at(0) == 0);
            for (const Event& event : eeg.events) {
                RC_ASSERT(event.sample >= 0 && event.sample < eeg.samples);
            }
        });
        RC_ASSERT(refusal.isEmpty() || refusal.contains(scratch.path("a.")));
    }));
}

INSTANTIATE_TEST_SUITE_P(Layouts, EveryEegReader, testing::ValuesIn(eegLayouts()),
                         [](const auto& one) { return one.param.name; });

} // namespace
} // namespace aurium::test
