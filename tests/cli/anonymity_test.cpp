#include "core/store/backups.h"
#include "core/store/cohorts.h"
#include "core/workflows/diagnosis.h"
#include "core/workflows/patient_file.h"
#include "core/workflows/training.h"
#include "tests/cli/command_line.h"
#include "tests/support/cohorts.h"
#include "tests/support/system.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <set>

namespace aurium::test {
namespace {

/// A clinic with one patient whose name, id and birth date stand in every place that can hold text.
class PlantedPatient : public CommandLine {
public:
    const Patient patient{"MRN-48213", "Zofia Quenby 王芳", QDate(1961, 3, 17), Sex::Female, "Quenby 48213", false};
    const QDate day{2024, 5, 6};
    /// Each on its own, so that no check passes only because another spelling was caught beside it.
    const QStringList spellings{"Quenby",   "ZOFIA_Q",    "王芳",     "王芳님", "MRN-48213",  "48213",
                                "19610317", "1961-03-17", "17.03.61", "610317", "17 Mar 1961"};
    const QString all = spellings.join(' ');

    [[nodiscard]] Recording plantedAbr() const {
        Recording abr = easyRecording(true, 77);
        for (AbrTrace& trace : abr.traces) {
            trace.name = all;
        }
        Random random = makeRandom(1, 0);
        for (const QString& text : spellings) {
            AbrTrace trace = easyTrace(true, Ear::Left, random);
            trace.name = text;
            trace.stimulus = text == spellings.front() ? Stimulus::fromKey(text.toLower()) : trace.stimulus;
            trace.otherSettings = {{AbrConditions::titleWords, text}, {text, "48213"}};
            trace.deviceSettings = {{"Gain", text}, {text, "1"}};
            trace.deviceMarks = {{text, 5.5}};
            abr.traces.push_back(trace);
            abr.warnings += {Message("empty_buffer", text), Message("sheets_joined", Message::quote(text)),
                             Message::verbatim(text), Message::verbatim("Set at import for “" + text + "”: left.")};
        }
        abr.statedPatient = patient;
        return abr;
    }

    [[nodiscard]] Recording plantedEeg(std::uint64_t seed) const {
        Recording recording = easyEeg(true, seed);
        Eeg& eeg = *recording.eeg;
        // A flat channel is named in the cleaning's notes.
        eeg.channels.at(3).name = "Quenby";
        eeg.microvolts.row(3).setZero();
        eeg.channels.at(4) = {"EOG 王芳", ChannelKind::Eye};
        eeg.fingerprint = fingerprintOf(eeg.microvolts);
        for (Event& event : eeg.events) {
            event.code = "Zofia hears it";
        }
        for (const QString& text : spellings) {
            eeg.events.push_back({eeg.samples - 1, text});
        }
        eeg.paradigm = {{"Zofia hears it"}, {}, Task::Active};
        recording.warnings = {Message("named_file_missing", "Quenby.eeg")};
        return recording;
    }

    void store(Database& database, Key owner, const Recording& signal, const QString& file) const {
        StoredRecording recording;
        static_cast<Recording&>(recording) = signal;
        recording.file = file;
        recording.otherColumns = {{all, all}};
        const Key key = addRecording(database, owner, day, recording);
        addToCohort(database, "ward", key, file, signal.eeg ? "Quenby" : "tinnitus");
        addToCohort(database, "Quenby_Zofia", key, file, "tinnitus");
        if (signal.eeg) {
            rememberParadigm(database, recording);
        }
    }

    void plantRecord(Database& database) const {
        const PatientFile file = loadPatientFile(database, patient.id);
        const Visit& visit = file.visits.at(0);
        StoredVisit edited = static_cast<const StoredVisit&>(visit);
        edited.details.therapy = "Masker for 王芳";
        edited.details.site = "Quenby ward";
        edited.details.notes = "Born 17.3.61";
        saveVisit(database, file.patient.key, edited);
        saveVisit(database, file.patient.key, {0, day.addDays(-30), true, edited.details});
        addReviewEdits(database, visit.key, {{traceItem(visit.recordings[0].traceKeys[0]), "Mrs Quenby moved"}});
        // As an earlier release stored it.
        Diagnosis result = diagnose(database, patient.id, loadModel(database, "m"));
        result.card.data.cohort = all;
        result.results.at(0).notes = {Message::verbatim("Quenby_Zofia_1.vhdr: ICA removed 1 of 5 components."),
                                      Message::verbatim(all), Message("runs_left_out", "Quenby_Zofia_2.vhdr, Quenby")};
        addDiagnosis(database, visit.key, result);
        std::ignore = reviewEeg(database, visit.eegSets.at(0), visit.eegSettings);
    }

    void SetUp() override {
        answer({"import", writeEasyCohort(scratch.path("files"), 12), "--cohort", "ward"});
        Database database(scratch.path("a.db"));
        trainModel(database, {"ward", {}, quickPlan("svm")}, "m");
        const Key owner = addPatient(database, patient);
        store(database, owner, plantedAbr(), "MRN-48213 Quenby 19610317.csv");
        store(database, owner, plantedEeg(1), "Quenby_Zofia_1.vhdr");
        store(database, owner, plantedEeg(2), "Quenby_Zofia_2.vhdr");
        const CohortMember other = listCohort(database, "ward").members.at(0);
        addToCohort(database, "Study of Quenby", other.recording, other.file, "control");
        plantRecord(database);
    }

    /// Returns the names and the bytes of all files below the folder.
    static QByteArray everythingIn(const QString& folder) {
        QByteArray bytes;
        for (QDirIterator files(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories); files.hasNext();) {
            bytes += files.next().mid(folder.size()).toUtf8();
            bytes += contentOf(files.filePath());
        }
        return bytes;
    }

    static QStringList secretsIn(const QByteArray& bytes) {
        // Digits inside a longer number are a sample's or a hash's.
        static const QRegularExpression secret(
            R"(quenby|zofia|王芳|mrn-4|(?<![\da-f.])(48213|(19)?610317|1961|17\.0?3\.61)(?![\da-f]))",
            QRegularExpression::CaseInsensitiveOption);
        QStringList found;
        const QString text = QString::fromUtf8(bytes);
        for (const auto& match : secret.globalMatch(text)) {
            found.append(text.mid(std::max<qsizetype>(match.capturedStart() - 20, 0), 50));
        }
        return found;
    }

    [[nodiscard]] QByteArray reportText(const QStringList& options) const {
        answer(QStringList{"report", patient.id, "-o", scratch.path("r.pdf")} + options);
        return (pagesOf(scratch.path("r.pdf")).join(' ') + runLinuxTool("pdfinfo", {scratch.path("r.pdf")}).output)
            .toUtf8();
    }
};

TEST_F(PlantedPatient, IsInNoAnonymousOutputNorInTheFolderAfterErasure) {
    using testing::IsEmpty;
    answer({"sign", patient.id, "--clinician", "Dr Ash", "--conclusion", "Zofia hears well."});
    answer({"sign", patient.id, "--clinician", "Dr Ash", "--reason", "Quenby was misspelt"});
    EXPECT_GT(secretsIn(reportText({})).size(), 20);
    const QByteArray anonymous = reportText({"--anonymous"});
    EXPECT_THAT(secretsIn(anonymous), IsEmpty());
    EXPECT_THAT(QString(anonymous), says("63 years", "Recording 2: ICA removed 1 of 5 components.", "is flat"));
    EXPECT_FALSE(anonymous.contains(staleResultText().left(40).toUtf8()));

    answer({"export", "--cohort", "ward", "-o", scratch.path("export"), "--key", scratch.path("key.csv")});
    EXPECT_THAT(secretsIn(everythingIn(scratch.path("export"))), IsEmpty());
    const QString study = scratch.write("study.json", R"({"cohorts": ["ward"], "models": ["svm"]})");
    answer({"study", study, "-o", scratch.path("study"), "--prepare", "--key", scratch.path("cluster-key.csv")});
    EXPECT_THAT(secretsIn(everythingIn(scratch.path("study"))), IsEmpty());
    for (const char* key : {"key.csv", "cluster-key.csv"}) {
        EXPECT_THAT(QString(contentOf(scratch.path(key))), says(",MRN-48213", "Zofia hears it", "王芳님", "17.03.61"));
        QFile::remove(scratch.path(key));
    }

    // What a restore and a backup leave when they are killed.
    const QString backups = backupFolderOf(scratch.path("a.db"));
    QDir().mkpath(backups + "/AbCdEf.unfinished");
    for (const char* name : {"/AbCdEf.unfinished/restored.db", "/20240101-before-restore.db.AbCdEf.unfinished"}) {
        ASSERT_TRUE(QFile::copy(scratch.path("a.db"), backups + name));
    }
    QFile::remove(scratch.path("r.pdf"));
    const Json erased = answer({"patient", "delete", patient.id, "--yes"});
    EXPECT_EQ(erased["backups"].size() + erased["unchecked_backups"].size() + erased["models"].size(), 0U);
    EXPECT_EQ(erased["renamed_cohorts"].size(), 1U);
    EXPECT_THAT(secretsIn(everythingIn(scratch.path())), IsEmpty());
}

TEST_F(PlantedPatient, ReadsBackFromAnExportWithTheSameSeries) {
    const auto seriesOf = [](const Json& waves) {
        std::multiset<std::string> series;
        for (const Json& one : waves["series"]) {
            series.insert(one["ear"].dump() + one["threshold_db"].dump());
        }
        return series;
    };
    const auto own = seriesOf(answer({"waves", "--patient", patient.id}));
    answer({"export", "--cohort", "Quenby_Zofia", "-o", scratch.path("export")});
    answer({"import", scratch.path("export")});
    EXPECT_GT(own.size(), spellings.size());
    EXPECT_EQ(seriesOf(answer({"waves", "--patient", "sub-001"})), own);
}

TEST_F(CommandLine, AClusterGetsTheSameResultsFromCodedTexts) {
    {
        Database database(scratch.path("a.db"));
        for (int number = 0; number < 8; ++number) {
            StoredRecording recording;
            static_cast<Recording&>(recording) = easyEeg(number % 2 == 0, number);
            recording.eeg->channels.at(0).name = "Quenby";
            for (Event& event : recording.eeg->events) {
                event.code = "Zofia hears";
            }
            const Key patient = addPatient(database, {QString::number(number), {}, {}, Sex::Unknown, {}, false});
            addToCohort(database, "c", addRecording(database, patient, {}, recording), {},
                        number % 2 == 0 ? "Like Zofia" : "Unlike her");
        }
    }
    const QString study = scratch.write("study.json", R"({"cohorts": ["c"], "models": ["power"],
        "positive": "Like Zofia", "settings": {"events": "zofiahears", "channels": "QUENBY,Pz", "folds": 2}})");
    const QString folder = scratch.path("there");
    answer({"study", study, "-o", folder, "--prepare"});
    EXPECT_THAT(PlantedPatient::secretsIn(PlantedPatient::everythingIn(folder + "/cluster")), testing::IsEmpty());
    answer({"study-task", QDir(folder + "/cluster").entryInfoList({"plan-*"}).at(0).filePath(), "0"});
    EXPECT_EQ(answer({"study", study, "-o", folder, "--gather"})["cells"],
              answer({"study", study, "-o", scratch.path("here")})["cells"]);
}

TEST_F(CommandLine, ErasesWithoutTheSystemsTemporaryFolder) {
    {
        // More than SQLite's cache, which would otherwise hold the whole copy.
        Database database(scratch.path("a.db"));
        for (const char* id : {"A", "B"}) {
            addPatient(database, {id, {}, {}, Sex::Unknown, QString(6'000'000, 'x'), false});
        }
    }
    const QString temporary = scratch.path("tmp");
    QDir().mkpath(temporary);
    runLinuxTool("touch", {"-d", "2020-06-01", temporary});
    // SQLite reads the first on Linux, and the second on Windows.
    const Outcome outcome =
        runWith({{"SQLITE_TMPDIR", temporary}, {"TMP", temporary}}, {"--json", "patient", "delete", "A", "--yes"});
    EXPECT_EQ(outcome.json()["purged"], true);
    // Even a file that loses its name at once changes its folder's time.
    EXPECT_EQ(QFileInfo(temporary).lastModified().date().year(), 2020);
    EXPECT_EQ(QDir(scratch.path()).entryList(QDir::Files), QStringList{"a.db"});
}

} // namespace
} // namespace aurium::test
