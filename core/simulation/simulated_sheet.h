#pragma once

#include "core/base/random.h"
#include "core/formats/text/csv_writer.h"

#include <QMap>

namespace aurium {

constexpr int mostSimulatedPatients = 2000;

/// Every other patient has, so that any number splits in halves.
inline bool hasSimulatedTinnitus(int patient) {
    return patient % 2 == 0;
}

/// "SIM-A1-001": the kind's letter, the seed and the patient's number.
QString simulatedCode(QChar kind, std::uint64_t seed, int patient);

/// The cohort.csv of a simulated cohort.
class SimulatedSheet {
public:
    /// `conditions` are the columns that are the same in every row. Refuses a folder whose sheet is not simulated.
    SimulatedSheet(const QString& folder, const QMap<QString, QString>& conditions);

    /// Draws an age and a sex.
    void add(int patient, const QString& code, const QString& suffix, Random& random);
    /// Returns the sheet's path.
    [[nodiscard]] QString save() const;

private:
    QString m_path;
    QStringList m_conditions;
    CsvWriter m_rows;
};

} // namespace aurium
