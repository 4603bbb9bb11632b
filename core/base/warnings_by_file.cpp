#include "core/base/warnings_by_file.h"

#include "core/base/tr.h"

namespace aurium {

void WarningsByFile::add(const QString& file, const QString& warning) {
    if (!m_files.contains(warning)) {
        m_order.append(warning);
    }
    m_files[warning].append(file);
}

void WarningsByFile::add(const QString& file, const Messages& warnings) {
    for (const QString& warning : warnings.texts()) {
        add(file, warning);
    }
}

QStringList WarningsByFile::lines() const {
    constexpr int mostNamed = 3;
    QStringList lines;
    for (const QString& warning : m_order) {
        QStringList files = m_files[warning];
        files.removeDuplicates();
        QString named = files.mid(0, mostNamed).join(", ");
        if (files.size() > mostNamed) {
            named = Tr::tr("%1 and %2 more").arg(named, QString::number(files.size() - mostNamed));
        }
        lines.append(Tr::tr("%1: %2").arg(named, warning));
    }
    return lines;
}

} // namespace aurium
