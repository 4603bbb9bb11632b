#pragma once

#include <QSettings>

namespace aurium {

/// Returns what the window remembers for this user, whichever database is open.
inline QSettings preferences() {
    return {QSettings::IniFormat, QSettings::UserScope, "Aurium", "window"};
}

} // namespace aurium
