#include "core/base/files.h"
#include "core/base/language.h"
#include "core/simulation/abr_cohort.h"
#include "tests/gui/window.h"
#include "ui/common/theme.h"
#include "ui/plots/plot.h"

#include <QDialog>
#include <QDir>
#include <QSpinBox>
#include <QTabBar>
#include <QTest>
#include <QToolButton>

namespace aurium::test {
namespace {

/// Walks through every page of the demonstration clinic. tests/screenshots has it leave a picture of each.
class Tour : public Window {
public:
    /// Returns what each plot would export as CSV.
    QMap<QString, QByteArray> walkIn(const QString& language) {
        installLanguage(language);
        open();
        if (qEnvironmentVariableIsSet("AURIUM_SCREENSHOTS_DARK")) {
            applyTheme(Scheme::Dark);
        }
        m_exports.clear();
        walkPatients();
        walkResearch();
        walkDialogs();
        return m_exports;
    }

protected:
    void TearDown() override {
        installLanguage(english);
        QDir::setCurrent(m_start.path());
    }

private:
    void walkPatients() {
        auto& list = find<QAbstractItemView>("patientList");
        QTest::keyClick(&list, Qt::Key_End);
        settle();
        openTab("historyTabs", 0);
        lookAt("follow-up");
        QTest::keyClick(&list, Qt::Key_Up);
        lookAt("findings");
        openTab("patientTabs", 1);
        openTab("abrViews", 2);
        lookAt("audiogram");
        click("hearingCorrections");
        lookAtDialog("correctionsForm", "correctionsForm");
        openTab("abrViews", 1);
        click("norms");
        lookAtDialog("normsForm", "normsForm");
        openTab("patientTabs", 0);
        QTest::keyClick(&list, Qt::Key_Home);
        QTest::keyClick(&list, Qt::Key_Down);
        settle();
        openTab("historyTabs", 1);
        lookAt("summary");
        openTab("patientTabs", 1);
        lookAtEachTab("abrViews", "abr");
        openTab("patientTabs", 2);
        lookAtEachTab("eegViews", "eeg");
        openTab("patientTabs", 0);
        click("previewReport");
        lookAtDialog("reportPreview", "report");
    }

    void walkResearch() {
        click("modelsPage");
        lookAt("training");
        click("advanced");
        lookAt("training-advanced");
        openTab("modelsTabs", 1);
        lookAtEachTab("modelTabs", "model");
        click("featuresPage");
        click("inspect");
        settle();
        lookAtEachTab("featureTabs", "features");
        click("studiesPage");
        choose("studyCohort", "Demonstration");
        find<QSpinBox>("studyRepeats").setValue(1);
        choose("studySetting1", "folds");
        type("studyValues1", "3; 5");
        settle();
        type("studyFolder", "results");
        click("runStudy");
        lookAt("study");
    }

    void walkDialogs() {
        click("patientsPage");
        for (const auto& [button, dialog] : {std::pair{"visitDetails", "visitForm"}, {"mergePatient", "mergeForm"}}) {
            click(button);
            lookAtDialog(dialog, dialog);
        }
        for (const auto& [action, dialog] :
             {std::pair{"reportSettings", "clinicForm"}, {"showBackups", "backupList"}}) {
            window->findChild<QAction*>(action)->trigger();
            lookAtDialog(dialog, dialog);
        }
        window->importPaths({scratch.path("simulated")});
        lookAtDialog("importDialog", "import");
    }

    void openTab(const QString& name, int index) const {
        find<QWidget>(name).setProperty("currentIndex", index);
        settle();
    }

    void lookAtEachTab(const QString& name, const QString& page) {
        auto& tabs = find<QWidget>(name);
        const QTabBar* bar = tabs.inherits("QTabBar") ? &find<QTabBar>(name) : find<QTabWidget>(name).tabBar();
        for (int index = 0; index < bar->count(); ++index) {
            if (bar->isTabVisible(index) && bar->isTabEnabled(index)) {
                openTab(name, index);
                lookAt(QString("%1-%2").arg(page).arg(index + 1));
            }
        }
    }

    void lookAtDialog(const QString& name, const QString& page) {
        auto& dialog = find<QDialog>(name);
        lookAt(page, &dialog);
        dialog.reject();
        settle();
    }

    void lookAt(const QString& page, QWidget* dialog = nullptr) {
        SCOPED_TRACE((languageInUse() + ", " + page).toStdString());
        QWidget& top = dialog != nullptr ? *dialog : *window;
        settle();
        QTest::qWait(30);
        if (const QString folder = qEnvironmentVariable("AURIUM_SCREENSHOTS"); !folder.isEmpty()) {
            makeFolder(m_start.filePath(folder));
            top.grab().save(QString("%1/%2-%3.png").arg(m_start.filePath(folder), languageInUse(), page));
        }
        EXPECT_LE(top.minimumSizeHint().width(), 1366);
        EXPECT_LE(top.minimumSizeHint().height(), 700);
        const QSet<QWidget*> reached = reachedByTab(top);
        for (QWidget* widget : top.findChildren<QWidget*>()) {
            if (widget->isVisible() && widget->window() == &top) {
                check(*widget, reached);
                if (const auto* plot = dynamic_cast<Plot*>(widget)) {
                    m_exports[page + ' ' + plot->objectName()] += figureCsv(plot->figure());
                }
            }
        }
    }

    static QSet<QWidget*> reachedByTab(QWidget& top) {
        top.activateWindow();
        waitFor("the focus", [&] { return top.isActiveWindow(); });
        QWidget* before = top.focusWidget();
        QSet<QWidget*> reached;
        // A date takes Tab several times, so the walk cannot end at the first control that it meets again.
        for (int press = 0; press < 80; ++press) {
            QTest::keyClick(top.focusWidget() != nullptr ? top.focusWidget() : &top, Qt::Key_Tab);
            reached.insert(top.focusWidget());
        }
        if (before != nullptr) {
            before->setFocus();
        }
        return reached;
    }

    static void check(QWidget& widget, const QSet<QWidget*>& reached) {
        const bool isOurs = !widget.objectName().isEmpty() && !widget.objectName().startsWith("qt_");
        const bool isButton = widget.inherits("QPushButton") || widget.inherits("QCheckBox");
        const bool isControl = isButton || widget.inherits("QToolButton") || widget.inherits("QComboBox") ||
                               widget.inherits("QAbstractSpinBox") || widget.inherits("QAbstractItemView") ||
                               widget.inherits("QLineEdit") || widget.inherits("QTabBar");
        const std::string name = (widget.objectName() + ' ' + widget.property("text").toString()).toStdString();
        if (isOurs && isControl && !widget.objectName().startsWith("Scroll")) {
            EXPECT_FALSE(widget.accessibleName().isEmpty()) << name;
            const bool onlyShows = widget.inherits("QTableWidget") && widget.focusPolicy() == Qt::NoFocus;
            QWidget* focused = widget.focusProxy() != nullptr ? widget.focusProxy() : &widget;
            EXPECT_TRUE(onlyShows || !widget.isEnabled() || reached.contains(focused)) << "Tab does not reach " << name;
        }
        const auto* label = qobject_cast<QLabel*>(&widget);
        const bool mayShrink =
            widget.minimumWidth() == 1 || widget.sizePolicy().horizontalPolicy() == QSizePolicy::Ignored;
        if ((isButton || (label != nullptr && !label->wordWrap())) && !mayShrink) {
            EXPECT_GE(widget.width(), widget.sizeHint().width()) << "Cut off: " << name;
        }
    }

    QDir m_start = QDir::current();
    QMap<QString, QByteArray> m_exports;
};

TEST_F(Tour, EveryPageFitsIsReachedByKeyboardAndExportsAlikeInEveryLanguage) {
    QDir::setCurrent(scratch.path());
    click("demonstration");
    settle();
    writeSimulatedAbr({}, scratch.path("simulated"), {});
    const auto inEnglish = walkIn(english);
    for (const QString& language : languages().mid(1)) {
        const auto exports = walkIn(language);
        ASSERT_EQ(exports.keys(), inEnglish.keys());
        for (const QString& plot : exports.keys()) {
            const QByteArrayList ours = exports[plot].split('\n');
            const QByteArrayList theirs = inEnglish[plot].split('\n');
            const auto [found, wanted] = std::mismatch(ours.begin(), ours.end(), theirs.begin(), theirs.end());
            EXPECT_TRUE(found == ours.end() && wanted == theirs.end())
                << (language + ' ' + plot).toStdString() << ": " << ours.value(found - ours.begin()).toStdString()
                << " for " << theirs.value(wanted - theirs.begin()).toStdString();
        }
    }
}

} // namespace
} // namespace aurium::test
