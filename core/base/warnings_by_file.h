#pragma once

#include "core/base/message.h"

#include <QHash>
#include <QStringList>

namespace aurium {

/// Collects warnings, and lists each once with the files that it concerns.
class WarningsByFile {
public:
    void add(const QString& file, const QString& warning);
    void add(const QString& file, const Messages& warnings);

    [[nodiscard]] QStringList lines() const;

private:
    QStringList m_order;
    QHash<QString, QStringList> m_files;
};

} // namespace aurium
