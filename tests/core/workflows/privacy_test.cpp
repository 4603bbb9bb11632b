#include "core/base/random.h"
#include "core/eeg/electrodes.h"
#include "core/eeg/event_codes.h"
#include "core/store/temporary_files.h"
#include "core/workflows/privacy/neutral_codes.h"
#include "core/workflows/privacy/safe_text.h"
#include "core/workflows/privacy/stored_sentences.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"

#include <QDir>

namespace aurium::test {
namespace {

TEST(SafeText, IsWhatTheFieldUsuallyWrites) {
    for (const char* text :
         {"",           "S  2",       "R128",   "Stimulus/S 11", "65535",       "0x0301",
          "T1",         "eyesClosed", "TARGET", "New Segment",   "EEG Fp1-Ref", "FCC3h",
          "Cz",         "E128",       "EXG1",   "VEOG",          "A1-A2",       "tinnitus",
          "group B",    "耳鸣",       "100000", "21.1",          "100-3000 Hz", "R 4 kHz 80 dB nHL #2",
          "Stim. Dur.", "V'"}) {
        EXPECT_TRUE(isSafeText(text)) << text;
    }
}

TEST(SafeText, IsNoNameOrRecordNumber) {
    for (const char* text :
         {"王芳", "王", "김민수님", "Li", "Wu moved", "target Kim", "targetKim", "J. K.", "Müller", "P0047", "4711234",
          "ID 12", "born 1961", "Feb 61", "555-0134-22", "a@b", "rest\nKim", "１９６１"}) {
        EXPECT_FALSE(isSafeText(text)) << text;
    }
}

TEST(SafeText, IsNoWholeDate) {
    Random random = makeRandom(1, 0);
    for (int trial = 0; trial < 300; ++trial) {
        const QDate date = QDate(1920, 1, 1).addDays(std::uniform_int_distribution(0, 38'000)(random));
        for (const char* format : {"yyyyMMdd", "ddMMyyyy", "yyMMdd", "d.M.yy", "M/d/yyyy", "yyyy-MM-dd", "d MMM yy"}) {
            const QString text = date.toString(format);
            EXPECT_FALSE(isSafeText(text) || isSafeText("rest " + text)) << text.toStdString();
        }
    }
}

TEST(PatientMentions, AreFoundInOtherSpellings) {
    PatientMentions mentions;
    mentions.add({"AB-20417", "Jürgen Müller 김민수", QDate(1961, 3, 7), Sex::Male, {}, false});
    mentions.addFileName("exports/Okafor_abr_left.csv");
    for (const char* text : {"MUELLER", "Mullers wife", "juergen", "민수씨는", "김님", "ab20417", "no. 20417", "7/3/61",
                             "March 7, 1961", "610307", "61년 3월 7일", "Mr Okafor"}) {
        EXPECT_TRUE(mentions.areIn(text)) << text;
    }
    EXPECT_FALSE(mentions.areIn("Left ABR: wave V at 7.3 ms, 61 dB. Refer for MRI."));
}

TEST(NeutralCodes, KeepTextsApartThatDiffer) {
    NeutralCodes codes;
    EXPECT_EQ(codes.forText("Kim"), "text-1");
    EXPECT_EQ(codes.forText("text-1"), "text-2");
    EXPECT_EQ(codes.forText("Kim"), "text-1");
    EXPECT_EQ(codes.forText("target"), "target");
    EXPECT_EQ(codes.key().size(), 2);
}

TEST(NeutralCodes, ReplaceAUsualWordThatIsAPatientsName) {
    PatientMentions mentions;
    mentions.add({"P10", "Ann Low", {}, Sex::Female, {}, false});
    const NeutralCodes codes(mentions);
    EXPECT_FALSE(codes.letsOut("low"));
    EXPECT_TRUE(codes.letsOut("high"));
    EXPECT_TRUE(codes.letsOut("P10"));
}

TEST(NeutralCodes, KeepWhatKindOfThingATextNamed) {
    NeutralCodes codes;
    for (const auto kind :
         {ChannelKind::Eeg, ChannelKind::Eye, ChannelKind::Heart, ChannelKind::Trigger, ChannelKind::Other}) {
        EXPECT_EQ(channelKindOf(codes.forChannel({"Kim", kind})), kind);
    }
    EXPECT_EQ(codes.forChannel({"KIM."}), codes.forChannel({"Kim"}));
    EXPECT_TRUE(isOtherThanStimulus(codes.forEvent("Comment: Kim moved")));
    EXPECT_FALSE(isOtherThanStimulus(codes.forEvent("Kim's tone")));
}

TEST(StoredSentences, AreRecognisedWithTheirArguments) {
    EXPECT_EQ(recogniseSentence("Only 3 of 80 trials are whole and clean, and a result needs 10."),
              Message("few_trials", 3, 80, 10));
    EXPECT_EQ(recogniseSentence("The cohort holds 2 flat or clipped traces."), Message("unfit_traces", 2));
    EXPECT_FALSE(recogniseSentence("Kim moved twice."));
}

TEST(UnfinishedCopies, AreClearedOnceNobodyWorksOnThem) {
    const Scratch scratch;
    const QString copy = scratch.write("monday.db.AbCdEf.unfinished", "SQLite format 3");
    scratch.write("thesis.unfinished", "somebody else's");
    {
        const WorkInProgress inUse(copy);
        EXPECT_EQ(clearUnfinishedCopies(scratch.path()), QStringList{copy});
    }
    EXPECT_THAT(clearUnfinishedCopies(scratch.path()), testing::IsEmpty());
    EXPECT_EQ(QDir(scratch.path()).entryList(QDir::Files), QStringList{"thesis.unfinished"});
}

} // namespace
} // namespace aurium::test
