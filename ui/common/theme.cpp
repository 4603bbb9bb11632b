#include "ui/common/theme.h"

#include "core/base/files.h"

#include <QApplication>
#include <QPalette>

namespace aurium {
namespace {

QColor disabledText(Scheme scheme) {
    return translucent(colourOf(Ink::Muted, scheme), 0.6);
}

QPalette paletteFor(Scheme scheme) {
    const auto colour = [&](Ink ink) { return colourOf(ink, scheme); };
    QPalette palette(colour(Ink::Paper), colour(Ink::Wash));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colour(Ink::Text));
        palette.setColor(QPalette::Disabled, role, disabledText(scheme));
    }
    palette.setColor(QPalette::Base, colour(Ink::Paper));
    palette.setColor(QPalette::ToolTipBase, colour(Ink::Paper));
    palette.setColor(QPalette::AlternateBase, colour(Ink::Wash));
    palette.setColor(QPalette::PlaceholderText, colour(Ink::Muted));
    palette.setColor(QPalette::Highlight, colour(Ink::Accent));
    palette.setColor(QPalette::HighlightedText, colour(Ink::Paper));
    palette.setColor(QPalette::Link, colour(Ink::Accent));
    return palette;
}

QString styleSheetFor(Scheme scheme) {
    QString sheet = QString::fromUtf8(readFile(":/style.qss", megabyte));
    // A name that begins another comes after it.
    for (const auto& [name, ink] : {std::pair{"@paper", Ink::Paper},
                                    {"@rule", Ink::Rule},
                                    {"@muted", Ink::Muted},
                                    {"@text", Ink::Text},
                                    {"@accent", Ink::Accent},
                                    {"@cautionWash", Ink::CautionWash},
                                    {"@caution", Ink::Caution},
                                    {"@right", Ink::RightEar},
                                    {"@left", Ink::LeftEar}}) {
        sheet.replace(name, colourOf(ink, scheme).name());
    }
    return sheet.replace("@disabled", disabledText(scheme).name(QColor::HexArgb));
}

void useStyleSheet(const QString& sheet) {
    qApp->setStyleSheet(sheet);
    // A change of style brings back the fonts that a desktop such as Windows names for menus and tables.
    if (const QFont ours = QApplication::font(); QApplication::font("QMenu") != ours) {
        QApplication::setFont(ours);
    }
}

} // namespace

void applyTheme(std::optional<Scheme> scheme) {
    // Asked once, before our own palette hides the desktop's.
    static const Scheme desktopScheme = [] {
        const Scheme found = currentScheme();
        QApplication::setStyle("Fusion");
        return found;
    }();
    QApplication::setFont(auriumFont(10));
    QApplication::setPalette(paletteFor(scheme.value_or(desktopScheme)));
    useStyleSheet(styleSheetFor(scheme.value_or(desktopScheme)));
}

void buildUnstyled(const std::function<void()>& build) {
    const QString sheet = qApp->styleSheet();
    useStyleSheet({});
    build();
    useStyleSheet(sheet);
}

Scheme currentScheme() {
    return QApplication::palette().color(QPalette::Window).lightnessF() < 0.5 ? Scheme::Dark : Scheme::Light;
}

} // namespace aurium
