#include "ui/models/saved_models.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/results/card_text.h"
#include "core/store/models.h"
#include "core/workflows/training.h"
#include "ui/common/dialogs.h"

namespace aurium {

SavedModels::SavedModels(Workspace& workspace)
    : m_workspace(workspace), m_check(makeButton("checkModel", Tr::tr("Check on a cohort…"))),
      m_list(named(new TwoLineList, "modelList", Tr::tr("Saved models"))), m_view(new ModelView) {
    QPushButton* loadFirst = makePrimaryButton("loadFirstModel", Tr::tr("Load a model file…"));
    QPushButton* load = makeButton("loadModel", Tr::tr("Load a model file…"));
    QPushButton* save = makeButton("saveModel", Tr::tr("Save to a file…"));
    QPushButton* remove = makeButton("deleteModel", Tr::tr("Delete…"));
    QLayout* side = vbox({{m_list, 1}, padded(vbox({m_check, load, save, remove}), 8, 0, 8, 0)});

    addWidget(makeEmptyState(
        Tr::tr("No models yet"),
        Tr::tr("Train one under Cohorts and training, or load a file that another clinic has sent."), {loadFirst}));
    addWidget(makePanel(padded(hbox({makeListAndDetail("modelsSplit", side, m_view)}), 0, 10, 0, 0)));

    m_list->onChosen = [this] {
        m_chosen = m_list->currentName();
        showChosen();
    };
    connect(loadFirst, &QPushButton::clicked, this, &SavedModels::chooseFile);
    connect(load, &QPushButton::clicked, this, &SavedModels::chooseFile);
    connect(m_check, &QPushButton::clicked, this, &SavedModels::checkOnCohort);
    connect(save, &QPushButton::clicked, this, &SavedModels::saveFile);
    connect(remove, &QPushButton::clicked, this, &SavedModels::confirmDeletion);
}

void SavedModels::showModels(std::vector<ModelCard> models) {
    m_models = std::move(models);
    std::vector<TwoLineList::Entry> entries;
    entries.reserve(m_models.size());
    for (const auto& card : m_models) {
        entries.push_back({card.name, Tr::tr("%1 · AUC %2")
                                          .arg(card.data.simulated ? simulatedNotice() : card.kind,
                                               fixedText(card.performance.recording.auc, 2))});
    }
    m_list->setEntries(entries, m_chosen);
    setCurrentIndex(m_models.empty() ? 0 : 1);
    showChosen();
}

void SavedModels::showCohorts(const QStringList& names) {
    m_cohorts = names;
    m_check->setEnabled(!names.isEmpty());
}

void SavedModels::checkOnCohort() {
    const QString name = m_list->currentName();
    QComboBox* cohort = makeChoice("checkCohort", Tr::tr("Cohort"), m_cohorts);
    auto* form = new QFormLayout;
    form->addRow(makeParagraph(
        Tr::tr("Measures %1 on your own labelled patients, whom it has never met, and saves the result on its card.")
            .arg(quoted(name))));
    form->addRow(Tr::tr("&Cohort"), cohort);
    openForm(
        this, "checkForm", Tr::tr("Check the model"), form,
        [this, name, cohort](QDialog* dialog) {
            m_workspace.run(
                Tr::tr("Check %1").arg(quoted(name)), this,
                [name, chosen = cohort->currentText()](Database& database, const Progress& progress) {
                    return checkStoredModel(database, name, chosen, progress);
                },
                [this](const ModelCheck&) { m_workspace.notify(Tr::tr("The check is on the model's card.")); });
            dialog->accept();
        },
        Tr::tr("Check"));
}

void SavedModels::showChosen() {
    if (const QModelIndex index = m_list->currentIndex(); index.isValid()) {
        m_view->showCard(m_models.at(index.row()));
    }
}

void SavedModels::chooseFile() {
    chooseToOpen(this, Tr::tr("Load a model file"), QFileDialog::ExistingFile,
                 Tr::tr("Model files (*.safetensors);;All files (*)"),
                 [this](const QStringList& paths) { loadFile(paths.value(0)); });
}

void SavedModels::loadFile(const QString& path) {
    m_workspace.run(
        Tr::tr("Load a model file"), this,
        [path](Database& database, const Progress& progress) { return importModel(database, path, {}, progress); },
        [this](const ModelCard& card) {
            choose(card.name);
            m_workspace.notify(Tr::tr("Saved as %1.").arg(quoted(card.name)) + ' ' +
                               Tr::tr("To use it, open a patient and press Compute result."));
        });
}

void SavedModels::saveFile() {
    const QString name = m_list->currentName();
    chooseToSave(this, Tr::tr("Save the model"), name, "safetensors", [this, name](const QString& path) {
        exportInBackground(m_workspace, Tr::tr("Save the model"), path,
                           [name](Database& database, const Progress&) { return modelFileOf(database, name); });
    });
}

void SavedModels::confirmDeletion() {
    const QString name = m_list->currentName();
    confirm(this, Tr::tr("Delete the model %1?").arg(quoted(name)), Tr::tr("The results that it gave are kept."),
            Tr::tr("Delete model"), [this, name] {
                m_workspace.edit(Tr::tr("Delete model"), [name](Database& database) { deleteModel(database, name); });
            });
}

} // namespace aurium
