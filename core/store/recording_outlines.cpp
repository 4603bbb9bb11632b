#include "core/store/recording_outlines.h"

#include "core/store/columns.h"

#include <map>

namespace aurium {
namespace {

/// How long an audiogram is taken to hold, before and after its day.
constexpr int audiogramHoldsDays = 183;

struct DatedDetails {
    /// Invalid where it was not stated.
    QDate date;
    VisitDetails details;
};

/// A patient's visits that have details, by their keys.
using DetailedVisits = std::map<Key, DatedDetails>;

QDate statedDate(const QVariant& date, const QVariant& isStated) {
    return isStated.toBool() ? date.toDate() : QDate();
}

VisitDetails detailsWithAudiogram(const DetailedVisits& visits, Key visit, QDate date) {
    const auto own = visits.find(visit);
    VisitDetails details = own == visits.end() ? VisitDetails() : own->second.details;
    const std::array<VisitDetails::Hearing, 2> blank{};
    if (details.audiogram != blank || !date.isValid()) {
        return details;
    }
    qint64 nearest = audiogramHoldsDays + 1;
    for (const auto& [key, other] : visits) {
        if (const qint64 days = std::abs(date.daysTo(other.date));
            other.date.isValid() && other.details.audiogram != blank && days < nearest) {
            nearest = days;
            details.audiogram = other.details.audiogram;
        }
    }
    return details;
}

} // namespace

std::vector<RecordingOutline> recordingOutlines(Database& database, std::optional<Key> cohort) {
    const Transaction oneState(database, Transaction::Mode::Read);
    const QString wanted =
        cohort ? "(SELECT recording FROM cohort_members WHERE cohort = ?)" : "(SELECT key FROM recordings)";
    const QVariantList values = cohort ? QVariantList{*cohort} : QVariantList();

    std::map<Key, DetailedVisits> visits;
    for (const auto& row : database.run(R"(SELECT patient, key, date, date_is_stated, details FROM visits
            WHERE details <> '{}' AND patient IN (SELECT patient FROM recordings JOIN visits ON visits.key = visit
                                                  WHERE recordings.key IN )" +
                                            wanted + ')',
                                        values)) {
        visits[row[0].toLongLong()][row[1].toLongLong()] = {statedDate(row[2], row[3]),
                                                            column::parsed<VisitDetails>(row[4])};
    }
    std::map<Key, std::vector<TraceGroup>> traces;
    for (const auto& row : database.run(R"(SELECT recording, description ->> 'ear', description ->> 'stimulus',
            description ->> 'level_db', count(*) FROM traces WHERE recording IN )" +
                                            wanted + " GROUP BY 1, 2, 3, 4",
                                        values)) {
        traces[row[0].toLongLong()].push_back({parseEar(row[1].toString()), Stimulus::fromKey(row[2].toString()),
                                               column::toOptional<double>(row[3]), row[4].toInt()});
    }

    std::vector<RecordingOutline> outlines;
    for (const auto& row :
         database.run(R"(SELECT recordings.key, patient, id, file, simulated, sex, age_years, birth_date,
                date, date_is_stated, visit
            FROM recordings JOIN visits ON visits.key = visit JOIN patients ON patients.key = patient
            WHERE recordings.key IN )" +
                          wanted + " ORDER BY recordings.key",
                      values)) {
        const Key key = row[0].toLongLong();
        const Key patient = row[1].toLongLong();
        const QDate date = statedDate(row[8], row[9]);
        const VisitDetails details = detailsWithAudiogram(visits[patient], row[10].toLongLong(), date);
        const auto age = row[6].isNull() ? ageInYears(row[7].toDate(), row[8].toDate()) : row[6].toInt();
        outlines.push_back({key,
                            patient,
                            row[2].toString(),
                            row[3].toString(),
                            row[4].toBool(),
                            {parseSex(row[5].toString()).value_or(Sex::Unknown), age, {}, details.site, date},
                            details,
                            std::move(traces[key])});
    }
    return outlines;
}

} // namespace aurium
