#include "app/cli/commands.h"
#include "app/cli/correction_options.h"
#include "app/cli/eeg_options.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/eeg/measures.h"
#include "core/formats/readers.h"
#include "core/formats/text/csv_writer.h"
#include "core/results/card_text.h"
#include "core/workflows/eeg_review.h"

#include <QFileInfo>

// The commands erp and tfr, which read files and store nothing.

namespace aurium::cli {
namespace {

struct OddballArguments {
    QStringList paths;
    CorrectedReading reading;
    Paradigm paradigm;
    EegSettings settings;
    MeasureOptions measuring;
    QString output;
};

/// Gathers an answer for scripts and for people side by side.
class OddballAnswer {
public:
    OddballAnswer(const OddballArguments& arguments, AnalysisParts wanted, Console& console)
        : m_arguments(arguments), m_review(reviewEegFiles(arguments.paths, arguments.paradigm, arguments.settings,
                                                          wanted, console.progress(), arguments.reading)) {
        m_json = {{"trials", analysis().to(Condition::Target).count},
                  {"standard_trials", analysis().to(Condition::Standard).count},
                  {"simulated", m_review.simulated}};
    }

    [[nodiscard]] const EegAnalysis& analysis() const { return m_review.analysis; }

    void addPeak(const char* key, const QString& name, Region region, const std::optional<Peak>& peak) {
        m_json[key] = nullptr;
        if (peak) {
            const QStringList channels = channelsOf(name, region);
            m_json[key] = {{"amplitude_uv", peak->microvolts}, {"latency_ms", peak->latencyMs}, {"channels", channels}};
            m_rows.push_back(
                {name, Tr::tr("%1 µV at %2 ms").arg(fixedText(peak->microvolts, 2), fixedText(peak->latencyMs, 0)),
                 channels.join(", ")});
        }
    }

    void addRhythm(const std::string& key, const QString& name, const std::optional<RhythmPower>& power) {
        m_json[key + "_uv2"] = power ? Json(power->microvoltsSquared) : Json();
        m_json[key + "_hz"] = power ? Json(power->frequencyHz) : Json();
        if (power) {
            const QStringList channels = channelsOf(name, Region::Parietal);
            m_json["channels"] = channels;
            m_rows.push_back(
                {name, Tr::tr("%1 µV² at %2 Hz").arg(fixedText(power->microvoltsSquared, 2)).arg(power->frequencyHz),
                 channels.join(", ")});
        } else {
            m_rows.push_back({name, Tr::tr("not measured: it needs the time from −400 to −100 ms")});
        }
    }

    void print(Console& console) {
        m_json["dropped"] = Json::array();
        for (const auto& run : analysis().runs) {
            for (const auto& trial : run.trials) {
                if (!trial.isKept()) {
                    m_json["dropped"].push_back(
                        {{"file", run.name},
                         {"time_s", analysis().layout.onsetSeconds(trial.start)},
                         {"condition", trial.condition == Condition::Target ? "target" : "standard"},
                         {"reason", trial.fateText()}});
                }
            }
        }
        m_json["cleaning"] = m_review.steps();
        m_json["warnings"] = m_review.notes;
        console.warn(m_review.notes);
        const QStringList lines{tabulated(m_rows), withSimulatedNotice(analysis().keptText(), m_review.simulated),
                                m_arguments.settings.text(m_arguments.paradigm)};
        console.answer(m_json, (lines + m_review.steps()).join('\n'));
    }

private:
    QStringList channelsOf(const QString& measure, Region region) {
        const QStringList& all = analysis().layout.channels;
        if (m_arguments.measuring.channels.isEmpty() && siteOf(region, all).channels.empty()) {
            m_review.notes.append(Tr::tr("%1: none of its usual channels was recorded, so all are used.").arg(measure));
        }
        QStringList names;
        for (const int channel : measuringSite(region, all, m_arguments.measuring).channels) {
            names.append(all[channel]);
        }
        return names;
    }

    const OddballArguments& m_arguments;
    EegReview m_review;
    Json m_json;
    std::vector<QStringList> m_rows;
};

/// A row per channel and frequency, and a column per time.
QByteArray totalPowerCsv(const EegAnalysis& analysis) {
    CsvWriter csv;
    csv.text("channel").text("frequency_hz");
    for (const double ms : mapTimesMs(analysis)) {
        csv.number(ms);
    }
    csv.endRow();
    for (int channel = 0; channel < analysis.layout.channels.size(); ++channel) {
        const Matrix& map = analysis.to(Condition::Target).maps[channel].total;
        for (int row = 0; row < map.rows(); ++row) {
            csv.text(analysis.layout.channels[channel]).number(MorletGrid::lowestHz + row);
            for (const float power : map.row(row)) {
                csv.number(power);
            }
            csv.endRow();
        }
    }
    return csv.bytes();
}

CLI::App* addOddballCommand(CLI::App& app, const char* name, const QString& help, OddballArguments& arguments) {
    CLI::App* command = addCommand(app, name, help);
    addOption(command, "files", arguments.paths, Tr::tr("One person's runs, which are pooled"))->required();
    addEventOptions(command, arguments.paradigm)->required();
    addChannelsOption(command, arguments.measuring.channels);
    addEegSettings(command, arguments.settings);
    addReadingOptions(command, arguments.reading);
    return command;
}

} // namespace

void addErp(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<OddballArguments>();
    CLI::App* command =
        addOddballCommand(app, "erp", Tr::tr("Measure the P300 and the MMN of an oddball EEG"), *arguments);
    addSpanOption(command, "--window", arguments->measuring.p300Ms, Tr::tr("Where the P300 is looked for"));
    addSpanOption(command, "--mmn-window", arguments->measuring.mmnMs, Tr::tr("Where the MMN is looked for"));
    command->callback([arguments, &console] {
        OddballAnswer answer(*arguments, {true, false}, console);
        const auto p300 = findP300(answer.analysis(), arguments->measuring);
        if (const Span span = answer.analysis().layout.spanMs(); !p300) {
            throw Error(
                Tr::tr("The trials run from %1 to %2 ms, outside the P300's window.").arg(span.from).arg(span.to),
                Tr::tr("Choose another with --window."));
        }
        answer.addPeak("p300", Tr::tr("P300"), Region::P300, p300);
        answer.addPeak("mmn", Tr::tr("MMN"), Region::Mmn, findMmn(answer.analysis(), arguments->measuring));
        answer.print(console);
    });
}

void addTfr(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<OddballArguments>();
    CLI::App* command =
        addOddballCommand(app, "tfr", Tr::tr("Map an oddball EEG's power over time and frequency"), *arguments);
    addOption(command, "-o,--output", arguments->output, Tr::tr("Write every channel's total power, in µV², as CSV"))
        ->type_name("FILE");
    command->callback([arguments, &console] {
        for (const QString& path : std::as_const(arguments->paths)) {
            if (QFileInfo(principalFile(path)) == QFileInfo(principalFile(arguments->output))) {
                throw FileError(path, Tr::tr("This is the recording itself."), Tr::tr("Choose another file name."));
            }
        }
        OddballAnswer answer(*arguments, {false, true}, console);
        answer.addRhythm("prestimulus_alpha", Tr::tr("Pre-stimulus alpha"),
                         prestimulusAlpha(answer.analysis(), arguments->measuring));
        answer.addRhythm("evoked_theta", Tr::tr("Evoked theta"), evokedTheta(answer.analysis(), arguments->measuring));
        if (!arguments->output.isEmpty()) {
            saveFile(arguments->output, totalPowerCsv(answer.analysis()));
        }
        answer.print(console);
    });
}

} // namespace aurium::cli
