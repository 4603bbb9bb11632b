#pragma once

#include <QStringList>

#include <vector>

namespace aurium {

/// Why a verdict is inconclusive, or something that its reader should know.
/// Stored as a code with its figures in English, so that it can be shown in any language.
struct Reason {
    QString code;
    QStringList arguments;

    [[nodiscard]] QString text() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("code", self.code);
        visit("arguments", self.arguments);
    }
};

QStringList textsOf(const std::vector<Reason>& reasons);

} // namespace aurium
