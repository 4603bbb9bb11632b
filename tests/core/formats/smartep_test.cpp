#include "core/formats/abr/smartep.h"
#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

/// Two traces whose settings differ. The average at point n is n/1000 µV, and its halves lie 0.5 to either side.
QByteArray smartEpExport(int points = 1024) {
    QString text;
    for (const auto& [name, first, second] :
         std::vector<std::array<const char*, 3>>{{"File Name:", "A.1", "A.2"},
                                                 {"Identifier:", "007", "007"},
                                                 {"Intensity:", "80", "45"},
                                                 {"Ear:", "Right", "Left"},
                                                 {"Sweeps:", "2000", "500"},
                                                 {"Stim. Freq.:", "0", "4000"},
                                                 {"Smp. Period:", "25.0", "50.0"},
                                                 {"Zero Position:", "512", "100"}}) {
        text += QString("%1,%2,,,,,,%3,,,,,,\r\n").arg(name, first, second);
    }
    text += "Data Pnt:," + QString("Average,Average(uV),Buffer 1,Buffer 1(uV),Buffer 2,Buffer 2(uV),").repeated(2);
    for (int point = 0; point < points; ++point) {
        const double average = point / 1000.0;
        text += QString("\r\n%1,").arg(point) +
                QString("9,%1,9,%2,9,%3,").arg(average).arg(average + 0.5).arg(average - 0.5).repeated(2);
    }
    return text.toLatin1();
}

Recording readExport(const QByteArray& bytes) {
    return parseRecording(parseTextTable(bytes, "export.dat"));
}

TEST(SmartEp, GivesEachTraceItsOwnSettings) {
    const Recording recording = readExport(smartEpExport());
    EXPECT_EQ(recording.format, "smartep");
    EXPECT_EQ(recording.statedPatient.id, "007");
    EXPECT_THAT(recording.warnings, testing::IsEmpty());
    const auto settingsOf = [&](int index) {
        const AbrTrace& trace = recording.traces.at(index);
        return std::tuple(trace.ear, trace.levelDb, trace.sweeps, trace.stimulus.key(), trace.sampleRateHz,
                          trace.startMs);
    };
    EXPECT_THAT(settingsOf(0), testing::FieldsAre(Ear::Right, 80, 2000, "click", 40'000, -12.8));
    EXPECT_THAT(settingsOf(1), testing::FieldsAre(Ear::Left, 45, 500, "4 kHz tone", 20'000, -5));
}

TEST(SmartEp, SplitsAnExportOfTwoPatients) {
    const auto recordings = parseRecordings({parseTextTable(smartEpExport().replace(",,007", ",,008"), "export.dat")});
    ASSERT_EQ(recordings.size(), 2U);
    EXPECT_EQ(std::pair(recordings[1].statedPatient.id, recordings[1].traces.at(0).name),
              std::pair(QString("008"), QString("A.2")));
}

/// Whether two traces that differ only in that setting are of one series.
bool areOneSeries(const QString& name, const QString& first, const QString& second) {
    const QByteArray row = QString("%1:,%2,,,,,,%3,,,,,,\n").arg(name, first, second).toUtf8();
    const auto traces = readExport(row + smartEpExport().replace("Left", "Right").replace(",4000,", ",0,")).traces;
    return seriesKey(traces.at(0)) == seriesKey(traces.at(1));
}

TEST(SmartEp, KeepsApartTracesWhoseSettingsMayShapeTheResponse) {
    EXPECT_FALSE(areOneSeries("Channel", "1", "2"));
    EXPECT_FALSE(areOneSeries("Stim. Rate", "11.1", "91.1"));
    EXPECT_FALSE(areOneSeries("Masking", "0", "40"));
    EXPECT_FALSE(areOneSeries("High Pass", "30", "300"));
    EXPECT_FALSE(areOneSeries("Low Pass", "500", "3000"));
    EXPECT_FALSE(areOneSeries("Stim. Mode", "0", "1"));
    EXPECT_FALSE(areOneSeries("Unheard of", "a", "b"));
}

TEST(SmartEp, JoinsTracesWhoseSettingsLeaveTheResponseAlike) {
    EXPECT_TRUE(areOneSeries("Amp. Gain", "100", "200"));
    EXPECT_TRUE(areOneSeries("Artifacts", "0", "17"));
    EXPECT_TRUE(areOneSeries("Masking", "30", "40"));
    EXPECT_TRUE(areOneSeries("Low Pass", "1500", "3000"));
    EXPECT_TRUE(areOneSeries("Stim. Dur.", "100", "100.00"));
}

TEST(SmartEp, MakesConditionsOfStoredSettings) {
    AbrTrace trace;
    trace.deviceSettings = {{"Channel", "2"},        {"Stim. Rate", "37,10"}, {"Stim. Mode", "0"},
                            {"Amp. Gain", "100.00"}, {"Low Pass", "3000.00"}, {"High Pass", "100.00"},
                            {"Stim. Dur.", ""},      {"Masking", "0"}};
    takeSmartEpSettings(trace);
    const FilterBand filter = trace.filter.value_or(FilterBand());
    EXPECT_THAT(std::tuple(trace.channel.key(), trace.rateHz, trace.masked, filter.highPassHz, filter.lowPassHz),
                testing::FieldsAre("2", 37.1, false, 100, 3000));
    EXPECT_THAT(trace.otherSettings.keys(), testing::ElementsAre("Stim. Mode"));
    EXPECT_THAT(trace.deviceSettings.keys(), testing::ElementsAre("Amp. Gain"));
}

TEST(SmartEp, TakesTheMicrovoltColumns) {
    const AbrTrace trace = readExport(smartEpExport()).traces.at(1);
    EXPECT_LT(largestError(trace.microvolts, Eigen::VectorXd::LinSpaced(1024, 0, 1.023)), 1e-6);
    EXPECT_LT(largestError(trace.halvesMicrovolts.row(100), Eigen::RowVector2d(0.6, -0.4)), 1e-6);
}

TEST(SmartEp, ReadsACutFileAsFarAsItGoes) {
    const Recording recording = readExport(smartEpExport(900).chopped(20));
    EXPECT_EQ(recording.traces.at(0).microvolts.size(), 899);
    EXPECT_THAT(recording.warnings.join(' '), says("899 of 1024"));
}

TEST(SmartEp, NamesAMissingSetting) {
    EXPECT_THAT(refusalOf([] { readExport(smartEpExport().replace("Smp. Period", "Other")); }),
                says("export.dat", "Smp. Period", "again"));
}

RC_GTEST_PROP(SmartEp, IsReadOrRefusedByNameAfterAnyDamageToItsSettings, ()) {
    const QByteArray whole = smartEpExport(600);
    const QByteArray damaged = anyDamageTo(whole.left(500)) + whole.mid(500);
    const QString refusal = refusalOf([&] { RC_ASSERT(std::isfinite(readExport(damaged).traces.at(0).endMs())); });
    RC_ASSERT(refusal.isEmpty() || refusal.contains("export.dat"));
}

} // namespace
} // namespace aurium::test
