#include "tests/gui/window.h"

#include "ui/common/theme.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QTabWidget>
#include <QTest>

namespace aurium::test {

void Window::open() {
    window.reset();
    workspace.reset();
    applyTheme(Scheme::Light);
    workspace = std::make_unique<Workspace>(database.path());
    buildUnstyled([this] { window = std::make_unique<MainWindow>(*workspace); });
    window->resize(1366, 768);
    window->show();
    settle();
}

void Window::waitFor(const QString& what, const std::function<bool()>& condition) {
    // Only so that a broken test ends. Nothing is timed.
    const int patienceMs = 1000 * std::max(qEnvironmentVariableIntValue("AURIUM_TEST_PATIENCE_SECONDS"), 60);
    if (!QTest::qWaitFor(condition, patienceMs)) {
        throw std::runtime_error("waited in vain for " + what.toStdString());
    }
}

void Window::settle() const {
    QTest::qWait(1);
    waitFor("the work to end", [this] { return workspace->isIdle(); });
    QTest::qWait(1);
}

QWidget* Window::shown(const QString& name) const {
    for (QWidget* widget : window->findChildren<QWidget*>(name)) {
        if (widget->isVisible()) {
            return widget;
        }
    }
    return nullptr;
}

void Window::click(const QString& name) const {
    auto& button = find<QAbstractButton>(name);
    waitFor(name + " to be enabled", [&] { return button.isEnabled(); });
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2});
}

void Window::type(const QString& name, const QString& text) const {
    auto& field = find<QWidget>(name);
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Delete);
    QTest::keyClicks(&field, text);
}

void Window::choose(const QString& name, const QString& entry) const {
    auto& choice = find<QComboBox>(name);
    waitFor(entry, [&] { return choice.findText(entry) >= 0; });
    choice.setFocus();
    for (int steps = choice.findText(entry) - choice.currentIndex(); steps != 0; steps -= steps > 0 ? 1 : -1) {
        QTest::keyClick(&choice, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
    }
}

void Window::showTab(const QString& tabs, const QString& title) const {
    auto* widget = qobject_cast<QTabWidget*>(&find<QWidget>(tabs));
    QTabBar* bar = widget != nullptr ? widget->tabBar() : &find<QTabBar>(tabs);
    for (int tab = 0; tab < bar->count(); ++tab) {
        if (bar->tabText(tab) == title) {
            QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
        }
    }
    settle();
}

void Window::giveFile(const QString& path) const {
    find<QLineEdit>("fileNameEdit").setText(path);
    find<QDialog>("fileDialog").accept();
    settle();
}

QString Window::textIn(const QString& name) const {
    auto& control = find<QWidget>(name);
    QStringList texts{control.property("text").toString()};
    for (const auto* label : control.findChildren<QLabel*>()) {
        texts.append(label->isVisible() ? label->text() : QString());
    }
    return texts.join(' ').simplified();
}

void Window::import(const QString& path) const {
    window->importPaths({path});
    click("confirmImport");
    settle();
}

} // namespace aurium::test
