#include "app/cli/correction_options.h"

#include "core/base/error.h"

namespace aurium::cli {
namespace {

struct ConditionOption {
    const char* name;
    TraceField field;
    const char* valueName;
    QString help;
};

void addConditionOption(CLI::App* command, const ConditionOption& option, Correction& correction,
                        const std::string& group) {
    const auto take = [&correction, name = option.name, field = option.field](const std::string& value) {
        const QString text = QString::fromStdString(value).trimmed();
        if (text.isEmpty()) {
            throw UsageError(Tr::tr("%1 is empty.").arg(name), Tr::tr("Give it a value."));
        }
        try {
            // A level that no sound has was never a fault of usage, and scripts may rely on its exit code.
            if (field != TraceField::Level || QString(text).remove('-').toDouble() == 0) {
                requireCondition(field, text);
            }
        } catch (const Error& error) {
            throw UsageError(Tr::tr("%1: %2").arg(name, error.message()), {});
        }
        correction.conditions[field] = text;
    };
    CLI::Option* added = command->add_option_function<std::string>(option.name, take, option.help.toStdString());
    added->type_name(option.valueName)->group(group);
}

/// Adds two flags, of which one says yes and the other no.
void addAnswerFlags(CLI::App* command, const std::pair<const char*, const char*>& names, TraceField field,
                    Correction& correction, const QString& help, const std::string& group) {
    const auto add = [&](const char* name, const char* answer, const QString& text) {
        const auto take = [&correction, field, answer] { correction.conditions[field] = answer; };
        return command->add_flag_callback(name, take, text.toStdString())->group(group);
    };
    CLI::Option* yes = add(names.first, "yes", help);
    add(names.second, "no", {})->excludes(yes);
}

} // namespace

void addCorrectionOptions(CLI::App* command, Correction& correction) {
    const std::string group = Tr::tr("Corrections").toStdString();
    const std::vector<ConditionOption> options{
        {"--ear", TraceField::Ear, "{left,right}", Tr::tr("The ear of every trace")},
        {"--level", TraceField::Level, "DB", Tr::tr("The level of every trace")},
        {"--level-reference", TraceField::Reference, "NAME",
         Tr::tr("What levels count from: nHL, eHL, SL, SPL or peSPL")},
        {"--stimulus", TraceField::Stimulus, "TEXT", Tr::tr("The stimulus of every trace, such as click or 4kHz")},
        {"--frequency", TraceField::Frequency, "HZ", Tr::tr("The frequency of a tone burst or a narrow chirp")},
        {"--transducer", TraceField::Transducer, "NAME", Tr::tr("air, insert, headphone, speaker or bone")},
        {"--stimulus-rate", TraceField::Rate, "N", Tr::tr("Stimuli a second")},
        {"--polarity", TraceField::Polarity, "NAME", Tr::tr("rarefaction, condensation or alternating")},
        {"--channel", TraceField::Channel, "NAME", Tr::tr("An ABR's channel: ipsi, contra or the device's number")},
        {"--species", TraceField::Species, "{human,animal}", Tr::tr("human or animal")}};
    for (const ConditionOption& option : options) {
        addConditionOption(command, option, correction, group);
    }
    addAnswerFlags(command, {"--masked", "--unmasked"}, TraceField::Masked, correction,
                   Tr::tr("Whether the other ear had masking noise"), group);
    addAnswerFlags(command, {"--control", "--no-control"}, TraceField::Control, correction,
                   Tr::tr("Whether these are runs with the tube clamped or with no stimulus"), group);
    addChoice(command, "--unit", correction.unit, {{"V", "V"}, {"mV", "mV"}, {"uV", "µV"}, {"nV", "nV"}},
              Tr::tr("The real unit of values that are read as µV"))
        ->group(group);
    command
        ->add_option("--time-zero", correction.timeZeroMs,
                     Tr::tr("Where the stimulus is on the file's time axis").toStdString())
        ->type_name("MS")
        ->group(group);
    command->add_flag("--invert", correction.invert, Tr::tr("Turn the recording upside down").toStdString())
        ->group(group);
    command
        ->add_flag("--join", correction.join,
                   Tr::tr("Join traces that differ only in words or settings that are not understood").toStdString())
        ->group(group);
}

void addReadingOptions(CLI::App* command, CorrectedReading& reading) {
    addReadOptions(command, reading.options);
    addCorrectionOptions(command, reading.correction);
}

} // namespace aurium::cli
