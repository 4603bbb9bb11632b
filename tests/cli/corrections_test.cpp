#include "core/formats/abr/abr_table.h"
#include "core/simulation/abr_session.h"
#include "tests/cli/command_line.h"

namespace aurium::test {
namespace {

class Correcting : public CommandLine {
public:
    /// Writes a table with a series for each pattern, whose %1 is the level, and with that threshold.
    QString table(const QString& name, const std::vector<std::pair<QString, std::optional<double>>>& series) {
        SimulatedSession session;
        session.levelsDb = {80, 60, 40, 20};
        session.runs = {Polarity::Alternating, Polarity::Alternating};
        session.noiseMicrovolts = 0.01;
        std::vector<AbrTrace> traces;
        for (const auto& [pattern, thresholdDb] : series) {
            for (AbrTrace& trace : simulateSession(session, SimulatedEar(), thresholdDb, m_random)) {
                trace.name = pattern.arg(trace.levelDb.value());
                traces.push_back(std::move(trace));
            }
        }
        return scratch.write(name, writeAbrTable(traces));
    }

    [[nodiscard]] static QString warningsIn(const Json& json) { return json["warnings"].get<QStringList>().join(' '); }

private:
    Random m_random = makeRandom(1);
};

TEST_F(Correcting, KeepsTheSeriesOfEachKindOfConditionApart) {
    const std::vector<std::pair<QString, QString>> pairs{
        {"R AC %1", "R BC %1"},          {"R %1 unmasked", "R %1 masked"},
        {"R %1 dB", "R %1 dB CE-Chirp"}, {"R %1 dB nHL", "R %1 dB peSPL"},
        {"R %1 ipsi", "R %1 contra"},    {"R %1 dB 11.1/s", "R %1 dB 77.7/s"},
        {"R 4k %1", "R 0.5k %1"},        {"OD %1", "OG %1"}};
    for (const auto& [hearing, deaf] : pairs) {
        const Json series = answer({"waves", table("a.csv", {{hearing, 10}, {deaf, std::nullopt}})})["series"];
        ASSERT_EQ(series.size(), 2U) << deaf.toStdString();
        EXPECT_NE(series[0]["threshold_db"].is_null(), series[1]["threshold_db"].is_null()) << deaf.toStdString();
    }
}

TEST_F(Correcting, SetsEveryCondition) {
    const Json trace = answer({"inspect",
                               table("a.csv", {{"%1 dB", 10}}),
                               "--ear",
                               "left",
                               "--level",
                               "-10",
                               "--level-reference",
                               "SPL",
                               "--stimulus",
                               "chirp",
                               "--frequency",
                               "2000",
                               "--transducer",
                               "bone",
                               "--unmasked",
                               "--stimulus-rate",
                               "21.1",
                               "--polarity",
                               "rarefaction",
                               "--channel",
                               "contra",
                               "--control",
                               "--species",
                               "animal"})["traces"][0];
    const Json expected{{"ear", "left"},
                        {"level_db", -10},
                        {"reference", "SPL"},
                        {"stimulus", "2 kHz chirp"},
                        {"transducer", "bone"},
                        {"masked", false},
                        {"rate_hz", 21.1},
                        {"polarity", "rarefaction"},
                        {"channel", "contralateral"},
                        {"control", true},
                        {"species", "animal"}};
    for (const auto& field : expected.items()) {
        EXPECT_EQ(trace[field.key()], field.value()) << field.key();
    }
}

TEST_F(Correcting, TakesTheTransducerFromTheStimulus) {
    answer({"import", table("air.csv", {{"R %1", 50}}), "--patient", "P", "--stimulus", "air click"});
    answer({"import", table("bone.csv", {{"R %1", 10}}), "--patient", "P", "--stimulus", "bone click"});
    const Json series = answer({"waves", "--patient", "P"})["series"];
    ASSERT_EQ(series.size(), 2U);
    EXPECT_EQ(
        Json({series[0]["transducer"], series[0]["threshold_db"], series[1]["transducer"], series[1]["stimulus"]}),
        Json({"air", 60, "bone", "click"}));
}

TEST_F(Correcting, JoinsWhatAWarningNames) {
    const QString file = table("a.csv", {{"R %1 dB awake", 10}, {"R %1 dB asleep", 10}});
    EXPECT_THAT(warningsIn(answer({"inspect", file})), says("awake", "asleep", "--join"));
    EXPECT_THAT(warningsIn(answer({"import", file})), says("awake", "asleep", "--join"));
    EXPECT_EQ(answer({"waves", file})["series"].size(), 2U);
    EXPECT_EQ(answer({"waves", file, "--join"})["series"].size(), 1U);
}

TEST_F(Correcting, TurnsARecordingOver) {
    const QString upright = table("a.csv", {{"R %1", 10}});
    std::vector<AbrTrace> traces = readRecording(upright).traces;
    for (AbrTrace& trace : traces) {
        trace.microvolts = -trace.microvolts;
    }
    const QString swapped = scratch.write("b.csv", writeAbrTable(traces));
    EXPECT_EQ(answer({"waves", swapped, "--invert"})["traces"], answer({"waves", upright})["traces"]);
}

TEST_F(Correcting, RefusesWhatItCannotUse) {
    const Outcome nonsense = run({"inspect", table("a.csv", {{"R %1", 10}}), "--polarity", "bone"});
    EXPECT_EQ(nonsense.status, 2);
    EXPECT_THAT(nonsense.errors, says("--polarity", "bone", "rarefaction"));
    EXPECT_EQ(run({"waves", "--patient", "P", "--ear", "left"}).status, 2);
}

TEST_F(Correcting, WarnsOfOptionsThatAFileHasNoUseFor) {
    EXPECT_THAT(warningsIn(answer(
                    {"waves", table("a.csv", {{"R %1", 10}}), "--rate", "5000", "--sheet", "S", "--encoding", "Big5"})),
                says("--rate", "--sheet", "--encoding"));
}

TEST_F(Correcting, AppliesToAnEegOnlyWhatCan) {
    answer({"simulate", "oddball", "-o", scratch.path("sim"), "--patients", "1", "--stimuli", "10"});
    const QStringList erp{"erp", scratch.path("sim/SIM-O1-001.vhdr"), "--target", "2", "--clean", "none"};
    const Json corrected = answer(erp + QStringList{"--unit", "nV", "--transducer", "bone"});
    EXPECT_NEAR(1000 * corrected["p300"]["amplitude_uv"].get<double>(), answer(erp)["p300"]["amplitude_uv"], 0.05);
    EXPECT_THAT(warningsIn(corrected), says("not applied", "Transducer"));
}

TEST_F(Correcting, TakesConditionsFromACohortSheet) {
    table("plain.csv", {{"R %1", 10}});
    table("tones.csv", {{"R 1k %1", 10}, {"R 4k %1", 10}});
    const Json imported =
        answer({"import", scratch.write("sheet.csv", "patient,file,stimulus,frequency,transducer,masked,rate\n"
                                                     "A,plain.csv,click,,BC,yes,21.1\n"
                                                     "B,tones.csv,,4000,earmuff,,\n")});
    const Json filled = answer({"waves", "--patient", "A"})["series"][0];
    EXPECT_EQ(Json({filled["transducer"], filled["masked"], filled["rate_hz"]}), Json({"bone", true, 21.1}));
    const Json picked = answer({"waves", "--patient", "B"})["series"];
    EXPECT_EQ(Json({picked.size(), picked[0]["stimulus"]}), Json({1, "4 kHz tone"}));
    EXPECT_THAT(warningsIn(imported), says("earmuff", "not understood", "pitch of the tinnitus"));
}

} // namespace
} // namespace aurium::test
