#pragma once

#include "core/base/message.h"

#include <QDir>
#include <QHash>
#include <QStringList>

namespace aurium {

/// A BrainVision header or marker file: sections of KEY=VALUE lines. Letter case does not matter in either name.
class BrainVisionText {
public:
    /// Reads the file. Throws FileError.
    explicit BrainVisionText(const QString& path);

    /// Returns a key's value; empty if it is not stated.
    [[nodiscard]] QString value(const QString& section, const QString& key) const;
    /// Returns a section's values in the order of the file.
    [[nodiscard]] QStringList values(const QString& section) const;
    /// Splits a channel's or a marker's line into its fields.
    static QStringList fieldsOf(const QString& value);

private:
    QHash<QString, QString> m_values;
    QHash<QString, QStringList> m_sections;
};

/// Returns the folder's file of that name in any letter case, as on Windows, where these files come from. Empty if
/// there is none.
QString fileCalled(const QDir& folder, const QString& name);

/// Returns whether the first bytes of a file are those of a BrainVision header.
bool isBrainVisionHeader(const QByteArray& start);

/// Returns the header that this marker or data file belongs to; empty if it has none.
QString brainVisionHeaderOf(const QString& path);

/// Returns the file that a header names, always in the header's own folder; else the one that was renamed along with
/// the header, with a warning. Empty if there is neither.
QString findCompanion(const QString& headerPath, const QString& named, const QStringList& usualSuffixes,
                      Messages& warnings);

} // namespace aurium
