#include "core/formats/abr/trace_fields.h"
#include "tests/support/checks.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

/// What the title states, then in braces what is not understood, and a question mark if it can be read two ways.
QString meaningOf(const TraceTitle& title) {
    QStringList parts;
    for (const TraceField field : allTraceFields) {
        parts.append(fieldValue(field, title));
    }
    parts.append(title.isUnderstood() ? QString() : '{' + title.otherSettings[AbrConditions::titleWords] + '}');
    parts.append(title.isDoubtful ? "?" : "");
    return parts.join(' ').simplified();
}

/// In each pair the titles of one table, and their meanings, both separated by bars.
void expectMeanings(const std::vector<std::pair<QString, QString>>& tables) {
    for (const auto& [titles, expected] : tables) {
        QStringList meanings;
        for (const TraceTitle& title : parseTraceTitles(titles.split('|'))) {
            meanings.append(meaningOf(title));
        }
        EXPECT_EQ(meanings.join('|'), expected) << titles.toStdString();
    }
}

TEST(AbrTitles, NameTheEarInSixLanguages) {
    for (const char* title : {"R 80", "RE_80dB", "rechtes Ohr 80 dB", "re. 80 dB", "OD 80 dB", "O.D. 80", "R-80dB",
                              "l'oreille droite à 80 dB", "oído derecho 80 dB", "우측 80 dB", "오른쪽귀80dB",
                              "右耳80分贝", "RightEar80dB", "Ｒ　８０ｄＢ", "80dBR", "D 80 dB"}) {
        expectMeanings({{title, "right 80 dB"}});
    }
    for (const char* title :
         {"L80", "AS 80 dB", "li. 80 dB", "OG 80 dB", "80 dB OI", "좌측 80 dB", "左侧 80 dB", "Le 80 dB"}) {
        expectMeanings({{title, "left 80 dB"}});
    }
}

TEST(AbrTitles, NameTheTransducer) {
    expectMeanings({{"R AC 60|RBC 30", "right 60 dB air|right 30 dB bone"},
                    {"li LL 60 dB|li KL 30 dB", "left 60 dB air|left 30 dB bone"},
                    {"OD conduction aérienne 60|OD CO 30", "right 60 dB air|right 30 dB bone"},
                    {"OI VA 60 dB|OI vía ósea 30 dB", "left 60 dB air|left 30 dB bone"},
                    {"우측기도60dB|우측골도30dB", "right 60 dB air|right 30 dB bone"},
                    {"左耳气导60dB|左耳骨导30dB", "left 60 dB air|left 30 dB bone"},
                    {"R AC ER-3A 60 dB|R B71 30", "right 60 dB insert|right 30 dB bone"}});
}

TEST(AbrTitles, NameTheStimulusWithItsFrequency) {
    expectMeanings({{"R 0.5k 80 dB|R 0,5 kHz 80|R TB500 80",
                     "right 80 dB tone 0.5 kHz|right 80 dB tone 0.5 kHz|right 80 dB tone 0.5 kHz"},
                    {"R 1000 60|R 60 2000", "right 60 dB tone 1 kHz|right 60 dB tone 2 kHz"},
                    {"L 4,000 Hz 60 dB #2", "left 60 dB tone 4 kHz"},
                    {"R 80 dB CE-Chirp|R NB CE-Chirp LS 2k 40", "right 80 dB CE chirp|right 40 dB CE LS chirp 2 kHz"},
                    {"R iChirp 80|R NB chirp 80", "right 80 dB iChirp chirp|right 80 dB NB chirp"},
                    {"右耳短声80dBnHL|右耳短纯音1kHz 80dB", "right 80 dB nHL click|right 80 dB tone 1 kHz"},
                    {"R 80 dB 2000|R 60 dB 2000", "right 80 dB tone 2 kHz ?|right 60 dB tone 2 kHz ?"}});
}

TEST(AbrTitles, TellRatesFromFrequencies) {
    for (const char* rate :
         {"11.1/s", "11,1 Hz", "rate 11.1", "11.1 pps", "11.1次/秒", "11.1회/초", "Reizrate 11,1", "11.1"}) {
        expectMeanings({{QString("R 80 dB ") + rate, "right 80 dB 11.1/s"}});
    }
    expectMeanings({{"R 21 clicks/sec 80", "right 80 dB click 21/s"},
                    {"R 80 dB notch 50 Hz", "right 80 dB {notch 50 hz}"},
                    {"R 80 dB 100-3000 Hz", "right 80 dB {100 3000 hz}"}});
}

TEST(AbrTitles, NameTheReference) {
    expectMeanings({{"80 dB HL|80 dB pe SPL|80dBSPL|80 nHL|Level (dB SL) 30|-10 dBeHL|+10 dB SL",
                     "80 dB nHL|80 dB peSPL|80 dB SPL|80 dB nHL|30 dB SL|-10 dB eHL|10 dB SL"}});
}

TEST(AbrTitles, UnderstandNegatedMasking) {
    for (const char* words : {"unmasked", "no masking", "w/o mask", "masking off", "masking 0", "(0 dB masking)",
                              "ohne Vertäubung", "unvertäubt", "non masqué", "sans masquage", "sin enmascaramiento",
                              "비차폐", "차폐 없음", "未掩蔽", "无掩蔽"}) {
        expectMeanings({{QString("L 90 dB ") + words, "left 90 dB unmasked"}});
    }
    for (const char* words :
         {"masked", "w/ masking", "mit Vertäubung", "masqué", "con enmascaramiento", "차폐", "对侧掩蔽", "+ masking"}) {
        expectMeanings({{QString("L 90 dB ") + words, "left 90 dB masked"}});
    }
}

TEST(AbrTitles, SetTheMaskerAside) {
    for (const char* title :
         {"Mask L 40 dB Stim R 80 dB", "R 80 dB mask L 40 dB", "R 80 dB (40 dB masking)", "R 80 masking 40",
          "R 80 dB, L 40 dB masking", "masking 40 dB SPL R 80 dB", "R 80 dB contra masking 40 dB", "R 80 dB L masked",
          "右耳80dB 左耳掩蔽40dB", "R masked 80 dB, noise 40 dB", "masked R 80 dB"}) {
        expectMeanings({{title, "right 80 dB masked"}});
    }
    expectMeanings(
        {{"R BC 30 dB mask 60 dB", "right 30 dB bone masked"},
         {"L 40 dB masking R 80 dB", "right 80 dB masked ?"},
         {"R 80 ipsi masked|R 80 contra masked", "right 80 dB masked ipsilateral|right 80 dB masked contralateral"}});
}

TEST(AbrTitles, KeepASofterMaskerAtTheSameLevelApart) {
    const auto titles = parseTraceTitles({"L 90 dB mask 60 dB", "L 80 dB mask 50 dB", "L 90 dB mask 30 dB"});
    EXPECT_EQ(seriesKey(titles[0]), seriesKey(titles[1]));
    EXPECT_NE(seriesKey(titles[0]), seriesKey(titles[2]));
}

TEST(AbrTitles, ReadALetterByItsSiblings) {
    expectMeanings(
        {{"80 dB R Left|80 dB C Left", "left 80 dB rarefaction|left 80 dB condensation"},
         {"R 80 R|R 80 C|R 80 A", "right 80 dB rarefaction|right 80 dB condensation|right 80 dB alternating"},
         {"L 80 C|L 80 R", "left 80 dB condensation|left 80 dB rarefaction"},
         {"C|R", "condensation|rarefaction"},
         {"R 80 A|R 80 B|R 80 C", "right 80 dB|right 80 dB|right 80 dB"},
         {"R 80 I|R 80 C", "right 80 dB ipsilateral|right 80 dB contralateral"},
         {"80 dB D|80 dB G", "right 80 dB|left 80 dB"},
         {"L 80 R1|L 80 R2", "left 80 dB|left 80 dB"},
         {"R 80 Ch A|R 80 Ch B", "right 80 dB channel 1|right 80 dB channel 2"}});
}

TEST(AbrTitles, TakeNoArticleForAnEar) {
    expectMeanings({{"le clic OD 80 dB", "right 80 dB click"},
                    {"R 80 dB as recorded", "right 80 dB {recorded}"},
                    {"l'onde 80 dB", "80 dB {onde}"},
                    {"경우 80 dB", "80 dB {경우}"}});
}

TEST(AbrTitles, DoubtWhatCanBeReadTwoWays) {
    expectMeanings({{"80 dB R Left", "left 80 dB rarefaction ?"},
                    {"R L 80 dB", "right 80 dB {l} ?"},
                    {"R 80 dB 40 dB", "right 80 dB {40 db} ?"},
                    {"control R 80|tinnitus R 80", "right 80 dB {control} ?|right 80 dB {tinnitus}"}});
}

TEST(AbrTitles, NameControlRuns) {
    for (const char* words :
         {"tube clamped", "no stimulus", "ohne Reiz", "sans stimulation", "자극 없음", "无刺激", "control"}) {
        expectMeanings({{QString("R 80|R 80 ") + words, "right 80 dB|right 80 dB control run"}});
    }
    expectMeanings({{"R 80 not clamped", "right 80 dB"}, {"mouse 80 dB SPL 16k", "80 dB SPL tone 16 kHz animal"}});
}

TEST(AbrTitles, PassOverRunNumbers) {
    for (const char* run : {"#12", "(2)", "run 3", "_2", ".1", "B", "2nd", "Messung 2", "2차", "第2次", "第二次",
                            "n=2000", "1,000 sweeps", "(µV)"}) {
        expectMeanings({{QString("R 80 dB") + (run[0] == '.' ? "" : " ") + run, "right 80 dB"}});
    }
    expectMeanings({{"R 1|R 2", "right|right"}, {"trace 3|V1|80", "||80 dB"}, {"R1 80", "right 80 dB"}});
    EXPECT_EQ(parseTraceTitle("R 80 2000 sweeps").sweeps, 2000);
    EXPECT_EQ(parseTraceTitle("V1").microvoltsPerUnit, std::nullopt);
}

TEST(AbrTitles, KeepWhatIsNotUnderstood) {
    expectMeanings(
        {{"R 80 pre|R 80 post #2", "right 80 dB {pre}|right 80 dB {post}"},
         {"R 80 dB day 1|R 80 dB day 2", "right 80 dB {day 1}|right 80 dB {day 2}"},
         {"R 80 A|R 80 B|R 80 A-B", "right 80 dB|right 80 dB|right 80 dB {a b}"},
         {"R 80 dB Cz-A1|R 80 dB 21|R 80 dB +", "right 80 dB {cz a 1}|right 80 dB {21}|right 80 dB {+}"},
         {"R 80 dB 2-1-2|R 80 dB K|R 80 dB time 2", "right 80 dB {2 1 2}|right 80 dB {k}|right 80 dB {time 2}"},
         {"右耳80dB术后", "right 80 dB {术后}"}});
}

TEST(AbrTitles, GiveAnyTextAStimulus) {
    EXPECT_EQ(parseStimulus("Clicks").key(), "click");
    EXPECT_EQ(parseStimulus("4000Hz tone burst").key(), "4 kHz tone");
    EXPECT_EQ(parseStimulus("Speech /da/").key(), "speech /da/");
    EXPECT_EQ(parseStimulus("2").key(), "2");
}

TEST(TraceFields, AreToldByTheirTitles) {
    EXPECT_EQ(fieldTitled("Stimulus rate (Hz)"), TraceField::Rate);
    EXPECT_EQ(fieldTitled("level_db_nhl"), TraceField::Level);
    EXPECT_EQ(fieldTitled("Level reference"), TraceField::Reference);
    EXPECT_EQ(fieldTitled("Masking level (dB)"), TraceField::Masked);
    EXPECT_EQ(fieldTitled("极性"), TraceField::Polarity);
    EXPECT_EQ(fieldTitled("sample rate"), std::nullopt);
}

TEST(TraceFields, TakeANumbersUnitFromTheColumn) {
    EXPECT_EQ(parseField(TraceField::Frequency, "500").value().stimulus.frequencyHz, 500);
    EXPECT_EQ(parseField(TraceField::Frequency, "0,5").value().stimulus.frequencyHz, 500);
    EXPECT_EQ(parseField(TraceField::Level, "80", "dB SPL").value().reference, LevelReference::Spl);
    EXPECT_FALSE(parseField(TraceField::Polarity, "bone").has_value());
}

template <class Enum>
Enum anyOf() {
    return static_cast<Enum>(anyWhole(0, static_cast<int>(keysOf(Enum()).size()) - 1));
}

AbrTrace anyDescribedTrace() {
    const auto maybe = [](auto value) { return anyWhole(0, 1) == 0 ? std::nullopt : std::optional(value); };
    const double hz = 50.0 * anyWhole(0, 1) * anyWhole(1, 900);
    AbrTrace trace;
    trace.ear = anyOf<Ear>();
    trace.levelDb = maybe(anyWhole(-60, 280) / 2.0);
    trace.reference = anyOf<LevelReference>();
    trace.stimulus =
        std::array{Stimulus(), Stimulus::click(), Stimulus::tone(hz), Stimulus::chirp(hz)}.at(anyWhole(0, 3));
    trace.transducer = anyOf<Transducer>();
    trace.masked = maybe(anyWhole(0, 1) == 1);
    trace.rateHz = maybe(anyWhole(10, 2000) / 10.0);
    trace.polarity = anyOf<Polarity>();
    trace.channel =
        RecordingChannel::fromKey(QStringList{"", "ipsilateral", "contralateral", "1", "10"}[anyWhole(0, 4)]);
    trace.isControl = anyWhole(0, 1) == 1;
    trace.species = anyOf<Species>();
    trace.filter = maybe(FilterBand{10.0 * anyWhole(0, 30), 500.0 * anyWhole(0, 6)});
    if (trace.stimulus.kind == Stimulus::Kind::Chirp && anyWhole(0, 1) == 1) {
        trace.otherSettings.insert(chirpVariantKey, "CE LS");
    }
    return trace;
}

RC_GTEST_PROP(AbrTitles, ParseBackToTheirTraces, ()) {
    const std::array traces{anyDescribedTrace(), anyDescribedTrace()};
    const auto titles = parseTraceTitles({titleOf(traces[0]) + " #1", titleOf(traces[1]) + " #2"});
    for (std::size_t index = 0; index < traces.size(); ++index) {
        RC_LOG() << titles[index].name.toStdString() << '\n';
        RC_ASSERT(seriesKey(titles[index]) == seriesKey(traces.at(index)));
        RC_ASSERT(titleOf(titles[index]) == titleOf(traces.at(index)));
        RC_ASSERT(!titles[index].isDoubtful);
    }
}

TEST(AbrTitles, StayApartWithoutTheirFreeText) {
    const QString before = titleOf(parseTraceTitle("R 80 Smith"));
    EXPECT_FALSE(before.contains("smith", Qt::CaseInsensitive));
    EXPECT_NE(seriesKey(parseTraceTitle(before)), seriesKey(parseTraceTitle(titleOf(parseTraceTitle("R 80 Jones")))));
}

RC_GTEST_PROP(AbrTitles, MeanTheSameInAnyOrder, ()) {
    QStringList parts{"left",   "70 dB nHL", "2 kHz", "bone",  "unmasked",
                      "21.1/s", "alt",       "ipsi",  "run 2", "2000 sweeps"};
    Random random = anyRandom();
    std::shuffle(parts.begin(), parts.end(), random);
    const QString title = parts.join(QStringList{" ", "_", ", "}[anyWhole(0, 2)]);
    RC_LOG() << title.toStdString();
    RC_ASSERT(meaningOf(parseTraceTitle(title)) ==
              "left 70 dB nHL tone 2 kHz bone unmasked 21.1/s alternating ipsilateral");
}

RC_GTEST_PROP(AbrTitles, GiveOnlyPlausibleLevelsAfterAnyDamage, ()) {
    const QString damaged = anyDamageTo("Mask L 40 dB|Stim R 80dB filter 100-3000 Hz|우측 ch 1 n=2000 TB 0.5k (2)|C");
    for (const TraceTitle& title : parseTraceTitles(damaged.split('|'))) {
        RC_ASSERT(isPlausibleLevel(title.levelDb.value_or(0)));
    }
}

} // namespace
} // namespace aurium::test
