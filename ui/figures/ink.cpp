#include "ui/figures/ink.h"

#include "core/base/application.h"
#include "core/base/language.h"

#include <QDir>
#include <QFontDatabase>

#include <mutex>

namespace aurium {

QColor colourOf(Ink ink, Scheme scheme) {
    const auto either = [&](QRgb light, QRgb dark) { return QColor(scheme == Scheme::Light ? light : dark); };
    switch (ink) {
    case Ink::Paper:
        return either(0xFFFFFF, 0x202625);
    case Ink::Wash:
        return either(0xF3F5F4, 0x181D1C);
    case Ink::Rule:
        return either(0xD9DEDC, 0x3A4341);
    case Ink::Muted:
        return either(0x5F6B68, 0x9EAAA7);
    case Ink::Text:
        return either(0x1B2422, 0xE8EDEB);
    case Ink::Accent:
        return either(0x0B7261, 0x45C4A8);
    case Ink::Caution:
        return either(0x946200, 0xE5B44B);
    case Ink::CautionWash:
        return either(0xFDF3D7, 0x3B3117);
    case Ink::Violet:
        return either(0x8E44AD, 0xC79BDB);
    case Ink::Olive:
        return either(0x6B8E23, 0xA9C95F);
    case Ink::RightEar:
        return either(0xC62828, 0xF4776F);
    case Ink::LeftEar:
        return either(0x1558C0, 0x6FA8F7);
    }
    return {};
}

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

Ink earInk(Ear ear) {
    return std::array{Ink::RightEar, Ink::LeftEar, Ink::Text}.at(static_cast<std::size_t>(ear));
}

Ink categoryInk(std::size_t index) {
    constexpr std::array inks{Ink::Accent, Ink::Caution, Ink::Violet, Ink::Olive, Ink::Muted};
    return inks.at(index % inks.size());
}

QFont auriumFont(double pointSize, QFont::Weight weight) {
    // Where the system lacks our fonts, they are installed beside the program.
    static std::once_flag loaded;
    std::call_once(loaded, [] {
        for (const QFileInfo& file : QDir(sharedFile("fonts")).entryInfoList({"*.otf", "*.tt[cf]"}, QDir::Files)) {
            QFontDatabase::addApplicationFont(file.filePath());
        }
        // Qt's font of fixed width on Windows, which Wine lacks.
        QFont::insertSubstitution("Courier New", "DejaVu Sans Mono");
    });
    QFont font("Inter");
    // Not Noto Sans CJK, the usual fallback: Qt's PDFs give its simple letters the codes of radicals, so no search
    // finds them.
    if (const QString language = languageInUse(); language == "ko" || language == "zh_CN") {
        font.setFamilies({"Inter", language == "ko" ? "NanumBarunGothic" : "WenQuanYi Micro Hei"});
    }
    font.setStyleHint(QFont::SansSerif);
    font.setPointSizeF(pointSize);
    font.setWeight(weight);
    return font;
}

} // namespace aurium
