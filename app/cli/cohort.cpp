#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/abr/trace_fields.h"
#include "core/results/card_text.h"
#include "core/store/patients.h"
#include "core/workflows/cohort_drawing.h"
#include "core/workflows/group_summaries.h"

#include <QSet>

namespace aurium::cli {
namespace {

struct CohortArguments {
    QString name;
    CohortRule rule;
    /// The parts of the rule that still have to be read or looked up.
    QString label;
    QString match;
    QString stimulus;
    QDate from;
    QDate to;
    QStringList only;
    QStringList excluded;
    bool simulated = false;
    bool confirmed = false;
};

std::vector<Key> patientKeysOf(Database& database, const QStringList& ids) {
    std::vector<Key> keys(ids.size());
    std::transform(ids.begin(), ids.end(), keys.begin(),
                   [&](const QString& id) { return requirePatient(database, id).key; });
    return keys;
}

CohortRule cohortRuleOf(const CohortArguments& arguments, Console& console) {
    CohortRule rule = arguments.rule;
    rule.label = LabelRule::fromKey(arguments.label);
    rule.match = parseCovariates(arguments.match);
    const auto day = [](QDate date) {
        return date.isValid() ? std::optional(date.toString(Qt::ISODate)) : std::nullopt;
    };
    rule.dates = {day(arguments.from), day(arguments.to)};
    if (!arguments.stimulus.isEmpty()) {
        const auto stated = parseField(TraceField::Stimulus, arguments.stimulus);
        rule.stimulus = stated && stated->stimulus.isStated() ? stated->stimulus
                                                              : Stimulus::fromKey(canonicalLabel(arguments.stimulus));
    }
    if (arguments.simulated) {
        rule.simulated = true;
    }
    if (!arguments.only.isEmpty()) {
        rule.onlyPatients = patientKeysOf(console.database(), arguments.only);
    }
    rule.excludedPatients = patientKeysOf(console.database(), arguments.excluded);
    return rule;
}

Json cohortJson(const CohortListing& cohort) {
    QSet<Key> patients;
    for (const CohortMember& member : cohort.members) {
        patients.insert(member.patientKey);
    }
    return {{"name", cohort.name},
            {"patients", patients.size()},
            {"recordings", cohort.members.size()},
            {"labels", cohort.labelCounts()},
            {"simulated", cohort.isSimulated()},
            {"rule", cohort.rule}};
}

QString cohortTitle(const CohortListing& cohort) {
    return withSimulatedNotice(cohort.name, cohort.isSimulated());
}

/// Answers with the cohort as it is now. `done` says what has happened to it.
void answerCohort(Console& console, const QString& name, const QStringList& warnings, const QString& done,
                  const Json& more = Json::object()) {
    const CohortListing cohort = listCohort(console.database(), name);
    const auto groups = groupSummaries(cohort.members);
    Json members = Json::array();
    std::vector<QStringList> rows{{Tr::tr("Patient"), Tr::tr("File"), Tr::tr("Ear"), Tr::tr("Label")}};
    for (const CohortMember& member : cohort.members) {
        const Ear ear = member.part.ear;
        members.push_back({{"patient", member.patient},
                           {"recording", member.recording},
                           {"file", member.file},
                           {"ear", earJson(ear)},
                           {"label", member.label}});
        rows.push_back({member.patient, member.file, ear == Ear::Unknown ? QString() : earLetter(ear), member.label});
    }
    Json answer = cohortJson(cohort);
    answer.update({{"groups", groups}, {"members", members}, {"warnings", warnings}});
    answer.update(more);
    console.warn(warnings);
    const QStringList paragraphs{cohortTitle(cohort) + (cohort.rule ? '\n' + cohort.rule->text() : QString()),
                                 tabulated(groupsGrid(groups)), done.isEmpty() ? tabulated(rows) : done};
    console.answer(answer, paragraphs.join("\n\n"));
}

void createOneCohort(const CohortArguments& arguments, Console& console) {
    const CohortRule rule = cohortRuleOf(arguments, console);
    const QStringList notes = createCohort(console.database(), arguments.name, rule);
    answerCohort(console, arguments.name, notes, Tr::tr("Saved as %1.").arg(quoted(arguments.name)));
}

void showOneCohort(const CohortArguments& arguments, Console& console) {
    const CohortChanges changes = pendingChanges(console.database(), arguments.name);
    answerCohort(console, arguments.name, changes.isEmpty() ? QStringList() : QStringList{changes.warning()}, {});
}

void refreshOneCohort(const CohortArguments& arguments, Console& console) {
    const CohortChanges changes = refreshCohort(console.database(), arguments.name);
    answerCohort(console, arguments.name, {}, changes.text(),
                 {{"added", changes.added.size()},
                  {"relabelled", changes.relabelled.size()},
                  {"removed", changes.removed.size()}});
}

void listAllCohorts(const CohortArguments& /*arguments*/, Console& console) {
    Json cohorts = Json::array();
    std::vector<QStringList> rows{{Tr::tr("Cohort"), Tr::tr("Patients"), Tr::tr("Recordings"), Tr::tr("Label")}};
    for (const CohortListing& cohort : listCohorts(console.database())) {
        cohorts.push_back(cohortJson(cohort));
        rows.push_back({cohortTitle(cohort), QString::number(cohorts.back()["patients"].get<int>()),
                        QString::number(cohort.members.size()), assignmentsText(cohort.labelCounts())});
    }
    console.answer({{"cohorts", cohorts}}, cohorts.empty() ? Tr::tr("No cohorts yet") : tabulated(rows));
}

void deleteOneCohort(const CohortArguments& arguments, Console& console) {
    const QString name = listCohort(console.database(), arguments.name).name;
    if (!arguments.confirmed) {
        throw Error(Tr::tr("Its labels go with it. Its patients, recordings and models stay.") + '\n' +
                        Tr::tr("Nothing was changed."),
                    Tr::tr("This cannot be undone; add --yes to go on."));
    }
    deleteCohort(console.database(), name);
    console.answer({{"name", name}}, Tr::tr("Deleted %1.").arg(quoted(name)));
}

void addCohortFilter(CLI::App* command, CohortArguments& arguments) {
    CohortRule& rule = arguments.rule;
    const auto addNumber = [&](const char* name, auto& value, const char* unit, const QString& help) {
        command->add_option(name, value, help.toStdString())
            ->type_name(unit)
            ->check(CLI::Range(-200, 200).description(""));
    };
    addOption(command, "--from", arguments.from, Tr::tr("Only visits from this day"));
    addOption(command, "--to", arguments.to, Tr::tr("Only visits up to this day"));
    addNumber("--min-age", rule.ageYears.lowest, "YEARS", Tr::tr("Lowest age"));
    addNumber("--max-age", rule.ageYears.highest, "YEARS", Tr::tr("Highest age"));
    addNumber("--min-hearing", rule.hearingDb.lowest, "DB", Tr::tr("Lowest mean threshold up to 8 kHz"));
    addNumber("--max-hearing", rule.hearingDb.highest, "DB", Tr::tr("Highest mean threshold up to 8 kHz"));
    addOption(command, "--site", rule.site, Tr::tr("Only visits at this site"))->type_name("NAME");
    addChoice(command, "--signal", rule.signal, {{"abr", "abr"}, {"eeg", "eeg"}}, Tr::tr("Only this signal"));
    addOption(command, "--stimulus", arguments.stimulus, Tr::tr("Only traces of this stimulus"))->type_name("NAME");
    addOption(command, "--patient", arguments.only, Tr::tr("Only these patients"))->type_name("ID");
    addOption(command, "--exclude", arguments.excluded, Tr::tr("Not these patients"))->type_name("ID");
    command->add_option("--level", rule.levelDb, Tr::tr("Only traces at this level").toStdString())->type_name("DB");
    command->add_flag("--simulated", arguments.simulated,
                      Tr::tr("Take simulated recordings although there are real ones").toStdString());
}

} // namespace

void addCohortCommands(CLI::App& app, Console& console) {
    const auto arguments = std::make_shared<CohortArguments>();
    CLI::App* cohort = addCommand(app, "cohort", Tr::tr("Make a cohort from the records, or look at one"));
    cohort->require_subcommand(1);
    const auto add = [&](const char* name, const QString& help, auto work) {
        return addCommand(*cohort, name, help)->callback([arguments, work, &console] { work(*arguments, console); });
    };
    const auto addWithName = [&](const char* name, const QString& help, auto work) {
        CLI::App* command = add(name, help, work);
        addOption(command, "name", arguments->name, Tr::tr("Name of the cohort"))->required();
        return command;
    };
    CLI::App* create =
        addWithName("create", Tr::tr("Label stored recordings by their visits' details"), createOneCohort);
    addOption(create, "--label", arguments->label, Tr::tr("What makes a recording tinnitus and not control"))
        ->type_name("tinnitus|tinnitus-ear|thi:N")
        ->required();
    addMatchOption(create, arguments->match);
    addCohortFilter(create, *arguments);

    add("list", Tr::tr("List the cohorts"), listAllCohorts);
    addWithName("show", Tr::tr("Show a cohort's groups and recordings"), showOneCohort);
    addWithName("refresh", Tr::tr("Draw the cohort again from today's records"), refreshOneCohort);
    addWithName("delete", Tr::tr("Delete cohort"), deleteOneCohort)
        ->add_flag("--yes", arguments->confirmed,
                   Tr::tr("Do it; without this, only say what would happen").toStdString());
}

} // namespace aurium::cli
