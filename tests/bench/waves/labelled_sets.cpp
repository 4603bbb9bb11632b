#include "core/abr/detection.h"
#include "core/abr/species.h"
#include "core/formats/readers.h"
#include "core/statistics/ranks.h"
#include "tests/bench/waves/report.h"

#include <QDir>

#include <map>

namespace aurium::bench {
namespace {

/// A row of truth.csv: one rater's reading of a level, or else a threshold.
struct Reading {
    QString file;
    std::optional<double> db;
    bool isPresent = false;
    std::array<std::optional<double>, allWaves.size()> marksMs;
    std::optional<double> thresholdDb;
};

struct LabelledSet {
    LabelledSet(const QString& data, const QString& name) {
        const QDir folder(data + "/abr-labelled/" + name);
        const auto rows = readTextTable(folder.filePath("truth.csv")).rows;
        for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
            const auto number = [&](qsizetype column) {
                return row->cell(column).isEmpty() ? std::nullopt : std::optional(row->cell(column).toDouble());
            };
            readings.push_back({row->cell(0),
                                number(2),
                                row->cell(4) == "present",
                                {number(5), number(6), number(7), number(8), number(9)},
                                number(10)});
            if (series.count(row->cell(0)) == 0) {
                series.emplace(row->cell(0), reviewed(readRecording(folder.filePath(row->cell(0))).traces));
            }
            if (const auto db = readings.back().thresholdDb) {
                thresholdsDb[row->cell(0)].push_back(*db);
            }
        }
    }

    [[nodiscard]] Count thresholdsWithin(double db) const {
        Count count;
        for (const auto& [file, rated] : thresholdsDb) {
            const auto own = series.at(file).threshold.db;
            count.add(own && std::abs(*own - median(rated)) <= db);
        }
        return count;
    }

    /// Returns each threshold, and the median of the raters'.
    [[nodiscard]] QString thresholdsText() const {
        QStringList texts;
        for (const auto& [file, rated] : thresholdsDb) {
            const auto own = series.at(file).threshold.db;
            texts.append(QString("%1 dB for %2").arg(own ? QString::number(*own) : "no").arg(median(rated)));
        }
        return texts.join(", ");
    }

    /// Returns how often a rater is that near to the median of the others.
    [[nodiscard]] Count ratersWithin(double db) const {
        Count count;
        for (const auto& [file, rated] : thresholdsDb) {
            for (std::size_t rater = 0; rater < rated.size(); ++rater) {
                std::vector<double> others = rated;
                others.erase(others.begin() + static_cast<std::ptrdiff_t>(rater));
                count.add(std::abs(rated[rater] - median(others)) <= db);
            }
        }
        return count;
    }

    [[nodiscard]] Count marksWithin(double ms, const std::vector<Wave>& waves, const QStringList& files = {}) const {
        Count count;
        for (const Reading& reading : readings) {
            for (const Wave wave : waves) {
                const auto rated = reading.marksMs.at(static_cast<std::size_t>(wave));
                if (rated && (files.isEmpty() || files.contains(reading.file))) {
                    const auto own = (*series.at(reading.file).levelAt(reading.db))[wave].peakMs;
                    count.add(own && std::abs(*own - *rated) <= ms);
                }
            }
        }
        return count;
    }

    /// Returns how many of the levels that were read as present, or as absent, are of that class.
    [[nodiscard]] Count called(Presence presence, bool ofPresent) const {
        Count count;
        for (const Reading& reading : readings) {
            if (reading.db && reading.isPresent == ofPresent) {
                count.add(series.at(reading.file).levelAt(reading.db)->response == presence);
            }
        }
        return count;
    }

    std::vector<Reading> readings;
    std::map<QString, AbrSeries> series;
    std::map<QString, std::vector<double>> thresholdsDb;
};

void addAtLeast(Report& report, const QString& what, Count count, int least) {
    report.addGoal(what, count.text(), least == count.all ? "all" : QString("%1 or more").arg(least),
                   count.hits >= least);
}

void addAtMost(Report& report, const QString& what, Count count, int most) {
    report.addGoal(what, count.text(), most == 0 ? "none" : QString("%1 at most").arg(most), count.hits <= most);
}

void addThresholds(Report& report, const QString& name, const LabelledSet& set, double withinDb) {
    const Count count = set.thresholdsWithin(withinDb);
    report.addGoal(QString("`%1`: threshold, for the raters' median").arg(name), set.thresholdsText(),
                   QString("within %1 dB").arg(withinDb), count.hits == count.all);
    if (set.thresholdsDb.begin()->second.size() > 1) {
        Report::printRow({"The same: a rater within 5 dB of the others' median", set.ratersWithin(5).text(), ""});
    }
}

void reportPeople(const QString& data, Report& report) {
    const LabelledSet clinic(data, "yonsei-wave-v");
    addAtLeast(report, "`yonsei-wave-v`: thresholds within 10 dB", clinic.thresholdsWithin(10), 8);
    addAtLeast(report, "The same: wave V within 0.2 ms", clinic.marksWithin(0.2, {Wave::V}), 44);
    addAtMost(report, "The same: unmarked curves called clear", clinic.called(Presence::Clear, false), 3);
    Report::printRow({"The same: unmarked curves called absent", clinic.called(Presence::Absent, false).text(), ""});
    Report::printRow({"The same: marked curves called absent", clinic.called(Presence::Absent, true).text(), ""});
    addThresholds(report, "shanghai-raters", LabelledSet(data, "shanghai-raters"), 5);
    const LabelledSet eclipse(data, "eclipse-marked");
    addAtLeast(report, "`eclipse-marked` 237 and 238: I, III and V within 0.15 ms",
               eclipse.marksWithin(0.15, {Wave::I, Wave::III, Wave::V}, {"237.csv", "238.csv"}), 6);
    Report::printRow(
        {"The same: all four marked files called clear", eclipse.called(Presence::Clear, true).text(), ""});
    const LabelledSet weak(data, "earndb-calls");
    Report::printRow({"`earndb-calls`: thresholds within 10 dB", weak.thresholdsWithin(10).text(), ""});
    Report::printRow({"The same: \"present\" called clear", weak.called(Presence::Clear, true).text(), ""});
    Report::printRow({"The same: \"absent\" called clear", weak.called(Presence::Clear, false).text(), ""});
    Report::printRow({"The same: \"absent\" called absent", weak.called(Presence::Absent, false).text(), ""});

    Count upright;
    Count turned;
    Count likeAnimal;
    for (const LabelledSet* set : {&clinic, &eclipse, &weak}) {
        for (const auto& [file, series] : set->series) {
            upright.add(looksUpsideDown(series));
            likeAnimal.add(looksLikeAnimal(series));
            std::vector<AbrTrace> traces;
            for (const AbrLevel& level : series.levels) {
                traces.insert(traces.end(), level.replicates.begin(), level.replicates.end());
            }
            for (AbrTrace& trace : traces) {
                trace.microvolts *= -1;
            }
            turned.add(looksUpsideDown(reviewed(traces)));
        }
    }
    addAtMost(report, "Series of those three sets said to be upside down", upright, 0);
    Report::printRow({"The same, once they are turned over", turned.text(), ""});
    addAtMost(report, "Series of those three sets that look like an animal's", likeAnimal, 0);
}

void reportAnimals(const QString& data, Report& report) {
    addThresholds(report, "shanghai-mice", LabelledSet(data, "shanghai-mice"), 10);
    const LabelledSet epl(data, "epl-analysed");
    addThresholds(report, "epl-analysed", epl, 10);
    addAtLeast(report, "The same: wave 1 within 0.2 ms", epl.marksWithin(0.2, {Wave::I}), 10);
    addAtLeast(report, "The same: waves 2 to 5 within 0.2 ms",
               epl.marksWithin(0.2, {Wave::II, Wave::III, Wave::IV, Wave::V}), 36);
    Count marked;
    Count recognised;
    for (const QString& path : recordingsIn(data + "/abr-coin-toss")) {
        std::vector<AbrTrace> traces = readRecording(path).traces;
        recognised.add(reviewed(traces).isAnimal());
        for (AbrTrace& trace : traces) {
            trace.species = Species::Animal;
        }
        for (const AbrLevel& level : reviewed(traces).levels) {
            marked.add(level[Wave::I].peakMs.has_value());
        }
    }
    Report::printRow({"`abr-coin-toss`, which has no marks: levels given a wave 1", marked.text(), ""});
    Report::printRow({"The same: read as an animal's with no species stated", recognised.text(), ""});
}

void reportDeafEars(const QString& data, Report& report) {
    const LabelledSet silence(data, "silence");
    Count hearing;
    for (const auto& [file, series] : silence.series) {
        hearing.add(series.threshold.db.has_value());
    }
    addAtMost(report, "`silence`: ears with a threshold", hearing, 0);
    Report::printRow({"The same: levels called absent", silence.called(Presence::Absent, false).text(), ""});
    hearing = {};
    for (const auto& ear : withEdits(pickAllWaves(readRecording(data + "/abr-marked/no-response.csv").traces), {})) {
        hearing.add(ear.threshold.db.has_value());
    }
    addAtMost(report, "`abr-marked/no-response.csv`: ears with a threshold", hearing, 0);
}

} // namespace

QStringList recordingsIn(const QString& folder) {
    QStringList paths;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.csv"}, QDir::Files, QDir::Name)) {
        if (file.baseName() != "cohort" && file.baseName() != "truth") {
            paths.append(file.filePath());
        }
    }
    return paths;
}

void reportLabelledSets(const QString& data, Report& report) {
    Report::startTable({"Set", "Result", "Goal"});
    reportPeople(data, report);
    reportAnimals(data, report);
    reportDeafEars(data, report);
}

} // namespace aurium::bench
