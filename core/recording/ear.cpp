#include "core/recording/ear.h"

#include "core/base/tr.h"

namespace aurium {

Ear parseEar(const QString& text) {
    static const QStringList right{"r", "right", "re", "rt", "ad", "rechts"};
    static const QStringList left{"l", "left", "le", "lt", "as", "links"};
    const QString word = text.toLower().remove("ear").remove('.').trimmed();
    if (right.contains(word)) {
        return Ear::Right;
    }
    return left.contains(word) ? Ear::Left : Ear::Unknown;
}

QString earKey(Ear ear) {
    return keysOf(ear).at(static_cast<int>(ear));
}

QStringList keysOf(Ear /*type*/) {
    return {"right", "left", ""};
}

QString earLetter(Ear ear) {
    return QStringList{Tr::tr("R", "right ear"), Tr::tr("L", "left ear"), "?"}.at(static_cast<int>(ear));
}

QString earName(Ear ear) {
    return QStringList{Tr::tr("Right ear"), Tr::tr("Left ear"), Tr::tr("Ear not stated")}.at(static_cast<int>(ear));
}

QString earHeading(Ear ear) {
    return ear == Ear::Unknown ? earName(ear) : earLetter(ear) + " · " + earName(ear);
}

} // namespace aurium
