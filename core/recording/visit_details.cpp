#include "core/recording/visit_details.h"

#include "core/base/tr.h"

namespace aurium {

QString VisitDetails::summary() const {
    QStringList parts;
    if (side != TinnitusSide::NotStated) {
        parts.append(Tr::tr("Tinnitus: %1").arg(tinnitusSideNames().value(static_cast<int>(side))));
    }
    for (const auto& [value, pattern] : {std::pair{pitchHz, Tr::tr("Pitch %1 Hz")},
                                         {thi, Tr::tr("THI %1 of 100")},
                                         {annoyance, Tr::tr("Annoyance %1 of 10")}}) {
        if (value) {
            parts.append(pattern.arg(*value));
        }
    }
    if (!therapy.isEmpty()) {
        parts.append(Tr::tr("Therapy: %1").arg(therapy));
    }
    if (!site.isEmpty()) {
        parts.append(Tr::tr("Site: %1").arg(site));
    }
    return parts.join(" · ");
}

QStringList tinnitusSideNames() {
    return {Tr::tr("not stated"), Tr::tr("right"),       Tr::tr("left"),
            Tr::tr("both ears"),  Tr::tr("in the head"), Tr::tr("none")};
}

QString tinnitusSideKey(TinnitusSide side) {
    return QStringList{"", "right", "left", "both", "head", "none"}.value(static_cast<int>(side));
}

} // namespace aurium
