#include "ui/models/cohort_panel.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/workflows/abr_groups.h"
#include "core/workflows/cohort_drawing.h"
#include "core/workflows/cohort_export.h"
#include "ui/common/dialogs.h"
#include "ui/models/abr_groups_dialog.h"
#include "ui/models/cohort_builder.h"
#include "ui/models/group_widgets.h"

#include <QCheckBox>
#include <QSet>
#include <map>

namespace aurium {
namespace {

constexpr int labelColumn = 3;

QString countsText(const CohortListing& cohort) {
    QSet<QString> patients;
    int unlabelled = 0;
    for (const auto& member : cohort.members) {
        patients.insert(member.patient);
        unlabelled += member.label.isEmpty() ? 1 : 0;
    }
    QStringList counts;
    for (const auto& [label, count] : cohort.labelCounts().toStdMap()) {
        counts.append(QString::number(count) + ' ' + quoted(label));
    }
    if (unlabelled > 0) {
        counts.append(Tr::tr("%1 with no label").arg(unlabelled));
    }
    return Tr::tr("%1, %2: %3")
        .arg(Tr::tr("%n patient(s)", nullptr, static_cast<int>(patients.size())),
             Tr::tr("%n recording(s)", nullptr, static_cast<int>(cohort.members.size())), counts.mid(0, 8).join(", "));
}

} // namespace

CohortPanel::CohortPanel(Workspace& workspace)
    : m_workspace(workspace), m_cohort(makeChoice("cohort", Tr::tr("Cohort"))),
      m_simulated(makeLabel(simulatedNotice(), TextRole::Badge)), m_counts(makeParagraph({}, TextRole::Muted)),
      m_members(makeTable("cohortMembers", Tr::tr("The cohort's recordings and labels"))),
      m_label(named(new QLineEdit, "newLabel", Tr::tr("Label for the selected recordings"))),
      m_export(makeButton("exportMeasures", Tr::tr("Export measures…"))),
      m_compare(makeButton("compareAbrGroups", Tr::tr("Compare groups…"))), m_rule(makeParagraph({}, TextRole::Muted)),
      m_refresh(makeButton("refreshCohort", Tr::tr("Refresh"))), m_pending(makeParagraph({}, TextRole::Caution)),
      m_groups(makeGroupsTable("cohortGroups")) {
    QPushButton* create = makeButton("newCohort", Tr::tr("New…"));
    QPushButton* remove = makeButton("deleteCohort", Tr::tr("Delete…"));
    QPushButton* share = makeButton("exportCohort", Tr::tr("Export…"));
    QPushButton* apply = makeButton("applyLabel", Tr::tr("Label the selection"));
    apply->setEnabled(false);
    m_counts->setObjectName("cohortCounts");
    m_rule->setObjectName("cohortRule");
    m_pending->setObjectName("pendingChanges");
    m_pending->hide();
    m_label->setPlaceholderText(Tr::tr("A label, or none to leave out of training"));
    setLayout(
        vbox({hbox({makeLabel(Tr::tr("Cohort"), TextRole::Heading), {m_cohort, 1}, m_simulated, create, share, remove}),
              hbox({{m_rule, 1}, m_refresh}),
              m_pending,
              m_groups,
              hbox({{m_counts, 1}, m_compare, m_export}),
              {m_members, 1},
              hbox({{m_label, 1}, apply})}));

    connect(m_cohort, &QComboBox::currentIndexChanged, this, [this] {
        m_members->clearSelection();
        showChosen();
    });
    connect(create, &QPushButton::clicked, this, &CohortPanel::buildCohort);
    connect(m_refresh, &QPushButton::clicked, this, &CohortPanel::refresh);
    connect(m_export, &QPushButton::clicked, this, &CohortPanel::exportMeasures);
    connect(m_compare, &QPushButton::clicked, this,
            [this] { showAbrGroups(m_workspace, this, m_cohort->currentText()); });
    connect(share, &QPushButton::clicked, this, &CohortPanel::exportRecordings);
    connect(remove, &QPushButton::clicked, this, &CohortPanel::confirmDeletion);
    connect(m_members, &QTableWidget::itemChanged, this,
            [this](const QTableWidgetItem* item) { relabel({item->row()}, item->text()); });
    connect(m_members, &QTableWidget::itemSelectionChanged, this,
            [this, apply] { apply->setEnabled(m_members->selectionModel()->hasSelection()); });
    connect(apply, &QPushButton::clicked, this, [this] {
        QList<int> rows;
        for (const QModelIndex& index : m_members->selectionModel()->selectedRows()) {
            rows.append(index.row());
        }
        relabel(rows, m_label->text());
    });
}

void CohortPanel::showCohorts(std::vector<CohortListing> cohorts) {
    m_cohorts = std::move(cohorts);
    QStringList names;
    for (const auto& cohort : m_cohorts) {
        names.append(cohort.name);
    }
    setEntries(m_cohort, names);
    if (names.contains(m_wanted)) {
        m_cohort->setCurrentText(std::exchange(m_wanted, {}));
    }
    showChosen();
}

void CohortPanel::buildCohort() {
    openCohortBuilder(window(), m_workspace, [this](const QString& name) { m_wanted = name; });
}

void CohortPanel::showPendingChanges(const CohortListing& cohort) {
    m_workspace.load(
        this,
        [name = cohort.name](Database& database) {
            const Transaction oneState(database, Transaction::Mode::Read);
            return cohortNames(database).contains(name) ? pendingChanges(database, name).warning() : QString();
        },
        [this](const QString& warning) { showText(m_pending, warning); });
}

void CohortPanel::refresh() {
    m_workspace.edit(
        m_refresh->text(), this,
        [name = m_cohort->currentText()](Database& database) { return refreshCohort(database, name).text(); },
        [this](const QString& text) { m_workspace.notify(text); });
}

void CohortPanel::showChosen() {
    if (m_cohorts.empty()) {
        return;
    }
    const CohortListing& cohort = m_cohorts.at(m_cohort->currentIndex());
    std::vector<QStringList> rows{{Tr::tr("Patient"), Tr::tr("File"), Tr::tr("Traces"), Tr::tr("Label")}};
    for (const auto& member : cohort.members) {
        const QString ear = member.part.ear == Ear::Unknown ? QString() : " (" + earLetter(member.part.ear) + ')';
        rows.push_back({member.patient, member.file,
                        member.traces > 0 ? QString::number(member.traces) + ear : Tr::tr("EEG"), member.label});
    }
    fillTable(m_members, rows, {labelColumn});
    showGroups(m_groups, cohort.members);
    showText(m_rule, cohort.rule ? cohort.rule->text() : QString());
    m_refresh->setVisible(cohort.rule.has_value());
    showPendingChanges(cohort);
    m_counts->setText(countsText(cohort));
    m_export->setVisible(cohort.hasAbr());
    m_compare->setVisible(cohort.hasAbr());
    m_simulated->setVisible(cohort.isSimulated());

    QStringList others;
    for (const auto& other : m_cohorts) {
        if (other.name != cohort.name) {
            others.append(other.name);
        }
    }
    onChosen(cohort, others);
}

void CohortPanel::relabel(const QList<int>& rows, const QString& label) {
    const CohortListing& cohort = m_cohorts.at(m_cohort->currentIndex());
    std::map<Ear, std::vector<Key>> byEar;
    for (const int row : rows) {
        byEar[cohort.members.at(row).part.ear].push_back(cohort.members.at(row).recording);
    }
    Job* job = m_workspace.edit(Tr::tr("Change labels"), [name = cohort.name, byEar, label](Database& database) {
        Transaction transaction(database);
        for (const auto& [ear, recordings] : byEar) {
            setLabel(database, name, recordings, label, ear);
        }
        transaction.commit();
    });
    connect(job, &Job::finished, this, [this](bool succeeded) {
        if (!succeeded) {
            showChosen();
        }
    });
}

void CohortPanel::exportMeasures() {
    const QString title = Tr::tr("Export the ABR measures");
    const QString name = m_cohort->currentText();
    chooseToSave(this, title, name + " ABR measures", "csv", [this, title, name](const QString& path) {
        exportInBackground(m_workspace, title, path, [name](Database& database, const Progress& progress) {
            return cohortMeasuresCsv(database, name, progress);
        });
    });
}

void CohortPanel::exportRecordings() {
    const QString title = Tr::tr("Export the cohort");
    const QString name = m_cohort->currentText();
    auto* withKey = named(new QCheckBox(Tr::tr("Save the key to the pseudonyms beside the folder")), "exportKey",
                          Tr::tr("Save the key to the pseudonyms beside the folder"));
    QLabel* advice = makeParagraph(Tr::tr(
        "EEG is written as BIDS and ABR as tables, into a new folder. Ids become numbers, dates are shifted, and "
        "names, notes and file names are left out. Signals, age and sex stay. Labels, events and other texts "
        "become codes unless they are known to be safe."));
    openForm(
        this, "exportForm", title, vbox({advice, withKey}),
        [=](QDialog* dialog) {
            const bool keyed = withKey->isChecked();
            dialog->accept();
            chooseToOpen(this, title, QFileDialog::Directory, {}, [=](const QStringList& places) {
                const QString folder = QDir(places.value(0)).filePath(safeFileName(name) + "-export");
                m_workspace.run(
                    title, this,
                    [=](Database& database, const Progress& progress) {
                        return exportCohort(database, name, folder, keyed ? folder + "-key.csv" : QString(), progress);
                    },
                    [=](const CohortExport& result) {
                        m_workspace.notify((QStringList{result.text(folder)} + result.warnings).join(' '));
                    });
            });
        },
        Tr::tr("Choose the place…"));
}

void CohortPanel::confirmDeletion() {
    const QString name = m_cohort->currentText();
    confirm(this, Tr::tr("Delete the cohort %1?").arg(quoted(name)),
            Tr::tr("Its labels go with it. Its patients, recordings and models stay."), Tr::tr("Delete cohort"),
            [this, name] {
                m_workspace.edit(Tr::tr("Delete cohort"), [name](Database& database) { deleteCohort(database, name); });
            });
}

} // namespace aurium
