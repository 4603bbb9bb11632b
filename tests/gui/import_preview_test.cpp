#include "core/formats/abr/abr_table.h"
#include "core/simulation/abr_session.h"
#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"

#include <QLineEdit>
#include <QTest>

namespace aurium::test {
namespace {

class ImportPreview : public Window {
public:
    void preview(const QStringList& titles) {
        SimulatedSession session;
        session.levelsDb.assign(titles.size(), 80);
        Random random = makeRandom(1);
        std::vector<AbrTrace> traces = simulateSession(session, SimulatedEar(), 10, random);
        for (qsizetype index = 0; index < titles.size(); ++index) {
            traces[index].name = titles[index];
        }
        window->importPaths({scratch.write("P.csv", writeAbrTable(traces))});
        settle();
    }

    void enter(const QString& field, const QString& text) {
        choose("conditionsField", field);
        type("conditionsValue", text);
        QTest::keyClick(&find<QComboBox>("conditionsValue"), Qt::Key_Return);
        settle();
    }

    std::vector<AbrTrace> stored() {
        click("confirmImport");
        settle();
        return loadPatientFile(database, "P").visits.at(0).traces();
    }
};

TEST_F(ImportPreview, SetsAConditionOfTheChosenTraces) {
    preview({"R 80", "R 60", "R 40"});
    enter("Stimulus rate", "27.7");
    find<QTableWidget>("conditionsTraces").setRangeSelected({1, 0, 2, 5}, true);
    choose("conditionsField", "Transducer");
    choose("conditionsValue", "bone conduction");
    const auto traces = stored();
    EXPECT_EQ(std::tuple(traces.at(0).transducer, traces.at(0).rateHz), std::tuple(Transducer::NotStated, 27.7));
    EXPECT_TRUE(traces.at(1).isBone() && traces.at(2).isBone());
}

TEST_F(ImportPreview, SaysWhyAValueIsRefused) {
    preview({"R 80"});
    enter("Polarity", "sideways");
    EXPECT_THAT(textIn("previewWarnings"), says("sideways", "rarefaction"));
    EXPECT_EQ(stored().at(0).polarity, Polarity::NotStated);
}

TEST_F(ImportPreview, JoinsWhatAWarningNames) {
    preview({"R 80 awake", "R 80 asleep"});
    EXPECT_THAT(textIn("previewWarnings"), says("kept apart", "awake", "asleep"));
    click("joinTraces");
    const auto traces = stored();
    EXPECT_EQ(seriesKey(traces.at(0)), seriesKey(traces.at(1)));
}

TEST_F(ImportPreview, UndoesTheLastCorrection) {
    preview({"R 80"});
    click("invertTraces");
    enter("Ear", "left");
    click("previewUndo");
    const AbrTrace trace = stored().at(0);
    EXPECT_EQ(trace.ear, Ear::Right);
    EXPECT_EQ(trace.microvolts, -readRecording(scratch.path("P.csv")).traces.at(0).microvolts);
}

} // namespace
} // namespace aurium::test
