#pragma once

#include <QHash>
#include <QString>

#include <mutex>

namespace aurium {

/// Remembers what a costly function makes of each text, for any thread. A device gives all its files the same titles.
template <class Value>
class Memo {
public:
    template <class Function>
    Value of(const QString& text, Function function) {
        std::unique_lock lock(m_mutex);
        if (const auto known = m_values.constFind(text); known != m_values.constEnd()) {
            return *known;
        }
        lock.unlock();
        Value value = function(text);
        lock.lock();
        if (m_values.size() >= mostTexts) {
            m_values.clear();
        }
        m_values.insert(text, value);
        return value;
    }

private:
    static constexpr qsizetype mostTexts = 2000;

    std::mutex m_mutex;
    QHash<QString, Value> m_values;
};

} // namespace aurium
