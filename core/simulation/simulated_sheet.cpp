#include "core/simulation/simulated_sheet.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/text/text_table.h"

#include <QDir>

namespace aurium {

QString simulatedCode(QChar kind, std::uint64_t seed, int patient) {
    return QString("SIM-%1%2-%3").arg(kind).arg(seed).arg(patient + 1, 3, 10, QChar('0'));
}

SimulatedSheet::SimulatedSheet(const QString& folder, const QMap<QString, QString>& conditions)
    : m_path(QDir(folder).filePath("cohort.csv")), m_conditions(conditions.values()) {
    m_rows.textRow(QStringList{"patient", "file", "label"} + conditions.keys() +
                   QStringList{"age", "sex", "simulated"});
    if (QFile::exists(m_path) && !readFile(m_path, largestTextFileBytes).contains(",simulated\nSIM-")) {
        throw FileError(m_path, Tr::tr("This folder holds a cohort sheet that is not simulated."),
                        Tr::tr("Choose another folder."));
    }
    makeFolder(folder);
}

void SimulatedSheet::add(int patient, const QString& code, const QString& suffix, Random& random) {
    m_rows.textRow(QStringList{code, code + suffix, hasSimulatedTinnitus(patient) ? "tinnitus" : "control"} +
                   m_conditions +
                   QStringList{QString::number(std::uniform_int_distribution(20, 69)(random)),
                               std::bernoulli_distribution()(random) ? "female" : "male", "yes"});
}

QString SimulatedSheet::save() const {
    saveFile(m_path, m_rows.bytes());
    return m_path;
}

} // namespace aurium
