#include "ui/abr/norms_dialog.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/abr_titles.h"
#include "core/formats/abr/norms_table.h"
#include "core/formats/readers.h"
#include "core/formats/text/csv_writer.h"
#include "core/store/cohorts.h"
#include "core/store/norm_tables.h"
#include "core/workflows/abr_groups.h"
#include "core/workflows/training.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLineEdit>

namespace aurium {
namespace {

class NormsEditor : public QWidget {
public:
    NormsEditor(Workspace& workspace, std::vector<Norms> tables, const QString& inUse,
                std::vector<CohortListing> cohorts)
        : m_workspace(workspace), m_tables(std::move(tables)), m_cohorts(std::move(cohorts)) {
        QPushButton* import = makeButton("importNorms", Tr::tr("Import…"));
        QPushButton* save = makeButton("exportNorms", Tr::tr("Export…"));
        QPushButton* compute = makeButton("computeNorms", Tr::tr("From a cohort…"));
        compute->setEnabled(std::any_of(m_cohorts.begin(), m_cohorts.end(), std::mem_fn(&CohortListing::hasAbr)));
        m_reference->setEditable(true);
        m_age->setRange(0, 120);
        m_toAge->setRange(-1, 120);
        m_toAge->setSpecialValueText(Tr::tr("any age"));
        m_rate->setRange(0, 1000);
        m_rate->setDecimals(1);
        m_rate->setSpecialValueText(Tr::tr("up to 30"));
        m_cells->setMinimumSize(700, 270);
        m_cells->setSelectionBehavior(QAbstractItemView::SelectItems);
        auto* form = new QFormLayout;
        form->addRow(Tr::tr("Table"), hbox({{m_choice, 1}, import, compute, save, m_remove}));
        form->addRow(Tr::tr("&Name"), m_name);
        form->addRow(Tr::tr("&Source"), m_source);
        form->addRow(Tr::tr("Stimulus"), hbox({{m_stimulus, 1},
                                               makeLabel(Tr::tr("in dB")),
                                               m_reference,
                                               m_conduction,
                                               makeLabel(Tr::tr("Stimuli a second")),
                                               m_rate}));
        form->addRow(Tr::tr("Patients"), hbox({m_sex, makeLabel(Tr::tr("from the age of")), m_age,
                                               makeLabel(Tr::tr("up to")), m_toAge, Stretch{}}));
        form->addRow(Tr::tr("Also flag"), hbox({makeLabel(Tr::tr("ears that differ by over")), m_ears,
                                                makeLabel(Tr::tr("ms, and a V/I under")), m_ratio, Stretch{}}));
        setLayout(vbox(
            {form,
             {m_cells, 1},
             makeParagraph(Tr::tr("Each cell is a mean and its SD in ms, like 5.47 (0.12). Values more than two SDs "
                                  "from the mean are flagged. Each series gets the saved table that fits it best."),
                           TextRole::Muted)}));

        for (const Norms& norms : m_tables) {
            m_choice->addItem(norms.name);
        }
        m_choice->setCurrentText(inUse);
        const auto showChosen = [this] {
            showNorms(m_tables.at(m_choice->currentIndex()), false);
            m_remove->setEnabled(m_choice->currentIndex() > 0);
        };
        showChosen();
        connect(m_choice, &QComboBox::currentIndexChanged, this, showChosen);
        connect(import, &QPushButton::clicked, this, &NormsEditor::importFile);
        connect(save, &QPushButton::clicked, this, &NormsEditor::exportFile);
        connect(compute, &QPushButton::clicked, this, &NormsEditor::computeFromCohort);
        connect(m_remove, &QPushButton::clicked, this, &NormsEditor::confirmDeletion);
    }

    void save(QDialog* dialog) {
        const auto store = [this, dialog] {
            const Job* job = m_workspace.edit(Tr::tr("Save the norms"),
                                              [norms = typedScope(), cells = typedCells()](Database& database) {
                                                  Norms whole = norms;
                                                  whole.rows = parseNormRows(cells);
                                                  useNorms(database, whole);
                                              });
            closeOnSuccess(job, dialog);
        };
        const int namesake = m_choice->findText(m_name->text().simplified(), Qt::MatchFixedString);
        if (namesake > 0 && (namesake != m_choice->currentIndex() || m_isFromElsewhere)) {
            confirm(this, Tr::tr("Replace the norms %1?").arg(quoted(m_choice->itemText(namesake))),
                    Tr::tr("To keep both tables, give this one another name."), Tr::tr("Replace norms"), store);
        } else {
            store();
        }
    }

private:
    /// All but the rows.
    [[nodiscard]] Norms typedScope() const {
        Norms norms;
        norms.name = m_name->text();
        norms.source = m_source->text().simplified();
        norms.stimulus = parseStimulus(m_stimulus->text()).key();
        norms.reference = m_reference->currentText().trimmed();
        norms.fromAgeYears = m_age->value();
        norms.toAgeYears = m_toAge->value() < 0 ? std::nullopt : std::optional(m_toAge->value());
        norms.sex = static_cast<Sex>(m_sex->currentIndex());
        norms.isBone = m_conduction->currentIndex() == 1;
        norms.rateHz = m_rate->value() > 0 ? std::optional(m_rate->value()) : std::nullopt;
        norms.largestEarDifferenceMs = m_ears->value();
        norms.smallestRatio = m_ratio->value();
        return norms;
    }

    void showNorms(const Norms& norms, bool isFromElsewhere = true) {
        constexpr int spareRows = 4;
        m_isFromElsewhere = isFromElsewhere;
        m_name->setText(norms.name);
        m_source->setText(norms.source);
        m_source->setCursorPosition(0);
        m_stimulus->setText(norms.stimulus);
        m_reference->setCurrentText(norms.reference);
        m_age->setValue(norms.fromAgeYears);
        m_toAge->setValue(norms.toAgeYears.value_or(-1));
        m_sex->setCurrentIndex(static_cast<int>(norms.sex));
        m_conduction->setCurrentIndex(norms.isBone ? 1 : 0);
        m_rate->setValue(norms.rateHz.value_or(0));
        m_ears->setValue(norms.largestEarDifferenceMs);
        m_ratio->setValue(norms.smallestRatio);
        auto cells = normCells(norms.rows);
        cells.resize(cells.size() + spareRows);
        fillTable(m_cells, cells, {0, 1, 2, 3, 4, 5, 6});
        m_cells->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    }

    [[nodiscard]] TextTable typedCells() const {
        TextTable table{Tr::tr("Norms"), {}, {{0, normCells({}).front()}}, {}};
        for (int row = 0; row < m_cells->rowCount(); ++row) {
            TableRow typed{row + 1, {}};
            for (int column = 0; column < m_cells->columnCount(); ++column) {
                typed.cells.append(m_cells->item(row, column)->text().trimmed());
            }
            if (typed.filledCells() > 0) {
                table.rows.push_back(typed);
            }
        }
        return table;
    }

    void importFile() {
        chooseToOpen(this, Tr::tr("Import norms"), QFileDialog::ExistingFile,
                     Tr::tr("Tables (*.csv *.tsv *.txt);;All files (*)"), [this](const QStringList& paths) {
                         const auto read = [path = paths.value(0), scope = typedScope()](Database&) {
                             Norms norms = scope;
                             norms.name = QFileInfo(path).completeBaseName();
                             norms.source = QFileInfo(path).fileName();
                             norms.rows = parseNormRows(readTables(path).front());
                             return norms;
                         };
                         m_workspace.load(this, read, [this](const Norms& norms) { showNorms(norms); });
                     });
    }

    void exportFile() {
        chooseToSave(this, Tr::tr("Export norms"), m_name->text(), "csv", [this](const QString& path) {
            m_workspace.edit(Tr::tr("Export norms"), [path, cells = typedCells()](Database& database) {
                CsvWriter csv;
                for (const QStringList& row : normCells(parseNormRows(cells))) {
                    csv.textRow(row);
                }
                saveExport(database, path, csv.bytes());
            });
        });
    }

    void computeFromCohort() {
        QComboBox* group = makeChoice("normsGroup", Tr::tr("Patients"));
        for (const auto& cohort : m_cohorts) {
            for (const QString& label : cohort.hasAbr() ? cohort.labelCounts().keys() << QString() : QStringList()) {
                group->addItem(Tr::tr("%1: %2").arg(cohort.name, label.isEmpty() ? Tr::tr("everyone") : label),
                               QStringList{cohort.name, label});
            }
        }
        QLayout* form = vbox(
            {makeParagraph(Tr::tr(
                 "Choose patients with normal hearing. Each counts once, with the marks as you have edited them.")),
             group});
        openForm(
            this, "normsCohortForm", Tr::tr("Norms from a cohort"), form,
            [this, group](QDialog* dialog) {
                m_workspace.run(
                    Tr::tr("Compute norms"), this,
                    [chosen = group->currentData().toStringList()](Database& database, const Progress& progress) {
                        return normsFromCohort(database, chosen[0], chosen[1], progress);
                    },
                    [this](const Norms& norms) { showNorms(norms); });
                dialog->accept();
            },
            Tr::tr("Compute"));
    }

    void confirmDeletion() {
        const QString name = m_choice->currentText();
        confirm(this, Tr::tr("Delete the norms %1?").arg(quoted(name)),
                Tr::tr("Series that they fit get another table, or none."), Tr::tr("Delete norms"), [this, name] {
                    m_workspace.edit(Tr::tr("Delete norms"),
                                     [name](Database& database) { deleteNorms(database, name); });
                    window()->close();
                });
    }

    Workspace& m_workspace;
    std::vector<Norms> m_tables;
    std::vector<CohortListing> m_cohorts;
    /// Imported or computed, and so no edit of the chosen table.
    bool m_isFromElsewhere = false;
    QComboBox* m_choice = makeChoice("normsTable", Tr::tr("Table of norms"));
    QPushButton* m_remove = makeButton("deleteNorms", Tr::tr("Delete…"));
    QLineEdit* m_name = named(new QLineEdit, "normsName", Tr::tr("Name"));
    QLineEdit* m_source = named(new QLineEdit, "normsSource", Tr::tr("Source"));
    QLineEdit* m_stimulus = named(new QLineEdit, "normsStimulus", Tr::tr("Stimulus"));
    QComboBox* m_reference =
        makeChoice("normsReference", Tr::tr("Reference of the levels"), {"nHL", "SPL", "peSPL", "SL"});
    QSpinBox* m_age = named(new QSpinBox, "normsAge", Tr::tr("Lowest age in years"));
    QSpinBox* m_toAge = named(new QSpinBox, "normsToAge", Tr::tr("Highest age in years"));
    QComboBox* m_sex =
        makeChoice("normsSex", Tr::tr("Sex"), {Tr::tr("Everyone"), sexName(Sex::Female), sexName(Sex::Male)});
    QComboBox* m_conduction = makeChoice("normsConduction", Tr::tr("Air or bone"),
                                         {transducerName(Transducer::Air), transducerName(Transducer::Bone)});
    QDoubleSpinBox* m_rate = named(new QDoubleSpinBox, "normsRate", Tr::tr("Stimuli a second"));
    QDoubleSpinBox* m_ears = named(new QDoubleSpinBox, "normsEars", Tr::tr("Largest difference between the ears"));
    QDoubleSpinBox* m_ratio = named(new QDoubleSpinBox, "normsRatio", Tr::tr("Smallest V/I ratio"));
    QTableWidget* m_cells = makeTable("normsCells", Tr::tr("Means and SDs by level"));
};

} // namespace

void openNormsDialog(QWidget* parent, Workspace& workspace) {
    const auto load = [](Database& database) {
        return std::tuple(listNorms(database), normsInUse(database).name, listCohorts(database));
    };
    workspace.load(parent, load, [parent, &workspace](const auto& loaded) {
        const auto& [tables, inUse, cohorts] = loaded;
        auto* editor = new NormsEditor(workspace, tables, inUse, cohorts);
        openForm(parent, "normsForm", Tr::tr("Norms"), vbox({editor}),
                 [editor](QDialog* dialog) { editor->save(dialog); });
    });
}

} // namespace aurium
