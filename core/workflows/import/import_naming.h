#pragma once

#include <QStringList>

#include <vector>

namespace aurium {

struct ImportPlan;

/// How recordings that no sheet lists get their patients and labels, from parts of their paths.
struct Naming {
    /// The key of a PathPart; empty to leave things as they were read.
    QString patientFrom;
    /// The same, or the title of a column of a sheet or of BIDS participants.
    QString labelFrom;
    /// Each is PATTERN=LABEL, and the first that fits renames the label. A bare LABEL fits all.
    QStringList labelRules;
};

/// "folder1", "folder2" and so on from the top; "name"; "part1", "part2" and so on of the name; "path".
struct PathPart {
    QString key;
    QString title;
    QString value;
};

std::vector<PathPart> partsOf(const QString& path);

/// Returns an error message for each recording that lacks the part. It can be called again with another naming.
QStringList applyNaming(ImportPlan& plan, const Naming& naming);

} // namespace aurium
