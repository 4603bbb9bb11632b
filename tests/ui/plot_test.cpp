#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "ui/figures/stack_figures.h"
#include "ui/plots/plot.h"

#include <QImage>

namespace aurium::test {
namespace {

std::vector<Figure> stackFigures(const std::vector<AbrTrace>& traces, bool simulated) {
    const AbrReview review = pickAllWaves(traces);
    StackLook look;
    look.simulated = simulated;
    const auto stacks = stacksOf(groupsOf(review).at(0), review, look);
    return {stacks.at(0).figure, stacks.at(1).figure};
}

TEST(Stacks, PutTheLoudestOnTopAndBothEarsOnOneScale) {
    auto traces = easyRecording(true, 1).traces;
    traces[0].levelDb = 40;
    const auto stacks = stackFigures(traces, false);
    EXPECT_EQ(stacks[0].y.names.values(), (QStringList{"40", "80"}));
    EXPECT_EQ(stacks[0].y.to, stacks[1].y.to);
    EXPECT_EQ(stacks[0].series.front().ink, Ink::RightEar);
    EXPECT_EQ(stacks[1].series.front().ink, Ink::LeftEar);
}

TEST(Plot, ExportsEnglishCsvWhileItShowsAnotherLanguage) {
    const auto build = [] { return stackFigures(easyRecording(true, 1).traces, true); };
    const Figure original = build().at(1);
    const LanguageScope german("de");
    const Figure shown = withEnglishCopy(build).at(1);
    EXPECT_NE(shown.x.label, original.x.label);
    EXPECT_EQ(figureCsv(shown), figureCsv(original));
}

TEST(Plot, ExportsEveryFormatWithTheMarkOfSimulatedData) {
    const Scratch scratch;
    Plot plot("plot", "plot");
    plot.setFigure(stackFigures(easyRecording(true, 1).traces, true).at(0));
    for (const char* format : {"png", "pdf", "csv"}) {
        plot.save(scratch.path(format), format);
    }
    EXPECT_GT(QImage(scratch.path("png")).width(), 1000);
    EXPECT_THAT(pagesOf(scratch.path("pdf")), testing::ElementsAre(says("Simulated data")));
    EXPECT_THAT(QString(contentOf(scratch.path("csv"))), says("Simulated data", "µV"));
    EXPECT_EQ(contentOf(scratch.path("csv")).count("click #"), 2 * 101);
}

} // namespace
} // namespace aurium::test
