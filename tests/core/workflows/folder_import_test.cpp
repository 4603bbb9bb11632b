#include "core/workflows/import/import_plan.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"
#include "tests/support/packed_files.h"

#include <QFileInfo>

namespace aurium::test {
namespace {

class Folder : public testing::Test {
public:
    Scratch scratch;
    ImportOptions options;

    void add(const QString& name, const QByteArray& content = EdfFile().bytes()) const {
        makeFolder(QFileInfo(scratch.path("study/" + name)).path());
        scratch.write("study/" + name, content);
    }

    [[nodiscard]] ImportPlan plan() const { return planImport({scratch.path("study")}, options); }

    /// "patient=label" for each recording.
    [[nodiscard]] QString whoAndWhat() const {
        QStringList pairs;
        for (const auto& entry : plan().recordings) {
            pairs.append(entry.patient.id + '=' + entry.label);
        }
        return pairs.join(' ');
    }
};

TEST_F(Folder, GivesPatientsAndLabelsBySubfolderAndByPartOfTheName) {
    for (const char* name :
         {"G1-Placebo/P1/P1G1_Baseline_S1", "G1-Placebo/P1/P1G1_Therapy_S1", "G6-Control/P1/P1G6_Baseline_S1"}) {
        add(QString(name) + ".set", EeglabFile("old.fdt").bytes());
        add(QString(name) + ".fdt", EeglabFile::samples());
    }
    add("Read me.pdf", "%PDF");
    EXPECT_THAT(plan().problems, testing::IsEmpty());
    EXPECT_THAT(plan().allNotes().join(' '), says("Read me.pdf"));

    options.only = "*_baseline_*";
    options.naming = {"part1", "folder1", {"*control*=control", "*=tinnitus"}};
    EXPECT_EQ(whoAndWhat(), "P1G1=tinnitus P1G6=control");
    EXPECT_EQ(plan().recordings.at(0).cohort, "study");

    options.naming.patientFrom = "folder2";
    EXPECT_THAT(plan().allNotes().join(' '), says("“P1” occurs under several"));
    options.naming.patientFrom = "folder3";
    EXPECT_THAT(plan().problems, testing::Each(says("folder3", "folder2 (P1)")));
    EXPECT_THAT(plan().recordings, testing::IsEmpty());
}

TEST_F(Folder, WarnsOfPeopleWhoseFilesShareAName) {
    add("control/1.edf");
    add("tinnitus/1.edf");
    EXPECT_THAT(plan().allNotes().join(' '), says("“1” occurs under several"));
    options.naming = {"path", "folder1", {}};
    EXPECT_EQ(whoAndWhat(), "control-1=control tinnitus-1=tinnitus");
}

TEST_F(Folder, IsASheetIfItIsBids) {
    add("participants.tsv",
        "participant_id\tage\tsex\tgroup\tear\nsub-01\t89+\tF\tTinnitus\tboth sides\nsub-02\t20-25\t2\tn/a\tnone\n");
    add("sub-01/ses-a/eeg/sub-01_ses-a_task-activeOddball_eeg.edf");
    add("sub-01/ses-a/sub-01_ses-a_scans.tsv",
        "filename\tacq_time\neeg/sub-01_ses-a_task-activeOddball_eeg.edf\t1921-03-04T10:00:00\n");
    add("sub-01/ses-a/eeg/sub-01_ses-a_task-activeOddball_channels.tsv", "name\ttype\nFz\tHEOG\nCz\tEEG\n");
    add("sub-01/ses-a/eeg/sub-01_ses-a_task-activeOddball_events.tsv",
        "onset\tduration\ttrial_type\tvalue\n1\t0\tstandard\t11\n2.004\tn/a\tdeviant\t12\nn/a\t0\tn/a\t9\n");
    add("sub-02/eeg/sub-02_task-rest_eeg.set", EeglabFile().bytes());
    add("derivatives/sub-02/eeg/sub-02_task-rest_eeg.edf");
    EXPECT_EQ(whoAndWhat(), "sub-01=tinnitus sub-02=");

    const PlannedRecording first = plan().recordings.at(0);
    const Eeg& eeg = first.recording.eeg.value();
    EXPECT_EQ(std::tuple(first.cohort, first.date, first.patient.sex, first.recording.ageYears),
              std::tuple("study", QDate(1921, 3, 4), Sex::Female, 89));
    EXPECT_EQ(eeg.namesOf(ChannelKind::Eeg), QStringList{"Cz"});
    EXPECT_EQ(Json(eeg.events), Json(std::vector<Event>{{100, "11"}, {200, "12"}}));
    EXPECT_EQ(Json(eeg.paradigm), Json(Paradigm{{"12"}, {"11"}, Task::Active}));

    options.naming.labelFrom = "ear (BIDS)";
    EXPECT_EQ(whoAndWhat(), "sub-01=both sides sub-02=none");
}

TEST_F(Folder, StandsForAWorkbookThatListsSheetsOfAnother) {
    WorkbookFile traces;
    traces.addTable("A", zigzagTable("R 80 dB", 1));
    traces.addTable("B", zigzagTable("R 80 dB", 2));
    add("traces.xlsx", traces.bytes());
    WorkbookFile cohort;
    cohort.addTable("Legend", "label,meaning");
    cohort.addTable("2023", "patient,file,sheet,label\nA,traces.xlsx,A,tinnitus");
    cohort.addTable("2024", "patient,file,sheet,label\nB,traces.xlsx,B,control");
    add("cohort.xlsx", cohort.bytes());
    EXPECT_EQ(whoAndWhat(), "A=tinnitus B=control");
    EXPECT_EQ(plan().recordings.at(1).recording.traces.size(), 1U);
    EXPECT_THAT(plan().allNotes().join(' '), says("Legend"));
}

TEST_F(Folder, TakesTheEncodingThatItIsTold) {
    add("a.csv", zigzagTable("R 80 dB", 1));
    add("cohort.csv", "patient,file,name\nA,a.csv,\xB1\xE8\n");
    EXPECT_TRUE(plan().guessedCodePage);
    options.reading.codePage = "Windows-949";
    EXPECT_EQ(plan().recordings.at(0).patient.name, "김");
}

} // namespace
} // namespace aurium::test
