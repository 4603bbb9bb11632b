#pragma once

#include "core/base/error.h"
#include "core/base/message.h"
#include "core/base/progress.h"

#include <Eigen/Core>
#include <QStringList>
#include <gmock/gmock.h>

#include <atomic>

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest looks for this name.
inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace aurium {

// NOLINTNEXTLINE(readability-identifier-naming): GoogleTest looks for this name.
inline void PrintTo(const Message& message, std::ostream* out) {
    *out << message.text().toStdString();
}

} // namespace aurium

namespace aurium::test {

inline std::string wordsOf(const QString& text) {
    return text.toStdString();
}

inline std::string wordsOf(const Message& message) {
    return message.text().toStdString();
}

/// A text or message that holds every one of the parts.
template <class... Parts>
auto says(const Parts&... parts) {
    return testing::ResultOf([](const auto& text) { return wordsOf(text); },
                             testing::AllOf(testing::HasSubstr(QString(parts).toStdString())...));
}

/// The message of the Error that the action throws; empty if it throws none.
template <class Action>
QString refusalOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

/// The largest absolute difference: infinite for another shape, and NaN if any value is.
template <class First, class Second>
double largestError(const Eigen::DenseBase<First>& first, const Eigen::DenseBase<Second>& second) {
    if (first.rows() != second.rows() || first.cols() != second.cols()) {
        return std::numeric_limits<double>::infinity();
    }
    return (first.derived().template cast<double>().array() - second.derived().template cast<double>().array())
        .abs()
        .template maxCoeff<Eigen::PropagateNaN>();
}

/// Presses Cancel once that share of the work is done.
class CancelAt : public ProgressSink {
public:
    explicit CancelAt(double fraction) : m_at(fraction) {}

    void onFraction(double fraction) override { m_cancelled = m_cancelled || fraction >= m_at; }
    [[nodiscard]] bool isCancelled() const override { return m_cancelled; }

private:
    double m_at;
    std::atomic<bool> m_cancelled{false};
};

} // namespace aurium::test
