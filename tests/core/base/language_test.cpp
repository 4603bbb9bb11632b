#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "tests/support/checks.h"

#include <thread>

namespace aurium::test {
namespace {

TEST(Language, SetsTheFormOfNumbers) {
    const LanguageScope german("de");
    EXPECT_EQ(fixedText(1234.5, 2), "1234,50");
}

TEST(Language, SetsTheFormOfDates) {
    const LanguageScope german("de");
    EXPECT_EQ(dateText({2024, 1, 31}), "31.01.2024");
    const LanguageScope korean("ko");
    EXPECT_EQ(dateText({2024, 1, 31}), "2024년 1월 31일");
}

TEST(Language, IsSetForOneThreadOnly) {
    const LanguageScope german("de");
    EXPECT_EQ(fixedText(0.5, 1), "0,5");
    std::thread([] { EXPECT_EQ(fixedText(0.5, 1), "0.5"); }).join();
}

Message storedIn(const QString& language, const std::function<Message()>& make) {
    const LanguageScope speaking(language);
    return parseJson(toBytes(make())).get<Message>();
}

TEST(Message, IsWordedInTheLanguageOfWhoeverReadsIt) {
    const Message stored = storedIn("ko", [] { return Message("set_at_import", Message("stimulus_at", 0.8)); });
    EXPECT_EQ(stored.text(), "Set at import: stimulus at 0.8 ms.");
    const LanguageScope german("de");
    EXPECT_EQ(stored.text(), Tr::tr("Set at import: %1.").arg(Tr::tr("stimulus at %1 ms").arg("0,8")));
}

TEST(Message, LeavesUsersTextAsItIs) {
    const LanguageScope german("de");
    EXPECT_THAT(Message("column_without_trace", 3, Message::quote("Right ear %1")), says("3", "„Right ear %1“"));
}

TEST(Message, ChoosesThePluralByItsLastArgument) {
    EXPECT_THAT(Message("gaps", 1), says("1 gap."));
    EXPECT_THAT(Message("gaps", 2), says("2 gaps."));
}

TEST(Message, ShowsASentenceThatAnEarlierReleaseStored) {
    const LanguageScope german("de");
    EXPECT_EQ(parseJson(R"(["The ear is not stated."])").get<Messages>().texts(),
              QStringList{"The ear is not stated."});
}

} // namespace
} // namespace aurium::test
