#include "ui/abr/traces_form.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/figures/trace_figures.h"
#include "ui/plots/plot.h"

#include <QLineEdit>

namespace aurium {
namespace {

/// All of them, by ear and level; those in use have no reason.
std::vector<LeftOutTrace> tracesOf(const Visit& visit) {
    std::vector<LeftOutTrace> all;
    for (const auto& recording : visit.recordings) {
        for (std::size_t index = 0; index < recording.traces.size(); ++index) {
            all.push_back({recording.traceKeys[index], recording.traces[index], {}});
        }
        all.insert(all.end(), recording.leftOut.begin(), recording.leftOut.end());
    }
    std::sort(all.begin(), all.end(), [](const LeftOutTrace& a, const LeftOutTrace& b) {
        return std::tuple(seriesKey(a.trace), b.trace.levelDb, a.key) <
               std::tuple(seriesKey(b.trace), a.trace.levelDb, b.key);
    });
    return all;
}

Figure amongItsReplicates(const std::vector<LeftOutTrace>& all, const AbrTrace& chosen) {
    std::vector<AbrTrace> replicates{chosen};
    for (const auto& [key, trace, reason] : all) {
        if (trace.levelDb == chosen.levelDb && seriesKey(trace) == seriesKey(chosen)) {
            replicates.push_back(trace);
        }
    }
    return overlayFigure(replicates, 0);
}

} // namespace

void openTracesForm(QWidget* parent, ReviewSession& session) {
    constexpr int reasonColumn = 3;
    const auto all = std::make_shared<std::vector<LeftOutTrace>>(tracesOf(session.visit()));
    QTableWidget* table = makeTable("traces", Tr::tr("The visit's traces"));
    auto* plot = new Plot("tracePlot", Tr::tr("The chosen trace among its replicates"));
    std::vector<QStringList> rows{
        {Tr::tr("Ear and level"), Tr::tr("Trace"), Tr::tr("Sweeps"), Tr::tr("Left out because")}};
    std::vector<const AbrConditions*> conditions(all->size());
    std::transform(all->begin(), all->end(), conditions.begin(), [](const LeftOutTrace& one) { return &one.trace; });
    for (const auto& [key, trace, reason] : *all) {
        const QString level = trace.isControl ? Tr::tr("Control run") : levelText(trace.levelDb);
        rows.push_back({earLetter(trace.ear) + ' ' + level + ' ' + conditionsTitle(trace, conditions), trace.name,
                        fixedText(trace.sweeps, 0), reason});
    }
    fillTable(table, rows, {reasonColumn});
    table->setMinimumSize(540, 360);
    plot->setMinimumWidth(340);

    QComboBox* reason =
        makeChoice("reason", Tr::tr("Reason"),
                   {Tr::tr("Too noisy"), Tr::tr("Muscle artefact"), Tr::tr("Mains hum"), Tr::tr("Wrong setting")});
    reason->setEditable(true);
    reason->lineEdit()->setMaxLength(longestName);
    QPushButton* leaveOut = makeButton("leaveOut", Tr::tr("Leave out"));
    QPushButton* takeIn = makeButton("takeIn", Tr::tr("Take back in"));
    const auto setReason = [table](const QString& text) {
        for (const QModelIndex& index : table->selectionModel()->selectedRows(reasonColumn)) {
            table->item(index.row(), reasonColumn)->setText(text);
        }
    };
    QObject::connect(leaveOut, &QPushButton::clicked, table, [=] { setReason(reason->currentText()); });
    QObject::connect(takeIn, &QPushButton::clicked, table, [=] { setReason({}); });
    QObject::connect(reason, &QComboBox::currentTextChanged, leaveOut,
                     [=](const QString& text) { leaveOut->setEnabled(!text.trimmed().isEmpty()); });
    QObject::connect(
        table, &QTableWidget::currentCellChanged, plot, [=, simulated = session.file().patient.simulated](int row) {
            Figure figure = withEnglishCopy([&] { return amongItsReplicates(*all, all->at(std::max(row, 0)).trace); });
            figure.simulated = simulated;
            plot->setFigure(std::move(figure));
        });
    const auto selected = std::find_if(all->begin(), all->end(), [&](const LeftOutTrace& one) {
        return !session.ears().empty() && one.trace.levelDb == session.selection().levelDb &&
               seriesKey(one.trace) == seriesKey(session.selectedSeries());
    });
    table->setCurrentCell(selected == all->end() ? 0 : static_cast<int>(selected - all->begin()), 0);

    QLayout* form = vbox({makeParagraph(Tr::tr("A trace that is left out counts in no mark, measure, result or "
                                               "training. It stays stored, and the report gives the reason."),
                                        TextRole::Muted),
                          {hbox({{table, 3}, {makeCard(vbox({plot})), 2}}), 1},
                          hbox({{reason, 1}, leaveOut, takeIn, Stretch{}})});
    openForm(parent, "tracesForm", Tr::tr("Leave traces out"), form, [=, &session](QDialog* dialog) {
        ReviewEdits changes;
        for (int row = 0; row < table->rowCount(); ++row) {
            changes.insert(traceItem(all->at(row).key),
                           table->item(row, reasonColumn)->text().simplified().left(longestName));
        }
        session.edit(Tr::tr("leave traces out"), changes);
        dialog->accept();
    });
}

} // namespace aurium
