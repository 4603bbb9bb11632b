#include "app/cli/eeg_options.h"

namespace aurium::cli {
namespace {

template <class Value, class Parse>
CLI::Option* addParsed(CLI::App* command, const char* name, Value& value, Parse parse, const QString& help) {
    return command->add_option_function<std::string>(
        name, [&value, parse](const std::string& text) { value = parse(QString::fromStdString(text)); },
        help.toStdString());
}

} // namespace

CLI::Option* addEventOptions(CLI::App* command, Paradigm& paradigm) {
    const auto addCodes = [&](const char* name, QStringList& codes, const QString& help) {
        return addParsed(
                   command, name, codes, [](const QString& text) { return QStringList{text}; }, help)
            ->type_name("CODE");
    };
    CLI::Option* target =
        addCodes("--target", paradigm.targets, Tr::tr("The event code of targets; separate several with commas"));
    addCodes("--standard", paradigm.standards, Tr::tr("The event code of standards"))->needs(target);
    return target;
}

void addTaskOption(CLI::App* command, Task& task) {
    addChoice(command, "--task", task, {{"active", Task::Active}, {"passive", Task::Passive}, {"rest", Task::Rest}},
              Tr::tr("What the patient did during the EEG"));
}

void addEegSettings(CLI::App* command, EegSettings& settings) {
    addChoice(command, "--clean", settings.cleaning,
              {{"none", Cleaning::None}, {"standard", Cleaning::Standard}, {"autoreject", Cleaning::Autoreject}},
              Tr::tr("standard is ICA and fixed limits, and the default where there are targets"));
    addParsed(command, "--band", settings.bandHz, parseBand,
              Tr::tr("In Hz, or alpha, none and so on (default: 0.5-30). Maps reach to 50 Hz at least"))
        ->type_name("LO-HI");
    command->add_option("--notch", settings.notchHz, Tr::tr("Remove mains hum of this frequency").toStdString())
        ->type_name("HZ")
        ->check(CLI::Range(1.0, 1000.0).description(""));
    command->add_option("--resample", settings.rateHz, Tr::tr("Work at this sample rate").toStdString())
        ->type_name("HZ");
    addOption(command, "--reference", settings.reference, Tr::tr("average, or channels (default: as recorded)"))
        ->type_name("average|A,B");
}

void addWindowOptions(CLI::App* command, MeasureOptions& measuring) {
    const auto add = [&](const char* name, std::optional<Span>& span, Span usual, const QString& help) {
        addParsed(command, name, span, parseSpan,
                  Tr::tr("%1, in ms (default: %2-%3)").arg(help).arg(usual.from).arg(usual.to))
            ->type_name("LO-HI");
    };
    add("--window", measuring.p300Ms, usualP300Ms, Tr::tr("Where the P300 is looked for"));
    add("--mmn-window", measuring.mmnMs, usualMmnMs, Tr::tr("Where the MMN is looked for"));
}

void addChannelsOption(CLI::App* command, QStringList& channels) {
    addParsed(
        command, "--channels", channels, [](const QString& text) { return text.split(',', Qt::SkipEmptyParts); },
        Tr::tr("Measure at the mean of these, in place of the usual regions"))
        ->type_name("A,B");
}

} // namespace aurium::cli
