#include "app/cli/commands.h"
#include "app/cli/correction_options.h"
#include "app/cli/eeg_json.h"
#include "app/cli/eeg_options.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/eeg/erp_text.h"
#include "core/eeg/measures.h"
#include "core/formats/readers.h"
#include "core/formats/text/csv_writer.h"
#include "core/results/card_text.h"
#include "core/workflows/eeg_review.h"
#include "core/workflows/patient_file.h"

#include <QFileInfo>
#include <algorithm>

// The commands erp and tfr, which store nothing.

namespace aurium::cli {
namespace {

struct OddballArguments {
    QStringList paths;
    CorrectedReading reading;
    Paradigm paradigm;
    EegSettings settings;
    MeasureOptions measuring;
    QString output;
    /// A stored patient, in place of files.
    QString patient;
    QDate visit;
};

EegReview reviewFiles(const OddballArguments& arguments, const AnalysisParts& wanted, Console& console) {
    return reviewEegFiles(arguments.paths, arguments.paradigm, arguments.settings, wanted, console.progress(),
                          arguments.reading);
}

/// Gathers an answer for scripts and for people side by side.
class OddballAnswer {
public:
    /// `method` says how the signal was prepared.
    OddballAnswer(EegReview review, MeasureOptions measuring, QString method)
        : m_review(std::move(review)), m_measuring(std::move(measuring)), m_method(std::move(method)) {
        m_json = {{"trials", analysis().to(Condition::Target).count},
                  {"standard_trials", analysis().to(Condition::Standard).count},
                  {"simulated", m_review.simulated}};
    }

    [[nodiscard]] const EegAnalysis& analysis() const { return m_review.analysis; }

    void addSigning(const SigningState& signing) { m_json["signing"] = signing.key(); }

    void addPeaks() {
        for (const ErpComponent component : allErpComponents) {
            const ErpPeak* peak = peakOf(m_review.peaks, component);
            m_json[specOf(component).key] = peak == nullptr ? Json() : peakJson(*peak, analysis().layout.channels);
        }
        for (const ErpPeak& peak : m_review.peaks) {
            if (peak.call() == ErpCall::Present || peak.component >= ErpComponent::Mmn) {
                noteMissingRegion(componentName(peak.component), specOf(peak.component).region);
            }
            const bool hasValues = peak.call() == ErpCall::Present || peak.isWindowChosen;
            m_rows.push_back(
                {peakTitle(peak),
                 hasValues ? Tr::tr("%1 at %2").arg(peakAmplitudeText(peak), peakLatencyText(peak)) : fixedText({}, 0),
                 peakMeanText(peak), peakBasisText(peak), channelNames(peak.channels, analysis().layout.channels)});
        }
        m_review.notes += edgeWarnings(m_review.peaks);
    }

    void addRhythm(const std::string& key, const QString& name, const std::optional<RhythmPower>& power) {
        m_json[key + "_uv2"] = power ? Json(power->microvoltsSquared) : Json();
        m_json[key + "_hz"] = power ? Json(power->frequencyHz) : Json();
        if (power) {
            noteMissingRegion(name, Region::Parietal);
            const QStringList channels = channelsAt(measuringSite(Region::Parietal, analysis(), m_measuring).channels,
                                                    analysis().layout.channels);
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
                                m_method};
        console.answer(m_json, (lines + m_review.steps()).join('\n'));
    }

private:
    void noteMissingRegion(const QString& measure, Region region) {
        if (m_measuring.channels.isEmpty() && siteOf(region, analysis().layout.channels).channels.empty()) {
            m_review.notes.append(Tr::tr("%1: none of its usual channels was recorded, so all are used.").arg(measure));
        }
    }

    EegReview m_review;
    MeasureOptions m_measuring;
    QString m_method;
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
    addOption(command, "files", arguments.paths, Tr::tr("One person's runs, which are pooled"));
    addEventOptions(command, arguments.paradigm);
    addChannelsOption(command, arguments.measuring.channels);
    addEegSettings(command, arguments.settings);
    addReadingOptions(command, arguments.reading);
    return command;
}

OddballAnswer erpOfFiles(const OddballArguments& arguments, Console& console) {
    if (arguments.paths.isEmpty() || !arguments.paradigm.isOddball()) {
        throw UsageError(Tr::tr("erp takes either files and their --target, or a patient."),
                         Tr::tr("Give FILE... --target CODE, or --patient ID."));
    }
    EegReview review =
        reviewFiles(arguments, {/*averages=*/true, /*maps=*/false, arguments.measuring.channels}, console);
    review.peaks = findPeaks(review.analysis, arguments.measuring);
    if (const Span span = review.analysis.layout.spanMs(); peakOf(review.peaks, ErpComponent::P300) == nullptr) {
        throw Error(Tr::tr("The trials run from %1 to %2 ms, outside the P300's window.").arg(span.from).arg(span.to),
                    Tr::tr("Choose another with --window."));
    }
    return {std::move(review), arguments.measuring, arguments.settings.text(arguments.paradigm)};
}

OddballAnswer erpOfPatient(const OddballArguments& arguments, Console& console) {
    const PatientFile file = loadPatientFile(console.database(), arguments.patient);
    const Visit& visit = file.visitOn(arguments.visit);
    const Task task = arguments.paradigm.task;
    const auto set = std::find_if(visit.eegSets.begin(), visit.eegSets.end(), [&](const EegSet& one) {
        return one.paradigm().isOddball() && (task == Task::Unknown || one.paradigm().task == task);
    });
    if (set == visit.eegSets.end()) {
        throw Error(Tr::tr("The visit of %1 has no such oddball EEG.").arg(dateText(visit.date)),
                    Tr::tr("Name another with --visit or --task."));
    }
    EegReview review = reviewEeg(console.database(), *set, visit.eegSettings, console.progress());
    review.notes = warningsOf(set->runs) + review.notes;
    if (visit.signing.awaitsAmendment()) {
        review.notes.prepend(visit.signing.text());
    }
    OddballAnswer answer(std::move(review), {}, set->title() + ". " + visit.eegSettings.text(set->paradigm()));
    answer.addSigning(visit.signing);
    return answer;
}

} // namespace

void addErp(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<OddballArguments>();
    CLI::App* command =
        addOddballCommand(app, "erp", Tr::tr("Measure N1, P2, the MMN and the P300 of an oddball EEG"), *arguments);
    addWindowOptions(command, arguments->measuring);
    // A stored visit has its own codes and settings, on which the clinician's marks rest.
    const auto forFiles = command->get_options();
    CLI::Option* patient = addOption(command, "--patient", arguments->patient,
                                     Tr::tr("A stored patient, with the edits, in place of files"))
                               ->type_name("ID");
    addOption(command, "--visit", arguments->visit,
              Tr::tr("The day of the visit (default: the latest with recordings)"))
        ->needs(patient);
    addTaskOption(command, arguments->paradigm.task);
    command->get_option("--task")->needs(patient);
    command->callback([arguments, forFiles, &console] {
        const bool isStored = !arguments->patient.isEmpty();
        if (isStored &&
            std::any_of(forFiles.begin(), forFiles.end(), [](const auto* one) { return one->count() > 0; })) {
            throw UsageError(Tr::tr("A stored patient is measured with the visit's own codes and settings."),
                             Tr::tr("Give FILE... --target CODE, or --patient ID."));
        }
        OddballAnswer answer = isStored ? erpOfPatient(*arguments, console) : erpOfFiles(*arguments, console);
        answer.addPeaks();
        answer.print(console);
    });
}

void addTfr(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<OddballArguments>();
    CLI::App* command =
        addOddballCommand(app, "tfr", Tr::tr("Map an oddball EEG's power over time and frequency"), *arguments);
    command->get_option("files")->required();
    command->get_option("--target")->required();
    addOption(command, "-o,--output", arguments->output, Tr::tr("Write every channel's total power, in µV², as CSV"))
        ->type_name("FILE");
    command->callback([arguments, &console] {
        for (const QString& path : std::as_const(arguments->paths)) {
            if (QFileInfo(principalFile(path)) == QFileInfo(principalFile(arguments->output))) {
                throw FileError(path, Tr::tr("This is the recording itself."), Tr::tr("Choose another file name."));
            }
        }
        OddballAnswer answer(reviewFiles(*arguments, {/*averages=*/false, /*maps=*/true}, console),
                             arguments->measuring, arguments->settings.text(arguments->paradigm));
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
