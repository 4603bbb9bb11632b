#pragma once

#include <QRegularExpression>

namespace aurium {

/// Returns whether an event's code plainly marks something else than a stimulus, such as a response or a comment.
inline bool isOtherThanStimulus(const QString& code) {
    static const QRegularExpression other(R"(^(R *\d+$|resp|sync|bad|edge|boundary|dc ?corr|comment|impedance|eyes))",
                                          QRegularExpression::CaseInsensitiveOption);
    return code.contains(other);
}

} // namespace aurium
