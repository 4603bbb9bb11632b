#include "core/workflows/import/import_naming.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/recording/cohort.h"
#include "core/workflows/import/import_plan.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace aurium {
namespace {

/// Throws FileError if there is none.
QString partOf(const PlannedRecording& entry, const QString& key) {
    QStringList keys;
    for (const PathPart& part : partsOf(entry.recording.file)) {
        if (part.key == key) {
            return part.value;
        }
        keys.append(QString("%1 (%2)").arg(part.key, part.value));
    }
    throw FileError(entry.path, Tr::tr("Its path has no part %1.").arg(quoted(key)),
                    Tr::tr("It has: %1.").arg(keys.join(", ")));
}

QString renamed(const QString& label, const QStringList& rules) {
    for (const QString& rule : rules) {
        if (!rule.contains('=') || fitsWildcards(label, rule.section('=', 0, 0).trimmed())) {
            return rule.contains('=') ? rule.section('=', 1) : rule;
        }
    }
    return label;
}

} // namespace

std::vector<PathPart> partsOf(const QString& path) {
    static const QRegularExpression between(R"([-_. ]+)");
    const QString name = QFileInfo(path).completeBaseName();
    const QStringList folders = path.section('/', 0, -2).split('/', Qt::SkipEmptyParts);
    const QStringList pieces = name.split(between, Qt::SkipEmptyParts);
    std::vector<PathPart> parts;
    parts.reserve(folders.size() + pieces.size() + 2);
    for (qsizetype index = 0; index < folders.size(); ++index) {
        parts.push_back({QString("folder%1").arg(index + 1), Tr::tr("Folder %1").arg(index + 1), folders[index]});
    }
    parts.push_back({"name", Tr::tr("File name"), name});
    for (qsizetype index = 0; index < pieces.size(); ++index) {
        parts.push_back(
            {QString("part%1").arg(index + 1), Tr::tr("Part %1 of the name").arg(index + 1), pieces[index]});
    }
    parts.push_back({"path", Tr::tr("Folders and name"), (folders + QStringList{name}).join('-')});
    return parts;
}

QStringList applyNaming(ImportPlan& plan, const Naming& naming) {
    const bool byColumn = std::any_of(plan.recordings.begin(), plan.recordings.end(), [&](const auto& entry) {
        return entry.recording.otherColumns.contains(naming.labelFrom);
    });
    QStringList problems;
    for (PlannedRecording& entry : plan.recordings) {
        try {
            if (!entry.assumedPatient.isEmpty()) {
                entry.patientIsAssumed = naming.patientFrom.isEmpty();
                entry.patient.id = entry.patientIsAssumed ? entry.assumedPatient : partOf(entry, naming.patientFrom);
            }
            QString label = byColumn ? entry.recording.otherColumns.value(naming.labelFrom) : entry.statedLabel;
            label = byColumn || naming.labelFrom.isEmpty() ? label : partOf(entry, naming.labelFrom);
            // Where labels come from somewhere, a recording that has none there is not swept up by a rule.
            const bool unlabelled = label.isEmpty() && (byColumn || entry.assumedPatient.isEmpty()) &&
                                    naming.labelRules.join("").contains('=');
            entry.label = unlabelled ? QString() : canonicalLabel(renamed(label, naming.labelRules));
            if (entry.cohort.isEmpty() && !entry.label.isEmpty()) {
                entry.cohort = plan.folderName;
                entry.cohortIsAssumed = !entry.cohort.isEmpty();
            }
        } catch (const FileError& error) {
            entry.patient.id.clear();
            problems.append(error.message());
        }
    }
    return problems;
}

} // namespace aurium
