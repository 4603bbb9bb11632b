#pragma once

#include "core/base/message.h"

#include <QDir>
#include <QHash>
#include <QStringList>

namespace aurium {

/// A BrainVision header or marker file: sections of KEY=VALUE lines. Letter case does not matter in either name.
class BrainVisionText {
public:
    /// Throws FileError.
    explicit BrainVisionText(const QString& path);

    /// Empty where it is not stated.
    [[nodiscard]] QString value(const QString& section, const QString& key) const;
    /// In the order of the file.
    [[nodiscard]] QStringList values(const QString& section) const;
    /// The fields of a channel's or a marker's line.
    static QStringList fieldsOf(const QString& value);

private:
    QHash<QString, QString> m_values;
    QHash<QString, QStringList> m_sections;
};

/// Whatever its letter case, as on Windows, where these files come from. Empty if there is none.
QString fileCalled(const QDir& folder, const QString& name);

/// From the first bytes of a file.
bool isBrainVisionHeader(const QByteArray& start);

/// The header that this marker or data file belongs to; empty if it has none.
QString brainVisionHeaderOf(const QString& path);

/// The file that a header names, always in the header's own folder; else the one that was renamed along with the
/// header, with a warning. Empty if there is neither.
QString findCompanion(const QString& headerPath, const QString& named, const QStringList& usualSuffixes,
                      Messages& warnings);

} // namespace aurium
