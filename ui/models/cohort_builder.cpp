#include "ui/models/cohort_builder.h"

#include "core/base/tr.h"
#include "core/workflows/cohort_drawing.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/models/rule_form.h"

#include <QLineEdit>

#include <map>
#include <set>

namespace aurium {
namespace {

using SharedRecords = std::shared_ptr<const std::vector<RecordingOutline>>;

/// The rule on the left; on the right the groups as they form, and the patients to tick.
class CohortBuilder : public QWidget {
public:
    CohortBuilder(Workspace& workspace, SharedRecords records)
        : m_workspace(workspace), m_records(std::move(records)),
          m_name(named(new QLineEdit, "cohortName", Tr::tr("Name of the cohort"))),
          m_form(new RuleForm(*m_records, [this] { redraft(); })), m_groups(makeGroupsTable("draftGroups")),
          m_notes(makeParagraph({}, TextRole::Muted)),
          m_byHand(makeChoice("byHand", Tr::tr("Patients"),
                              {Tr::tr("All who fit, and later ones too"), Tr::tr("Only those that I tick")})),
          m_patients(makeTable("draftPatients", Tr::tr("The patients who fit"))) {
        m_name->setPlaceholderText(m_name->accessibleName());
        m_name->setMaxLength(longestName);
        m_notes->setObjectName("draftNotes");
        m_patients->setMinimumSize(500, 200);
        setMinimumHeight(520);
        setLayout(hbox({vbox({m_name, m_form, m_notes, Stretch{}}),
                        {vbox({m_groups,
                               hbox({makeLabel(Tr::tr("Patients"), TextRole::Heading), Stretch{}, m_byHand}),
                               {m_patients, 1}}),
                         1}}));
        layout()->setSpacing(18);
        connect(m_byHand, &QComboBox::currentIndexChanged, this, [this] {
            m_exceptions.clear();
            redraft();
        });
        connect(m_patients, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
            const Key patient = item->data(Qt::UserRole).toLongLong();
            if ((item->checkState() == Qt::Checked) == takesOnlyTicked()) {
                m_exceptions.insert(patient);
            } else {
                m_exceptions.erase(patient);
            }
            redraft();
        });
        redraft();
    }

    [[nodiscard]] QString name() const { return m_name->text(); }

    [[nodiscard]] CohortRule rule() const {
        CohortRule rule = m_form->rule();
        (takesOnlyTicked() ? rule.onlyPatients.emplace() : rule.excludedPatients)
            .assign(m_exceptions.begin(), m_exceptions.end());
        return rule;
    }

private:
    [[nodiscard]] bool takesOnlyTicked() const { return m_byHand->currentIndex() == 1; }

    void redraft() {
        m_workspace.load(
            this, [records = m_records, rule = rule()](Database& /*database*/) { return draftCohort(*records, rule); },
            [this](const CohortDraft& draft) {
                showGroups(m_groups, draft.members);
                m_notes->setText(draft.notes.join("\n\n"));
                showPatients(draft);
            });
    }

    void showPatients(const CohortDraft& draft) {
        std::set<Key> taken;
        for (const CohortMember& member : draft.members) {
            taken.insert(member.patientKey);
        }
        // A row shows a patient's latest recording, and all their labels.
        std::map<Key, std::pair<const CohortMember*, std::set<QString>>> patients;
        for (const CohortMember& member : draft.candidates) {
            patients[member.patientKey].first = &member;
            patients[member.patientKey].second.insert(member.label);
        }
        const auto isTicked = [this](Key patient) { return (m_exceptions.count(patient) > 0) == takesOnlyTicked(); };
        std::vector<QStringList> rows{
            {Tr::tr("Patient"), Tr::tr("Label"), Tr::tr("Age and sex"), Tr::tr("Hearing (dB HL)"), ""}};
        for (const auto& [key, patient] : patients) {
            const auto& [member, labels] = patient;
            const Covariates& known = member->covariates;
            rows.push_back({member->patient, QStringList(labels.begin(), labels.end()).join(", "),
                            ageAndSexText(known.ageYears, known.sex), fixedText(meanHearingDb(known.hearing), 0),
                            isTicked(key) && taken.count(key) == 0 ? Tr::tr("unmatched") : QString()});
        }
        fillTable(m_patients, rows);
        const QSignalBlocker quiet(m_patients);
        int row = 0;
        for (const auto& [key, patient] : patients) {
            QTableWidgetItem* item = m_patients->item(row++, 0);
            item->setData(Qt::UserRole, key);
            item->setCheckState(isTicked(key) ? Qt::Checked : Qt::Unchecked);
        }
        m_patients->resizeColumnToContents(0);
    }

    Workspace& m_workspace;
    SharedRecords m_records;
    /// The patients who are unticked, or those who are ticked if only such are taken.
    std::set<Key> m_exceptions;
    QLineEdit* m_name;
    RuleForm* m_form;
    QTableWidget* m_groups;
    QLabel* m_notes;
    QComboBox* m_byHand;
    QTableWidget* m_patients;
};

} // namespace

void openCohortBuilder(QWidget* parent, Workspace& workspace, const std::function<void(const QString&)>& onCreated) {
    const auto load = [](Database& database) {
        return std::make_shared<const std::vector<RecordingOutline>>(recordingOutlines(database));
    };
    workspace.load(parent, load, [parent, &workspace, onCreated](const SharedRecords& records) {
        const QString title = Tr::tr("New cohort from the records");
        auto* builder = new CohortBuilder(workspace, records);
        const auto create = [=, &workspace](QDialog* dialog) {
            const auto store = [name = builder->name(), rule = builder->rule()](Database& database) {
                createCohort(database, name, rule);
                return tidyName(name);
            };
            closeOnSuccess(workspace.edit(title, parent, store, onCreated), dialog);
        };
        openForm(parent, "cohortBuilder", title, vbox({builder}), create);
    });
}

} // namespace aurium
