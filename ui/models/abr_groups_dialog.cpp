#include "ui/models/abr_groups_dialog.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/figures/contrast_figure.h"
#include "ui/plots/plot.h"

#include <QHeaderView>

namespace aurium {
namespace {

template <class Done>
Job* compareInBackground(Workspace& workspace, QObject* receiver, const QString& cohort, std::optional<double> levelDb,
                         Done done) {
    return workspace.run(
        Tr::tr("Compare groups"), receiver,
        [cohort, levelDb](Database& database, const Progress& progress) {
            return compareAbrGroups(database, cohort, levelDb, progress);
        },
        std::move(done));
}

class AbrGroupsDialog : public QDialog {
public:
    AbrGroupsDialog(Workspace& workspace, QWidget* parent)
        : QDialog(parent), m_workspace(workspace), m_level(makeChoice("abrGroupLevel", Tr::tr("Level"))),
          m_simulated(makeLabel(simulatedNotice(), TextRole::Badge)), m_finding(makeParagraph({}, TextRole::Heading)),
          m_table(makeTable("abrGroupTable", Tr::tr("Each measure in both groups"))),
          m_plot(new Plot("abrGroupPlot", Tr::tr("Effect sizes, before adjustment"))),
          m_summary(makeParagraph({}, TextRole::Muted)), m_warnings(makeParagraph({}, TextRole::Caution)) {
        setObjectName("abrGroups");
        setAttribute(Qt::WA_DeleteOnClose);
        m_finding->setObjectName("abrGroupFinding");
        m_table->setSelectionMode(QAbstractItemView::NoSelection);
        m_table->verticalHeader()->setDefaultSectionSize(m_table->fontMetrics().height() + 6);
        QPushButton* save = makeButton("exportAbrGroups", Tr::tr("Export CSV…"));
        QPushButton* done = makePrimaryButton("closeAbrGroups", Tr::tr("Close"));
        setLayout(padded(vbox({hbox({{m_finding, 1}, m_simulated, m_level}),
                               m_table,
                               {makeCard(vbox({m_plot})), 1},
                               m_summary,
                               m_warnings,
                               hbox({save, Stretch{}, done})}),
                         16, 12, 16, 12));
        resize(1040, 680);

        connect(done, &QPushButton::clicked, this, &QDialog::accept);
        connect(save, &QPushButton::clicked, this, [this] { exportCsv(); });
        connect(m_level, &QComboBox::activated, this,
                [this](int index) { compareAt(m_comparison.sharedLevelsDb.at(index)); });
    }

    void showComparison(AbrComparison comparison) {
        m_comparison = std::move(comparison);
        setWindowTitle(Tr::tr("The groups of %1").arg(quoted(m_comparison.cohort)));
        QStringList levels;
        for (const double db : m_comparison.sharedLevelsDb) {
            levels.append(levelText(db));
        }
        setEntries(m_level, levels);
        showLevel();
        m_level->setVisible(levels.size() > 1);
        m_simulated->setVisible(m_comparison.simulated);
        m_finding->setText(m_comparison.finding());
        fillTable(m_table, m_comparison.table());
        m_table->resizeColumnsToContents();
        for (int column = 0; column < m_table->columnCount(); ++column) {
            m_table->setColumnWidth(column, m_table->columnWidth(column) + 16);
        }
        m_table->setFixedHeight(m_table->verticalHeader()->length() + m_table->horizontalHeader()->sizeHint().height() +
                                4);
        m_plot->setFigure(withEnglishCopy([&] { return effectSizeFigure(m_comparison); }));
        m_summary->setText(m_comparison.summary());
        showText(m_warnings, m_comparison.warnings().join(' '));
    }

private:
    void showLevel() { m_level->setCurrentText(levelText(m_comparison.levelsDb[0])); }

    /// The choice names the level that the table shows, also while another is computed or has been cancelled.
    void compareAt(double levelDb) {
        showLevel();
        compareInBackground(m_workspace, this, m_comparison.cohort, levelDb,
                            [this](AbrComparison comparison) { showComparison(std::move(comparison)); });
    }

    void exportCsv() {
        const QString title = Tr::tr("Export the measures");
        chooseToSave(this, title, m_comparison.cohort + " ABR groups", "csv",
                     [this, title, csv = m_comparison.csv()](const QString& path) {
                         exportInBackground(
                             m_workspace, title, path,
                             [csv](Database& /*database*/, const Progress& /*progress*/) { return csv; });
                     });
    }

    Workspace& m_workspace;
    AbrComparison m_comparison;
    QComboBox* m_level;
    QLabel* m_simulated;
    QLabel* m_finding;
    QTableWidget* m_table;
    Plot* m_plot;
    QLabel* m_summary;
    QLabel* m_warnings;
};

} // namespace

void showAbrGroups(Workspace& workspace, QWidget* parent, const QString& cohort) {
    compareInBackground(workspace, parent, cohort, std::nullopt, [&workspace, parent](AbrComparison comparison) {
        auto* dialog = new AbrGroupsDialog(workspace, parent);
        dialog->showComparison(std::move(comparison));
        dialog->show();
    });
}

} // namespace aurium
