#include "core/formats/text/text_table.h"
#include "tests/cli/command_line.h"

#include <QDir>

namespace aurium::test {
namespace {

TEST_F(CommandLine, MarksWavesInFilesAndInAStoredPatientAlike) {
    answer({"simulate", "abr", "-o", scratch.path("sim"), "--patients", "2"});
    const Json fromFile = answer({"waves", scratch.path("sim/SIM-A1-001.csv")});
    EXPECT_FALSE(QFile::exists(scratch.path("a.db")));
    EXPECT_EQ(fromFile["thresholds_db"], Json({{"left", 70}, {"right", 70}}));
    const Json& first = fromFile["traces"][0];
    EXPECT_EQ(Json({first["name"], first["ear"], first["level_db"]}),
              Json({"R 90 dB click #1 simulated", "right", 90}));
    for (const auto& [key, ms] : {std::pair{"i_ms", 1.53}, {"iii_ms", 3.58}, {"v_ms", 5.37}}) {
        EXPECT_NEAR(first[key], ms, 0.4);
    }
    answer({"import", scratch.path("sim/cohort.csv")});
    EXPECT_EQ(answer({"waves", "--patient", "SIM-A1-001"})["traces"], fromFile["traces"]);
    answer({"measures", "--cohort", "sim", "-o", scratch.path("m.csv")});
    EXPECT_EQ(contentOf(scratch.path("m.csv")).count('\n'), 1 + 12);
    EXPECT_EQ(run({"waves"}).status, 2);
}

TEST_F(CommandLine, MarksARealEarAsItsSourceDoesAndLeavesADeafOneUnmarked) {
    SKIP_WITHOUT_REAL_DATA();
    std::map<QString, Json> traces;
    const Json normal = answer({"waves", realData("abr-marked/normal.csv")});
    for (const Json& trace : normal["traces"]) {
        traces[trace["name"].get<QString>()] = trace;
    }
    for (const TableRow& row : readTextTable(realData("abr-marked/marks.csv")).rows) {
        for (const auto& [key, column] : {std::pair{"i_ms", 2}, {"iii_ms", 3}, {"v_ms", 4}}) {
            if (row.cell(0) == "normal.csv" && !row.cell(1).contains("10 dB") && !row.cell(column).isEmpty()) {
                EXPECT_NEAR(traces[row.cell(1)][key], row.cell(column).toDouble(),
                            row.cell(1).contains("70 dB") ? 0.15 : 0.3);
            }
        }
    }
    const Json deaf = answer({"waves", realData("abr-marked/no-response.csv")})["traces"];
    EXPECT_GE(std::count_if(deaf.begin(), deaf.end(), [](const Json& trace) { return trace["v_ms"].is_null(); }), 11);
}

TEST_F(CommandLine, ProposesThresholdsNearTheRaters) {
    SKIP_WITHOUT_REAL_DATA();
    for (const auto& [patient, ratersDb] : {std::pair{"P3", 10}, {"P6", 5}}) {
        QStringList arguments{"waves"};
        for (const QFileInfo& file : QDir(realData(QString("abr-clicks/") + patient)).entryInfoList(QDir::Files)) {
            arguments.append(file.filePath());
        }
        EXPECT_NEAR(answer(arguments)["series"][0]["threshold_db"], ratersDb, 10) << patient;
    }
}

TEST_F(CommandLine, OpensEveryRealAbrExport) {
    SKIP_WITHOUT_REAL_DATA();
    for (const auto& [file, levels, loudestDb, rateHz] : {std::tuple{"ABR-136-1", 17U, 80, 25'000.0},
                                                          {"ABR-52-3", 12U, 80, 100'000.0},
                                                          {"sample_TDT_RZ.csv", 9U, 90, 1e6 / 40.96},
                                                          {"FBN_35_COCH_EXT_LEFT_12K.txt", 13U, 90, 1e6 / 31.25}}) {
        const QString path = realData(QString("formats/abr/") + file);
        const Json traces = answer({"inspect", path})["traces"];
        EXPECT_EQ(traces.size(), levels) << file;
        EXPECT_EQ(std::max(traces.front()["level_db"], traces.back()["level_db"]), loudestDb) << file;
        EXPECT_NEAR(traces[0]["sample_rate_hz"], rateHz, 0.01) << file;
        EXPECT_EQ(answer({"waves", path})["series"][0]["norms_applied"], false) << file;
    }
}

} // namespace
} // namespace aurium::test
