#include "core/formats/cohort/bids.h"
#include "core/formats/cohort/cohort_sheet.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QDir>

namespace aurium::test {
namespace {

class BidsFolder : public testing::Test {
public:
    Scratch scratch;

    BidsFolder() {
        scratch.write("ds/participants.tsv", "participant_id\tage\tgroup\nsub-01\t18\ta\nsub-02\t30\tb\n");
        scratch.write("ds/sub-01/ses-1/eeg/sub-01_ses-1_task-rest_eeg.edf", "0");
        scratch.write("ds/sub-01/ses-2/eeg/sub-01_ses-2_task-rest_eeg.edf", "0");
        scratch.write("ds/sub-02/eeg/sub-02_task-rest_eeg.edf", "0");
    }

    [[nodiscard]] CohortSheet sheet() const { return readCohortSheet(bidsAsSheet(scratch.path("ds"))); }
};

TEST_F(BidsFolder, IsTheSameByARelativePath) {
    const QString before = QDir::currentPath();
    for (const auto& [from, path] : {std::pair{"", "ds"}, {"ds/sub-02", "../../ds/"}, {"ds", "."}}) {
        QDir::setCurrent(scratch.path(from));
        const SheetRow last = readCohortSheet(bidsAsSheet(path)).rows.at(2);
        EXPECT_THAT(std::tuple(last.patient.id, last.label, QFile::exists(last.path)),
                    testing::FieldsAre("sub-02", "b", true))
            << path;
    }
    QDir::setCurrent(before);
}

TEST_F(BidsFolder, GivesAgesInYearsWhateverTheirUnit) {
    for (const auto& [unit, years] : {std::pair{"month", 1}, {"Weeks", 0}, {"years", 18}}) {
        scratch.write("ds/participants.json", QString(R"({"age": {"Units": "%1"}})").arg(unit).toUtf8());
        EXPECT_EQ(sheet().rows.at(0).ageYears, years) << unit;
    }
}

TEST_F(BidsFolder, GivesNoAgeInAnUnknownUnit) {
    scratch.write("ds/participants.json", R"({"age": {"Units": "decade"}})");
    EXPECT_EQ(sheet().rows.at(0).ageYears, std::nullopt);
    EXPECT_THAT(sheet().warnings, testing::Contains(says("unit of age")));
}

TEST_F(BidsFolder, DatesAVisitByItsSessionUnlessItsScanHasADate) {
    scratch.write("ds/sub-01/sub-01_sessions.tsv",
                  "session_id\tacq_time\nses-1\t2020-01-05T10:00:00\nses-2\t2020-07-05\n");
    scratch.write("ds/sub-01/ses-2/sub-01_ses-2_scans.tsv",
                  "filename\tacq_time\neeg/sub-01_ses-2_task-rest_eeg.edf\t2020-07-06T09:00:00\n");
    EXPECT_EQ(std::pair(sheet().rows.at(0).date, sheet().rows.at(1).date),
              std::pair(QDate(2020, 1, 5), QDate(2020, 7, 6)));
    EXPECT_THAT(sheet().warnings, testing::IsEmpty());
}

} // namespace
} // namespace aurium::test
