#include "core/base/language.h"
#include "core/store/models.h"
#include "core/workflows/patient_file.h"
#include "tests/gui/window.h"
#include "tests/support/cohorts.h"
#include "tests/support/programs.h"
#include "ui/common/preferences.h"
#include "ui/shell/workstation.h"

#include <QFileDialog>
#include <QPlainTextEdit>
#include <QSplitter>
#include <QTest>
#include <QTextBrowser>

namespace aurium::test {
namespace {

class Preferences : public Window {
protected:
    void SetUp() override {
        preferences().clear();
        preferences().setValue("language", english);
        Window::SetUp();
    }
    void TearDown() override {
        preferences().clear();
        installLanguage(english);
    }
};

TEST_F(Preferences, KeepTheLayoutAndTheLastFolder) {
    const QString sheet = writeEasyCohort(scratch.path("easy"), 2);
    click("importFirst");
    giveFile(sheet);
    click("confirmImport");
    settle();
    find<QSplitter>("patientsSplit").setSizes({300, 900});
    const QByteArray split = find<QSplitter>("patientsSplit").saveState();
    click("modelsPage");
    window->showMaximized();
    window->close();

    const Workstation next(database.path());
    EXPECT_TRUE(next.window().isMaximized());
    EXPECT_EQ(next.window().findChild<QStackedWidget*>("pages")->currentIndex(), 1);
    EXPECT_EQ(next.window().findChild<QSplitter*>("patientsSplit")->saveState(), split);
    next.window().findChild<QPushButton*>("import")->click();
    EXPECT_EQ(next.window().findChild<QFileDialog*>("fileDialog")->directory(), QDir(scratch.path("easy")));
}

TEST_F(Preferences, ChangeTheLanguageAtOnceAndLoseNoConclusion) {
    import(writeEasyCohort(scratch.path("easy"), 1));
    Workstation station(database.path());
    const auto conclusion = [&] { return station.window().findChild<QPlainTextEdit*>("conclusion"); };
    waitFor("the patient", [&] { return station.workspace().isIdle(); });
    conclusion()->setPlainText("typed");
    station.window().findChild<QAction*>("deLanguage")->trigger();
    waitFor("German", [&] { return languageInUse() == "de" && station.workspace().isIdle(); });
    EXPECT_THAT(station.window().findChild<QPushButton*>("exportReport")->text(), says("Bericht"));
    EXPECT_EQ(conclusion()->toPlainText(), "typed");
}

TEST_F(Window, WritesTheReportInALanguageOfItsOwn) {
    import(writeEasyCohort(scratch.path("easy"), 1));
    window->findChild<QAction*>("reportSettings")->trigger();
    choose("reportLanguage", "한국어");
    click("saveForm");
    settle();
    click("exportReport");
    giveFile(scratch.path("r.pdf"));
    EXPECT_THAT(pagesOf(scratch.path("r.pdf")).at(0), says("환자", "E1"));
    EXPECT_THAT(textIn("jobStrip"), says("Wrote"));
}

TEST_F(Window, OpensTheManualAtF1AndFollowsItsLinks) {
    window->activateWindow();
    waitFor("the focus", [this] { return window->isActiveWindow(); });
    QTest::keyClick(window.get(), Qt::Key_F1);
    auto& page = find<QTextBrowser>("manualPage");
    EXPECT_THAT(page.toPlainText(), says("A first report"));
    emit page.anchorClicked(QUrl("https://example.invalid/"));
    emit page.anchorClicked(QUrl("first-report.md"));
    EXPECT_EQ(page.source().fileName(), "first-report.md");
    EXPECT_FALSE(page.loadResource(QTextDocument::ImageResource, QUrl("images/import.png")).value<QImage>().isNull());
    click("manualBack");
    EXPECT_EQ(page.source().fileName(), "README.md");
}

TEST_F(Window, WarnsOfADatabaseInASynchronisedFolder) {
    settle();
    EXPECT_EQ(shown("locationWarning"), nullptr);
    scratch.write(".dropbox", "1");
    open();
    EXPECT_THAT(find<QLabel>("locationWarning").text(), says("Dropbox", "a.db", "--db"));
}

TEST_F(Window, HasIconsThatAreSharpAtTwiceTheSize) {
    EXPECT_EQ(find<QAbstractButton>("patientsPage").icon().pixmap({24, 24}, 2).size(), QSize(48, 48));
    EXPECT_TRUE(window->windowIcon().availableSizes().contains(QSize(256, 256)));
}

TEST_F(Window, LoadsAModelFileThatIsDroppedOnIt) {
    window->importPaths({scratch.write("sent.safetensors", fixture("model-v1.safetensors"))});
    settle();
    EXPECT_EQ(textIn("modelTitle"), "first");
}

} // namespace
} // namespace aurium::test
