#include "app/cli/commands.h"
#include "app/cli/correction_options.h"
#include "app/cli/eeg_options.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/store/patients.h"
#include "core/store/unknown_patient.h"
#include "core/workflows/mending.h"

namespace aurium::cli {
namespace {

struct RecordingArguments {
    QString patient;
    Key key = 0;
    Correction correction;
    Paradigm events;
    Destination destination;
    bool confirmed = false;
};

void listRecordings(const RecordingArguments& arguments, Console& console) {
    Database& database = console.database();
    const Transaction oneState(database, Transaction::Mode::Read);
    Json recordings = Json::array();
    std::vector<QStringList> rows{{Tr::tr("Key"), Tr::tr("Visit"), Tr::tr("Kind"), Tr::tr("File"), Tr::tr("Contents")}};
    QStringList warnings;
    for (const StoredVisit& visit : visitsOf(database, requirePatient(database, arguments.patient).key)) {
        const QString day = visit.date.toString(Qt::ISODate);
        for (const StoredRecording& one : recordingsOf(database, visit.key)) {
            recordings.push_back({{"key", one.key},
                                  {"file", one.file},
                                  {"kind", one.eeg ? "eeg" : "abr"},
                                  {"visit", day},
                                  {"warnings", one.warnings.texts()}});
            rows.push_back(
                {QString::number(one.key), day, modalityName(one.modality()), one.file, recordingContentsText(one)});
            for (const QString& warning : one.warnings.texts()) {
                warnings.append('\n' + Tr::tr("%1: %2").arg(QString::number(one.key), warning));
            }
        }
    }
    console.answer({{"recordings", recordings}},
                   recordings.empty() ? Tr::tr("The patient %1 has no recordings.").arg(quoted(arguments.patient))
                                      : tabulated(rows) + warnings.join(QString()));
}

void answerMended(Console& console, Key key, const RecordingPlace& place, const Mended& mended, const QString& done) {
    console.warn(mended.warnings());
    console.answer({{"key", key},
                    {"patient", place.patientId},
                    {"visit", place.visit.date.toString(Qt::ISODate)},
                    {"changed", mended.isChanged},
                    {"warnings", mended.warnings()}},
                   mended.isChanged ? done : Tr::tr("Nothing was changed."));
}

/// What is not given stays as it is stored.
Paradigm givenOverStored(const Paradigm& given, const StoredRecording& recording) {
    if (!recording.eeg) {
        return given;
    }
    const Paradigm& stored = recording.eeg->paradigm;
    const Paradigm kept = given.task == Task::Rest ? Paradigm() : stored;
    return resolveParadigm({given.targets.isEmpty() ? kept.targets : given.targets,
                            given.standards.isEmpty() ? kept.standards : given.standards,
                            given.task == Task::Unknown ? stored.task : given.task},
                           *recording.eeg, recording.file);
}

void setRecording(const RecordingArguments& arguments, Console& console) {
    Correction correction = arguments.correction;
    if (correction.isEmpty() && arguments.events.isBlank()) {
        throw UsageError(Tr::tr("Nothing is given to set."), Tr::tr("Add an option such as --ear left."));
    }
    Database& database = console.database();
    const RecordingPlace place = placeOf(database, arguments.key);
    if (!arguments.events.isBlank()) {
        correction.paradigm = givenOverStored(arguments.events, loadRecording(database, arguments.key));
    }
    answerMended(console, arguments.key, place, correctRecording(database, arguments.key, correction),
                 Tr::tr("Corrected the recording %1.").arg(arguments.key));
}

void moveOneRecording(const RecordingArguments& arguments, Console& console) {
    if (arguments.destination.patient.isEmpty() && !arguments.destination.date.isValid()) {
        throw UsageError(Tr::tr("No place is given to move it to."), Tr::tr("Add --to, --date or both."));
    }
    Mended mended;
    try {
        mended = moveRecording(console.database(), arguments.key, arguments.destination);
    } catch (const UnknownPatient&) {
        throw Error(Tr::tr("There is no patient %1.").arg(quoted(arguments.destination.patient)),
                    Tr::tr("Check the id, or add --new-patient to make one."));
    }
    const RecordingPlace place = placeOf(console.database(), arguments.key);
    answerMended(
        console, arguments.key, place, mended,
        Tr::tr("Moved the recording to %1, visit of %2.").arg(quoted(place.patientId), dateText(place.visit.date)));
}

void deleteOneRecording(const RecordingArguments& arguments, Console& console) {
    Database& database = console.database();
    const RecordingPlace place = placeOf(database, arguments.key);
    const QString file = quoted(loadRecording(database, arguments.key).file);
    if (!arguments.confirmed) {
        throw Error(Tr::tr("The recording %1 of %2 would be deleted.").arg(file, quoted(place.patientId)) + '\n' +
                        Tr::tr("Nothing was changed."),
                    Tr::tr("This cannot be undone; add --yes to go on."));
    }
    answerMended(console, arguments.key, place, deleteRecording(database, arguments.key),
                 Tr::tr("Deleted %1.").arg(file));
}

} // namespace

void addRecordingCommands(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<RecordingArguments>();
    CLI::App* recording = addCommand(app, "recording", Tr::tr("List a patient's recordings, or mend a wrong import"));
    recording->require_subcommand(1);
    const auto add = [&](const char* name, const QString& help, auto work) {
        return addCommand(*recording, name, help)->callback([arguments, work, &console] { work(*arguments, console); });
    };
    const auto addWithKey = [&](const char* name, const QString& help, auto work) {
        CLI::App* command = add(name, help, work);
        command->add_option("key", arguments->key, Tr::tr("The recording's key, from recording list").toStdString())
            ->required();
        return command;
    };
    addOption(add("list", Tr::tr("List a patient's recordings with their keys and warnings"), listRecordings),
              "--patient", arguments->patient, Tr::tr("The patient's id"))
        ->type_name("ID")
        ->required();

    CLI::App* set = addWithKey("set", Tr::tr("Correct a recording's conditions"), setRecording);
    addCorrectionOptions(set, arguments->correction);
    addEventOptions(set, arguments->events);
    addTaskOption(set, arguments->events.task);

    Destination& destination = arguments->destination;
    CLI::App* move = addWithKey("move", Tr::tr("Move a recording to another patient or visit"), moveOneRecording);
    CLI::Option* to = addOption(move, "--to", destination.patient, Tr::tr("The patient's id"))->type_name("ID");
    addOption(move, "--date", destination.date, Tr::tr("The day of the visit (default: the same)"));
    move->add_flag("--new-patient", destination.isNewPatient, Tr::tr("Add a patient with that id").toStdString())
        ->needs(to);

    addWithKey("delete", Tr::tr("Delete a recording; the patient stays"), deleteOneRecording)
        ->add_flag("--yes", arguments->confirmed,
                   Tr::tr("Do it; without this, only say what would happen").toStdString());
}

} // namespace aurium::cli
